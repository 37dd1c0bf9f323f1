"""19.8: How fine a grid?"""

from tp_core.physics.axial_flow import AxialFlow, StressFree, Wall
from tp_core.problems import Derived, Given, Mistake, Number, Vary


def film_error(g: Given, intervals: float) -> float:
    film = AxialFlow(
        inner=StressFree(radius=g.kappa),
        outer=Wall(radius=1),
        length=1,
        pressure_drop=1,
        viscosity=1,
    )
    return film.grid_error(intervals=round(intervals), edge_order=1)


def intervals_needed(g: Given, order: int) -> float:
    return g.fine_intervals * (g.fine_error / g.target_error) ** (1 / order)


PROBLEM = Number(
    id="19.8",
    title="How fine a grid?",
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
            "fine_error",
            "Error on the fine grid",
            "%",
            lambda g: film_error(g, g.fine_intervals),
        ),
        Vary("target_error", "Error wanted", "%", 0.02, 0.09, 0.005),
    ],
    unit="",
    tolerance=0.1,  # an estimate: the measured order may be used rounded or as it comes
    solve=lambda g: intervals_needed(g, 1),
    mistakes=[
        Mistake(
            "order only",
            "That is the order. Now use it to find the number of intervals.",
            lambda g: 1,
        ),
        Mistake(
            "second order assumed",
            "That is the answer for a second-order solver. Do the two errors bear that out? "
            "Note that the grid was not refined by a factor of 2.",
            lambda g: intervals_needed(g, 2),
        ),
        Mistake(
            "error ratio for order",
            "You have taken the ratio of the errors as the order. The order is the power to "
            "which the ratio of the grids must be raised to give it.",
            lambda g: intervals_needed(g, 3),
        ),
        Mistake(
            "refinement factor only",
            "That is how many times finer the grid must be. How many intervals is that?",
            lambda g: g.fine_error / g.target_error,
        ),
    ],
    hints=[
        "Suppose that the error is a constant times N to the power −n. Divide one grid's "
        "equation by the other's, and take logarithms.",
        "Once you have n, write the same ratio between the fine grid and the one you need.",
    ],
    takeaway="Suspect the free surface: one crude row is enough to cost a solver its order.",
)
