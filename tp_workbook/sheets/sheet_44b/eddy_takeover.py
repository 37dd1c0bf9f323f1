"""44b.9: Where the eddies take over."""

import math

import numpy as np

from tp_core.physics import pipe, turbulent
from tp_core.problems import Given, Mistake, Number, OneOf, Vary
from tp_workbook.sheets.round_pipe import area
from tp_workbook.sheets.sheet_44b.common import WATER, blasius_drop


def wall_unit(g: Given) -> float:
    """The distance at which s⁺ is 1."""
    drop = blasius_drop(g, g.velocity * area(g.diameter), length=1)
    stress = pipe.wall_shear_stress(radius=g.diameter / 2, length=1, pressure_drop=drop)
    v_star = turbulent.friction_velocity(wall_shear_stress=stress, density=g.density)
    return g.viscosity / (g.density * v_star)


def s_plus_undamped(eddy_ratio: float) -> float:
    """Where μ⁽ᵗ⁾/μ reaches this value if the bracket is left out of equation 3.8-19."""
    # With x = n²v⁺s⁺ that leaves ds⁺/dv⁺ = 1 + x, a linear equation which erf solves.
    from scipy.special import erf

    n, v_plus = turbulent.DEISSLER_N, np.linspace(0, 13, 131)
    scaled = n * v_plus / math.sqrt(2)
    s_plus = math.sqrt(math.pi / 2) / n * np.exp(scaled**2) * erf(scaled)
    return float(np.interp(eddy_ratio, n**2 * v_plus * s_plus, s_plus))


def s_plus_for(eddy_ratio: float, linear: bool = False) -> float:
    """Where Deissler's μ⁽ᵗ⁾/μ reaches this value. `linear` makes the slip of taking v⁺ = s⁺."""
    s_plus = np.linspace(1, turbulent.BUFFER_EDGE, 251)
    eddies = turbulent.DEISSLER_N**2 * s_plus * (s_plus if linear else turbulent.deissler(s_plus))
    return float(np.interp(eddy_ratio, eddies * (1 - np.exp(-eddies)), s_plus))


def takeover(g: Given, linear: bool = False) -> float:
    return s_plus_for(g.share / (1 - g.share), linear) * wall_unit(g)


PROBLEM = Number(
    id="44b.9",
    title="Where the eddies take over",
    givens=[
        Vary("diameter", "Inside diameter D", "mm", 35, 50, 1),
        Vary("velocity", "Mean velocity", "m/s", 1.0, 1.9, 0.05),
        # At 50 % the two shares are equal, and past 55 % Deissler's bracket hardly matters.
        OneOf("share", "Share of the stress carried by eddies", "%", [35, 45, 55]),
        *WATER,
    ],
    unit="µm",
    solve=takeover,
    tolerance=0.02,  # room for an integration in coarse steps
    mistakes=[
        Mistake(
            "sublayer law in the buffer layer",
            "You have put v⁺ = s⁺, which fails beyond s⁺ = 5. Get v⁺ from equation 3.8-19.",
            lambda g: takeover(g, linear=True),
        ),
        Mistake(
            "share for viscosity ratio",
            "The share compares the eddy stress with the total stress, not with the viscous "
            "stress alone.",
            lambda g: s_plus_for(g.share) * wall_unit(g),
        ),
        Mistake(
            "shares swapped",
            "That is where viscosity carries this share. The slope dv⁺/ds⁺ is the viscous "
            "part of the stress, and the eddies carry the rest.",
            lambda g: s_plus_for((1 - g.share) / g.share) * wall_unit(g),
        ),
        Mistake(
            "bracket left out",
            "Your eddies are too strong near the wall. Keep the bracket in equation 3.8-19.",
            lambda g: s_plus_undamped(g.share / (1 - g.share)) * wall_unit(g),
        ),
        Mistake(
            "half left out of the wall stress",
            "Your wall stress is twice too large. It is f times ρv²/2.",
            lambda g: takeover(g) / math.sqrt(2),
        ),
        Mistake(
            "edge of the sublayer",
            "That is s⁺ = 5, where the eddies are only beginning. Go on into the buffer layer.",
            lambda g: turbulent.SUBLAYER_EDGE * wall_unit(g),
        ),
        Mistake(
            "Darcy for Fanning",
            "Your value is half of what it should be. τ_w = fρv²/2 takes the Fanning factor.",
            lambda g: takeover(g) / 2,
        ),
        Mistake(
            "mean velocity for v*",
            "Wall units are built on the friction velocity √(τ_w/ρ), not on the mean velocity.",
            lambda g: takeover(g) / wall_unit(g) * g.viscosity / (g.density * g.velocity),
        ),
        Mistake(
            "left in wall units",
            "That is s⁺, which has no unit. Turn it into a distance.",
            lambda g: takeover(g) / wall_unit(g) * 1e-6,
        ),
    ],
    hints=[
        "In wall units the total stress is 1, and the viscous stress is dv⁺/ds⁺. What slope "
        "are you looking for?",
        "Step equation 3.8-19 out from the wall until the slope has fallen that far. Then "
        "use τ_w to turn s⁺ into a distance.",
    ],
    takeaway="Over nearly all of the pipe, then, it is the eddies that carry the stress.",
)
