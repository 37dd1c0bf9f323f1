"""39.7: A cooler and its bypass."""

import math

from tp_workbook.marking import Ask, Bound, Decide, Fixed, Given, Mistake, Number, Step, Vary
from tp_workbook.sheets.questions import ASK_AREA, ASK_SCALING, ASK_VELOCITY, ASK_WALL
from tp_workbook.sheets.round_pipe import area
from tp_workbook.sheets.slips import darcy_for_fanning, fanning_for_darcy

ASK_SUM = "What must the two flows add up to?"


def wall_k(g: Given, side: str) -> float:
    return 4 * g.f * getattr(g, f"{side}_length") / getattr(g, f"{side}_diameter")


ASK_K = "What resists the flow in this branch, apart from its fittings?"

PROBLEM = Number(
    id="39.7",
    title="A cooler and its bypass",
    difficulty=2,
    givens=[
        Vary("flow_rate", "Total flow Q", "L/s", 3, 5, 0.1),
        Vary("cooler_diameter", "Cooler: bore", "mm", 46, 52, 1),
        Vary("cooler_length", "Cooler: length", "m", 30, 38, 1),
        Vary("cooler_k", "Cooler: ΣK of its fittings", "", 10, 15, 0.5),
        Vary("bypass_diameter", "Bypass: bore", "mm", 28, 32, 1),
        Vary("bypass_length", "Bypass: length", "m", 1.5, 2.5, 0.5),
        Vary("bypass_k", "Bypass: ΣK of its fittings", "", 7, 9, 0.5),
        Fixed("f", "Fanning factor f, in both", "", 0.0055),
    ],
    unit="L/s",
    steps=[
        Step(
            "cooler_wall", "cooler's 4fL/D", "", lambda g: wall_k(g, "cooler"), ASK_WALL, term=True
        ),
        Step(
            "bypass_wall", "bypass's 4fL/D", "", lambda g: wall_k(g, "bypass"), ASK_WALL, term=True
        ),
        Step("cooler", "cooler's total K", "", lambda g: g.cooler_wall + g.cooler_k, ASK_K),
        Step("bypass", "bypass's total K", "", lambda g: g.bypass_wall + g.bypass_k, ASK_K),
        Step("cooler_area", "cooler's area", "m²", lambda g: area(g.cooler_diameter), ASK_AREA),
        Step("bypass_area", "bypass's area", "m²", lambda g: area(g.bypass_diameter), ASK_AREA),
        Step(
            "areas", "ratio of the areas", "", lambda g: g.bypass_area / g.cooler_area, ASK_SCALING
        ),
        Step(
            "speeds",
            "ratio of the velocities",
            "",
            lambda g: math.sqrt(g.cooler / g.bypass),
            "What is the same in both branches, and how does it depend on v?",
        ),
        Step("flows", "ratio of the flows", "", lambda g: g.areas * g.speeds, ASK_VELOCITY),
        Step("inverse", "ratio of the flows", "", lambda g: 1 / g.flows),
        Step("share", "cooler's share of the flow", "", lambda g: 1 / (1 + g.flows), ASK_SUM),
        Step(
            "cooler_v", "cooler's velocity", "m/s", lambda g: g.share * g.flow_rate / g.cooler_area
        ),
        Step("bypass_v", "bypass's velocity", "m/s", lambda g: g.cooler_v * g.speeds),
    ],
    solve=lambda g: g.share * g.flow_rate,
    ask="Do your two flows add up to Q? Which of them is asked for?",
    bounds=[
        Bound(
            "One branch cannot carry more than the whole flow, or run backwards.",
            low=0,
            high=lambda g: g.flow_rate,
        )
    ],
    mistakes=[
        Mistake(
            "split by area",
            "That gives both branches the same velocity. What do they really share?",
            lambda g: 1,
            "speeds",
        ),
        Mistake(
            "drop proportional to flow",
            "You have each velocity going as 1/K. Which power of v does a loss carry?",
            lambda g: g.speeds**2,
            "speeds",
        ),
        Mistake(
            "fittings left out",
            "That counts the walls alone. What else is in each branch?",
            lambda g: math.sqrt(g.cooler_wall / g.bypass_wall),
            "speeds",
        ),
        Mistake("walls left out", f"That counts the fittings alone. {ASK_K}", lambda g: 0, "f"),
        fanning_for_darcy("f"),
        darcy_for_fanning(),
        Mistake(
            "equal split",
            "You have shared the flow equally. Do the branches resist equally?",
            lambda g: 1,
            "flows",
        ),
        Mistake(
            "diameter ratio for area ratio",
            "You have used the ratio of the bores. How does an area scale?",
            lambda g: math.sqrt(g.areas),
            "areas",
        ),
        Mistake(
            "the other branch",
            "You have split the flow rightly. Which branch is asked for?",
            lambda g: 1 - g.share,
            "share",
        ),
    ],
    wrong_models=[
        Mistake(
            "laminar resistances",
            "You have each branch resisting as L/D⁴. Are these flows laminar?",
            lambda g: g.areas**2 * g.cooler_length / g.bypass_length,
            "flows",
        ),
        Mistake(
            "resistances as in a circuit",
            "You have each drop in proportion to Q, as in a circuit. Which power of Q does it "
            "carry?",
            lambda g: g.flows**2,
            "flows",
        ),
        Mistake(
            "areas left out",
            "You have split the flow as the velocities. Are the two bores the same?",
            lambda g: 1,
            "areas",
        ),
    ],
    symbols={
        "f": "f",
        "L_c": "cooler_length",
        "D_c": "cooler_diameter",
        "ΣK_c": "cooler_k",
        "L_b": "bypass_length",
        "D_b": "bypass_diameter",
        "ΣK_b": "bypass_k",
    },
    route=[
        Decide(
            "The branches start together and end together. What is the same in both?",
            {
                "The flow rate": "Do the two branches resist equally?",
                "The mean velocity": "Would a nearly blocked branch be as fast as an open one?",
                "The friction loss": "",
            },
            "The friction loss",
        ),
        Ask("cooler", "K_c", "4 × f × L_c / D_c + ΣK_c"),
        Ask("bypass", "K_b", "4 × f × L_b / D_b + ΣK_b"),
        Ask("speeds", "v_b/v_c", "√(K_c / K_b)", note="The losses K v²/2 are equal."),
        Ask("flows", "Q_b/Q_c", "v_b/v_c × D_b² / D_c²"),
        Ask("answer", "Q_c", "Q / (1 + Q_b/Q_c)"),
    ],
    hints=[
        "The branches start together and end together. What must be equal in the two, and what "
        "must add up?",
        "Give each branch one total K, wall included.",
        "Equal losses fix the ratio of the velocities.",
        "The areas turn that into a ratio of flows, and the two flows add up to Q.",
    ],
    takeaway="A short, thin bypass takes more flow than you would expect from its area.",
)
