"""The predictions of lesson 4a."""

from tp_workbook.practice.predictions import ask

PREDICTIONS = [
    ask(
        "44a.wicking",
        "Blood is drawn into a thin, level channel, and its front travels 10 mm in the first "
        "second. When does it reach 20 mm?",
        {
            "After 1.4 s": (
                "That has the front speeding up. The pull stays the same, but the column that it "
                "must drag grows."
            ),
            "After 2 s": (
                "The pull is steady, but the speed is not. A longer column has more wall to "
                "slide along."
            ),
            "After 4 s": (
                "The speed falls as 1/L, so the length grows as the square root of the time."
            ),
        },
        right="After 4 s",
        has_explorer=False,
    ),
    ask(
        "44a.capillary",
        "Water is drawn into a level glass tube. You double its radius from 0.1 mm to 0.2 mm, "
        "which halves the capillary pressure. Where is the front after 5 s?",
        {
            "Less far along": (
                "A wider tube lifts water less high. But in a level tube the limit is friction, "
                "and that has fallen more than the pull."
            ),
            "Just as far": "The pull has halved, but the friction has fallen to a quarter.",
            "Further along": "The speed goes as the pressure times r², so L² doubles.",
        },
        right="Further along",
    ),
    ask(
        "44a.pores",
        "A pump holds the flow through a porous scaffold fixed. You halve the pore radius, and "
        "keep the porosity. How much does the pressure drop grow?",
        {
            "2 times": (
                "That is the growth of the stress on the walls. There is also twice as much wall."
            ),
            "4 times": "Each tube resists 16 times as much, but there are four times as many.",
            "16 times": (
                "That holds for one tube. The same porosity now has four times as many tubes to "
                "share the flow."
            ),
        },
        right="4 times",
    ),
    ask(
        "44a.couette",
        "A cup of liquid turns round a still bob that has half its radius. On which wall is the "
        "shear stress greater?",
        {
            "On the moving cup": (
                "The liquid is fastest there. But stress comes from layers sliding past each "
                "other, and not from speed."
            ),
            "On the still bob": (
                "It carries the same torque with half the area and half the lever arm, so its "
                "stress is four times the cup's."
            ),
            "It is the same on both": (
                "That is true of flat plates. Between cylinders it is the torque that is the same."
            ),
        },
        right="On the still bob",
    ),
    ask(
        "44a.collapse",
        "Four liquids flow in four smooth pipes. Against which of these does their friction "
        "factor fall on one curve?",
        {
            "ρv": (
                "That leaves out the viscosity and the size, and it has dimensions. A pure "
                "number can depend only on pure numbers."
            ),
            "ρv/μ": (
                "Mass and time cancel, but one length is left. Pipes of different size still "
                "differ."
            ),
            "ρvD/μ": "It is the only one with no dimensions: the Reynolds number.",
            "ρvDμ": (
                "A more viscous liquid acts like a slower one, so μ must divide. Here mass does "
                "not cancel."
            ),
        },
        right="ρvD/μ",
    ),
]
