"""19.5: The slit's friction factor."""

from tp_workbook.marking import Expression, Mistake, Vary

PROBLEM = Expression(
    id="19.5",
    title="The slit's friction factor",
    difficulty=3,
    inputs=[Vary("Re", "Reynolds number", "", 10, 1500, 10)],
    aliases={"N_Re": "Re"},
    unit="",
    solve=lambda g: 24 / g.Re,
    ask="What are the slit's mean velocity, wall stress and hydraulic diameter, in terms of B?",
    mistakes=[
        Mistake(
            "pipe's value",
            "That is the round pipe's result. Did you use the slit's own mean velocity?",
            lambda g: 16 / g.Re,
        ),
        Mistake(
            "gap for hydraulic diameter",
            "Is your Re built on the gap, or on the hydraulic diameter? And by what is the wall "
            "stress divided in f?",
            lambda g: 12 / g.Re,
        ),
        Mistake(
            "half-gap for hydraulic diameter",
            "Your Re seems to be built on B. Is that the hydraulic diameter?",
            lambda g: 6 / g.Re,
        ),
        Mistake(
            "one plate left out",
            "How many plates does the oil wet, in your force balance and your perimeter?",
            lambda g: 48 / g.Re,
        ),
        Mistake("f·Re for f", "That is the product of f and Re. What is f?", lambda g: 24),
        Mistake(
            "pipe's mean velocity",
            "You have the pipe's ratio of the mean to v_max. Is a slit made of rings?",
            lambda g: 32 / g.Re,
        ),
        Mistake(
            "Darcy for Fanning",
            "That is Darcy's factor. How does the question define f?",
            lambda g: 96 / g.Re,
        ),
    ],
    hints=[
        "You need three things in terms of B: the mean velocity, the wall stress and the "
        "hydraulic diameter. Give the plates a width W, which will cancel.",
        "Average your profile from −B to B.",
        "Get τ_w from a force balance, and then use the mean velocity to remove ΔP from it.",
        "Put τ_w into f, and replace B by the hydraulic diameter to bring out Re.",
    ],
    takeaway="The pipe's 16/Re would put this drop a third too low, even with the right D_h.",
)
