"""19.1: Syrup in a line."""

from tp_workbook.marking import Ask, Mistake, Number, Step, Vary
from tp_workbook.sheets.questions import ASK_F, ASK_PRESSURE, ASK_WALL
from tp_workbook.sheets.round_pipe import (
    AREA,
    FIND_AREA,
    FIND_REYNOLDS,
    FIND_VELOCITY,
    FIND_WALL_LOSS,
    HEAD,
    IS_IT_LAMINAR,
    REYNOLDS,
    VELOCITY,
)
from tp_workbook.sheets.slips import (
    AREA_WITHOUT_BRACKETS,
    DIAMETER_IN_AREA,
    RADIUS_IN_REYNOLDS,
    darcy_for_fanning,
    fanning_for_darcy,
    half_left_out,
    no_brackets,
    not_squared,
    positive,
)

PROBLEM = Number(
    id="19.1",
    title="Syrup in a line",
    difficulty=1,
    givens=[
        Vary("flow_rate", "Flow rate Q", "L/min", 20, 40, 1),
        Vary("diameter", "Inside diameter D", "mm", 35, 50, 1),
        Vary("length", "Length L", "m", 12, 30, 1),
        Vary("density", "Density ρ", "kg/m³", 1310, 1340, 5),
        Vary("viscosity", "Viscosity μ", "Pa·s", 0.15, 0.40, 0.01),
    ],
    unit="kPa",
    steps=[
        AREA,
        VELOCITY,
        REYNOLDS,
        Step("f", "Fanning factor", "", lambda g: 16 / g.reynolds, ASK_F),
        HEAD,
        Step("wall_k", "wall's K", "", lambda g: 4 * g.f * g.length / g.diameter, ASK_WALL),
        Step("loss", "friction loss", "J/kg", lambda g: g.wall_k * g.head, ASK_WALL),
    ],
    solve=lambda g: g.density * g.loss,
    ask=ASK_PRESSURE,
    bounds=[positive("pressure drop")],
    mistakes=[
        darcy_for_fanning(),
        fanning_for_darcy("wall_k"),
        DIAMETER_IN_AREA,
        AREA_WITHOUT_BRACKETS,
        RADIUS_IN_REYNOLDS,
        half_left_out("head"),
        not_squared("velocity", "velocity", "head"),
        Mistake(
            "turbulent formula",
            "You have used Blasius's formula for f. Is this flow turbulent?",
            lambda g: 0.0791 / g.reynolds**0.25,
            "f",
        ),
        Mistake(
            "D left out",
            "Try the units of your formula. What is the length divided by?",
            lambda g: g.wall_k * g.diameter,
            "wall_k",
        ),
        no_brackets("diameter", step="wall_k"),
        Mistake(
            "sign of ΔP",
            "That is lecture 29's ΔP, outlet minus inlet. Which way round is it on this sheet?",
            lambda g: -g.answer,
        ),
    ],
    route=[
        FIND_AREA,
        FIND_VELOCITY,
        FIND_REYNOLDS,
        IS_IT_LAMINAR,
        Ask("f", "f", "16 / Re"),
        FIND_WALL_LOSS,
        Ask("answer", "ΔP_f", "ρ × FL"),
    ],
    hints=[
        "Find the mean velocity from Q and the area.",
        "Work out Re. Is the flow laminar?",
        "Re gives the Fanning factor, and step 7 of the lesson turns that into a drop.",
    ],
    takeaway="The density went into Re and came out again: a laminar drop does not need it.",
)
