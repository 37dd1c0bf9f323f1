"""What a marker needs for a number: each step's value, and where each known slip leads."""

import math
from contextlib import suppress
from itertools import product
from typing import Any, NamedTuple

from tp_core import units
from tp_workbook.marking import Ask, Given, Number
from tp_workbook.marking.diagnosis import agree
from tp_workbook.marking.guided import GuidedWork
from tp_workbook.marking.route import FAIR_READING
from tp_workbook.marking.steps import ANSWER
from tp_workbook.marking.student_code import quietly
from tp_workbook.staff.exam.plan import charts_of


class KeyStep(NamedTuple):
    """`allowed` is a range, where the value may be further out than its rounding."""

    working: str
    value: str
    allowed: str


class KeySlip(NamedTuple):
    """`place` is the quantity that it is made in, with the value that this has then."""

    name: str
    place: str
    answer: str


def steps_of(problem: Number, given: Given) -> list[KeyStep]:
    work, steps = GuidedWork(problem, given), []
    read = list(charts_of(problem))
    errors = product([1 - FAIR_READING, 1 + FAIR_READING], repeat=len(read))
    misread = [work.values_after(dict(zip(read, each, strict=True))) for each in errors if each]
    for asked in problem.route or [Ask(ANSWER, "answer")]:
        if isinstance(asked, Ask):
            values = [case[asked.name] for case in misread]
            if asked.name == ANSWER:
                values += [problem.solve(given) * (1 + way * problem.tolerance) for way in (-1, 1)]
            lines = [f"The {work.label_of(asked)}", *(work.help_lines() if problem.route else [])]
            value = f"{asked.symbol} = {work.value_of(asked)}"
            steps.append(
                KeyStep("\n".join(lines), value, _range(values, work.step_for(asked).unit))
            )
        else:
            steps.append(KeyStep(asked.question, work.right_option(asked), ""))
        work.entries.append("")
    return steps


def slips_of(problem: Number, given: Given) -> list[KeySlip]:
    """Each slip that would change the answer enough to be seen."""
    true, found = problem.solve(given), []
    quantities: list[Any] = [*problem.givens, *problem.steps]
    for slip in [*problem.slips, *problem.wrong_models]:
        with quietly(), suppress(ValueError, ArithmeticError):  # It may lead nowhere.
            slipped = problem.worked(given, slip)
            if math.isfinite(slipped.answer) and not agree([slipped.answer], [true], 0.01):
                places = (
                    f"{each.label}: {units.text(getattr(slipped, each.name), each.unit)}"
                    for each in quantities
                    if each.name == slip.step
                )
                answer = units.text(slipped.answer, problem.unit)
                found.append(KeySlip(slip.name, next(places, "the last step"), answer))
    return found


def _range(values: list[float], unit: str) -> str:
    if len(set(values)) < 2:
        return ""
    return f"{units.text(units.from_si(min(values), unit))} to {units.text(max(values), unit)}"
