"""29.4: Where to put the probe."""

import math

from tp_workbook.marking import Bound, Expression, Mistake, Vary

PROBLEM = Expression(
    id="29.4",
    title="Where to put the probe",
    difficulty=1,
    inputs=[
        Vary("R", "Radius of the pipe", "mm", 1, 30, 0.5),
        Vary("v_max", "Velocity on the axis", "mm/s", 10, 90, 1),
    ],
    unit="mm",
    solve=lambda g: g.R / math.sqrt(2),
    ask="At your r, what fraction of v_max does the profile give? What fraction is the mean?",
    bounds=[Bound("The probe must be inside the pipe.", low=0, high=lambda g: g.R)],
    mistakes=[
        Mistake(
            "straight-line profile",
            "That would suit a straight-line profile. Which power of r/R does this one hold?",
            lambda g: g.R / 2,
        ),
        Mistake(
            "averaged along a line",
            "You have averaged along a diameter. Do the inner and outer rings have the same area?",
            lambda g: g.R / math.sqrt(3),
        ),
        Mistake(
            "measured from the wall",
            "You have found the right place. From where is r measured?",
            lambda g: g.R - g.answer,
        ),
    ],
    hints=[
        "Write both the local velocity and the mean as multiples of v_max.",
        "Set equation 3.4.2-15 equal to 3.4.2-17, and see what cancels.",
    ],
    takeaway="The place is the same at any laminar flow rate, so the probe need never move.",
)
