"""19.7: Your own solver."""

import math
from functools import cache

import numpy as np

from tp_core.physics.axial_flow import AxialFlow, Wall
from tp_workbook.marking import Function, Given, Mistake, Step, Vary
from tp_workbook.sheets.slips import positive

ASK_SPAN = "What distance do the N intervals share?"


@cache
def unit_annulus(kappa: float) -> AxialFlow:
    return AxialFlow(
        inner=Wall(radius=kappa), outer=Wall(radius=1), length=1, pressure_drop=1, viscosity=1
    )


@cache
def grid_flow(intervals: int, kappa: float, rings: bool = True) -> float:
    r, velocity = unit_annulus(kappa).on_grid(intervals=intervals)
    return float(2 * np.pi * np.sum(velocity * (r if rings else 1)) * (r[1] - r[0]))


def flat_grid_flow(g: Given) -> float:
    # Without the radii the nodes lie on a slit's parabola, whose sum is known.
    return math.pi * (1 + g.kappa) * (1 - g.kappa) ** 3 / 12 * (1 - 1 / g.intervals**2)


PROBLEM = Function(
    id="19.7",
    title="Your own solver",
    difficulty=3,
    inputs=[
        Vary("intervals", "Number of intervals N", "", 2, 20, 1, whole=True),
        Vary("kappa", "Radius ratio κ", "", 0.1, 0.4, 0.05),
    ],
    label="Scaled flow rate",
    across="intervals",
    unit="",
    tolerance=1e-3,  # the scheme is fixed, so two right solvers differ by round-off alone
    steps=[Step("h", "spacing h", "", lambda g: (1 - g.kappa) / g.intervals, ASK_SPAN)],
    solve=lambda g: grid_flow(g.intervals, g.kappa),
    ask="Print your matrix for N = 2. Does its middle row match the lesson's node equation?",
    bounds=[positive("flow rate")],
    forbidden=["tp_core.physics.axial_flow"],
    mistakes=[
        Mistake(
            "exact solution",
            "That is the exact flow rate, whatever the grid. What does the grid itself give?",
            lambda g: unit_annulus(g.kappa).flow_rate,
        ),
        Mistake(
            "curvature left out",
            "You have solved a flat slit. Are a ring's inner and outer faces the same size?",
            flat_grid_flow,
        ),
        # The matrix is symmetric, so the two slips give the very same sum.
        Mistake(
            "rings not weighted",
            "A ring's area grows with its radius. Do both the right side of your node equation "
            "and your sum allow for that?",
            lambda g: grid_flow(g.intervals, g.kappa, rings=False),
        ),
        Mistake(
            "one node too many",
            "Count your nodes. How many of them lie between the walls when there are N intervals?",
            lambda g: grid_flow(g.intervals + 1, g.kappa),
        ),
        Mistake(
            "one node too few",
            "Count your intervals. How many nodes do N of them need, with those on the walls?",
            lambda g: grid_flow(g.intervals - 1, g.kappa) if g.intervals > 2 else 0,
        ),
        Mistake(
            "spacing of 1/N",
            "Your last node lies beyond the outer wall. What distance do the N intervals share?",
            lambda g: grid_flow(g.intervals, g.kappa / (1 + g.kappa)) * (1 + g.kappa) ** 4,
        ),
        Mistake(
            "one h left out",
            "Your result grows with N. Where does h stand in the node equation, and in the sum?",
            lambda g: g.answer / g.h,
        ),
    ],
    hints=[
        "N intervals have N + 1 nodes. np.linspace gives their radii.",
        "Make a square matrix of zeros with a row for each node. The first and last rows say v = "
        "0: a 1 on the diagonal, and 0 on the right side.",
        "Each other row i has three entries, in columns i − 1, i and i + 1: the three "
        "coefficients of the lesson's node equation. Print your matrix for N = 3, and compare.",
        "After solving, add up 2πrvh over the nodes.",
    ],
    takeaway="Double N, and the distance left to the exact flow rate falls to about a quarter.",
)
