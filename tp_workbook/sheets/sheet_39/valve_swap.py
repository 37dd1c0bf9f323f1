"""39.6: A globe valve in place of the gate valve."""

import math

from tp_workbook.marking import Ask, Bound, Decide, Fixed, Given, Mistake, Number, Step, Vary
from tp_workbook.sheets.charts import FRICTION
from tp_workbook.sheets.questions import ASK_F, ASK_VELOCITY, ASK_WALL
from tp_workbook.sheets.round_pipe import AREA, FIND_REYNOLDS, REYNOLDS, VELOCITY, fanning, reynolds
from tp_workbook.sheets.slips import LAMINAR_F, darcy_for_fanning, fanning_for_darcy, half_left_out

ASK_ROUNDS = "Does your new velocity, with its own f, give the old drop?"
GATE, GLOBE = 0.2, 15


def new_velocity(g: Given) -> float:
    """The wall's K follows f from round to round, and keeps any slip that was made in it."""
    law = (lambda re: 16 / re) if math.isclose(g.f, 16 / g.reynolds) else fanning
    velocity, old_f = g.first_guess, law(g.reynolds)
    for _ in range(6):
        f = law(g.reynolds * velocity / g.velocity)
        velocity = math.sqrt(2 * g.loss / (g.wall_k * f / old_f + GLOBE))
    return velocity


PROBLEM = Number(
    id="39.6",
    title="A globe valve in place of the gate valve",
    difficulty=3,
    givens=[
        Vary("flow_rate", "Flow with the gate valve", "L/min", 75, 95, 1),
        Vary("diameter", "Bore D", "mm", 35, 40, 1),
        Vary("length", "Length L", "m", 8, 12, 0.5),
        Fixed("density", "Density ρ", "kg/m³", 1170),
        Vary("viscosity", "Viscosity μ", "mPa·s", 5, 6, 0.1),
    ],
    unit="L/min",
    steps=[
        AREA,
        VELOCITY,
        REYNOLDS,
        Step("f", "old Fanning factor", "", lambda g: fanning(g.reynolds), ASK_F),
        Step("wall_k", "wall's old K", "", lambda g: 4 * g.f * g.length / g.diameter, ASK_WALL),
        Step("old_k", "line's old K", "", lambda g: g.wall_k + GATE, "What resisted the old flow?"),
        Step(
            "loss",
            "friction loss FL",
            "J/kg",
            lambda g: g.old_k * g.velocity**2 / 2,
            "What does the old flow tell you about the drop?",
        ),
        Step(
            "first_guess",
            "first guess at the new velocity",
            "m/s",
            lambda g: math.sqrt(2 * g.loss / (g.wall_k + GLOBE)),
            "What stays the same when the valve is changed?",
        ),
        Step("new_velocity", "new velocity", "m/s", new_velocity, ASK_ROUNDS),
        Step(
            "new_re", "new Reynolds number", "", lambda g: reynolds(g, g.new_velocity, g.diameter)
        ),
        Step("new_f", "new Fanning factor", "", lambda g: fanning(g.new_re)),
    ],
    solve=lambda g: g.new_velocity * g.area,
    ask=ASK_VELOCITY,
    bounds=[
        Bound(
            "At the same drop, a valve that resists more cannot pass more, or turn the flow round.",
            low=0,
            high=lambda g: g.flow_rate,
        )
    ],
    mistakes=[
        Mistake(
            "f not updated",
            "That is a good first guess. The flow is slower now: is f what it was?",
            lambda g: g.first_guess,
            "new_velocity",
        ),
        Mistake(
            "drop proportional to flow",
            "You have the drop in proportion to Q. Which power of v does each loss carry here?",
            lambda g: g.first_guess**2 / g.velocity,
            "new_velocity",
        ),
        Mistake(
            "wall left out after the change",
            "Your old drop is right. Is the globe valve all that resists the new flow?",
            lambda g: math.sqrt(2 * g.loss / GLOBE),
            "new_velocity",
        ),
        darcy_for_fanning(),
        fanning_for_darcy("wall_k"),
        LAMINAR_F,
        half_left_out("loss"),
    ],
    wrong_models=[
        Mistake(
            "valves alone",
            "That compares the two valves alone. What else resists both flows?",
            lambda g: g.velocity * math.sqrt(GATE / GLOBE),
            "new_velocity",
        ),
    ],
    route=[
        Ask("velocity", "v", "Q / (π × D² / 4)"),
        FIND_REYNOLDS,
        Ask("f", "f", note="Read it at your Re, on the curve for a smooth pipe.", chart=FRICTION),
        Ask("loss", "FL", "(4 × f × L / D + 0.2) × v² / 2", note="The gate valve has K = 0.2."),
        Decide(
            "Which of these is the same after the valve is changed?",
            {
                "The flow rate": "The new valve resists more. Can as much liquid flow?",
                "The friction loss FL": "",
                "The friction factor f": "The velocity will change. What does f depend on?",
            },
            "The friction loss FL",
        ),
        Ask(
            "first_guess",
            "v₁",
            "√(2 × FL / (4 × f × L / D + 15))",
            note="The globe valve has K = 15. For now, keep the old f.",
        ),
        Ask("new_f", "f₂", note="Read it at Re = {ρ × v₁ × D / μ}.", chart=FRICTION),
        Ask("answer", "Q₂", "(π × D² / 4) × √(2 × FL / (4 × f₂ × L / D + 15))"),
    ],
    hints=[
        "The old flow tells you the pressure drop, and that stays the same.",
        "Find v, Re and f for the old flow. The wall and the gate valve then give the loss.",
        "Solve the same balance for v, with the new valve's K and the old f.",
        "Find f at that v, and go round again until v settles.",
    ],
    takeaway="Even wide open, a globe valve resists more than this whole pipe does.",
)
