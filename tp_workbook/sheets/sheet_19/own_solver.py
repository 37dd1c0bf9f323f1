"""19.7: Your own solver."""

import math
from functools import cache

import numpy as np

from tp_core.physics.axial_flow import AxialFlow, Wall
from tp_core.problems import Function, Given, Mistake, Vary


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
    inputs=[
        Vary("intervals", "Number of intervals N", "", 2, 20, 1, whole=True),
        Vary("kappa", "Radius ratio κ", "", 0.1, 0.4, 0.05),
    ],
    label="Scaled flow rate",
    across="intervals",
    unit="",
    tolerance=1e-3,  # the scheme is fixed, so two right solvers differ by round-off alone
    solve=lambda g: grid_flow(g.intervals, g.kappa),
    mistakes=[
        Mistake(
            "exact solution",
            "That is the exact flow rate, whatever the grid. Return what the grid gives, "
            "error and all.",
            lambda g: unit_annulus(g.kappa).flow_rate,
        ),
        Mistake(
            "curvature left out",
            "You have solved a flat slit. A ring's outer face is larger than its inner one, "
            "so the two neighbours need different weights.",
            flat_grid_flow,
        ),
        Mistake(
            "rings not weighted",
            # The matrix is symmetric, so the two slips give the very same sum.
            "A factor rᵢ is missing. It belongs on the right side of the node equation, and "
            "again in the sum, since a ring's area grows with its radius.",
            lambda g: grid_flow(g.intervals, g.kappa, rings=False),
        ),
        Mistake(
            "one node too many",
            "Your grid is one interval too fine. N intervals have N + 1 nodes, of which "
            "N − 1 lie between the walls.",
            lambda g: grid_flow(g.intervals + 1, g.kappa),
        ),
        Mistake(
            "one node too few",
            "Your grid is one interval too coarse. N intervals have N + 1 nodes, counting "
            "the two on the walls.",
            lambda g: grid_flow(g.intervals - 1, g.kappa) if g.intervals > 2 else 0,
        ),
        Mistake(
            "spacing of 1/N",
            "Your last node lies beyond the outer wall. The N intervals share the gap from κ "
            "to 1, so how wide is each?",
            lambda g: grid_flow(g.intervals, g.kappa / (1 + g.kappa)) * (1 + g.kappa) ** 4,
        ),
        Mistake(
            "one h left out",
            "Your result grows with N, so one factor h is missing. Look at its power in the "
            "node equation, and at the width of a ring in the sum.",
            lambda g: grid_flow(g.intervals, g.kappa) * g.intervals / (1 - g.kappa),
        ),
        Mistake(
            "h² left out",
            "Your result grows as the grid is refined. Two differences were taken, each over "
            "a distance h. Where has h² gone?",
            lambda g: grid_flow(g.intervals, g.kappa) * (g.intervals / (1 - g.kappa)) ** 2,
        ),
    ],
    hints=[
        "Make a square matrix of zeros with a row for each node. The first and last rows say "
        "v = 0: a 1 on the diagonal, and 0 on the right side.",
        "Each other row i has three entries, in columns i − 1, i and i + 1: the three "
        "coefficients of the lesson's node equation. Print your matrix for N = 3, and compare.",
    ],
    takeaway="Double N, and the distance left to the exact flow rate falls to about a quarter.",
)
