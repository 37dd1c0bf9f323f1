"""Other numbers for an exercise: for **Try another**, the review and an examination."""

import random

from tp_core import units
from tp_workbook.marking import Fixed, Given, Number, Problem
from tp_workbook.marking.givens import values_of

DRAWS = 30


def fresh_numbers(problem: Problem, chance: random.Random, *unlike: Given) -> Given:
    """Numbers that no ID has. If it can be done, their answer is wrong for all of `unlike`."""
    is_fixed = all(isinstance(datum, Fixed) for datum in problem.givens)

    def draw() -> Given:
        given = problem.given(f"practice{chance.getrandbits(64)}")
        return _moved(problem, given, chance) if is_fixed else given

    if not isinstance(problem, Number):
        return draw()
    taken = [problem.solve(given) for given in unlike]
    for _ in range(DRAWS):
        answer = problem.solve(given := draw())
        if all(abs(answer / other - 1) > 2 * problem.tolerance for other in taken):
            break
    return given


def _moved(problem: Problem, given: Given, chance: random.Random) -> Given:
    """For numbers that are the same for everyone: each is moved by up to a quarter."""
    moved = {name: v * (0.75 + chance.random() / 2) for name, v in values_of(given).items()}
    unit_of = {datum.name: datum.unit for datum in problem.givens}
    shown = {name: float(f"{units.from_si(v, unit_of[name]):.2g}") for name, v in moved.items()}
    return Given(problem.id, {name: units.to_si(v, unit_of[name]) for name, v in shown.items()})
