"""A problem answered with a letter, or with several."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from tp_core import units
from tp_workbook.marking.givens import Given
from tp_workbook.marking.problem import Problem
from tp_workbook.marking.verdict import NOT_YET, RIGHT, AnswerData, UnusableAnswer, Verdict


@dataclass(frozen=True, kw_only=True)
class Choice(Problem):
    """`right` is a letter, or all the letters that apply. `wrong` says why each other one fails."""

    kind = "choice"
    right: str
    wrong: Mapping[str, str]

    @property
    def letters(self) -> list[str]:
        return sorted([*self.right, *self.wrong])

    @property
    def blank(self) -> str:
        what = "one letter" if len(self.right) == 1 else "every letter that applies,"
        return f"{self.variable} = ...  # {what} in quotes"

    def _reduce(self, answer: Any, given: Given, seed: str) -> AnswerData:
        if isinstance(answer, list | tuple | set):
            answer = " ".join(map(str, answer))
        typed = units.keyboard_form(answer).upper() if isinstance(answer, str) else ""
        picked = re.sub(r"\b(?:AND|OPTIONS?)\b|[\s,;.()&+]", "", typed)
        if not picked or not set(picked) <= set(self.letters):
            raise UnusableAnswer(
                f"Answer in quotes, with the letters {', '.join(self.letters)} only."
            )
        if len(self.right) == 1 and len(set(picked)) > 1:
            raise UnusableAnswer("Just one option is right here. Pick one letter.")
        return {"picked": sorted(set(picked))}

    def _judge(self, data: AnswerData, given: Given, seed: str) -> Verdict:
        picked = set(data["picked"])
        if picked == set(self.right):
            return Verdict(RIGHT)
        if len(picked) > len(self.right):  # Reasons for them all would leave the answer standing.
            advice = "At least one of these does not apply. Pick only those that you can defend."
            return Verdict(NOT_YET, advice, "too many options")
        if extra := sorted(picked - set(self.right)):
            return Verdict(NOT_YET, f"{extra[0]}: {self.wrong[extra[0]]}", f"option {extra[0]}")
        advice = "What you picked is right, but at least one more option applies."
        return Verdict(NOT_YET, advice, "option left out")
