"""38.5: Between two tubes."""

import math

from tp_core.physics import ducts, pipe
from tp_core.problems import Expression, Given, Mistake, Vary
from tp_workbook.sheets.round_pipe import area


def annulus_reynolds(g: Given, perimeter: float) -> float:
    ring = area(g.D_o) - area(g.D_i)
    diameter = 4 * ducts.hydraulic_radius(area=ring, wetted_perimeter=perimeter)
    return pipe.reynolds(velocity=g.Q / ring, diameter=diameter, density=g.rho, viscosity=g.mu)


def both_walls(g: Given) -> float:
    return math.pi * (g.D_o + g.D_i)


PROBLEM = Expression(
    id="38.5",
    title="Between two tubes",
    inputs=[
        Vary("Q", "Flow rate", "L/s", 0.5, 3, 0.1),
        Vary("D_o", "Bore of the outer tube", "mm", 45, 75, 1),
        Vary("D_i", "Outside diameter of the inner tube", "mm", 20, 38, 1),
        Vary("rho", "Density", "kg/m³", 960, 1200, 10),
        Vary("mu", "Viscosity", "mPa·s", 0.4, 3, 0.1),
    ],
    aliases={"D_0": "D_o"},
    unit="",
    solve=lambda g: annulus_reynolds(g, both_walls(g)),
    mistakes=[
        Mistake(
            "inner wall left out",
            "You have counted the outer wall alone. The water wets the inner tube too.",
            lambda g: annulus_reynolds(g, math.pi * g.D_o),
        ),
        Mistake(
            "r_H for the diameter",
            "Yours is 4 times too small. Re takes a diameter. How many times r_H is that?",
            lambda g: annulus_reynolds(g, both_walls(g)) / 4,
        ),
        Mistake(
            "gap for the diameter",
            "Yours is half of what it should be. The diameter that stands in for the annulus "
            "is neither the width of the gap nor twice r_H.",
            lambda g: annulus_reynolds(g, both_walls(g)) / 2,
        ),
        Mistake(
            "area of the stand-in pipe",
            "You have divided Q by the area of a circle of diameter 4r_H. The velocity comes "
            "from the true area of the ring.",
            lambda g: annulus_reynolds(g, math.pi * (g.D_o - g.D_i)),
        ),
        Mistake(
            "outer bore for the diameter",
            "Your velocity is right, but the diameter in Re is not the outer tube's. Find r_H.",
            lambda g: annulus_reynolds(g, both_walls(g)) * g.D_o / (g.D_o - g.D_i),
        ),
        Mistake(
            "inner tube not subtracted",
            "Your velocity is Q over the whole outer circle. The inner tube blocks part of it.",
            lambda g: annulus_reynolds(g, both_walls(g)) * (1 - (g.D_i / g.D_o) ** 2),
        ),
    ],
    hints=[
        "You need two things from the geometry: the mean velocity, and a diameter for Re.",
        "Write both in terms of the ring's area and its wetted perimeter. What cancels?",
    ],
    takeaway="In any duct, Re at a given flow rate depends on the wetted perimeter alone.",
)
