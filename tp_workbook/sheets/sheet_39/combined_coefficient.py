"""39.3: One K for all the fittings."""

from tp_core.physics import fittings
from tp_core.problems import Expression, Given, Mistake, Vary


def one_coefficient(g: Given, scale_power: int = 4, step_power: int = 2) -> float:
    ratio = g.D_b / g.D_a
    return g.K_a * ratio**scale_power + fittings.contraction(area_ratio=ratio**step_power) + g.K_b


def other_step(g: Given, k: float) -> float:
    """The one coefficient, with k in place of the contraction's."""
    return one_coefficient(g, step_power=0) + k


PROBLEM = Expression(
    id="39.3",
    title="One K for all the fittings",
    inputs=[
        Vary("K_a", "Sum of K in the wide pipe", "", 1, 16, 0.1),
        Vary("K_b", "Sum of K in the narrow pipe", "", 0.2, 2, 0.1),
        Vary("D_a", "Bore of the wide pipe", "mm", 80, 120, 1),
        Vary("D_b", "Bore of the narrow pipe", "mm", 35, 70, 1),
    ],
    unit="",
    solve=one_coefficient,
    mistakes=[
        Mistake(
            "wrong pipe's velocity",
            "You have charged the wide pipe's fittings at the narrow pipe's velocity. "
            "K values add directly only where they share a velocity.",
            lambda g: one_coefficient(g, scale_power=0),
        ),
        Mistake(
            "velocity ratio not squared",
            "You have scaled the wide pipe's fittings by the ratio of the velocities. "
            "Which power of the velocity does a loss carry?",
            lambda g: one_coefficient(g, scale_power=2),
        ),
        Mistake(
            "velocity ratio inverted",
            "The liquid is slower in the wide pipe, so its fittings should count for less.",
            lambda g: one_coefficient(g, scale_power=-4),
        ),
        Mistake(
            "diameter ratio for area ratio",
            "The contraction's K takes the ratio of the areas, not of the diameters.",
            lambda g: one_coefficient(g, step_power=1),
        ),
        Mistake(
            "expansion for contraction",
            "You have used the expansion's K. This liquid goes from wide to narrow.",
            lambda g: other_step(g, fittings.expansion(area_ratio=(g.D_b / g.D_a) ** 2)),
        ),
        Mistake(
            "area ratio inverted",
            "Your contraction has a negative K. Its ratio is the small area over the large.",
            lambda g: other_step(g, 0.4 * (1 - (g.D_a / g.D_b) ** 2)),
        ),
        Mistake(
            "contraction left out",
            "The fittings are right, but the change of size has a loss of its own.",
            lambda g: one_coefficient(g, step_power=0),
        ),
    ],
    hints=[
        "Write the three losses separately, each with the velocity that belongs to it.",
        "Both pipes carry the same Q. Use that to write v_a in terms of v_b, and take out "
        "the narrow pipe's v²/2 as a factor.",
    ],
    takeaway="In a pipe twice as wide a fitting costs 16 times less. Put the valves there.",
)
