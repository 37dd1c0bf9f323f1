"""Liquid drawn into a narrow tube, and porous media as bundles of such tubes (lecture 44).

The flow behind the meniscus is taken as Hagen–Poiseuille flow at every instant, with a constant
contact angle, and the air ahead of it escapes freely. Inertia is left out, so the first moments,
up to about ρr²/μ, come out too fast. The meniscus is a spherical cap only while r is well under
√(γ/ρg), which is 2.7 mm for water.

`pressure_drop` is any driving pressure added to the capillary one: a pump or a column of liquid.

Units: radius and length in m; time in s; surface_tension in N/m; contact_angle in radians, from 0
to π; pressures and stresses in Pa; viscosity in Pa·s; density in kg/m³; velocity in m/s. Porosity
is the open share of the volume, and tortuosity a pore's length over the straight distance.
"""

import numpy as np

from tp_core.physics import pipe
from tp_core.physics.constants import GRAVITY
from tp_core.physics.inputs import Numbers, between, finite, non_negative, plain, positive


def pressure(*, radius: Numbers, surface_tension: Numbers, contact_angle: Numbers) -> Numbers:
    """p_st = 2γ cos θ / r, the Young–Laplace pressure: equation 3.4.2.1-1.

    It is negative beyond 90°, where the wall repels the liquid.
    In Pa, with θ in radians, for r well under √(γ/ρg).

    >>> round(pressure(radius=1e-4, surface_tension=0.0728, contact_angle=0))
    1456
    """
    angle = finite("contact_angle", contact_angle)
    if np.any((angle < 0) | (angle > np.pi)):
        raise ValueError("contact_angle must be in radians, from 0 to π: use np.radians(degrees)")
    cosine = np.sin(np.pi / 2 - angle)  # exactly zero at 90°, which np.cos is not
    pull = 2 * non_negative("surface_tension", surface_tension) * cosine
    return plain(pull / positive("radius", radius))


def penetration_velocity(
    *,
    length: Numbers,
    radius: Numbers,
    surface_tension: Numbers,
    contact_angle: Numbers,
    viscosity: Numbers,
    pressure_drop: Numbers = 0.0,
) -> Numbers:
    """v_p = γ r cos θ / (4μL) with `length` filled: equation 3.4.2.1-3. Times πr², it is Q (-2).

    With an added drop it is (p_st + drop) r² / (8μL). A negative value is a retreating front.
    In m/s, with θ in radians. Laminar flow, with r well under √(γ/ρg).

    >>> water = dict(surface_tension=0.0728, contact_angle=0, viscosity=1e-3)
    >>> round(penetration_velocity(length=0.05, radius=1e-4, **water), 6)
    0.0364
    """
    drive = pressure(radius=radius, surface_tension=surface_tension, contact_angle=contact_angle)
    total = drive + finite("pressure_drop", pressure_drop)
    return pipe.mean_velocity(
        radius=radius, length=length, pressure_drop=total, viscosity=viscosity
    )


def penetration_length(
    *,
    time: Numbers,
    radius: Numbers,
    surface_tension: Numbers,
    contact_angle: Numbers,
    viscosity: Numbers,
    pressure_drop: Numbers = 0.0,
) -> Numbers:
    """L = √(γ r t cos θ / 2μ) in a level tube: equation 3.4.2.1-4, the Lucas–Washburn law.

    With an added drop it is √((p_st + drop) r² t / 4μ). If that sum is not positive, the liquid
    never enters and L is zero.
    In m, with θ in radians. Laminar flow, with r well under √(γ/ρg).

    >>> water = dict(surface_tension=0.0728, contact_angle=0, viscosity=1e-3)
    >>> round(penetration_length(time=1, radius=1e-4, **water), 6)
    0.060332
    """
    drive = pressure(radius=radius, surface_tension=surface_tension, contact_angle=contact_angle)
    total = np.maximum(drive + finite("pressure_drop", pressure_drop), 0)
    spread = total * non_negative("time", time) / (4 * positive("viscosity", viscosity))
    return plain(positive("radius", radius) * np.sqrt(spread))


def rise_height(
    *, radius: Numbers, surface_tension: Numbers, contact_angle: Numbers, density: Numbers
) -> Numbers:
    """h = 2γ cos θ / (ρgr), where the column's weight stops it in an upright tube: Jurin's law.

    A negative height is a meniscus held below the level outside.
    In m, with θ in radians, for r well under √(γ/ρg).

    >>> round(rise_height(radius=1e-4, surface_tension=0.0728, contact_angle=0, density=1000), 4)
    0.1485
    """
    drive = pressure(radius=radius, surface_tension=surface_tension, contact_angle=contact_angle)
    return plain(drive / (positive("density", density) * GRAVITY))


def rise_time(
    *,
    length: Numbers,
    radius: Numbers,
    surface_tension: Numbers,
    contact_angle: Numbers,
    viscosity: Numbers,
    density: Numbers,
) -> Numbers:
    """t = (8μh / ρgr²) [−ln(1 − L/h) − L/h] to climb `length` in an upright tube.

    This is equation 3.4.2.1-3 integrated with the added drop −ρgL; h is `rise_height`.
    In s, with θ in radians. Laminar flow, with r well under √(γ/ρg).

    >>> water = dict(surface_tension=0.0728, contact_angle=0, viscosity=1e-3, density=1000)
    >>> round(rise_time(length=0.06, radius=1e-4, **water), 3)
    1.376
    """
    height = rise_height(
        radius=radius, surface_tension=surface_tension, contact_angle=contact_angle, density=density
    )
    climbed = non_negative("length", length)
    if np.any(climbed >= height):
        raise ValueError("length must be less than rise_height: the liquid never climbs that far")
    weight = positive("density", density) * GRAVITY
    scale = 8 * positive("viscosity", viscosity) * height / (weight * np.square(radius))
    return plain(scale * (-np.log1p(-climbed / height) - climbed / height))


def permeability(*, radius: Numbers, porosity: Numbers, tortuosity: Numbers) -> Numbers:
    """κ = ε r² / (8λ²), in m², of a bundle of equal tubes. Darcy's law is U = κ (−ΔP) / (μL).

    U is the superficial velocity: the flow rate over the whole face, solid included.
    For laminar flow in the pores.

    >>> print(f"{permeability(radius=1e-4, porosity=0.8, tortuosity=2):.2e}")
    2.50e-10
    """
    open_share, winding = _pore_geometry(porosity, tortuosity)
    return plain(open_share * positive("radius", radius) ** 2 / (8 * winding**2))


def pore_shear_stress(
    *,
    superficial_velocity: Numbers,
    radius: Numbers,
    porosity: Numbers,
    tortuosity: Numbers,
    viscosity: Numbers,
) -> Numbers:
    """τ_w = 4μ v_avg / r on the wall of a filled pore, in which v_avg = λU/ε. Laminar flow only.

    In Pa.

    >>> scaffold = dict(radius=1e-4, porosity=0.8, tortuosity=2)
    >>> round(pore_shear_stress(superficial_velocity=1e-4, viscosity=1e-3, **scaffold), 6)
    0.01
    """
    open_share, winding = _pore_geometry(porosity, tortuosity)
    in_pore = finite("superficial_velocity", superficial_velocity) * winding / open_share
    return plain(4 * positive("viscosity", viscosity) * in_pore / positive("radius", radius))


def _pore_geometry(porosity: Numbers, tortuosity: Numbers) -> tuple[Numbers, Numbers]:
    winding = finite("tortuosity", tortuosity)
    if np.any(winding < 1):
        raise ValueError("tortuosity must be 1 or more: no pore is shorter than a straight line")
    return between("porosity", porosity, 0, 1, ends=False), winding
