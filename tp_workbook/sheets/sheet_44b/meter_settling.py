"""44b.5: When to trust the flow meter."""

import math

from tp_core.physics import unsteady
from tp_core.problems import Given, Mistake, Number, Vary

FIRST_ZERO = 2.404826  # of J₀


def viscous_time(g: Given) -> float:
    return unsteady.viscous_time(radius=g.diameter / 2, density=g.density, viscosity=g.viscosity)


def settling_time(g: Given) -> float:
    from scipy.optimize import brentq

    scaled = brentq(lambda time: 1 - unsteady.startup_flow(time) - g.shortfall, 0.1, 2, xtol=1e-6)
    return scaled * viscous_time(g)


PROBLEM = Number(
    id="44b.5",
    title="When to trust the flow meter",
    givens=[
        Vary("diameter", "Inside diameter D", "mm", 4, 8, 0.2),
        Vary("density", "Density ρ", "kg/m³", 1040, 1060, 5),
        Vary("viscosity", "Viscosity μ", "mPa·s", 1.6, 3, 0.1),
        Vary("shortfall", "Shortfall allowed", "%", 2, 5, 0.5),
    ],
    unit="s",
    solve=settling_time,
    mistakes=[
        Mistake(
            "diameter for radius",
            "Your value is 4 times too large. Which length is in the viscous time?",
            lambda g: 4 * settling_time(g),
        ),
        Mistake(
            "axis velocity for flow rate",
            "That is when the velocity on the axis gets there. The meter reads Q, which has "
            "a series of its own.",
            lambda g: viscous_time(g) * math.log(1.108 / g.shortfall) / FIRST_ZERO**2,
        ),
        Mistake(
            "λ not squared",
            "Look again at the exponent in the series. What power of λ does it hold?",
            lambda g: FIRST_ZERO * settling_time(g),
        ),
        Mistake(
            "common logarithm",
            "You have used the logarithm to base 10. Undoing exp needs the natural one.",
            lambda g: settling_time(g) / math.log(10),
        ),
        Mistake(
            "left as νt/R²",
            "That is the scaled time T, which has no unit. Turn it into seconds.",
            lambda g: settling_time(g) / viscous_time(g),
        ),
        Mistake(
            "the lesson's 99 % time",
            "T = 0.81 is when the velocity on the axis is 1 % short. You need the flow rate, "
            "and your own shortfall.",
            lambda g: 0.81 * viscous_time(g),
        ),
        Mistake(
            "viscous time alone",
            "R²/ν is only the scale of the wait. The shortfall decides what fraction of it "
            "you need.",
            viscous_time,
        ),
    ],
    hints=[
        "This late in the start-up, only the slowest term of the series for Q is left.",
        "Set that term, with its coefficient, equal to the shortfall. Solve for T = νt/R², "
        "and then for t.",
    ],
    takeaway="The length and the drop never entered: a harder push would not shorten the wait.",
)
