"""44a.5: Turning the inner cylinder."""

from tp_core.physics import couette
from tp_core.problems import Derived, Expression, Given, Mistake, Vary


def cup_turning(g: Given) -> float:
    return couette.velocity(r=g.r, radius=g.R, radius_ratio=g.k, angular_velocity=g.Omega)


def bob_turning(g: Given) -> float:
    """Rigid rotation moves both walls, so taking the turning cup from it stops the outer one."""
    return g.Omega * g.r - cup_turning(g)


PROBLEM = Expression(
    id="44a.5",
    title="Turning the inner cylinder",
    inputs=[
        Vary("R", "Radius of the outer cylinder", "mm", 20, 50, 1),
        Vary("k", "Inner radius over outer radius", "", 0.4, 0.9, 0.01),
        Vary("share", "Share of the gap", "", 0, 1, 0.01, hidden=True),
        Derived(
            "r",
            "Distance from the axis",
            "mm",
            lambda g: g.R * (g.k + g.share * (1 - g.k)),
            None,
        ),
        Vary("Omega", "Angular velocity of the inner cylinder Ω", "rad/s", 0.5, 5, 0.1),
    ],
    first="r",
    aliases={"omega": "Omega", "Omega_i": "Omega", "w": "Omega"},
    unit="mm/s",
    solve=bob_turning,
    mistakes=[
        Mistake(
            "outer cylinder turning",
            "That is equation 3.4.3-4, which is at rest on the inner wall. The general "
            "solution still holds, but the two wall conditions have changed.",
            cup_turning,
        ),
        Mistake(
            "straight-line profile",
            "A straight line meets both wall conditions, but solves the equation of motion "
            "only in a very narrow gap.",
            lambda g: g.Omega * g.k * (g.R - g.r) / (1 - g.k),
        ),
        Mistake(
            "outer wall left out",
            "That is a rod turning in an endless bath. Your liquid still slides along the "
            "outer wall, so you need both constants.",
            lambda g: g.Omega * (g.k * g.R) ** 2 / g.r,
        ),
        Mistake(
            "rigid rotation",
            "That liquid turns as one body, and drags the outer wall with it. What must v_θ "
            "be at r = R?",
            lambda g: g.Omega * g.r,
        ),
        Mistake(
            "wrong wall speed",
            "Your inner wall moves at ΩR. How far is that wall from the axis?",
            lambda g: bob_turning(g) / g.k,
        ),
    ],
    hints=[
        "The equation of motion does not know which wall turns. Start from its general "
        "solution, with C₁ and C₂ unknown.",
        "Write no slip at r = kR and at r = R. Use the still wall to remove one constant.",
    ],
    takeaway="At higher speeds this flow breaks into vortices, so shear devices turn the cup.",
)
