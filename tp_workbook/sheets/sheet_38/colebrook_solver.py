"""38.7: Your own chart."""

import math

from tp_workbook.marking import Function, Given, Mistake, OneOf, Step, Vary


def iterated(g: Given, *, base: float = 10, viscous: float = 1.255, passes: int = 20) -> float:
    """1/√f. The defaults are right, and changing one makes a slip."""
    x = 10.0  # the lesson's first guess, f = 0.01
    for _ in range(passes):
        x = -4 * math.log(g.rough + viscous * x / g.reynolds, base)
    return x


PROBLEM = Function(
    id="38.7",
    title="Your own chart",
    difficulty=2,
    inputs=[
        OneOf(
            "reynolds",
            "Reynolds number Re",
            "",
            [m * 10**power for power in range(3, 7) for m in (4, 6, 10, 15, 25)],
        ),
        Vary("relative_roughness", "Relative roughness k/D", "", 0, 0.004, 0.00002),
    ],
    label="Fanning factor f",
    across="reynolds",
    log_x=True,
    log_y=True,
    unit="",
    tolerance=0.001,
    steps=[
        Step("rough", "roughness term", "", lambda g: g.relative_roughness / 3.7, term=True),
        Step("x", "value of 1/√f", "", iterated, "Does your f make the two sides agree?"),
    ],
    solve=lambda g: g.x**-2,
    ask="Your loop has found 1/√f. How does f follow from it?",
    forbidden=["tp_core.physics.friction", "fluids"],
    mistakes=[
        Mistake(
            "Darcy for Fanning",
            "You have solved a form of Colebrook's equation. Whose factor does that form give?",
            lambda g: 4 * g.answer,
        ),
        Mistake(
            "natural logarithm",
            "To which base is Python's log, and to which is Colebrook's?",
            lambda g: iterated(g, base=math.e),
            "x",
        ),
        Mistake(
            "two forms mixed",
            "Colebrook's equation is printed in two forms. Are all your constants from Fanning's?",
            lambda g: iterated(g, viscous=2.51),
            "x",
        ),
        Mistake(
            "one pass",
            "You have improved the first guess once. Would another pass change it?",
            lambda g: iterated(g, passes=1),
            "x",
        ),
        Mistake(
            "square left out",
            "Your loop has converged. What stands on the left of Colebrook's equation?",
            lambda g: 1 / g.x,
        ),
    ],
    hints=[
        "Give 1/√f a name, x. The equation then reads x = something with x in it.",
        "Start from any sensible x, and put each result back in until x stops changing.",
        "One or two passes are too few for 0.1 %. After the loop, turn x back into f.",
    ],
    takeaway="The logarithm barely notices an error in the guess, so the loop settles quickly.",
)
