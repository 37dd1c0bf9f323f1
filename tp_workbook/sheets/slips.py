"""The mistakes and bounds that several exercises share."""

import math

from tp_core.physics.constants import GRAVITY
from tp_workbook.marking import Bound, Mistake
from tp_workbook.marking.steps import SlipKind
from tp_workbook.sheets.questions import ASK_AREA


def no_brackets(*factors: str, step: str = "answer") -> Mistake:
    """The `factors` belong under the line, as in `/ 8 * mu * L`, and have come out above it."""
    return Mistake(
        "denominator without brackets",
        "Python divides only by the first factor after a /. Is all of each denominator in "
        "brackets?",
        lambda g: getattr(g, step) * math.prod(getattr(g, name) for name in factors) ** 2,
        step,
        kind=SlipKind.BRACKETS,
    )


def not_squared(name: str, label: str, step: str = "answer") -> Mistake:
    """The step holds `name` once less than it should."""
    advice = f"Put the units into your formula. Which power of the {label} do they call for?"
    return Mistake(
        f"power of the {label}", advice, lambda g: getattr(g, step) / getattr(g, name), step
    )


def half_left_out(step: str = "answer") -> Mistake:
    """The step holds v² in place of v²/2."""
    advice = "Look at the term in v². What is the kinetic energy of one kilogram at a speed v?"
    return Mistake("half left out", advice, lambda g: 2 * getattr(g, step), step)


def g_left_out(step: str) -> Mistake:
    advice = "Put the units into your term for the height. What pulls the liquid down?"
    return Mistake("g left out", advice, lambda g: getattr(g, step) / GRAVITY, step)


def darcy_for_fanning(step: str = "f", where: str = "") -> Mistake:
    advice = f"The friction factor{where} looks like Darcy's. Whose factor does your formula take?"
    return Mistake(f"Darcy for Fanning{where}", advice, lambda g: 4 * getattr(g, step), step)


def fanning_for_darcy(step: str, where: str = "") -> Mistake:
    """The step holds fL/D in place of 4fL/D."""
    advice = (
        f"Look at the number in front of the wall's loss{where}. Is your formula the one for "
        "Fanning's f, and does it take the diameter or the radius?"
    )
    return Mistake(
        f"4 left out of the wall loss{where}", advice, lambda g: getattr(g, step) / 4, step
    )


def positive(quantity: str) -> Bound:
    return Bound(f"Here the {quantity} cannot be negative.", low=-1e-12)  # round-off may pass


# These are made in the steps of `round_pipe`.
DIAMETER_FOR_RADIUS = Mistake(
    "diameter for radius",
    "Look at the length in your formula. Does it take the radius or the diameter, and which were "
    "you given?",
    lambda g: g.diameter,
    "radius",
)
DIAMETER_IN_AREA = Mistake(
    "diameter for radius in the area", f"Look at the area. {ASK_AREA}", lambda g: 4 * g.area, "area"
)
RADIUS_IN_REYNOLDS = Mistake(
    "radius for diameter in Re",
    "Look at the length in your Reynolds number. Which one is a pipe's Re built on?",
    lambda g: g.reynolds / 2,
    "reynolds",
)
MU_FOR_NU = Mistake(
    "μ for ν",
    "You seem to use μ where ν stands. How do the two viscosities differ?",
    lambda g: g.viscosity,
    "nu",
)
LAMINAR_F = Mistake(
    "laminar formula",
    "You have used the laminar formula for f. Is this flow laminar?",
    lambda g: 16 / g.reynolds,
    "f",
)
AREA_WITHOUT_BRACKETS = Mistake(
    "area without brackets",
    "In Q / pi * R**2, Python divides by pi alone. Is all of your area under the line?",
    lambda g: g.velocity * (g.diameter / 2) ** 4,
    "velocity",
    kind=SlipKind.BRACKETS,
)
NO_FRICTION = Mistake(
    "Bernoulli with no friction",
    "That is Bernoulli's equation with no friction. What does the liquid lose on its way?",
    lambda g: 0,
    "loss",
)
