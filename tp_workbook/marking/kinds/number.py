"""A problem whose answer is one quantity."""

import contextlib
import inspect
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import product
from typing import Any

from tp_core import units
from tp_workbook.marking import slips
from tp_workbook.marking.chance import (
    GUESSES_SPAN,
    causes_beyond_chance,
    only_cause,
    significant_digits,
)
from tp_workbook.marking.diagnosis import Comparison, agree
from tp_workbook.marking.givens import Given
from tp_workbook.marking.kinds.computed import Computed
from tp_workbook.marking.problem import WorkingReader
from tp_workbook.marking.route import FAIR_READING, Ask, Chart, RouteStep
from tp_workbook.marking.steps import ANSWER, Mistake
from tp_workbook.marking.student_code import call, quietly
from tp_workbook.marking.verdict import (
    RIGHT,
    AnswerData,
    Fault,
    UnusableAnswer,
    Verdict,
    wrong_dimension,
)

SLACK = 0.0015  # for 9.8 in place of 9.81, or 3.14 for π


@dataclass(frozen=True, kw_only=True)
class Number(Computed):
    """`solve` and each mistake give SI values. A bare answer is read in `unit`.

    `route` is what **Work it in steps** asks for, and it ends with the answer. `symbols` names the
    given that each symbol in its equations stands for.
    """

    kind = "number"
    route: Sequence[RouteStep] = ()
    symbols: Mapping[str, str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        super().__post_init__()
        asked = [step.name for step in self.route if isinstance(step, Ask)]
        if unknown := [name for name in asked if name not in self.formulas]:
            raise ValueError(f"In {self.id}, the route asks for {unknown[0]!r}, which is no step.")
        if self.route and getattr(self.route[-1], "name", "") != ANSWER:
            raise ValueError(f"In {self.id}, the route must end by asking for {ANSWER!r}.")

    @property
    def next_move(self) -> str:
        """What to suggest when we cannot tell what has gone wrong."""
        if self.route:
            return "Press Work it in steps on the card, to check one quantity at a time."
        return "Check each step, with its units, or take a hint."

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

    def is_right(self, reading: AnswerData, given: Given, seed: str = "") -> bool:
        """Without the search for a slip, which is what takes the time."""
        with contextlib.suppress(Exception), quietly():
            return agree([float(reading["value"])], [self.solve(given)], self.tolerance)
        return False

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
        on_chart = self._from_a_fair_reading(comparison)
        span = on_chart[1] if on_chart else GUESSES_SPAN
        cause = only_cause(causes_beyond_chance(comparison, float(data["digits"]), span))
        verdict = self.explain(comparison, cause)
        if on_chart and not cause:
            advice = (
                "That is as close as a reading of the chart can come, but the check needs "
                f"{100 * self.tolerance:g} %. If you read the chart, use `{on_chart[0].exact}` "
                "instead. Or press Work it in steps, which turns your reading into an exact value."
            )
            return replace(verdict, advice=advice, mistake="close", fault=Fault.CHART)
        if verdict.fault is Fault.UNKNOWN:
            value = units.text(comparison.value, self.unit)
            advice = f"{value} is not the answer, and I cannot tell why from the value alone."
            verdict = replace(verdict, advice=advice)
        if self.route and not cause or verdict.fault is Fault.UNKNOWN:
            return replace(verdict, advice=f"{verdict.advice}\n{self.next_move}")
        return verdict

    def _from_a_fair_reading(self, comparison: Comparison) -> tuple[Chart, float] | None:
        """The chart whose fair readings reach this value, and how wide a ratio they span."""
        asks = [step for step in self.route if isinstance(step, Ask)]
        read = {step.name: step.chart for step in asks if step.chart and step.chart.exact}
        if not read:
            return None
        low, high = self.fair_range(comparison.cases[0], list(read))
        return (next(iter(read.values())), high / low) if low <= comparison.value <= high else None

    def fair_range(self, given: Given, read: Sequence[str]) -> tuple[float, float]:
        """The least and the greatest answer, in SI, if these steps are fairly read from a chart."""
        answers = []
        for factors in product([1 - FAIR_READING, 1 + FAIR_READING], repeat=len(read)):
            pairs = zip(read, factors, strict=True)
            misread = [Mistake("", "", slips.scaled(name, factor), name) for name, factor in pairs]
            answers.append(self.worked(given, *misread).answer)
        return min(answers), max(answers)


def rounding_error(number: float) -> float:
    """The largest relative error that rounding to the digits shown can have made.

    >>> rounding_error(2.5), rounding_error(1250.0)
    (0.02, 0.004)
    """
    return 0.5 / int(significant_digits(number) or 1)
