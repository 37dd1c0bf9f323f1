"""The steps of lecture 29's derivation, to be put in order."""

from tp_workbook.marking import OrderedStep, Ordering

STATEMENT = (
    "These steps lead from the equation of motion to the flow rate in a round pipe. "
    "Put them in order, and choose the fact or assumption that each one rests on."
)
PROBLEM = Ordering(
    id="29.derivation",
    title="From the equation of motion to the flow rate",
    hints=(),
    steps=[
        OrderedStep(
            "Strike out the acceleration, so that the forces balance",
            "The flow is steady, straight and fully developed",
            "When does no bit of the liquid change its velocity?",
        ),
        OrderedStep(
            "Set each side of the balance equal to one constant",
            "P depends on z alone, and the velocity on r alone",
            "Which side of the balance can change as you move along the pipe, and which across it?",
        ),
        OrderedStep(
            "Integrate once along r, and find that the new constant is zero",
            "The velocity's slope is finite on the axis",
            "That constant is divided by r. Where would it do harm?",
        ),
        OrderedStep(
            "Integrate again, and fix the last constant",
            "The liquid does not slip at the wall",
            "Where do you know the velocity itself?",
        ),
        OrderedStep(
            "Add up thin rings, to get the flow rate",
            "All the liquid at one radius has one velocity",
            "Why may a whole ring be treated as one piece?",
        ),
    ],
    takeaway="Each assumption is used once, so you can tell which step fails when one does not "
    "hold.",
)
