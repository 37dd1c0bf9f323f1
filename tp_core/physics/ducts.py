"""Ducts that are not round (lecture 38).

A duct is treated as a pipe whose diameter is 4 r_H, in Re, in k/D and in the friction loss. That
serves well in turbulent flow. In laminar flow f·Re is 16 only for a circle, and the exact values
for two other shapes are here. Both use the Fanning factor and Re = ρ v_avg (4 r_H) / μ.
"""

import numpy as np

from tp_core.physics.inputs import Numbers, between, non_negative, plain, positive

_ODD = np.arange(1, 400, 2, dtype=float)  # the terms fall as 1/n⁵, so the rest add under 1e-11


def hydraulic_radius(*, area: Numbers, wetted_perimeter: Numbers) -> Numbers:
    """r_H = cross-sectional area / wetted perimeter, equation 3.9.1-9: in m, from m² and m.

    For a full round pipe it is D/4, which is half the radius.

    >>> hydraulic_radius(area=2 * 2, wetted_perimeter=4 * 2)
    0.5
    """
    return plain(positive("area", area) / positive("wetted_perimeter", wetted_perimeter))


def rectangle_f_re(*, aspect_ratio: Numbers) -> Numbers:
    """f·Re for laminar flow in a rectangle whose sides are in the ratio α, either way up.

    From the Fourier series for the velocity, with α ≤ 1 and the sum over odd n:
    f·Re = 24 / {(1 + α)² [1 − (192α/π⁵) Σ tanh(nπ/2α)/n⁵]}. α = 0 is a slit between wide plates.
    It has no unit. Fully developed flow only, below Re 2100.

    >>> round(rectangle_f_re(aspect_ratio=1), 3)
    14.227
    """
    ratio = non_negative("aspect_ratio", aspect_ratio)
    with np.errstate(divide="ignore", over="ignore"):  # a slit gives tanh(∞) = 1, as it should
        ratio = np.minimum(ratio, 1 / ratio)
        series = np.sum(np.tanh(np.multiply.outer(np.pi / 2 / ratio, _ODD)) / _ODD**5, axis=-1)
    return plain(24 / ((1 + ratio) ** 2 * (1 - 192 * ratio / np.pi**5 * series)))


def annulus_f_re(*, diameter_ratio: Numbers) -> Numbers:
    """f·Re for laminar flow between concentric tubes, with κ = inner diameter / outer, 0 to 1.

    From the exact velocity profile: f·Re = 16 (1 − κ)² / [1 + κ² + (1 − κ²)/ln κ].
    κ = 0 is an empty pipe, and κ = 1 the limit in which the gap becomes a slit.
    It has no unit. Fully developed flow only, below Re 2100.

    >>> round(annulus_f_re(diameter_ratio=0.5), 3)
    23.813
    """
    ratio = between("diameter_ratio", diameter_ratio, 0, 1)
    with np.errstate(divide="ignore", invalid="ignore"):
        log_ratio = np.log(ratio)
        exact = 16 * (1 - ratio) ** 2 / (1 + ratio**2 + (1 - ratio**2) / log_ratio)
    # In a thin gap the denominator is lost to rounding, so its Taylor series takes over.
    return plain(np.where(ratio > 0.99, 24 * (1 - log_ratio**2 / 60), exact))
