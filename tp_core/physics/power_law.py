"""A liquid whose viscosity is a power of the shear rate, in laminar pipe flow.

The stress is μ₁ γ̇ⁿ, with the shear rate γ̇ in 1/s. The `consistency` μ₁, in Pa·sⁿ, is the viscosity
at 1/s, and n is the flow `index`: 1 for a Newtonian liquid, and below 1 for one that thins. The
law is a fit over a range of shear rates: for n < 1 its viscosity grows without limit towards rest.

The profile follows from the linear stress of equation 3.4.2-23, which holds for any liquid.
"""

import numpy as np

from tp_core.physics.inputs import Numbers, between, finite, plain, positive


def viscosity(*, shear_rate: Numbers, consistency: Numbers, index: Numbers) -> Numbers:
    """μ = μ₁ γ̇ⁿ⁻¹, in Pa·s.

    >>> viscosity(shear_rate=100, consistency=2, index=0.5)
    0.2
    """
    thinning = positive("shear_rate", shear_rate) ** (positive("index", index) - 1)
    return plain(positive("consistency", consistency) * thinning)


def fit(*, shear_rate: Numbers, viscosity: Numbers) -> tuple[float, float]:
    """The consistency and the index of the best straight line through ln μ against ln γ̇.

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

    >>> max_to_mean(1)
    2.0
    """
    index = positive("index", index)
    return plain((3 * index + 1) / (index + 1))


def profile(*, position: Numbers, index: Numbers) -> Numbers:
    """v_z / v_avg = (v_max / v_avg) [1 − |r/R|^(1 + 1/n)], at a `position` r/R from −1 to 1.

    >>> profile(position=0.5, index=1)
    1.5
    """
    distance = np.abs(between("position", position, -1, 1))
    return plain(max_to_mean(index) * (1 - distance ** (1 + 1 / positive("index", index))))


def mean_velocity(
    *,
    radius: Numbers,
    length: Numbers,
    pressure_drop: Numbers,
    consistency: Numbers,
    index: Numbers,
) -> Numbers:
    """v_avg = R n/(3n + 1) (τ_w/μ₁)^(1/n), in m/s, with τ_w = drop × R/(2L).

    >>> round(mean_velocity(radius=1e-3, length=1, pressure_drop=100, consistency=1e-3, index=1), 6)
    0.0125
    """
    radius, index = positive("radius", radius), positive("index", index)
    stress = finite("pressure_drop", pressure_drop) * radius / (2 * positive("length", length))
    wall_rate = (np.abs(stress) / positive("consistency", consistency)) ** (1 / index)
    return plain(np.sign(stress) * radius * index / (3 * index + 1) * wall_rate)
