"""29.5: A narrowed vessel."""

from tp_core.problems import Given, Mistake, Number, Vary


def narrowed_drop(g: Given, power: int = 4, scale: float = 1) -> float:
    share = g.narrowed_length / g.length
    return g.healthy_drop * (1 - share + share / (1 - scale * g.narrowing) ** power)


PROBLEM = Number(
    id="29.5",
    title="A narrowed vessel",
    givens=[
        Vary("length", "Length of the whole vessel", "mm", 80, 120, 5),
        Vary("narrowed_length", "Length of the narrowed part", "mm", 20, 35, 1),
        Vary("narrowing", "Loss of radius in that part", "%", 25, 40, 1),
        Vary("healthy_drop", "Drop along the healthy vessel", "mmHg", 2, 5, 0.1),
    ],
    unit="mmHg",
    solve=narrowed_drop,
    mistakes=[
        Mistake(
            "whole vessel narrowed",
            "That is the drop if the vessel were narrow from end to end. Only part of it is.",
            lambda g: g.healthy_drop / (1 - g.narrowing) ** 4,
        ),
        Mistake(
            "area for R⁴",
            "You have scaled by the area, R². A narrow tube also shears the fluid harder. "
            "What power of R does Q carry?",
            lambda g: narrowed_drop(g, power=2),
        ),
        Mistake(
            "healthy part left out",
            "That is the drop along the narrowed part alone. The blood must pass the rest too.",
            lambda g: g.healthy_drop * g.narrowed_length / g.length / (1 - g.narrowing) ** 4,
        ),
        Mistake(
            "loss taken for what is left",
            "The percentage is the radius lost. What fraction of the radius remains?",
            lambda g: g.healthy_drop * (1 + g.narrowed_length / g.length * (g.narrowing**-4 - 1)),
        ),
        Mistake(
            "narrowed part counted twice",
            "You have added the narrowed part to the whole healthy vessel. How much of the "
            "length is still healthy?",
            lambda g: narrowed_drop(g) + g.healthy_drop * g.narrowed_length / g.length,
        ),
        Mistake(
            "ratio of radii inverted",
            "That is less than the healthy vessel needs. At a fixed Q, is R⁴ above or below "
            "the line in the formula for the drop?",
            lambda g: narrowed_drop(g, power=-4),
        ),
        Mistake(
            "percentage divided twice",
            "That is hardly more than the healthy drop. given_5.narrowing is already a "
            "fraction, so it needs no dividing by 100.",
            lambda g: narrowed_drop(g, scale=0.01),
        ),
        Mistake(
            "rise for the new drop",
            "That is how much the drop has risen. The question asks for all of it.",
            lambda g: narrowed_drop(g) - g.healthy_drop,
        ),
    ],
    hints=[
        "Treat it as two pipes end to end. What is the same in both, and what adds?",
        "At fixed Q and μ, each part's drop goes as its length over R⁴. Compare each part "
        "with the healthy vessel, and the unknowns cancel.",
    ],
    takeaway="Each millimetre of the narrow stretch costs as much as several healthy ones.",
)
