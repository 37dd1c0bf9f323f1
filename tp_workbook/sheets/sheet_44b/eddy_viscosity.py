"""44b.6: Eddy viscosity from a measured profile."""

from tp_workbook.marking import Expression, Mistake, Step, Vary
from tp_workbook.sheets.slips import positive

PROBLEM = Expression(
    id="44b.6",
    title="Eddy viscosity from a measured profile",
    difficulty=3,
    inputs=[
        Vary("rho", "Density ρ", "kg/m³", 990, 1100, 5),
        Vary("mu", "Viscosity μ", "mPa·s", 1, 2, 0.1),
        Vary("v_star", "Friction velocity v*", "m/s", 0.04, 0.08, 0.002),
        Vary("kappa", "The constant κ_K", "", 0.35, 0.42, 0.01),
        Vary("s", "Distance from the wall", "mm", 1.5, 12, 0.1),
        Vary("R", "Radius of the pipe", "mm", 20, 40, 1),
    ],
    aliases={"u_star": "v_star"},
    unit="Pa·s",
    steps=[
        Step("wall", "wall stress", "Pa", lambda g: g.rho * g.v_star**2, "How is v* defined?"),
        Step("stress", "total stress", "Pa", lambda g: g.wall * (1 - g.s / g.R), "Is it uniform?"),
        Step("slope", "slope of the profile", "1/s", lambda g: g.v_star / (g.kappa * g.s)),
        Step("total", "total viscosity", "Pa·s", lambda g: g.stress / g.slope),
    ],
    solve=lambda g: g.total - g.mu,
    ask="Which two viscosities carry the stress together?",
    bounds=[positive("eddy viscosity")],
    mistakes=[
        Mistake(
            "wall stress everywhere",
            "You have used τ_w at every s. How does the total stress vary across a pipe?",
            lambda g: g.wall,
            "stress",
        ),
        Mistake(
            "viscosity left out",
            "Your eddies carry the whole stress. What else carries a part of it?",
            lambda g: g.total,
        ),
        Mistake(
            "viscosity added",
            "The stress over the slope is both viscosities together. Which one is asked for?",
            lambda g: g.total + g.mu,
        ),
        Mistake(
            "s for r",
            "Your stress grows away from the wall. Is it in proportion to s, or to r?",
            lambda g: g.wall * g.s / g.R,
            "stress",
        ),
    ],
    hints=[
        "The total stress is (μ + eddy viscosity) times the slope of the mean profile.",
        "The force balance makes the stress linear in r, with τ_w = ρv*² at the wall.",
        "Differentiate the logarithmic law for the slope.",
        "Put r = R − s, and solve for the eddy viscosity.",
    ],
    takeaway="It peaks half-way to the axis, at tens or hundreds of times μ.",
)
