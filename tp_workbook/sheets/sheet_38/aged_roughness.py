"""38.6: How rough has it become?"""

import math

from tp_core.problems import Derived, Fixed, Given, Mistake, Number, Vary
from tp_workbook.sheets.round_pipe import mean_velocity, reynolds
from tp_workbook.sheets.sheet_38.common import drop, wall_stress


def inferred_roughness(
    g: Given, *, scale: float = 1, base: float = 10, viscous: float = 1.255
) -> float:
    velocity = mean_velocity(g)
    root_f = math.sqrt(scale * wall_stress(g) / (g.density * velocity**2 / 2))
    smooth_part = viscous / (reynolds(g, velocity, g.diameter) * root_f)
    return 3.7 * g.diameter * (base ** (-1 / (4 * root_f)) - smooth_part)


PROBLEM = Number(
    id="38.6",
    title="How rough has it become?",
    givens=[
        Vary("diameter", "Inside diameter D", "mm", 36, 44, 1),
        Vary("length", "Length L", "m", 20, 40, 1),
        Vary("flow_rate", "Flow rate Q", "L/min", 50, 64, 1),
        Fixed("density", "Density ρ", "kg/m³", 1000),
        Fixed("viscosity", "Viscosity μ", "mPa·s", 1.3),
        Vary("roughness", "Roughness k", "mm", 0.14, 0.26, 0.005, hidden=True),
        Derived(
            "pressure_drop",
            "Measured pressure drop",
            "kPa",
            lambda g: drop(g, mean_velocity(g), g.diameter, g.roughness),
        ),
    ],
    unit="mm",
    solve=inferred_roughness,
    tolerance=0.1,
    mistakes=[
        Mistake(
            "k/D for k",
            "That looks like the relative roughness k/D. The question asks for k itself.",
            lambda g: inferred_roughness(g) / g.diameter / 1000,
        ),
        Mistake(
            "Darcy for Fanning",
            "Such bumps would fill much of the pipe. You seem to have put Darcy's factor into "
            "Fanning's form of Colebrook's equation. Check f with equation 3.9.1-6.",
            lambda g: inferred_roughness(g, scale=4),
        ),
        Mistake(
            "natural logarithm",
            "You have undone the logarithm with exp. Colebrook's is to base 10.",
            lambda g: inferred_roughness(g, base=math.e),
        ),
        Mistake(
            "taken as fully rough",
            "That blames all the friction on the bumps. At this Re the curves are not yet "
            "flat, so the term with Re in it still counts.",
            lambda g: inferred_roughness(g, viscous=0),
        ),
        Mistake(
            "radius for diameter",
            "Your value is about half of what it should be. The curves are labelled with "
            "k/D, not k/R. If you used Colebrook's equation, check its 1.255 too.",
            lambda g: inferred_roughness(g) / 2,
        ),
        Mistake(
            "3.7 left out",
            "Your value is 3 or 4 times too small. In Colebrook's equation, what divides k/D?",
            lambda g: inferred_roughness(g) / 3.7,
        ),
    ],
    hints=[
        "The measurements give both f and Re, which is one point on the chart.",
        "Find the k/D whose curve passes through that point. Or divide Colebrook's equation "
        "by −4 and undo the logarithm: k appears only once.",
    ],
    takeaway="This is how k is found in practice: from the friction, not with a microscope.",
)
