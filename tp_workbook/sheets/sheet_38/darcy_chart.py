"""38.3: Somebody else's chart."""

from tp_core.physics import friction
from tp_core.problems import Derived, Fixed, Given, Mistake, Number, Vary
from tp_workbook.sheets.round_pipe import reynolds


def moody_drop(g: Given) -> float:
    return g.reading * g.length / g.diameter * g.density * g.velocity**2 / 2


PROBLEM = Number(
    id="38.3",
    title="Somebody else's chart",
    givens=[
        Vary("diameter", "Inside diameter D", "mm", 40, 75, 1),
        Vary("length", "Length L", "m", 30, 80, 5),
        Vary("velocity", "Mean velocity", "m/s", 1.3, 1.8, 0.1),
        Vary("density", "Density ρ", "kg/m³", 1060, 1090, 5),
        Fixed("viscosity", "Viscosity μ", "mPa·s", 2.2, hidden=True),
        Derived(
            "reading",
            "Friction factor read from the chart",
            "",
            lambda g: 4 * friction.fanning(reynolds(g, g.velocity, g.diameter)),
        ),
    ],
    unit="kPa",
    solve=moody_drop,
    mistakes=[
        Mistake(
            "Darcy for Fanning",
            "Your value is 4 times too large. What would a Fanning chart show at Re 1000? "
            "So which factor has been read, and which does FL = 4f(L/D)(v²/2) take?",
            lambda g: 4 * moody_drop(g),
        ),
        Mistake(
            "converted twice",
            "Your value is 4 times too small. If you have converted the reading to Fanning's "
            "factor, the formula for FL must keep its 4.",
            lambda g: moody_drop(g) / 4,
        ),
        Mistake(
            "converted the wrong way",
            "Your value is 16 times too large. Which is the larger, Darcy's factor or Fanning's?",
            lambda g: 16 * moody_drop(g),
        ),
        Mistake(
            "loss for drop",
            "That is FL in J/kg, or the drop for water. Equation 3.9.1-1 turns FL into a "
            "pressure, with the juice's own density.",
            lambda g: 1000 * moody_drop(g) / g.density,  # FL's digits, read as kPa
        ),
        Mistake(
            "laminar point used",
            "You have used the point on the laminar line. It only tells you which kind of "
            "chart this is. The factor for the juice is your colleague's reading.",
            lambda g: moody_drop(g) * 0.064 / g.reading,
        ),
        Mistake(
            "half left out",
            "Your value is twice too large. The kinetic energy is v²/2, and L is divided by "
            "the diameter.",
            lambda g: 2 * moody_drop(g),
        ),
    ],
    hints=[
        "Compare the handbook's laminar line with 16/Re at the same Reynolds number.",
        "Turn the reading into Fanning's f, then use equations 3.9.1-8 and 3.9.1-1.",
    ],
    takeaway="The laminar line gives any chart away: 16/Re is Fanning, and 64/Re is Darcy.",
)
