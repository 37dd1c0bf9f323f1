"""29.8: A channel for endothelial cells."""

from tp_core.physics import pipe
from tp_core.physics.constants import LAMINAR_LIMIT
from tp_workbook.marking import Constraint, Design, Fixed, Given, Vary
from tp_workbook.sheets.round_pipe import flow_reynolds


def channel_drop(g: Given) -> float:
    return pipe.pressure_drop(
        radius=g.radius, length=g.length, flow_rate=g.flow_rate, viscosity=g.viscosity
    )


def channel_reynolds(g: Given) -> float:
    return flow_reynolds(g, 2 * g.radius)


PROBLEM = Design(
    id="29.8",
    title="A channel for endothelial cells",
    difficulty=3,
    givens=[
        Vary("target_stress", "Target wall stress", "Pa", 1.3, 2.0, 0.1),
        Vary("length", "Length of the channel L", "mm", 100, 120, 5),
        Vary("max_drop", "Largest drop the seals allow", "kPa", 1.0, 1.25, 0.05),
        Fixed("density", "Density of the medium ρ", "kg/m³", 1000),
        Fixed("viscosity", "Viscosity of the medium μ", "mPa·s", 0.8),
    ],
    knobs=[
        Vary("radius", "Radius R", "mm", 0.15, 1, 0.005),
        Vary("flow_rate", "Flow rate Q", "mL/min", 0.5, 30, 0.05),
    ],
    constraints=[
        Constraint(
            "Wall stress",
            "Pa",
            lambda g: pipe.wall_shear_stress(
                radius=g.radius, length=g.length, pressure_drop=channel_drop(g)
            ),
            "Write τ_w in terms of Q and R to see which way to move.",
            low=lambda g: 0.95 * g.target_stress,
            high=lambda g: 1.05 * g.target_stress,
        ),
        Constraint(
            "Pressure drop",
            "kPa",
            channel_drop,
            "For the same wall stress, a wider channel needs less pressure.",
            high=lambda g: g.max_drop,
        ),
        Constraint(
            "Reynolds number",
            "",
            channel_reynolds,
            "The flow would not stay laminar.",
            high=LAMINAR_LIMIT,
        ),
        Constraint(
            "Entrance length",
            "mm",
            lambda g: pipe.entrance_length(diameter=2 * g.radius, reynolds=channel_reynolds(g)),
            "Too many cells lie where the parabola has not formed. Less flow helps.",
            high=lambda g: g.length / 3,
        ),
    ],
    hints=[
        "Start from the force balance, τ_w = (−ΔP)R/(2L). With the stress fixed, the seals put a "
        "limit on R. Is it an upper or a lower one?",
        "Remove ΔP with equation 3.4.2-18, to get τ_w in terms of Q and R.",
        "At a fixed stress, how do Re and the entrance length grow with R?",
        "Choose R a little inside that limit, and then raise Q until the stress is on target.",
    ],
    takeaway="The seals rule out a narrow channel, and the entrance length a wide one.",
)
