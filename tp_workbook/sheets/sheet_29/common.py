"""Laminar flow under a known drop, which 29.1 and 29.6 share."""

import math

from tp_workbook.marking import Bound, Given, Mistake, Step
from tp_workbook.sheets.round_pipe import AREA, REYNOLDS
from tp_workbook.sheets.slips import DIAMETER_FOR_RADIUS, no_brackets, not_squared, positive


def flow(g: Given) -> float:
    return math.pi * g.radius**4 * g.pressure_drop / (8 * g.viscosity * g.length)


ASK_FLOW = "Compare your formula with equation 3.4.2-18. Do its units come to m³/s?"
# The quantities on other routes to the flow rate.
OTHER_ROUTES = [
    AREA,
    Step("resistance", "resistance", "Pa·s/m³", lambda g: g.pressure_drop / flow(g), ASK_FLOW),
    Step("velocity", "mean velocity", "m/s", lambda g: flow(g) / g.area),
    Step("peak", "velocity on the axis", "m/s", lambda g: 2 * g.velocity),
    REYNOLDS,
]
FLOW_BOUNDS = [
    positive("flow rate"),
    Bound(
        "Even without friction, this drop could not drive so much through this bore.",
        high=lambda g: g.area * math.sqrt(2 * g.pressure_drop / g.density),
    ),
]
FLOW_MISTAKES = [
    DIAMETER_FOR_RADIUS,
    Mistake(
        "v_max for the mean",
        "Only the fluid on the axis moves at v_max. Which velocity, times the area, gives Q?",
        lambda g: 2 * g.answer,
    ),
    Mistake(
        "velocity for flow rate",
        "Your formula holds R². Does it give a flow rate, or a velocity?",
        lambda g: g.answer / g.radius**2,
    ),
    not_squared("radius", "radius"),
    no_brackets("viscosity", "length"),
]
FRICTIONLESS_FLOW = Mistake(
    "Bernoulli with no friction",
    "That is Bernoulli's equation with no friction. What holds the liquid back in so thin a tube?",
    lambda g: g.area * math.sqrt(2 * g.pressure_drop / g.density),
)
