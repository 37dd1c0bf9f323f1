"""What functions and expressions share: both are judged by their values at trial inputs."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any

from tp_core import units
from tp_core.problems.base import (
    NOT_YET,
    RIGHT,
    Reading,
    Refused,
    Verdict,
    quietly,
)
from tp_core.problems.computed import IMPOSSIBLE, Computed
from tp_core.problems.diagnosis import agree
from tp_core.problems.givens import Datum, Given, OneOf, Vary, draw, values_of

PROBES = 16
PRECISION = 0.003
# Restating a case in other base units must scale a sound formula as its dimensions say.
_STRETCH = {"length": 2.0, "mass": 3.0, "time": 1.7}


@dataclass(frozen=True, kw_only=True)
class Probed(Computed):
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
        cases = [draw(self.id, self.inputs, f"probe {n}") for n in range(PROBES)]
        for datum in self.inputs:
            if isinstance(datum, Vary | OneOf):
                for end in (0, datum.steps):
                    cases.append(draw(self.id, self.inputs, "end", **{datum.name: datum.at(end)}))
        if seed:
            cases += [draw(self.id, self.inputs, f"{seed} {n}") for n in range(PROBES)]
        return cases

    def evaluator(self, answer: Any) -> Callable[[Given], float]:
        """The student's answer as a function of one case."""
        raise NotImplementedError

    def _reduce(self, answer: Any, given: Given, seed: str) -> Reading:
        evaluate = self.evaluator(answer)
        cases = self.cases(seed)
        with quietly():
            values = []
            for case in cases:
                try:
                    values.append(evaluate(case))
                except Refused as refusal:
                    if not values:
                        raise
                    advice = f"{refusal}\nThis happens for {self._describe(case)}."
                    raise Refused(advice, refusal.mistake) from None
            try:
                stretched = evaluate(self._stretched(cases[self._telling_case(cases)]))
            except ValueError:
                stretched = None
        return {"values": values, "stretched": stretched}

    def _judge(self, reading: Reading, given: Given, seed: str) -> Verdict:
        cases, values = self.cases(seed), [float(value) for value in reading["values"]]
        miss = self.miss(values, cases, PRECISION)
        if agree(values, miss.wanted, self.tolerance):
            return Verdict(RIGHT)
        # The advice is what the student saw, unless only the unseen inputs show a fault.
        seen = len(cases) - (PROBES if seed else 0)
        if seed and not agree(values[:seen], miss.wanted[:seen], self.tolerance):
            cases, values = cases[:seen], values[:seen]
            miss = replace(miss, values=values, cases=cases, wanted=miss.wanted[:seen])
        verdict = self.explained(miss, reading)
        if verdict.mistake not in ("", IMPOSSIBLE):
            return verdict
        index = self._telling_case(cases)
        if self._breaks_dimensions(cases[index], values[index], reading["stretched"]):
            unit = units.si_unit(self.unit)
            wanted = f"in {unit}" if unit else "a pure number"
            advice = (
                f"The dimensions are wrong. The result should be {wanted}. "
                "Put units into each term, and look for a missing factor or a wrong power."
            )
            return Verdict(NOT_YET, advice, "wrong dimension")
        if verdict.advice:
            return verdict
        trials = list(zip(cases, values, miss.wanted, strict=True))
        wrong = [trial for trial in trials if not agree([trial[1]], [trial[2]], self.tolerance)]
        case, value, _ = wrong[0]
        scope = "It is right for some inputs only. " if len(wrong) < 0.75 * len(trials) else ""
        advice = (
            f"{scope}For {self._describe(case)} yours gives {units.text(value, self.unit)}, "
            "which is not right. Work that case by hand, or take a hint."
        )
        return Verdict(NOT_YET, advice)

    def _describe(self, case: Given) -> str:
        values = values_of(case)
        return ", ".join(f"{d.name} = {units.text(values[d.name], d.unit)}" for d in self.variables)

    def _telling_case(self, cases: list[Given]) -> int:
        """The first with no zero in it, since a zero stays zero however it is scaled."""
        telling = (n for n, c in enumerate(cases) if all(values_of(c).values()) and self.solve(c))
        return next(telling, 0)

    def _stretched(self, case: Given) -> Given:
        values = values_of(case)
        return Given(self.id, {d.name: values[d.name] * _stretch(d.unit) for d in self.inputs})

    def _breaks_dimensions(self, case: Given, value: float, stretched: float | None) -> bool:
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
