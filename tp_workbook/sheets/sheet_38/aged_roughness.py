"""38.6: How rough has it become?"""

import math

from tp_workbook.marking import Ask, Bound, Derived, Fixed, Mistake, Number, Step, Vary
from tp_workbook.sheets.round_pipe import (
    AREA,
    FIND_AREA,
    FIND_REYNOLDS,
    FIND_VELOCITY,
    REYNOLDS,
    VELOCITY,
    mean_velocity,
)
from tp_workbook.sheets.sheet_38.common import drop
from tp_workbook.sheets.slips import darcy_for_fanning

PROBLEM = Number(
    id="38.6",
    title="How rough has it become?",
    difficulty=3,
    givens=[
        Vary("diameter", "Inside diameter D", "mm", 36, 44, 1),
        Vary("length", "Length L", "m", 20, 40, 1),
        Vary("flow_rate", "Flow rate Q", "L/min", 50, 64, 1),
        Fixed("density", "Density ρ", "kg/m³", 1000),
        Fixed("viscosity", "Viscosity μ", "mPa·s", 1.3),
        Vary("roughness", "Roughness k", "mm", 0.14, 0.26, 0.005, hidden=True),
        Derived(
            "pressure_drop",
            "Measured pressure drop",
            "kPa",
            lambda g: drop(g, mean_velocity(g), g.diameter, g.roughness),
        ),
    ],
    unit="mm",
    tolerance=0.1,
    steps=[
        AREA,
        VELOCITY,
        REYNOLDS,
        Step(
            "stress", "wall stress", "Pa", lambda g: g.pressure_drop * g.diameter / (4 * g.length)
        ),
        Step(
            "f",
            "Fanning factor",
            "",
            lambda g: g.stress / (g.density * g.velocity**2 / 2),
            "How does equation 3.9.1-6 give f from measurements?",
        ),
        Step("x", "value of 1/√f", "", lambda g: 1 / math.sqrt(g.f)),
        Step(
            "bracket",
            "bracket of Colebrook's equation",
            "",
            lambda g: 10 ** (-g.x / 4),
            "What undoes this logarithm, and what must you divide by first?",
        ),
        Step("viscous", "term with Re in it", "", lambda g: 1.255 * g.x / g.reynolds, term=True),
        Step(
            "relative",
            "relative roughness",
            "",
            lambda g: 3.7 * (g.bracket - g.viscous),
            "Put your k/D back into Colebrook's equation. Does it give your f?",
        ),
    ],
    solve=lambda g: g.relative * g.diameter,
    ask="You have k/D. What does the question ask for?",
    bounds=[
        Bound(
            "The bumps on a wall stand between zero and the radius high.",
            low=0,
            high=lambda g: g.diameter / 2,
        )
    ],
    mistakes=[
        darcy_for_fanning(),
        Mistake(
            "natural logarithm",
            "You seem to have undone the logarithm with exp. What is its base?",
            lambda g: math.exp(-g.x / 4),
            "bracket",
        ),
        Mistake(
            "radius for diameter",
            "Look at the last step. Are the chart's curves labelled with k/R, or k/D?",
            lambda g: g.answer / 2,
        ),
        Mistake(
            "3.7 left out",
            "In Colebrook's equation, does k/D stand alone in the bracket?",
            lambda g: g.relative / 3.7,
            "relative",
        ),
    ],
    symbols={"−Δp": "pressure_drop"},
    route=[
        FIND_AREA,
        FIND_VELOCITY,
        FIND_REYNOLDS,
        Ask("f", "f", "(−Δp) × D / (2 × L × ρ × v²)"),
        Ask(
            "bracket",
            "B",
            "10^(−1 / (4 × √(f)))",
            note="Colebrook's equation is 1/√f = −4 log₁₀ B.",
        ),
        Ask("viscous", "V", "1.255 / (Re × √(f))"),
        Ask("relative", "k/D", "3.7 × (B − V)"),
        Ask("answer", "k", "k/D × D"),
    ],
    hints=[
        "The measurements give both f and Re, which is one point on the chart.",
        "Find the mean velocity and Re. Equation 3.9.1-6 then gives f from the measured drop.",
        "Find the k/D whose curve passes through that point. Or divide Colebrook's equation by −4 "
        "and undo the logarithm: k appears only once.",
        "The bracket has two terms, and at this Re both count. Last, turn k/D into k.",
    ],
    takeaway="This is how k is found in practice: from the friction, not with a microscope.",
)
