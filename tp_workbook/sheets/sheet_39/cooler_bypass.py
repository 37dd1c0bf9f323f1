"""39.7: A cooler and its bypass."""

from tp_core.problems import Fixed, Given, Mistake, Number, Vary
from tp_workbook.sheets.sheet_39.common import altered


def cooler_flow(g: Given, power: float = 0.5, with_fittings: bool = True) -> float:
    cooler = 4 * g.f * g.cooler_length / g.cooler_diameter + with_fittings * g.cooler_k
    bypass = 4 * g.f * g.bypass_length / g.bypass_diameter + with_fittings * g.bypass_k
    return share(g, (g.bypass_diameter / g.cooler_diameter) ** 2 * (cooler / bypass) ** power)


def share(g: Given, bypass_over_cooler: float) -> float:
    return g.flow_rate / (1 + bypass_over_cooler)


PROBLEM = Number(
    id="39.7",
    title="A cooler and its bypass",
    givens=[
        Vary("flow_rate", "Total flow Q", "L/s", 3, 5, 0.1),
        Vary("cooler_diameter", "Cooler: bore", "mm", 46, 52, 1),
        Vary("cooler_length", "Cooler: length", "m", 30, 38, 1),
        Vary("cooler_k", "Cooler: ΣK of its fittings", "", 10, 15, 0.5),
        Vary("bypass_diameter", "Bypass: bore", "mm", 28, 32, 1),
        Vary("bypass_length", "Bypass: length", "m", 1.5, 2.5, 0.5),
        Vary("bypass_k", "Bypass: ΣK of its fittings", "", 7, 9, 0.5),
        Fixed("f", "Fanning factor f, in both", "", 0.0055),
    ],
    unit="L/s",
    solve=cooler_flow,
    mistakes=[
        Mistake(
            "split by area",
            "That gives both branches the same velocity. What they share is the drop.",
            lambda g: cooler_flow(g, power=0),
        ),
        Mistake(
            "drop proportional to flow",
            "You have made each velocity go as 1/K. In turbulent flow the loss goes as v².",
            lambda g: cooler_flow(g, power=1),
        ),
        Mistake(
            "fittings left out",
            "That counts the walls alone. Each branch has fittings too.",
            lambda g: cooler_flow(g, with_fittings=False),
        ),
        Mistake(
            "walls left out",
            "That counts the fittings alone. Each branch's wall adds 4fL/D.",
            lambda g: cooler_flow(altered(g, f=0)),
        ),
        Mistake(
            "4 left out of the wall loss",
            "Your wall losses are 4 times too small. With Fanning's f, a pipe's K is 4fL/D.",
            lambda g: cooler_flow(altered(g, f=g.f / 4)),
        ),
        Mistake(
            "ratio of K inverted",
            "You have the liquid running faster in the branch with the larger K. Equal losses"
            " need the opposite.",
            lambda g: cooler_flow(g, power=-0.5),
        ),
        Mistake(
            "equal split",
            "The branches share their drop, not their flow. The freer one takes more.",
            lambda g: g.flow_rate / 2,
        ),
        Mistake(
            "areas left out",
            "You have split the flow in the ratio of the velocities. The bores differ too.",
            lambda g: share(
                g,
                (g.flow_rate / cooler_flow(g) - 1) * (g.cooler_diameter / g.bypass_diameter) ** 2,
            ),
        ),
        Mistake(
            "the other branch",
            "That is the flow through the bypass.",
            lambda g: g.flow_rate - cooler_flow(g),
        ),
    ],
    hints=[
        "The branches start together and end together. What must be equal in the two, and "
        "what must add up?",
        "Give each branch one total K, wall included. Equal losses fix the ratio of the "
        "velocities, and the areas turn that into a ratio of flows.",
    ],
    takeaway="A short, thin bypass takes more than its share of the area suggests.",
)
