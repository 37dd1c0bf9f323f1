"""Steps that several sheets take for a round pipe."""

import math
from functools import lru_cache

from tp_core.physics import friction
from tp_core.physics.constants import LAMINAR_LIMIT
from tp_workbook.marking import Ask, Decide, Given, Step
from tp_workbook.sheets.questions import ASK_AREA, ASK_REYNOLDS, ASK_VELOCITY


def area(diameter: float) -> float:
    return math.pi * diameter**2 / 4


def mean_velocity(g: Given) -> float:
    return g.flow_rate / area(g.diameter)


def reynolds(g: Given, velocity: float, diameter: float) -> float:
    return g.density * velocity * diameter / g.viscosity


def flow_reynolds(g: Given, diameter: float) -> float:
    """Re when the given flow rate passes through this bore."""
    return reynolds(g, g.flow_rate / area(diameter), diameter)


@lru_cache(maxsize=256)  # Most of the slips that are tried leave f as it was.
def fanning(reynolds: float, relative: float = 0.0) -> float:
    """Off the chart too, where a roughness left in mm takes a calculator."""
    if relative > friction.MAX_RELATIVE_ROUGHNESS:
        return (4 * math.log10(3.7 / relative)) ** -2
    return friction.fanning(reynolds, relative)


RADIUS = Step("radius", "radius", "mm", lambda g: g.diameter / 2, "Which length were you given?")
AREA = Step("area", "area of the cross-section", "m²", lambda g: area(g.diameter), ASK_AREA)
VELOCITY = Step("velocity", "mean velocity", "m/s", lambda g: g.flow_rate / g.area, ASK_VELOCITY)
REYNOLDS = Step(
    "reynolds", "Reynolds number", "", lambda g: reynolds(g, g.velocity, g.diameter), ASK_REYNOLDS
)
SLENDERNESS = Step("slenderness", "ratio L/D", "", lambda g: g.length / g.diameter)
HEAD = Step("head", "kinetic energy v²/2", "J/kg", lambda g: g.velocity**2 / 2)
NU = Step(
    "nu", "kinematic viscosity", "m²/s", lambda g: g.viscosity / g.density, "How is ν defined?"
)

# What a route asks for, on the way through a round pipe.
FIND_RADIUS = Ask("radius", "R", "D / 2")
FIND_AREA = Ask("area", "A", "π × D² / 4")
FIND_VELOCITY = Ask("velocity", "v", "Q / A")
FIND_REYNOLDS = Ask("reynolds", "Re", "ρ × v × D / μ")
FIND_WALL_LOSS = Ask("loss", "FL", "4 × f × (L / D) × v² / 2")
IS_IT_LAMINAR = Decide(
    "Is this flow laminar?",
    dict.fromkeys(["Yes", "No"], "Look at your Re. Up to which Re is pipe flow laminar?"),
    lambda g: "Yes" if g.reynolds < LAMINAR_LIMIT else "No",
)
