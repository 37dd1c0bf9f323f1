"""39.3: One K for all the fittings."""

from tp_workbook.marking import Bound, Expression, Mistake, Step, Vary
from tp_workbook.sheets.questions import ASK_SCALING
from tp_workbook.sheets.sheet_39.common import ASK_CONTRACTION

PROBLEM = Expression(
    id="39.3",
    title="One K for all the fittings",
    difficulty=2,
    inputs=[
        Vary("K_a", "Sum of K in the wide pipe", "", 1, 16, 0.1),
        Vary("K_b", "Sum of K in the narrow pipe", "", 0.2, 2, 0.1),
        Vary("D_a", "Bore of the wide pipe", "mm", 80, 120, 1),
        Vary("D_b", "Bore of the narrow pipe", "mm", 35, 70, 1),
    ],
    unit="",
    steps=[
        Step("ratio", "ratio of the areas", "", lambda g: (g.D_b / g.D_a) ** 2, ASK_SCALING),
        Step(
            "wide",
            "term for the wide pipe's fittings",
            "",
            lambda g: g.K_a * g.ratio**2,
            "How does v_a² compare with v_b²?",
            term=True,
        ),
        Step(
            "step", "contraction's K", "", lambda g: 0.4 * (1 - g.ratio), ASK_CONTRACTION, term=True
        ),
    ],
    solve=lambda g: g.wide + g.step + g.K_b,
    ask="There are three losses. Is each in your sum, at its own velocity?",
    bounds=[
        Bound("K cannot be less than that of the narrow pipe's own fittings.", low=lambda g: g.K_b)
    ],
    mistakes=[
        Mistake(
            "wrong pipe's velocity",
            "K values add directly only where they share a velocity. Do the two pipes' fittings?",
            lambda g: g.K_a,
            "wide",
        ),
        Mistake(
            "velocity ratio not squared",
            "You have scaled K_a by the ratio of the velocities. How does a loss depend on v?",
            lambda g: g.K_a * g.ratio,
            "wide",
        ),
        Mistake(
            "velocity ratio inverted",
            "The liquid is slower in the wide pipe. Should its fittings count for more, or less?",
            lambda g: g.K_a / g.ratio**2,
            "wide",
        ),
        Mistake(
            "diameter ratio for area ratio",
            "Your contraction's K holds the ratio of the bores. Which ratio is it defined with?",
            lambda g: 0.4 * (1 - g.D_b / g.D_a),
            "step",
        ),
        Mistake(
            "expansion for contraction",
            "You have used the expansion's K. Which way does this liquid go?",
            lambda g: (1 - g.ratio) ** 2,
            "step",
        ),
    ],
    hints=[
        "Write the three losses separately, each with the velocity that belongs to it.",
        "Both pipes carry the same Q. Use that to write v_a in terms of v_b.",
        "Every loss now holds the narrow pipe's v²/2. Take it out as a factor.",
    ],
    takeaway="In a pipe twice as wide a fitting costs 16 times less. Put the valves there.",
)
