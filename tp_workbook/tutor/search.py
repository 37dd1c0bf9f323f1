"""Look for the edits that would mend a working, and score each by what it puts right."""

import ast
import contextlib
import math
from dataclasses import dataclass
from typing import Any

from tp_workbook.marking.steps import ANSWER
from tp_workbook.tutor import edits as kinds
from tp_workbook.tutor import thresholds as limits
from tp_workbook.tutor.draft import Draft
from tp_workbook.tutor.edits import Edit, rewritings
from tp_workbook.tutor.factors import edits_that_scale, factors_of, needed_factor, usual_factor
from tp_workbook.tutor.guesses import guesses
from tp_workbook.tutor.program import Line
from tp_workbook.tutor.records import Trace
from tp_workbook.tutor.survey import is_power, is_product, is_sum, numbers_in
from tp_workbook.tutor.trials import Exhausted


@dataclass(frozen=True)
class Repair:
    """An edit, the line that it is on, its score, and the working once it is made."""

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
        results, taken = self.setting.results, {edit.node for edit in draft.edits}
        parents = self.setting.program.parents
        # `D, L = given.diameter, given.length` is seldom the slip, though an edit there may fit.
        taken |= {n for n in results if type(n) is ast.Attribute and type(parents[n]) is ast.Tuple}
        ran = [node for node in draft.ran if node not in taken]
        self._unmatched = {n: results[n] for n in ran if n in results and n not in draft.steps_held}
        with contextlib.suppress(Exhausted):
            for edit in (edit for edit in guesses(draft) if edit.node not in taken):
                if not self._keep_if_it_mends(edit, draft.run(edit)):
                    self.leads.append(edit)
            # A whole line is tried even if it holds a step, since a slip can land on another step.
            suspects = [node for node in ran if node not in draft.sound or node in results]
            self._scale(suspects)
            self._rewrite(sorted(suspects, key=lambda node: node in draft.sound))

    def first_edits(self) -> list[Repair]:
        """The edits that may mend one slip of two, the likeliest first."""
        found = []
        with contextlib.suppress(Exhausted):
            for edit in self.leads[: limits.MAX_LEADS]:
                repair = _scored(self.draft, edit, doubt=0)
                pairs = zip(repair.draft.answers, self.setting.wanted, strict=False)
                ratios = [answer / wanted for answer, wanted in pairs if wanted]
                is_multiple = all(
                    math.isclose(ratio, ratios[0], rel_tol=limits.SAME_VALUE) for ratio in ratios
                )
                is_last = repair.line == self.setting.program.last_line
                is_conversion = edit.kind is kinds.UNIT and is_last
                if repair.draft.merit > self.draft.merit or is_multiple or is_conversion:
                    found.append(repair)
        return sorted(found, key=lambda repair: -repair.score)

    def _scale(self, nodes: list[ast.AST]) -> None:
        """For each whole term, find the factor that it lacks, and try the edits that supply it."""
        for node in nodes:
            parent = self.setting.program.parents.get(node)
            is_term = isinstance(node, ast.expr) and (is_sum(node) or not is_product(parent))
            if is_term and self._is_number(node) and not _is_index(node, parent):
                needed = needed_factor(self.draft, node)
                for edit in edits_that_scale(self.draft, node, *needed) if needed else ():
                    self._keep_if_it_mends(edit, self.draft.run(edit))

    def _rewrite(self, nodes: list[ast.AST]) -> None:
        """Try other brackets, signs and powers at each node."""
        for node in nodes:
            for edit in rewritings(node, self.setting.program.parents.get(node)):
                trace = None if self.draft.edits else Trace(self._unmatched)
                answer = self.draft.run(edit, 0, trace)
                if self._keep_if_it_mends(edit, answer):
                    continue
                if trace and self._is_lead(answer, trace):
                    self.leads.append(edit)

    def _is_number(self, node: ast.AST) -> bool:
        value = self.draft.traces[0].values[node][-1]
        return type(value) not in (bool, str, list, tuple) and (
            isinstance(value, int | float) or hasattr(value, "shape") or hasattr(value, "magnitude")
        )

    def _keep_if_it_mends(self, edit: Edit, answer: float) -> bool:
        """`answer` is what the edit gives in the first case. The other cases are then tried."""
        draft, setting, tolerance = self.draft, self.setting, self.setting.problem.tolerance
        # An answer that was nearly right must come much nearer, or any small change would do.
        allowed = min(tolerance, setting.error(draft.answers[0], 0) / 4)
        errors = [setting.error(answer, 0)]
        if errors[0] > allowed or edit.node not in setting.program.places:
            return False
        for case in range(1, len(draft.traces)):
            if errors[-1] <= tolerance:
                errors.append(setting.error(draft.run(edit, case), case))
        if len(errors) > 1 and max(errors) <= tolerance:
            is_exact = max(errors) <= limits.EXACT
            doubt = 0.0 if is_exact else limits.MODERATE + limits.STRONG * edit.is_fitted
        elif (setting.typed or len(errors) == 1) and errors[0] <= limits.EXACT:
            if edit.is_fitted:
                return False
            doubt = limits.STRONG  # Only the first case can be trusted, and it agrees.
        else:
            return False
        self.mended.append(_scored(draft, edit, doubt))
        return True

    def _is_lead(self, answer: float, trace: Trace) -> bool:
        """Whether the edit reached a new step, or left only a usual factor wrong."""
        before, wanted = self.draft.answers[0], self.setting.wanted[0]
        if usual_factor(answer / wanted, limits.EXACT) and not usual_factor(before / wanted):
            return True
        numbers = [n for values in trace.values.values() for n in numbers_in(values[-1:])]
        sought = [quantity.values[0] for quantity in self.draft.missing]
        return any(abs(n / value - 1) < limits.EXACT for n in numbers for value in sought)


def _scored(draft: Draft, edit: Edit, doubt: float) -> Repair:
    """The edit as a repair. `doubt` comes off its score, if it does not mend the answer exactly."""
    setting = draft.setting
    after = Draft(setting, [*draft.edits, edit], cases=min(2, len(draft.traces)))
    # What a new term is added to is still there, though no variable holds it.
    merits = draft.merits | after.merits if edit.kind is kinds.TERM else after.merits
    score = edit.kind.weight + edit.bonus + sum(merits.values()) - draft.merit - doubt
    spoilt = [n for n, held in draft.steps_held.items() if held != after.steps_held.get(n)]
    spoils_a_step = {setting.results.get(n, "") for n in spoilt} - {"", setting.problem.variable}
    uses_a_forgotten_step = edit.quantity is not None and edit.quantity.name in draft.unused
    if spoils_a_step and not (edit.kind is kinds.TERM and is_sum(edit.node)):
        score -= limits.STRONG if uses_a_forgotten_step else limits.SLIGHT
    elif uses_a_forgotten_step:
        score += limits.STRONG
    was_right = bool(setting.results.get(edit.node)) and draft.holds_in_si(edit.node)
    if was_right and edit.kind in (kinds.FACTOR, kinds.FORMULA):
        score -= limits.MODERATE
    if edit.kind in (kinds.FACTOR, kinds.MISSING):
        length = min(len(list(factors_of(edit.node))), limits.MOST_FACTORS)
        score += limits.PER_FACTOR * (length - limits.MOST_FACTORS / 2)
    if edit.kind is kinds.FORMULA and after.reached <= draft.reached | {ANSWER}:
        score -= limits.SLIGHT  # To put in the answer itself would mend any working.
    return Repair(edit, setting.program.line_of(edit.node), score, after, is_exact=not doubt)


def _is_index(node: ast.AST, parent: Any) -> bool:
    """Whether it is a typed power, or picks a place. No factor could be missing from either."""
    is_exponent = is_power(parent) and parent.right is node and isinstance(node, ast.Constant)
    return is_exponent or isinstance(
        parent, ast.Subscript | ast.Slice | ast.Attribute | ast.Compare
    )
