"""38.7: Your own chart."""

import math

from tp_core.physics import friction
from tp_core.problems import Function, Given, Mistake, OneOf, Vary


def colebrook(g: Given) -> float:
    return friction.fanning(g.reynolds, g.relative_roughness)


def miswritten_colebrook(
    g: Given, *, base: float = 10, viscous: float = 1.255, passes: int = 40
) -> float:
    x = 10.0  # the lesson's first guess, f = 0.01
    for _ in range(passes):
        x = -4 * math.log(g.relative_roughness / 3.7 + viscous * x / g.reynolds, base)
    return x**-2


PROBLEM = Function(
    id="38.7",
    title="Your own chart",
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
    solve=colebrook,
    tolerance=0.001,
    mistakes=[
        Mistake(
            "Darcy for Fanning",
            "Yours is 4 times too large. The form with −2 and 2.51 gives Darcy's factor.",
            lambda g: 4 * colebrook(g),
        ),
        Mistake(
            "natural logarithm",
            "In Python, log is the natural logarithm. Colebrook's equation needs log10.",
            lambda g: miswritten_colebrook(g, base=math.e),
        ),
        Mistake(
            "two forms mixed",
            "You have the −4 of Fanning's form with the 2.51 of Darcy's.",
            lambda g: miswritten_colebrook(g, viscous=2.51),
        ),
        Mistake(
            "one pass",
            "You have improved the first guess only once. Put the result back in, in a loop.",
            lambda g: miswritten_colebrook(g, passes=1),
        ),
        Mistake(
            "two passes",
            "Two passes come close, but not within 0.1 %. Go on until f stops changing.",
            lambda g: miswritten_colebrook(g, passes=2),
        ),
        Mistake(
            "1/√f returned",
            "Your loop has converged, but you return 1/√f. One step is left.",
            lambda g: colebrook(g) ** -0.5,
        ),
        Mistake(
            "square left out",
            "You return √f. The left side of Colebrook's equation is 1/√f, not 1/f.",
            lambda g: colebrook(g) ** 0.5,
        ),
        Mistake(
            "roughness left out",
            "You have drawn the smooth pipe's curve. Where does relative_roughness come in?",
            lambda g: friction.fanning(g.reynolds),
        ),
    ],
    hints=[
        "Give 1/√f a name, x. The equation then reads x = something with x in it.",
        "Start from any sensible x, and put each result back in until x stops changing. "
        "One or two passes are too few for 0.1 %. Then turn x back into f.",
    ],
    takeaway="The logarithm barely notices an error in the guess, so the loop settles quickly.",
)
