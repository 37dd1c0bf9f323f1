"""38.3: Somebody else's chart."""

from tp_core.physics import friction
from tp_core.physics.constants import GRAVITY
from tp_workbook.marking import Ask, Decide, Derived, Fixed, Mistake, Number, Step, Vary
from tp_workbook.sheets.questions import ASK_PRESSURE, ASK_WALL
from tp_workbook.sheets.round_pipe import FIND_WALL_LOSS, HEAD, SLENDERNESS, reynolds
from tp_workbook.sheets.slips import fanning_for_darcy, half_left_out, not_squared, positive

PROBLEM = Number(
    id="38.3",
    title="Somebody else's chart",
    difficulty=1,
    givens=[
        Vary("diameter", "Inside diameter D", "mm", 40, 75, 1),
        Vary("length", "Length L", "m", 30, 80, 5),
        Vary("velocity", "Mean velocity", "m/s", 1.3, 1.8, 0.1),
        Vary("density", "Density ρ", "kg/m³", 1060, 1090, 5),
        Fixed("viscosity", "Viscosity μ", "mPa·s", 2.2, hidden=True),
        Derived(
            "reading",
            "Friction factor read from the chart",
            "",
            lambda g: 4 * friction.fanning(reynolds(g, g.velocity, g.diameter)),
        ),
    ],
    unit="kPa",
    steps=[
        Step("f", "Fanning factor", "", lambda g: g.reading / 4, "Whose factor is the reading?"),
        SLENDERNESS,
        HEAD,
        Step("wall_k", "wall's K", "", lambda g: 4 * g.f * g.slenderness, ASK_WALL),
        Step("loss", "friction loss FL", "J/kg", lambda g: g.wall_k * g.head, ASK_WALL),
    ],
    solve=lambda g: g.density * g.loss,
    ask=ASK_PRESSURE,
    bounds=[positive("pressure drop")],
    mistakes=[
        Mistake(
            "Darcy for Fanning",
            "What would a Fanning chart show at Re 1000? So whose factor has been read?",
            lambda g: g.reading,
            "f",
        ),
        fanning_for_darcy("wall_k"),
        Mistake(
            "converted the wrong way",
            "You saw that the reading needs converting. Which is the larger, Darcy's factor or "
            "Fanning's?",
            lambda g: 4 * g.reading,
            "f",
        ),
        Mistake(
            "laminar point used",
            "The point on the laminar line tells you which kind of chart this is. Is it the "
            "juice's own point?",
            lambda g: 0.016,
            "f",
        ),
        half_left_out("head"),
        not_squared("velocity", "velocity", "head"),
    ],
    wrong_models=[
        Mistake(
            "head for energy",
            "Your loss is a head, in metres. What turns a head into a pressure?",
            lambda g: g.loss / GRAVITY,
            "loss",
        ),
    ],
    symbols={"f_chart": "reading", "v": "velocity"},
    route=[
        Decide(
            "Whose friction factor does the handbook's chart show?",
            {
                "Fanning's": "Fanning's laminar line is 16/Re. What does that give at Re 1000?",
                "Darcy's": "",
            },
            "Darcy's",
        ),
        Ask("f", "f", "f_chart / 4"),
        FIND_WALL_LOSS,
        Ask("answer", "−Δp", "ρ × FL"),
    ],
    hints=[
        "Compare the handbook's laminar line with 16/Re at the same Reynolds number.",
        "Turn the reading into Fanning's f, then use equations 3.9.1-8 and 3.9.1-1.",
    ],
    takeaway="The laminar line gives any chart away: 16/Re is Fanning, and 64/Re is Darcy.",
)
