"""44c.6: A bead that floats."""

import math

from tp_core.physics import settling
from tp_core.physics.constants import GRAVITY
from tp_workbook.marking import Ask, Decide, Fixed, Given, Mistake, Number, Step, Vary
from tp_workbook.sheets.charts import SPHERE_DRAG
from tp_workbook.sheets.round_pipe import REYNOLDS, reynolds
from tp_workbook.sheets.slips import positive


def speed(g: Given) -> float:
    """The speed at which f v² has the value that the balance of forces asks for."""
    heavier = g.density * (1 + 3 * g.drag / (4 * GRAVITY * g.diameter))
    return settling.terminal_velocity(
        diameter=g.diameter, particle_density=heavier, density=g.density, viscosity=g.viscosity
    )


def one_round(g: Given) -> float:
    return math.sqrt(g.drag / settling.friction_factor(reynolds(g, g.stokes, g.diameter)))


PROBLEM = Number(
    id="44c.6",
    title="A bead that floats",
    difficulty=3,
    givens=[
        Vary("diameter", "Diameter of the bead D", "mm", 2.0, 2.8, 0.1),
        Vary("particle_density", "Density of the bead ρ_p", "kg/m³", 985, 1005, 1),
        Fixed("density", "Density of the wort ρ", "kg/m³", 1040),
        Vary("viscosity", "Viscosity of the wort μ", "mPa·s", 1.6, 2.0, 0.1),
        Vary("depth", "Depth of the wort", "m", 1.2, 2.4, 0.1),
    ],
    unit="s",
    tolerance=0.05,  # published drag curves differ by a few per cent
    steps=[
        Step("excess", "difference in density", "kg/m³", lambda g: g.density - g.particle_density),
        Step("lightness", "ratio Δρ/ρ", "", lambda g: g.excess / g.density, "Which ρ divides?"),
        Step(
            "drag",
            "value of f v²",
            "m²/s²",
            lambda g: 4 * GRAVITY * g.diameter * g.lightness / 3,
            "Which forces balance, and on which area is the drag defined?",
        ),
        Step("stokes", "Stokes speed", "m/s", lambda g: g.drag * reynolds(g, 1, g.diameter) / 24),
        Step(
            "velocity",
            "rising speed",
            "m/s",
            speed,
            "Find f at your speed, and calculate the speed again. Does it change?",
        ),
        REYNOLDS,
        Step("f", "drag factor f", "", lambda g: g.drag / g.velocity**2),
    ],
    solve=lambda g: g.depth / g.velocity,
    ask="How long does the bead take to rise through the wort at that speed?",
    bounds=[positive("time")],
    forbidden=["settling.terminal_velocity", "v_terminal"],
    mistakes=[
        Mistake(
            "Stokes' law out of range",
            "That is Stokes' law. Work out Re at your speed: is it well below 1?",
            lambda g: g.stokes,
            "velocity",
        ),
        Mistake(
            "Newton's range assumed",
            "You have taken f as 0.44. Work out Re at your speed: is the curve flat there?",
            lambda g: math.sqrt(g.drag / 0.44),
            "velocity",
        ),
        Mistake(
            "stopped after one round",
            "You have read f at the Re of Stokes' speed. Is Re the same at your new speed?",
            one_round,
            "velocity",
        ),
        Mistake(
            "surface for projected area",
            "Look at the drag. Is f defined with the sphere's surface, or its outline?",
            lambda g: g.drag / 4,
            "drag",
        ),
    ],
    wrong_models=[
        Mistake(
            "buoyancy left out",
            "You have the bead's whole weight driving it. What else does the wort do to it?",
            lambda g: g.particle_density,
            "excess",
        ),
        Mistake(
            "pipe's f for a sphere",
            "You have taken f as 16/Re. Is that the curve for a sphere?",
            lambda g: 1.5 * g.stokes,
            "velocity",
        ),
    ],
    symbols={"ρ_p": "particle_density", "H": "depth"},
    route=[
        Ask(
            "drag",
            "C",
            "4 × g × D × (ρ − ρ_p) / (3 × ρ)",
            note="This is the balance of forces, equation 3.9.2-3. C stands for f v².",
        ),
        Ask("stokes", "v_S", "g × D² × (ρ − ρ_p) / (18 × μ)"),
        Decide(
            "Work out Re at the Stokes speed. Does Stokes' law hold?",
            dict.fromkeys(["Yes", "No"], "Up to which Re does the drag curve follow Stokes' law?"),
            lambda g: "Yes" if reynolds(g, g.stokes, g.diameter) < 1 else "No",
        ),
        Ask(
            "velocity",
            "v",
            note="Guess v, below the Stokes speed. Multiply it by {ρ × D / μ} to get Re. Read f, "
            "and find a better v from √(C/f). Repeat until v settles.",
            chart=SPHERE_DRAG,
        ),
        Ask("answer", "t", "H / v"),
    ],
    hints=[
        "Three forces act on the bead: its weight, buoyancy and drag. For a rising body, use the "
        "size of the density difference.",
        "Equation 3.9.2-3 gives the speed from f, and the drag curve gives f from the speed.",
        "Guess a speed. Find Re, then f, then a better speed, and repeat until it settles.",
        "The speed is steady, so the depth gives the time.",
    ],
    takeaway="Many beads, seeds and crumbs lie in this range, where both simple laws fail.",
)
