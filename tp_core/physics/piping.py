"""Pipes and fittings in series, by the engineering Bernoulli equation (lecture 39).

Between the inlet (1) and the outlet (2) of a line that holds no pump,

    (p₁ − p₂)/ρ = (v₂² − v₁²)/2 + g(z₂ − z₁) + FL,      FL = Σ (4fL/D + ΣK) v²/2.

An end that opens into a `Tank` has its point at that tank's surface, where v = 0.

The flow is steady and incompressible. The K values and the flat profile behind v²/2 belong to
turbulent flow; in laminar flow only the wall and elevation terms are exact. `pressure_drop` is
p₁ − p₂ in the ordinary pressure. A negative `flow_rate` runs from the outlet to the inlet.

Units: lengths in m; pressures in Pa; flow rate in m³/s; energy terms in J/kg; power in W.
"""

import warnings
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

import numpy as np

from tp_core.physics import friction
from tp_core.physics.constants import GRAVITY, LAMINAR_LIMIT
from tp_core.physics.fittings import contraction, expansion, loss_coefficient
from tp_core.physics.inputs import Numbers, RangeWarning, finite, non_negative, plain, positive
from tp_core.physics.pipe import reynolds

FASTEST = 1500.0  # m/s, about the speed of sound in a liquid: no flow is sought beyond it
IMPLAUSIBLE = 100.0  # m/s, far above any real line: the usual cause is a flow in L/s


def single(name: str, value: Numbers) -> float:
    """One finite number, for a property that describes one object."""
    if np.ndim(finite(name, value)):
        raise ValueError(f"{name} must be a single number, not an array")
    return float(value)


@dataclass(frozen=True, kw_only=True)
class Fluid:
    """A Newtonian liquid: density in kg/m³ and viscosity in Pa·s."""

    density: float
    viscosity: float

    def __post_init__(self) -> None:
        positive("density", single("density", self.density))
        positive("viscosity", single("viscosity", self.viscosity))


@dataclass(frozen=True, kw_only=True)
class Pipe:
    """A run of one inside diameter. Its outlet lies `rise` above its inlet.

    Each of `fittings` is a name from `fittings.FITTINGS` or a loss coefficient K.

    >>> Pipe(length=50, diameter=0.2889, fittings=["gate_valve", 0.9, 0.9]).loss_coefficient
    2.0
    """

    length: float
    diameter: float
    roughness: float = 0.0
    fittings: Sequence[str | float] = ()
    rise: float = 0.0

    def __post_init__(self) -> None:
        positive("length", single("length", self.length))
        positive("diameter", single("diameter", self.diameter))
        friction.relative(single("roughness", self.roughness), self.diameter, warn=False)
        if abs(single("rise", self.rise)) > self.length:
            raise ValueError(f"rise cannot be {self.rise:g} m in a pipe {self.length:g} m long")
        loss_coefficient(self.fittings)
        object.__setattr__(self, "fittings", tuple(self.fittings))

    @property
    def area(self) -> float:
        """The cross-section πD²/4, in m²."""
        return np.pi * self.diameter**2 / 4

    @property
    def loss_coefficient(self) -> float:
        """ΣK of the listed fittings, without the wall or any change of diameter."""
        return loss_coefficient(self.fittings)

    def velocity(self, *, flow_rate: Numbers) -> Numbers:
        """The mean velocity Q/A, in m/s."""
        return plain(finite("flow_rate", flow_rate) / self.area)

    def reynolds(self, *, flow_rate: Numbers, fluid: Fluid) -> Numbers:
        """Re = ρ|v|D/μ.

        It has no unit, and the flow rate is in m³/s.
        """
        velocity = self.velocity(flow_rate=flow_rate)
        return reynolds(velocity=velocity, diameter=self.diameter, **properties(fluid))


@dataclass(frozen=True, kw_only=True)
class Tank:
    """A large vessel at one end of a line. Its surface lies `level` above the pipe's mouth.

    Liquid that leaves it loses `entrance` times v²/2: 0.4 for the lecture's sharp edge, and near 0
    for a rounded one. Liquid that enters it loses all of its v²/2. List neither as a fitting.
    """

    level: float = 0.0
    entrance: float = 0.4

    def __post_init__(self) -> None:
        non_negative("level", single("level", self.level))
        non_negative("entrance", single("entrance", self.entrance))


@dataclass(frozen=True)
class EnergyBalance:
    """The terms that add up to (p₁ − p₂)/ρ, in J/kg. Each loss has the sign of the flow."""

    kinetic: Numbers
    elevation: Numbers
    walls: tuple[Numbers, ...]  # one a pipe
    fittings: tuple[Numbers, ...]  # one a pipe
    size_changes: tuple[Numbers, ...]  # one for each joint between two pipes
    tank_ends: tuple[Numbers, ...] = ()  # one for each tank, inlet first

    @property
    def friction_loss(self) -> Numbers:
        """FL: everything that is turned into heat."""
        return sum(self.walls + self.fittings + self.size_changes + self.tank_ends)

    @property
    def total(self) -> Numbers:
        """(p₁ − p₂)/ρ."""
        return self.kinetic + self.elevation + self.friction_loss


@dataclass(frozen=True)
class Pipeline:
    """Pipes end to end, inlet first. A change of diameter brings its own sudden-change loss.

    >>> line = Pipeline([
    ...     Pipe(length=50, diameter=0.2889, roughness=4.6e-5, fittings=["gate_valve", 0.9, 0.9]),
    ...     Pipe(length=20, diameter=0.1937, roughness=4.6e-5, fittings=[0.4, 0.4], rise=-0.5),
    ... ])
    >>> cleaner = Fluid(density=870, viscosity=1.375e-3)
    >>> round(line.pressure_drop(flow_rate=0.05, fluid=cleaner))
    1527
    >>> round(line.flow_rate(pressure_drop=1527.0, fluid=cleaner), 5)
    0.05

    From one open tank to another 2 m lower, with no pump:

    >>> hose = Pipe(length=10, diameter=0.025, rise=-1.5)
    >>> line = Pipeline([hose], inlet=Tank(level=0.8), outlet=Tank(level=0.3))
    >>> round(line.flow_rate(pressure_drop=0, fluid=Fluid(density=998, viscosity=1e-3)), 5)
    0.00098
    """

    pipes: Sequence[Pipe]
    inlet: Tank | None = field(default=None, kw_only=True)
    outlet: Tank | None = field(default=None, kw_only=True)

    def __post_init__(self) -> None:
        listed = isinstance(self.pipes, Sequence) and all(isinstance(p, Pipe) for p in self.pipes)
        if not (listed and self.pipes):
            raise ValueError("pipes must be a list of one Pipe or more, as in Pipeline([pipe])")
        object.__setattr__(self, "pipes", tuple(self.pipes))
        for name, end in (("inlet", self.inlet), ("outlet", self.outlet)):
            if not isinstance(end, Tank | None):
                raise ValueError(f"{name} must be a tank, as in Tank(level=1.5), not {end!r}")

    def energy_balance(
        self, *, flow_rate: Numbers, fluid: Fluid, warn: bool = True
    ) -> EnergyBalance:
        """Each term of the balance. `warn` is for a flow that the terms do not describe well.

        In J/kg. For steady flow. The K values are for turbulent flow.
        """
        speeds = [pipe.velocity(flow_rate=flow_rate) for pipe in self.pipes]
        runs = list(zip(self.pipes, speeds, strict=True))
        v_1, z_1 = (0 * speeds[0], self.inlet.level) if self.inlet else (speeds[0], 0)
        v_2, z_2 = (0 * speeds[-1], self.outlet.level) if self.outlet else (speeds[-1], 0)
        ends = [(self.inlet, speeds[0], 1), (self.outlet, speeds[-1], -1)]
        balance = EnergyBalance(
            kinetic=(v_2**2 - v_1**2) / 2,
            elevation=GRAVITY * (sum(pipe.rise for pipe in self.pipes) + z_2 - z_1),
            walls=tuple(
                friction.loss(
                    velocity=v,
                    length=pipe.length,
                    diameter=pipe.diameter,
                    roughness=pipe.roughness,
                    warn=warn,
                    **properties(fluid),
                )
                for pipe, v in runs
            ),
            fittings=tuple(pipe.loss_coefficient * v * abs(v) / 2 for pipe, v in runs),
            size_changes=tuple(_joint_loss(*pair, flow_rate) for pair in pairwise(self.pipes)),
            tank_ends=tuple(
                plain(np.where(leaving * v > 0, tank.entrance, 1) * v * abs(v) / 2)
                for tank, v, leaving in ends
                if tank
            ),
        )
        if warn:
            # In laminar flow, a long line's ends and joints are too small a part to matter.
            local = sum(map(abs, (balance.kinetic, *balance.size_changes, *balance.tank_ends)))
            matter = local > 0.05 * abs(sum(balance.walls))
            for pipe, v in runs:
                check_range(v, pipe.diameter, fluid, matter | (pipe.loss_coefficient > 0))
        return balance

    def pressure_drop(self, *, flow_rate: Numbers, fluid: Fluid, warn: bool = True) -> Numbers:
        """p₁ − p₂, the lecture's −Δp. With no flow it is the hydrostatic ρg(z₂ − z₁).

        In Pa. For steady flow. The K values are for turbulent flow.
        """
        total = self.energy_balance(flow_rate=flow_rate, fluid=fluid, warn=warn).total
        return fluid.density * total

    def pumping_power(self, *, flow_rate: Numbers, fluid: Fluid) -> Numbers:
        """(p₁ − p₂)Q, given to the liquid. It is negative if the line has energy to spare.

        In W. For steady flow. The K values are for turbulent flow.
        """
        flow = finite("flow_rate", flow_rate)
        return plain(flow * self.pressure_drop(flow_rate=flow, fluid=fluid))

    def flow_rate(self, *, pressure_drop: Numbers, fluid: Fluid) -> Numbers:
        """The flow that this drop sets up, starting from rest.

        A short line that widens can regain more pressure than it loses. One drop may then fit
        several flows, and a RangeWarning lists the others; or it may set up no steady flow at
        all, which is a ValueError.
        In m³/s. For steady flow. The K values are for turbulent flow.
        """
        drops = finite("pressure_drop", pressure_drop)
        flows = np.empty(drops.shape)
        for index, drop in np.ndenumerate(drops):
            fits = self._flows_that_fit(drop, fluid)
            push = np.sign(drop - self.pressure_drop(flow_rate=0, fluid=fluid))
            reached = [flow for flow in fits if np.sign(flow) == push]
            listed = ", ".join(f"{flow:.4g}" for flow in fits)
            if not reached:
                raise ValueError(
                    f"a pressure_drop of {drop:g} Pa sets up no steady flow: the line's losses "
                    "do not match it at any speed below that of sound"
                    + (f" (it does fit {listed} m³/s)" if fits else "")
                )
            flows[index] = min(reached, key=abs)
            if len(fits) > 1:
                message = (
                    f"this line regains pressure as it widens, so a drop of {drop:g} Pa fits flows "
                    f"of {listed} m³/s; {flows[index]:.4g} is the one reached from rest"
                )
                warnings.warn(message, RangeWarning, stacklevel=2)
        self.energy_balance(flow_rate=flows, fluid=fluid)  # warns if an answer is in the gap
        return plain(flows)

    def _flows_that_fit(self, drop: float, fluid: Fluid) -> list[float]:
        """Every flow with this drop, in order: one root on each stretch between turning points."""
        from scipy.optimize import brentq, minimize_scalar

        def excess(flow: Numbers, sign: float = 1.0) -> Numbers:
            return sign * (self.pressure_drop(flow_rate=flow, fluid=fluid, warn=False) - drop)

        forward = min(pipe.area for pipe in self.pipes) * np.geomspace(1e-9, FASTEST, 500)
        flows = np.concatenate([-forward[::-1], [0.0], forward])
        slopes = np.sign(np.diff(excess(flows)))
        for turn in np.flatnonzero(slopes[:-1] * slopes[1:] < 0):
            flows[turn + 1] = minimize_scalar(
                excess,
                bounds=(flows[turn], flows[turn + 2]),
                args=(-slopes[turn],),
                options={"xatol": 0},
            ).x
        signs = np.sign(excess(flows))
        crossings = np.flatnonzero(signs[:-1] * signs[1:] < 0)
        roots = [brentq(excess, flows[i], flows[i + 1], xtol=1e-300) for i in crossings]
        exact = flows[signs == 0]
        # Rounding can hide the losses of the slowest flows behind the hydrostatic term.
        return sorted(roots + sorted(exact, key=abs)[:1])


def check_range(velocity: Numbers, diameter: Numbers, fluid: Fluid, uses_k: Numbers) -> None:
    """Warn of a speed that no real line has, and of turbulent K values in laminar flow."""
    if (top := np.abs(velocity).max(initial=0)) > IMPLAUSIBLE:
        message = f"the liquid reaches {top:.3g} m/s: check that the inputs are in SI units"
        warnings.warn(message, RangeWarning, stacklevel=3)
    number = np.asarray(reynolds(velocity=velocity, diameter=diameter, **properties(fluid)))
    if (laminar := uses_k & (number > 0) & (number <= LAMINAR_LIMIT)).any():
        message = (
            f"the flow is laminar (Re = {number[laminar].flat[0]:.3g}), but K values are for "
            "turbulent flow: fittings and changes of size may lose much more than this"
        )
        warnings.warn(message, RangeWarning, stacklevel=3)


def properties(fluid: Fluid) -> dict[str, Any]:
    """A fluid as the `density` and `viscosity` arguments of an equation."""
    if not isinstance(fluid, Fluid):
        raise ValueError(f"fluid must be a Fluid(density=..., viscosity=...), not {fluid!r}")
    return {"density": fluid.density, "viscosity": fluid.viscosity}


def _joint_loss(first: Pipe, second: Pipe, flow_rate: Numbers) -> Numbers:
    """A joint that is a contraction one way is an expansion the other."""
    small, large = sorted((first, second), key=lambda pipe: pipe.area)
    v = small.velocity(flow_rate=flow_rate)
    ratio = small.area / large.area
    narrowing = (v > 0) == (small is second)
    k = np.where(narrowing, contraction(area_ratio=ratio), expansion(area_ratio=ratio))
    return plain(k * v * abs(v) / 2)
