"""29.6: A drip line."""

import math

from tp_core.physics.constants import ATMOSPHERE, GRAVITY
from tp_workbook.marking import Ask, Decide, Fixed, Mistake, Number, Step, Vary
from tp_workbook.sheets.round_pipe import FIND_RADIUS, RADIUS
from tp_workbook.sheets.sheet_29.common import (
    ASK_FLOW,
    FLOW_BOUNDS,
    FLOW_MISTAKES,
    FRICTIONLESS_FLOW,
    OTHER_ROUTES,
    flow,
)
from tp_workbook.sheets.slips import g_left_out

PROBLEM = Number(
    id="29.6",
    title="A drip line",
    difficulty=2,
    givens=[
        Vary("diameter", "Inside diameter D", "mm", 0.8, 1.1, 0.05),
        Vary("length", "Length of the tube L", "m", 1.5, 2.0, 0.05),
        Vary("height", "Liquid surface above the vein", "m", 0.7, 1.1, 0.05),
        Vary("vein_pressure", "Gauge pressure in the vein", "mmHg", 8, 14, 1),
        Fixed("density", "Density ρ", "kg/m³", 1005),
        Fixed("viscosity", "Viscosity μ", "mPa·s", 1.02),
    ],
    unit="mL/min",
    steps=[
        Step(
            "weight",
            "pressure from the fall",
            "kPa",
            lambda g: g.density * GRAVITY * g.height,
            "What pressure does a column of liquid exert, and how tall is this one?",
            term=True,
        ),
        Step(
            "pressure_drop",
            "drop in P",
            "kPa",
            lambda g: g.weight - g.vein_pressure,
            "What is P = p − ρgz at each end? Are both of its parts in Pa?",
        ),
        RADIUS,
        *OTHER_ROUTES,
    ],
    solve=flow,
    ask=ASK_FLOW,
    bounds=FLOW_BOUNDS,
    mistakes=[
        *FLOW_MISTAKES,
        Mistake(
            "vein pressure left out",
            "That would be right for an open end. Is the vein's pressure in your sum, in the "
            "same unit?",
            lambda g: g.weight,
            "pressure_drop",
        ),
        Mistake(
            "absolute and gauge mixed",
            "You have the atmosphere pushing at the bag only. What does a gauge read at the bag?",
            lambda g: g.pressure_drop + ATMOSPHERE,
            "pressure_drop",
        ),
        Mistake(
            "sign of ΔP",
            "You have the vein's pressure helping the flow. At which end does it act?",
            lambda g: g.weight + g.vein_pressure,
            "pressure_drop",
        ),
        Mistake(
            "tube length for height",
            "The tube is slack. Through what distance does gravity do work?",
            lambda g: g.weight * g.length / g.height,
            "weight",
        ),
        Mistake(
            "height for tube length",
            "The tube is slack. Along what distance does friction act?",
            lambda g: g.answer * g.length / g.height,
        ),
        g_left_out("weight"),
    ],
    wrong_models=[
        FRICTIONLESS_FLOW,
        Mistake(
            "free jet from the bag",
            "That is the jet from a hole in a tank, with no friction. What holds the liquid back "
            "here?",
            lambda g: g.area * math.sqrt(2 * GRAVITY * g.height),
        ),
    ],
    symbols={"h": "height", "p_vein": "vein_pressure"},
    route=[
        Decide(
            "Which length gives the pressure that drives the flow?",
            {
                "The length of the tube": "The tube is slack. How far does the liquid fall?",
                "The height above the vein": "",
            },
            "The height above the vein",
        ),
        Ask("weight", "p_fall", "ρ × g × h"),
        Ask("pressure_drop", "−ΔP", "p_fall − p_vein"),
        FIND_RADIUS,
        Ask(
            "answer",
            "Q",
            "π × R⁴ × (−ΔP) / (8 × μ × L)",
            note="This is equation 3.4.2-18.",
        ),
    ],
    hints=[
        "The flow is driven by the drop in P = p − ρgz. Write P at the liquid's surface and at "
        "the vein, with z downward.",
        "Two lengths appear. One sets the work that gravity does, and the other the friction.",
        "Put the drop in P, in Pa, into equation 3.4.2-18. It takes the radius, and gives m³/s.",
    ],
    takeaway="Each 10 cm of height is worth about 7 mmHg: lower the bag, and the drip slows.",
)
