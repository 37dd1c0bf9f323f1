"""19.1: Syrup in a line."""

from tp_core.problems import Mistake, Number, Vary
from tp_workbook.sheets.sheet_19.common import line_drop

PROBLEM = Number(
    id="19.1",
    title="Syrup in a line",
    givens=[
        Vary("flow_rate", "Flow rate Q", "L/min", 20, 40, 1),
        Vary("diameter", "Inside diameter D", "mm", 35, 50, 1),
        Vary("length", "Length L", "m", 12, 30, 1),
        Vary("density", "Density ρ", "kg/m³", 1310, 1340, 5),
        Vary("viscosity", "Viscosity μ", "Pa·s", 0.15, 0.40, 0.01),
    ],
    unit="kPa",
    solve=line_drop,
    mistakes=[
        Mistake(
            "Darcy for Fanning",
            "Your value is 4 times too large. Did you use 64/Re, which is Darcy's factor, or "
            "put the radius where 32μvL/D² takes the diameter?",
            lambda g: 4 * line_drop(g),
        ),
        Mistake(
            "the 4 left out",
            "Your value is 4 times too small. With the Fanning factor, what stands in front "
            "of fρ(L/D)(v²/2)? Check too that the area is πD²/4.",
            lambda g: line_drop(g) / 4,
        ),
        Mistake(
            "v_max for the mean",
            "Your value is twice too large. Check three things: v is the mean velocity, Re "
            "takes the diameter, and the velocity head is v²/2.",
            lambda g: 2 * line_drop(g),
        ),
        Mistake(
            "radius for diameter",
            "Your value is 16 times too large. Have you put the radius wherever D stands?",
            lambda g: 16 * line_drop(g),
        ),
        Mistake(
            "D left out",
            "2fLρv² is not a pressure: try its units. What is the length divided by?",
            lambda g: line_drop(g) * g.diameter,
        ),
        Mistake(
            "density left out",
            "4f(L/D)(v²/2) is the loss for each kilogram. What turns J/kg into Pa?",
            lambda g: line_drop(g) / g.density,
        ),
        Mistake(
            "sign of ΔP",
            "That is lecture 29's ΔP, outlet minus inlet. Here it is inlet minus outlet.",
            lambda g: -line_drop(g),
        ),
    ],
    hints=[
        "Find the mean velocity from Q and the area, and then Re. Is the flow laminar?",
        "Re gives the Fanning factor, and step 7 of the lesson turns that into a drop.",
    ],
    takeaway="The density went into Re and came out again: a laminar drop does not need it.",
)
