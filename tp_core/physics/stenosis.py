"""Pressure in and after a short, abrupt narrowing of a level vessel (lecture 44).

Bernoulli's equation with the sudden-contraction loss, from upstream (1) to the throat (2), and the
sudden-expansion loss from there to the full vessel again (3). The flow is steady and fast enough
for wall friction to be negligible, and the wall is rigid. Either direction gives the same result.

`area_ratio` is A₁/A₂, which is 1 or more, and `velocity` is the upstream mean v₁, in m/s.
Pressures are gauge, in Pa. Density is in kg/m³.
"""

import warnings

import numpy as np

from tp_core.physics import fittings
from tp_core.physics.constants import ATMOSPHERE
from tp_core.physics.inputs import Numbers, RangeWarning, between, finite, plain, positive


def throat_pressure(
    *,
    upstream_pressure: Numbers,
    velocity: Numbers,
    area_ratio: Numbers,
    density: Numbers,
    loss: bool = True,
) -> Numbers:
    """p₂ = p₁ − (ρv₁²/2)(1.4a² − 0.4a − 1), in Pa, with a = A₁/A₂.

    With `loss=False` the narrowing is smooth, and the last bracket is Bernoulli's a² − 1.
    A liquid boils before it reaches a vacuum, so a result below that gives a RangeWarning.

    >>> round(throat_pressure(upstream_pressure=13e3, velocity=0.3, area_ratio=4, density=1000))
    12109
    """
    ratio = between("area_ratio", area_ratio, 1, np.inf)
    coefficient = fittings.contraction(area_ratio=1 / ratio) if loss else 0
    fall = _dynamic_pressure(velocity, density) * ((1 + coefficient) * ratio**2 - 1)
    pressure = _gauge("upstream_pressure", upstream_pressure) - fall
    if np.any(pressure < -ATMOSPHERE):
        message = "The throat would be below a perfect vacuum. The liquid cavitates before this."
        warnings.warn(message, RangeWarning, stacklevel=2)
    return plain(pressure)


def pressure_drop(
    *, velocity: Numbers, area_ratio: Numbers, density: Numbers, loss: bool = True
) -> Numbers:
    """p₁ − p₃ = (K_contraction + K_expansion) ρv₂²/2: the pressure that is never regained.

    In Pa, for an area ratio of 1 or more. With `loss=False` it is zero.

    >>> round(pressure_drop(velocity=0.3, area_ratio=4, density=1000))
    621
    """
    ratio = between("area_ratio", area_ratio, 1, np.inf)
    both = fittings.contraction(area_ratio=1 / ratio) + fittings.expansion(area_ratio=1 / ratio)
    return plain((both if loss else 0) * ratio**2 * _dynamic_pressure(velocity, density))


def critical_area_ratio(
    *,
    upstream_pressure: Numbers,
    velocity: Numbers,
    density: Numbers,
    throat_pressure: Numbers,
    loss: bool = True,
) -> Numbers:
    """A₁/A₂ = [0.4 + √(0.16 + 5.6(1 + 2(p₁ − p₂)/(ρv₁²)))] / 2.8 brings the throat down to p₂.

    The lecture's test for cavitation is `throat_pressure=0`. Vapour really forms at the vapour
    pressure, which is absolute: subtract `ATMOSPHERE` from it to make it gauge.
    With `loss=False` it is √(1 + 2(p₁ − p₂)/(ρv₁²)). It has no unit.

    >>> artery = dict(upstream_pressure=13332.2, velocity=0.3, density=1060)
    >>> round(critical_area_ratio(throat_pressure=0, **artery), 3)
    14.298
    """
    upstream = _gauge("upstream_pressure", upstream_pressure)
    fall = upstream - _gauge("throat_pressure", throat_pressure)
    if np.any(fall < 0):
        raise ValueError("throat_pressure must not exceed upstream_pressure: a narrowing lowers it")
    dynamic = _dynamic_pressure(velocity, density)
    if np.any(dynamic == 0):
        raise ValueError("velocity must not be zero: without flow, no narrowing moves the pressure")
    lossless = 1 + fall / dynamic
    return plain((0.4 + np.sqrt(0.16 + 5.6 * lossless)) / 2.8 if loss else np.sqrt(lossless))


def _dynamic_pressure(velocity: Numbers, density: Numbers) -> Numbers:
    return positive("density", density) * finite("velocity", velocity) ** 2 / 2


def _gauge(name: str, pressure: Numbers) -> Numbers:
    pressure = finite(name, pressure)
    if np.any(pressure < -ATMOSPHERE):
        raise ValueError(f"{name} must be a gauge pressure of {-ATMOSPHERE:g} Pa or more")
    return pressure
