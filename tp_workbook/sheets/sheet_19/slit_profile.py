"""19.4: The profile in a slit."""

from tp_workbook.marking import Derived, Function, Mistake, Step, Vary
from tp_workbook.sheets.slips import no_brackets, positive

PROBLEM = Function(
    id="19.4",
    title="The profile in a slit",
    difficulty=2,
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
    steps=[
        Step("half", "half-gap B", "mm", lambda g: g.gap / 2, "Where are the plates?"),
        Step("gradient", "drop for each metre", "Pa/m", lambda g: g.pressure_drop / g.length),
        Step(
            "factor",
            "factor before the bracket",
            "1/(m·s)",
            lambda g: g.gradient / (2 * g.viscosity),
            "What do you get by integrating the equation, and integrating again?",
        ),
        Step("peak", "velocity on the mid-plane", "mm/s", lambda g: g.factor * g.half**2),
        Step("squares", "difference B² − y²", "m²", lambda g: g.half**2 - g.y**2),
        Step("shape", "shape of the profile", "", lambda g: 1 - (g.y / g.half) ** 2),
    ],
    solve=lambda g: g.factor * g.squares,
    ask="Is your velocity zero at both plates, and does it solve the equation?",
    bounds=[positive("velocity")],
    forbidden=["axial_flow.slit_velocity"],
    mistakes=[
        Mistake(
            "pipe's factor",
            "The shape is right. Is your constant the pipe's, or from the slit's own equation?",
            lambda g: g.factor / 2,
            "factor",
        ),
        Mistake(
            "half lost in integrating",
            "The shape is right. What is the integral of y?",
            lambda g: 2 * g.factor,
            "factor",
        ),
        no_brackets("viscosity", "length", step="factor"),
        Mistake(
            "gap squared, then halved",
            "Your oil slides along the plates. What is B² in terms of the gap?",
            lambda g: g.squares + g.half**2,
            "squares",
        ),
        Mistake(
            "sign of ΔP",
            "Your oil runs backwards. Here ΔP is inlet minus outlet: what is dp/dz?",
            lambda g: -g.factor,
            "factor",
        ),
        Mistake(
            "y from a plate",
            "Your velocity is zero at y = 0. From where is y measured?",
            lambda g: g.y * (g.gap - g.y),
            "squares",
        ),
    ],
    hints=[
        "The pressure falls evenly, so dp/dz is a constant. What is its sign?",
        "Integrate twice, and keep both constants. This time there is no logarithm.",
        "Write no slip at y = B and at y = −B. Subtract the two for one constant, and add them "
        "for the other.",
    ],
    takeaway="A parabola again, but twice as tall as in a pipe whose diameter is the gap.",
)
