"""Spot the values in a working that look like a step gone wrong, without re-running it."""

import ast
import contextlib
import math
from collections.abc import Iterator, Sequence

from tp_core import units
from tp_workbook.marking.steps import ANSWER, Mistake
from tp_workbook.tutor import edits as kinds
from tp_workbook.tutor.draft import Draft
from tp_workbook.tutor.edits import Edit, known
from tp_workbook.tutor.factors import scaling, usual_factor
from tp_workbook.tutor.survey import Quantity, is_sum


def guesses(draft: Draft) -> Iterator[Edit]:
    """Edits that put such values right."""
    setting = draft.setting
    slipped = slipped_steps(draft, setting.problem.slips)
    missing = [quantity for quantity in draft.missing if quantity.form == "SI"]
    for node in draft.ran:
        value = draft.number_at(node)
        if not isinstance(node, ast.expr) or not math.isfinite(value) or not value:
            continue
        held = draft.survey.matches.get(node, [])
        for given in (q for q in held if q.is_given and q.form != "SI" and node in setting.results):
            in_si = getattr(setting.trials.cases[0], given.name)
            yield scaling(draft, node, in_si / given.values[0])
        is_term = isinstance(node, ast.BinOp) and is_sum(setting.program.parents.get(node))
        if node in draft.sound or not (node in setting.results or node in slipped or is_term):
            continue
        variable = setting.results.get(node, "")
        for quantity in missing:
            factor = quantity.values[0] / value
            in_step = [each / factor for each in quantity.values]
            if (
                usual_factor(factor)
                and draft.survey.holds(node, in_step)
                and (quantity.varies or quantity.name in slipped.get(node, ()))
            ):
                yield scaling(draft, node, factor)
            elif quantity.name in slipped.get(node, ()):
                yield Edit(node, known(quantity), kinds.FORMULA, 2, quantity)
            elif quantity.suits(variable) and all(_is_misnamed(q, variable) for q in held):
                yield Edit(node, known(quantity), kinds.FORMULA, 0, quantity)
    last = getattr(setting.program.statements[-1].node, "value", None)
    size = units.to_si(1, setting.problem.unit)
    if last in setting.results and size != 1 and not draft.converts(last):
        yield scaling(draft, last, 1 / size)


def slipped_steps(draft: Draft, slips: Sequence[Mistake]) -> dict[ast.AST, dict[str, Mistake]]:
    """Where the working holds what each slip makes of its step, with the step's name."""
    setting = draft.setting
    problem, cases = setting.problem, setting.trials.cases[: len(draft.traces)]
    found: dict[ast.AST, dict[str, Mistake]] = {}
    nodes = [n for n in draft.ran if n in setting.results or type(n) is ast.BinOp]
    for slip in slips:
        name = slip.step or ANSWER
        with contextlib.suppress(ValueError, TypeError, ArithmeticError, RuntimeError):
            own = [float(getattr(problem.worked(cases[0], slip), name))]
            holders = [n for n in nodes if own[0] and draft.survey.holds(n, own)]
            if holders and name not in draft.reached:
                values = [float(getattr(problem.worked(case, slip), name)) for case in cases]
                holders = [n for n in holders if draft.survey.holds(n, values)]
                for node in (n for n in holders if not _is_rightly_named(draft, n)):
                    found.setdefault(node, {})[name] = slip
    return found


def _is_misnamed(held: Quantity, variable: str) -> bool:
    """As in `nu = viscosity`."""
    return held.is_given and not held.suits(variable)


def _is_rightly_named(draft: Draft, node: ast.AST) -> bool:
    """A diameter is what a radius wrongly becomes, but under the name `d` it is no slip."""
    variable = draft.setting.results.get(node, "")
    held = draft.survey.matches.get(node, ())
    return any(q.is_plain and (q.suits(variable) or not variable) for q in held)
