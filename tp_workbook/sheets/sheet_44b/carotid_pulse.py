"""44b.1: The pulse in a carotid artery."""

import math

from tp_core.problems import Fixed, Mistake, Number, Vary
from tp_workbook.sheets.sheet_44b.common import womersley

PROBLEM = Number(
    id="44b.1",
    title="The pulse in a carotid artery",
    givens=[
        Vary("diameter", "Inside diameter D", "mm", 5.5, 8, 0.1),
        Vary("frequency", "Heart rate", "1/min", 66, 110, 1),
        Fixed("density", "Density of blood ρ", "kg/m³", 1060),
        Fixed("viscosity", "Viscosity of blood μ", "mPa·s", 3.5),
    ],
    unit="",
    solve=lambda g: womersley(g, g.diameter / 2),
    mistakes=[
        Mistake(
            "diameter for radius",
            "Your value is twice too large. Re is built on the diameter, but α is not.",
            lambda g: womersley(g, g.diameter),
        ),
        Mistake(
            "frequency for ω",
            "You have used beats a second. ω is in radians a second: how many to a beat?",
            lambda g: womersley(g, g.diameter / 2) / math.sqrt(math.tau),
        ),
        Mistake(
            "minutes for seconds",
            "You have used beats a minute. given_1.frequency is already in beats a second.",
            lambda g: womersley(g, g.diameter / 2) * math.sqrt(60),
        ),
        Mistake(
            "heart rate for ω",
            "You have put the beats a minute straight in. ω is in radians a second.",
            lambda g: womersley(g, g.diameter / 2) * math.sqrt(60 / math.tau),
        ),
        Mistake(
            "μ for ν",
            "You have divided by μ. The formula takes the kinematic viscosity, ν = μ/ρ.",
            lambda g: womersley(g, g.diameter / 2) / math.sqrt(g.density),
        ),
        Mistake(
            "square root left out",
            "That is ωR²/ν, which is α squared.",
            lambda g: womersley(g, g.diameter / 2) ** 2,
        ),
    ],
    hints=[
        "α² compares the viscous time R²/ν with the time of the oscillation, 1/ω.",
        "You need the radius, ν = μ/ρ, and ω in radians a second.",
    ],
    takeaway="It is well above 1, so the pulse has a blunt profile and lags the pressure drop.",
)
