"""A sphere that sinks or rises at its terminal velocity (lecture 44, section 3.9.2).

The sphere is rigid, smooth, alone and far from walls. Its friction factor f is the drag over
(projected area × ρv²/2), which other books call the drag coefficient: it is not a pipe's f.
Velocities are positive downwards, so a body lighter than the fluid has a negative one.

Units: diameter in m; densities in kg/m³; viscosity in Pa·s; velocity in m/s. `acceleration`, in
m/s², is gravity unless you give a centrifuge's ω²r.
"""

import warnings
from functools import cache

import numpy as np

from tp_core.physics.constants import GRAVITY
from tp_core.physics.inputs import Numbers, RangeWarning, plain, positive

_CREEPING = 0.01  # below this Re the drag curve is Stokes' law
_LAST_MEASURED = 1e6


def friction_factor(reynolds: Numbers) -> Numbers:
    """A sphere's f at Re = ρ|v|D/μ: 24/Re at first, near 0.44 later, then the drag crisis.

    The curve is `fluids.drag_sphere`, after Barati, Neyshabouri and Ahmadi (2014). It ends at
    Re 1e6: beyond that f keeps its last value, with a RangeWarning.
    It has no unit. For a smooth sphere, far from walls.

    >>> round(friction_factor(200), 3)
    0.768
    """
    from fluids.drag import drag_sphere

    reynolds = positive("reynolds", reynolds)
    _warn_beyond_the_curve(reynolds)
    return plain(np.vectorize(drag_sphere, otypes=[float])(np.minimum(reynolds, _LAST_MEASURED)))


def stokes_velocity(
    *,
    diameter: Numbers,
    particle_density: Numbers,
    density: Numbers,
    viscosity: Numbers,
    acceleration: Numbers = GRAVITY,
) -> Numbers:
    """v_t = g D² (ρ_p − ρ) / (18μ): equation 3.9.2-3 with f = 24/Re.

    It is within about 1 % below Re 0.1 and 10 % at Re 1. It does not check Re, so that it can be
    drawn beside `terminal_velocity`, which holds for large spheres too.
    In m/s, positive downwards.

    >>> v = stokes_velocity(diameter=20e-6, particle_density=2500, density=998, viscosity=1e-3)
    >>> print(f"{v:.2e}")
    3.27e-04
    """
    excess = positive("particle_density", particle_density) - positive("density", density)
    pull = excess * positive("acceleration", acceleration)
    return plain(
        pull * positive("diameter", diameter) ** 2 / (18 * positive("viscosity", viscosity))
    )


def terminal_velocity(
    *,
    diameter: Numbers,
    particle_density: Numbers,
    density: Numbers,
    viscosity: Numbers,
    acceleration: Numbers = GRAVITY,
) -> Numbers:
    """The v_t at which f = (4/3) gD |ρ_p − ρ| / (ρ v_t²), equation 3.9.2-3, meets the drag curve.

    In the drag crisis, near Re 2e5 to 5e5, three speeds can balance the forces. This returns the
    slowest, which a sphere released from rest reaches, with a RangeWarning. It warns beyond
    Re 1e6 too. The curve is good to a few per cent; very light spheres zigzag and rise more slowly.
    In m/s, positive downwards, for a smooth sphere far from walls.

    >>> v = terminal_velocity(diameter=5e-4, particle_density=2500, density=998, viscosity=1e-3)
    >>> round(v, 2)
    0.07
    """
    stokes = stokes_velocity(
        diameter=diameter,
        particle_density=particle_density,
        density=density,
        viscosity=viscosity,
        acceleration=acceleration,
    )
    unit_speed = np.divide(viscosity, np.multiply(density, diameter))  # the speed at which Re = 1
    stokes_reynolds = np.abs(stokes) / unit_speed
    # f Re² does not contain the unknown speed, and equals 24 times the Re that Stokes predicts.
    reynolds = _reynolds_at_drag(24 * np.maximum(stokes_reynolds, _CREEPING))
    velocity = np.sign(stokes) * reynolds * unit_speed
    return plain(np.where(stokes_reynolds <= _CREEPING, stokes, velocity))


def _reynolds_at_drag(drag: Numbers) -> Numbers:
    """The lowest Re at which f Re² reaches `drag`."""
    log_re, log_drag, highest_so_far, lowest_from_here = _drag_table()
    target = np.log(drag)
    # Searching the running maximum finds the first crossing, whatever dips or jumps follow it.
    above = np.clip(np.searchsorted(highest_so_far, target), 1, log_re.size - 1)
    below = above - 1
    slope = (log_re[above] - log_re[below]) / (log_drag[above] - log_drag[below])
    slope = np.where(target > log_drag[-1], 0.5, slope)  # f is constant beyond the table
    reynolds = np.exp(log_re[above] + slope * (target - log_drag[above]))
    if np.any((lowest_from_here[above] < target) & (target <= log_drag[-1])):
        message = "In the drag crisis several speeds balance the forces. This is the slowest."
        warnings.warn(message, RangeWarning, stacklevel=3)
    _warn_beyond_the_curve(reynolds, stacklevel=4)
    return reynolds


@cache
def _drag_table() -> tuple[np.ndarray, ...]:
    """ln Re and ln(f Re²), spaced closely enough to interpolate to about one part in 1e5."""
    reynolds = np.geomspace(_CREEPING, _LAST_MEASURED, 8001)
    log_drag = np.log(friction_factor(reynolds) * reynolds**2)
    lowest_from_here = np.minimum.accumulate(log_drag[::-1])[::-1]
    return np.log(reynolds), log_drag, np.maximum.accumulate(log_drag), lowest_from_here


def _warn_beyond_the_curve(reynolds: Numbers, stacklevel: int = 3) -> None:
    if np.any(reynolds > _LAST_MEASURED):
        message = "The sphere's drag curve ends at Re 1e6, so f is held at its last value."
        warnings.warn(message, RangeWarning, stacklevel=stacklevel)
