"""What a marker needs for a number: each step's value, and where each known slip leads."""

import math
from contextlib import suppress
from typing import Any, NamedTuple

from tp_core import units
from tp_workbook.marking import Ask, Given, Number
from tp_workbook.marking.diagnosis import agree
from tp_workbook.marking.guided import GuidedWork
from tp_workbook.marking.steps import ANSWER
from tp_workbook.marking.student_code import quietly


class KeyStep(NamedTuple):
    """`allowed` is a range, where the value may be further out than its rounding."""

    working: str
    value: str
    allowed: str


class KeySlip(NamedTuple):
    """`first_wrong` is the first step that it changes, with the value that it has then."""

    name: str
    first_wrong: str
    answer: str


def steps_of(problem: Number, given: Given) -> list[KeyStep]:
    work, true, steps = GuidedWork(problem, given), problem.worked(given), []
    read = [asked.name for asked in problem.route if isinstance(asked, Ask) and asked.chart]
    misread = problem.misread(given, read)
    for asked in problem.route or [Ask(ANSWER, "answer")]:
        if isinstance(asked, Ask):
            values = [getattr(case, asked.name) for case in misread]
            if asked.name == ANSWER:
                values += [true.answer * (1 + sign * problem.tolerance) for sign in (-1, 1)]
            unit = work.step_for(asked).unit
            low, high = units.text(units.from_si(min(values), unit)), units.text(max(values), unit)
            is_range = not math.isclose(min(values), max(values))
            lines = [f"The {work.label_of(asked)}", *(work.help_lines() if problem.route else [])]
            value = f"{asked.symbol} = {work.value_of(asked)}"
            steps.append(KeyStep("\n".join(lines), value, f"{low} to {high}" if is_range else ""))
        else:
            steps.append(KeyStep(asked.question, work.right_option(asked), ""))
        work.entries.append("")
    return steps


def slips_of(problem: Number, given: Given) -> list[KeySlip]:
    """Each slip that would change the answer enough to be seen."""
    work, true, found = GuidedWork(problem, given), problem.worked(given), []
    asks = [(n, asked) for n, asked in enumerate(problem.route, 1) if isinstance(asked, Ask)]

    def differs(case: Any, name: str) -> bool:
        return not agree([getattr(case, name)], [getattr(true, name)], 0.01)

    for slip in [*problem.slips, *problem.wrong_models]:
        with quietly(), suppress(ValueError, ArithmeticError):  # It may lead nowhere.
            slipped = problem.worked(given, slip)
            if not (math.isfinite(slipped.answer) and differs(slipped, ANSWER)):
                continue
            wrong = (
                f"step {number}: {asked.symbol} = "
                + units.text(getattr(slipped, asked.name), work.step_for(asked).unit)
                for number, asked in asks
                if asked.name != ANSWER and differs(slipped, asked.name)
            )
            answer = units.text(slipped.answer, problem.unit)
            found.append(KeySlip(slip.name, next(wrong, "the answer"), answer))
    return found
