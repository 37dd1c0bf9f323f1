"""Which questions an exam has, and each version's numbers. All of it follows from one seed."""

import random
from collections.abc import Sequence
from dataclasses import dataclass, field
from string import ascii_uppercase
from typing import Any

from tp_workbook.course import LESSONS, SHEETS, load_sheet
from tp_workbook.errors import CourseError
from tp_workbook.marking import Ask, Choice, Expression, Given, Groups, Number, Problem
from tp_workbook.marking.route import Chart
from tp_workbook.practice.variants import fresh_numbers

# The marks and the estimated minutes of each kind, but for a number, which has them by the step.
WORTH: dict[type, tuple[int, float]] = {Choice: (2, 4), Expression: (6, 9), Groups: (6, 9)}
MINUTES_TO_READ, MINUTES_A_STEP, MINUTES_A_CHART = 3, 1.25, 2
HOUR = (54, 60)  # the least and the most minutes of the default exam
CHOICES_IN_AN_HOUR, MOST_THAT_ARE_HARD = 2, 1


@dataclass(frozen=True)
class Question:
    """`letters` gives, for each letter on the paper, that option's letter on the sheet."""

    problem: Any
    given: Given
    letters: dict[str, str] = field(default_factory=dict)


def marks_for(problem: Any) -> int:
    return max(len(problem.route), 2) if type(problem) is Number else WORTH[type(problem)][0]


def charts_of(problem: Any) -> dict[str, Chart]:
    """The chart that each step is read from, by the step's name."""
    asked = (step for step in getattr(problem, "route", ()) if isinstance(step, Ask))
    return {step.name: step.chart for step in asked if step.chart}


def minutes_for(problem: Any) -> float:
    if type(problem) is not Number:
        return WORTH[type(problem)][1]
    charts = len(charts_of(problem))
    return MINUTES_TO_READ + MINUTES_A_STEP * marks_for(problem) + MINUTES_A_CHART * charts


def suits_paper(problem: Problem) -> bool:
    return type(problem) in (Number, *WORTH)


def named(names: Sequence[str]) -> list[Problem]:
    """The exercises with these IDs, and all that suit paper from the sheets with these names."""
    chosen: dict[str, Problem] = {}
    for name in names:
        sheet = name.partition(".")[0]
        problems = load_sheet(sheet).problems if sheet in SHEETS else {}
        found = [p for p in problems.values() if name in (sheet, p.id)]
        if not found:
            raise CourseError(
                f"There is no exercise or sheet {name!r}. Name an exercise as 29.1, or one of the "
                f"sheets {', '.join(LESSONS)}."
            )
        if not any(map(suits_paper, found)):
            raise CourseError(f"{name} needs a computer, so it cannot be set on paper.")
        chosen |= {problem.id: problem for problem in found if suits_paper(problem)}
    return list(chosen.values())


def balanced_hour(seed: str) -> list[Problem]:
    """A number or a choice from each lesson, as far as an hour holds them."""
    chance = random.Random(f"{seed} questions")
    pools = [
        [p for p in load_sheet(name).problems.values() if type(p) in (Number, Choice)]
        for name in LESSONS
    ]

    def faults(problems: list[Problem]) -> tuple[float, int, int, int]:
        minutes = sum(map(minutes_for, problems))
        return (
            max(HOUR[0] - minutes, minutes - HOUR[1], 0),
            -len(problems),
            abs(sum(type(problem) is Choice for problem in problems) - CHOICES_IN_AN_HOUR),
            max(sum(problem.difficulty == 3 for problem in problems) - MOST_THAT_ARE_HARD, 0),
        )

    def draw() -> list[Problem]:
        # A longer course would not fit, so now and then a lesson is passed over.
        return [_shuffled(pool, chance)[0] for pool in pools if pool and chance.random() < 0.9]

    return min((draw() for _ in range(1000)), key=faults)


def versions(problems: Sequence[Problem], seed: str, count: int) -> dict[str, list[Question]]:
    """Each version's questions, by its letter. A number or a choice differs between them."""
    papers: dict[str, list[Question]] = {letter: [] for letter in ascii_uppercase[:count]}
    for problem in problems:
        chance, earlier = random.Random(f"{seed} {problem.id}"), list[Question]()
        for paper in papers.values():
            given = fresh_numbers(problem, chance, *(each.given for each in earlier))
            letters = _order(problem, chance, earlier) if isinstance(problem, Choice) else {}
            earlier.append(Question(problem, given, letters))
            paper.append(earlier[-1])
    return papers


def right_letters(question: Question) -> list[str]:
    return [letter for letter, own in question.letters.items() if own in question.problem.right]


def _order(problem: Choice, chance: random.Random, earlier: list[Question]) -> dict[str, str]:
    """An order of the options whose right letters have been used least."""
    used = list(map(right_letters, earlier))
    orders = (
        dict(zip(problem.letters, _shuffled(problem.letters, chance), strict=True))
        for _ in range(40)
    )
    return min(
        orders, key=lambda order: used.count([a for a, b in order.items() if b in problem.right])
    )


def _shuffled(things: Sequence[Any], chance: random.Random) -> list[Any]:
    # Python keeps random() the same from version to version, but does not promise so for shuffle().
    return sorted(things, key=lambda _: chance.random())
