"""44a.8: A shear device for cells."""

import math

from tp_core.physics import couette
from tp_workbook.marking import Constraint, Design, Fixed, Given, Vary


def device(g: Given) -> dict[str, float]:
    return {
        "radius": g.radius,
        "radius_ratio": 1 - g.gap / g.radius,
        "angular_velocity": g.speed,
        "viscosity": g.viscosity,
    }


def stress_on(wall: str, from_cup: int, advice: str) -> Constraint:
    return Constraint(
        f"Stress on the {wall}",
        "Pa",
        lambda g: -couette.shear_stress(r=g.radius - from_cup * g.gap, **device(g)),
        advice,
        low=lambda g: 0.95 * g.target_stress,
        high=lambda g: 1.05 * g.target_stress,
    )


PROBLEM = Design(
    id="44a.8",
    title="A shear device for cells",
    difficulty=3,
    givens=[
        Vary("target_stress", "Target stress", "Pa", 1.5, 2.0, 0.05),
        Vary("radius", "Inside radius of the cup R", "mm", 35, 40, 1),
        Vary("height", "Wetted height H", "mm", 70, 80, 2),
        Vary("min_volume", "Culture that the assays need", "mL", 16, 19, 0.5),
        Vary("max_viscosity", "Thickest medium the cells tolerate", "mPa·s", 2, 2.4, 0.1),
        Fixed("density", "Density of the medium ρ", "kg/m³", 1010),
    ],
    knobs=[
        Vary("gap", "Gap R − kR", "mm", 0.3, 3, 0.05),
        Vary("speed", "Speed of the cup", "rpm", 20, 500, 1),
        Vary("viscosity", "Viscosity μ", "mPa·s", 0.8, 5, 0.05),
    ],
    constraints=[
        stress_on("bob", from_cup=1, advice="Speed and viscosity scale both stresses."),
        stress_on("cup", from_cup=0, advice="It is k² times the bob's, so a wide gap parts them."),
        Constraint(
            "Volume in the gap",
            "mL",
            lambda g: math.pi * g.gap * (2 * g.radius - g.gap) * g.height,
            "Only the gap changes it.",
            low=lambda g: g.min_volume,
        ),
        Constraint(
            "Reynolds number",
            "",
            lambda g: couette.reynolds(density=g.density, **device(g)),
            "A thicker medium gives the same stress at a lower speed.",
            high=couette.LAMINAR_GAP_LIMIT,
        ),
        Constraint(
            "Viscosity",
            "mPa·s",
            lambda g: g.viscosity,
            "Use less thickener, and more speed.",
            high=lambda g: g.max_viscosity,
        ),
    ],
    hints=[
        "Two things depend on the gap alone: the volume, and the ratio of the two walls' "
        "stresses. Settle the gap first.",
        "The narrowest gap that holds enough culture also gives the lowest Re.",
        "The stress fixes the product μΩ, and Re goes as Ω/μ. Which end of the viscosity's range "
        "is the safe one?",
        "Set the speed last, so that the two walls' stresses lie either side of the target.",
    ],
    takeaway="Volume asks for a wide gap. An even stress and laminar flow ask for a thin one.",
)
