"""38.2: Two runs on a test rig."""

from tp_workbook.marking import Choice

PROBLEM = Choice(
    id="38.2",
    title="Two runs on a test rig",
    difficulty=2,
    right="BE",
    wrong={
        "A": "That is Darcy's factor. Fanning's is τ_w over ½ρv², with τ_w = (−Δp)D/(4L).",
        "C": "In laminar flow the drop is proportional to the velocity. Is it here?",
        "D": "The drop is larger in run 2, but f is the drop measured against ρv². "
        "Which of the two grew more?",
        "F": "On the flat part of the chart f is constant. What would doubling v then do to "
        "the drop?",
    },
    hints=[
        "Equation 3.9.1-6 gives f from measurements alone. Work it out for both runs.",
        "Doubling the velocity multiplied the drop by about 3.4. What did it do to f?",
        "You cannot find Re, but you know that it doubled. What does that do to f on the laminar "
        "line, on a sloping turbulent curve, and on a flat one?",
    ],
    takeaway="Two runs tell you the regime, even when you do not know the viscosity.",
)
