"""44c.7: Hot milk through a restriction."""

import math

from tp_core.physics.constants import ATMOSPHERE
from tp_workbook.marking import Ask, Fixed, Mistake, Number, Step, Vary
from tp_workbook.sheets.questions import ASK_AREA
from tp_workbook.sheets.round_pipe import AREA, area
from tp_workbook.sheets.sheet_44c.common import (
    ASK_BALANCE,
    ASK_RATIO,
    NARROWING,
    NARROWING_MISTAKES,
)
from tp_workbook.sheets.slips import half_left_out, positive

PROBLEM = Number(
    id="44c.7",
    title="Hot milk through a restriction",
    difficulty=3,
    givens=[
        Vary("diameter", "Bore of the pipe", "mm", 35, 48, 1),
        Vary("throat_diameter", "Bore of the restriction", "mm", 11, 15, 0.5),
        Vary("pressure", "Gauge pressure upstream", "kPa", 100, 140, 5),
        Vary("vapour_pressure", "Vapour pressure (absolute)", "kPa", 34, 44, 1),
        Fixed("density", "Density ρ", "kg/m³", 1005),
    ],
    unit="L/s",
    steps=[
        AREA,
        Step(
            "throat_area", "restriction's area", "m²", lambda g: area(g.throat_diameter), ASK_AREA
        ),
        Step("ratio", "ratio A₁/A₂", "", lambda g: g.area / g.throat_area, ASK_RATIO),
        *NARROWING,
        Step("absolute", "absolute pressure upstream", "kPa", lambda g: g.pressure + ATMOSPHERE),
        Step(
            "fall",
            "fall in pressure",
            "kPa",
            lambda g: g.absolute - g.vapour_pressure,
            "At what pressure does vapour form? Are both pressures on one scale?",
        ),
        Step(
            "velocity",
            "velocity v₁",
            "m/s",
            lambda g: math.sqrt(2 * g.fall / (g.density * g.bracket)),
            ASK_BALANCE,
        ),
        Step("throat", "restriction's velocity", "m/s", lambda g: g.velocity * g.ratio),
    ],
    solve=lambda g: g.velocity * g.area,
    ask="Do your velocity and your area belong to the same section?",
    bounds=[positive("flow rate")],
    mistakes=[
        *NARROWING_MISTAKES,
        Mistake(
            "zero gauge for vapour pressure",
            "You stop at zero gauge, as the lecture does. Does this milk boil at that pressure?",
            lambda g: g.pressure,
            "fall",
        ),
        Mistake(
            "gauge mixed with absolute",
            "One of your pressures is gauge, and the other absolute. Can you subtract them?",
            lambda g: g.pressure - g.vapour_pressure,
            "fall",
        ),
        Mistake(
            "vacuum for vapour pressure",
            "You let the pressure fall to a perfect vacuum. When does hot milk boil?",
            lambda g: g.absolute,
            "fall",
        ),
        half_left_out("bracket"),
        Mistake(
            "velocity and area from different sections",
            "You have multiplied v₁ by the restriction's area. Are they from the same section?",
            lambda g: g.velocity * g.throat_area,
        ),
    ],
    wrong_models=[
        Mistake(
            "restriction's velocity in the pipe",
            "You have multiplied v₂ by the pipe's area. Are they from the same section?",
            lambda g: g.throat * g.area,
        ),
    ],
    symbols={"p₁": "pressure", "p_v": "vapour_pressure", "d": "throat_diameter"},
    route=[
        Ask(
            "fall",
            "−Δp",
            "p₁ + 101300 Pa − p_v",
            note="Add the atmosphere to the gauge pressure, so that both are absolute.",
        ),
        Ask("ratio", "a", "D² / d²"),
        Ask("k", "K", "0.4 × (1 − 1 / a)"),
        Ask(
            "velocity",
            "v₁",
            "√(2 × (−Δp) / (ρ × (a² − 1 + K × a²)))",
            note="The fall pays for the gain in kinetic energy and for the loss, with v₂ = a v₁.",
        ),
        Ask("answer", "Q", "v₁ × π × D² / 4"),
    ],
    hints=[
        "How far can the pressure fall before vapour forms? One of your two pressures is gauge, "
        "and the other is absolute.",
        "Write the balance from the pipe to the end of the tube: pressure, kinetic energy and "
        "loss.",
        "The mass balance gives v₂ from v₁, so v₁ is the one unknown.",
        "Q is a velocity times the area of the same section.",
    ],
    takeaway="To pass more without cavitation, raise the pressure or cool the milk first.",
)
