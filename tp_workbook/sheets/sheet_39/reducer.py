"""39.5: Forwards and backwards through a reducer."""

import math

from tp_core.physics import fittings
from tp_core.problems import Function, Given, Mistake, Vary
from tp_workbook.sheets.round_pipe import area
from tp_workbook.sheets.sheet_39.common import altered


def joint(g: Given, kinetic: float = 1, loss: float = 1, power: int = 2) -> float:
    """p_a − p_b across a sudden change of size, with each part multiplied by a factor."""
    ratio = (g.narrow_diameter / g.wide_diameter) ** power
    v_a, v_b = g.flow_rate / area(g.wide_diameter), g.flow_rate / area(g.narrow_diameter)
    k = (fittings.contraction if g.flow_rate > 0 else fittings.expansion)(area_ratio=ratio)
    return g.density * (kinetic * (v_b**2 - v_a**2) + loss * k * v_b * abs(v_b)) / 2


def forwards(g: Given) -> Given:
    return altered(g, flow_rate=abs(g.flow_rate))


PROBLEM = Function(
    id="39.5",
    title="Forwards and backwards through a reducer",
    inputs=[
        Vary("flow_rate", "Flow rate Q, from wide to narrow", "L/s", -6, 6, 0.1),
        Vary("wide_diameter", "Wide bore", "mm", 70, 90, 1),
        Vary("narrow_diameter", "Narrow bore", "mm", 42, 50, 1),
        Vary("density", "Density ρ", "kg/m³", 900, 1100, 10),
    ],
    label="Pressure difference",
    across="flow_rate",
    unit="kPa",
    solve=joint,
    mistakes=[
        Mistake(
            "forward formula both ways",
            "Right going forwards. Backwards the joint is an expansion, and its loss lowers "
            "the pressure on the other side.",
            lambda g: joint(forwards(g)),
        ),
        Mistake(
            "contraction both ways",
            "Right going forwards. Backwards, does the liquid still meet a contraction?",
            lambda g: joint(forwards(g), loss=math.copysign(1, g.flow_rate)),
        ),
        Mistake(
            "loss keeps its sign",
            "Right going forwards. A loss always lowers the pressure downstream: which side "
            "is that when the flow is negative?",
            lambda g: joint(g, loss=math.copysign(1, g.flow_rate)),
        ),
        Mistake(
            "ends swapped",
            "Right going forwards. Backwards you return upstream minus downstream. "
            "It should be wide minus narrow both ways.",
            lambda g: math.copysign(1, g.flow_rate) * joint(g),
        ),
        Mistake(
            "forward formula with its sign turned",
            "Right going forwards. Backwards is not its mirror image: a loss turns round with"
            " the flow, but does v²? And is the joint still a contraction?",
            lambda g: math.copysign(1, g.flow_rate) * joint(forwards(g)),
        ),
        Mistake(
            "kinetic term turned round",
            "Right going forwards. Backwards, check the kinetic term: whichever way the "
            "liquid runs, which pipe is it faster in?",
            lambda g: joint(g, kinetic=math.copysign(1, g.flow_rate)),
        ),
        Mistake(
            "kinetic energy left out",
            "That is the loss alone. Pressure also changes when the liquid changes speed.",
            lambda g: joint(g, kinetic=0),
        ),
        Mistake(
            "loss left out",
            "That is a joint without friction. A sudden change of size has a loss.",
            lambda g: joint(g, loss=0),
        ),
        Mistake(
            "wrong pipe's velocity",
            "Both K values go with the velocity in the narrow pipe.",
            lambda g: joint(g, loss=(g.narrow_diameter / g.wide_diameter) ** 4),
        ),
        Mistake(
            "diameter ratio for area ratio",
            "Both K values take the ratio of the areas, not of the diameters.",
            lambda g: joint(g, power=1),
        ),
    ],
    hints=[
        "Write the energy balance twice, each time from upstream to downstream, and choose "
        "between the two with an if.",
        "Solve each for the wide pipe's pressure minus the narrow pipe's. The kinetic term "
        "comes out the same both times. The loss changes in two ways.",
    ],
    takeaway="The wide side has the higher pressure either way, so the sign of the "
    "difference cannot tell you which way the liquid runs.",
)
