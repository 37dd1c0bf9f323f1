"""What numbers, functions and expressions share: a value that is reached by steps."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace
from functools import cache, cached_property
from typing import Any

from tp_core.problems.base import RIGHT, Mistake, Problem, Reading, Verdict
from tp_core.problems.diagnosis import Cause, Miss, agree
from tp_core.problems.givens import Datum, Formula, Given
from tp_core.problems.recording import Working
from tp_core.problems.slips import common_slips
from tp_core.problems.steps import ANSWER, Bound, Carried, Outcomes, Step, Worked

IMPOSSIBLE = "impossible value"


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
        fits = (s for s in reversed(self.steps) if agree([value], [getattr(worked, s.name)], 0.01))
        return next(fits, None)

    @property
    def variables(self) -> list[Datum]:
        """The numbers that the student works from."""
        return [datum for datum in self.givens if not datum.hidden]

    def miss(self, values: Sequence[float], cases: Sequence[Given], precision: float) -> Miss:
        """These values, set beside the right ones."""
        wanted = [float(self.solve(case)) for case in cases]
        outcomes = cache(lambda case: Outcomes(case, self.formulas))

        def outcome(case: Given, *slips: Mistake) -> Any:
            return outcomes(case).after(*slips)

        return Miss(values, cases, wanted, self.tolerance, min(precision, self.tolerance), outcome)

    def causes(self, miss: Miss, also: Sequence[Mistake] = ()) -> list[Cause]:
        """What explains a miss: one usual slip, or else two together or a rarer one."""
        general = [*common_slips(self.variables, self.steps), *also]
        return self._widened(miss, general, miss.single_causes(self.slips, general))

    def _widened(self, miss: Miss, general: Sequence[Mistake], found: list[Cause]) -> list[Cause]:
        """The usual slips `found`, weighed against pairs and rarer ones unless one fits tightly."""
        if miss.is_zero or any(miss.gap(cause) <= miss.tight for cause in found):
            return found
        from tp_core.problems.odds import likeliest  # late, since it needs NumPy
        from tp_core.problems.rare_slips import rare_slips

        rare = rare_slips(self.variables, self.steps, self.formulas, self.unit, miss.cases[0])
        # A formula is better told that its dimensions, or a constant factor, are wrong.
        is_number = self.kind == "number"
        kept: dict[Mistake, float] = {s: rare[s] for s in rare if is_number or s.family != "factor"}
        return likeliest(miss, found, self.slips, general, kept, len(self.steps), is_number)

    def explained(self, miss: Miss, reading: Reading, also: Sequence[Mistake] = ()) -> Verdict:
        """The verdict on wrong values. Its advice is empty if there is nothing to say."""
        general = [*common_slips(self.variables, self.steps), *also]
        usual = miss.single_causes(self.slips, general)
        # Remarks take the place of whatever the slow, wide search would say.
        causes = usual if "remarks" in reading else self._widened(miss, general, usual)
        verdict = replace(miss.verdict(causes), one_slip=miss.verdict(usual).one_slip)
        slipped = {slip.step for slip in causes[0]} if len(causes) == 1 else set()
        step = next((step.label for step in self.steps if step.name in slipped), "")
        if reason := self.impossible(miss):
            advice = f"{reason}\n{verdict.advice or self.ask}".strip()
            verdict = replace(verdict, advice=advice, mistake=verdict.mistake or IMPOSSIBLE)
        return replace(verdict, step=step)

    def impossible(self, miss: Miss) -> str:
        """Why no answer could have these values, or nothing if one could."""
        for bound in self.bounds:
            trials = zip(miss.values, miss.cases, strict=True)
            if not all(bound.holds(value, self.worked(case)) for value, case in trials):
                return f"That value is impossible. {bound.advice}"
        return ""

    def _remarks(
        self, answer: Any, given: Given, reading: Reading, verdict: Verdict, working: Working | None
    ) -> Reading:
        if "blank" in reading or "refused" in reading:
            return {}
        better = verdict
        # Imported here, so that neither a sheet's first cell nor a right answer waits for them.
        if verdict.status != RIGHT and (working or self.kind == "expression"):
            from tp_core.problems.tutor.advice import improved

            better = improved(self, answer, given, reading, better, working)
        if self.forbidden:
            from tp_core.problems.tutor.forbidden import with_note

            better = with_note(self, answer, better, working)
        return {} if better == verdict else asdict(better)
