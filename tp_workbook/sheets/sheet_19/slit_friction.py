"""19.5: The slit's friction factor."""

from tp_core.problems import Expression, Mistake, Vary

PROBLEM = Expression(
    id="19.5",
    title="The slit's friction factor",
    inputs=[Vary("Re", "Reynolds number", "", 10, 1500, 10)],
    aliases={"N_Re": "Re"},
    unit="",
    solve=lambda g: 24 / g.Re,
    mistakes=[
        Mistake(
            "pipe's value",
            "That is the round pipe's result. A slit gives it only if v_max is used in place "
            "of the mean velocity.",
            lambda g: 16 / g.Re,
        ),
        Mistake(
            "gap for hydraulic diameter",
            "Is your Re built on the gap? Work out 4 × area / wetted perimeter for wide "
            "plates. Check too that you divided the stress by ρv²/2, and not by ρv².",
            lambda g: 12 / g.Re,
        ),
        Mistake(
            "half-gap for hydraulic diameter",
            "Your Re seems to be built on B, which is the hydraulic radius. The hydraulic "
            "diameter is not the same length.",
            lambda g: 6 / g.Re,
        ),
        Mistake(
            "one plate left out",
            "The oil wets two plates. Have you counted both, in the force balance and in the "
            "wetted perimeter?",
            lambda g: 48 / g.Re,
        ),
        Mistake(
            "f·Re for f",
            "That is the product of f and Re. Now write f itself, in terms of Re.",
            lambda g: 24,
        ),
        Mistake(
            "pipe's mean velocity",
            "You have taken the mean as half of v_max. That came from weighting rings. In a "
            "slit, every strip has the same area.",
            lambda g: 32 / g.Re,
        ),
        Mistake(
            "Darcy for Fanning",
            "That is Darcy's factor. Fanning's is the wall stress over ρv²/2.",
            lambda g: 96 / g.Re,
        ),
    ],
    hints=[
        "You need three things in terms of B: the mean velocity, the wall stress and the "
        "hydraulic diameter. Give the plates a width W, which will cancel.",
        "Average your profile from −B to B. Get τ_w from a force balance, and then use the "
        "mean velocity to remove ΔP from it.",
    ],
    takeaway="The pipe's 16/Re would put this drop a third too low, even with the right D_h.",
)
