"""A student's working, as it is handed to a check. This is the way into the tutor."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from tp_workbook.marking import RIGHT, Given, Problem, Verdict
from tp_workbook.marking.kinds.computed import Computed
from tp_workbook.marking.problem import is_usable
from tp_workbook.marking.verdict import AnswerData
from tp_workbook.tutor.history import History

# Working that starts from an experiment's readings cannot be run again on other givens.
READABLE_KINDS = ("number", "function", "expression")


@dataclass(frozen=True)
class Working(History):
    """A history that can read itself.

    The rest of the tutor is imported late, so that a first cell and a right answer need not wait.
    """

    def advise(
        self, problem: Problem, answer: Any, given: Given, data: AnswerData, verdict: Verdict
    ) -> Verdict:
        """The verdict on the answer alone, in better words where the working allows."""
        if not isinstance(problem, Computed) or problem.kind not in READABLE_KINDS:
            return verdict
        if not verdict.is_real_attempt or not is_usable(data):
            return verdict
        if verdict.status != RIGHT:
            from tp_workbook.tutor.advice import improved

            verdict = improved(problem, answer, given, data, verdict, self)
        if problem.forbidden:
            from tp_workbook.tutor.forbidden import with_note

            verdict = with_note(problem, answer, verdict, self)
        return verdict

    def as_formula(
        self, problem: Computed, given: Given, data: AnswerData
    ) -> Callable[[Given], float] | None:
        """The working as a function from other givens to the answer in SI, if it can be one."""
        from tp_workbook.tutor.advice import as_formula

        return as_formula(problem, given, data, self)
