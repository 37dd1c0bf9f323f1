"""39.5: Forwards and backwards through a reducer."""

import math

from tp_workbook.marking import Function, Given, Mistake, Step, Vary
from tp_workbook.sheets.questions import ASK_AREA, ASK_SCALING, ASK_VELOCITY, ASK_WHICH_PIPE
from tp_workbook.sheets.round_pipe import area
from tp_workbook.sheets.sheet_39.common import ASK_CONTRACTION


def way(g: Given) -> float:
    """1 forwards, and −1 backwards."""
    return math.copysign(1, g.flow_rate)


PROBLEM = Function(
    id="39.5",
    title="Forwards and backwards through a reducer",
    difficulty=3,
    inputs=[
        Vary("flow_rate", "Flow rate Q, from wide to narrow", "L/s", -6, 6, 0.1),
        Vary("wide_diameter", "Wide bore", "mm", 70, 90, 1),
        Vary("narrow_diameter", "Narrow bore", "mm", 42, 50, 1),
        Vary("density", "Density ρ", "kg/m³", 900, 1100, 10),
    ],
    label="Pressure difference",
    across="flow_rate",
    unit="kPa",
    steps=[
        Step("wide_area", "wide area", "m²", lambda g: area(g.wide_diameter), ASK_AREA),
        Step("narrow_area", "narrow area", "m²", lambda g: area(g.narrow_diameter), ASK_AREA),
        Step(
            "v_a", "wide pipe's velocity", "m/s", lambda g: g.flow_rate / g.wide_area, ASK_VELOCITY
        ),
        Step("v_b", "narrow pipe's velocity", "m/s", lambda g: g.flow_rate / g.narrow_area),
        Step("ratio", "ratio of the areas", "", lambda g: g.narrow_area / g.wide_area, ASK_SCALING),
        Step("k_in", "contraction's K", "", lambda g: 0.4 * (1 - g.ratio), ASK_CONTRACTION),
        Step(
            "k_out", "expansion's K", "", lambda g: (1 - g.ratio) ** 2, "What is an expansion's K?"
        ),
        Step("k", "joint's K", "", lambda g: g.k_in if g.flow_rate > 0 else g.k_out),
        Step("kinetic", "kinetic term", "J/kg", lambda g: (g.v_b**2 - g.v_a**2) / 2, term=True),
        Step("loss", "loss", "J/kg", lambda g: g.k * g.v_b**2 / 2, ASK_WHICH_PIPE, term=True),
    ],
    solve=lambda g: g.density * (g.kinetic + way(g) * g.loss),
    ask="Write the balance from upstream to downstream each way. Which side does the loss lower?",
    mistakes=[
        Mistake(
            "forward formula both ways",
            "Right going forwards. Backwards, what is the joint, and which side is downstream?",
            lambda g: g.density * (g.kinetic + g.k_in * g.v_b**2 / 2),
        ),
        Mistake(
            "contraction both ways",
            "Right going forwards. Backwards, does the liquid still meet a contraction?",
            lambda g: g.k_in,
            "k",
        ),
        Mistake(
            "loss keeps its sign",
            "Right going forwards. Backwards, on which side does the loss lower the pressure?",
            lambda g: g.density * (g.kinetic + g.loss),
        ),
        Mistake(
            "ends swapped",
            "Right going forwards. Backwards, which pressure do you subtract from which?",
            lambda g: way(g) * g.answer,
        ),
        Mistake(
            "wrong pipe's velocity",
            "Look at the loss. Which pipe's velocity goes with these K values?",
            lambda g: g.k * g.v_a**2 / 2,
            "loss",
        ),
        Mistake(
            "diameter ratio for area ratio",
            "Your K values hold the ratio of the bores. Which ratio are they defined with?",
            lambda g: math.sqrt(g.ratio),
            "ratio",
        ),
    ],
    hints=[
        "Find the velocity in each pipe, and the ratio of the areas.",
        "Write the energy balance twice, each time from upstream to downstream, and choose "
        "between the two with an if.",
        "Forwards the joint is a contraction. What is it backwards?",
        "Solve each for the wide pipe's pressure minus the narrow pipe's. The kinetic term comes "
        "out the same both times. The loss changes in two ways.",
    ],
    takeaway="The wide side has the higher pressure either way, so the sign of the "
    "difference cannot tell you which way the liquid runs.",
)
