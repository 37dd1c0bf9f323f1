"""39.9: The smallest pipe that the pump can drive."""

from tp_core.physics.piping import Fluid, Pipe, Pipeline
from tp_workbook.marking import Constraint, Derived, Design, Fixed, Given, OneOf, Vary
from tp_workbook.sheets.round_pipe import area
from tp_workbook.sheets.sheet_39.common import bore

SCOURING_VELOCITY = 1.5  # m/s


def inches(g: Given) -> float:
    """The name of the chosen size, which the knob hands over in metres."""
    return round(g.nominal_size / 0.0254, 1)


def circuit_power(g: Given, size: float, flow_rate: float) -> float:
    parts = ["globe_valve", *["elbow_90"] * 6]
    pipe = Pipe(length=g.length, diameter=bore(size), roughness=g.roughness, fittings=parts)
    liquid = Fluid(density=g.density, viscosity=g.viscosity)
    return Pipeline([pipe]).pumping_power(flow_rate=flow_rate, fluid=liquid) / g.efficiency


PROBLEM = Design(
    id="39.9",
    title="The smallest pipe that the pump can drive",
    difficulty=3,
    givens=[
        OneOf("size", "The size that works", "", [2, 2.5, 3, 4], hidden=True),
        Vary("velocity", "Its velocity at the least flow", "m/s", 1.35, 1.5, 0.01, hidden=True),
        Vary("length", "Length of the circuit L", "m", 50, 90, 5),
        Fixed("roughness", "Roughness k", "mm", 0.015),
        Fixed("density", "Density ρ", "kg/m³", 1010),
        Fixed("viscosity", "Viscosity μ", "mPa·s", 0.6),
        Vary("efficiency", "Efficiency of the pump", "%", 55, 70, 1),
        Derived(
            "min_flow", "Least flow for the tanks", "L/s", lambda g: g.velocity * area(bore(g.size))
        ),
        Derived(
            "max_power",
            "Largest shaft power",
            "W",
            lambda g: 1.15 * circuit_power(g, g.size, SCOURING_VELOCITY * area(bore(g.size))),
        ),
    ],
    knobs=[
        OneOf("nominal_size", "Nominal size", "in", [1.5, 2, 2.5, 3, 4, 6]),
        Vary("flow_rate", "Flow rate Q", "L/s", 1, 15, 0.05),
    ],
    constraints=[
        Constraint(
            "Flow rate",
            "L/s",
            lambda g: g.flow_rate,
            "The tanks would not be wetted all over.",
            low=lambda g: g.min_flow,
        ),
        Constraint(
            "Mean velocity",
            "m/s",
            lambda g: g.flow_rate / area(bore(inches(g))),
            "The pipe's own wall would not be scoured. Raise the flow, or narrow the pipe.",
            low=SCOURING_VELOCITY,
        ),
        Constraint(
            "Shaft power",
            "W",
            lambda g: circuit_power(g, inches(g), g.flow_rate),
            "Power grows nearly as Q³, and falls steeply as the pipe widens.",
            high=lambda g: g.max_power,
        ),
    ],
    hints=[
        "Look up each size's true bore. The velocity and the losses depend on it.",
        "For any one size, two of the constraints put a floor under Q. Use the higher floor, "
        "since more flow only costs power.",
        "The shaft power is ρQ × FL over the efficiency. FL counts the wall and the fittings.",
        "Go up through the sizes, and find the power at that floor for each.",
    ],
    takeaway="A narrower pipe needs too much pressure, and a wider one too much flow.",
)
