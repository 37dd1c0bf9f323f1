"""The entrance and exit losses of a line between two tanks."""

import math

from tp_core.physics.constants import GRAVITY
from tp_workbook.marking import Ask, Bound, Decide, Fixed, Mistake, Number, Step, Vary
from tp_workbook.sheets.round_pipe import AREA, FIND_AREA
from tp_workbook.sheets.slips import DIAMETER_IN_AREA, darcy_for_fanning, fanning_for_darcy

ENTRANCE, EXIT = 0.4, 1.0
STATEMENT = (
    "Whey drains from one wide, open tank into another, through a short pipe with no fittings. "
    "The pipe leaves the upper tank at a sharp edge, and ends below the surface of the lower one. "
    "The flow is turbulent. What is the flow rate, in **L/s**?"
)
PROBLEM = Number(
    id="39.tanks",
    title="From tank to tank",
    difficulty=2,
    givens=[
        Vary("diameter", "Bore D", "mm", 35, 60, 1),
        Vary("length", "Length L", "m", 2, 5, 0.1),
        Vary("fall", "Difference between the two surfaces", "m", 0.6, 1.8, 0.05),
        Fixed("fanning", "Fanning factor f", "", 0.005),
    ],
    unit="L/s",
    steps=[
        AREA,
        Step("wall", "wall's 4fL/D", "", lambda g: 4 * g.fanning * g.length / g.diameter),
        Step(
            "ends",
            "K of the entrance and the exit together",
            "",
            lambda g: ENTRANCE + EXIT,
            "The liquid contracts into the pipe, and expands out of it. What is each K?",
        ),
        Step(
            "velocity",
            "mean velocity",
            "m/s",
            lambda g: math.sqrt(2 * GRAVITY * g.fall / (g.wall + g.ends)),
            "Between the two surfaces, what pays for the losses?",
        ),
    ],
    solve=lambda g: g.velocity * g.area,
    ask="How are the flow rate, the area and the mean velocity related?",
    bounds=[
        Bound(
            "Even with no friction, this fall could not drive so much.",
            low=0,
            high=lambda g: g.area * math.sqrt(2 * GRAVITY * g.fall),
        )
    ],
    mistakes=[
        Mistake(
            "entrance left out", "Is anything lost as it enters the pipe?", lambda g: EXIT, "ends"
        ),
        Mistake(
            "exit left out",
            "What becomes of the liquid's kinetic energy in the lower tank?",
            lambda g: ENTRANCE,
            "ends",
        ),
        Mistake(
            "both ends left out",
            "That is the wall alone. Where else is energy lost?",
            lambda g: 0,
            "ends",
        ),
        Mistake(
            "exit counted twice",
            "You have both a kinetic term and an exit loss. How fast is the liquid at point 2?",
            lambda g: ENTRANCE + 2 * EXIT,
            "ends",
        ),
        darcy_for_fanning("fanning"),
        fanning_for_darcy("wall"),
        DIAMETER_IN_AREA,
    ],
    symbols={"f": "fanning", "h": "fall"},
    route=[
        Decide(
            "With points 1 and 2 on the two surfaces, what is the change in kinetic energy?",
            {"Zero": "", "The pipe's v²/2": "How fast does the surface of a wide tank move?"},
            "Zero",
        ),
        Ask(
            "ends",
            "ΣK",
            "0.4 + 1",
            note="That is a contraction from a very wide pipe, and an expansion into one.",
        ),
        Ask("velocity", "v", "√(2 × g × h / (4 × f × L / D + ΣK))"),
        FIND_AREA,
        Ask("answer", "Q", "v × A"),
    ],
    hints=(),
    takeaway="In a short line, the two ends lose about as much as the wall does.",
)
