"""44c.4: Reading an angiogram."""

from tp_workbook.marking import Bound, Function, Mistake, Step, Vary
from tp_workbook.sheets.sheet_44c.common import (
    ASK_BALANCE,
    ASK_RATIO,
    NARROWING,
    NARROWING_MISTAKES,
)
from tp_workbook.sheets.slips import half_left_out

PROBLEM = Function(
    id="44c.4",
    title="Reading an angiogram",
    difficulty=2,
    inputs=[
        Vary("narrowing", "Fraction of the diameter lost", "", 0, 0.7, 0.01),
        Vary("upstream_pressure", "Upstream gauge pressure p₁", "mmHg", 90, 120, 5),
        Vary("velocity", "Upstream velocity v₁", "m/s", 0.2, 0.34, 0.02),
        Vary("density", "Density ρ", "kg/m³", 1040, 1070, 5),
    ],
    label="Throat pressure p₂",
    across="narrowing",
    unit="mmHg",
    steps=[
        Step("left", "fraction of the diameter left", "", lambda g: 1 - g.narrowing),
        Step("ratio", "ratio A₁/A₂", "", lambda g: g.left**-2, ASK_RATIO),
        *NARROWING,
        Step("throat", "throat's velocity", "m/s", lambda g: g.velocity * g.ratio, ASK_RATIO),
        Step("gain", "gain in kinetic energy", "J/kg", lambda g: g.kinetic * g.velocity**2 / 2),
        Step("loss", "contraction's loss", "J/kg", lambda g: g.k * g.throat**2 / 2),
        Step(
            "fall",
            "fall",
            "Pa",
            lambda g: g.density * g.bracket * g.velocity**2 / 2,
            ASK_BALANCE,
            term=True,
        ),
    ],
    solve=lambda g: g.upstream_pressure - g.fall,
    ask="Which pressure should the function return, and in which unit?",
    bounds=[Bound("The pressure cannot rise into the throat.", high=lambda g: g.upstream_pressure)],
    forbidden=["stenosis.throat_pressure"],
    mistakes=[
        *NARROWING_MISTAKES,
        Mistake(
            "area ratio inverted",
            "Your blood slows down in the throat. Is A₁/A₂ above 1, or below it?",
            lambda g: 1 / g.ratio,
            "ratio",
        ),
        half_left_out("fall"),
        Mistake(
            "downstream for throat",
            "That is p₃, where the artery has widened again. Where should the balance end?",
            lambda g: g.loss * g.density + g.density * (g.throat - g.velocity) ** 2 / 2,
            "fall",
        ),
    ],
    hints=[
        "What fraction of the diameter is left? Turn that into A₁/A₂, and then find v₂.",
        "Equation 3.9-5 has three terms here: pressure, kinetic energy, and the loss of a sudden "
        "contraction.",
        "The contraction's K goes with the throat's velocity.",
        "Test it: with no narrowing, your function must return p₁.",
    ],
    takeaway="The curve is nearly flat up to 50 %, which is why a stenosis can grow unnoticed.",
)
