"""38.1: The scrub on the wall."""

import math

from tp_workbook.marking import Ask, Number, Step, Vary
from tp_workbook.sheets.questions import ASK_FORCES
from tp_workbook.sheets.round_pipe import AREA, FIND_AREA, RADIUS
from tp_workbook.sheets.slips import DIAMETER_IN_AREA, no_brackets, positive

PROBLEM = Number(
    id="38.1",
    title="The scrub on the wall",
    difficulty=1,
    givens=[
        Vary("diameter", "Inside diameter D", "mm", 35, 60, 1),
        Vary("length", "Distance between the gauges L", "m", 12, 24, 1),
        Vary("pressure_drop", "Pressure drop", "kPa", 12, 20, 0.5),
    ],
    unit="Pa",
    steps=[
        RADIUS,
        AREA,
        Step("push", "force of the pressure", "N", lambda g: g.pressure_drop * g.area, ASK_FORCES),
        Step(
            "wall", "area of the wall", "m²", lambda g: math.pi * g.diameter * g.length, ASK_FORCES
        ),
        Step("gradient", "drop for each metre", "Pa/m", lambda g: g.pressure_drop / g.length),
    ],
    solve=lambda g: g.push / g.wall,
    ask=ASK_FORCES,
    bounds=[positive("wall stress")],
    mistakes=[
        DIAMETER_IN_AREA,
        no_brackets("length"),
    ],
    symbols={"−Δp": "pressure_drop"},
    route=[
        FIND_AREA,
        Ask("push", "F", "(−Δp) × A"),
        Ask("wall", "A_w", "π × D × L"),
        Ask("answer", "τ_w", "F / A_w", note="The drag of the wall balances the push."),
    ],
    hints=[
        "The liquid between the gauges does not accelerate. Which two forces on it balance?",
        "Pressure acts on the cross-section, and shear on the wall: see step 3 of the lesson.",
    ],
    takeaway="You needed neither the viscosity nor the regime: a force balance always holds.",
)
