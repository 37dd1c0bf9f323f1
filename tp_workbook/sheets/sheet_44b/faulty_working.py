"""44b.2: Find the error."""

from tp_workbook.marking import Choice

PROBLEM = Choice(
    id="44b.2",
    title="Find the error",
    difficulty=2,
    right="D",
    wrong={
        "A": "2/3 is the average along a radius. The outer rings have more area, and must "
        "count for more.",
        "B": "Your integral is right, but look at the entry that you keep. Would eddies leave "
        "the profile hardly any flatter than the laminar one?",
        "C": "Look again at your average. Did you take it along a radius, or over the area?",
        "E": "Put f ∝ Re^(−1/4) into the drop, which goes as f v². What power of Q is left?",
    },
    hints=[
        "The first two rows are not independent: one follows from the other by an integral.",
        "Average (1 − r/R)^m over rings of area 2πr dr.",
        "If two rows disagree, which do you believe? Compare each with laminar flow's 1/2.",
    ],
    takeaway="When two entries must agree, one integral tests them both.",
)
