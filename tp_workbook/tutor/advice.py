"""From a wrong answer and its working to better advice."""

import ast
import contextlib
import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from tp_workbook.marking import algebra
from tp_workbook.marking.diagnosis import Comparison, agree
from tp_workbook.marking.givens import Given, values_of
from tp_workbook.marking.kinds.computed import Computed
from tp_workbook.marking.steps import Mistake
from tp_workbook.marking.student_code import quietly
from tp_workbook.marking.verdict import AnswerData, Fault, Verdict
from tp_workbook.tutor import edits, wording
from tp_workbook.tutor.blame import find_fault
from tp_workbook.tutor.causes import best_cause, causes_of
from tp_workbook.tutor.draft import Draft, Setting
from tp_workbook.tutor.history import History
from tp_workbook.tutor.kernel_values import KernelValues
from tp_workbook.tutor.leftovers import left_over
from tp_workbook.tutor.library import Unsafe
from tp_workbook.tutor.program import Line, Program, Statement, program_of
from tp_workbook.tutor.search import Search
from tp_workbook.tutor.thresholds import COPIED_ROUNDING
from tp_workbook.tutor.trials import Trials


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
        if problem.kind == "expression":
            return _on_expression(problem, answer, reading, verdict)
        program = program_of(working, problem.id, problem.variable)
        if program and not program.is_bare:
            borrowed = left_over(problem, program, given, verdict)
            return borrowed or _on_working(problem, program, working, given, reading, verdict)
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
    problem: Any,
    program: Program,
    working: History,
    given: Given,
    reading: AnswerData,
    verdict: Verdict,
) -> Verdict:
    """Re-run the working if that is safe, and otherwise go by the values that it left."""
    if problem.kind == "number":
        cases, values = [given, *_others(problem, given)], [reading["value"]]
        draft = _with_copies_joined(problem, working, cases, values[0])
    else:
        cases, values = _trial_cases(problem, reading)
        draft = None
    comparison = problem.compare(reading, given)
    if draft is None:
        try:
            draft = Draft(Setting(Trials(problem, program, cases)))
        except Unsafe:
            return _on_kernel_values(problem, program, comparison, verdict)
        if not agree(draft.answers[:1], values[:1], 1e-9):
            return verdict  # The cells on record do not tell the whole story.
    also = problem.unit_slips(reading) if problem.kind == "number" else []
    return _on_rerun(draft, also, problem.why_impossible(comparison), verdict)


def _with_copies_joined(
    problem: Computed, working: History, cases: list[Given], value: float
) -> Draft | None:
    """The working, if results were copied from line to line and the fault is not in the copying."""
    if joined := program_of(working, problem.id, problem.variable, joins_copies=True):
        with contextlib.suppress(Unsafe):
            draft = Draft(Setting(Trials(problem, joined, cases)))
            is_still_wrong = draft.setting.error(draft.answers[0], 0) > problem.tolerance
            if is_still_wrong and agree(draft.answers[:1], [value], COPIED_ROUNDING):
                return draft
    return None


def _on_rerun(draft: Draft, also: list[Mistake], impossible: str, verdict: Verdict) -> Verdict:
    """`also` are slips that only a number can show. `impossible` is why no answer is like this."""
    problem, program = draft.setting.problem, draft.setting.program
    causes = causes_of(draft, also)
    finding = find_fault(draft, causes)
    repair = finding.repair
    if verdict.fault is Fault.CHART and not (repair and repair.is_exact):
        return verdict
    if repair and not causes:
        causes = causes_of(draft, also, repair.draft)
    step, name = wording.wrong_step(draft, repair) if repair else None, ""
    if cause := best_cause(draft, causes, repair):
        question, name = cause.advice, cause.name
        step = next((each for each in problem.steps if each.name == cause.step), step)
    elif repair:
        question, name = wording.question_about(draft, repair, finding.lines)
    elif verdict.fault is Fault.SLIP or (finding.lines and verdict.fault is Fault.UNKNOWN):
        question = edits.FORMULA.question  # The working does not bear out what the value suggested.
    else:
        question, name, impossible = verdict.advice, verdict.mistake, ""
    praise = wording.praise(problem, wording.right_steps(draft, finding.lines))
    said = [praise, impossible, *wording.quotes(program, finding.lines), question]
    verdict = replace(verdict, mistake=name, step=step.label if step else "")
    return _saying(verdict, said, program, finding.lines)


def _on_kernel_values(
    problem: Computed, program: Program, comparison: Comparison, verdict: Verdict
) -> Verdict:
    """The value's question stands. The variables may add what is right, and where to look."""
    values = KernelValues(problem, program, comparison.cases[0])
    named = (slip for slip in comparison.causes if slip.name == verdict.mistake)
    lines = values.doubtful_lines(next(named, None))
    right = {step.name: f"`{variable}`" for variable, step in values.right_steps().items()}
    question = verdict.advice
    if lines and verdict.fault in (Fault.UNKNOWN, Fault.IMPOSSIBLE):
        question = f"{problem.why_impossible(comparison)} {edits.FORMULA.question}".strip()
    said = [wording.praise(problem, right), *wording.quotes(program, lines), question]
    return _saying(verdict, said, program, lines)


def _saying(verdict: Verdict, said: list[str], program: Program, lines: list[Line]) -> Verdict:
    numbers = tuple(line.number for line in lines if line.cell == program.last_line.cell)
    return replace(verdict, advice="\n".join(filter(None, said)), lines=numbers)


def _on_expression(problem: Any, answer: Any, reading: AnswerData, verdict: Verdict) -> Verdict:
    """An expression has no lines, but one small edit may still show the kind of slip."""
    if verdict.fault is Fault.SLIP:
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
