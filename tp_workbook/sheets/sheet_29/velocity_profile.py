"""29.2: The velocity profile."""

from tp_workbook.marking import Derived, Function, Mistake, Step, Vary
from tp_workbook.sheets.slips import no_brackets, positive

ASK_SHAPE = "Is your shape a parabola, which is 1 on the axis and 0 at the wall?"

PROBLEM = Function(
    id="29.2",
    title="The velocity profile",
    difficulty=1,
    inputs=[
        Vary("position", "Position r/R, from the axis to the wall", "", 0, 1, 0.01, hidden=True),
        Vary("radius", "Radius R", "mm", 0.8, 1.2, 0.02),
        Derived("r", "Distance from the axis", "mm", lambda g: g.position * g.radius, None),
        Vary("length", "Length L", "m", 0.8, 1.2, 0.02),
        Vary("pressure_drop", "Pressure drop −ΔP", "Pa", 50, 150, 5),
        Vary("viscosity", "Viscosity μ", "mPa·s", 1, 1.5, 0.05),
    ],
    label="Velocity",
    first="r",
    across="position",
    unit="mm/s",
    steps=[
        Step(
            "peak",
            "velocity on the axis",
            "mm/s",
            lambda g: g.pressure_drop * g.radius**2 / (4 * g.viscosity * g.length),
            "What does equation 3.4.2-15 give at r = 0?",
        ),
        Step("fraction", "ratio r/R", "", lambda g: g.r / g.radius),
        Step("shape", "shape of the profile", "", lambda g: 1 - g.fraction**2, ASK_SHAPE),
        Step("squares", "difference R² − r²", "m²", lambda g: g.radius**2 - g.r**2),
    ],
    solve=lambda g: g.peak * g.shape,
    ask="How do the velocity on the axis and the shape combine?",
    bounds=[positive("velocity")],
    forbidden=["pipe.velocity"],
    mistakes=[
        Mistake(
            "mean for v_max",
            "The shape is right. Which velocity stands in front of the bracket?",
            lambda g: g.peak / 2,
            "peak",
        ),
        no_brackets("viscosity", "length", step="peak"),
        Mistake(
            "r/R not squared",
            "Your profile is a straight line. The stress is linear in r: what shape is its "
            "integral?",
            lambda g: 1 - g.fraction,
            "shape",
        ),
        Mistake(
            "whole bracket squared",
            "Your profile has a spike on the axis. What exactly is squared?",
            lambda g: (1 - g.fraction) ** 2,
            "shape",
        ),
    ],
    hints=[
        "Build it in two parts: the velocity on the axis, and a shape that is 1 there and 0 at "
        "the wall.",
        "See equation 3.4.2-15. A power is ** in Python, and a denominator needs brackets.",
    ],
    takeaway="Whatever the sliders do, only the height of the parabola changes.",
)
