"""44a.5: Turning the inner cylinder."""

from tp_workbook.marking import Bound, Derived, Expression, Mistake, Step, Vary

PROBLEM = Expression(
    id="44a.5",
    title="Turning the inner cylinder",
    difficulty=2,
    inputs=[
        Vary("R", "Radius of the outer cylinder", "mm", 20, 50, 1),
        Vary("k", "Inner radius over outer radius", "", 0.4, 0.9, 0.01),
        Vary("share", "Share of the gap", "", 0, 1, 0.01, hidden=True),
        Derived(
            "r", "Distance from the axis", "mm", lambda g: g.R * (g.k + g.share * (1 - g.k)), None
        ),
        Vary("Omega", "Angular velocity of the inner cylinder Ω", "rad/s", 0.5, 5, 0.1),
    ],
    first="r",
    aliases={"omega": "Omega", "Omega_i": "Omega", "w": "Omega"},
    unit="mm/s",
    steps=[
        Step("c_2", "constant C₂", "m²/s", lambda g: g.Omega * (g.k * g.R) ** 2 / (1 - g.k**2)),
        Step("rigid", "term in r", "m/s", lambda g: -g.c_2 * g.r / g.R**2, "Is v_θ zero at R?"),
    ],
    solve=lambda g: g.c_2 / g.r + g.rigid,
    ask="Put r = kR and r = R into your formula. Does the liquid move with each wall?",
    bounds=[
        Bound(
            "No liquid outruns the turning wall, or goes against it.",
            low=-1e-12,
            high=lambda g: g.Omega * g.k * g.R,
        )
    ],
    mistakes=[
        Mistake(
            "outer cylinder turning",
            "That is equation 3.4.3-4, which is at rest on the inner wall. Which wall turns here?",
            lambda g: g.Omega * g.r - g.answer,
        ),
        Mistake(
            "straight-line profile",
            "A straight line meets both wall conditions. Does it hold in a wide gap?",
            lambda g: g.Omega * g.k * (g.R - g.r) / (1 - g.k),
        ),
        Mistake(
            "outer wall left out",
            "That is a rod turning in an endless bath. What must happen at the outer wall?",
            lambda g: g.Omega * (g.k * g.R) ** 2 / g.r,
        ),
        Mistake(
            "wrong wall speed",
            "Your inner wall moves at ΩR. How far is that wall from the axis?",
            lambda g: g.answer / g.k,
        ),
    ],
    hints=[
        "The equation of motion does not know which wall turns. Start from its general solution, "
        "with C₁ and C₂ unknown.",
        "Write no slip at r = kR and at r = R. How fast does each wall move?",
        "Use the still wall to remove one constant, and the turning wall to find the other.",
    ],
    takeaway="At higher speeds this flow breaks into vortices, so shear devices turn the cup.",
)
