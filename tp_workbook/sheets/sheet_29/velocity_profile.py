"""29.2: The velocity profile."""

from tp_core.physics import pipe
from tp_core.problems import Derived, Function, Given, Mistake, Vary


def profile(g: Given) -> float:
    return pipe.velocity(
        r=g.r,
        radius=g.radius,
        length=g.length,
        pressure_drop=g.pressure_drop,
        viscosity=g.viscosity,
    )


def peak(g: Given) -> float:
    return pipe.max_velocity(
        radius=g.radius, length=g.length, pressure_drop=g.pressure_drop, viscosity=g.viscosity
    )


PROBLEM = Function(
    id="29.2",
    title="The velocity profile",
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
    solve=profile,
    mistakes=[
        Mistake(
            "sign of ΔP",
            "Your fluid runs backwards. pressure_drop is inlet minus outlet: already −ΔP.",
            lambda g: -profile(g),
        ),
        Mistake(
            "mean for v_max",
            "The shape is right but half as tall as it should be. Does the mean velocity or "
            "the largest one stand in front of the bracket?",
            lambda g: profile(g) / 2,
        ),
        Mistake(
            "wall condition left out",
            "Your fluid is at rest on the axis and slides along the wall. "
            "Which constant of integration has gone missing?",
            lambda g: profile(g) - peak(g),
        ),
        Mistake(
            "r/R not squared",
            "Your profile is a straight line. The stress is linear in r, and the velocity is "
            "its integral.",
            lambda g: peak(g) * (1 - g.r / g.radius),
        ),
        Mistake(
            "whole bracket squared",
            "Your profile has a spike on the axis, where it should be flat. What exactly is "
            "squared in the bracket?",
            lambda g: peak(g) * (1 - g.r / g.radius) ** 2,
        ),
        Mistake(
            "shape left out",
            "That is the velocity on the axis, at every r. What must happen at the wall?",
            peak,
        ),
    ],
    hints=[
        "Build it in two parts: the velocity on the axis, and a shape that is 1 there and 0 "
        "at the wall.",
        "See equation 3.4.2-15. A power is ** in Python, and a denominator needs brackets.",
    ],
    takeaway="Whatever the sliders do, only the height of the parabola changes.",
)
