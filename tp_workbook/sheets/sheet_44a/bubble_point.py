"""44a.1: The bubble point of a filter."""

from tp_core.physics.constants import ATMOSPHERE
from tp_workbook.marking import Ask, Mistake, Number, OneOf, Vary
from tp_workbook.sheets.round_pipe import FIND_RADIUS, RADIUS
from tp_workbook.sheets.sheet_44a.common import ANGLE_MISTAKES, ASK_MENISCUS, COSINE, meniscus
from tp_workbook.sheets.slips import DIAMETER_FOR_RADIUS, positive

PROBLEM = Number(
    id="44a.1",
    title="The bubble point of a filter",
    difficulty=1,
    givens=[
        Vary("diameter", "Diameter of the largest pore", "µm", 0.55, 0.95, 0.01),
        Vary("surface_tension", "Surface tension γ", "mN/m", 64, 72, 1),
        OneOf("contact_angle", "Contact angle θ", "°", [20, 30, 35, 40]),
    ],
    unit="kPa",
    steps=[RADIUS, COSINE],
    solve=meniscus,
    ask=ASK_MENISCUS,
    bounds=[positive("gauge pressure")],
    mistakes=[
        DIAMETER_FOR_RADIUS,
        *ANGLE_MISTAKES,
        Mistake(
            "absolute for gauge",
            "That is the absolute pressure. What does a gauge read?",
            lambda g: g.answer + ATMOSPHERE,
        ),
        Mistake(
            "atmosphere subtracted",
            "You have taken off an atmosphere. Is the Young–Laplace pressure an absolute one?",
            lambda g: g.answer - ATMOSPHERE,
        ),
    ],
    symbols={"γ": "surface_tension", "θ": "contact_angle"},
    route=[
        FIND_RADIUS,
        Ask("cosine", "c", "cos(θ)"),
        Ask("answer", "p", "2 × γ × c / R", note="This is the Young–Laplace equation, 3.4.2.1-1."),
    ],
    hints=[
        "The air must push as hard as the meniscus pulls.",
        "Equation 3.4.2.1-1 takes the radius in metres and γ in N/m, and gives pascals.",
    ],
    takeaway="One oversized hole lowers the bubble point, so the test finds a damaged filter.",
)
