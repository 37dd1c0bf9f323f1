"""practice.1: Mean velocity in a hose."""

from tp_core.problems import Fixed, Mistake, Number
from tp_workbook.sheets.round_pipe import mean_velocity

PROBLEM = Number(
    id="practice.1",
    title="Mean velocity in a hose",
    givens=[
        Fixed("flow_rate", "Flow rate Q", "L/min", 12),
        Fixed("diameter", "Inside diameter D", "mm", 16),
    ],
    unit="m/s",
    solve=mean_velocity,
    mistakes=[
        Mistake(
            "diameter for radius",
            "Your value is 4 times too small. The area is πR², and you were given a diameter.",
            lambda g: mean_velocity(g) / 4,
        ),
        Mistake(
            "minutes for seconds",
            "Your value is 60 times too large. The flow is quoted for a minute.",
            lambda g: mean_velocity(g) * 60,
        ),
    ],
    hints=[
        "In one second, the water that passes fills a length of hose. How long a length?",
        "Flow rate is mean velocity times the area of the cross-section.",
    ],
    takeaway="About a metre a second is typical of water in a pipe.",
)
