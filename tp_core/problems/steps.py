"""The way from a problem's numbers to its answer, and where a slip on the way leads."""

import math
from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Any

from tp_core.problems.base import Guess, Mistake
from tp_core.problems.givens import Formula, Given, values_of

ANSWER = "answer"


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
        low, high = (limit(case) if callable(limit) else limit for limit in (self.low, self.high))
        slack = 1e-9 * abs(value)
        return bool(low - slack <= value <= high + slack)


class Worked(Given):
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
                vars(self)[mistake.step] = mistake.value(Worked(self, formulas))
            for name, factor in mistake.rescales if isinstance(mistake, Guess) else ():
                vars(self)[name] *= factor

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
class Carried:
    """A formula that may read the steps, made into one that needs only the givens."""

    formulas: dict[str, Formula]
    mistake: Mistake | None = None

    def __call__(self, case: Given) -> Any:
        return Worked(case, self.formulas, [self.mistake] if self.mistake else []).answer


class Altered(Given):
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
    worked, inputs, waiting = Worked(case, formulas), {}, [ANSWER]
    while waiting:
        name = waiting.pop()
        if name in formulas and name not in inputs:
            formulas[name](seen := Altered(worked))
            inputs[name] = list(seen._read)
            waiting += seen._read
    return inputs


class Outcomes:
    """The answer to one case after any slips. Steps that they cannot reach are worked out once."""

    def __init__(self, case: Given, formulas: dict[str, Formula]) -> None:
        self._case, self._formulas = case, formulas
        self._inputs = inputs_of(formulas, case)
        self._sound = Worked(case, formulas)
        self._spared: dict[frozenset[str], dict[str, Any]] = {}

    def after(self, *slips: Mistake) -> Any:
        rescaled = (name for s in slips if isinstance(s, Guess) for name, _ in s.rescales)
        changed = frozenset([*(slip.step or ANSWER for slip in slips), *rescaled])
        if changed not in self._spared:
            stale = set(changed)
            while more := {n for n, read in self._inputs.items() if stale & set(read)} - stale:
                stale |= more
            spared = self._inputs.keys() - stale
            self._spared[changed] = {name: getattr(self._sound, name) for name in spared}
        worked = Worked(self._case, self._formulas, slips)
        worked._known.update(self._spared[changed])
        return worked.answer
