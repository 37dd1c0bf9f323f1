"""44c.2: What a pump does."""

from tp_workbook.marking import Choice

PROBLEM = Choice(
    id="44c.2",
    title="What a pump does",
    difficulty=1,
    right="D",
    wrong={
        "A": "The same Q passes through the same area on both sides. Can v differ?",
        "B": "Some is heat, since no pump is perfect. But if all of it were, the milk would "
        "have gained nothing that could drive it along the line.",
        "C": "Ŵ_s is the work done by the milk. Which way does the energy pass in a pump?",
        "E": "Nothing changes with time at either gauge. That does not make the two gauges "
        "agree with each other.",
    },
    hints=[
        "Use the mass balance first. What does it say about the two velocities?",
        "Write equation 3.9-5 between the gauges, and strike out every term that is zero.",
    ],
    takeaway="A pump raises the pressure; the line spends it on height, speed and friction.",
)
