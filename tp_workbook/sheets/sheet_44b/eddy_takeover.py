"""44b.9: Where the eddies take over."""

import math

import numpy as np

from tp_core.physics import turbulent
from tp_workbook.marking import Ask, Bound, Mistake, Number, OneOf, Step, Vary
from tp_workbook.sheets.charts import EDDY_VISCOSITY
from tp_workbook.sheets.round_pipe import FIND_REYNOLDS, NU, RADIUS, REYNOLDS
from tp_workbook.sheets.sheet_44b.common import WATER
from tp_workbook.sheets.slips import LAMINAR_F, darcy_for_fanning, half_left_out

ASK_STOP = "At which value of the slope dv⁺/ds⁺ should the integration stop?"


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


PROBLEM = Number(
    id="44b.9",
    title="Where the eddies take over",
    difficulty=3,
    givens=[
        Vary("diameter", "Inside diameter D", "mm", 35, 50, 1),
        Vary("velocity", "Mean velocity", "m/s", 1.0, 1.9, 0.05),
        # At 50 % the two shares are equal, and past 55 % Deissler's bracket hardly matters.
        OneOf("share", "Share of the stress carried by eddies", "%", [35, 45, 55]),
        *WATER,
    ],
    unit="µm",
    tolerance=0.02,  # room for an integration in coarse steps
    steps=[
        NU,
        REYNOLDS,
        Step(
            "f", "Fanning factor", "", lambda g: 0.0791 / g.reynolds**0.25, "What is Blasius's f?"
        ),
        Step("stress", "wall stress", "Pa", lambda g: g.f * g.density * g.velocity**2 / 2),
        Step("v_star", "friction velocity", "m/s", lambda g: math.sqrt(g.stress / g.density)),
        Step("wall_unit", "wall unit ν/v*", "µm", lambda g: g.nu / g.v_star, "How is s⁺ defined?"),
        Step("eddies", "ratio of the viscosities", "", lambda g: g.share / (1 - g.share)),
        Step("s_plus", "value of s⁺", "", lambda g: s_plus_for(g.eddies), ASK_STOP),
    ],
    solve=lambda g: g.s_plus * g.wall_unit,
    ask="s⁺ has no unit. What turns it into a distance?",
    bounds=[Bound("The place must lie between the wall and the axis.", low=0, high=RADIUS.formula)],
    forbidden=["turbulent.deissler"],
    mistakes=[
        Mistake(
            "sublayer law in the buffer layer",
            "You have put v⁺ = s⁺. How far from the wall does that hold?",
            lambda g: s_plus_for(g.eddies, linear=True),
            "s_plus",
        ),
        Mistake(
            "share for viscosity ratio",
            "Does the share compare the eddy stress with the viscous stress, or with the total?",
            lambda g: s_plus_for(g.share),
            "s_plus",
        ),
        Mistake(
            "shares swapped",
            "That is where viscosity carries this share. Whose part of the stress is dv⁺/ds⁺?",
            lambda g: s_plus_for(1 / g.eddies),
            "s_plus",
        ),
        Mistake(
            "bracket left out",
            "Nothing damps your eddies near the wall. Have you all of equation 3.8-19?",
            lambda g: s_plus_undamped(g.eddies),
            "s_plus",
        ),
        Mistake(
            "edge of the sublayer",
            "That is s⁺ = 5. What share do the eddies carry there?",
            lambda g: turbulent.SUBLAYER_EDGE,
            "s_plus",
        ),
        half_left_out("stress"),
        darcy_for_fanning(),
        Mistake(
            "constant not squared",
            "Compare your eddy viscosity with equation 3.8-19. To what power is n₀ raised?",
            lambda g: g.s_plus * math.sqrt(turbulent.DEISSLER_N),
            "s_plus",
        ),
    ],
    wrong_models=[
        Mistake(
            "mean velocity for v*",
            "You have built the wall unit on the mean velocity. Which velocity does s⁺ take?",
            lambda g: g.velocity,
            "v_star",
        ),
        LAMINAR_F,
    ],
    symbols={"v": "velocity", "x": "share"},
    route=[
        FIND_REYNOLDS,
        Ask("f", "f", "0.0791 / Re^0.25"),
        Ask("v_star", "v*", "v × √(f / 2)"),
        Ask("wall_unit", "δ", "μ / (ρ × v*)"),
        Ask(
            "eddies",
            "μ⁽ᵗ⁾/μ",
            "x / (1 − x)",
            note="The eddies carry the share x, and viscosity carries the rest.",
        ),
        Ask(
            "s_plus",
            "s⁺",
            note="Read it at your ratio of the viscosities, or step equation 3.8-19 out from the "
            "wall.",
            chart=EDDY_VISCOSITY,
        ),
        Ask("answer", "s", "s⁺ × δ"),
    ],
    hints=[
        "In wall units the total stress is 1, and the viscous stress is dv⁺/ds⁺. What slope are "
        "you looking for?",
        "Step equation 3.8-19 out from the wall, where s⁺ and v⁺ are zero, until the slope has "
        "fallen that far.",
        "Re gives Blasius's f, and f gives τ_w and the friction velocity v*.",
        "One wall unit is a distance of ν/v*.",
    ],
    takeaway="Over nearly all of the pipe, then, it is the eddies that carry the stress.",
)
