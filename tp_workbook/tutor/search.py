"""Look for the edits that would mend a working, and weigh each by what it puts right."""

import ast
import contextlib
import math
import re
from dataclasses import dataclass
from typing import Any

from tp_workbook.marking.steps import ANSWER
from tp_workbook.tutor import edits as kinds
from tp_workbook.tutor.draft import Draft
from tp_workbook.tutor.edits import Edit, known, rewritings
from tp_workbook.tutor.factors import (
    factors_of,
    needed_factor,
    readings,
    usual_factor,
)
from tp_workbook.tutor.guesses import guesses
from tp_workbook.tutor.program import Line
from tp_workbook.tutor.records import Trace
from tp_workbook.tutor.survey import NEAR, is_product, is_sum, numbers_in
from tp_workbook.tutor.trials import Exhausted

EXACT = 0.0015
MAX_LEADS = 30
IDLE = 0.8  # for an edit to a line that did nothing
_ANYWHERE = (kinds.FACTOR, kinds.MISSING)  # kinds that any line of a product could absorb


@dataclass(frozen=True)
class Repair:
    """An edit, the line that it is on, and the working once it is made."""

    edit: Edit
    line: Line
    score: float
    draft: Draft
    is_exact: bool


class Search:
    """Edits to one draft. `mended` make the answer right, and `leads` only make it better."""

    def __init__(self, draft: Draft) -> None:
        self.draft, self.setting = draft, draft.setting
        self.mended: list[Repair] = []
        self.leads: list[Edit] = []
        results = self.setting.results
        self._open = {
            n: results[n] for n in draft.ran if n in results and n not in draft.steps_held
        }
        taken = {edit.node for edit in draft.edits}
        self._ran = [node for node in draft.ran if node not in taken]
        with contextlib.suppress(Exhausted):
            for edit in (edit for edit in guesses(draft) if edit.node not in taken):
                if not self._test(edit, draft.run(edit)):
                    self.leads.append(edit)
            doubtful = [node for node in self._ran if node not in draft.sound]
            self._solve_at([n for n in self._ran if n not in draft.sound or n in results])
            self._rewrite(doubtful + [n for n in self._ran if n in results and n in draft.sound])
            self._substitute()

    def widen(self) -> None:
        """Try the parts that went into a right step too, since a slip can land on another step."""
        others = [n for n in self._ran if n in self.draft.sound and n not in self.setting.results]
        with contextlib.suppress(Exhausted):
            self._rewrite(others)
            self._solve_at(others)

    def _solve_at(self, nodes: list[ast.AST]) -> None:
        for node in nodes:
            parent = self.setting.program.parents.get(node)
            is_site = isinstance(node, ast.expr) and (is_sum(node) or not is_product(parent))
            if is_site and self._is_number(node) and not _is_index(node, parent):
                needed = needed_factor(self.draft, node)
                for edit in readings(self.draft, node, *needed) if needed else ():
                    self._test(edit, self.draft.run(edit))

    def _rewrite(self, nodes: list[ast.AST]) -> None:
        parents = self.setting.program.parents
        statements = [parents[n] for n in nodes if n in self.setting.results and n in parents]
        for node in dict.fromkeys([*nodes, *statements]):
            for edit in rewritings(node, parents.get(node)):
                trace = None if self.draft.edits else Trace(self._open)
                answer = self.draft.run(edit, 0, trace)
                if not self._test(edit, answer) and trace and self._is_lead(answer, trace):
                    self.leads.append(edit)

    def _substitute(self) -> None:
        """Inside a loop or a solver, a value changes as the answer does: no factor describes it."""
        for node in self._open:
            if isinstance(node, ast.expr) and len(self.draft.traces[0].values.get(node, ())) > 2:
                for quantity in (q for q in self.draft.missing if q.form == "SI" and q.step):
                    edit = Edit(node, known(quantity), kinds.FORMULA, 0, quantity)
                    self._test(edit, self.draft.run(edit))

    def _is_number(self, node: ast.AST) -> bool:
        value = self.draft.traces[0].values[node][-1]
        return type(value) not in (bool, str, list, tuple) and (
            isinstance(value, int | float) or hasattr(value, "shape") or hasattr(value, "magnitude")
        )

    def _test(self, edit: Edit, answer: float) -> bool:
        """Keep the edit if it mends the answer in every case."""
        draft, setting = self.draft, self.setting
        allowed = min(setting.problem.tolerance, setting.error(draft.answers[0], 0) / 4)
        errors = [setting.error(answer, 0)]
        if errors[0] > allowed or edit.node not in setting.program.places:
            return False
        for case in range(1, len(draft.traces)):
            errors.append(setting.error(draft.run(edit, case), case))
            if errors[-1] > setting.problem.tolerance:
                break
        doubt = 0.0 if max(errors) <= EXACT else 1.5 + 2 * edit.is_fitted
        if max(errors) > setting.problem.tolerance or len(errors) == 1:
            if not (setting.typed or len(errors) == 1) or edit.is_fitted or errors[0] > EXACT:
                return False
            doubt = 2.0
        self.mended.append(weighed(draft, edit, doubt))
        return True

    def _is_lead(self, answer: float, trace: Trace) -> bool:
        """Whether the edit reached a new step, or left only a usual factor wrong."""
        before = self.draft.answers[0]
        wanted = self.setting.wanted[0]
        if usual_factor(answer / wanted, EXACT) and not usual_factor(before / wanted):
            return True
        numbers = [n for values in trace.values.values() for n in numbers_in(values[-1:])]
        return any(abs(n / q.values[0] - 1) < EXACT for n in numbers for q in self.draft.missing)

    def first_edits(self) -> list[Repair]:
        """The edits that may mend one slip of two, the likeliest first."""
        found = []
        program = self.setting.program
        with contextlib.suppress(Exhausted):
            for edit in self.leads[:MAX_LEADS]:
                repair = weighed(self.draft, edit, 0)
                pairs = zip(repair.draft.answers, self.setting.wanted, strict=False)
                ratios = [answer / wanted for answer, wanted in pairs if wanted]
                is_multiple = all(math.isclose(r, ratios[0], rel_tol=NEAR) for r in ratios)
                is_conversion = edit.kind is kinds.UNIT and repair.line == program.last_line
                if repair.draft.merit > self.draft.merit or is_multiple or is_conversion:
                    found.append(repair)
        return sorted(found, key=lambda repair: -repair.score)


def weighed(draft: Draft, edit: Edit, doubt: float) -> Repair:
    setting = draft.setting
    after = Draft(setting, [*draft.edits, edit], cases=min(2, len(draft.traces)))
    # What a new term is added to is still there, though no variable holds it.
    points = draft.points | after.points if edit.kind is kinds.TERM else after.points
    score = edit.kind.weight + edit.bonus + sum(points.values()) - draft.merit - doubt
    spoilt = [n for n, held in draft.steps_held.items() if held != after.steps_held.get(n)]
    is_idle = draft.is_idle(edit.node)
    if is_idle:
        score += IDLE
        spoilt = [node for node in spoilt if node is not edit.node]
    is_longer_sum = edit.kind is kinds.TERM and is_sum(edit.node)
    was_forgotten = edit.quantity is not None and edit.quantity.name in draft.unused
    names = {setting.results.get(node, "") for node in spoilt} - {"", setting.problem.variable}
    if names and not is_longer_sum:
        score -= 2 if was_forgotten else 1  # A variable that was right no longer is.
    elif was_forgotten:
        score += 2
    variable = setting.results.get(edit.node, "")
    was_right = not is_idle and any(q.form == "SI" for q in draft.survey.matches.get(edit.node, ()))
    is_named = any(q.suits(variable) for q in after.survey.matches.get(edit.node, ()))
    if variable and was_right and not is_named and edit.kind in (kinds.FACTOR, kinds.FORMULA):
        score -= 1.5  # It held a quantity rightly, and nothing says it was meant for another.
    if edit.kind is kinds.SIGN and re.fullmatch(r"(?i)dp_?d[xz]", variable):
        score += math.copysign(2, draft.number_at(edit.node))  # Pressure falls along the flow.
    if edit.kind in _ANYWHERE:  # A factor is more easily lost from a long formula.
        score += 0.2 * min(len(list(factors_of(edit.node))), 6) - 0.6
    if edit.kind is kinds.FORMULA and after.reached <= draft.reached | {ANSWER}:
        score -= 1  # To put in the answer itself would mend any working.
    return Repair(edit, setting.program.line_of(edit.node), score, after, not doubt)


def _is_index(node: ast.AST, parent: Any) -> bool:
    is_power = isinstance(getattr(parent, "op", None), ast.Pow) and isinstance(node, ast.Constant)
    is_place = isinstance(parent, ast.Subscript | ast.Slice | ast.Attribute | ast.Compare)
    return (is_power and getattr(parent, "right", None) is node) or is_place
