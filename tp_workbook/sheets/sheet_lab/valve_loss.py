"""lab.3: A valve's loss coefficient."""

from typing import Any

import numpy as np

from tp_core.physics import friction
from tp_workbook.marking import Fixed, Given, Mistake, Step, Vary
from tp_workbook.marking.kinds.experiment import Experiment
from tp_workbook.marking.laboratory.apparatus import Apparatus, Gauge
from tp_workbook.marking.laboratory.fitting import Quantity
from tp_workbook.sheets.round_pipe import flow_reynolds
from tp_workbook.sheets.sheet_lab.common import (
    DYNAMIC_PRESSURE,
    OF_A_PIPE,
    dynamic_pressure,
    wall_drop,
)

VISCOUS_LOSS = 1000  # K₁ of a diaphragm valve in Hooper's two-K method, as `fluids` lists it
FAST = 1e4  # from this Re on, K₁/Re is under 3 % of the valve's K


def drop(g: Given) -> Any:
    valve = g.coefficient + VISCOUS_LOSS / flow_reynolds(g, g.diameter)
    return valve * dynamic_pressure(g) + wall_drop(g)


PROBLEM = Experiment(
    id="lab.3",
    title="A valve's loss coefficient",
    difficulty=2,
    givens=[
        Vary("diameter", "Inside diameter D", "mm", 23, 26, 0.2),
        Vary("length", "Length of tube between the taps L", "m", 1.4, 1.8, 0.05),
        Fixed("density", "Density of the syrup", "kg/m³", 1176),
        Fixed("viscosity", "Viscosity of the syrup", "mPa·s", 6.2),
    ],
    apparatus=Apparatus(
        knobs=[Vary("flow_rate", "Flow rate", "L/min", 2, 140, 2)],
        gauge=Gauge(
            "pressure_drop",
            "Pressure drop",
            "kPa",
            fraction=0.04,
            floor=0.005,
            resolution=0.01,
            full_scale=200,
        ),
        secrets=[Vary("coefficient", "Loss coefficient in fast flow", "", 3.5, 6, 0.01)],
        response=drop,
        scene="valve",
    ),
    regime=lambda g: flow_reynolds(g, g.diameter) >= FAST,
    outside="The flow was slow there, and viscosity adds to a valve's loss in slow flow. Work out "
    "K for each reading and plot it against Re. From where on is it constant?",
    spread="The gauge is unsteady behind a valve, so average a dozen readings in fast flow.",
    derived=[
        *OF_A_PIPE,
        Quantity("Drop over ρv²/2", "", f"chosen.pressure_drop / ({DYNAMIC_PRESSURE.code})"),
    ],
    unit="",
    tolerance=0.05,
    steps=[
        Step(
            "total",
            "mean of the drop over ρv²/2",
            "",
            lambda g: np.mean(g.pressure_drop / dynamic_pressure(g)),
            "A loss coefficient is a multiple of what?",
        ),
        Step(
            "f",
            "mean Fanning factor",
            "",
            lambda g: np.mean(friction.fanning(flow_reynolds(g, g.diameter), warn=False)),
            "The tube is smooth. What is Re at each reading?",
        ),
        Step(
            "tube",
            "loss coefficient of the tube",
            "",
            lambda g: 4 * g.f * g.length / g.diameter,
            "What is K for a straight length of pipe?",
            term=True,
        ),
    ],
    solve=lambda g: g.total - g.tube,
    mistakes=[
        Mistake(
            "tube left in",
            "You have put the whole drop down to the valve. What else lies between the taps?",
            lambda g: 0,
            step="tube",
        ),
        Mistake(
            "Fanning in Darcy's formula",
            "Look at the tube's own K. Is the formula that you used for it written for Fanning's "
            "factor, or for Darcy's?",
            lambda g: g.tube / 4,
            step="tube",
        ),
        Mistake(
            "half left out",
            "A loss coefficient is a multiple of the kinetic energy. What is that, for a unit "
            "volume?",
            lambda g: g.total / 2,
            step="total",
        ),
    ],
    hints=[
        "Two things lose energy between the taps, and each loses its own K times v²/2.",
        "Find K from each reading: the drop over ρv²/2, less the tube's 4fL/D. Plot it against Re.",
        "K settles to a constant in fast flow. Average a dozen readings from 100 to 140 L/min.",
    ],
    takeaway="A table's K is for fast, turbulent flow. With a thick or slow liquid the same valve "
    "has a larger one.",
)
