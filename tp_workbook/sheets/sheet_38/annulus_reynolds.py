"""38.5: Between two tubes."""

import math

from tp_workbook.marking import Expression, Mistake, Step, Vary
from tp_workbook.sheets.questions import ASK_OPEN, ASK_REYNOLDS, ASK_STAND_IN, ASK_VELOCITY, ASK_WET
from tp_workbook.sheets.round_pipe import area

PROBLEM = Expression(
    id="38.5",
    title="Between two tubes",
    difficulty=2,
    inputs=[
        Vary("Q", "Flow rate", "L/s", 0.5, 3, 0.1),
        Vary("D_o", "Bore of the outer tube", "mm", 45, 75, 1),
        Vary("D_i", "Outside diameter of the inner tube", "mm", 20, 38, 1),
        Vary("rho", "Density", "kg/m³", 960, 1200, 10),
        Vary("mu", "Viscosity", "mPa·s", 0.4, 3, 0.1),
    ],
    aliases={"D_0": "D_o"},
    unit="",
    steps=[
        Step("ring", "area of the ring", "m²", lambda g: area(g.D_o) - area(g.D_i), ASK_OPEN),
        Step("perimeter", "wetted perimeter", "m", lambda g: math.pi * (g.D_o + g.D_i), ASK_WET),
        Step("r_h", "hydraulic radius", "m", lambda g: g.ring / g.perimeter, "How is r_H defined?"),
        Step("diameter", "equivalent diameter", "m", lambda g: 4 * g.r_h, ASK_STAND_IN),
        Step("velocity", "mean velocity", "m/s", lambda g: g.Q / g.ring, ASK_VELOCITY),
    ],
    solve=lambda g: g.rho * g.velocity * g.diameter / g.mu,
    ask=ASK_REYNOLDS,
    mistakes=[
        Mistake(
            "inner wall left out",
            "You have counted the outer wall. Does the water wet any other?",
            lambda g: math.pi * g.D_o,
            "perimeter",
        ),
        Mistake(
            "gap for the diameter",
            "Your Re is built on the width of the gap. Which diameter follows from r_H?",
            lambda g: 2 * g.r_h,
            "diameter",
        ),
        Mistake(
            "area of the stand-in pipe",
            "You have divided Q by the area of a circle. Is that the area open to the water?",
            lambda g: g.Q / area(g.diameter),
            "velocity",
        ),
        Mistake(
            "outer bore for the diameter",
            "Your velocity is right. Which diameter stands in for a duct that is not a round pipe?",
            lambda g: g.D_o,
            "diameter",
        ),
        Mistake(
            "inner tube not subtracted",
            "Your velocity is Q over the whole outer circle. Is all of it open to the water?",
            lambda g: g.Q / area(g.D_o),
            "velocity",
        ),
    ],
    hints=[
        "You need two things from the geometry: the mean velocity, and a diameter for Re.",
        "The diameter comes from r_H, the open area over the wetted perimeter. Both tubes are wet.",
        "Write both in terms of the ring's area and its wetted perimeter. What cancels?",
    ],
    takeaway="In any duct, Re at a given flow rate depends on the wetted perimeter alone.",
)
