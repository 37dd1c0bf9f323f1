"""A centrifugal pump, and the flow at which it settles on a line. This goes beyond lecture 39.

The pump's curve is the usual parabola through its two catalogue end points. It gives the gauge
pressure at the line's inlet when the pump draws from an open tank at its own level, if the
kinetic energy that the liquid has gained there is small. On a line whose `inlet` is a `Tank`, the
pump may stand anywhere, and nothing is neglected.

Units: pressures in Pa; flow rate in m³/s; power in W.
"""

import warnings
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from tp_core.physics.constants import GRAVITY
from tp_core.physics.inputs import Numbers, RangeWarning, between, non_negative, plain, positive
from tp_core.physics.piping import Fluid, Pipeline, single

POOR_FIT = 0.05  # of the highest head: makers' own curves are about this certain


@dataclass(frozen=True, kw_only=True)
class Pump:
    """`shutoff_pressure` is its pressure against a closed valve; at `max_flow_rate` it has none."""

    shutoff_pressure: float
    max_flow_rate: float

    def __post_init__(self) -> None:
        positive("shutoff_pressure", single("shutoff_pressure", self.shutoff_pressure))
        positive("max_flow_rate", single("max_flow_rate", self.max_flow_rate))

    @classmethod
    def fit(cls, *, flow_rate: Numbers, head: Numbers, density: float) -> "Pump":
        """The parabola nearest to a maker's table of `head`, in m, against `flow_rate`, in m³/s.

        A head H is a pressure ρgH, so the `density` is that of the liquid to be pumped. It gives a
        RangeWarning if the parabola misses a row by over 5 % of the highest head.

        >>> pump = Pump.fit(flow_rate=[0, 0.01], head=[20, 15], density=1000)
        >>> round(pump.shutoff_pressure), round(pump.max_flow_rate, 6)
        (196133, 0.02)
        """
        flows, heads = non_negative("flow_rate", flow_rate), non_negative("head", head)
        if flows.ndim != 1 or flows.shape != heads.shape or len(set(flows)) < 2:
            raise ValueError("flow_rate must list two or more different flows, one for each head")
        slope, shutoff = np.polyfit(flows**2, heads, 1)
        if slope >= 0 or np.ptp(heads) == 0:
            raise ValueError("head must fall as flow_rate rises, as a centrifugal pump's does")
        if (miss := np.abs(shutoff + slope * flows**2 - heads).max()) > POOR_FIT * heads.max():
            message = f"a parabola fits this table poorly: it misses one head by {miss:.3g} m"
            warnings.warn(message, RangeWarning, stacklevel=2)
        weight = positive("density", single("density", density)) * GRAVITY
        return cls(
            shutoff_pressure=float(weight * shutoff), max_flow_rate=float(np.sqrt(-shutoff / slope))
        )

    def pressure_rise(self, *, flow_rate: Numbers) -> Numbers:
        """p₀ [1 − (Q/Q_max)²], from no flow up to Q_max.

        In Pa, from a flow in m³/s.

        >>> Pump(shutoff_pressure=2e5, max_flow_rate=0.02).pressure_rise(flow_rate=0.01)
        150000.0
        """
        flow = between("flow_rate", flow_rate, 0, self.max_flow_rate)
        return plain(self.shutoff_pressure * (1 - (flow / self.max_flow_rate) ** 2))

    def at_speed(self, fraction: float) -> "Pump":
        """The same pump at a fraction of its speed N. The affinity laws: Q ∝ N and p ∝ N².

        >>> Pump(shutoff_pressure=2e5, max_flow_rate=0.02).at_speed(0.5)
        Pump(shutoff_pressure=50000.0, max_flow_rate=0.01)
        """
        speed = float(positive("fraction", single("fraction", fraction)))
        return Pump(
            shutoff_pressure=self.shutoff_pressure * speed**2,
            max_flow_rate=self.max_flow_rate * speed,
        )


class OperatingPoint(NamedTuple):
    """Where a pump's curve crosses a line's. `power` is what the liquid receives."""

    flow_rate: float
    pressure_rise: float
    power: float


def operating_point(
    *, pump: Pump, line: Pipeline, fluid: Fluid, outlet_pressure: float = 0.0
) -> OperatingPoint:
    """The flow at which the pump gives what the line needs: its drop, plus `outlet_pressure`.

    In m³/s, Pa and W. A ValueError says if no flow from 0 to Q_max will do.

    >>> from tp_core.physics.piping import Pipe
    >>> point = operating_point(
    ...     pump=Pump(shutoff_pressure=2e5, max_flow_rate=0.02),
    ...     line=Pipeline([Pipe(length=40, diameter=0.05, rise=6)]),
    ...     fluid=Fluid(density=1000, viscosity=1e-3),
    ... )
    >>> round(point.flow_rate, 3)
    0.008
    """
    from scipy.optimize import brentq

    if not isinstance(pump, Pump):
        raise ValueError(f"pump must be a Pump, not {pump!r}")
    if not isinstance(line, Pipeline):
        raise ValueError("line must be a Pipeline: for a single pipe, write Pipeline([pipe])")
    outlet = single("outlet_pressure", outlet_pressure)

    def spare(flow: float) -> float:
        needed = line.pressure_drop(flow_rate=flow, fluid=fluid, warn=False) + outlet
        return pump.pressure_rise(flow_rate=flow) - needed

    if spare(0) < 0:
        raise ValueError(
            f"pump cannot start the flow: its shutoff_pressure is {-spare(0):.4g} Pa short of "
            "what the lift and outlet_pressure need"
        )
    if spare(pump.max_flow_rate) > 0:
        raise ValueError("pump is off its curve: unaided, the line runs beyond max_flow_rate")
    flow = brentq(spare, 0, pump.max_flow_rate, xtol=1e-15 * pump.max_flow_rate)
    line.energy_balance(flow_rate=flow, fluid=fluid)  # warns if the answer is in the gap
    rise = pump.pressure_rise(flow_rate=flow)
    return OperatingPoint(flow_rate=flow, pressure_rise=rise, power=flow * rise)
