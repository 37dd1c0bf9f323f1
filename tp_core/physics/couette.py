"""Steady laminar flow between two cylinders, the outer turning and the inner still (lecture 44).

`radius` is the outer cylinder's, R, and `radius_ratio` is the lecture's k: the inner radius is kR.
The fluid is Newtonian and the cylinders are long, so their ends are ignored. Most of these take no
density, so they cannot tell when the flow is too fast to stay laminar: check with `reynolds`.
A negative `angular_velocity` turns the other way.

Units: r, radius and height in m; angular_velocity in rad/s; viscosity in Pa·s; density in kg/m³;
velocity in m/s; stress in Pa; torque in N·m.
"""

import numpy as np

from tp_core.physics.inputs import Numbers, between, finite, plain, positive

# A cautious design limit on `reynolds`, not a threshold. Between flat plates turbulence lasts from
# about 1300: that is 324 on half the gap and half the speed (Duguet, Schlatter and Henningson,
# J. Fluid Mech. 650, 119, 2010).
LAMINAR_GAP_LIMIT = 1000.0


def velocity(
    *, r: Numbers, radius: Numbers, radius_ratio: Numbers, angular_velocity: Numbers
) -> Numbers:
    """v_θ = ΩR (kR/r − r/kR) / (k − 1/k), equation 3.4.3-4, for r from kR to R.

    In m/s, with Ω in rad/s. Laminar flow only: keep `reynolds` under 1000.

    >>> round(velocity(r=0.04, radius=0.05, radius_ratio=0.5, angular_velocity=10), 6)
    0.325
    """
    k = _ratio(radius_ratio)
    place = _place_in_gap(r, radius, k)
    rim_speed = finite("angular_velocity", angular_velocity) * positive("radius", radius)
    return plain(rim_speed * (place**2 - k**2) / (place * (1 - k**2)))


def shear_stress(
    *,
    r: Numbers,
    radius: Numbers,
    radius_ratio: Numbers,
    angular_velocity: Numbers,
    viscosity: Numbers,
) -> Numbers:
    """τ_rθ = −2μΩ (R/r)² k²/(1 − k²), equation 3.4.3-5. The transcript has the opposite sign.

    It is negative because momentum passes inwards, from the turning wall to the still one.
    In Pa, with Ω in rad/s. Laminar flow only: keep `reynolds` under 1000.

    >>> cup = dict(radius=0.05, radius_ratio=0.95, angular_velocity=10, viscosity=1e-3)
    >>> round(shear_stress(r=0.05, **cup), 5)
    -0.18513
    """
    k = _ratio(radius_ratio)
    scale = positive("viscosity", viscosity) * finite("angular_velocity", angular_velocity)
    return plain(-2 * scale * k**2 / ((1 - k**2) * _place_in_gap(r, radius, k) ** 2))


def torque(
    *,
    radius: Numbers,
    radius_ratio: Numbers,
    height: Numbers,
    angular_velocity: Numbers,
    viscosity: Numbers,
) -> Numbers:
    """T_z = 4πμΩHR² k²/(1 − k²), which turns the outer cylinder: stress × area × lever arm.

    The liquid passes the same torque on to the inner one.
    In N·m, with Ω in rad/s. Laminar flow only: keep `reynolds` under 1000.

    >>> cup = dict(radius=0.05, radius_ratio=0.95, angular_velocity=10, viscosity=1e-3)
    >>> print(f"{torque(height=0.1, **cup):.5e}")
    2.90799e-04
    """
    outer = positive("radius", radius)
    stress = shear_stress(
        r=outer,
        radius=outer,
        radius_ratio=radius_ratio,
        angular_velocity=angular_velocity,
        viscosity=viscosity,
    )
    return plain(-stress * 2 * np.pi * outer**2 * positive("height", height))


def reynolds(
    *,
    radius: Numbers,
    radius_ratio: Numbers,
    angular_velocity: Numbers,
    density: Numbers,
    viscosity: Numbers,
) -> Numbers:
    """Re = ρ |Ω|R (R − kR) / μ, from the wall's speed and the gap. Keep it under 1000.

    It has no unit, and Ω is in rad/s.

    >>> cup = dict(radius=0.05, radius_ratio=0.95, angular_velocity=2, viscosity=1e-3)
    >>> round(reynolds(density=1000, **cup))
    250
    """
    outer = positive("radius", radius)
    rim_speed = np.abs(finite("angular_velocity", angular_velocity)) * outer
    gap = outer * (1 - _ratio(radius_ratio))
    return plain(positive("density", density) * rim_speed * gap / positive("viscosity", viscosity))


def _ratio(radius_ratio: Numbers) -> Numbers:
    return between("radius_ratio", radius_ratio, 0, 1, ends=False)


def _place_in_gap(r: Numbers, radius: Numbers, k: Numbers) -> Numbers:
    """r/R, which runs from k to 1."""
    place = finite("r", r) / positive("radius", radius)
    if np.any((place < k - 1e-12) | (place > 1 + 1e-12)):
        raise ValueError("r must lie in the gap, from radius_ratio × radius to radius")
    return np.clip(place, k, 1)
