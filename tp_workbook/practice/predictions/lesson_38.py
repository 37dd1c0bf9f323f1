"""The predictions of lesson 2."""

from tp_workbook.practice.predictions import ask

PREDICTIONS = [
    ask(
        "38.roughness",
        "You make a pipe's wall ten times as rough, from k/D = 0.001 to 0.01. At which Reynolds "
        "number does f rise by the largest factor?",
        {
            "10³": (
                "f is large there, but the flow is laminar. It creeps over small bumps, and f "
                "does not change at all."
            ),
            "10⁴": "f rises by a third there. A slow viscous layer still covers much of each bump.",
            "10⁶": (
                "The viscous layer is thinnest there, so the bumps stand out of it, and f nearly "
                "doubles."
            ),
            "By the same factor at each": (
                "The bumps are the same, but the viscous layer that hides them gets thinner as "
                "Re rises."
            ),
        },
        right="10⁶",
    ),
    ask(
        "38.sand",
        "Pipes were lined with sand grains, all of one size. Where does Colebrook's equation fit "
        "their measured f best?",
        {
            "At low Re, where the wall begins to act as a rough one": (
                "There the mix of sizes matters. Equal grains stay hidden for longer than a "
                "commercial pipe's bumps, so Colebrook is too high."
            ),
            "At high Re, where the flow is fully rough": (
                "There every bump stands out of the viscous layer, and only their height matters."
            ),
            "Equally well at every Re": (
                "One number, k, gives the bumps' height but not their mix of sizes. Colebrook's "
                "curve is for a wide mix."
            ),
        },
        right="At high Re, where the flow is fully rough",
    ),
    ask(
        "38.doubling",
        "You double a turbulent flow through a smooth pipe. How much does the pressure drop grow?",
        {
            "2 times": (
                "That is laminar flow, where f halves as the velocity doubles. In turbulent flow "
                "f falls only slowly."
            ),
            "About 3.4 times": "v² grows 4 times, and f falls by about a sixth.",
            "4 times": (
                "That keeps f constant, as it is in a very rough pipe. In a smooth one, f still "
                "falls as Re rises."
            ),
            "8 times": (
                "That is nearer to the growth of the power, which is the drop times the flow."
            ),
        },
        right="About 3.4 times",
    ),
    ask(
        "38.duct",
        "A rectangular channel is 5 times as wide as it is high, and its flow is laminar. You "
        "estimate the drop with the hydraulic radius and f = 16/Re. About how large is your "
        "error?",
        {
            "1 %": (
                "The hydraulic radius makes the balance of forces exact, but not the 16. That "
                "comes from a round pipe's profile."
            ),
            "15 %": "This shape has f Re = 19.07, so the estimate is 16 % too low.",
            "50 %": (
                "The hydraulic radius allows for most of the change of shape. Even between flat "
                "plates, f Re is only 24."
            ),
        },
        right="15 %",
    ),
]
