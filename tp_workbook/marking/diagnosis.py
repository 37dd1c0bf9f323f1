"""Compare a student's numbers with the right ones, and name the mistake where we can.

No advice here says which way or how far a value is off, since that would lead to the answer.
"""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

from tp_workbook.marking.givens import Given
from tp_workbook.marking.slips import scaled
from tp_workbook.marking.steps import ANSWER, Mistake, SlipKind
from tp_workbook.marking.verdict import NOT_YET, Fault, Verdict

# These decide part credit, so a change to one changes the marks of saved sheets.
ROUND_OFF = 1e-12  # of the right value: anything smaller is taken for zero
GENERAL_SLACK = 0.003  # beyond the rounding, for a slip that the exercise does not list
STOPPED_GAP = 0.006  # to call a value a right step needs a closer fit than to ask about it
RIVAL_SLACK = 0.001  # beyond the rounding, for a second slip beside one that fits well

CLOSE = 3  # tolerances, within which a value is called close
CHART_TOLERANCE = 0.04  # rounding cannot explain missing a tolerance as wide as this
CONVERSIONS = "Check each unit conversion: mm to m, mPa·s to Pa·s, kPa to Pa."

Cause = tuple[Mistake, ...]  # one slip, or two made together


def agree(values: Sequence[float], wanted: Sequence[float], tolerance: float) -> bool:
    """Every value is within the relative tolerance. Round-off may stand in for a true zero."""
    floor = 1e-9 * max(map(abs, wanted))
    return all(
        abs(value - want) <= max(tolerance * abs(want), floor)
        for value, want in zip(values, wanted, strict=True)
    )


@dataclass
class Comparison:
    """A student's SI `values`, one for each case, beside the `wanted` ones and the known slips."""

    values: Sequence[float]
    cases: Sequence[Given]
    wanted: Sequence[float]
    tolerance: float
    precision: float  # the relative error that rounding may have left in the values
    outcome: Callable[..., float]  # the answer to a case, after any slips
    listed: Sequence[Mistake]  # the exercise's own slips
    general: Sequence[Mistake]  # those that any exercise allows

    def __post_init__(self) -> None:
        pairs = list(zip(self.values, self.wanted, strict=True))
        self._worst = max(range(len(pairs)), key=lambda n: abs(pairs[n][0] - pairs[n][1]))
        self._value, self.right = pairs[self._worst]
        self._results: dict[tuple[int, Cause], float] = {}

    @property
    def is_right(self) -> bool:
        return agree(self.values, self.wanted, self.tolerance)

    @cached_property
    def single_causes(self) -> list[Cause]:
        """The slips that fit, the best first. A general one never repeats a listed one."""
        found = self.fitting([(slip,) for slip in self.listed], self.tolerance)
        near = min(self.tolerance, self.precision + GENERAL_SLACK)
        others = [c[0] for c in self.fitting([(slip,) for slip in self.general], near)]
        power = self._power_of_ten(others)
        if power and not any(slip.kind is SlipKind.LEFT_IN_SI for slip in others):
            others = [slip for slip in others if slip.kind is not SlipKind.TABLE_UNIT] + [power]
        for slip in sorted(others, key=lambda slip: slip.kind is SlipKind.STOPPED):
            if slip.kind is SlipKind.STOPPED and self.gap((slip,)) >= STOPPED_GAP:
                continue
            if not any(self._repeats(slip, other) for (other,) in found):
                found.append((slip,))
        gaps = {cause: self.gap(cause) for cause in found}
        best = min(gaps.values(), default=0)
        if best <= self.precision:  # Then a slip that only comes near is not a second cause.
            found = [cause for cause in found if gaps[cause] <= best + self.precision + RIVAL_SLACK]
        found.sort(key=lambda cause: round(gaps[cause], 4))
        return distinct(found)

    @property
    def is_one_slip(self) -> bool:
        """Whether a single slip explains the values. To stop at a step is not a slip."""
        return any(cause[0].kind is not SlipKind.STOPPED for cause in self.single_causes[:1])

    def _repeats(self, slip: Mistake, other: Mistake) -> bool:
        """Whether a slip is the other in different words: the same value, from the same place."""
        if other.kind is SlipKind.LEFT_IN_SI and slip.kind is SlipKind.TABLE_UNIT:
            return False
        is_alike = slip.step == other.step or slip.kind is SlipKind.STOPPED
        results = self.result((slip,)), self.result((other,))
        return math.isclose(*results, rel_tol=1e-3 if is_alike else 1e-9)

    def fitting(self, causes: Iterable[Cause], tolerance: float) -> list[Cause]:
        """The causes that give the student's value in every case, and that do change the answer."""
        floor = ROUND_OFF * max(map(abs, self.wanted))

        def fits(cause: Cause, case: int) -> bool:
            result = self.result(cause, case)
            return abs(self.values[case] - result) <= max(tolerance * abs(result), floor) < math.inf

        order = [self._worst, *range(len(self.cases))]
        return [
            cause
            for cause in causes
            if all(fits(cause, case) for case in order)
            and not agree([self.result(cause)], [self.right], self.tolerance / 2)
        ]

    @property
    def tight(self) -> float:
        """The gap that is left by rounding the last value alone."""
        return max(self.precision - 0.001, 0.0005)

    def verdict(self, causes: Sequence[Cause]) -> Verdict:
        """What to say of wrong values with these causes. The advice is empty if there is none."""
        if causes:
            return Verdict(NOT_YET, in_words(causes), name_of(causes[0]), fault=Fault.SLIP)
        if agree(self.values, self.wanted, CLOSE * self.tolerance):
            cure = "Keep more digits until the end"
            if self.tolerance >= CHART_TOLERANCE:
                cure = "Check any value that you read from a plot or a fit"
            advice = (
                f"Close, but not within {100 * self.tolerance:g} %. {cure}, "
                "and look for a small term left out."
            )
            return Verdict(NOT_YET, advice, "close", fault=Fault.NEAR)
        if len(self.values) > 1 and self._is_multiple(self.ratio):
            advice = "It varies with every input as it should, but a constant factor is wrong."
            return Verdict(NOT_YET, advice, "constant factor", fault=Fault.NEAR)
        return Verdict(NOT_YET)

    @property
    def is_zero(self) -> bool:
        return abs(self._value) <= ROUND_OFF * abs(self.right)

    @property
    def ratio(self) -> float:
        """The student's value over the right one, in the case where they are furthest apart."""
        return self._value / self.right if self.right else 0.0

    def _is_multiple(self, factor: float) -> bool:
        scaled_up = [factor * want for want in self.wanted]
        return bool(factor) and agree(self.values, scaled_up, self.tolerance)

    def _power_of_ten(self, fitting: list[Mistake]) -> Mistake | None:
        if not 1e-30 < abs(self.ratio) < 1e30:
            return None
        power = round(math.log10(abs(self.ratio)))
        factor = math.copysign(10.0**power, self.ratio)
        if not power or not self._is_multiple(factor):
            return None
        also = ", and so is the sign" if factor < 0 else ""
        suspects = [slip.advice for slip in fitting if slip.kind is SlipKind.TABLE_UNIT]
        advice = " ".join([f"A power of ten is wrong{also}.", CONVERSIONS, *suspects[:3]])
        return Mistake("power of ten", advice, scaled(ANSWER, factor), kind=SlipKind.POWER_OF_TEN)

    def result(self, cause: Cause, case: int | None = None) -> float:
        """The answer that a cause leads to, in one case or else in the worst. NaN if none."""
        key = (self._worst if case is None else case, cause)
        if key not in self._results:
            try:
                self._results[key] = float(self.outcome(self.cases[key[0]], *cause))
            except OUT_OF_RANGE:
                self._results[key] = math.nan
        return self._results[key]

    def gap(self, cause: Cause) -> float:
        """How far the student's value is from the cause's, as a fraction of the cause's."""
        result = self.result(cause)
        return abs(self._value - result) / max(abs(result), 1e-6 * abs(self.right), 1e-300)


# What a formula raises when a slip has led it out of the model's range.
OUT_OF_RANGE = (ValueError, TypeError, ArithmeticError, RuntimeError)


def name_of(cause: Cause) -> str:
    """Beside another slip, a value left in SI is not worth a name of its own in a class's tally."""
    named = (s.name for s in cause if s.kind is not SlipKind.LEFT_IN_SI or len(cause) == 1)
    return " and ".join(named)


def in_words(causes: Sequence[Cause]) -> str:
    """One cause is stated. Where others fit as well, they are offered beside it."""
    asked = [[slip.advice for slip in cause] for cause in causes[:3]]
    if len(asked) > 1:
        options = "\nOr: ".join(" And: ".join(questions) for questions in asked)
        return f"More than one slip would give this value.\nEither: {options}"
    if len(asked[0]) == 2:
        return "\n".join(["Two slips together would give this value.", *asked[0]])
    if causes[0][0].kind is SlipKind.RARE:
        return f"I know one slip that would give this value. {asked[0][0]}"
    return asked[0][0]


def distinct(causes: list[Cause]) -> list[Cause]:
    """The causes, without any that asks the same questions as an earlier one."""
    first: dict[frozenset[str], Cause] = {}
    for cause in causes:
        first.setdefault(frozenset(slip.advice for slip in cause), cause)
    return list(first.values())
