"""A problem whose answer is one quantity."""

import inspect
from dataclasses import dataclass
from typing import Any

from tp_core import units
from tp_core.problems.base import NOT_YET, RIGHT, Reading, Refused, Verdict, call
from tp_core.problems.computed import Computed
from tp_core.problems.diagnosis import agree, diagnose, direction
from tp_core.problems.givens import Given


@dataclass(frozen=True, kw_only=True)
class Number(Computed):
    """`solve` and each mistake give SI values. A bare answer is read in `unit`."""

    kind = "number"

    @property
    def blank(self) -> str:
        return f"{self.variable} = ...  # {f'in {self.unit}' if self.unit else 'a pure number'}"

    def _reduce(self, answer: Any, given: Given, seed: str) -> Reading:
        if inspect.isfunction(answer):
            if inspect.signature(answer).parameters:
                raise Refused("This is a function, and a number is needed. Call it on your values.")
            answer = call(answer)
        digits, unit = units.split(answer)
        return {"value": units.to_si(answer, self.unit), "digits": digits, "bare": not unit}

    def _judge(self, reading: Reading, given: Given, seed: str) -> Verdict:
        value, wanted = float(reading["value"]), float(self.solve(given))
        verdict = diagnose([value], [given], self.solve, self.mistakes, self.tolerance)
        if verdict.status == RIGHT or verdict.mistake in {slip.name for slip in self.mistakes}:
            return verdict

        if reading["bare"] and units.to_si(1, self.unit) != 1:
            left_in_si = units.from_si(value, self.unit)
            convert = (
                f"A bare number is read in {self.unit}: convert it, or add its unit in quotes."
            )
            if agree([left_in_si], [wanted], self.tolerance):
                return Verdict(NOT_YET, f"That is the right value in SI. {convert}", "left in SI")
            for slip in self.mistakes:
                if agree([left_in_si], [slip.value(given)], self.tolerance):
                    advice = f"{slip.advice} The value also seems to be in SI. {convert}"
                    return Verdict(NOT_YET, advice, slip.name)

        in_unit = units.from_si(wanted, self.unit)
        if self.unit and agree([reading["digits"]], [in_unit], self.tolerance):
            advice = f"The digits are right for {self.unit}, but you gave them another unit."
            return Verdict(NOT_YET, advice, "wrong unit")

        advice = (
            f"{units.text(value, self.unit)} is {direction(value, wanted)}, and not by a slip that "
            "I recognise. Carry the units through each step, or take a hint."
        )
        return verdict if verdict.advice else Verdict(NOT_YET, advice)
