"""Compare a student's numbers with the right ones, and name the mistake where we can.

No advice here says which way or how far a value is off, since that would lead to the answer.
"""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from tp_core.problems.base import NOT_YET, RIGHT, Guess, Mistake, Verdict
from tp_core.problems.givens import Formula, Given
from tp_core.problems.slips import LEFT_IN_SI, STOPPED, TABLE_UNIT, scaled
from tp_core.problems.steps import ANSWER

ROUND_OFF = 1e-12  # of the right value: anything smaller is taken for zero
SIGN = Mistake("wrong sign", "Check the sign. Which direction is positive?", scaled(ANSWER, -1))
POWER_OF_TEN = "power of ten"
CONVERSIONS = "Check each unit conversion: mm to m, mPa·s to Pa·s, kPa to Pa."

Cause = tuple[Mistake, ...]  # one slip, or two made together


def agree(values: Sequence[float], wanted: Sequence[float], tolerance: float) -> bool:
    """Every value is within the relative tolerance. Round-off may stand in for a true zero."""
    floor = 1e-9 * max(map(abs, wanted))
    return all(
        abs(value - want) <= max(tolerance * abs(want), floor)
        for value, want in zip(values, wanted, strict=True)
    )


def diagnose(
    values: Sequence[float],
    cases: Sequence[Given],
    solve: Formula,
    mistakes: Sequence[Mistake],
    tolerance: float,
) -> Verdict:
    """Judge one value for each case by a list of mistakes alone, for a kind with no steps."""
    wanted = [float(solve(case)) for case in cases]
    if agree(values, wanted, tolerance):
        return Verdict(RIGHT)

    def outcome(case: Given, slip: Mistake) -> float:
        listed = slip in mistakes
        return float(slip.value(case if listed else Given("", {ANSWER: solve(case)})))

    miss = Miss(values, cases, wanted, tolerance, tolerance, outcome)
    return miss.verdict(miss.single_causes(mistakes, []))


@dataclass
class Miss:
    """Wrong values, one for each case. `precision` allows for the way that they were rounded."""

    values: Sequence[float]
    cases: Sequence[Given]
    wanted: Sequence[float]
    tolerance: float
    precision: float
    outcome: Callable[..., float]  # of a case, after any slips

    def __post_init__(self) -> None:
        pairs = list(zip(self.values, self.wanted, strict=True))
        self._worst = max(range(len(pairs)), key=lambda n: abs(pairs[n][0] - pairs[n][1]))
        self._value, self.right = pairs[self._worst]
        self._results: dict[tuple[int, Cause], float] = {}

    def single_causes(self, listed: Iterable[Mistake], general: Iterable[Mistake]) -> list[Cause]:
        """The slips that fit, the best first. A general one never repeats a listed one."""
        found = self.fitting([(slip,) for slip in listed], self.tolerance)
        near = min(self.tolerance, self.precision + 0.003)
        others = self.fitting([(slip,) for slip in [SIGN, *general]], near)
        power = self._power_of_ten([cause[0] for cause in others])
        if power and not any(cause[0].name == LEFT_IN_SI for cause in others):
            others = [c for c in others if not c[0].name.endswith(TABLE_UNIT)] + [(power,)]
        # To call a value a right step needs a closer fit than to ask a question about it.
        others = [c for c in others if not c[0].name.startswith(STOPPED) or self.gap(c) < 0.006]
        for cause in sorted(others, key=lambda cause: cause[0].name.startswith(STOPPED)):
            found += [] if any(self._repeats(cause, other) for other in found) else [cause]
        gaps = {cause: self.gap(cause) for cause in found}
        best = min(gaps.values(), default=0)
        if best <= self.precision:  # Then a slip that only comes near is not a second cause.
            found = [cause for cause in found if gaps[cause] <= best + self.precision + 0.001]
        found.sort(key=lambda cause: round(gaps[cause], 4))
        return distinct(found)

    def _repeats(self, cause: Cause, other: Cause) -> bool:
        """Whether it is the other in different words: the same value, and from the same place."""
        if other[0].name == LEFT_IN_SI and cause[0].name.endswith(TABLE_UNIT):
            return False
        is_alike = cause[0].step == other[0].step or cause[0].name.startswith(STOPPED)
        results = self.result(cause), self.result(other)
        return math.isclose(*results, rel_tol=1e-3 if is_alike else 1e-9)

    def fitting(self, causes: Iterable[Cause], tolerance: float) -> list[Cause]:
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
        """The advice is empty if nothing explains the miss."""
        if causes:
            first = causes[0]
            is_slip = not first[0].name.startswith(STOPPED) and not isinstance(first[0], Guess)
            one_slip = len(first) == 1 and is_slip
            return Verdict(NOT_YET, in_words(causes), name_of(first), one_slip=one_slip)
        if agree(self.values, self.wanted, 3 * self.tolerance):
            # Rounding cannot explain missing a tolerance wide enough for a chart.
            wide = self.tolerance >= 0.04
            cure = (
                "Check any value that you read from a plot or a fit"
                if wide
                else "Keep more digits until the end"
            )
            advice = f"Close, but not within {100 * self.tolerance:g} %. {cure}, "
            return Verdict(NOT_YET, advice + "and look for a small term left out.", "close")
        if len(self.values) > 1 and self._is_multiple(self.ratio):
            advice = "It varies with every input as it should, but a constant factor is wrong."
            return Verdict(NOT_YET, advice, "constant factor")
        return Verdict(NOT_YET)

    @property
    def is_zero(self) -> bool:
        return abs(self._value) <= ROUND_OFF * abs(self.right)

    @property
    def ratio(self) -> float:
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
        suspects = [slip.advice for slip in fitting if slip.name.endswith(TABLE_UNIT)]
        advice = " ".join([f"A power of ten is wrong{also}.", CONVERSIONS, *suspects[:3]])
        return Mistake(POWER_OF_TEN, advice, scaled(ANSWER, factor))

    def result(self, cause: Cause, case: int | None = None) -> float:
        key = (self._worst if case is None else case, cause)
        if key not in self._results:
            try:
                self._results[key] = float(self.outcome(self.cases[key[0]], *cause))
            except (ValueError, TypeError, ArithmeticError, RuntimeError):
                self._results[key] = math.nan  # the slip leads out of the model's range
        return self._results[key]

    def gap(self, cause: Cause) -> float:
        result = self.result(cause)
        return abs(self._value - result) / max(abs(result), 1e-6 * abs(self.right), 1e-300)


def name_of(cause: Cause) -> str:
    """Beside another slip, a value left in SI is not worth a name of its own in a class's tally."""
    return " and ".join(s.name for s in cause if s.name != LEFT_IN_SI or len(cause) == 1)


def in_words(causes: Sequence[Cause]) -> str:
    """One cause is stated. Where others fit as well, they are offered beside it."""
    options = []
    shared = [slip for slip in causes[0] if all(slip in cause for cause in causes[:3])]
    if len(causes) > 1 and shared and all(len(cause) == 2 for cause in causes[:3]):
        rest = [slip.advice for cause in causes[:3] for slip in cause if slip not in shared]
        lead = f"Two slips together would give this value.\n{shared[0].advice}"
        return f"{lead}\nAnd either: " + "\nOr: ".join(rest)
    for cause in causes[:3]:
        first, *others = (s.advice for s in sorted(cause, key=lambda s: s.name == LEFT_IN_SI))
        also = [advice.replace("The value seems", "The value also seems") for advice in others]
        options.append(" And: ".join([first, *also]))
    if len(options) > 1:
        return "More than one slip would give this value.\nEither: " + "\nOr: ".join(options)
    if len(causes[0]) == 2:
        return "Two slips together would give this value.\n" + options[0].replace(" And: ", "\n")
    return (
        "I know one slip that would give this value. " * isinstance(causes[0][0], Guess)
        + options[0]
    )


def distinct(causes: list[Cause]) -> list[Cause]:
    """The first of those that ask the same questions."""
    first: dict[frozenset[str], Cause] = {}
    for cause in causes:
        first.setdefault(frozenset(slip.advice for slip in cause), cause)
    return list(first.values())
