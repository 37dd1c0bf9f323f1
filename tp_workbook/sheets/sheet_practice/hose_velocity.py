"""practice.1: Mean velocity in a hose."""

from tp_workbook.marking import Ask, Fixed, Mistake, Number
from tp_workbook.sheets.questions import ASK_VELOCITY
from tp_workbook.sheets.round_pipe import AREA, FIND_AREA, RADIUS
from tp_workbook.sheets.slips import positive

PROBLEM = Number(
    id="practice.1",
    title="Mean velocity in a hose",
    difficulty=1,
    givens=[
        Fixed("flow_rate", "Flow rate Q", "L/min", 12),
        Fixed("diameter", "Inside diameter D", "mm", 16),
    ],
    unit="m/s",
    steps=[RADIUS, AREA],
    solve=lambda g: g.flow_rate / g.area,
    ask=ASK_VELOCITY,
    bounds=[positive("velocity")],
    mistakes=[
        Mistake(
            "diameter for radius",
            "The area is πR². Which length were you given?",
            lambda g: 4 * g.area,
            "area",
        ),
        Mistake(
            "minutes for seconds",
            "The answer is in metres a second. For what time is the flow quoted?",
            lambda g: 60 * g.flow_rate,
            "flow_rate",
        ),
    ],
    route=[
        FIND_AREA,
        Ask("answer", "v", "Q / A"),
    ],
    hints=[
        "In one second, the water that passes fills a length of hose. How long a length?",
        "Flow rate is mean velocity times the area of the cross-section.",
    ],
    takeaway="About a metre a second is typical of water in a pipe.",
)
