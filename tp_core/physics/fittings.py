"""The parts of a pipeline: loss coefficients of fittings, and standard pipe sizes (lecture 39).

A fitting loses FL = K v²/2. The K values are the lecture's, for turbulent flow through standard
fittings with valves wide open. They are typical figures: a real fitting may differ by a lot.
"""

from collections.abc import Collection, Sequence

import numpy as np

from tp_core.physics.inputs import Numbers, between, non_negative, plain

FITTINGS = {
    "bend_180": 2.2,
    "elbow_90": 0.9,
    "elbow_45": 0.4,
    "tee": 1.8,
    "globe_valve": 15.0,
    "gate_valve": 0.2,
}


def loss_coefficient(fittings: Sequence[str | float]) -> float:
    """ΣK of a list of fittings, each a name from FITTINGS or a K of your own.

    It has no unit. The named values are for turbulent flow.

    >>> loss_coefficient(["gate_valve", "elbow_90", 0.9])
    2.0
    """
    if isinstance(fittings, str | dict | set) or not isinstance(fittings, Collection):
        raise ValueError(f'fittings must be a list, such as ["tee", 0.4], not {fittings!r}')
    total = 0.0
    for fitting in fittings:
        if isinstance(fitting, str) and fitting not in FITTINGS:
            raise ValueError(
                f"fittings has an unknown name, {fitting!r}: "
                f"give a K value or one of {', '.join(FITTINGS)}"
            )
        k = FITTINGS[fitting] if isinstance(fitting, str) else non_negative("fittings", fitting)
        if getattr(k, "ndim", 0):
            raise ValueError(f"fittings must be a flat list, but it holds {fitting!r}")
        total += float(k)
    return total


def contraction(*, area_ratio: Numbers) -> Numbers:
    """K = 0.4(1 − A_b/A_a) for a sudden contraction, at the velocity in the smaller pipe b.

    It has no unit. For turbulent flow, and an area ratio from 0 to 1.

    >>> contraction(area_ratio=0.5)
    0.2
    """
    return plain(0.4 * (1 - between("area_ratio", area_ratio, 0, 1)))


def expansion(*, area_ratio: Numbers) -> Numbers:
    """K = (1 − A_b/A_a)² for a sudden expansion, at the velocity in the smaller pipe b.

    It has no unit. For turbulent flow, and an area ratio from 0 to 1.

    >>> expansion(area_ratio=0.5)
    0.25
    """
    return plain((1 - between("area_ratio", area_ratio, 0, 1)) ** 2)


def standard_sizes(*, schedule: int | str) -> dict[float, float]:
    """Inside diameter in m for each nominal size in inches, from the tables in `fluids`.

    >>> round(standard_sizes(schedule=80)[8], 4)
    0.1937
    """
    from fluids.piping import schedule_lookup

    name = str(schedule).upper().removesuffix(".0")
    if name not in schedule_lookup:
        raise ValueError(f'schedule must be a standard one (40, 80, "10S", …), not {schedule!r}')
    nominal, inside_mm, *_ = schedule_lookup[name]
    return {size: bore / 1000 for size, bore in zip(nominal, inside_mm, strict=True)}


def inside_diameter(*, nominal_size: Numbers, schedule: int | str) -> Numbers:
    """The bore in m of a standard pipe, whose nominal size is in inches.

    >>> round(inside_diameter(nominal_size=12, schedule=80), 3)
    0.289
    """
    sizes = standard_sizes(schedule=schedule)
    if (
        np.asarray(nominal_size).dtype.kind not in "iuf"
        or not np.isin(nominal_size, [*sizes]).all()
    ):
        made = ", ".join(f"{size:g}" for size in sizes)
        raise ValueError(f"nominal_size must be one of {made} inches, not {nominal_size!r}")
    return plain(np.vectorize(sizes.get, otypes=[float])(nominal_size))
