"""Steady, fully developed, laminar flow of a Newtonian fluid in a round pipe (lecture 29).

These results hold below Re 2100 and beyond the entrance length. Most take no density, so they
cannot tell when that fails: check with `reynolds`. `pressure_drop` is the fall in the modified
pressure P = p − ρgz from inlet to outlet, the lecture's −ΔP. A negative drop reverses the flow.

Units: r, radius, diameter, length and fall in m; pressures and stresses in Pa; viscosity in Pa·s;
density in kg/m³; velocity in m/s; flow rate in m³/s.
"""

import numpy as np

from tp_core.physics.constants import GRAVITY
from tp_core.physics.inputs import Numbers, finite, non_negative, plain, positive


def velocity(
    *, r: Numbers, radius: Numbers, length: Numbers, pressure_drop: Numbers, viscosity: Numbers
) -> Numbers:
    """v_z = v_max [1 − (r/R)²], equation 3.4.2-15. `r` may run from −R to R, across a diameter.

    In m/s. Laminar flow only: below Re 2100, and beyond the entrance length.

    >>> round(velocity(r=5e-4, radius=1e-3, length=1, pressure_drop=100, viscosity=1e-3), 6)
    0.01875
    """
    peak = max_velocity(
        radius=radius, length=length, pressure_drop=pressure_drop, viscosity=viscosity
    )
    return plain(peak * (1 - _fraction_of_radius(r, radius) ** 2))


def max_velocity(
    *, radius: Numbers, length: Numbers, pressure_drop: Numbers, viscosity: Numbers
) -> Numbers:
    """v_max = (−ΔP) R² / (4μL), on the axis: equation 3.4.2-16.

    In m/s. Laminar flow only: below Re 2100, and beyond the entrance length.

    >>> round(max_velocity(radius=1e-3, length=1, pressure_drop=100, viscosity=1e-3), 6)
    0.025
    """
    gradient = finite("pressure_drop", pressure_drop) / positive("length", length)
    return plain(
        gradient * positive("radius", radius) ** 2 / (4 * positive("viscosity", viscosity))
    )


def mean_velocity(
    *, radius: Numbers, length: Numbers, pressure_drop: Numbers, viscosity: Numbers
) -> Numbers:
    """v_avg = (−ΔP) R² / (8μL), the average over the cross-section: equation 3.4.2-17.

    In m/s. Laminar flow only: below Re 2100, and beyond the entrance length.

    >>> round(mean_velocity(radius=1e-3, length=1, pressure_drop=100, viscosity=1e-3), 6)
    0.0125
    """
    peak = max_velocity(
        radius=radius, length=length, pressure_drop=pressure_drop, viscosity=viscosity
    )
    return peak / 2


def flow_rate(
    *, radius: Numbers, length: Numbers, pressure_drop: Numbers, viscosity: Numbers
) -> Numbers:
    """Q = π R⁴ (−ΔP) / (8μL), the Hagen–Poiseuille equation, 3.4.2-18.

    In m³/s, from m, Pa and Pa·s. Laminar flow only: below Re 2100, and beyond the entrance length.

    >>> print(f"{flow_rate(radius=1e-3, length=1, pressure_drop=100, viscosity=1e-3):.5e}")
    3.92699e-08
    """
    drop = finite("pressure_drop", pressure_drop)
    return plain(drop / resistance(radius=radius, length=length, viscosity=viscosity))


def pressure_drop(
    *, radius: Numbers, length: Numbers, flow_rate: Numbers, viscosity: Numbers
) -> Numbers:
    """−ΔP = 8μLQ / (πR⁴): equation 3.4.2-18, solved for the drop.

    In Pa. Laminar flow only: below Re 2100, and beyond the entrance length.

    >>> round(pressure_drop(radius=1e-3, length=1, flow_rate=3.92699e-8, viscosity=1e-3))
    100
    """
    flow = finite("flow_rate", flow_rate)
    return plain(flow * resistance(radius=radius, length=length, viscosity=viscosity))


def resistance(*, radius: Numbers, length: Numbers, viscosity: Numbers) -> Numbers:
    """8μL / (πR⁴), the drop needed for each unit of flow, in Pa·s/m³.

    Laminar flow only: below Re 2100, and beyond the entrance length.

    >>> print(f"{resistance(radius=1e-3, length=1, viscosity=1e-3):.4e}")
    2.5465e+09
    """
    drag = 8 * positive("viscosity", viscosity) * positive("length", length)
    return plain(drag / (np.pi * positive("radius", radius) ** 4))


def shear_stress(
    *, r: Numbers, radius: Numbers, length: Numbers, pressure_drop: Numbers
) -> Numbers:
    """τ_rz = (−ΔP) r / (2L), equation 3.4.2-23. A negative `r` lies across the axis.

    In Pa, for any fully developed flow, and r from −R to R.

    >>> shear_stress(r=5e-4, radius=1e-3, length=1, pressure_drop=100)
    0.025
    """
    wall = wall_shear_stress(radius=radius, length=length, pressure_drop=pressure_drop)
    return plain(wall * _fraction_of_radius(r, radius))


def wall_shear_stress(*, radius: Numbers, length: Numbers, pressure_drop: Numbers) -> Numbers:
    """τ_w = (−ΔP) R / (2L). It is a force balance alone, so it holds in turbulent flow too.

    In Pa, for any fully developed flow.

    >>> wall_shear_stress(radius=1e-3, length=1, pressure_drop=100)
    0.05
    """
    gradient = finite("pressure_drop", pressure_drop) / positive("length", length)
    return plain(gradient * positive("radius", radius) / 2)


def modified_pressure_drop(*, pressure_drop: Numbers, density: Numbers, fall: Numbers) -> Numbers:
    """P₀ − P_L = (p₀ − p_L) + ρg·fall, from the drop in the ordinary pressure p.

    `fall` is how far the outlet lies below the inlet: negative for flow uphill.
    In Pa, for any liquid of constant density.

    >>> round(modified_pressure_drop(pressure_drop=100, density=1000, fall=1), 2)
    9906.65
    """
    weight = positive("density", density) * GRAVITY * finite("fall", fall)
    return plain(finite("pressure_drop", pressure_drop) + weight)


def reynolds(
    *, velocity: Numbers, diameter: Numbers, density: Numbers, viscosity: Numbers
) -> Numbers:
    """Re = ρ |v_avg| D / μ, from the mean velocity and the diameter.

    It has no unit. Pipe flow is laminar below 2100.

    >>> round(reynolds(velocity=0.0125, diameter=2e-3, density=1000, viscosity=1e-3))
    25
    """
    mass_flux = positive("density", density) * np.abs(finite("velocity", velocity))
    return plain(mass_flux * positive("diameter", diameter) / positive("viscosity", viscosity))


def entrance_length(*, diameter: Numbers, reynolds: Numbers) -> Numbers:
    """L_e ≈ D (0.6 + 0.056 Re): a rule of thumb for how far the parabola takes to form.

    In m. Laminar flow only: below Re 2100.

    >>> round(entrance_length(diameter=2e-3, reynolds=25), 6)
    0.004
    """
    diameters = 0.6 + 0.056 * non_negative("reynolds", reynolds)
    return plain(positive("diameter", diameter) * diameters)


def _fraction_of_radius(r: Numbers, radius: Numbers) -> Numbers:
    fraction = finite("r", r) / positive("radius", radius)
    if np.any(np.abs(fraction) > 1 + 1e-12):
        raise ValueError("r must lie inside the pipe: it is further from the axis than radius")
    return np.clip(fraction, -1, 1)
