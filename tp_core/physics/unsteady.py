"""Laminar pipe flow that changes with time: start-up from rest, and pulsatile flow (lecture 44).

Both solve ρ ∂v_z/∂t = (−ΔP)/L + (μ/r) ∂(r ∂v_z/∂r)/∂r, which lecture 44 mentions and lesson 04b
derives. They hold for a Newtonian liquid in a long, rigid, round pipe. The results are fractions
of the steady values: multiply by `pipe.max_velocity` or `pipe.flow_rate`, and check that the flow
is laminar with `pipe.reynolds`.

Units as in `pipe`; time in s; frequency in Hz (cycles a second, not rad/s); angles in radians.
"""

from functools import cache, lru_cache

import numpy as np

from tp_core.physics.inputs import Numbers, between, finite, non_negative, plain, positive

_EARLY = 1e-5  # below this νt/R² the series needs too many terms, and a short-time form takes over
_FADED = 36.0  # exp(−36) is below the precision of a float
_SLOW = 5e-3  # below this Womersley number the Bessel form loses digits, and its expansion is used
_MAX_WOMERSLEY = 1e6  # far past any real flow, and well inside the range of SciPy's functions


def viscous_time(*, radius: Numbers, density: Numbers, viscosity: Numbers) -> Numbers:
    """R²/ν = ρR²/μ, the time that the drag of the wall takes to spread to the axis.

    In s. For laminar flow in a long, rigid pipe.

    >>> round(viscous_time(radius=2e-3, density=1000, viscosity=1e-3), 6)
    4.0
    """
    inertia = positive("density", density) * positive("radius", radius) ** 2
    return plain(inertia / positive("viscosity", viscosity))


def startup_profile(*, position: Numbers, scaled_time: Numbers) -> Numbers:
    """v_z / v_max after a steady drop is switched on, at `position` ξ = r/R and T = νt/R².

    v_z / v_max = (1 − ξ²) − 8 Σ J₀(λξ) exp(−λ²T) / (λ³ J₁(λ)), summed over the zeros λ of J₀.
    v_max is the final, steady value. Good to one part in a million for every T ≥ 0.
    It has no unit. For laminar flow in a long, rigid pipe.

    >>> round(startup_profile(position=0, scaled_time=0.2), 5)
    0.6518
    """
    from scipy.special import erfc, j0, j1

    position = np.abs(between("position", position, -1, 1))
    time = non_negative("scaled_time", scaled_time)
    zeros, decay = _decaying_modes(time)
    shapes = 8 * j0(position[..., None] * zeros) / (zeros**3 * j1(zeros))
    series = 1 - position**2 - np.einsum("...n,...n->...", shapes, decay)

    # At first the liquid moves as a plug, 4T, held back only in a layer √(νt) thick at the wall.
    depth = np.minimum((1 - position) / (2 * np.sqrt(np.maximum(time, 1e-300))), 30)
    held = (1 + 2 * depth**2) * erfc(depth) - 2 * depth * np.exp(-(depth**2)) / np.sqrt(np.pi)
    early = 4 * time * (1 - held / np.sqrt(np.maximum(position, 0.5)))
    return plain(np.where(time < _EARLY, early, series) * (position < 1))


def startup_flow(scaled_time: Numbers) -> Numbers:
    """Q over its final value at T = νt/R²: 1 − 32 Σ exp(−λ²T) / λ⁴, over the zeros λ of J₀.

    It has no unit. For laminar flow in a long, rigid pipe.

    >>> round(startup_flow(0.2), 4)
    0.699
    """
    time = non_negative("scaled_time", scaled_time)
    zeros, decay = _decaying_modes(time)
    series = 1 - 32 * np.sum(decay / zeros**4, axis=-1)
    short = np.minimum(time, _EARLY)
    early = 8 * short * (1 - 8 / 3 * np.sqrt(short / np.pi) + short / 2)
    return plain(np.where(time < _EARLY, early, series))


def womersley(
    *, radius: Numbers, frequency: Numbers, density: Numbers, viscosity: Numbers
) -> Numbers:
    """α = R √(ωρ/μ) with ω = 2π × frequency. Its square compares inertia with viscous drag.

    It has no unit, and the frequency is in Hz.

    >>> round(womersley(radius=0.012, frequency=1.2, density=1060, viscosity=3.5e-3), 1)
    18.1
    """
    omega = 2 * np.pi * non_negative("frequency", frequency)
    return plain(np.sqrt(omega * viscous_time(radius=radius, density=density, viscosity=viscosity)))


def pulsatile_profile(*, position: Numbers, phase: Numbers, womersley: Numbers) -> Numbers:
    """v_z / v_max under a drop that varies as cos ωt, at `position` ξ = r/R and `phase` ωt.

    Womersley's solution: the real part of (4/β²) [1 − I₀(βξ)/I₀(β)] exp(iωt), with β = α√i.
    v_max is what the peak drop would give if it were held steady. A steady part of the drop adds
    its own parabola. It holds once the start-up has died away, for α from 0 to a million.
    It has no unit, and the phase is in radians. For laminar flow in a long, rigid pipe.

    >>> round(pulsatile_profile(position=0.5, phase=0, womersley=0), 6)
    0.75
    """
    from scipy.special import ive

    position = np.abs(between("position", position, -1, 1))
    alpha, beta = _alpha_and_beta(womersley)
    # ive is I₀ without its factor exp(Re β), which would overflow at large α.
    ratio = ive(0, beta * position) / ive(0, beta) * np.exp(beta.real * (position - 1))
    slow = (1 - position**2) * (1 - 1j * alpha**2 * (3 - position**2) / 16)
    shape = np.where(alpha < _SLOW, slow, 4 * (1 - ratio) / beta**2) * (position < 1)
    return plain(np.real(shape * np.exp(1j * finite("phase", phase))))


def amplitude_ratio(womersley: Numbers) -> Numbers:
    """The amplitude of Q over the Hagen–Poiseuille flow for the same peak drop.

    It is |8 I₂(β) / (β² I₀(β))| with β = α√i: 1 at α = 0, and close to 8/α² at large α.
    It has no unit. For laminar flow in a long, rigid pipe.

    >>> round(amplitude_ratio(3), 5)
    0.54835
    """
    return plain(np.abs(_flow_response(womersley)))


def phase_lag(womersley: Numbers) -> Numbers:
    """How far Q runs behind the drop, in radians: 0 at α = 0, and close to π/2 at large α.

    For laminar flow in a long, rigid pipe.

    >>> print(f"{np.degrees(phase_lag(3)):.2f}°")
    54.30°
    """
    return plain(np.abs(np.angle(_flow_response(womersley))))


def _flow_response(womersley: Numbers) -> Numbers:
    # A curve against time asks for the same α at each of its points.
    return (_last_responses if isinstance(womersley, float) else _response)(womersley)


@lru_cache(maxsize=8)
def _last_responses(womersley: float) -> Numbers:
    return _response(womersley)


def _response(womersley: Numbers) -> Numbers:
    from scipy.special import ive

    alpha, beta = _alpha_and_beta(womersley)
    exact = 8 * ive(2, beta) / (beta**2 * ive(0, beta))
    return np.where(alpha < _SLOW, 1 - 1j * alpha**2 / 6, exact)


def _alpha_and_beta(womersley: Numbers) -> tuple[Numbers, Numbers]:
    alpha = between("womersley", womersley, 0, _MAX_WOMERSLEY)
    return alpha, np.maximum(alpha, _SLOW) * np.sqrt(1j)


def _decaying_modes(time: Numbers) -> tuple[Numbers, Numbers]:
    """The zeros λ whose terms have not yet faded, and exp(−λ²T) for each along a last axis."""
    earliest = np.min(time, where=time >= _EARLY, initial=1.0)
    zeros = _bessel_zeros()
    zeros = zeros[zeros**2 * earliest < _FADED]
    return zeros, np.exp(-time[..., None] * zeros**2)


@cache
def _bessel_zeros() -> Numbers:
    from scipy.special import jn_zeros

    return jn_zeros(0, int(np.sqrt(_FADED / _EARLY) / np.pi) + 1)  # they lie about π apart
