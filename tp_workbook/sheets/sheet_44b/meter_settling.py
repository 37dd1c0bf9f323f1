"""44b.5: When to trust the flow meter."""

import math

from tp_workbook.marking import Ask, Mistake, Number, Step, Vary
from tp_workbook.sheets.round_pipe import FIND_RADIUS, NU, RADIUS
from tp_workbook.sheets.slips import DIAMETER_FOR_RADIUS, MU_FOR_NU, positive

FIRST_ZERO = 2.404826  # of J₀. This late, the series for Q needs no other term.


PROBLEM = Number(
    id="44b.5",
    title="When to trust the flow meter",
    difficulty=2,
    givens=[
        Vary("diameter", "Inside diameter D", "mm", 4, 8, 0.2),
        Vary("density", "Density ρ", "kg/m³", 1040, 1060, 5),
        Vary("viscosity", "Viscosity μ", "mPa·s", 1.6, 3, 0.1),
        Vary("shortfall", "Shortfall allowed", "%", 2, 5, 0.5),
    ],
    unit="s",
    steps=[
        RADIUS,
        NU,
        Step("viscous_time", "viscous time", "s", lambda g: g.radius**2 / g.nu, "What is R²/ν?"),
        Step(
            "decay",
            "exponent b²t*",
            "",
            lambda g: math.log(32 / FIRST_ZERO**4 / g.shortfall),
            "What is the first term of the series for Q, with its coefficient?",
        ),
        Step(
            "scaled", "scaled time t*", "", lambda g: g.decay / FIRST_ZERO**2, "What multiplies t*?"
        ),
    ],
    solve=lambda g: g.scaled * g.viscous_time,
    ask="How is the scaled time t* related to the time in seconds?",
    bounds=[positive("wait")],
    mistakes=[
        DIAMETER_FOR_RADIUS,
        MU_FOR_NU,
        Mistake(
            "axis velocity for flow rate",
            "That is when the velocity on the axis gets there. What does the meter read?",
            lambda g: math.log(1.108 / g.shortfall),
            "decay",
        ),
        Mistake(
            "common logarithm",
            "You have used the logarithm to base 10. Which one undoes exp?",
            lambda g: g.decay / math.log(10),
            "decay",
        ),
        Mistake(
            "b not squared",
            "Look again at the exponent in the series. What power of b does it hold?",
            lambda g: g.decay / FIRST_ZERO,
            "scaled",
        ),
        Mistake(
            "the lesson's 99 % time",
            "t* = 0.81 is when the velocity on the axis is 1 % short. Is that what is asked here?",
            lambda g: 0.81,
            "scaled",
        ),
    ],
    wrong_models=[
        Mistake(
            "fraction reached for shortfall",
            "You have the flow reaching that percentage. Is it what is reached, or what is "
            "missing?",
            lambda g: 1 - g.shortfall,
            "shortfall",
        ),
        Mistake(
            "coefficient left out",
            "Your term starts from 1. What stands in front of the exponential in the series for Q?",
            lambda g: -math.log(g.shortfall),
            "decay",
        ),
    ],
    symbols={"s": "shortfall"},
    route=[
        FIND_RADIUS,
        Ask("viscous_time", "t_ν", "ρ × R² / μ"),
        Ask(
            "scaled",
            "t*",
            "ln(32 / (2.405⁴ × s)) / 2.405²",
            note="The shortfall s is (32/b⁴) exp(−b²t*), with b = 2.405.",
        ),
        Ask("answer", "t", "t* × t_ν"),
    ],
    hints=[
        "This late in the start-up, only the slowest term of the series for Q is left.",
        "Set that term, with its coefficient, equal to the shortfall, and solve for t*.",
        "t* is νt/R². Turn it into seconds.",
    ],
    takeaway="The length and the drop never entered: a harder push would not shorten the wait.",
)
