"""lab.2: The roughness of an old pipe."""

import math

import numpy as np

from tp_workbook.marking import Fixed, Given, Mistake, Step, Vary
from tp_workbook.marking.kinds.experiment import Experiment
from tp_workbook.marking.laboratory.apparatus import Apparatus, Gauge
from tp_workbook.sheets.round_pipe import flow_reynolds
from tp_workbook.sheets.sheet_lab.common import (
    OF_A_PIPE,
    dynamic_pressure,
    slope,
    slope_from_origin,
    wall_drop,
)

FAST = 5e4  # from this Re on, f hardly changes with the flow in so rough a pipe


def typical_reynolds(g: Given) -> float:
    """A fit against v² leans on the fastest readings, and so does this mean."""
    return float(np.average(flow_reynolds(g, g.diameter), weights=g.flow_rate**4))


def mean_ratio(g: Given) -> float:
    flowing = g.flow_rate > 0
    return float(np.mean(g.pressure_drop[flowing] / dynamic_pressure(g)[flowing]))


def relative_roughness(g: Given) -> float:
    root = math.sqrt(abs(g.f))
    return 3.7 * (10 ** (-1 / (4 * root)) - 1.255 / (g.reynolds * root))


PROBLEM = Experiment(
    id="lab.2",
    title="The roughness of an old pipe",
    difficulty=2,
    givens=[
        Vary("diameter", "Inside diameter D", "mm", 48, 54, 0.5),
        Fixed("length", "Length between the taps L", "m", 20),
        Fixed("density", "Density of water", "kg/m³", 998),
        Fixed("viscosity", "Viscosity of water", "mPa·s", 1.002),
    ],
    apparatus=Apparatus(
        knobs=[Vary("flow_rate", "Flow rate", "L/s", 0, 6, 0.05)],
        gauge=Gauge(
            "pressure_drop",
            "Pressure drop",
            "kPa",
            fraction=0.02,
            floor=0.15,
            resolution=0.01,
            full_scale=150,
        ),
        secrets=[
            Vary("roughness", "Roughness", "mm", 0.2, 0.8, 0.005),
            Vary("lift", "Drop that is due to the pipe's rise", "kPa", 4, 8, 0.1),
        ],
        response=lambda g: wall_drop(g, g.roughness) + g.lift,
        scene="tube",
    ),
    regime=lambda g: (g.flow_rate == 0) | (flow_reynolds(g, g.diameter) >= FAST),
    outside="The flow was slow there. Friction is then small beside the gauge's scatter, and f "
    "depends less on the roughness: in laminar flow, not at all. Where on the chart are the "
    "curves for different k/D furthest apart?",
    spread="Take a few readings with no flow, and many at the highest flows.",
    derived=OF_A_PIPE,
    unit="mm",
    tolerance=0.1,
    steps=[
        Step(
            "slope",
            "slope of the drop against ρv²/2",
            "",
            lambda g: slope(dynamic_pressure(g), g.pressure_drop),
            "How much of each reading is there even with no flow?",
        ),
        Step(
            "f",
            "Fanning factor",
            "",
            lambda g: g.slope * g.diameter / (4 * g.length),
            "What multiplies ρv²/2 in equation 3.9.1-8?",
        ),
        Step(
            "reynolds",
            "Reynolds number at the fast readings",
            "",
            typical_reynolds,
            "Which velocity and which length belong in Re?",
        ),
        Step(
            "relative_roughness",
            "relative roughness",
            "",
            relative_roughness,
            "With f and Re known, what is the only unknown in Colebrook's equation?",
        ),
    ],
    solve=lambda g: g.relative_roughness * g.diameter,
    mistakes=[
        Mistake(
            "rise counted as friction",
            "You have put the whole drop down to friction. What do the gauges show when nothing "
            "flows, and why?",
            lambda g: slope_from_origin(dynamic_pressure(g), g.pressure_drop),
            step="slope",
        ),
        Mistake(
            "rise left in each reading",
            "You have found f from the whole of each reading. How much of that drop would be "
            "there with no flow?",
            mean_ratio,
            step="slope",
        ),
        Mistake(
            "Darcy for Fanning",
            "Which friction factor does the lesson's form of Colebrook's equation take, and "
            "which have you found?",
            lambda g: 4 * g.f,
            step="f",
        ),
        Mistake(
            "k/D for k",
            "That is the relative roughness, a pure number. What is it relative to?",
            lambda g: g.relative_roughness / 1000,
        ),
    ],
    hints=[
        "Set the flow to zero. Whatever drop is left is not friction, and it is in every reading.",
        "Roughness matters most at high Re, where f is nearly constant. There the drop against "
        "ρv²/2 is a straight line with slope 4fL/D.",
        "Take three readings with no flow and a dozen from 4.5 to 6 L/s. With f and Re known, "
        "Colebrook's equation can be solved for k/D with no iteration.",
    ],
    takeaway="An error of 1 % in f becomes about 3 % in k. That is why tables give a pipe's "
    "roughness to only one or two figures.",
)
