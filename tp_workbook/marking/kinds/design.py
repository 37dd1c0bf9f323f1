"""A problem with many right answers: any settings that meet its constraints."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from tp_core import units
from tp_workbook.marking.givens import Formula, Given, OneOf, Vary, values_of
from tp_workbook.marking.problem import Problem
from tp_workbook.marking.verdict import (
    NOT_YET,
    RIGHT,
    AnswerData,
    BlankAnswer,
    UnusableAnswer,
    Verdict,
)

_ROUND_OFF = 1e-9


@dataclass(frozen=True)
class Constraint:
    """An SI `value` that must lie between limits, each an SI number or a formula."""

    label: str
    unit: str
    value: Formula
    advice: str
    low: float | Formula = -math.inf
    high: float | Formula = math.inf

    def limits(self, case: Given) -> tuple[float, float]:
        """The lowest and the highest value allowed, in SI."""
        low, high = (limit(case) if callable(limit) else limit for limit in (self.low, self.high))
        return low, high

    def holds(self, case: Given) -> bool:
        """Whether the value is within its limits, allowing for round-off."""
        low, high = self.limits(case)
        value = self.value(case)
        slack = _ROUND_OFF * abs(value)
        return bool(low - slack <= value <= high + slack)

    def wanted(self, case: Given) -> str:
        """The limits in words."""
        low, high = self.limits(case)
        if math.isinf(low):
            return f"at most {units.text(high, self.unit, 4)}"
        if math.isinf(high):
            return f"at least {units.text(low, self.unit, 4)}"
        return f"{units.text(low, self.unit, 4)} to {units.text(high, self.unit, 4)}"


@dataclass(frozen=True, kw_only=True)
class Design(Problem):
    """The student sets the `knobs`. A constraint's formulas see the givens and the knobs."""

    kind = "design"
    knobs: Sequence[Vary | OneOf]
    constraints: Sequence[Constraint]

    @property
    def blank(self) -> str:
        return f"{self.variable} = ...  # run the check below, and press Take this design"

    def case(self, given: Given, settings: Mapping[str, float]) -> Given:
        """The givens together with these SI settings, as a constraint sees them."""
        return Given(self.id, {**values_of(given), **settings})

    def line(self, settings: Mapping[str, float]) -> str:
        """The code that hands in these SI settings."""
        parts = []
        for knob in self.knobs:
            number = f"{units.from_si(settings[knob.name], knob.unit):.10g}"
            typed = f'"{number} {knob.unit}"' if knob.unit else number
            parts.append(f'"{knob.name}": {typed}')
        return f"{self.variable} = {{{', '.join(parts)}}}"

    def _rehearse(self, given: Given) -> None:
        case = self.case(given, {knob.name: knob.at(0) for knob in self.knobs})
        for constraint in self.constraints:
            constraint.holds(case)
            constraint.wanted(case)

    def _reduce(self, answer: Any, given: Given, seed: str) -> AnswerData:
        names = [knob.name for knob in self.knobs]
        if len(names) == 1 and not isinstance(answer, Mapping):
            answer = {names[0]: answer}
        if isinstance(answer, Mapping):  # the symbol that ends a label will do for its name
            symbols = {knob.label.split()[-1]: knob.name for knob in self.knobs}
            symbols |= {name.replace("_", " "): name for name in names}
            answer = {key if key in names else symbols.get(key): v for key, v in answer.items()}
        if not isinstance(answer, Mapping) or set(answer) != set(names):
            form = ", ".join(f'"{name}": ...' for name in names)
            raise UnusableAnswer(
                f"Give each setting by name, {{{form}}}, with no quotes round the whole."
            )
        if any(value is ... for value in answer.values()):
            raise BlankAnswer
        return {"settings": {k.name: units.to_si(answer[k.name], k.unit) for k in self.knobs}}

    def _judge(self, data: AnswerData, given: Given, seed: str) -> Verdict:
        settings = {knob.name: float(data["settings"][knob.name]) for knob in self.knobs}
        for knob in self.knobs:
            if allowed := _not_available(knob, settings[knob.name]):
                advice = (
                    f"{knob.label} must be {allowed}, "
                    f"and yours is {units.text(settings[knob.name], knob.unit)}."
                )
                if not _not_available(knob, units.from_si(settings[knob.name], knob.unit)):
                    advice += (
                        f" Did you convert it? A bare number is read in {knob.unit}, not in SI."
                    )
                return Verdict(NOT_YET, advice, "setting out of range")
        case = self.case(given, settings)
        broken = [constraint for constraint in self.constraints if not constraint.holds(case)]
        advice = "\n".join(
            f"{c.label} is {units.text(c.value(case), c.unit, 4)}, "
            f"and must be {c.wanted(case)}. {c.advice}"
            for c in broken
        )
        return Verdict(NOT_YET, advice, f"{broken[0].label} not met") if broken else Verdict(RIGHT)


def _not_available(knob: Vary | OneOf, value: float) -> str:
    """What the knob allows, if it does not allow this value."""
    if isinstance(knob, OneOf):
        options = [knob.at(index) for index in range(knob.steps + 1)]
        if any(math.isclose(value, option, rel_tol=1e-3) for option in options):
            return ""
        return "one of " + ", ".join(units.text(option, knob.unit, 4) for option in options)
    low, high, slack = knob.at(0), knob.at(knob.steps), _ROUND_OFF * abs(value)
    if low - slack <= value <= high + slack and (value.is_integer() or not knob.whole):
        return ""
    whole = "a whole number " if knob.whole else ""
    return f"{whole}from {units.text(low, knob.unit)} to {units.text(high, knob.unit)}"
