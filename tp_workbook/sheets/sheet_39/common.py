"""What several exercises of sheet 39 share."""

from tp_core.physics import fittings

ASK_CONTRACTION = "Which ratio does a contraction's K take, and which way up?"


def bore(size: float, schedule: int = 80) -> float:
    return fittings.inside_diameter(nominal_size=size, schedule=schedule)
