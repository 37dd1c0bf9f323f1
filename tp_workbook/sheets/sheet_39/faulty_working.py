"""39.2: Find the error."""

from tp_workbook.marking import Choice

PROBLEM = Choice(
    id="39.2",
    title="Find the error",
    difficulty=2,
    right="D",
    wrong={
        "A": "The two changes do not cancel. The velocity follows the area, not the diameter.",
        "B": "That is how the velocity grows. Re holds the diameter as well.",
        "C": "The new Re is right. But f goes as 1/Re only in laminar flow. How steep is the "
        "chart here?",
        "E": "The new Re is right. Does f rise or fall as you move left on the chart?",
    },
    hints=[
        "The same Q passes through both pipes. How does v depend on D?",
        "Put v = 4Q/(πD²) into Re. At a fixed Q, which power of D is left?",
        "Try friction.fanning at both Reynolds numbers, with k/D = 2.37e-4.",
    ],
    takeaway="A quick ratio catches the slip, and the flat chart forgives most of it.",
)
