"""44c.5: Which globules reach the cream?"""

import math

from tp_core.problems import Expression, Given, Mistake, Vary


def creaming_diameter(g: Given) -> float:
    return math.sqrt(18 * g.mu * g.h / ((g.rho - g.rho_p) * g.g * g.t))


PROBLEM = Expression(
    id="44c.5",
    title="Which globules reach the cream?",
    inputs=[
        Vary("h", "Depth of the milk", "mm", 50, 150, 5),
        Vary("t", "Time left standing", "h", 8, 24, 1),
        Vary("mu", "Viscosity of the skim milk", "mPa·s", 1.5, 3, 0.1),
        Vary("rho", "Density of the skim milk", "kg/m³", 1025, 1040, 1),
        Vary("rho_p", "Density of the fat", "kg/m³", 900, 940, 1),
        Vary("g", "Acceleration of gravity", "m/s²", 9.78, 9.83, 0.01),
    ],
    unit="µm",
    solve=creaming_diameter,
    mistakes=[
        Mistake(
            "radius for diameter",
            "That is the globule's radius. Which length does the form with 18 in it take?",
            lambda g: creaming_diameter(g) / 2,
        ),
        Mistake(
            "average globule for the last",
            "That is for a globule that starts halfway up. Which one has furthest to go?",
            lambda g: creaming_diameter(g) / math.sqrt(2),
        ),
        Mistake(
            "weight left out",
            "Buoyancy lifts the globule, but its own weight holds it back. Which combination "
            "of the densities drives it?",
            lambda g: creaming_diameter(g) * math.sqrt(1 - g.rho_p / g.rho),
        ),
        Mistake(
            "buoyancy left out",
            "With its weight alone, fat would sink. The milk that it displaces counts too.",
            lambda g: creaming_diameter(g) * math.sqrt(g.rho / g.rho_p - 1),
        ),
        Mistake(
            "root left out",
            "That has the dimensions of an area. Stokes' law holds D², so one step remains.",
            lambda g: creaming_diameter(g) ** 2,
        ),
    ],
    hints=[
        "The globule with the furthest to go starts at the bottom. How fast must it rise?",
        "Set that speed equal to Stokes' and solve for D. Fat is the lighter of the two, so "
        "order the densities to keep the speed positive.",
    ],
    takeaway="Homogenising makes globules about 5 times smaller, and so 25 times slower.",
)
