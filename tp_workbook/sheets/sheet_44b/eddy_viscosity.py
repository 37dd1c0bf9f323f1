"""44b.6: Eddy viscosity from a measured profile."""

from tp_core.problems import Expression, Given, Mistake, Vary


def total_viscosity(g: Given, stress_fraction: float) -> float:
    """μ + μ⁽ᵗ⁾ where the stress is this fraction of τ_w and the logarithmic law gives the slope."""
    return g.rho * g.v_star * g.kappa * g.s * stress_fraction


PROBLEM = Expression(
    id="44b.6",
    title="Eddy viscosity from a measured profile",
    inputs=[
        Vary("rho", "Density ρ", "kg/m³", 990, 1100, 5),
        Vary("mu", "Viscosity μ", "mPa·s", 1, 2, 0.1),
        Vary("v_star", "Friction velocity v*", "m/s", 0.04, 0.08, 0.002),
        Vary("kappa", "The constant κ", "", 0.35, 0.42, 0.01),
        Vary("s", "Distance from the wall", "mm", 1.5, 12, 0.1),
        Vary("R", "Radius of the pipe", "mm", 20, 40, 1),
    ],
    aliases={"u_star": "v_star"},
    unit="Pa·s",
    solve=lambda g: total_viscosity(g, 1 - g.s / g.R) - g.mu,
    mistakes=[
        Mistake(
            "viscous stress left out",
            "You have the eddies carrying the whole stress. The liquid's own viscosity "
            "carries a little of it.",
            lambda g: total_viscosity(g, 1 - g.s / g.R),
        ),
        Mistake(
            "wall stress everywhere",
            "You have used τ_w at every s. How does the total stress vary across a pipe?",
            lambda g: total_viscosity(g, 1) - g.mu,
        ),
        Mistake(
            "near-wall estimate",
            "That is Prandtl's estimate close to the wall, where the stress is τ_w and μ is "
            "neglected. Here you may assume neither.",
            lambda g: total_viscosity(g, 1),
        ),
        Mistake(
            "sign of the slope",
            "Your eddy viscosity is negative. Since s = R − r, −dv/dr is +dv/ds.",
            lambda g: -total_viscosity(g, 1 - g.s / g.R) - g.mu,
        ),
        Mistake(
            "viscosity added",
            "The stress over the slope is μ and the eddy viscosity together. You want only "
            "the eddies' part.",
            lambda g: total_viscosity(g, 1 - g.s / g.R) + g.mu,
        ),
        Mistake(
            "s for r",
            "Your stress grows away from the wall. It is in proportion to r, and s = R − r.",
            lambda g: total_viscosity(g, g.s / g.R) - g.mu,
        ),
    ],
    hints=[
        "The total stress is (μ + eddy viscosity) times the slope of the mean profile. You "
        "can find both the stress and the slope.",
        "The force balance makes the stress linear in r, with τ_w = ρv*² at the wall. "
        "Differentiate the logarithmic law for the slope.",
    ],
    takeaway="It peaks half-way to the axis, at tens or hundreds of times μ.",
)
