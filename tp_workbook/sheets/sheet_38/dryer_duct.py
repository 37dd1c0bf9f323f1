"""38.4: Air for a dryer."""

import math

from tp_workbook.marking import Ask, Derived, Fixed, Mistake, Number, Step, Vary
from tp_workbook.sheets.charts import FRICTION
from tp_workbook.sheets.questions import (
    ASK_F,
    ASK_OPEN,
    ASK_PRESSURE,
    ASK_RELATIVE,
    ASK_STAND_IN,
    ASK_WALL,
    ASK_WET,
)
from tp_workbook.sheets.round_pipe import (
    FIND_REYNOLDS,
    FIND_VELOCITY,
    FIND_WALL_LOSS,
    HEAD,
    REYNOLDS,
    VELOCITY,
    fanning,
    mean_velocity,
)
from tp_workbook.sheets.slips import LAMINAR_F, fanning_for_darcy, positive

PROBLEM = Number(
    id="38.4",
    title="Air for a dryer",
    difficulty=2,
    givens=[
        Vary("height", "Height b", "mm", 110, 130, 5),
        # In a duct of this shape, the known slips give drops that can be told apart.
        Derived("width", "Width a", "mm", lambda g: 7 * g.height),
        Vary("length", "Length L", "m", 15, 30, 1),
        Vary("flow_rate", "Flow rate Q", "m³/s", 1.1, 1.4, 0.05),
        Fixed("roughness", "Roughness k", "mm", 0.15),
        Fixed("density", "Density ρ", "kg/m³", 1.2),
        Fixed("viscosity", "Viscosity μ", "mPa·s", 0.018),
    ],
    unit="Pa",
    tolerance=0.05,
    steps=[
        Step("area", "area of the duct", "m²", lambda g: g.width * g.height, ASK_OPEN),
        Step("perimeter", "wetted perimeter", "m", lambda g: 2 * (g.width + g.height), ASK_WET),
        Step("r_h", "hydraulic radius", "m", lambda g: g.area / g.perimeter, "How is r_H defined?"),
        Step("diameter", "equivalent diameter", "m", lambda g: 4 * g.r_h, ASK_STAND_IN),
        VELOCITY,
        REYNOLDS,
        Step(
            "relative", "relative roughness", "", lambda g: g.roughness / g.diameter, ASK_RELATIVE
        ),
        Step("f", "Fanning factor", "", lambda g: fanning(g.reynolds, g.relative), ASK_F),
        HEAD,
        Step("wall_k", "wall's K", "", lambda g: 4 * g.f * g.length / g.diameter, ASK_WALL),
        Step("loss", "friction loss FL", "J/kg", lambda g: g.wall_k * g.head, ASK_WALL),
    ],
    solve=lambda g: g.density * g.loss,
    ask=ASK_PRESSURE,
    bounds=[positive("pressure drop")],
    mistakes=[
        Mistake(
            "Darcy for Fanning",
            "Is your f Fanning's? And does your formula for the loss go with r_H, or with a "
            "diameter?",
            lambda g: 4 * g.wall_k,
            "wall_k",
        ),
        fanning_for_darcy("wall_k"),
        Mistake(
            "r_H for the diameter",
            "You seem to have used r_H itself as the diameter. What is r_H for a round pipe?",
            lambda g: g.r_h,
            "diameter",
        ),
        Mistake(
            "r_H for the radius",
            "You seem to have taken r_H as a round pipe's radius. Work it out for one: is it?",
            lambda g: 2 * g.r_h,
            "diameter",
        ),
        Mistake(
            "area of the stand-in pipe",
            "You have divided Q by the area of a circle. Is that the area open to the air?",
            mean_velocity,
            "velocity",
        ),
        Mistake("two walls left out", ASK_WET, lambda g: g.perimeter / 2, "perimeter"),
        Mistake(
            "circle of equal area",
            "You seem to have used a round pipe of the same area. Has it as much wall as this "
            "duct?",
            lambda g: math.sqrt(4 * g.area / math.pi),
            "diameter",
        ),
        LAMINAR_F,
        Mistake(
            "natural logarithm",
            "Look at how you found f. Which logarithm does Colebrook's equation take?",
            lambda g: fanning(g.reynolds / math.log(10), g.relative) / math.log(10) ** 2,
            "f",
        ),
    ],
    wrong_models=[
        Mistake(
            "smooth walls",
            "That fits walls that are smooth. What is this duct made of?",
            lambda g: fanning(g.reynolds),
            "f",
        ),
        Mistake(
            "one side for the diameter",
            "You have used one side of the duct as its diameter. Do all four walls rub?",
            lambda g: g.height,
            "diameter",
        ),
    ],
    symbols={"a": "width", "b": "height", "k": "roughness"},
    route=[
        Ask("area", "A", "a × b"),
        Ask("r_h", "r_H", "A / (2 × (a + b))"),
        Ask("diameter", "D", "4 × r_H"),
        FIND_VELOCITY,
        FIND_REYNOLDS,
        Ask("f", "f", note="Read it at your Re, and at {k / D}.", chart=FRICTION),
        FIND_WALL_LOSS,
        Ask("answer", "−Δp", "ρ × FL"),
    ],
    hints=[
        "Find r_H, and from it the diameter of the round pipe that stands in for the duct.",
        "Use that diameter in Re and k/D. The velocity is Q over the duct's own area.",
        "Read f above your Re, and not at the curve's labelled end.",
        "Equation 3.9.1-10 gives FL in J/kg, and equation 3.9.1-1 turns it into a pressure.",
    ],
    takeaway="A flat duct saves headroom, and the fan pays for it: it has more wall to rub on.",
)
