"""A liquid whose viscosity is a power of the shear rate, in laminar pipe flow.

The stress is μ₁ γ̇ⁿ, with the shear rate γ̇ in 1/s. The `consistency` μ₁, in Pa·sⁿ, is the viscosity
at 1/s, and n is the flow `index`: 1 for a Newtonian liquid, and below 1 for one that thins. The
law is a fit over a range of shear rates: for n < 1 its viscosity grows without limit towards rest.

The profile follows from the linear stress of equation 3.4.2-23, which holds for any liquid.
"""

import warnings

import numpy as np

from tp_core.physics.constants import LAMINAR_LIMIT
from tp_core.physics.inputs import Numbers, RangeWarning, between, finite, plain, positive


def viscosity(*, shear_rate: Numbers, consistency: Numbers, index: Numbers) -> Numbers:
    """μ = μ₁ γ̇ⁿ⁻¹, in Pa·s.

    Use it only over the shear rates that it was fitted to.

    >>> viscosity(shear_rate=100, consistency=2, index=0.5)
    0.2
    """
    thinning = positive("shear_rate", shear_rate) ** (positive("index", index) - 1)
    return plain(positive("consistency", consistency) * thinning)


def fit(*, shear_rate: Numbers, viscosity: Numbers) -> tuple[float, float]:
    """The consistency and the index of the best straight line through ln μ against ln γ̇.

    The consistency is in Pa·sⁿ, from rates in 1/s and viscosities in Pa·s.

    >>> np.round(fit(shear_rate=[1, 100], viscosity=[2, 0.2]), 6).tolist()
    [2.0, 0.5]
    """
    rates, viscosities = positive("shear_rate", shear_rate), positive("viscosity", viscosity)
    if rates.ndim != 1 or rates.shape != viscosities.shape or len(set(rates)) < 2:
        raise ValueError("shear_rate must list two or more different rates, one for each viscosity")
    slope, intercept = np.polyfit(np.log(rates), np.log(viscosities), 1)
    return float(np.exp(intercept)), float(slope + 1)


def max_to_mean(index: Numbers) -> Numbers:
    """v_max / v_avg = (3n + 1)/(n + 1).

    It has no unit. Laminar flow only.

    >>> max_to_mean(1)
    2.0
    """
    index = positive("index", index)
    return plain((3 * index + 1) / (index + 1))


def profile(*, position: Numbers, index: Numbers) -> Numbers:
    """v_z / v_avg = (v_max / v_avg) [1 − |r/R|^(1 + 1/n)], at a `position` r/R from −1 to 1.

    It has no unit. Laminar flow only.

    >>> profile(position=0.5, index=1)
    1.5
    """
    distance = np.abs(between("position", position, -1, 1))
    return plain(max_to_mean(index) * (1 - distance ** (1 + 1 / positive("index", index))))


def reynolds(
    *, velocity: Numbers, diameter: Numbers, density: Numbers, consistency: Numbers, index: Numbers
) -> Numbers:
    """Re = 8ρv²/τ_w, with the laminar τ_w = μ₁ [(8v/D)(3n + 1)/(4n)]ⁿ. It has no unit.

    It is defined so that laminar flow has f = 16/Re, and it is ρvD/μ for n = 1. `velocity` is the
    mean, in m/s. Take the flow as laminar only below 2100.

    >>> round(reynolds(velocity=1, diameter=0.05, density=1000, consistency=1e-3, index=1))
    50000
    """
    index, speed = positive("index", index), np.abs(finite("velocity", velocity))
    rate_over_speed = (6 * index + 2) / (index * positive("diameter", diameter))
    resistance = positive("consistency", consistency) * rate_over_speed**index
    return plain(8 * positive("density", density) * speed ** (2 - index) / resistance)


def mean_velocity(
    *,
    radius: Numbers,
    length: Numbers,
    pressure_drop: Numbers,
    consistency: Numbers,
    index: Numbers,
    density: Numbers | None = None,
) -> Numbers:
    """v_avg = R n/(3n + 1) (τ_w/μ₁)^(1/n), in m/s, with τ_w = drop × R/(2L).

    Laminar flow only. Give the `density`, and a result above Re 2100 gives a RangeWarning.

    >>> round(mean_velocity(radius=1e-3, length=1, pressure_drop=100, consistency=1e-3, index=1), 6)
    0.0125
    """
    radius, index = positive("radius", radius), positive("index", index)
    stress = finite("pressure_drop", pressure_drop) * radius / (2 * positive("length", length))
    wall_rate = (np.abs(stress) / positive("consistency", consistency)) ** (1 / index)
    mean = np.sign(stress) * radius * index / (3 * index + 1) * wall_rate
    if density is not None:
        liquid = {"density": density, "consistency": consistency, "index": index}
        if (top := np.max(reynolds(velocity=mean, diameter=2 * radius, **liquid))) > LAMINAR_LIMIT:
            message = f"Re would be {top:.3g}, so the flow is not laminar, and is slower than this"
            warnings.warn(message, RangeWarning, stacklevel=2)
    return plain(mean)
