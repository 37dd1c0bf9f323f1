"""What functions and expressions share: both are judged by their values at trial inputs."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from tp_core import units
from tp_workbook.marking.chance import closest_causes, only_cause
from tp_workbook.marking.diagnosis import Comparison, agree
from tp_workbook.marking.givens import Datum, Given, OneOf, Vary, draw, values_of
from tp_workbook.marking.kinds.computed import Computed
from tp_workbook.marking.student_code import quietly
from tp_workbook.marking.verdict import (
    RIGHT,
    AnswerData,
    Fault,
    UnusableAnswer,
    Verdict,
    wrong_dimension,
)

PROBES = 16  # scattered trial inputs, and as many again that the student has not seen
PRECISION = 0.003  # for a constant that was rounded, such as 3.14
# Restating a case in other base units must scale a sound formula as its dimensions say.
_STRETCH = {"length": 2.0, "mass": 3.0, "time": 1.7}


@dataclass(frozen=True, kw_only=True)
class JudgedAtInputs(Computed):
    """`inputs` are the trial ranges, and those not hidden are the student's variables.

    `solve` and each mistake take one trial case and give an SI value, which is shown in `unit`.
    """

    inputs: Sequence[Datum]
    first: str = ""  # a variable to list first, though it is derived from the others

    @property
    def variables(self) -> list[Datum]:
        shown = [datum for datum in self.inputs if not datum.hidden]
        return sorted(shown, key=lambda datum: datum.name != self.first)

    def cases(self, seed: str = "") -> list[Given]:
        """The trial inputs: scattered ones, each range's two ends, and more for a seed."""
        unseen = (draw(self.id, self.inputs, f"{seed} {n}") for n in range(PROBES) if seed)
        return [*self._seen_cases, *unseen]

    @cached_property
    def _seen_cases(self) -> list[Given]:
        cases = [draw(self.id, self.inputs, f"probe {n}") for n in range(PROBES)]
        for datum in self.inputs:
            if isinstance(datum, Vary | OneOf):
                for end in (0, datum.steps):
                    cases.append(draw(self.id, self.inputs, "end", **{datum.name: datum.at(end)}))
        return cases

    def evaluator(self, answer: Any) -> Callable[[Given], float]:
        """The student's answer as a function of one case."""
        raise NotImplementedError

    def _reduce(self, answer: Any, given: Given, seed: str) -> AnswerData:
        evaluate = self.evaluator(answer)
        cases = self.cases(seed)
        with quietly():
            values = []
            for case in cases:
                try:
                    values.append(evaluate(case))
                except UnusableAnswer as refusal:
                    if not values:
                        raise
                    advice = f"{refusal}\nThis happens for {self._describe(case)}."
                    raise UnusableAnswer(advice, refusal.mistake, refusal.fault) from None
            try:
                stretched = evaluate(self._stretched(cases[self._telling_case(cases)]))
            except ValueError:
                stretched = None
        return {"values": values, "stretched": stretched}

    def compare(self, data: AnswerData, given: Given, seed: str = "") -> Comparison:
        """The inputs are those that the student saw, unless only unseen ones show a fault."""
        cases, values = self.cases(seed), [float(value) for value in data["values"]]
        values = values[: len(cases)]  # Without the seed, the unseen inputs are left out.
        whole, seen = self.compare_values(values, cases, PRECISION), len(cases) - PROBES
        if not seed or agree(values[:seen], whole.wanted[:seen], self.tolerance):
            return whole
        return replace(whole, values=values[:seen], cases=cases[:seen], wanted=whole.wanted[:seen])

    def _rehearse(self, given: Given) -> None:
        super()._rehearse(self.cases()[0])

    def _judge(self, data: AnswerData, given: Given, seed: str) -> Verdict:
        comparison = self.compare(data, given, seed)
        if comparison.is_right:
            return Verdict(RIGHT)
        cases, values = comparison.cases, comparison.values
        verdict = self.explain(comparison, only_cause(closest_causes(comparison)))
        if verdict.fault in (Fault.SLIP, Fault.NEAR):
            return verdict
        index = self._telling_case(cases)
        if self._breaks_dimensions(cases[index], values[index], data["stretched"]):
            unit = units.si_unit(self.unit)
            wanted = f"in {unit}" if unit else "a pure number"
            advice = (
                f"The dimensions are wrong. The result should be {wanted}. "
                "Put units into each term, and look for a missing factor or a wrong power."
            )
            return replace(wrong_dimension(advice).verdict, one_slip=verdict.one_slip)
        if verdict.advice:
            return verdict
        trials = list(zip(cases, values, comparison.wanted, strict=True))
        wrong = [trial for trial in trials if not agree([trial[1]], [trial[2]], self.tolerance)]
        case, value, _ = wrong[0]
        scope = "It is right for some inputs only. " if len(wrong) < 0.75 * len(trials) else ""
        advice = (
            f"{scope}For {self._describe(case)} yours gives {units.text(value, self.unit)}, "
            "which is not right. Work that case by hand, or take a hint."
        )
        return replace(verdict, advice=advice)

    def _describe(self, case: Given) -> str:
        """A case in words: "R = 2 mm, L = 1 m"."""
        values = values_of(case)
        return ", ".join(f"{d.name} = {units.text(values[d.name], d.unit)}" for d in self.variables)

    def _telling_case(self, cases: Sequence[Given]) -> int:
        """The first with no zero in it, since a zero stays zero however it is scaled."""
        telling = (n for n, c in enumerate(cases) if all(values_of(c).values()) and self.solve(c))
        return next(telling, 0)

    def _stretched(self, case: Given) -> Given:
        """The same case, measured in other base units."""
        values = values_of(case)
        return Given(self.id, {d.name: values[d.name] * _stretch(d.unit) for d in self.inputs})

    def _breaks_dimensions(self, case: Given, value: float, stretched: float | None) -> bool:
        """Whether the student's value fails to scale with the base units as the answer does."""
        factor = _stretch(self.unit)
        try:
            # A formula with g written into it does not scale, and then the test says nothing.
            applies = math.isclose(self.solve(self._stretched(case)), factor * self.solve(case))
        except ValueError:
            return False
        if not applies or stretched is None:
            return False
        return not math.isclose(stretched, factor * value, rel_tol=1e-4)


def _stretch(unit: str) -> float:
    powers = units.dimensions(unit)  # none for a count, whose stretch is then the int 1
    return math.prod(_STRETCH.get(name, 1.0) ** power for name, power in powers.items())
