"""44c.8: A column to capture a protein."""

import math

from tp_core.physics import packed_bed
from tp_workbook.marking import Constraint, Derived, Design, Fixed, Given, Vary
from tp_workbook.sheets.round_pipe import area, mean_velocity

SHALLOWEST_BED = 0.2  # m
CONTACT_RATIO = 3.0  # time in the bed over time to diffuse into a bead


def least_column_drop(g: Given) -> float:
    """With all the resin, the shallowest bed and the largest beads that are allowed."""
    contact_time = g.voidage * g.max_volume / g.flow_rate
    return packed_bed.kozeny_carman(
        velocity=g.flow_rate * SHALLOWEST_BED / g.max_volume,
        length=SHALLOWEST_BED,
        particle_diameter=math.sqrt(60 * g.diffusivity * contact_time / CONTACT_RATIO),
        voidage=g.voidage,
        viscosity=g.viscosity,
    )


def column_drop(g: Given) -> float:
    bed = {"length": g.depth, "particle_diameter": g.particle_diameter, "voidage": g.voidage}
    slow = packed_bed.kozeny_carman(velocity=mean_velocity(g), viscosity=g.viscosity, **bed)
    return slow + packed_bed.burke_plummer(velocity=mean_velocity(g), density=g.density, **bed)


def contact_ratio(g: Given) -> float:
    contact_time = g.voidage * area(g.diameter) * g.depth / g.flow_rate
    return contact_time / (g.particle_diameter**2 / (60 * g.diffusivity))


PROBLEM = Design(
    id="44c.8",
    title="A column to capture a protein",
    difficulty=3,
    givens=[
        Vary("flow_rate", "Flow rate Q", "L/min", 22, 30, 1),
        Vary("max_volume", "Largest bed that you can afford", "L", 100, 130, 5),
        Vary("voidage", "Voidage ε", "", 0.35, 0.40, 0.01),
        Fixed("diffusivity", "Diffusivity in a bead D_e", "m²/s", 1e-11),
        Fixed("density", "Density ρ", "kg/m³", 1025),
        Fixed("viscosity", "Viscosity μ", "mPa·s", 1.2),
        Derived(
            "max_drop",
            "Largest drop that the beads can bear",
            "kPa",
            lambda g: 1.7 * least_column_drop(g),
            2,
        ),
    ],
    knobs=[
        Vary("diameter", "Column diameter", "m", 0.3, 1.2, 0.01),
        Vary("depth", "Depth of the bed L", "m", 0.1, 0.6, 0.01),
        Vary("particle_diameter", "Bead diameter D_p", "µm", 50, 300, 2),
    ],
    constraints=[
        Constraint(
            "Bed volume",
            "L",
            lambda g: area(g.diameter) * g.depth,
            "The resin would cost too much.",
            high=lambda g: g.max_volume,
        ),
        Constraint(
            "Depth",
            "m",
            lambda g: g.depth,
            "The liquid would not spread evenly over so shallow a bed.",
            low=SHALLOWEST_BED,
        ),
        Constraint(
            "Contact time over diffusion time",
            "",
            contact_ratio,
            "The protein would leave before it is caught. Smaller beads or a larger bed help.",
            low=CONTACT_RATIO,
        ),
        Constraint(
            "Pressure drop",
            "kPa",
            column_drop,
            "For the same volume of the same beads, which shape of bed resists least?",
            high=lambda g: g.max_drop,
        ),
    ],
    hints=[
        "Write the contact time in terms of the bed's volume. Does its shape matter?",
        "Settle the volume first, and then the largest beads that it allows.",
        "Re_p is small here, so the drop goes as v₀L/D_p².",
        "At a fixed volume, how do v₀ and L change as the column gets wider?",
    ],
    takeaway="At a fixed volume the drop goes as L², so process columns are wide and shallow.",
)
