"""29.1: Flow through a needle."""

from tp_workbook.marking import Ask, Fixed, Mistake, Number, Vary
from tp_workbook.sheets.round_pipe import FIND_RADIUS, RADIUS
from tp_workbook.sheets.sheet_29.common import (
    ASK_FLOW,
    FLOW_BOUNDS,
    FLOW_MISTAKES,
    FRICTIONLESS_FLOW,
    OTHER_ROUTES,
    flow,
)

PROBLEM = Number(
    id="29.1",
    title="Flow through a needle",
    difficulty=1,
    givens=[
        Vary("diameter", "Inside diameter D", "mm", low=0.24, high=0.40, step=0.01),
        Vary("length", "Length L", "mm", low=25, high=40, step=1),
        Vary("pressure_drop", "Pressure drop", "kPa", low=15, high=40, step=1),
        Vary("viscosity", "Viscosity μ", "mPa·s", low=3, high=8, step=0.1),
        Fixed("density", "Density ρ", "kg/m³", 1050),
    ],
    unit="mL/min",
    steps=[RADIUS, *OTHER_ROUTES],
    solve=flow,
    ask=ASK_FLOW,
    bounds=FLOW_BOUNDS,
    mistakes=[
        *FLOW_MISTAKES,
        Mistake(
            "sign of ΔP",
            "Your flow runs backwards. ΔP is outlet minus inlet: were you given ΔP, or −ΔP?",
            lambda g: -g.pressure_drop,
            step="pressure_drop",
        ),
    ],
    wrong_models=[
        FRICTIONLESS_FLOW,
    ],
    symbols={"−ΔP": "pressure_drop"},
    route=[
        FIND_RADIUS,
        Ask(
            "answer",
            "Q",
            "π × R⁴ × (−ΔP) / (8 × μ × L)",
            note="This is equation 3.4.2-18.",
        ),
    ],
    hints=[
        "One equation of the lesson links Q to the pressure drop, the bore and the viscosity.",
        "Equation 3.4.2-18 takes the radius and gives m³/s. One m³ is a million mL.",
    ],
    takeaway="A needle a fifth wider would pass twice as much.",
)
