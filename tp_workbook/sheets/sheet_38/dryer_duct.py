"""38.4: Air for a dryer."""

import math

from tp_core.physics import ducts
from tp_core.problems import Derived, Fixed, Given, Mistake, Number, Vary
from tp_workbook.sheets.round_pipe import area
from tp_workbook.sheets.sheet_38.common import drop


def duct_radius(g: Given) -> float:
    perimeter = 2 * (g.width + g.height)
    return ducts.hydraulic_radius(area=g.width * g.height, wetted_perimeter=perimeter)


def duct_velocity(g: Given) -> float:
    return g.flow_rate / (g.width * g.height)


def duct_drop(g: Given, diameter: float | None = None) -> float:
    return drop(g, duct_velocity(g), diameter or 4 * duct_radius(g), g.roughness)


def stand_in_drop(g: Given) -> float:
    diameter = 4 * duct_radius(g)
    return drop(g, g.flow_rate / area(diameter), diameter, g.roughness)


PROBLEM = Number(
    id="38.4",
    title="Air for a dryer",
    givens=[
        Vary("height", "Height b", "mm", 110, 130, 5),
        # In a duct of this shape, the known slips give drops that can be told apart.
        Derived("width", "Width a", "mm", lambda g: 7 * g.height),
        Vary("length", "Length L", "m", 15, 30, 1),
        Vary("flow_rate", "Flow rate Q", "m³/s", 1.1, 1.4, 0.05),
        Fixed("roughness", "Roughness k", "mm", 0.15),
        Fixed("density", "Density ρ", "kg/m³", 1.2),
        Fixed("viscosity", "Viscosity μ", "mPa·s", 0.018),
    ],
    unit="Pa",
    solve=duct_drop,
    tolerance=0.05,
    mistakes=[
        Mistake(
            "Darcy for Fanning",
            "Your value is about 4 times too large. Either your f is Darcy's, or you have "
            "kept the 4 of 4f(L/D) while putting r_H in place of D.",
            lambda g: 4 * duct_drop(g),
        ),
        Mistake(
            "4 left out",
            "Your value is about 4 times too small. With a diameter under L, Fanning's f "
            "needs its 4.",
            lambda g: duct_drop(g) / 4,
        ),
        Mistake(
            "r_H for the diameter",
            "You seem to have used r_H itself as the diameter. What is r_H for a round pipe?",
            lambda g: duct_drop(g, duct_radius(g)),
        ),
        Mistake(
            "r_H for the radius",
            "You seem to have doubled r_H to get a diameter. Despite its name, r_H is not "
            "the radius of a round pipe. Work it out for one.",
            lambda g: duct_drop(g, 2 * duct_radius(g)),
        ),
        Mistake(
            "area of the stand-in pipe",
            "You seem to have divided Q by the area of a circle of diameter 4r_H. The "
            "velocity comes from the duct's true area.",
            stand_in_drop,
        ),
        Mistake(
            "two walls left out",
            "Your diameter seems twice too large. The air rubs on all four walls.",
            lambda g: duct_drop(g, 8 * duct_radius(g)),
        ),
        Mistake(
            "circle of equal area",
            "That is about the drop in a round pipe of the same area. A flat duct has more "
            "wall for its area, and r_H allows for that.",
            lambda g: duct_drop(g, math.sqrt(4 * g.width * g.height / math.pi)),
        ),
        # For air the next two give almost the same number, so each names the other.
        Mistake(
            "loss for drop",
            "That is about FL, in J/kg: equation 3.9.1-1 turns it into a pressure. If you "
            "have done that, check that you did not read the smooth curve.",
            lambda g: duct_drop(g) / g.density,
        ),
        Mistake(
            "roughness left out",
            "That is about the drop in a smooth duct. Find k/D, with both in the same unit, "
            "and read that curve. If you did, check that you did not stop at FL, in J/kg.",
            lambda g: drop(g, duct_velocity(g), 4 * duct_radius(g)),
        ),
        Mistake(
            "laminar formula",
            "You seem to have used 16/Re. Is this flow laminar?",
            lambda g: 2 * g.viscosity * duct_velocity(g) * g.length / duct_radius(g) ** 2,
        ),
    ],
    hints=[
        "Find r_H, and from it the diameter of the round pipe that stands in for the duct.",
        "Use that diameter in Re and k/D. The velocity is Q over the duct's own area. Read "
        "f above your Re, not at the curve's labelled end, and use equation 3.9.1-10.",
    ],
    takeaway="A flat duct saves headroom, and the fan pays for it: it has more wall to rub on.",
)
