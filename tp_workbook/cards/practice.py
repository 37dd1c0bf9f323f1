"""A box that asks unmarked questions, one after another. It writes into no cell."""

import random
from collections.abc import Mapping
from typing import Any

import traitlets

from tp_workbook.cards.attempt import Attempt
from tp_workbook.cards.browser import CardPart
from tp_workbook.cards.number_box import read_number
from tp_workbook.marking import Given, Number
from tp_workbook.practice.variants import fresh_numbers


class Practice(CardPart):
    """`page` is the question, for practice.js. A subclass says in `go_on` what comes next."""

    export = "practicePart"
    page = traitlets.Dict().tag(sync=True)

    def __init__(self) -> None:
        super().__init__()
        self.chance = random.Random()
        self.attempt: Any = None

    def go_on(self, details: Mapping[str, Any]) -> None:
        """Set `page`, when the student presses the button that leads on."""
        raise NotImplementedError

    def pose(self, attempt: Attempt, heading: str, statement: str, onward: str) -> None:
        self.attempt = attempt
        self.page = {
            "number": self.page.get("number", 0) + 1,  # so that a like question is still new
            "heading": heading,
            "html": statement + attempt.numbers(),
            "fields": attempt.fields(),
            "onward": onward,
        }

    def answer(self, question: str, details: Mapping[str, Any]) -> Any:
        attempt = self.attempt
        match question:
            case "read":
                return read_number(details["entry"], attempt.problem.unit)
            case "check":
                verdict = attempt.check(details["entry"])
                return {"verdict": verdict, "hasWorking": attempt.can_show_working}
            case "step":
                return {**attempt.step(details), "hasWorking": attempt.can_show_working}
            case "working":
                return attempt.working()
        return self.go_on(details)


class TryAnother(Practice):
    """One exercise, again and again, with fresh numbers."""

    def __init__(self, problem: Number, own: Given) -> None:
        super().__init__()
        self._problem, self._own = problem, own

    def go_on(self, details: Mapping[str, Any]) -> None:
        given = fresh_numbers(self._problem, self.chance, self._own)
        heading = "The same question, with other numbers. This is not marked."
        self.pose(Attempt(self._problem, given, self.chance), heading, "", "Other numbers")
