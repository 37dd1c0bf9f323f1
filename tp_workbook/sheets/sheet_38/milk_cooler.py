"""38.8: A milk cooler that stays out of the gap."""

import math

from tp_core.physics.constants import TURBULENT_LIMIT
from tp_workbook.marking import Constraint, Derived, Design, Fixed, Given, Vary
from tp_workbook.sheets.round_pipe import area, reynolds
from tp_workbook.sheets.sheet_38.common import drop


def tube_velocity(g: Given, tubes: int, diameter: float) -> float:
    return g.flow_rate / (tubes * area(diameter))


def tube_drop(g: Given, tubes: int, diameter: float) -> float:
    return drop(g, tube_velocity(g, tubes, diameter), diameter)


def wall_area(g: Given, tubes: int, diameter: float) -> float:
    return tubes * math.pi * diameter * g.length


def hold_up(g: Given, tubes: int, diameter: float) -> float:
    return wall_area(g, tubes, diameter) * diameter / 4


PROBLEM = Design(
    id="38.8",
    title="A milk cooler that stays out of the gap",
    difficulty=3,
    givens=[
        Vary("flow_rate", "Total flow rate Q", "L/s", 1.5, 2, 0.05),
        Vary("length", "Length of each tube L", "m", 4, 6, 0.5),
        Fixed("density", "Density ρ", "kg/m³", 1030),
        Vary("viscosity", "Viscosity μ", "mPa·s", 2, 2.6, 0.1),
        # The limits are set round one design that works, at Re 4500.
        Vary("count", "Number of tubes", "", 10, 16, 1, whole=True, hidden=True),
        Derived(
            "bore",
            "Inside diameter",
            "mm",
            lambda g: 4 * g.density * g.flow_rate / (math.pi * g.viscosity * g.count * 4500),
            hidden=True,
        ),
        Derived(
            "max_drop",
            "Largest pressure drop",
            "kPa",
            lambda g: 1.25 * tube_drop(g, g.count, g.bore),
        ),
        Derived(
            "min_area", "Least wall area", "m²", lambda g: 0.92 * wall_area(g, g.count, g.bore)
        ),
        Derived(
            "max_volume",
            "Most milk in the tubes",
            "L",
            lambda g: 1.15 * hold_up(g, g.count, g.bore),
        ),
    ],
    knobs=[
        Vary("tubes", "Number of tubes n", "", 1, 30, 1, whole=True),
        Vary("diameter", "Inside diameter D", "mm", 8, 36, 0.2),
    ],
    constraints=[
        Constraint(
            "Reynolds number",
            "",
            lambda g: reynolds(g, tube_velocity(g, g.tubes, g.diameter), g.diameter),
            "The flow may not be turbulent. Fewer or narrower tubes raise Re.",
            low=TURBULENT_LIMIT,
        ),
        Constraint(
            "Pressure drop",
            "kPa",
            lambda g: tube_drop(g, g.tubes, g.diameter),
            "At the same Re, a few wide tubes need less pressure than many narrow ones.",
            high=lambda g: g.max_drop,
        ),
        Constraint(
            "Wall area",
            "m²",
            lambda g: wall_area(g, g.tubes, g.diameter),
            "The milk would leave too warm. More or wider tubes add wall.",
            low=lambda g: g.min_area,
        ),
        Constraint(
            "Milk in the tubes",
            "L",
            lambda g: hold_up(g, g.tubes, g.diameter),
            "For the same wall area, narrow tubes hold less.",
            high=lambda g: g.max_volume,
        ),
    ],
    hints=[
        "Each tube carries Q/n. Find its velocity in terms of n and D.",
        "Write Re and the wall area in terms of n and D. Both depend on one combination of the "
        "two, so they fence it in from either side.",
        "With that combination fixed, how do the drop and the volume each depend on D?",
        "Keep that combination fixed, with Re a little above 4000, and trade n against D. The "
        "drop objects to one direction, and the volume to the other.",
    ],
    takeaway="More wall means a lower Re: the gap is what limits the size of this cooler.",
)
