"""19.6: A pasteuriser's holding tube."""

from tp_core.physics import pipe
from tp_workbook.marking import Constraint, Design, Fixed, Vary
from tp_workbook.sheets.round_pipe import flow_reynolds, mean_velocity

PROBLEM = Design(
    id="19.6",
    title="A pasteuriser's holding tube",
    difficulty=2,
    givens=[
        Vary("flow_rate", "Flow rate Q", "L/h", 900, 1300, 20),
        Vary("hold_time", "Time that every drop must be held", "s", 25, 30, 1),
        Vary("max_drop", "Largest pressure drop", "kPa", 4, 6, 0.2),
        Fixed("density", "Density ρ", "kg/m³", 1100),
        Vary("viscosity", "Viscosity μ", "mPa·s", 25, 40, 1),
    ],
    knobs=[
        Vary("diameter", "Inside diameter D", "mm", 20, 70, 0.5),
        Vary("length", "Length L", "m", 2, 40, 0.1),
    ],
    constraints=[
        Constraint(
            "Shortest hold",
            "s",
            lambda g: g.length / (2 * mean_velocity(g)),
            "Volume over flow rate is the mean hold. How fast is the mix on the axis?",
            low=lambda g: g.hold_time,
            high=lambda g: 1.1 * g.hold_time,
        ),
        Constraint(
            "Pressure drop",
            "kPa",
            lambda g: 32 * g.viscosity * mean_velocity(g) * g.length / g.diameter**2,
            "For the same hold, a wider tube is both slower and shorter.",
            high=lambda g: g.max_drop,
        ),
        Constraint(
            "Entrance share",
            "%",
            lambda g: (
                pipe.entrance_length(diameter=g.diameter, reynolds=flow_reynolds(g, g.diameter))
                / g.length
            ),
            "The parabola takes up too much of the tube in forming. Go narrower and longer.",
            high=0.1,
        ),
    ],
    hints=[
        "The fastest mix is on the axis. How fast is it, compared with the mean?",
        "Write the length that holds the fastest mix for the set time, in terms of Q and D.",
        "Put that length into ΔP = 32μvL/D². The drop then depends on D alone, which gives a "
        "smallest bore.",
    ],
    takeaway="To make the fastest drop safe, the average one is heated for twice as long.",
)
