"""44b.3: How hard can the pump rinse?"""

from tp_core.physics import turbulent
from tp_workbook.marking import (
    Ask,
    Bound,
    Decide,
    Derived,
    Fixed,
    Given,
    Mistake,
    Number,
    Step,
    Vary,
)
from tp_workbook.marking.givens import Formula
from tp_workbook.sheets.round_pipe import AREA, REYNOLDS, VELOCITY
from tp_workbook.sheets.sheet_44b.common import WATER


def measured_drop(g: Given) -> float:
    return turbulent.blasius_pressure_drop(
        flow_rate=g.flow_rate,
        diameter=g.diameter,
        length=g.length,
        density=g.density,
        viscosity=g.viscosity,
    )


def going_as(exponent: float) -> Formula:
    """The ratio of the flows, if the power goes as Q to this exponent."""
    return lambda g: g.powers ** (1 / exponent)


PROBLEM = Number(
    id="44b.3",
    title="How hard can the pump rinse?",
    difficulty=2,
    givens=[
        Fixed("diameter", "Inside diameter D", "mm", 40),
        *WATER,
        Vary("length", "Length of the line", "m", 80, 160, 1, hidden=True),
        Vary("flow_rate", "Flow rate in the test", "m³/h", 3, 5, 0.1),
        Derived("pressure_drop", "Pressure drop in the test", "kPa", measured_drop),
        Vary("reserve", "Full power over the test's", "", 4, 6, 0.1, hidden=True),
        Derived(
            "power",
            "Most power the pump can give the water",
            "W",
            lambda g: g.reserve * g.pressure_drop * g.flow_rate,
        ),
    ],
    unit="m³/h",
    steps=[
        AREA,
        VELOCITY,
        REYNOLDS,
        Step("f", "Fanning factor in the test", "", lambda g: 0.0791 / g.reynolds**0.25),
        Step("test_power", "power in the test", "W", lambda g: g.pressure_drop * g.flow_rate),
        Step("powers", "ratio of the powers", "", lambda g: g.power / g.test_power),
        Step(
            "flows", "ratio of the flows", "", going_as(11 / 4), "How does the power grow with Q?"
        ),
    ],
    solve=lambda g: g.flows * g.flow_rate,
    ask="Find the drop at your flow rate, and multiply the two. Is that the pump's full power?",
    bounds=[Bound("More power cannot give less flow than the test's.", low=lambda g: g.flow_rate)],
    mistakes=[
        Mistake(
            "laminar law",
            "You have the drop in proportion to Q. Is this flow laminar?",
            going_as(2),
            "flows",
        ),
        Mistake(
            "f held constant",
            "You have the drop going as Q². Does f stay the same as the flow rises?",
            going_as(3),
            "flows",
        ),
        Mistake(
            "f rising with Re",
            "Look at Blasius's exponent. Does f rise with Re, or fall?",
            going_as(13 / 4),
            "flows",
        ),
        Mistake(
            "power for drop",
            "You have the exponent of the drop. Is the power's the same?",
            going_as(7 / 4),
            "flows",
        ),
        Mistake(
            "drop held constant",
            "You have kept the drop of the test. Will it drive a faster flow?",
            going_as(1),
            "flows",
        ),
        Mistake(
            "exponent inverted",
            "Your flow grows faster than the power. Did you solve for Q?",
            going_as(4 / 11),
            "flows",
        ),
    ],
    symbols={"−Δp": "pressure_drop", "P₂": "power"},
    route=[
        Ask("test_power", "P₁", "(−Δp) × Q"),
        Ask("powers", "n", "P₂ / P₁"),
        Decide(
            "By the Blasius law, which power of Q does the pump's power follow?",
            {
                "Q^(7/4)": "That is how the drop grows. What is the drop multiplied by?",
                "Q²": "That would be laminar flow. Is Blasius's law for laminar flow?",
                "Q^(11/4)": "",
                "Q³": "That needs f to stay the same. Does Blasius's f?",
            },
            "Q^(11/4)",
        ),
        Ask("flows", "Q₂/Q₁", "n^(4/11)"),
        Ask("answer", "Q₂", "Q₂/Q₁ × Q"),
    ],
    hints=[
        "Find the power used in the test. You do not need the length of the line.",
        "By equation 3.8-3, which power of Q does the drop follow? And the drop times Q?",
        "Take the ratio of the two runs, and whatever belongs to the line cancels.",
    ],
    takeaway="Doubling a turbulent flow costs nearly seven times the power.",
)
