"""Flow through a fixed bed of equal spheres (lecture 44, section 3.9.3).

`velocity` is the superficial velocity v₀ = Q/A, with A the cross-section of the empty column, and
`voidage` is ε, the share of the bed's volume that the fluid fills. The bed is rigid and many
particles wide, and the fluid's density is constant. The drop is the frictional one: it leaves out
the fluid's weight. A negative velocity gives a negative drop.

The viscous constant is Ergun's 150 throughout; Kozeny–Carman is often quoted with 180.
Source: Ergun (1952), as documented in `fluids.packed_bed`.

Units: velocity in m/s; length and diameters in m; density in kg/m³; viscosity in Pa·s;
flow rate in m³/s.
"""

import warnings

import numpy as np

from tp_core.physics import bernoulli, pipe
from tp_core.physics.inputs import Numbers, RangeWarning, between, finite, plain, positive

VISCOUS_CONSTANT = 150.0
INERTIAL_CONSTANT = 1.75
REYNOLDS_LIMIT = 2300.0  # the top of the range that Ergun's equation was fitted to


def pressure_drop(
    *,
    velocity: Numbers,
    length: Numbers,
    particle_diameter: Numbers,
    voidage: Numbers,
    density: Numbers,
    viscosity: Numbers,
) -> Numbers:
    """Ergun's equation, 3.9.3-19: the Kozeny–Carman drop plus the Burke–Plummer drop, in Pa.

    Above Re_p 2300 it gives a RangeWarning.

    >>> bed = dict(length=1, particle_diameter=8e-4, voidage=0.4)
    >>> round(pressure_drop(velocity=1e-3, density=1000, viscosity=1e-3, **bed), 3)
    1338.867
    """
    bed = {"velocity": velocity, "particle_diameter": particle_diameter, "voidage": voidage}
    if np.any(reynolds(density=density, viscosity=viscosity, **bed) > REYNOLDS_LIMIT):
        message = f"Re_p is above {REYNOLDS_LIMIT:g}, where Ergun's equation overstates the drop."
        warnings.warn(message, RangeWarning, stacklevel=2)
    viscous = kozeny_carman(length=length, viscosity=viscosity, **bed)
    return viscous + burke_plummer(length=length, density=density, **bed)


def kozeny_carman(
    *,
    velocity: Numbers,
    length: Numbers,
    particle_diameter: Numbers,
    voidage: Numbers,
    viscosity: Numbers,
) -> Numbers:
    """−Δp = 150 μ v₀ L (1 − ε)² / (ε³ D_p²), in Pa. Alone, it is 10 % below Ergun at Re_p 10.

    >>> bed = dict(length=1, particle_diameter=8e-4, voidage=0.4)
    >>> round(kozeny_carman(velocity=1e-3, viscosity=1e-3, **bed), 1)
    1318.4
    """
    voids = _voidage(voidage)
    packing = (1 - voids) ** 2 / (voids**3 * positive("particle_diameter", particle_diameter) ** 2)
    drag = VISCOUS_CONSTANT * positive("viscosity", viscosity) * finite("velocity", velocity)
    return plain(drag * packing * positive("length", length))


def burke_plummer(
    *,
    velocity: Numbers,
    length: Numbers,
    particle_diameter: Numbers,
    voidage: Numbers,
    density: Numbers,
) -> Numbers:
    """−Δp = 1.75 ρ v₀² L (1 − ε) / (ε³ D_p), 3.9.3-22, in Pa. Alone, it is 8 % low at Re_p 1000.

    >>> bed = dict(length=1, particle_diameter=8e-4, voidage=0.4)
    >>> round(burke_plummer(velocity=1e-3, density=1000, **bed), 1)
    20.5
    """
    voids, velocity = _voidage(voidage), finite("velocity", velocity)
    packing = (1 - voids) / (voids**3 * positive("particle_diameter", particle_diameter))
    drag = INERTIAL_CONSTANT * positive("density", density) * velocity * np.abs(velocity)
    return plain(drag * packing * positive("length", length))


def reynolds(
    *,
    velocity: Numbers,
    particle_diameter: Numbers,
    voidage: Numbers,
    density: Numbers,
    viscosity: Numbers,
) -> Numbers:
    """Re_p = ρ |v₀| D_p / (μ (1 − ε)). Some books leave out the 1 − ε.

    It has no unit. Ergun's equation holds up to 2300.

    >>> bed = dict(particle_diameter=8e-4, voidage=0.4)
    >>> round(reynolds(velocity=1e-3, density=1000, viscosity=1e-3, **bed), 3)
    1.333
    """
    size = positive("particle_diameter", particle_diameter) / (1 - _voidage(voidage))
    return pipe.reynolds(velocity=velocity, diameter=size, density=density, viscosity=viscosity)


def pumping_power(
    *,
    flow_rate: Numbers,
    column_diameter: Numbers,
    length: Numbers,
    particle_diameter: Numbers,
    voidage: Numbers,
    density: Numbers,
    viscosity: Numbers,
    efficiency: Numbers = 1.0,
) -> Numbers:
    """(−Δp) Q / η, in W: the shaft power that the bed alone costs, in either direction.

    For a rigid bed of equal spheres.

    >>> bed = dict(column_diameter=1, length=1, particle_diameter=8e-4, voidage=0.4)
    >>> round(pumping_power(flow_rate=7.854e-4, density=1000, viscosity=1e-3, **bed), 3)
    1.052
    """
    flow = np.abs(finite("flow_rate", flow_rate))
    drop = pressure_drop(
        velocity=flow / (np.pi * positive("column_diameter", column_diameter) ** 2 / 4),
        length=length,
        particle_diameter=particle_diameter,
        voidage=voidage,
        density=density,
        viscosity=viscosity,
    )
    work = -np.divide(drop, density)
    return bernoulli.pump_power(
        shaft_work=work, flow_rate=flow, density=density, efficiency=efficiency
    )


def _voidage(voidage: Numbers) -> Numbers:
    return between("voidage", voidage, 0, 1, ends=False)
