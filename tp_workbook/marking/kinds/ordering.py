"""A problem answered by putting steps in order, each with the reason for it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from tp_workbook.marking.givens import Given
from tp_workbook.marking.problem import Problem
from tp_workbook.marking.verdict import NOT_YET, RIGHT, AnswerData, UnusableAnswer, Verdict


class OrderedStep(NamedTuple):
    """`ask` is the question for when it is given the wrong `reason`."""

    text: str
    reason: str
    ask: str


@dataclass(frozen=True, kw_only=True)
class Ordering(Problem):
    """`steps` are in their right order. An answer is a list of pairs: a text, and its reason."""

    kind = "ordering"
    steps: Sequence[OrderedStep]

    @property
    def blank(self) -> str:
        return f"{self.variable} = ...  # a list of pairs: each step, and its reason"

    def _reduce(self, answer: Any, given: Given, seed: str) -> AnswerData:
        pairs = [[str(text), str(reason)] for text, reason in answer]
        if len(pairs) != len(self.steps) or not all(reason for _, reason in pairs):
            raise UnusableAnswer("Choose a reason for every step first.")
        return {"pairs": pairs}

    def _judge(self, data: AnswerData, given: Given, seed: str) -> Verdict:
        rows = list(enumerate(zip(data["pairs"], self.steps, strict=True), 1))
        for place, ((text, _), step) in rows:
            if text != step.text:
                advice = f"Step {place} is the first that is out of place. What does it need first?"
                return Verdict(NOT_YET, advice, "wrong order")
        for place, ((_, reason), step) in rows:
            if reason != step.reason:
                advice = f"The order is right. Look at the reason for step {place}. {step.ask}"
                return Verdict(NOT_YET, advice, "wrong reason")
        return Verdict(RIGHT)
