"""39.1: Reynolds number in a standard pipe."""

from tp_workbook.marking import Ask, Mistake, Number, OneOf, Step, Vary
from tp_workbook.sheets.questions import ASK_REYNOLDS
from tp_workbook.sheets.round_pipe import (
    AREA,
    FIND_AREA,
    FIND_VELOCITY,
    NU,
    RADIUS,
    VELOCITY,
    reynolds,
)
from tp_workbook.sheets.sheet_39.common import bore
from tp_workbook.sheets.slips import AREA_WITHOUT_BRACKETS, DIAMETER_IN_AREA, positive

PROBLEM = Number(
    id="39.1",
    title="Reynolds number in a standard pipe",
    difficulty=1,
    givens=[
        OneOf("nominal_size", "Nominal size, in inches", "", [2, 3, 4]),
        Vary("flow_rate", "Flow rate Q", "L/s", 4, 9, 0.1),
        Vary("density", "Density ρ", "kg/m³", 1020, 1035, 1),
        Vary("viscosity", "Viscosity μ", "mPa·s", 1.2, 1.8, 0.05),
    ],
    unit="",
    steps=[
        Step("diameter", "bore", "mm", lambda g: bore(g.nominal_size), "What does the table say?"),
        RADIUS,
        AREA,
        VELOCITY,
        NU,
    ],
    solve=lambda g: reynolds(g, g.velocity, g.diameter),
    ask=ASK_REYNOLDS,
    bounds=[positive("Reynolds number")],
    mistakes=[
        Mistake(
            "nominal size for bore",
            "You have turned the nominal size into metres. Is it the pipe's true bore?",
            lambda g: 0.0254 * g.nominal_size,
            "diameter",
        ),
        Mistake(
            "wrong schedule",
            "Your bore is that of a pipe with a thinner wall. Which schedule is this one?",
            lambda g: bore(g.nominal_size, 40),
            "diameter",
        ),
        Mistake(
            "radius for diameter", "Which length is a pipe's Re built on?", lambda g: g.answer / 2
        ),
        DIAMETER_IN_AREA,
        AREA_WITHOUT_BRACKETS,
        Mistake(
            "outside diameter",
            "You have the pipe's size across its walls. Which diameter does the liquid fill?",
            lambda g: 0.0254 * {2: 2.375, 3: 3.5, 4: 4.5}[g.nominal_size],
            "diameter",
        ),
    ],
    route=[
        Ask(
            "diameter",
            "D",
            note="In schedule 80, the sizes 2, 3 and 4 have bores of 1.939, 2.900 and 3.826 "
            "inches. One inch is 25.4 mm.",
        ),
        FIND_AREA,
        FIND_VELOCITY,
        Ask("answer", "Re", "ρ × v × D / μ"),
    ],
    hints=[
        "Find the bore first: the lesson's first step shows how to look it up.",
        "The mean velocity is Q over the area of the bore. Then Re = ρvD/μ.",
    ],
    takeaway="Like most lines in a plant, it is far into turbulent flow.",
)
