"""44a.6: The viscosity of honey."""

import math

from tp_core.physics import couette
from tp_workbook.marking import Ask, Decide, Derived, Given, Mistake, Number, Step, Vary
from tp_workbook.sheets.slips import positive


def reading(g: Given, height: float) -> float:
    """The torque on a bob that is wetted to this height. Its base counts as a little more."""
    return couette.torque(
        radius=g.cup_diameter / 2,
        radius_ratio=g.bob_diameter / g.cup_diameter,
        height=height + g.end,
        angular_velocity=g.speed,
        viscosity=g.true_viscosity,
    )


ASK_BASE = "Some of each torque is on the base. How can two runs remove that part?"

PROBLEM = Number(
    id="44a.6",
    title="The viscosity of honey",
    difficulty=2,
    givens=[
        Vary("cup_diameter", "Inside diameter of the cup", "mm", 40, 44, 1),
        Vary("bob_diameter", "Diameter of the bob", "mm", 25, 28, 1),
        Vary("speed", "Speed of the cup", "rpm", 20, 40, 2),
        Vary("true_viscosity", "Viscosity", "Pa·s", 5, 12, 0.1, hidden=True),
        Vary("end", "Depth that the base is worth", "mm", 4, 6, 0.5, hidden=True),
        Vary("shallow", "First wetted height of the bob", "mm", 25, 30, 1),
        Derived("shallow_torque", "First torque", "mN·m", lambda g: reading(g, g.shallow)),
        Vary("deep", "Second wetted height of the bob", "mm", 55, 65, 1),
        Derived("deep_torque", "Second torque", "mN·m", lambda g: reading(g, g.deep)),
    ],
    unit="Pa·s",
    steps=[
        Step("radius", "cup's radius", "mm", lambda g: g.cup_diameter / 2, "Which radius is R?"),
        Step("bob", "bob's radius", "mm", lambda g: g.bob_diameter / 2),
        Step("k", "ratio of the radii", "", lambda g: g.bob_diameter / g.cup_diameter),
        Step(
            "shape", "factor k²/(1 − k²)", "", lambda g: g.k**2 / (1 - g.k**2), "Is the gap narrow?"
        ),
        Step(
            "torque", "extra torque", "mN·m", lambda g: g.deep_torque - g.shallow_torque, ASK_BASE
        ),
        Step("height", "extra height", "mm", lambda g: g.deep - g.shallow, ASK_BASE),
        Step("slope", "torque for each metre", "N", lambda g: g.torque / g.height, ASK_BASE),
    ],
    solve=lambda g: g.slope / (4 * math.pi * g.speed * g.radius**2 * g.shape),
    ask="Put your viscosity into the lesson's formula. Does it give the extra torque?",
    bounds=[positive("viscosity")],
    mistakes=[
        Mistake(
            "base ignored in the deep run",
            f"You have used the second run alone. {ASK_BASE}",
            lambda g: g.deep_torque / g.deep,
            "slope",
        ),
        Mistake(
            "base ignored in the shallow run",
            f"You have used the first run alone. {ASK_BASE}",
            lambda g: g.shallow_torque / g.shallow,
            "slope",
        ),
        Mistake(
            "runs averaged",
            "The base adds to both readings, so an average keeps the error. What does not?",
            lambda g: (g.deep_torque / g.deep + g.shallow_torque / g.shallow) / 2,
            "slope",
        ),
        Mistake(
            "narrow-gap formula",
            "You have taken the stress as μΩR over the gap. Is this gap narrow?",
            lambda g: g.shape * (1 + g.k) / 2,
            "shape",
        ),
        Mistake(
            "narrow-gap formula at the cup",
            "You have taken μΩR over the gap as the stress on the cup. Is k close to 1?",
            lambda g: 0.5 / (1 - g.k),
            "shape",
        ),
        Mistake(
            "bob's radius for R",
            "In the torque formula, which cylinder's radius is R?",
            lambda g: g.bob,
            "radius",
        ),
        Mistake(
            "turns a second for rad/s",
            "Your Ω is in turns a second. Which unit does the formula take?",
            lambda g: g.speed / math.tau,
            "speed",
        ),
    ],
    symbols={
        "T₁": "shallow_torque",
        "T₂": "deep_torque",
        "H₁": "shallow",
        "H₂": "deep",
        "D_cup": "cup_diameter",
        "D_bob": "bob_diameter",
        "Ω": "speed",
    },
    route=[
        Decide(
            "How can the two readings remove the torque on the base?",
            {
                "Take their average": "The base adds to both readings. Does an average lose it?",
                "Take their difference": "",
                "Use the deeper one alone": "The base matters less there. Has it gone?",
            },
            "Take their difference",
        ),
        Ask("torque", "ΔT", "T₂ − T₁"),
        Ask("height", "ΔH", "H₂ − H₁"),
        Ask("radius", "R", "D_cup / 2"),
        Ask("k", "k", "D_bob / D_cup"),
        Ask("answer", "μ", "ΔT × (1 − k²) / (4 × π × Ω × ΔH × R² × k²)"),
    ],
    hints=[
        "Write each torque as the side's part plus the base's. Which of them changes when you "
        "pour in more honey?",
        "The extra torque belongs to the extra height alone, where the lesson's formula holds.",
        "In that formula R is the cup's radius, k is the ratio of the radii, and Ω is in rad/s.",
    ],
    takeaway="Taking a difference removes an effect that you cannot calculate.",
)
