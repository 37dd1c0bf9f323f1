"""From a wrong answer and its working to better advice."""

import ast
import contextlib
import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from tp_workbook.marking import algebra
from tp_workbook.marking.diagnosis import agree
from tp_workbook.marking.givens import Given, values_of
from tp_workbook.marking.kinds.computed import Computed
from tp_workbook.marking.student_code import quietly
from tp_workbook.marking.verdict import AnswerData, Fault, Verdict
from tp_workbook.tutor import edits
from tp_workbook.tutor.blame import find_fault
from tp_workbook.tutor.draft import Draft, Setting
from tp_workbook.tutor.history import History
from tp_workbook.tutor.library import Unsafe
from tp_workbook.tutor.odds import causes_of
from tp_workbook.tutor.program import Program, Statement, program_of
from tp_workbook.tutor.search import Search
from tp_workbook.tutor.trials import Trials
from tp_workbook.tutor.wording import advise


def improved(
    problem: Computed,
    answer: Any,
    given: Given,
    reading: AnswerData,
    verdict: Verdict,
    working: History,
) -> Verdict:
    """The verdict on a wrong answer, in better words if the working allows."""
    with _harmlessly():
        comparison = problem.compare(reading, given)
        causes = [] if comparison.is_right else causes_of(problem, comparison)
        if causes and causes != comparison.single_causes:
            verdict = problem.explain(comparison, causes)
    with _harmlessly():
        if problem.kind == "expression":
            return _on_expression(problem, answer, reading, verdict)
        if program := program_of(working, problem.id, problem.variable):
            return _on_working(problem, program, given, reading, verdict)
    return verdict


def as_formula(
    problem: Computed, given: Given, reading: AnswerData, working: History
) -> Callable[[Given], float] | None:
    """See `Number.rerun`."""
    with _harmlessly():
        program = program_of(working, problem.id, problem.variable)
        if not program or program.is_bare or "value" not in reading:
            return None
        trials = Trials(problem, program, [given])
        if not agree([trials.original(0, {})], [reading["value"]], 1e-9):
            return None
        # A step that was typed in would follow the physics, which the student's working does not.
        if any(link.name not in values_of(given) for link in trials.links.values()):
            return None

        def at(other: Given) -> float:
            with _harmlessly():
                return trials.on(other)
            return math.nan

        # Fixed givens have sliders too, though no other ID would change them.
        own = values_of(given)
        nudged = (Given(problem.id, {**own, name: 1.1 * own[name]}) for name in own)
        if any(not agree([at(other)], [reading["value"]], 1e-9) for other in nudged):
            return at
    return None


@contextlib.contextmanager
def _harmlessly() -> Iterator[None]:
    """Whatever goes wrong in reading a working, the advice on the value still stands."""
    with quietly(), np.errstate(all="ignore"), contextlib.suppress(Exception, Unsafe):
        yield


def _others(problem: Computed, given: Given) -> list[Given]:
    """Two more sets of numbers, as unlike the student's as a few draws can make them."""
    own = values_of(given)
    drawn = [problem.given(f"trial{number}") for number in range(6)]
    return sorted(drawn, key=lambda c: sum(v == own[k] for k, v in values_of(c).items()))[:2]


def _trial_cases(problem: Any, reading: AnswerData) -> tuple[list[Given], list[float]]:
    """For a function: cases that it fails, and one that it passes. None has a zero in it."""
    rows = []
    for case, value in zip(problem.cases(), reading["values"], strict=False):
        wanted = problem.solve(case)
        is_right = agree([value], [wanted], problem.tolerance)
        rows.append((is_right, not (wanted and all(values_of(case).values())), case, value))
    rows.sort(key=lambda row: row[:2])
    chosen = rows[:3] + [row for row in rows[3:] if row[0] and not row[1]][:1]
    return [row[2] for row in chosen], [row[3] for row in chosen]


def _on_working(
    problem: Any, program: Program, given: Given, reading: AnswerData, verdict: Verdict
) -> Verdict:
    if program.is_bare:
        return verdict
    is_number = problem.kind == "number"
    if is_number:
        cases, values = [given, *_others(problem, given)], [reading["value"]]
    else:
        cases, values = _trial_cases(problem, reading)
    setting = Setting(Trials(problem, program, cases))
    draft = Draft(setting)
    repeated = setting.trials.edited(0, {}, whole=True) if setting.unrounded else draft.answers[0]
    if not agree([repeated], values[:1], 1e-9) or setting.error(draft.answers[0], 0) < 1e-3:
        return verdict  # The cells on record do not tell the whole story, or it is only rounding.
    also = problem.unit_slips(reading) if is_number else []
    ran = [n for n, value in enumerate(draft.answers) if math.isfinite(value)]
    miss = problem.compare_values(
        [draft.answers[n] for n in ran], [cases[n] for n in ran], 0.003, also
    )
    causes = causes_of(problem, miss) if verdict.mistake or not is_number else []
    impossible = problem.why_impossible(problem.compare(reading, given))
    return advise(draft, find_fault(draft, causes), causes, verdict, impossible)


def _on_expression(problem: Any, answer: Any, reading: AnswerData, verdict: Verdict) -> Verdict:
    """An expression has no lines, but one small edit may still show the kind of slip."""
    if verdict.one_slip:
        return verdict
    tree = algebra.tree(answer, [datum.name for datum in problem.variables], problem.aliases)
    node = ast.parse(f"answer = {ast.unparse(tree)}").body[0]
    statement = Statement(node, frozenset(), frozenset(["answer"]), 0, ast.unparse(node))
    program = Program([statement], ast.Name("answer"), algebra.FUNCTIONS | algebra.CONSTANTS)
    draft = Draft(Setting(Trials(problem, program, _trial_cases(problem, reading)[0])))
    best = max(Search(draft).mended, key=lambda repair: repair.score, default=None)
    if best is None or best.edit.kind in (edits.FORMULA, edits.FACTOR, edits.UNIT):
        return verdict
    kind = best.edit.kind
    dimensions = "The dimensions are wrong. " * (verdict.fault is Fault.DIMENSIONS)
    advice = f"{dimensions}One small change would make this right. {kind.question}"
    return replace(verdict, advice=advice, mistake=verdict.mistake or kind.name)
