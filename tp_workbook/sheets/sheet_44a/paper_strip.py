"""44a.2: Slowing a test strip."""

from tp_workbook.marking import Choice

PROBLEM = Choice(
    id="44a.2",
    title="Slowing a test strip",
    difficulty=1,
    right="BD",
    wrong={
        "A": "The front slows as it goes, so the second half takes longer than the first. "
        "The time is proportional to which power of L?",
        "C": "A wider strip has more pores side by side. Does any one of them fill differently?",
        "E": "That doubles the length of every pore, just as moving the line would. What "
        "does that do to the time?",
    },
    hints=[
        "Solve the porous form of equation 3.4.2.1-4 for the time.",
        "Read off the power to which each quantity is raised. You need those that give a factor "
        "of 2, not 4 or 1.",
    ],
    takeaway="A slower strip gives the antibodies longer to bind, and the user longer to wait.",
)
