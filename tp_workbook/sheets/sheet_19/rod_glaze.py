"""19.3: Glaze on a rod."""

import math

from tp_core.physics.axial_flow import AxialFlow, StressFree, Wall
from tp_core.problems import Expression, Given, Mistake, Vary


def glaze(g: Given) -> AxialFlow:
    return AxialFlow(
        inner=Wall(radius=g.a),
        outer=StressFree(radius=g.R),
        length=1,
        pressure_drop=g.rho * g.g,
        viscosity=g.mu,
    )


PROBLEM = Expression(
    id="19.3",
    title="Glaze on a rod",
    inputs=[
        Vary("a", "Radius of the rod a", "mm", 2, 4, 0.1),
        Vary("R", "Radius of the free surface R", "mm", 4.5, 6, 0.1),
        Vary("rho", "Density ρ", "kg/m³", 1250, 1400, 10),
        Vary("g", "Acceleration of gravity g", "m/s²", 9.78, 9.83, 0.01),
        Vary("mu", "Viscosity μ", "Pa·s", 1, 5, 0.1),
    ],
    unit="m/s",
    solve=lambda g: glaze(g).c2,
    mistakes=[
        Mistake(
            "pipe's conditions",
            "That holds the glaze still at r = R, as a pipe's wall would. Here R is open to "
            "the air. Where is the solid?",
            lambda g: g.rho * g.g * g.R**2 / (4 * g.mu),
        ),
        Mistake(
            "C₁ set to zero",
            "You have set C₁ to zero. That holds only when the liquid reaches the axis. Which "
            "condition fixes C₁ here?",
            lambda g: g.rho * g.g * g.a**2 / (4 * g.mu),
        ),
        Mistake(
            "sign of the logarithm",
            "Your logarithm has the wrong sign. At the rod it is ln(a/R), which is negative, "
            "and it changes sign as it crosses the equals sign.",
            lambda g: glaze(g).c2 + 2 * glaze(g).c1 * math.log(g.a / g.R),
        ),
        Mistake(
            "no stress at the rod",
            "You have made the slope zero at r = a. The rod drags on the glaze, and the air "
            "does not.",
            lambda g: g.rho * g.g * g.a**2 / (4 * g.mu) * (1 - 2 * math.log(g.a / g.R)),
        ),
        Mistake(
            "C₁ for C₂",
            "That is C₁, and it is right. Now use it in the other boundary condition.",
            lambda g: glaze(g).c1,
        ),
    ],
    hints=[
        "There is one condition at the rod and one at the air. Which is about the velocity, "
        "and which about its slope?",
        "Differentiating removes C₂, so the condition on the slope gives C₁ alone. Put that "
        "into the other condition.",
    ],
    takeaway="The general solution is the pipe's. Only the two conditions have changed.",
)
