"""44a.6: The viscosity of honey."""

import math

from tp_core.physics import couette
from tp_core.problems import Derived, Given, Mistake, Number, Vary


def bob_ratio(g: Given) -> float:
    return g.bob_diameter / g.cup_diameter


def side_torque(g: Given, height: float, viscosity: float = 1.0) -> float:
    return couette.torque(
        radius=g.cup_diameter / 2,
        radius_ratio=bob_ratio(g),
        height=height,
        angular_velocity=g.speed,
        viscosity=viscosity,
    )


def honey(g: Given) -> float:
    return (g.deep_torque - g.shallow_torque) / side_torque(g, g.deep - g.shallow)


PROBLEM = Number(
    id="44a.6",
    title="The viscosity of honey",
    givens=[
        Vary("cup_diameter", "Inside diameter of the cup", "mm", 40, 44, 1),
        Vary("bob_diameter", "Diameter of the bob", "mm", 25, 28, 1),
        Vary("speed", "Speed of the cup", "rpm", 20, 40, 2),
        Vary("true_viscosity", "Viscosity", "Pa·s", 5, 12, 0.1, hidden=True),
        Vary("end", "Depth that the base is worth", "mm", 4, 6, 0.5, hidden=True),
        Vary("shallow", "First wetted height of the bob", "mm", 25, 30, 1),
        Derived(
            "shallow_torque",
            "First torque",
            "mN·m",
            lambda g: side_torque(g, g.shallow + g.end, g.true_viscosity),
        ),
        Vary("deep", "Second wetted height of the bob", "mm", 55, 65, 1),
        Derived(
            "deep_torque",
            "Second torque",
            "mN·m",
            lambda g: side_torque(g, g.deep + g.end, g.true_viscosity),
        ),
    ],
    unit="Pa·s",
    solve=honey,
    mistakes=[
        Mistake(
            "base ignored in the deep run",
            "You have put all of the second torque on the bob's side. Some of it is on the "
            "base. How can the first run remove that part?",
            lambda g: g.deep_torque / side_torque(g, g.deep),
        ),
        Mistake(
            "base ignored in the shallow run",
            "You have put all of the first torque on the bob's side. Some of it is on the "
            "base. How can the second run remove that part?",
            lambda g: g.shallow_torque / side_torque(g, g.shallow),
        ),
        Mistake(
            "runs averaged",
            "The base adds to both readings, so an average keeps the error. What does not?",
            lambda g: (g.deep_torque / g.deep + g.shallow_torque / g.shallow) / side_torque(g, 2),
        ),
        Mistake(
            "narrow-gap formula",
            "You have taken the stress as μΩR over the gap. This gap is too wide for that.",
            lambda g: honey(g) * 2 / (1 + bob_ratio(g)),
        ),
        Mistake(
            "narrow-gap formula at the cup",
            "You have taken μΩR over the gap as the stress on the cup. That needs k close "
            "to 1: use the full formula for the torque.",
            lambda g: honey(g) * 2 * bob_ratio(g) ** 2 / (1 + bob_ratio(g)),
        ),
        Mistake(
            "bob's radius for R",
            "In the torque formula, R is the radius of the cup. The bob's is kR.",
            lambda g: honey(g) / bob_ratio(g) ** 2,
        ),
        Mistake(
            "turns a second for rad/s",
            "Your Ω is in turns a second. How many radians make a turn?",
            lambda g: honey(g) * 2 * math.pi,
        ),
        Mistake(
            "speed converted twice",
            "You have converted the speed from rpm, but given_6.speed is in rad/s already.",
            lambda g: honey(g) * 60 / (2 * math.pi),
        ),
        Mistake(
            "rpm for rad/s",
            "Ω must be in radians a second, and you have used turns a minute.",
            lambda g: honey(g) * 2 * math.pi / 60,
        ),
        Mistake(
            "diameter for radius",
            "Your value is 4 times too small. The torque formula takes the cup's radius.",
            lambda g: honey(g) / 4,
        ),
    ],
    hints=[
        "Write each torque as the side's part plus the base's. Which of them changes when "
        "you pour in more honey?",
        "The extra torque belongs to the extra height alone, where the lesson's formula holds.",
    ],
    takeaway="Taking a difference removes an effect that you cannot calculate.",
)
