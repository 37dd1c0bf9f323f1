"""Spot the values in a working that look like a step gone wrong, without re-running it."""

import ast
import contextlib
import math
from collections.abc import Iterator, Sequence

from tp_core import units
from tp_workbook.marking.diagnosis import OUT_OF_RANGE
from tp_workbook.marking.steps import ANSWER, Mistake
from tp_workbook.tutor import edits as kinds
from tp_workbook.tutor.draft import Draft
from tp_workbook.tutor.edits import Edit, known
from tp_workbook.tutor.factors import scaling, usual_factor
from tp_workbook.tutor.survey import is_sum
from tp_workbook.tutor.thresholds import STRONG


def guesses(draft: Draft) -> Iterator[Edit]:
    """Edits that put right a given in the wrong unit, or a step that is out by a known slip."""
    setting = draft.setting
    slipped = slipped_steps(draft, setting.problem.slips)
    missing = [quantity for quantity in draft.missing if quantity.form == "SI"]
    for node in draft.ran:
        value = draft.number_at(node)
        if not isinstance(node, ast.expr) or not math.isfinite(value) or not value:
            continue
        for held in draft.survey.matches.get(node, []) if node in setting.results else ():
            if held.is_given and held.form != "SI":
                in_si = getattr(setting.trials.cases[0], held.name)
                yield scaling(draft, node, in_si / held.values[0])
        is_term = isinstance(node, ast.BinOp) and is_sum(setting.program.parents.get(node))
        if node in draft.sound or not (node in setting.results or node in slipped or is_term):
            continue
        for step in missing:
            factor, is_slipped = step.values[0] / value, step.name in slipped.get(node, ())
            is_multiple = draft.survey.holds(node, [each / factor for each in step.values])
            if usual_factor(factor) and is_multiple and (step.varies or is_slipped):
                yield scaling(draft, node, factor)
            elif is_slipped:
                yield Edit(node, known(step), kinds.FORMULA, STRONG, step)
    last = getattr(setting.program.statements[-1].node, "value", None)
    size = units.to_si(1, setting.problem.unit)
    if last in setting.results and size != 1 and not draft.converts(last):
        yield scaling(draft, last, 1 / size)


def slipped_steps(draft: Draft, slips: Sequence[Mistake]) -> dict[ast.AST, dict[str, Mistake]]:
    """The nodes that hold the wrong value that a slip gives its step: by step, with the slip."""
    setting = draft.setting
    problem, cases = setting.problem, setting.trials.cases[: len(draft.traces)]
    found: dict[ast.AST, dict[str, Mistake]] = {}
    nodes = [n for n in draft.ran if n in setting.results or type(n) is ast.BinOp]
    for slip in (slip for slip in slips if (slip.step or ANSWER) not in draft.reached):
        name = slip.step or ANSWER
        with contextlib.suppress(*OUT_OF_RANGE):
            own = float(getattr(problem.worked(cases[0], slip), name))
            holders = [node for node in nodes if own and draft.survey.holds(node, [own])]
            if holders:
                values = [float(getattr(problem.worked(case, slip), name)) for case in cases]
                for node in (node for node in holders if draft.survey.holds(node, values)):
                    # A diameter is what a radius wrongly becomes, but to copy it is no slip.
                    if not draft.holds_in_si(node):
                        found.setdefault(node, {})[name] = slip
    return found
