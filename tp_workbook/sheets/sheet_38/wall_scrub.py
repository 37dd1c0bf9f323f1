"""38.1: The scrub on the wall."""

from tp_core.problems import Mistake, Number, Vary
from tp_workbook.sheets.sheet_38.common import wall_stress

PROBLEM = Number(
    id="38.1",
    title="The scrub on the wall",
    givens=[
        Vary("diameter", "Inside diameter D", "mm", 35, 60, 1),
        Vary("length", "Distance between the gauges L", "m", 12, 24, 1),
        Vary("pressure_drop", "Pressure drop", "kPa", 12, 20, 0.5),
    ],
    unit="Pa",
    solve=wall_stress,
    mistakes=[
        Mistake(
            "diameter for radius",
            "Your value is twice too large. Does your formula take R or D?",
            lambda g: 2 * wall_stress(g),
        ),
        Mistake(
            "radius for diameter",
            "Your value is half of what it should be. The form with a 4 in it takes D, not R.",
            lambda g: wall_stress(g) / 2,
        ),
        Mistake(
            "4 left out",
            "Your value is 4 times too large. What is the area of a circle of diameter D?",
            lambda g: 4 * wall_stress(g),
        ),
        Mistake(
            "sign of Δp",
            "Δp is outlet minus inlet, so the drop that you were given is already −Δp.",
            lambda g: -wall_stress(g),
        ),
        Mistake(
            "length left out",
            "The push is shared by the whole wall between the gauges. Where is L?",
            lambda g: wall_stress(g) * g.length,
        ),
    ],
    hints=[
        "The liquid between the gauges does not accelerate. Which two forces on it balance?",
        "Pressure acts on the cross-section, and shear on the wall: see step 3 of the lesson.",
    ],
    takeaway="You needed neither the viscosity nor the regime: a force balance always holds.",
)
