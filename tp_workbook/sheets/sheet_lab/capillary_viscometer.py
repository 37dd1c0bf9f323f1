"""lab.1: A capillary viscometer."""

import math
from functools import cache
from typing import Any

import numpy as np

from tp_core.physics import friction
from tp_core.physics.constants import LAMINAR_LIMIT, TURBULENT_LIMIT
from tp_workbook.marking import Fixed, Given, Mistake, Step, Vary
from tp_workbook.marking.kinds.experiment import Experiment
from tp_workbook.marking.laboratory.apparatus import Apparatus, Gauge
from tp_workbook.sheets.round_pipe import area
from tp_workbook.sheets.sheet_lab.common import slope, slope_from_origin


@cache
def friction_curve() -> tuple[Any, Any]:
    """ln(f Re²) and ln Re for a smooth tube. Below Re 4000 it is two straight lines."""
    reynolds = np.array([1e-3, LAMINAR_LIMIT, *np.geomspace(TURBULENT_LIMIT, 1e5, 200)])
    return np.log(friction.fanning(reynolds, warn=False) * reynolds**2), np.log(reynolds)


def reynolds(g: Given) -> Any:
    """In any regime. The drop fixes f Re², which does not contain the unknown velocity."""
    drop = g.pressure + g.zero_error
    f_re_squared = drop * g.density * g.diameter**3 / (2 * g.length * g.viscosity**2)
    return np.exp(np.interp(np.log(f_re_squared), *friction_curve()))


PROBLEM = Experiment(
    id="lab.1",
    title="A capillary viscometer",
    difficulty=1,
    givens=[
        Vary("diameter", "Inside diameter D", "mm", 1.4, 1.6, 0.02),
        Fixed("length", "Length between the taps L", "m", 1),
        Vary("density", "Density of the juice", "kg/m³", 1060, 1090, 1),
    ],
    apparatus=Apparatus(
        knobs=[Vary("pressure", "Pressure on the gauge", "kPa", 5, 400, 5)],
        gauge=Gauge("flow_rate", "Flow rate", "mL/min", fraction=0.015, floor=0.3, resolution=0.1),
        secrets=[
            Vary("viscosity", "Viscosity", "mPa·s", 1.7, 2.7, 0.01),
            Vary("zero_error", "Amount by which the gauge reads low", "kPa", 2.5, 4.5, 0.1),
        ],
        response=lambda g: reynolds(g) * g.viscosity / (g.density * g.diameter) * area(g.diameter),
        scene="tube",
    ),
    regime=lambda g: reynolds(g) <= LAMINAR_LIMIT,
    outside="The flow was not laminar there, so the Hagen–Poiseuille equation does not hold. "
    "Where does your plot stop being straight? Work out Re, and fit the laminar readings only.",
    spread="A slope needs pressures that are far apart: cover the whole laminar range.",
    unit="mPa·s",
    tolerance=0.04,
    steps=[
        Step("radius", "radius", "mm", lambda g: g.diameter / 2, "Were you given R or D?"),
        Step(
            "slope",
            "slope of flow rate against pressure",
            "mL/(min·kPa)",
            lambda g: slope(g.pressure, g.flow_rate),
            "Which readings lie on a straight line, and must that line pass through the origin?",
        ),
    ],
    solve=lambda g: math.pi * g.radius**4 / (8 * g.length * g.slope),
    mistakes=[
        Mistake(
            "line through the origin",
            "You have trusted the gauge's zero. Plot your readings: does their line pass through "
            "the origin? Which feature of a line does a zero error leave alone?",
            lambda g: slope_from_origin(g.pressure, g.flow_rate),
            step="slope",
        ),
        Mistake(
            "each reading on its own",
            "You have found a viscosity from each reading, which trusts the gauge's zero. Which "
            "feature of the line through your readings does a zero error leave alone?",
            lambda g: 1 / np.mean(g.pressure / g.flow_rate),
            step="slope",
        ),
        Mistake(
            "diameter for radius",
            "Does the Hagen–Poiseuille equation take the diameter or the radius?",
            lambda g: g.diameter,
            step="radius",
        ),
    ],
    hints=[
        "Try a few pressures across the whole range first. Where does the plot stop being "
        "straight, and what does the dye do there?",
        "The true drop is the gauge's pressure plus a constant. Put that into equation 3.4.2-18: "
        "the constant moves the line, and does not change its slope.",
        "Take about a dozen readings from 5 to 35 kPa. The slope of Q against pressure is "
        "πR⁴/(8μL), and np.polyfit(x, y, 1) returns a line's slope and intercept.",
    ],
    takeaway="A slope does not depend on the gauge's zero, and a plot shows where the formula "
    "stops being true. One reading does neither.",
)
