"""The pull of a meniscus, which 44a.1 and 44a.3 share."""

import math

from tp_workbook.marking import Given, Mistake, Step

ASK_MENISCUS = "What does the Young–Laplace equation, 3.4.2.1-1, take?"
COSINE = Step("cosine", "cosine of θ", "", lambda g: math.cos(g.contact_angle), "Is θ in radians?")
ANGLE_MISTAKES = [
    Mistake(
        "contact angle left out",
        "You have the liquid wetting the wall almost perfectly. Is cos θ in your formula, and was "
        "θ in radians before you converted it?",
        lambda g: 1,
        "cosine",
    ),
    Mistake(
        "sine for cosine",
        "θ is measured from the wall. Which part of the surface's pull lies along the tube?",
        lambda g: math.sin(g.contact_angle),
        "cosine",
    ),
]


def meniscus(g: Given) -> float:
    return 2 * g.surface_tension * g.cosine / g.radius
