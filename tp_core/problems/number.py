"""A problem whose answer is one quantity."""

import contextlib
import inspect
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

from tp_core import units
from tp_core.problems import slips
from tp_core.problems.base import RIGHT, Mistake, Reading, Refused, Verdict, call, quietly
from tp_core.problems.computed import Computed
from tp_core.problems.diagnosis import agree
from tp_core.problems.givens import Given
from tp_core.problems.recording import Working
from tp_core.problems.steps import ANSWER

SLACK = 0.0015  # for 9.8 in place of 9.81, or 3.14 for π


@dataclass(frozen=True, kw_only=True)
class Number(Computed):
    """`solve` and each mistake give SI values. A bare answer is read in `unit`."""

    kind = "number"

    @property
    def blank(self) -> str:
        return f"{self.variable} = ...  # {f'in {self.unit}' if self.unit else 'a pure number'}"

    def rerun(
        self, answer: Any, given: Given, working: Working | None
    ) -> Callable[[Given], float] | None:
        """The student's own working as a function from other givens to SI, NaN where it fails.

        None if it cannot be re-run safely, or does not depend on the givens.
        """
        from tp_core.problems.tutor.advice import rerun

        return rerun(self, given, self.reduce(answer, given), working)

    def unit_slips(self, reading: Reading) -> list[Mistake]:
        """The general slips that only a number can show, since a function works in SI."""
        found = []
        size = units.to_si(1, self.unit)
        if reading["bare"] and size != 1:
            advice = (
                f"The value seems to be in SI, and a bare number is read in {self.unit}. "
                "Convert it, or add its unit in quotes."
            )
            found.append(Mistake(slips.LEFT_IN_SI, advice, slips.scaled(ANSWER, size)))
        elif not reading["bare"] and reading["digits"]:
            advice = (
                f"Check the unit that you wrote after the number. Is the number in {self.unit}?"
            )
            typed_size = float(reading["value"]) / float(reading["digits"])
            found.append(Mistake("wrong unit", advice, slips.scaled(ANSWER, typed_size / size)))
        found += slips.stops(self.steps, self.unit)
        return [*found, *slips.unit_slips(self.variables, self.unit)]

    def _reduce(self, answer: Any, given: Given, seed: str) -> Reading:
        if inspect.isfunction(answer):
            if inspect.signature(answer).parameters:
                raise Refused("This is a function, and a number is needed. Call it on your values.")
            answer = call(answer)
        digits, unit = units.split(answer)
        try:
            return {"value": units.to_si(answer, self.unit), "digits": digits, "bare": not unit}
        except units.DimensionError as error:
            raise Refused(f"{error}{self._as_step(answer, given)}", "wrong dimension") from None

    def _as_step(self, answer: Any, given: Given) -> str:
        for step in reversed(self.steps):
            with quietly(), contextlib.suppress(ValueError):
                wanted = getattr(self.worked(given), step.name)
                if agree([units.to_si(answer, step.unit)], [wanted], self.tolerance):
                    return f"\n{slips.stopped_at(step)}"
        return ""

    def _judge(self, reading: Reading, given: Given, seed: str) -> Verdict:
        value = float(reading["value"])
        miss = self.miss([value], [given], SLACK + _rounding(float(reading["digits"])))
        if agree(miss.values, miss.wanted, self.tolerance):
            return Verdict(RIGHT)
        verdict = self.explained(miss, reading, self.unit_slips(reading))
        advice = (
            f"{units.text(value, self.unit)} is not the answer, and no slip that I know gives it. "
            "Write each step on a line of its own, and I can read your working. Or take a hint."
        )
        return verdict if verdict.advice else replace(verdict, advice=advice)


def _rounding(number: float) -> float:
    """The largest relative error that rounding to the digits shown can have made.

    >>> _rounding(2.5), _rounding(1250.0)
    (0.02, 0.004)
    """
    digits = f"{abs(number):.11e}".partition("e")[0].replace(".", "").rstrip("0")
    return 0.5 / int(digits or 1)
