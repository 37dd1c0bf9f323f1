"""Steps that several exercises of sheet 44b take."""

import math

from tp_core.physics import unsteady
from tp_workbook.marking import Fixed, Given, Mistake, Step

WATER = [
    Fixed("density", "Density ρ", "kg/m³", 1000),
    Fixed("viscosity", "Viscosity μ", "mPa·s", 1.0),
]
ASK_ALPHA = "Which length, which frequency and which viscosity does α take?"
OMEGA = Step("omega", "angular frequency", "rad/s", lambda g: math.tau * g.frequency, "What is ω?")
FREQUENCY_FOR_OMEGA = Mistake(
    "frequency for ω",
    "You have used the frequency as ω. Does ω count cycles, or radians?",
    lambda g: g.frequency,
    "omega",
)


def womersley(g: Given, radius: float) -> float:
    return unsteady.womersley(
        radius=radius, frequency=g.frequency, density=g.density, viscosity=g.viscosity
    )
