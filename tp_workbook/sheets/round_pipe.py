"""Steps that several sheets take for a round pipe, and the slips that are made in them."""

import math

from tp_core.problems import Given, Mistake, Step


def area(diameter: float) -> float:
    return math.pi * diameter**2 / 4


def mean_velocity(g: Given) -> float:
    return g.flow_rate / area(g.diameter)


def reynolds(g: Given, velocity: float, diameter: float) -> float:
    return g.density * velocity * diameter / g.viscosity


def flow_reynolds(g: Given, diameter: float) -> float:
    """Re when the given flow rate passes through this bore."""
    return reynolds(g, g.flow_rate / area(diameter), diameter)


ASK_AREA = "What is the area of a circle, and which length does your formula for it take?"
ASK_VELOCITY = "How are the flow rate, the area and the mean velocity related?"
ASK_REYNOLDS = "Which velocity and which length does Re take? Do its units cancel?"
ASK_F = "Which regime is this flow in, and what does f depend on there?"
ASK_WALL = "How does a pipe's loss depend on Fanning's f, the length and the bore?"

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
    "You seem to use μ where ν stands. How do the dynamic and kinematic viscosities differ?",
    lambda g: g.viscosity,
    "nu",
)
LAMINAR_F = Mistake(
    "laminar formula",
    "You have used the laminar formula for f. Is this flow laminar?",
    lambda g: 16 / g.reynolds,
    "f",
)
