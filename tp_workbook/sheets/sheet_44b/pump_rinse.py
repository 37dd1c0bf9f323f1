"""44b.3: How hard can the pump rinse?"""

from tp_core.problems import Derived, Fixed, Given, Mistake, Number, Vary
from tp_workbook.sheets.sheet_44b.common import WATER, blasius_drop


def flow_at_full_power(g: Given, exponent: float) -> float:
    """The flow, if the power goes as Q to this exponent."""
    return g.flow_rate * (g.power / (g.pressure_drop * g.flow_rate)) ** (1 / exponent)


PROBLEM = Number(
    id="44b.3",
    title="How hard can the pump rinse?",
    givens=[
        Fixed("diameter", "Inside diameter D", "mm", 40),
        *WATER,
        Vary("length", "Length of the line", "m", 80, 160, 1, hidden=True),
        Vary("flow_rate", "Flow rate in the test", "m³/h", 3, 5, 0.1),
        Derived(
            "pressure_drop",
            "Pressure drop in the test",
            "kPa",
            lambda g: blasius_drop(g, g.flow_rate, g.length),
        ),
        Vary("reserve", "Full power over the test's", "", 4, 6, 0.1, hidden=True),
        Derived(
            "power",
            "Most power the pump can give the water",
            "W",
            lambda g: g.reserve * g.pressure_drop * g.flow_rate,
        ),
    ],
    unit="m³/h",
    solve=lambda g: flow_at_full_power(g, 11 / 4),
    mistakes=[
        Mistake(
            "laminar law",
            "You have the drop in proportion to Q, as in laminar flow. Work out Re.",
            lambda g: flow_at_full_power(g, 2),
        ),
        Mistake(
            "f held constant",
            "You have the drop going as Q². In a smooth pipe f falls as the flow rises.",
            lambda g: flow_at_full_power(g, 3),
        ),
        Mistake(
            "power for drop",
            "It is the drop that goes as Q^(7/4). The power is the drop times Q.",
            lambda g: flow_at_full_power(g, 7 / 4),
        ),
        Mistake(
            "drop held constant",
            "You have kept the drop of the test. A faster flow needs a larger one.",
            lambda g: flow_at_full_power(g, 1),
        ),
    ],
    hints=[
        "Find the power used in the test. You do not need the length of the line.",
        "Combine power = (−ΔP)Q with equation 3.8-3, and take the ratio of the two runs.",
    ],
    takeaway="Doubling a turbulent flow costs nearly seven times the power.",
)
