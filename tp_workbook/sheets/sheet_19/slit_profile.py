"""19.4: The profile in a slit."""

from tp_core.physics.axial_flow import slit_velocity
from tp_core.problems import Derived, Function, Given, Mistake, Vary


def slit(g: Given, y: float) -> float:
    return slit_velocity(
        y=y, gap=g.gap, length=g.length, pressure_drop=g.pressure_drop, viscosity=g.viscosity
    )


PROBLEM = Function(
    id="19.4",
    title="The profile in a slit",
    inputs=[
        Vary("position", "Position y/B, from plate to plate", "", -1, 1, 0.02, hidden=True),
        Vary("gap", "Gap 2B", "mm", 2.5, 3.5, 0.05),
        Derived("y", "Distance from the mid-plane", "mm", lambda g: g.position * g.gap / 2, None),
        Vary("length", "Length L", "m", 0.8, 1.2, 0.02),
        Vary("pressure_drop", "Pressure drop ΔP", "kPa", 5, 12, 0.5),
        Vary("viscosity", "Viscosity μ", "mPa·s", 40, 60, 1),
    ],
    label="Velocity",
    first="y",
    across="position",
    unit="mm/s",
    solve=lambda g: slit(g, g.y),
    mistakes=[
        Mistake(
            "pipe's factor",
            "The shape is right but half as tall as it should be. The pipe's 4 came from "
            "the r in its equation. Integrate the slit's equation afresh.",
            lambda g: slit(g, g.y) / 2,
        ),
        Mistake(
            "half lost in integrating",
            "The shape is right but twice as tall as it should be. What is the integral of y?",
            lambda g: 2 * slit(g, g.y),
        ),
        Mistake(
            "gap squared, then halved",
            "Your oil slides along the plates. B² is (gap/2)², so the 2 is squared as well.",
            lambda g: slit(g, g.y) + slit(g, 0),
        ),
        Mistake(
            "gap for half-gap",
            "Your oil slides along the plates. They are at y = ±B, and gap is 2B.",
            lambda g: slit(g, g.y) + 3 * slit(g, 0),
        ),
        Mistake(
            "sign of ΔP",
            "Your oil runs backwards. In this lecture ΔP is inlet minus outlet, so dp/dz is −ΔP/L.",
            lambda g: -slit(g, g.y),
        ),
        Mistake(
            "wall condition left out",
            "Your oil is at rest in the middle and slides along the plates. What is C₂?",
            lambda g: slit(g, g.y) - slit(g, 0),
        ),
        Mistake(
            "y from a plate",
            "Your velocity is zero at y = 0. Here y is measured from the mid-plane.",
            lambda g: 4 * slit(g, 0) * g.y * (g.gap - g.y) / g.gap**2,
        ),
    ],
    hints=[
        "Integrate twice, and keep both constants. This time there is no logarithm.",
        "Write no slip at y = B and at y = −B. Subtract the two for one constant, and add "
        "them for the other.",
    ],
    takeaway="A parabola again, but twice as tall as in a pipe whose diameter is the gap.",
)
