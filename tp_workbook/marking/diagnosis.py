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
# What a formula raises when a slip has led it out of the model's range.
OUT_OF_RANGE = (ValueError, TypeError, ArithmeticError, RuntimeError)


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
    outcome: Callable[[Given, Mistake], float]  # the answer to a case, after a slip
    listed: Sequence[Mistake]  # the exercise's own slips
    general: Sequence[Mistake]  # those that any exercise allows
    wrong_models: Sequence[Mistake]
    rare: Callable[[], Iterable[Mistake]]  # made only if nothing commoner fits

    def __post_init__(self) -> None:
        pairs = list(zip(self.values, self.wanted, strict=True))
        self._worst = max(range(len(pairs)), key=lambda n: abs(pairs[n][0] - pairs[n][1]))
        self.value, self.right = pairs[self._worst]
        self._results: dict[tuple[int, Mistake], float] = {}

    @property
    def is_right(self) -> bool:
        return agree(self.values, self.wanted, self.tolerance)

    @property
    def is_one_slip(self) -> bool:
        """Whether a single slip explains the values. To stop at a step is not a slip."""
        return any(slip.kind is not SlipKind.STOPPED for slip in self._usual_slips[:1])

    @cached_property
    def _usual_slips(self) -> list[Mistake]:
        """The listed and general slips that fit, the closest first. None repeats another."""
        found = self.fitting(self.listed, self.tolerance)
        others = self.fitting(self.general, self._general_tolerance)
        power = self._power_of_ten(others)
        if power and not any(slip.kind is SlipKind.LEFT_IN_SI for slip in others):
            others = [slip for slip in others if slip.kind is not SlipKind.TABLE_UNIT] + [power]
        for slip in sorted(others, key=lambda slip: slip.kind is SlipKind.STOPPED):
            if slip.kind is SlipKind.STOPPED and self.gap(slip) >= STOPPED_GAP:
                continue
            if not any(self._repeats(slip, other) for other in found):
                found.append(slip)
        best = min(map(self.gap, found), default=0)
        if best <= self.precision:  # Then a slip that only comes near is not a second cause.
            found = [s for s in found if self.gap(s) <= best + self.precision + RIVAL_SLACK]
        return sorted(found, key=lambda slip: round(self.gap(slip), 4))

    @cached_property
    def causes(self) -> list[Mistake]:
        """Every known cause that gives these values, the commonest first."""
        found = [*self._usual_slips, *self.fitting(self.wrong_models, self.tolerance)]
        found = found or self.fitting(self.rare_slips, self._general_tolerance)
        return sorted(found, key=lambda slip: slip.kind.rarity)

    @cached_property
    def rare_slips(self) -> list[Mistake]:
        return list(self.rare())

    @property
    def _general_tolerance(self) -> float:
        return min(self.tolerance, self.precision + GENERAL_SLACK)

    def _repeats(self, slip: Mistake, other: Mistake) -> bool:
        """Whether a slip is the other in different words: the same value, from the same place."""
        if other.kind is SlipKind.LEFT_IN_SI and slip.kind is SlipKind.TABLE_UNIT:
            return False
        is_alike = slip.step == other.step or slip.kind is SlipKind.STOPPED
        results = self.result(slip), self.result(other)
        return math.isclose(*results, rel_tol=1e-3 if is_alike else 1e-9)

    def fitting(self, slips: Iterable[Mistake], tolerance: float) -> list[Mistake]:
        """The slips that give the student's value in every case, and that do change the answer."""
        floor = ROUND_OFF * max(map(abs, self.wanted))

        def fits(slip: Mistake, case: int) -> bool:
            result = self.result(slip, case)
            return abs(self.values[case] - result) <= max(tolerance * abs(result), floor) < math.inf

        order = [self._worst, *range(len(self.cases))]
        return [
            slip
            for slip in slips
            if all(fits(slip, case) for case in order)
            and not agree([self.result(slip)], [self.right], self.tolerance / 2)
        ]

    def verdict(self, cause: Mistake | None) -> Verdict:
        """What to say of wrong values with this cause. The advice is empty if there is none."""
        if cause:
            return Verdict(NOT_YET, cause.advice, cause.name, fault=Fault.SLIP)
        if agree(self.values, self.wanted, CLOSE * self.tolerance):
            ask = "Did you round on the way"
            if self.tolerance >= CHART_TOLERANCE:
                ask = "Did you misread a plot or a fit"
            advice = (
                f"Close, but not within {100 * self.tolerance:g} %. {ask}, or lose a small term?"
            )
            return Verdict(NOT_YET, advice, "close", fault=Fault.NEAR)
        if len(self.values) > 1 and self._is_multiple(self.ratio):
            advice = "It varies with every input as it should, but a constant factor is wrong."
            return Verdict(NOT_YET, advice, "constant factor", fault=Fault.NEAR)
        return Verdict(NOT_YET)

    @property
    def ratio(self) -> float:
        """The student's value over the right one, in the case where they are furthest apart."""
        return self.value / self.right if self.right else 0.0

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
        advice = f"A power of ten is wrong{also}. {CONVERSIONS}"
        return Mistake("power of ten", advice, scaled(ANSWER, factor), kind=SlipKind.POWER_OF_TEN)

    def result(self, slip: Mistake, case: int | None = None) -> float:
        """The answer that a slip leads to, in one case or else in the worst. NaN if none."""
        key = (self._worst if case is None else case, slip)
        if key not in self._results:
            try:
                self._results[key] = float(self.outcome(self.cases[key[0]], slip))
            except OUT_OF_RANGE:
                self._results[key] = math.nan
        return self._results[key]

    def gap(self, slip: Mistake) -> float:
        """How far the student's value is from the slip's, as a fraction of the slip's."""
        result = self.result(slip)
        return abs(self.value - result) / max(abs(result), 1e-6 * abs(self.right), 1e-300)
