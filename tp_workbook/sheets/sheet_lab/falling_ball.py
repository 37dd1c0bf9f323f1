"""lab.4: A falling ball."""

from typing import Any

import numpy as np

from tp_core.physics import settling
from tp_core.physics.constants import GRAVITY
from tp_workbook.marking import Fixed, Given, Mistake, Step, Vary
from tp_workbook.marking.kinds.experiment import Experiment
from tp_workbook.marking.laboratory.apparatus import Apparatus, Gauge
from tp_workbook.marking.laboratory.fitting import Quantity
from tp_workbook.sheets.round_pipe import reynolds

CREEPING = 0.1  # lesson 4c's limit on Re for Stokes' law


def speed(g: Given) -> Any:
    return settling.terminal_velocity(
        diameter=g.diameter,
        particle_density=g.ball_density,
        density=g.density,
        viscosity=g.viscosity,
    )


PROBLEM = Experiment(
    id="lab.4",
    title="A falling ball",
    difficulty=1,
    givens=[
        Fixed("distance", "Distance between the marks", "mm", 200),
        Fixed("ball_density", "Density of the steel balls", "kg/m³", 7800),
        Vary("density", "Density of the syrup", "kg/m³", 1340, 1380, 2),
    ],
    apparatus=Apparatus(
        knobs=[Vary("diameter", "Diameter of the ball", "mm", 1, 16, 0.5)],
        gauge=Gauge("time", "Time of fall", "s", fraction=0.03, floor=0.1, resolution=0.01),
        secrets=[Vary("viscosity", "Viscosity", "Pa·s", 1.1, 2, 0.005)],
        response=lambda g: g.distance / speed(g),
        scene="ball",
    ),
    regime=lambda g: reynolds(g, speed(g), g.diameter) <= CREEPING,
    outside="Those balls fell too fast for Stokes' law: inertia added to their drag. Work out Re "
    "for each ball. Below what value does the law hold?",
    spread="Time a dozen slow balls, of several sizes: your hand's delay matters less for them.",
    derived=[
        Quantity("Speed v", "mm/s", "given.distance / chosen.time"),
        Quantity("D²", "mm²", "chosen.diameter**2"),
        Quantity("v/D²", "1/(m·s)", "given.distance / chosen.time / chosen.diameter**2"),
    ],
    unit="Pa·s",
    tolerance=0.04,
    steps=[
        Step(
            "ratio",
            "mean of the speed over D²",
            "1/(m·s)",
            lambda g: np.mean(g.distance / g.time / g.diameter**2),
            "By Stokes' law, what is the same for every small ball?",
        ),
        Step(
            "excess",
            "difference in density",
            "kg/m³",
            lambda g: g.ball_density - g.density,
            "Which forces does the drag balance?",
        ),
    ],
    solve=lambda g: GRAVITY * g.excess / (18 * g.ratio),
    mistakes=[
        Mistake(
            "buoyancy left out",
            "You have balanced the drag against the ball's whole weight. What else pushes on it?",
            lambda g: g.ball_density,
            step="excess",
        ),
        Mistake(
            "radius for diameter",
            "Is the form of Stokes' law that you used written for the radius or the diameter?",
            lambda g: 4 * g.ratio,
            step="ratio",
        ),
    ],
    hints=[
        "Each ball's speed is the distance over its time. Stokes' law then gives a viscosity from "
        "each ball. Do large and small balls agree?",
        "Stokes' law needs Re below about 0.1. Use your first estimate of μ to find each Re.",
        "Drop balls of 1, 1.5, 2 and 2.5 mm three times each, and average v/D², which is "
        "g(ρ_p − ρ)/(18μ).",
    ],
    takeaway="A ball that is too large gives a viscosity that is too high, and nothing in that "
    "one reading says so. Only Re, or a smaller ball, shows it.",
)
