"""Friction in fully developed flow through a straight pipe, laminar or turbulent (lecture 38).

`f` is always the Fanning factor, τ_w / (½ρv²). Darcy's factor, the one on a Moody chart, is 4f.

Units: length, diameter and roughness in m; mean velocity in m/s; density in kg/m³; viscosity in
Pa·s; pressure in Pa; friction loss in J/kg.
"""

import warnings

import numpy as np

from tp_core.physics import pipe
from tp_core.physics.constants import LAMINAR_LIMIT, TURBULENT_LIMIT
from tp_core.physics.inputs import (
    Numbers,
    RangeWarning,
    between,
    finite,
    non_negative,
    plain,
    positive,
)

# Printed charts stop at k/D = 0.05. At twice that, the bumps fill a third of the cross-section.
MAX_RELATIVE_ROUGHNESS = 0.1

_BLOCK = 16_384  # points solved at a time: few enough to stay in the processor's cache
_HALF_LN_10 = float(np.log(10)) / 2


class TransitionWarning(RangeWarning):
    """Re lies between 2100 and 4000, where no formula predicts the friction factor."""


def fanning(reynolds: Numbers, relative_roughness: Numbers = 0.0, *, warn: bool = True) -> Numbers:
    """The Fanning friction factor f, for any Re > 0 and k/D from 0 to 0.1.

    - Up to Re 2100, f = 16/Re whatever the roughness.
    - From Re 4000, f solves Colebrook's equation to 1 part in 10¹²:
      1/√f = −4 log₁₀[(k/D)/3.7 + 1.255/(Re √f)].
    - In between, f follows the straight line that joins those two ends on the log-log chart. That
      is a convention, not a prediction, so it comes with a `TransitionWarning` unless `warn` is
      false. It keeps f continuous, and makes the pressure drop rise steadily with the flow.

    >>> fanning(1000)
    0.016
    >>> round(fanning(1e5, relative_roughness=1e-3), 8)
    0.00554363
    """
    reynolds = positive("reynolds", reynolds)
    roughness = between("relative_roughness", relative_roughness, 0, MAX_RELATIVE_ROUGHNESS)
    below_turbulent = reynolds < TURBULENT_LIMIT
    if not below_turbulent.any():
        return plain(_colebrook(reynolds, roughness))

    f = _colebrook(np.maximum(reynolds, TURBULENT_LIMIT), roughness)
    in_gap = below_turbulent & (reynolds > LAMINAR_LIMIT)
    if in_gap.any():
        if warn:
            message = (
                f"Re = {reynolds[in_gap].flat[0]:.0f} lies between laminar and turbulent flow "
                f"({LAMINAR_LIMIT:.0f} to {TURBULENT_LIMIT:.0f}), so f is only an interpolation"
            )
            warnings.warn(message, TransitionWarning, stacklevel=2)
        across = np.log(reynolds / LAMINAR_LIMIT) / np.log(TURBULENT_LIMIT / LAMINAR_LIMIT)
        across = np.clip(across, 0, 1)
        f = (16 / LAMINAR_LIMIT) ** (1 - across) * f**across
    return plain(np.where(reynolds <= LAMINAR_LIMIT, 16 / reynolds, f))


def regime(reynolds: Numbers) -> Numbers:
    """The name of the flow: laminar up to Re 2100, turbulent from 4000, transitional between.

    >>> regime(3000)
    'transitional'
    >>> regime([0, 1e5]).tolist()
    ['laminar', 'turbulent']
    """
    reynolds = non_negative("reynolds", reynolds)
    beyond_laminar = np.where(reynolds < TURBULENT_LIMIT, "transitional", "turbulent")
    names = np.where(reynolds <= LAMINAR_LIMIT, "laminar", beyond_laminar)
    return names if names.ndim else str(names)


def relative(roughness: Numbers, diameter: Numbers, *, warn: bool = True) -> Numbers:
    """k/D. Tables give k in mm, so it warns of a k that only a large concrete main could have.

    >>> relative(4.6e-5, 0.046)
    0.001
    """
    roughness = non_negative("roughness", roughness)
    ratio = roughness / positive("diameter", diameter)
    try:
        between("roughness / diameter", ratio, 0, MAX_RELATIVE_ROUGHNESS)
    except ValueError as error:
        raise ValueError(f"{error}. Is the roughness in mm? It must be in m") from None
    if warn and (suspect := (roughness > 1e-3) & (ratio >= 0.005)).any():
        k = np.broadcast_to(roughness, suspect.shape)[suspect].flat[0]
        message = (
            f"a roughness of {k:g} m is {1e3 * k:g} mm, which is very rough for this pipe: "
            f"if you meant {k:g} mm, write {k / 1e3:g}"
        )
        warnings.warn(message, RangeWarning, stacklevel=3)
    return plain(ratio)


def loss(
    *,
    velocity: Numbers,
    diameter: Numbers,
    length: Numbers,
    density: Numbers,
    viscosity: Numbers,
    roughness: Numbers = 0.0,
    warn: bool = True,
) -> Numbers:
    """FL = 4f (L/D) (v²/2), the energy that each kilogram loses to the wall: equation 3.9.1-8.

    It has the sign of the velocity, and is zero at rest. `roughness` is k itself, not k/D.
    In J/kg, for fully developed flow at any Re, and k/D up to 0.1.

    >>> round(loss(velocity=2, diameter=0.05, length=10, density=1000, viscosity=1e-3), 4)
    7.1959
    """
    velocity, diameter = finite("velocity", velocity), positive("diameter", diameter)
    reynolds = pipe.reynolds(
        velocity=velocity, diameter=diameter, density=density, viscosity=viscosity
    )
    relative_roughness = relative(roughness, diameter, warn=warn)
    # f is infinite at rest, but f·Re is 16 in all slow flow: so write f|v| as (f·Re) μ/(ρD).
    reynolds = np.maximum(reynolds, 1.0)
    f_times_re = fanning(reynolds, relative_roughness, warn=warn) * reynolds
    f_times_speed = f_times_re * np.divide(viscosity, density) / diameter
    return plain(2 * f_times_speed * velocity * non_negative("length", length) / diameter)


def pressure_drop(
    *,
    velocity: Numbers,
    diameter: Numbers,
    length: Numbers,
    density: Numbers,
    viscosity: Numbers,
    roughness: Numbers = 0.0,
    warn: bool = True,
) -> Numbers:
    """−Δp = ρ·FL, inlet minus outlet along a straight horizontal pipe: equation 3.9.1-1.

    In Pa, for fully developed flow at any Re, and k/D up to 0.1.

    >>> round(pressure_drop(velocity=2, diameter=0.05, length=10, density=1000, viscosity=1e-3))
    7196
    """
    per_kilogram = loss(
        velocity=velocity,
        diameter=diameter,
        length=length,
        density=density,
        viscosity=viscosity,
        roughness=roughness,
        warn=warn,
    )
    return plain(np.multiply(density, per_kilogram))


def _colebrook(reynolds: Numbers, relative_roughness: Numbers) -> Numbers:
    if reynolds.size <= _BLOCK and relative_roughness.size <= _BLOCK:
        return _newton(reynolds, relative_roughness)
    reynolds, relative_roughness = np.broadcast_arrays(reynolds, relative_roughness)
    all_reynolds, all_roughness = reynolds.reshape(-1), relative_roughness.reshape(-1)
    f = np.empty(reynolds.size)
    for start in range(0, f.size, _BLOCK):
        block = slice(start, start + _BLOCK)
        f[block] = _newton(all_reynolds[block], all_roughness[block])
    return f.reshape(reynolds.shape)


def _newton(reynolds: Numbers, relative_roughness: Numbers) -> Numbers:
    """With y = ln 10 / (4√f), Colebrook's equation is y + ln(a + by) = 0."""
    a = relative_roughness / 3.7
    b = (2.51 / _HALF_LN_10) / reynolds
    y = -np.log(a + 7 * b)  # y is near 7 on most of the chart, and the logarithm forgives the rest
    for _ in range(3):  # enough to reach rounding error at any Re and k/D
        inner = b * y
        inner += a
        step = np.log(inner)
        step += y
        step *= inner
        inner += b
        step /= inner
        y -= step
    return (_HALF_LN_10 / 2 / y) ** 2
