"""44a.1: The bubble point of a filter."""

import math

from tp_core.physics import capillary
from tp_core.physics.constants import ATMOSPHERE
from tp_core.problems import Given, Mistake, Number, OneOf, Vary


def bubble_point(g: Given, angle: float) -> float:
    return capillary.pressure(
        radius=g.diameter / 2, surface_tension=g.surface_tension, contact_angle=angle
    )


PROBLEM = Number(
    id="44a.1",
    title="The bubble point of a filter",
    givens=[
        Vary("diameter", "Diameter of the largest pore", "µm", 0.55, 0.95, 0.01),
        Vary("surface_tension", "Surface tension γ", "mN/m", 64, 72, 1),
        OneOf("contact_angle", "Contact angle θ", "°", [20, 30, 35, 40]),
    ],
    unit="kPa",
    solve=lambda g: bubble_point(g, g.contact_angle),
    mistakes=[
        Mistake(
            "diameter for radius",
            "Your value is half of what it should be. Which length does the Young–Laplace "
            "equation take, and which were you given?",
            lambda g: bubble_point(g, g.contact_angle) / 2,
        ),
        Mistake(
            "contact angle left out",
            "That is for perfect wetting. Here the surface meets the wall at an angle, so "
            "only part of its pull lies along the pore. If you did use cos θ, note that "
            "given_1.contact_angle needs no converting to radians.",
            lambda g: bubble_point(g, 0),
        ),
        Mistake(
            "degrees for radians",
            "Python's cos takes radians, and you have handed it degrees. "
            "given_1.contact_angle is already in radians.",
            lambda g: bubble_point(g, 0) * math.cos(math.degrees(g.contact_angle)),
        ),
        Mistake(
            "absolute for gauge",
            "That is the absolute pressure. A gauge reads the excess over the atmosphere.",
            lambda g: bubble_point(g, g.contact_angle) + ATMOSPHERE,
        ),
        Mistake(
            "atmosphere subtracted",
            "You have taken off an atmosphere. The Young–Laplace pressure is already the "
            "difference between the two sides.",
            lambda g: bubble_point(g, g.contact_angle) - ATMOSPHERE,
        ),
        Mistake(
            "sine for cosine",
            "That is the part of the pull that lies across the pore. θ is measured from the "
            "wall: which part lies along it?",
            lambda g: bubble_point(g, 0) * math.sin(g.contact_angle),
        ),
    ],
    hints=[
        "The air must push as hard as the meniscus pulls.",
        "Equation 3.4.2.1-1 takes the radius in metres and γ in N/m, and gives pascals.",
    ],
    takeaway="One oversized hole lowers the bubble point, so the test finds a damaged filter.",
)
