"""Time-averaged turbulent flow in a smooth, round pipe (lecture 44, equations 3.8-1 to -19).

Apart from the averages, these are fits to experiments, for fully developed flow above Re 4000.
s = R − r is the distance from the wall. Units as in `pipe`; a velocity gradient is in 1/s.
"""

import warnings
from collections.abc import Callable
from functools import cache

import numpy as np

from tp_core.physics import pipe
from tp_core.physics.constants import TURBULENT_LIMIT
from tp_core.physics.inputs import (
    Numbers,
    RangeWarning,
    between,
    finite,
    non_negative,
    plain,
    positive,
)

BLASIUS_LIMIT = 1e5  # above this Reynolds number Blasius's friction factor is too low
KAPPA = 0.36  # mixing length over distance from the wall, in Deissler's fit
DEISSLER_N = 0.124  # makes equations 3.8-17 and -19 meet
SUBLAYER_EDGE = 5.0  # s⁺ below which v⁺ = s⁺
BUFFER_EDGE = 26.0  # s⁺ above which the logarithmic law holds


def synthetic_record(
    *, time: Numbers, mean: float, axial_rms: float, radial_rms: float, correlation: float
) -> tuple[Numbers, Numbers]:
    """Made-up v_z and v_r at one point, to practise averaging on. This is not a measurement.

    Each is a fixed sum of sine waves from 2 to 131 Hz, so it repeats every second, and over a
    whole second it has exactly the statistics asked for.
    In m/s, from times in s.

    >>> axial, radial = synthetic_record(
    ...     time=np.arange(1000) / 1000, mean=1.5, axial_rms=0.1, radial_rms=0.05, correlation=0.4
    ... )
    >>> print(f"{axial.mean():.3f} {axial.std():.3f}")
    1.500 0.100
    """
    time = finite("time", time)
    shared = between("correlation", correlation, -1, 1)
    first = _waves(time, np.array([2, 5, 11, 17, 29, 41, 59, 79, 101, 127]))
    second = _waves(time, np.array([3, 7, 13, 23, 31, 47, 67, 83, 107, 131]))
    axial = finite("mean", mean) + non_negative("axial_rms", axial_rms) * first
    mixture = shared * first + np.sqrt(1 - shared**2) * second
    return plain(axial), plain(non_negative("radial_rms", radial_rms) * mixture)


def reynolds_stress(*, axial: Numbers, radial: Numbers, density: Numbers) -> Numbers:
    """τ_rz⁽ᵗ⁾ = ρ × the mean of v_r′ v_z′, from readings of v_z and v_r taken together.

    A prime is a reading less the mean of its record. The stress is positive when the eddies
    carry z-momentum outwards, like τ_rz = −μ dv_z/dr.
    In Pa. The record must be long enough to hold many eddies.

    >>> round(reynolds_stress(axial=[1.1, 0.9], radial=[0.05, -0.05], density=1000), 6)
    5.0
    """
    axial, radial = finite("axial", axial), finite("radial", radial)
    if axial.ndim != 1 or axial.shape != radial.shape or axial.size < 2:
        raise ValueError("axial and radial must be two lists of the same length, 2 or more")
    products = (axial - axial.mean()) * (radial - radial.mean())
    return plain(positive("density", density) * products.mean())


def power_law_profile(*, position: Numbers, exponent: Numbers = 1 / 7) -> Numbers:
    """v̄_z / v̄_max = (1 − r/R)^(1/7) at `position` r/R, from −1 to 1: equation 3.8-1.

    It fits from about Re 1e4 to 1e5, but its slope is wrong at the wall and on the axis.
    It has no unit.

    >>> round(power_law_profile(position=0.5), 4)
    0.9057
    """
    from_wall = 1 - np.abs(between("position", position, -1, 1))
    return plain(from_wall ** positive("exponent", exponent))


def mean_to_max(exponent: Numbers = 1 / 7) -> Numbers:
    """v̄_avg / v̄_max = 2 / ((m + 1)(m + 2)) for the exponent m. Equation 3.8-2 rounds it to 4/5.

    It has no unit. For fully developed flow in a smooth pipe, above Re 4000.

    >>> round(mean_to_max(), 3)
    0.817
    """
    exponent = positive("exponent", exponent)
    return plain(2 / ((exponent + 1) * (exponent + 2)))


def blasius_pressure_drop(
    *, flow_rate: Numbers, diameter: Numbers, length: Numbers, density: Numbers, viscosity: Numbers
) -> Numbers:
    """−ΔP = 4f (L/D) ρv²/2 with Blasius's f = 0.0791 Re^(−1/4), so −ΔP ∝ Q^(7/4): equation 3.8-3.

    Warns outside Re 4000 to 1e5. A negative flow gives a negative drop.
    In Pa, for a smooth pipe.

    >>> water = {"density": 1000, "viscosity": 1e-3}
    >>> round(blasius_pressure_drop(flow_rate=3e-3, diameter=0.05, length=10, **water))
    4443
    """
    diameter, density = positive("diameter", diameter), positive("density", density)
    speed = finite("flow_rate", flow_rate) / (np.pi * diameter**2 / 4)
    re = np.asarray(
        pipe.reynolds(velocity=speed, diameter=diameter, density=density, viscosity=viscosity)
    )
    outside = (re > 0) & ((re < TURBULENT_LIMIT) | (re > BLASIUS_LIMIT))
    if outside.any():
        message = f"Blasius's law holds from Re 4000 to 100,000, not at Re {re[outside][0]:,.0f}"
        warnings.warn(message, RangeWarning, stacklevel=2)
    f = 0.0791 / np.where(re > 0, re, 1) ** 0.25
    return plain(2 * f * positive("length", length) / diameter * density * speed * np.abs(speed))


def eddy_viscosity(*, gradient: Numbers, mixing_length: Numbers, density: Numbers) -> Numbers:
    """μ⁽ᵗ⁾ = ρ ℓ² |dv̄_z/ds|, in Pa·s: Prandtl's estimate of the eddy viscosity in equation 3.8-15.

    For fully developed flow in a smooth pipe, above Re 4000.

    >>> round(eddy_viscosity(gradient=40, mixing_length=2e-3, density=1000), 6)
    0.16
    """
    eddy = positive("density", density) * non_negative("mixing_length", mixing_length) ** 2
    return plain(eddy * np.abs(finite("gradient", gradient)))


def mixing_length_gradient(
    *, stress: Numbers, mixing_length: Numbers, density: Numbers, viscosity: Numbers
) -> Numbers:
    """The dv̄_z/ds that carries a total stress τ = (μ + ρ ℓ² |dv̄_z/ds|) dv̄_z/ds.

    In 1/s. For fully developed flow in a smooth pipe, above Re 4000.

    >>> water = {"density": 1000, "viscosity": 1e-3}
    >>> round(mixing_length_gradient(stress=6.44, mixing_length=2e-3, **water), 6)
    40.0
    """
    stress, viscosity = finite("stress", stress), positive("viscosity", viscosity)
    eddy = positive("density", density) * non_negative("mixing_length", mixing_length) ** 2
    # This form of the quadratic's root stays right as ℓ goes to zero.
    return plain(2 * stress / (viscosity + np.sqrt(viscosity**2 + 4 * eddy * np.abs(stress))))


def friction_velocity(*, wall_shear_stress: Numbers, density: Numbers) -> Numbers:
    """v* = √(|τ_w|/ρ), the unit of velocity near a wall: v⁺ = v̄_z / v* and s⁺ = s v* ρ/μ.

    In m/s, for any stress.

    >>> round(friction_velocity(wall_shear_stress=10, density=1000), 6)
    0.1
    """
    stress = np.abs(finite("wall_shear_stress", wall_shear_stress))
    return plain(np.sqrt(stress / positive("density", density)))


def log_law(s_plus: Numbers) -> Numbers:
    """v⁺ = ln(s⁺)/0.36 + 3.8, equation 3.8-17. Real flow follows it beyond s⁺ = 26.

    It has no unit. For fully developed flow in a smooth pipe, above Re 4000.

    >>> round(log_law(26), 4)
    12.8503
    """
    return plain(np.log(positive("s_plus", s_plus)) / KAPPA + 3.8)


def deissler(s_plus: Numbers) -> Numbers:
    """v⁺ at the distance s⁺ from a smooth wall, by Deissler's formulas.

    Up to s⁺ = 26, dv⁺/ds⁺ = 1 / (1 + n²v⁺s⁺ (1 − exp(−n²v⁺s⁺))) is integrated from the wall
    (3.8-19), which gives v⁺ ≈ s⁺ below 5 (3.8-18). Beyond it, `log_law` takes over.
    It has no unit. For fully developed flow in a smooth pipe, above Re 4000.

    >>> round(deissler(10), 4)
    8.3858
    """
    s_plus = non_negative("s_plus", s_plus)
    inner = _near_wall()(np.minimum(s_plus, BUFFER_EDGE))
    outer = log_law(np.maximum(s_plus, BUFFER_EDGE))
    return plain(np.where(s_plus <= BUFFER_EDGE, inner, outer))


@cache
def _near_wall() -> Callable[[Numbers], Numbers]:
    """Equation 3.8-19, integrated once and kept as a smooth curve."""
    from scipy.integrate import solve_ivp
    from scipy.interpolate import CubicHermiteSpline

    def slope(s_plus: Numbers, v_plus: Numbers) -> Numbers:
        eddies = DEISSLER_N**2 * v_plus * s_plus
        return 1 / (1 + eddies * (1 - np.exp(-eddies)))

    grid = np.linspace(0, BUFFER_EDGE, 261)
    v_plus = solve_ivp(slope, (0, BUFFER_EDGE), [0.0], t_eval=grid, rtol=1e-11, atol=1e-13).y[0]
    return CubicHermiteSpline(grid, v_plus, slope(grid, v_plus))


def _waves(time: Numbers, frequencies: Numbers) -> Numbers:
    """Sine waves out of step with one another, the fast ones weaker, adding up to an rms of 1."""
    amplitudes = frequencies ** (-1 / 3)
    waves = np.sin(2 * np.pi * frequencies * time[..., None] + frequencies**2)
    return waves @ amplitudes / np.sqrt(np.sum(amplitudes**2) / 2)
