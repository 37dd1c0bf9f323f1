"""19.2: Which terms survive?"""

from tp_workbook.marking import Choice

PROBLEM = Choice(
    id="19.2",
    title="Which terms survive?",
    difficulty=2,
    right="BDE",
    wrong={
        "A": "The cream changes speed as it travels. But stand at one point and watch: does "
        "anything change there?",
        "C": "This term needs the cream to circle the axis, and to differ from side to side.",
        "F": "The profile changes along the tube. Does it change as you go round it?",
    },
    hints=[
        "Of the lesson's six assumptions, which does the statement grant you, and which not?",
        "The profile is still changing along the tube. Which derivative of v_z does that keep?",
        "Use continuity. If the cream near the wall slows down and the core speeds up, can the "
        "radial velocity be zero?",
    ],
    takeaway="The two inertia terms make the equation nonlinear, so entrances need a computer.",
)
