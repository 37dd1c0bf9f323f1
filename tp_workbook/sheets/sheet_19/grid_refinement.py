"""19.8: How fine a grid?"""

import math

from tp_core.physics.axial_flow import AxialFlow, StressFree, Wall
from tp_workbook.marking import Ask, Bound, Decide, Derived, Given, Mistake, Number, Step, Vary


def film_error(g: Given, intervals: float) -> float:
    film = AxialFlow(
        inner=StressFree(radius=g.kappa),
        outer=Wall(radius=1),
        length=1,
        pressure_drop=1,
        viscosity=1,
    )
    return film.grid_error(intervals=round(intervals), edge_order=1)


PROBLEM = Number(
    id="19.8",
    title="How fine a grid?",
    difficulty=2,
    givens=[
        Vary("kappa", "Radius ratio κ", "", 0.6, 0.9, 0.01, hidden=True),
        Vary("coarse_intervals", "Intervals in the coarse grid", "", 10, 20, 1, whole=True),
        Derived(
            "coarse_error",
            "Error on the coarse grid",
            "%",
            lambda g: film_error(g, g.coarse_intervals),
        ),
        Derived(
            "fine_intervals", "Intervals in the fine grid", "", lambda g: 3 * g.coarse_intervals
        ),
        Derived(
            "fine_error", "Error on the fine grid", "%", lambda g: film_error(g, g.fine_intervals)
        ),
        Vary("target_error", "Error wanted", "%", 0.02, 0.09, 0.005),
    ],
    unit="",
    tolerance=0.1,  # an estimate: the measured order may be used rounded or as it comes
    steps=[
        Step("finer", "ratio of the grids", "", lambda g: g.fine_intervals / g.coarse_intervals),
        Step("better", "ratio of the errors", "", lambda g: g.coarse_error / g.fine_error),
        Step(
            "order",
            "order",
            "",
            lambda g: round(math.log(g.better, g.finer)),
            "To what power must the ratio of the grids be raised to give that of the errors?",
        ),
        Step("wanted", "fall in error needed", "", lambda g: g.fine_error / g.target_error),
        Step("factor", "factor of refinement", "", lambda g: g.wanted ** (1 / g.order)),
    ],
    solve=lambda g: g.fine_intervals * g.factor,
    ask="Which grid does your factor of refinement start from?",
    bounds=[
        Bound(
            "A smaller error needs more intervals than the fine grid has.",
            low=lambda g: g.fine_intervals,
        )
    ],
    mistakes=[
        Mistake(
            "second order assumed",
            "You have taken the solver to be of second order. Do the two errors agree with that?",
            lambda g: 2,
            "order",
        ),
        Mistake(
            "error ratio for order",
            "You have taken the ratio of the errors as the order. How is the order defined?",
            lambda g: g.better,
            "order",
        ),
        Mistake(
            "grids taken as doubled",
            "You have found the order as if N had doubled between the runs. Did it?",
            lambda g: math.log2(g.better),
            "order",
        ),
        Mistake(
            "logarithms mixed",
            "Look at how you found the order. Are its two logarithms to the same base?",
            lambda g: math.log10(g.better) / math.log(g.finer),
            "order",
        ),
    ],
    symbols={
        "N₁": "coarse_intervals",
        "N₂": "fine_intervals",
        "e₁": "coarse_error",
        "e₂": "fine_error",
        "e_wanted": "target_error",
    },
    route=[
        Ask("finer", "r", "N₂ / N₁", note="Put the fine grid above the line."),
        Ask("better", "b", "e₁ / e₂", note="Put the coarse grid's error above the line."),
        Decide(
            "The error goes as N to the power −q, so b is r to the power q. Which whole number "
            "is q nearest to?",
            dict.fromkeys("123", "Raise your r to that power. Is the result near your b?"),
            lambda g: str(g.order),
        ),
        Ask("wanted", "w", "e₂ / e_wanted"),
        Ask("answer", "N", "N₂ × w", note="At this order, the error falls as fast as N grows."),
    ],
    hints=[
        "Suppose that the error is a constant times N to the power −q.",
        "Divide one grid's equation by the other's, and take logarithms.",
        "Once you have n, write the same ratio between the fine grid and the one you need.",
    ],
    takeaway="Suspect the free surface: one crude boundary equation lowers a solver's order.",
)
