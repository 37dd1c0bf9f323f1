"""The way from a problem's numbers to its answer, and where a slip on the way leads."""

import math
from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from enum import Enum, auto
from typing import Any

from tp_workbook.marking.givens import Formula, Given, values_of

ANSWER = "answer"  # the name of the last step, which `solve` works out


@dataclass(frozen=True)
class Step:
    """A quantity on the way to the answer. Later formulas read its SI value as `g.<name>`.

    `label` follows "your" in a sentence, and `ask` is the question for when it has gone wrong.
    A `term` is one part of a sum, so it may be left out or be given the wrong sign.
    """

    name: str
    label: str
    unit: str
    formula: Formula
    ask: str = ""
    _: KW_ONLY
    term: bool = False


@dataclass(frozen=True)
class Bound:
    """Limits that no answer can pass, each an SI number or a formula, and the reason why."""

    advice: str
    _: KW_ONLY
    low: float | Formula = -math.inf
    high: float | Formula = math.inf

    def holds(self, value: float, case: Given) -> bool:
        """Whether an SI value is within the limits for this case, allowing for round-off."""
        low, high = (limit(case) if callable(limit) else limit for limit in (self.low, self.high))
        slack = 1e-9 * abs(value)
        return bool(low - slack <= value <= high + slack)


class SlipKind(Enum):
    """Where a slip comes from. Code asks this, so that a slip's name and advice are only words."""

    LISTED = auto()  # by the exercise's author
    BRACKETS = auto()  # listed too, and made only by leaving brackets out
    # The others are made for every exercise.
    SIGN = auto()  # of the answer
    TERM = auto()  # left out, or given the wrong sign
    RADIUS = auto()  # for a diameter, or the other way round
    TABLE_UNIT = auto()  # a given was not converted to SI
    UNIT_OF_TIME = auto()
    LEFT_IN_SI = auto()  # the answer was not converted to the unit asked for
    TYPED_UNIT = auto()  # the number is right for the unit asked for, and another was written
    POWER_OF_TEN = auto()
    STOPPED = auto()  # a step was handed in as the answer
    RARE = auto()

    @property
    def rarity(self) -> int:
        """Of two slips that give one value, the one with the lower number is made more often."""
        return _RARITY.get(self, 2)


_RARITY = {
    SlipKind.LISTED: 0,
    SlipKind.BRACKETS: 0,
    SlipKind.LEFT_IN_SI: 1,
    SlipKind.TYPED_UNIT: 1,
    SlipKind.POWER_OF_TEN: 1,
    SlipKind.UNIT_OF_TIME: 1,
    SlipKind.STOPPED: 3,
    SlipKind.RARE: 4,
}


@dataclass(frozen=True)
class Mistake:
    """A known slip: its short name, what to tell the student, and the SI value it leads to.

    The value is the answer's, unless `step` names the step or the given that the slip is made in.
    """

    name: str
    advice: str
    value: Formula
    step: str = ""
    _: KW_ONLY
    kind: SlipKind = SlipKind.LISTED


class WorkedCase(Given):
    """A case in which each step, and the `answer`, is worked out when it is first read.

    Each of the `mistakes` changes its own step, and whatever is worked out from that step.
    """

    def __init__(
        self, case: Given, formulas: dict[str, Formula], mistakes: Sequence[Mistake] = ()
    ) -> None:
        super().__init__(case._exercise, values_of(case))
        self._formulas = formulas
        self._pending = list(mistakes)
        self._known: dict[str, Any] = {}
        for mistake in mistakes:
            if mistake.step in values_of(case):
                vars(self)[mistake.step] = mistake.value(WorkedCase(self, formulas))

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_") or name not in self._formulas:
            return super().__getattr__(name)
        if name not in self._known:
            sound = self._known[name] = self._formulas[name](self)
            slipped = [m.value(self) for m in self._pending if (m.step or ANSWER) == name]
            if slipped:  # Two slips in one formula are taken to scale it one after the other.
                self._known[name] = slipped[0] * math.prod(v / sound for v in slipped[1:])
        return self._known[name]


@dataclass(frozen=True)
class AnswerFormula:
    """A function from the givens alone to the answer: through every step, and any one mistake."""

    formulas: dict[str, Formula]
    mistake: Mistake | None = None

    def __call__(self, case: Given) -> Any:
        return WorkedCase(case, self.formulas, [self.mistake] if self.mistake else []).answer


class OverriddenCase(Given):
    """A case as one formula sees it: with some values replaced, and a note of each name read."""

    def __init__(self, case: Given, **replaced: Any) -> None:
        super().__init__(case._exercise, {})
        self._case, self._replaced = case, replaced
        self._read: dict[str, None] = {}

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            return super().__getattr__(name)
        self._read[name] = None
        return self._replaced[name] if name in self._replaced else getattr(self._case, name)


def inputs_of(formulas: dict[str, Formula], case: Given) -> dict[str, list[str]]:
    """The answer and each step that it needs, with the givens and steps that its formula reads."""
    worked, inputs, waiting = WorkedCase(case, formulas), {}, [ANSWER]
    while waiting:
        name = waiting.pop()
        if name in formulas and name not in inputs:
            formulas[name](seen := OverriddenCase(worked))
            inputs[name] = list(seen._read)
            waiting += seen._read
    return inputs


class SlipOutcomes:
    """The answer to one case after a slip. Steps that it cannot reach are worked out once."""

    def __init__(self, case: Given, formulas: dict[str, Formula]) -> None:
        self._case, self._formulas = case, formulas
        self._inputs = inputs_of(formulas, case)
        self._sound = WorkedCase(case, formulas)
        self._spared: dict[str, dict[str, Any]] = {}

    def after(self, slip: Mistake) -> Any:
        """The answer in SI, if this slip is made."""
        changed = slip.step or ANSWER
        if changed not in self._spared:
            stale = {changed}
            while more := {n for n, read in self._inputs.items() if stale & set(read)} - stale:
                stale |= more
            spared = self._inputs.keys() - stale
            self._spared[changed] = {name: getattr(self._sound, name) for name in spared}
        worked = WorkedCase(self._case, self._formulas, [slip])
        worked._known.update(self._spared[changed])
        return worked.answer
