"""29.4: Where to put the probe."""

import math

from tp_core.problems import Expression, Mistake, Vary

PROBLEM = Expression(
    id="29.4",
    title="Where to put the probe",
    inputs=[
        Vary("R", "Radius of the pipe", "mm", 1, 30, 0.5),
        Vary("v_max", "Velocity on the axis", "mm/s", 10, 90, 1),
    ],
    unit="mm",
    solve=lambda g: g.R / math.sqrt(2),
    mistakes=[
        Mistake(
            "straight-line profile",
            "Half-way to the wall the fluid still has three quarters of v_max. "
            "The profile holds (r/R)², not r/R: has a root gone missing?",
            lambda g: g.R / 2,
        ),
        Mistake(
            "averaged along a line",
            "You have averaged along a diameter, which gives 2/3 of v_max. The outer rings "
            "have more area, so they must count for more.",
            lambda g: g.R / math.sqrt(3),
        ),
        Mistake(
            "measured from the wall",
            "That is the distance from the wall. r is measured from the axis.",
            lambda g: g.R * (1 - 1 / math.sqrt(2)),
        ),
        Mistake(
            "ratio inverted",
            "That is further from the axis than the wall is. Have you solved for R/r?",
            lambda g: g.R * math.sqrt(2),
        ),
    ],
    hints=[
        "Write both the local velocity and the mean as multiples of v_max.",
        "Set equation 3.4.2-15 equal to 3.4.2-17, and see what cancels.",
    ],
    takeaway="The place is the same at any laminar flow rate, so the probe need never move.",
)
