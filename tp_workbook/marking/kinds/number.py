"""A problem whose answer is one quantity."""

import contextlib
import inspect
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

from tp_core import units
from tp_workbook.marking import slips
from tp_workbook.marking.diagnosis import Comparison, agree
from tp_workbook.marking.givens import Given
from tp_workbook.marking.kinds.computed import Computed
from tp_workbook.marking.problem import WorkingReader
from tp_workbook.marking.steps import Mistake
from tp_workbook.marking.student_code import call, quietly
from tp_workbook.marking.verdict import RIGHT, AnswerData, UnusableAnswer, Verdict, wrong_dimension

SLACK = 0.0015  # for 9.8 in place of 9.81, or 3.14 for π


@dataclass(frozen=True, kw_only=True)
class Number(Computed):
    """`solve` and each mistake give SI values. A bare answer is read in `unit`."""

    kind = "number"

    @property
    def blank(self) -> str:
        return f"{self.variable} = ...  # {f'in {self.unit}' if self.unit else 'a pure number'}"

    def rerun(
        self, answer: Any, given: Given, working: WorkingReader | None
    ) -> Callable[[Given], float] | None:
        """The student's own working as a function from other givens to SI, NaN where it fails.

        None if it cannot be re-run safely, or does not depend on the givens.
        """
        return working.as_formula(self, given, self.reduce(answer, given)) if working else None

    def compare(self, data: AnswerData, given: Given, seed: str = "") -> Comparison:
        precision = SLACK + rounding_error(float(data["digits"]))
        return self.compare_values(
            [float(data["value"])], [given], precision, self.unit_slips(data)
        )

    def unit_slips(self, data: AnswerData) -> list[Mistake]:
        """The general slips that only a number can show, since a function works in SI."""
        found = []
        if data["bare"] and units.to_si(1, self.unit) != 1:
            found.append(slips.left_in_si(self.unit))
        elif not data["bare"] and data["digits"]:
            typed_size = float(data["value"]) / float(data["digits"])
            found.append(slips.typed_unit(self.unit, typed_size))
        found += slips.stops(self.steps, self.unit)
        return [*found, *slips.unit_slips(self.variables, self.unit)]

    def _reduce(self, answer: Any, given: Given, seed: str) -> AnswerData:
        if inspect.isfunction(answer):
            if inspect.signature(answer).parameters:
                raise UnusableAnswer(
                    "This is a function, and a number is needed. Call it on your values."
                )
            answer = call(answer)
        digits, unit = units.split(answer)
        try:
            return {"value": units.to_si(answer, self.unit), "digits": digits, "bare": not unit}
        except units.DimensionError as error:
            raise wrong_dimension(f"{error}{self._as_step(answer, given)}") from None

    def _as_step(self, answer: Any, given: Given) -> str:
        """A line that names the step that a value in the wrong dimension is, if it is one."""
        for step in reversed(self.steps):
            with quietly(), contextlib.suppress(ValueError):
                wanted = getattr(self.worked(given), step.name)
                if agree([units.to_si(answer, step.unit)], [wanted], self.tolerance):
                    return f"\n{slips.stopped_at(step)}"
        return ""

    def _judge(self, data: AnswerData, given: Given, seed: str) -> Verdict:
        comparison = self.compare(data, given)
        if comparison.is_right:
            return Verdict(RIGHT)
        verdict = self.explain(comparison, comparison.single_causes)
        advice = (
            f"{units.text(comparison.values[0], self.unit)} is not the answer, and no slip that I "
            "know gives it. Write each step on a line of its own, and I can read your working. "
            "Or take a hint."
        )
        return verdict if verdict.advice else replace(verdict, advice=advice)


def rounding_error(number: float) -> float:
    """The largest relative error that rounding to the digits shown can have made.

    >>> rounding_error(2.5), rounding_error(1250.0)
    (0.02, 0.004)
    """
    digits = f"{abs(number):.11e}".partition("e")[0].replace(".", "").rstrip("0")
    return 0.5 / int(digits or 1)
