"""lab.5: The speed of a hidden rod."""

from typing import Any

import numpy as np

from tp_core.physics.axial_flow import AxialFlow, Wall
from tp_workbook.marking import Fixed, Given, Mistake, Step, Vary
from tp_workbook.marking.kinds.experiment import Experiment
from tp_workbook.marking.laboratory.apparatus import Apparatus, Gauge
from tp_workbook.sheets.sheet_lab.common import slope_from_origin


def velocity(g: Given) -> Any:
    flow = AxialFlow(
        inner=Wall(radius=g.rod_radius, velocity=g.rod_speed),
        outer=Wall(radius=g.radius),
        length=g.length,
        pressure_drop=g.pressure_drop,
        viscosity=g.viscosity,
    )
    return flow.velocity(r=g.r)


def dragged(g: Given) -> Any:
    """The profile that the rod alone would make, as a fraction of its speed."""
    return np.log(g.r / g.radius) / np.log(g.rod_radius / g.radius)


def fitted_speed(g: Given) -> float:
    """The rod's part of a fit that has the pump's part too."""
    pumped = g.radius**2 - g.r**2 - (g.radius**2 - g.rod_radius**2) * dragged(g)
    shapes = np.asarray_chkfinite([dragged(g), g.pressure_drop * pumped]).T
    return float(np.linalg.lstsq(shapes, g.velocity, rcond=None)[0][0])


ROD_ALONE = (
    "You have put all the motion down to the rod. Change only the pressure drop: does the reading "
    "stay the same?"
)
PROBLEM = Experiment(
    id="lab.5",
    title="The speed of a hidden rod",
    difficulty=3,
    givens=[
        Vary("rod_radius", "Radius of the rod κR", "mm", 3.5, 4, 0.1),
        Fixed("radius", "Radius of the tube R", "mm", 10),
        Fixed("length", "Length of the tube L", "mm", 300),
    ],
    apparatus=Apparatus(
        knobs=[
            Vary("r", "Position of the probe r", "mm", 4.5, 9.5, 0.5),
            Vary("pressure_drop", "Pressure drop", "kPa", 4, 20, 2),
        ],
        gauge=Gauge("velocity", "Velocity", "mm/s", fraction=0.015, floor=0.6, resolution=0.1),
        secrets=[
            Vary("rod_speed", "Speed of the rod", "mm/s", 50, 100, 0.2),
            Vary("viscosity", "Viscosity", "Pa·s", 2, 3, 0.02),
        ],
        response=velocity,
        scene="annulus",
    ),
    regime=lambda g: dragged(g) >= 0.2,
    outside="The probe was close to the tube's wall there, where the glaze hardly feels the rod. "
    "Where does the rod's speed matter most?",
    spread="To tell the rod's part from the pump's, work near the rod, and at both low and high "
    "pressure drops.",
    unit="mm/s",
    tolerance=0.04,
    steps=[
        Step(
            "kappa",
            "radius ratio κ",
            "",
            lambda g: g.rod_radius / g.radius,
            "Which two radii bound the glaze?",
        ),
        Step(
            "unpumped",
            "velocity at your innermost position, with the pump's part taken away",
            "mm/s",
            lambda g: fitted_speed(g) * dragged(g).max(),
            "At one position, how does the velocity change with the pressure drop?",
        ),
        Step(
            "share",
            "fraction of the rod's speed that reaches that position",
            "",
            lambda g: np.log(g.r.min() / g.radius) / np.log(g.kappa),
            "What is the profile when the rod alone drives the flow?",
        ),
    ],
    solve=lambda g: g.unpumped / g.share,
    ask="The pump pushes even at its lowest setting. Have you taken its part away, and is the "
    "rod's part a straight line in r?",
    mistakes=[
        Mistake(
            "pump left out",
            ROD_ALONE,
            lambda g: slope_from_origin(dragged(g), g.velocity),
        ),
        Mistake(
            "pump left out of each reading",
            ROD_ALONE,
            lambda g: np.mean(g.velocity / dragged(g)),
        ),
        Mistake(
            "probe taken for the rod",
            "That is the glaze's velocity at the probe, without the pump. Is the probe on the "
            "rod's surface?",
            lambda g: 1,
            step="share",
        ),
    ],
    hints=[
        "The equation is linear, so the velocity is the rod's part plus the pump's part. Only "
        "one of them grows with the pressure drop.",
        "Keep the probe at one position near the rod, and plot the velocity against the pressure "
        "drop. What does the line's intercept stand for?",
        "With no pressure drop, v_z = V ln(r/R)/ln κ. Put the probe at 4.5 mm, and take three "
        "readings at each of 4, 8, 14 and 20 kPa.",
    ],
    takeaway="You found a boundary condition from the flow beside it. Because the two parts of "
    "the profile add, you never needed the viscosity.",
)
