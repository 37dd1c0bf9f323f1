"""44c.5: Which globules reach the cream?"""

import math

from tp_workbook.marking import Expression, Mistake, Step, Vary
from tp_workbook.sheets.slips import no_brackets

PROBLEM = Expression(
    id="44c.5",
    title="Which globules reach the cream?",
    difficulty=2,
    inputs=[
        Vary("h", "Depth of the milk", "mm", 50, 150, 5),
        Vary("t", "Time left standing", "h", 8, 24, 1),
        Vary("mu", "Viscosity of the skim milk", "mPa·s", 1.5, 3, 0.1),
        Vary("rho", "Density of the skim milk", "kg/m³", 1025, 1040, 1),
        Vary("rho_p", "Density of the fat", "kg/m³", 900, 940, 1),
        Vary("g", "Acceleration of gravity", "m/s²", 9.78, 9.83, 0.01),
    ],
    unit="µm",
    steps=[
        Step("speed", "speed of rising", "m/s", lambda g: g.h / g.t, "Which globule is the last?"),
        Step("excess", "difference in density", "kg/m³", lambda g: g.rho - g.rho_p),
        Step("square", "value of D²", "m²", lambda g: 18 * g.mu * g.speed / (g.excess * g.g)),
    ],
    solve=lambda g: math.sqrt(g.square),
    ask="Does your result have the unit of a length?",
    mistakes=[
        Mistake(
            "radius for diameter",
            "That is the globule's radius. Which length is asked for?",
            lambda g: g.answer / 2,
        ),
        Mistake(
            "average globule for the last",
            "That is for a globule that starts halfway up. Which one has furthest to go?",
            lambda g: g.speed / 2,
            "speed",
        ),
        Mistake(
            "weight left out",
            "Buoyancy lifts the globule. Does anything but drag hold it back?",
            lambda g: g.rho,
            "excess",
        ),
        no_brackets("g", "t", step="square"),
    ],
    hints=[
        "The globule with the furthest to go starts at the bottom. How fast must it rise?",
        "Set that speed equal to Stokes' and solve for D.",
        "Fat is the lighter of the two, so order the densities to keep the speed positive.",
    ],
    takeaway="Homogenising makes globules about 5 times smaller, and so 25 times slower.",
)
