"""29.1: Flow through a needle."""

import math

from tp_core.problems import Fixed, Mistake, Number, Vary
from tp_workbook.sheets.sheet_29.common import flow

PROBLEM = Number(
    id="29.1",
    title="Flow through a needle",
    givens=[
        Vary("diameter", "Inside diameter D", "mm", 0.24, 0.40, 0.01),
        Vary("length", "Length L", "mm", 25, 40, 1),
        Vary("pressure_drop", "Pressure drop", "kPa", 15, 40, 1),
        Vary("viscosity", "Viscosity μ", "mPa·s", 3, 8, 0.1),
        Fixed("density", "Density ρ", "kg/m³", 1050),
    ],
    unit="mL/min",
    solve=lambda g: flow(g, g.pressure_drop),
    mistakes=[
        Mistake(
            "diameter for radius",
            "Your value is 16 times too large. Which length is raised to the fourth power, "
            "and which were you given?",
            lambda g: 16 * flow(g, g.pressure_drop),
        ),
        Mistake(
            "v_max for the mean",
            "Your value is twice too large. Only the fluid on the axis moves at v_max. "
            "Which velocity, times the area, gives Q?",
            lambda g: 2 * flow(g, g.pressure_drop),
        ),
        Mistake(
            "radius for diameter",
            "Your value is 16 times too small. Have you halved the diameter twice, or put the "
            "radius into the formula with 128, which takes D?",
            lambda g: flow(g, g.pressure_drop) / 16,
        ),
        Mistake(
            "π left out",
            "Your value is about 3 times too small. What is the area of the needle's bore?",
            lambda g: flow(g, g.pressure_drop) / math.pi,
        ),
        Mistake(
            "sign of ΔP",
            "The flow has come out backwards. ΔP is outlet minus inlet, so the drop that you "
            "were given is already −ΔP.",
            lambda g: -flow(g, g.pressure_drop),
        ),
        Mistake(
            "seconds for minutes",
            "That is the volume in one second. The question asks for mL a minute.",
            lambda g: flow(g, g.pressure_drop) / 60,
        ),
    ],
    hints=[
        "One equation of the lesson links Q to the pressure drop, the bore and the viscosity.",
        "Equation 3.4.2-18 takes the radius and gives m³/s. One m³ is a million mL.",
    ],
    takeaway="A needle a fifth wider would pass twice as much.",
)
