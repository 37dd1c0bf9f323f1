"""44b.8: An artery on the bench."""

import math

from tp_core.physics.constants import LAMINAR_LIMIT
from tp_workbook.marking import Constraint, Design, Fixed, Given, Vary
from tp_workbook.sheets.round_pipe import flow_reynolds
from tp_workbook.sheets.sheet_44b.common import womersley


def peak_reynolds(g: Given) -> float:
    return 1.5 * flow_reynolds(g, 2 * g.radius)


PROBLEM = Design(
    id="44b.8",
    title="An artery on the bench",
    difficulty=3,
    givens=[
        Vary("target_womersley", "Target Womersley number", "", 3.5, 4.2, 0.1),
        Vary("target_stress", "Target mean wall stress", "Pa", 1.1, 1.4, 0.05),
        Vary("max_frequency", "Fastest the pump can pulse", "Hz", 2, 2.3, 0.1),
        Fixed("density", "Density of the medium ρ", "kg/m³", 1000),
        Fixed("viscosity", "Viscosity of the medium μ", "mPa·s", 0.8),
    ],
    knobs=[
        Vary("radius", "Radius R", "mm", 0.5, 2.5, 0.01),
        Vary("frequency", "Frequency", "Hz", 0.5, 3, 0.05),
        Vary("flow_rate", "Mean flow rate Q", "mL/min", 10, 200, 1),
    ],
    constraints=[
        Constraint(
            "Womersley number",
            "",
            lambda g: womersley(g, g.radius),
            "It depends on the radius and the frequency, and not on the flow.",
            low=lambda g: 0.95 * g.target_womersley,
            high=lambda g: 1.05 * g.target_womersley,
        ),
        Constraint(
            "Mean wall stress",
            "Pa",
            lambda g: 4 * g.viscosity * g.flow_rate / (math.pi * g.radius**3),
            "Over a whole cycle it is the stress of the steady part of the flow.",
            low=lambda g: 0.95 * g.target_stress,
            high=lambda g: 1.05 * g.target_stress,
        ),
        Constraint(
            "Peak Reynolds number",
            "",
            peak_reynolds,
            "For the same wall stress, a narrower tube has a lower Re.",
            high=LAMINAR_LIMIT,
        ),
        Constraint(
            "Frequency",
            "Hz",
            lambda g: g.frequency,
            "A wider tube reaches the same α with a slower pulse.",
            high=lambda g: g.max_frequency,
        ),
    ],
    hints=[
        "Over a cycle the sine wave averages to zero. Write the mean wall stress in terms of Q "
        "and R.",
        "At a fixed wall stress, how does Re depend on R? That tells you whether to get α from a "
        "wide tube or from a fast pulse.",
        "Re must stay low at the peak of the flow, and not just at its mean.",
        "Choose the frequency first. Then α fixes R, and the wall stress fixes Q.",
    ],
    takeaway="The medium is less viscous than blood, so a narrower tube gives the same α.",
)
