"""What numbers, functions and expressions share: a value that is reached by steps."""

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import Any

from tp_core import units
from tp_workbook.marking.diagnosis import OUT_OF_RANGE, Comparison, agree
from tp_workbook.marking.givens import Datum, Formula, Given
from tp_workbook.marking.problem import Problem
from tp_workbook.marking.rare_slips import rare_slips
from tp_workbook.marking.slips import common_slips
from tp_workbook.marking.steps import (
    ANSWER,
    AnswerFormula,
    Bound,
    Mistake,
    SlipOutcomes,
    Step,
    WorkedCase,
)
from tp_workbook.marking.verdict import AnswerData, Fault, Verdict


@dataclass(frozen=True, kw_only=True)
class Computed(Problem):
    """`solve`, the steps and the mistakes all give SI values. The answer is shown in `unit`.

    `ask` is the question for when every step is right and the answer is not. `forbidden` names
    library functions or modules, such as "friction.fanning", that would do the exercise.
    `wrong_models` are like `mistakes`, but earn no part credit.
    """

    unit: str
    solve: Formula
    mistakes: Sequence[Mistake] = ()
    tolerance: float = 0.01  # three significant figures are never further out than half of this
    steps: Sequence[Step] = ()
    ask: str = ""
    bounds: Sequence[Bound] = ()
    forbidden: Sequence[str] = ()
    wrong_models: Sequence[Mistake] = ()

    def __post_init__(self) -> None:
        data = [*self.givens, *getattr(self, "inputs", ())]
        names = [ANSWER, *(datum.name for datum in data), *(step.name for step in self.steps)]
        for step in self.steps:
            if names.count(step.name) > 1:
                raise ValueError(f"In {self.id}, the name of the step {step.name!r} is taken.")
        for slip in [*self.slips, *self.wrong_models]:
            if slip.step and slip.step not in names:
                raise ValueError(f"In {self.id}, {slip.step!r} is neither a step nor a given.")
        # From here on `solve` and each mistake take the bare givens, and give the final value.
        carried = [replace(m, value=AnswerFormula(self.formulas, m)) for m in self.slips]
        object.__setattr__(self, "solve", AnswerFormula(self.formulas))
        object.__setattr__(self, "mistakes", carried)

    @cached_property
    def formulas(self) -> dict[str, Formula]:
        """Each step's formula by name, and last the answer's."""
        solve = self.solve.formulas[ANSWER] if isinstance(self.solve, AnswerFormula) else self.solve
        return {**{step.name: step.formula for step in self.steps}, ANSWER: solve}

    @cached_property
    def slips(self) -> list[Mistake]:
        """The mistakes as they were written, each giving the value of its own step."""
        return [getattr(mistake.value, "mistake", None) or mistake for mistake in self.mistakes]

    @property
    def variables(self) -> list[Datum]:
        """The numbers that the student works from."""
        return [datum for datum in self.givens if not datum.hidden]

    def worked(self, case: Given, *slips: Mistake) -> WorkedCase:
        """The case with every step and the `answer` as attributes, after any of the `slips`."""
        return WorkedCase(case, self.formulas, slips)

    def step_of(self, value: float, given: Given) -> Step | None:
        """The last step that has this SI value, if any has."""
        worked = self.worked(given)
        fits = (s for s in reversed(self.steps) if agree([value], [getattr(worked, s.name)], 0.01))
        return next(fits, None)

    def compare(self, data: AnswerData, given: Given, seed: str = "") -> Comparison:
        """The answer in what `reduce` returned, set beside the right one."""
        raise NotImplementedError

    def compare_values(
        self,
        values: Sequence[float],
        cases: Sequence[Given],
        precision: float,
        also: Sequence[Mistake] = (),
    ) -> Comparison:
        """SI values, one for each case, set beside the right ones. `also` are more slips to try."""
        outcomes = cache(lambda case: SlipOutcomes(case, self.formulas))
        return Comparison(
            values,
            cases,
            wanted=[self._right_value(case) for case in cases],
            tolerance=self.tolerance,
            precision=min(precision, self.tolerance),
            outcome=lambda case, slip: outcomes(case).after(slip),
            listed=self.slips,
            general=[*common_slips(self.variables, self.steps), *also],
            wrong_models=self.wrong_models,
            rare=lambda: rare_slips(self.variables, self.formulas, cases[0]),
        )

    def explain(self, comparison: Comparison, cause: Mistake | None) -> Verdict:
        """The verdict on wrong values with this cause. Its advice is empty if there is none."""
        step = next((step.label for step in self.steps if cause and step.name == cause.step), "")
        verdict = replace(comparison.verdict(cause), step=step, one_slip=comparison.is_one_slip)
        if not (reason := self.why_impossible(comparison)):
            return verdict
        if verdict.fault is not Fault.UNKNOWN:
            return replace(verdict, advice=f"{reason}\n{verdict.advice}")
        advice = f"{reason}\n{self.ask}".strip()
        return replace(verdict, advice=advice, mistake="impossible value", fault=Fault.IMPOSSIBLE)

    def why_impossible(self, comparison: Comparison) -> str:
        """Why no answer could have these values, or "" if one could."""
        for bound in self.bounds:
            trials = zip(comparison.values, comparison.cases, strict=True)
            if not all(bound.holds(value, self.worked(case)) for value, case in trials):
                return f"That value is impossible. {bound.advice}"
        return ""

    def _right_value(self, case: Given) -> float:
        value: Any = self.solve(case)
        if value is None or not math.isfinite(value):
            raise ValueError(f"solve gives {value}, where a number is needed")
        return float(value)

    def _rehearse(self, given: Given) -> None:
        right, worked = self._right_value(given), self.worked(given)
        units.dimensions(self.unit)
        for step in self.steps:
            units.from_si(getattr(worked, step.name), step.unit)
        for bound in self.bounds:
            bound.holds(right, worked)
        for slip in [*self.slips, *self.wrong_models]:
            with suppress(*OUT_OF_RANGE):
                AnswerFormula(self.formulas, slip)(given)
