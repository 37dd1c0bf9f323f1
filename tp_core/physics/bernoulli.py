"""The engineering Bernoulli equation with shaft work (lecture 44, equation 3.9-5).

    Δp/ρ + Δv²/2 + gΔz + FL + W_s = 0,      Δ = outlet − inlet, z upwards.

It holds for steady flow at constant density, from one inlet to one outlet, with a flat velocity
profile at each. W_s is the work done *by* each kilogram of fluid, so a pump makes it negative.

Units: pressure in Pa; density in kg/m³; velocity in m/s; rise in m; flow rate in m³/s; FL and W_s
in J/kg; power in W.
"""

import numpy as np

from tp_core.physics.constants import GRAVITY
from tp_core.physics.inputs import Numbers, between, finite, non_negative, plain, positive


def shaft_work(
    *,
    pressure_drop: Numbers,
    density: Numbers,
    inlet_velocity: Numbers,
    outlet_velocity: Numbers,
    rise: Numbers,
    friction_loss: Numbers,
) -> Numbers:
    """W_s = (p₁ − p₂)/ρ − (v₂² − v₁²)/2 − g(z₂ − z₁) − FL. Negative means that a pump is needed.

    The inlet (1) is wherever the fluid comes from, so the loss is never negative.
    In J/kg, for steady flow at constant density, with a flat profile at each end.

    >>> ends = dict(pressure_drop=-50e3, inlet_velocity=0, outlet_velocity=2, rise=10)
    >>> round(shaft_work(density=1000, friction_loss=30, **ends), 2)
    -180.07
    """
    pushed = finite("pressure_drop", pressure_drop) / positive("density", density)
    entering = finite("inlet_velocity", inlet_velocity) ** 2 / 2
    leaving = finite("outlet_velocity", outlet_velocity) ** 2 / 2
    lifted = GRAVITY * finite("rise", rise)
    lost = non_negative("friction_loss", friction_loss)
    return plain(pushed + entering - leaving - lifted - lost)


def pump_power(
    *, shaft_work: Numbers, flow_rate: Numbers, density: Numbers, efficiency: Numbers = 1.0
) -> Numbers:
    """−W_s ρQ / η, the power that the pump's shaft takes. The efficiency η is a fraction.

    If W_s is positive no pump is needed. The result is then negative: −η W_s ρQ, what a turbine
    of that efficiency could recover.
    In W, for an efficiency above 0 and up to 1.

    >>> pump_power(shaft_work=-180, flow_rate=2e-3, density=1000, efficiency=0.6)
    600.0
    """
    efficiency = between("efficiency", positive("efficiency", efficiency), 0, 1)
    mass_flow = positive("density", density) * non_negative("flow_rate", flow_rate)
    to_fluid = 0.0 - finite("shaft_work", shaft_work) * mass_flow  # not −x, which prints −0.0
    return plain(np.where(to_fluid > 0, to_fluid / efficiency, to_fluid * efficiency))
