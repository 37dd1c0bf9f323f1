"""What numbers, functions and expressions share: a value that is reached by steps."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from tp_core.problems.base import Mistake, Problem
from tp_core.problems.givens import Formula, Given
from tp_core.problems.recording import Working
from tp_core.problems.steps import ANSWER, Bound, Carried, Step, Worked


@dataclass(frozen=True, kw_only=True)
class Computed(Problem):
    """`solve`, the steps and the mistakes all give SI values. The answer is shown in `unit`.

    `ask` is the question for when every step is right and the answer is not. `forbidden` names
    library functions or modules, such as "friction.fanning", that would do the exercise.
    """

    unit: str
    solve: Formula
    mistakes: Sequence[Mistake] = ()
    tolerance: float = 0.01  # three significant figures are never further out than half of this
    steps: Sequence[Step] = ()
    ask: str = ""
    bounds: Sequence[Bound] = ()
    forbidden: Sequence[str] = ()

    def __post_init__(self) -> None:
        data = [*self.givens, *getattr(self, "inputs", ())]
        names = [ANSWER, *(datum.name for datum in data), *(step.name for step in self.steps)]
        for step in self.steps:
            if names.count(step.name) > 1:
                raise ValueError(f"In {self.id}, the name of the step {step.name!r} is taken.")
        for slip in self.slips:
            if slip.step and slip.step not in names:
                raise ValueError(f"In {self.id}, {slip.step!r} is neither a step nor a given.")
        # From here on `solve` and each mistake take the bare givens, and give the final value.
        carried = [replace(m, value=Carried(self.formulas, m)) for m in self.slips]
        object.__setattr__(self, "solve", Carried(self.formulas))
        object.__setattr__(self, "mistakes", carried)

    @cached_property
    def formulas(self) -> dict[str, Formula]:
        """Each step's formula by name, and last the answer's."""
        solve = self.solve.formulas[ANSWER] if isinstance(self.solve, Carried) else self.solve
        return {**{step.name: step.formula for step in self.steps}, ANSWER: solve}

    @cached_property
    def slips(self) -> list[Mistake]:
        """The mistakes as they were written, each giving the value of its own step."""
        return [getattr(mistake.value, "mistake", None) or mistake for mistake in self.mistakes]

    def worked(self, case: Given, *slips: Mistake) -> Worked:
        """The case with every step and the `answer` as attributes, after any of the `slips`."""
        return Worked(case, self.formulas, slips)

    def step_of(self, value: float, given: Given) -> Step | None:
        """The last step that has this SI value, if any has."""
        worked = self.worked(given)
        fits = (s for s in reversed(self.steps) if _near(value, getattr(worked, s.name)))
        return next(fits, None)

    def rerun(
        self, answer: Any, given: Given, working: Working | None
    ) -> Callable[[Given], float] | None:
        """The student's own working as a function from other givens to SI, NaN where it fails.

        None if it cannot be re-run safely, or does not depend on the givens.
        """
        return None


def _near(value: float, wanted: float) -> bool:
    return bool(abs(value - wanted) <= 0.01 * abs(wanted))
