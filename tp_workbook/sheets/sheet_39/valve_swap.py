"""39.6: A globe valve in place of the gate valve."""

import math

from tp_core.physics.piping import Pipe, Pipeline
from tp_core.problems import Fixed, Given, Mistake, Number, Vary
from tp_workbook.sheets.sheet_39.common import liquid


def valve_lines(g: Given, length: float) -> list[Pipeline]:
    return [
        Pipeline([Pipe(length=length, diameter=g.diameter, fittings=[valve])])
        for valve in ("gate_valve", "globe_valve")
    ]


def flow_after_swap(g: Given, wall_factor: float = 1) -> float:
    gate, globe = valve_lines(g, wall_factor * g.length)
    drop = gate.pressure_drop(flow_rate=g.flow_rate, fluid=liquid(g))
    return globe.flow_rate(pressure_drop=drop, fluid=liquid(g))


def coefficient_ratio(g: Given) -> float:
    """The line's total K with the gate valve over that with the globe, at the first flow's f."""
    before, after = (
        line.pressure_drop(flow_rate=g.flow_rate, fluid=liquid(g))
        for line in valve_lines(g, g.length)
    )
    return before / after


PROBLEM = Number(
    id="39.6",
    title="A globe valve in place of the gate valve",
    givens=[
        Vary("flow_rate", "Flow with the gate valve", "L/min", 75, 95, 1),
        Vary("diameter", "Bore D", "mm", 35, 40, 1),
        Vary("length", "Length L", "m", 8, 12, 0.5),
        Fixed("density", "Density ρ", "kg/m³", 1170),
        Vary("viscosity", "Viscosity μ", "mPa·s", 5, 6, 0.1),
    ],
    unit="L/min",
    solve=flow_after_swap,
    mistakes=[
        Mistake(
            "f not updated",
            "That is a good first guess, but it keeps the old f. The flow is slower now: "
            "find Re and f again, and repeat.",
            lambda g: g.flow_rate * math.sqrt(coefficient_ratio(g)),
        ),
        Mistake(
            "drop proportional to flow",
            "You have taken the drop as proportional to Q, as in laminar flow. "
            "Which power of v does each loss carry here?",
            lambda g: g.flow_rate * coefficient_ratio(g),
        ),
        Mistake(
            "4 left out of the wall loss",
            "Your wall losses are 4 times too small. With Fanning's f, a pipe's K is 4fL/D.",
            lambda g: flow_after_swap(g, wall_factor=0.25),
        ),
        Mistake(
            "wall left out",
            "That compares the two valves alone. The pipe's wall resists in both cases.",
            lambda g: g.flow_rate * math.sqrt(0.2 / 15),
        ),
        Mistake(
            "Darcy for Fanning",
            "Your wall losses are 4 times too large, which hides the valve. "
            "4f(L/D) takes the Fanning factor.",
            lambda g: flow_after_swap(g, wall_factor=4),
        ),
    ],
    hints=[
        "The old flow tells you the pressure drop, and that stays the same.",
        "Solve the balance for v with the new K and the old f. Then find f at that v, and go "
        "round again until v settles.",
    ],
    takeaway="Even wide open, a globe valve resists more than this whole pipe does.",
)
