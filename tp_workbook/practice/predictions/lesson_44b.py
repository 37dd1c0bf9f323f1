"""The predictions of lesson 4b."""

from tp_workbook.practice.predictions import ask

PREDICTIONS = [
    ask(
        "44b.first_instant",
        "A steady pressure drop is suddenly put on liquid at rest in a tube. What shape is the "
        "velocity profile a moment later?",
        {
            "A small parabola": (
                "The parabola is made by the wall's drag, and that takes time to spread to the "
                "axis."
            ),
            "Flat, except very near the wall": (
                "The pressure pushes all the liquid alike, and only a thin layer has yet felt "
                "the wall."
            ),
            "Moving near the inlet, and still near the outlet": (
                "A liquid hardly compresses, so the same flow passes every section at once."
            ),
        },
        right="Flat, except very near the wall",
        has_explorer=False,
    ),
    ask(
        "44b.startup",
        "Milk starts from rest in a tube, in laminar flow. You want it to come close to its "
        "final flow rate sooner. What should you do?",
        {
            "Double the pressure drop": (
                "That doubles the acceleration, but also the speed that has to be reached."
            ),
            "Halve the radius": (
                "The wall's drag then has half as far to spread, which takes a quarter of the time."
            ),
            "Double the radius": (
                "That gives more flow, but the wall's drag takes four times as long to reach the "
                "axis."
            ),
        },
        right="Halve the radius",
    ),
    ask(
        "44b.aorta",
        "In the aorta, the main artery from the heart, the radius is 12 mm. What is the pulse of "
        "flow doing there when the pressure drop is at its peak?",
        {
            "It is at its peak too": (
                "That is so in a narrow vessel, where friction rules. In a wide one the drop "
                "sets the acceleration."
            ),
            "It is near zero, and rising": (
                "Inertia rules, so the flow lags by almost a quarter of a cycle."
            ),
            "It is at its peak backwards": (
                "That would be a lag of half a cycle. Inertia alone gives a quarter at most."
            ),
        },
        right="It is near zero, and rising",
    ),
    ask(
        "44b.correlation",
        "In a turbulent flow, you keep the axial and the radial fluctuations just as large, and "
        "make them uncorrelated. What happens to the Reynolds stress?",
        {
            "It does not change": (
                "It depends on the mean of their product, and not only on their sizes."
            ),
            "It grows": (
                "More disorder does not carry more momentum. That needs fast liquid to move one "
                "way, and slow liquid the other."
            ),
            "It falls to zero": "Positive and negative products then cancel.",
        },
        right="It falls to zero",
    ),
    ask(
        "44b.exponent",
        "A velocity profile is (1 − r/R)ᵐ. Which exponent m gives the flattest one?",
        {
            "1/7": "A small power brings every fraction close to 1, except right at the wall.",
            "1": "That is a straight line from the wall to a point on the axis.",
            "7": "A large power of a fraction is tiny, so that is a spike on the axis.",
        },
        right="1/7",
    ),
    ask(
        "44b.rinse",
        "A turbulent rinse runs at 10 m³/h, with Re near 70 000. If it could stay laminar at "
        "that rate, its drop would be smaller. By about what factor?",
        {
            "2": (
                "The gap is about that just after the flow turns turbulent. It goes on widening "
                "as Re rises."
            ),
            "20": (
                "Eddies bring fast liquid close to the wall. f is about 0.005, where 16/Re is "
                "about 0.0002."
            ),
            "200": (
                "The eddy viscosity in the core may be that many times μ. But near the wall the "
                "eddies die out, and that layer limits the drag."
            ),
        },
        right="20",
    ),
    ask(
        "44b.eddies_off",
        "Water is in turbulent flow in a pipe. In a model, you switch the eddies off and keep "
        "the stress on the wall. What happens to the mean velocity?",
        {
            "It falls": (
                "Turbulent flows are fast, but the eddies do not drive them. They carry momentum "
                "to the wall, as extra friction."
            ),
            "It does not change": (
                "The same stress needs a far steeper profile when viscosity alone must carry it."
            ),
            "It rises many times over": (
                "The parabola returns, with a mean velocity over 30 times as high."
            ),
        },
        right="It rises many times over",
    ),
    ask(
        "44b.sublayer",
        "You double the mean velocity of a turbulent rinse, from 0.75 to 1.5 m/s. How much "
        "faster is the water 10 µm from the wall?",
        {
            "Less than 2 times": (
                "The wall stops only the liquid that touches it. Just beside it, the speed "
                "follows the wall stress."
            ),
            "Exactly 2 times": (
                "That needs the profile to keep its shape, as a laminar one does. A turbulent "
                "one gets steeper at the wall."
            ),
            "More than 2 times": "There v = τ_w s/μ, and the wall stress grows 3.36 times.",
        },
        right="More than 2 times",
    ),
]
