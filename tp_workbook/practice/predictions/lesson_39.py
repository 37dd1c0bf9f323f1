"""The predictions of lesson 3."""

from tp_workbook.practice.predictions import ask

PREDICTIONS = [
    ask(
        "39.two_pipes",
        "One turbulent flow passes through 50 m of pipe with a bore of 0.29 m, and then 20 m "
        "with a bore of 0.19 m. Which pipe loses more energy at its wall?",
        {
            "The long, wide one": (
                "It has more wall. But the loss for each metre goes nearly as 1/D⁵, which "
                "matters more than the length."
            ),
            "The short, narrow one": (
                "The liquid is over twice as fast there, and the loss goes as v²/D. It loses "
                "nearly three times as much."
            ),
            "They lose the same": (
                "The flow rate is the same in both, but the loss depends on the velocity, and "
                "that is not."
            ),
        },
        right="The short, narrow one",
        has_explorer=False,
    ),
    ask(
        "39.globe",
        "A 70 m line has one gate valve, with K = 0.2. You fit a globe valve in its place, with "
        "K = 15, and leave it wide open. In lecture 39's line, how much does the pumping power "
        "rise?",
        {
            "By about a tenth": (
                "Fittings are often called minor losses, but this one resists more than all of "
                "the wall does."
            ),
            "By about a half": (
                "The losses about double. The power rises by more still, since gravity was "
                "paying for half of the old losses."
            ),
            "More than threefold": (
                "Even wide open, a globe valve turns the liquid through sharp corners. The power "
                "goes from 76 to 264 W."
            ),
        },
        right="More than threefold",
    ),
    ask(
        "39.half_speed",
        "A centrifugal pump lifts water 6 m. At full speed its highest pressure is 250 kPa. You "
        "run it at half speed. What happens to the flow?",
        {
            "It halves": (
                "It would on a level line. But the lift needs the same pressure at any speed."
            ),
            "It falls to a quarter": (
                "That is what the pump's pressure does. The flow depends on what is left of that "
                "after the lift."
            ),
            "It almost stops": (
                "The pump can now give 62.5 kPa at most, and the lift takes 58.8 kPa of that."
            ),
        },
        right="It almost stops",
    ),
    ask(
        "39.fork",
        "A vessel forks into two equal branches, in laminar flow. Plaque halves the diameter of "
        "branch 2, and the pressure at the parent's inlet stays the same. What happens to the "
        "flow in branch 1?",
        {
            "It does not change": (
                "Its resistance has not changed, but the pressure at the fork has."
            ),
            "It falls": (
                "The total flow falls. But then less pressure is lost in the parent, and more is "
                "left for the branches."
            ),
            "It rises by about a third": (
                "Less is lost in the parent, so the pressure at the fork rises."
            ),
            "It nearly doubles": (
                "It would if the total flow stayed the same. Here the pressure is fixed, and the "
                "total falls."
            ),
        },
        right="It rises by about a third",
    ),
    ask(
        "39.loop",
        "Two mains feed two spray balls, and an open cross-link joins their far ends. You almost "
        "close a valve in the north main. How much of its flow does the north ball lose?",
        {
            "Nearly all": (
                "It would lose most of it if its own main were its only supply. But flow in a "
                "link can run either way."
            ),
            "About half": (
                "The south main does not keep its old flow and share it. It carries nearly twice "
                "as much, since the balls resist more than it does."
            ),
            "About a tenth": (
                "The flow in the link reverses, and feeds the north ball from the south main."
            ),
        },
        right="About a tenth",
    ),
]
