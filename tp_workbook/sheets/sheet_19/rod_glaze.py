"""19.3: Glaze on a rod."""

import math

from tp_workbook.marking import Expression, Given, Mistake, Step, Vary


def parabola(g: Given, r: float) -> float:
    return g.rho * g.g * r**2 / (4 * g.mu)


PROBLEM = Expression(
    id="19.3",
    title="Glaze on a rod",
    difficulty=3,
    inputs=[
        Vary("a", "Radius of the rod a", "mm", 2, 4, 0.1),
        Vary("R", "Radius of the free surface R", "mm", 4.5, 6, 0.1),
        Vary("rho", "Density ρ", "kg/m³", 1250, 1400, 10),
        Vary("g", "Acceleration of gravity g", "m/s²", 9.78, 9.83, 0.01),
        Vary("mu", "Viscosity μ", "Pa·s", 1, 5, 0.1),
    ],
    unit="m/s",
    steps=[
        Step("c_1", "constant C₁", "m/s", lambda g: 2 * parabola(g, g.R), "Where is the slope 0?"),
        Step("rod", "term in a²", "m/s", lambda g: parabola(g, g.a), term=True),
        Step("logarithm", "term in ln", "m/s", lambda g: g.c_1 * math.log(g.R / g.a), term=True),
    ],
    solve=lambda g: g.rod + g.logarithm,
    ask="With your constants, is the glaze at rest on the rod, and free of stress at the air?",
    mistakes=[
        Mistake(
            "pipe's conditions",
            "That holds the glaze still at r = R, as a pipe would. Where is the solid here?",
            lambda g: parabola(g, g.R),
        ),
        Mistake(
            "C₁ set to zero",
            "You have set C₁ to zero, as in a pipe. Does this liquid reach the axis?",
            lambda g: 0,
            "c_1",
        ),
        Mistake(
            "no stress at the rod",
            "You have made the slope zero at r = a. Which drags on the glaze, the rod or the air?",
            lambda g: 2 * parabola(g, g.a),
            "c_1",
        ),
    ],
    hints=[
        "There is one condition at the rod and one at the air. Which is about the velocity, and "
        "which about its slope?",
        "Still air exerts no stress. What does that say about dv_z/dr at the surface?",
        "Differentiating removes C₂, so the condition on the slope gives C₁ alone.",
        "Put C₁ into the other condition. Take care with the sign of the logarithm.",
    ],
    takeaway="The general solution is the pipe's. Only the two conditions have changed.",
)
