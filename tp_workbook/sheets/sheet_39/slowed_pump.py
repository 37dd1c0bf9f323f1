"""39.8: Slowing a pump."""

import math

from tp_core.physics.constants import GRAVITY
from tp_workbook.marking import Ask, Bound, Decide, Fixed, Mistake, Number, Step, Vary
from tp_workbook.sheets.questions import ASK_AFFINITY
from tp_workbook.sheets.slips import g_left_out

PROBLEM = Number(
    id="39.8",
    title="Slowing a pump",
    difficulty=3,
    givens=[
        Vary("shutoff_pressure", "Shut-off pressure p₀ at full speed", "kPa", 280, 320, 5),
        Vary("max_flow_rate", "Q_max at full speed", "L/s", 11, 13, 0.5),
        Vary("flow_rate", "Flow delivered at full speed", "L/s", 6, 7.5, 0.1),
        Vary("lift", "Lift", "m", 9, 12, 0.5),
        Vary("speed", "New speed, as a share of full speed", "%", 70, 80, 1),
        Fixed("density", "Density ρ", "kg/m³", 1030),
    ],
    unit="L/s",
    steps=[
        Step("static", "lift pressure", "kPa", lambda g: g.density * GRAVITY * g.lift, term=True),
        Step(
            "duty",
            "pump's pressure at full speed",
            "kPa",
            lambda g: g.shutoff_pressure * (1 - (g.flow_rate / g.max_flow_rate) ** 2),
            "What does the pump's curve give at the flow that it delivers?",
        ),
        Step(
            "losses",
            "losses at full speed",
            "kPa",
            lambda g: g.duty - g.static,
            "Which two things does the pump's pressure pay for?",
        ),
        Step("line", "line's constant", "Pa·s²/m⁶", lambda g: g.losses / g.flow_rate**2),
        Step(
            "new_shutoff", "new p₀", "kPa", lambda g: g.speed**2 * g.shutoff_pressure, ASK_AFFINITY
        ),
        Step("new_max", "new Q_max", "L/s", lambda g: g.speed * g.max_flow_rate, ASK_AFFINITY),
        Step("droop", "pump's constant", "Pa·s²/m⁶", lambda g: g.new_shutoff / g.new_max**2),
        Step("spare", "pressure left after the lift", "kPa", lambda g: g.new_shutoff - g.static),
    ],
    solve=lambda g: math.sqrt(g.spare / (g.line + g.droop)),
    ask="At your new flow, does the slowed pump give what the line needs?",
    bounds=[
        Bound(
            "A slower pump cannot deliver more, and this one still delivers.",
            low=0,
            high=lambda g: g.flow_rate,
        )
    ],
    mistakes=[
        Mistake(
            "flow proportional to speed",
            "You have scaled the flow with the speed. Does the lift fall when the pump slows?",
            lambda g: g.speed * g.flow_rate,
        ),
        Mistake(
            "pressure proportional to speed",
            "You have scaled the pump's pressure with its speed. Which power of N does it follow?",
            lambda g: g.new_shutoff / g.speed,
            "new_shutoff",
        ),
        Mistake(
            "lift counted twice",
            "You have put the pump's whole pressure down to losses. What else does it pay for?",
            lambda g: g.duty,
            "losses",
        ),
        g_left_out("static"),
    ],
    wrong_models=[
        Mistake(
            "Q_max not scaled",
            "You have moved one end of the pump's curve. What happens to the other?",
            lambda g: g.max_flow_rate,
            "new_max",
        ),
        Mistake(
            "pressure not scaled",
            "You have moved one end of the pump's curve. What happens to its pressure?",
            lambda g: g.shutoff_pressure,
            "new_shutoff",
        ),
    ],
    symbols={"h": "lift", "p₀": "shutoff_pressure", "Q_max": "max_flow_rate", "n": "speed"},
    route=[
        Ask("static", "p_lift", "ρ × g × h"),
        Ask("duty", "p_pump", "p₀ × (1 − (Q / Q_max)²)"),
        Ask("losses", "p_loss", "p_pump − p_lift"),
        Decide(
            "When the pump slows, does the lift pressure fall?",
            {"Yes": "The silo is as high as it was. What sets the lift pressure?", "No": ""},
            "No",
        ),
        Ask("new_shutoff", "p₀′", "n² × p₀"),
        Ask("new_max", "Q_max′", "n × Q_max"),
        Ask(
            "answer",
            "Q′",
            "√((p₀′ − p_lift) / (p_loss / Q² + p₀′ / Q_max′²))",
            note="This is where the new curve, p₀′[1 − (Q′/Q_max′)²], meets the line's p_lift + "
            "p_loss (Q′/Q)².",
        ),
    ],
    hints=[
        "The pump's curve tells you the pressure that it gives at the full-speed flow.",
        "The line needs ρg × lift + cQ². At full speed that equals what the pump gives, which "
        "tells you c.",
        "Scale both ends of the pump's curve by the affinity laws.",
        "Set the new curve equal to the same line, and solve for Q.",
    ],
    takeaway="Against a lift, the flow falls faster than the speed does.",
)
