"""Other numbers for an exercise: for **Try another**, the review and an examination."""

import random

from tp_core import units
from tp_workbook.marking import Fixed, Given, Number, Problem
from tp_workbook.marking.givens import values_of

DRAWS = 40


def fresh_numbers(problem: Problem, chance: random.Random, *unlike: Given) -> Given:
    """Numbers that no ID has. Their answer is as far as need be from those of `unlike`."""
    is_fixed = all(isinstance(datum, Fixed) for datum in problem.givens)

    def draw() -> Given:
        given = problem.given(f"practice{chance.getrandbits(64)}")
        return _moved(problem, given, chance) if is_fixed else given

    if not isinstance(problem, Number):
        return draw()
    taken = [problem.solve(given) for given in unlike]
    tried = []
    for _ in range(DRAWS):
        answer = problem.solve(given := draw())
        gap = min(
            (abs(answer - other) / max(abs(answer), abs(other)) for other in taken), default=1
        )
        if gap > 2 * problem.tolerance:
            return given
        tried.append((gap, given))
    return max(tried, key=lambda each: each[0])[1]


def _moved(problem: Problem, given: Given, chance: random.Random) -> Given:
    """For the start page's exercise, which is the same for all: each moves by up to a quarter."""
    moved = {name: v * (0.75 + chance.random() / 2) for name, v in values_of(given).items()}
    unit_of = {datum.name: datum.unit for datum in problem.givens}
    shown = {name: float(f"{units.from_si(v, unit_of[name]):.2g}") for name, v in moved.items()}
    return Given(problem.id, {name: units.to_si(v, unit_of[name]) for name, v in shown.items()})
