"""44c.7: Hot milk through a restriction."""

import math

from tp_core.physics.constants import ATMOSPHERE
from tp_core.problems import Fixed, Given, Mistake, Number, Vary
from tp_workbook.sheets.round_pipe import area


def choking_flow(g: Given, lowest: float, power: int = 2, lossless: bool = False) -> float:
    """The flow that brings the throat down to the gauge pressure `lowest`."""
    ratio = (g.diameter / g.throat_diameter) ** power
    bracket = ratio**2 - 1 if lossless else 1.4 * ratio**2 - 0.4 * ratio - 1
    return area(g.diameter) * math.sqrt(2 * (g.pressure - lowest) / (g.density * bracket))


PROBLEM = Number(
    id="44c.7",
    title="Hot milk through a restriction",
    givens=[
        Vary("diameter", "Bore of the pipe", "mm", 35, 48, 1),
        Vary("throat_diameter", "Bore of the restriction", "mm", 11, 15, 0.5),
        Vary("pressure", "Gauge pressure upstream", "kPa", 100, 140, 5),
        Vary("vapour_pressure", "Vapour pressure (absolute)", "kPa", 34, 44, 1),
        Fixed("density", "Density ρ", "kg/m³", 1005),
    ],
    unit="L/s",
    solve=lambda g: choking_flow(g, g.vapour_pressure - ATMOSPHERE),
    mistakes=[
        Mistake(
            "zero gauge for vapour pressure",
            "That flow brings the throat to zero gauge, the lecture's criterion. Milk at this "
            "temperature does not boil at atmospheric pressure.",
            lambda g: choking_flow(g, 0),
        ),
        Mistake(
            "gauge mixed with absolute",
            "You have subtracted an absolute pressure from a gauge one. Put both on one scale.",
            lambda g: choking_flow(g, g.vapour_pressure),
        ),
        Mistake(
            "contraction loss left out",
            "That is the flow without friction. The sudden contraction lowers p₂ further.",
            lambda g: choking_flow(g, g.vapour_pressure - ATMOSPHERE, lossless=True),
        ),
        Mistake(
            "diameter for area",
            "You have used the ratio of the bores as A₁/A₂. How does an area scale?",
            lambda g: choking_flow(g, g.vapour_pressure - ATMOSPHERE, power=1),
        ),
        Mistake(
            "vacuum for vapour pressure",
            "That flow takes the throat to a perfect vacuum. Hot milk boils well before then.",
            lambda g: choking_flow(g, -ATMOSPHERE),
        ),
        Mistake(
            "velocity and area from different sections",
            "You have multiplied v₁ by the restriction's area. Q needs a velocity and an area "
            "from the same section.",
            lambda g: (
                choking_flow(g, g.vapour_pressure - ATMOSPHERE)
                * (g.throat_diameter / g.diameter) ** 2
            ),
        ),
    ],
    hints=[
        "How far can the pressure fall before vapour forms? One of your two pressures is "
        "gauge, and the other is absolute.",
        "The balance is the stenosis's. This time A₁/A₂ is known, and v₁ is the unknown.",
    ],
    takeaway="To pass more without cavitation, raise the pressure or cool the milk first.",
)
