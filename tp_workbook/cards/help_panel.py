"""Hints one at a time, and then the worked solution."""

from collections.abc import Mapping
from typing import Any

import ipywidgets as widgets
import traitlets

from tp_workbook.cards.browser import CardPart
from tp_workbook.cards.sheet_state import SheetState
from tp_workbook.cards.solution import WITHHELD, worked_solution
from tp_workbook.course import Sheet
from tp_workbook.marking import Problem
from tp_workbook.markup import rich


class HelpPanel(CardPart):
    """The sheet's `state` keeps what has been opened, so it stays when the check is run again."""

    export = "helpPart"
    view = traitlets.Dict().tag(sync=True)

    def __init__(self, sheet: Sheet, problem: Problem, state: SheetState) -> None:
        self._problem, self._taken, self._unlocked = problem, state.hints_taken, state.unlocked
        self._worked = worked_solution(sheet, problem)
        self.solution: widgets.Output | None = None  # made when it is first opened
        super().__init__(view=self._view())

    def unlock_solution(self) -> None:
        """The student has a right answer, or has been through the steps."""
        self._unlocked.add(self._problem.id)
        self.view = self._view()

    def answer(self, question: str, details: Mapping[str, Any]) -> None:
        if question == "hint" and self.view["more"]:
            self._taken[self._problem.id] = len(self.view["hints"]) + 1
        elif question == "solution" and not self.view["locked"]:
            self._toggle_solution()
        self.view = self._view()

    def _view(self) -> dict[str, Any]:
        """The hints taken, how many `more` there are, and any reason why the rest is `locked`."""
        problem, locked = self._problem, ""
        hints = problem.hints[: self._taken.get(problem.id, 0)]
        more = len(problem.hints) - len(hints)
        if self._worked == WITHHELD:
            locked = WITHHELD
        elif more and problem.id not in self._unlocked:
            steps = "the steps, " if getattr(problem, "route", ()) else ""
            locked = f"The solution opens after {steps}the last hint or a right answer."
        is_open = bool(self.solution and self.solution.outputs)
        return {"hints": list(map(rich, hints)), "more": more, "locked": locked, "open": is_open}

    def _toggle_solution(self) -> None:
        if self.solution is None:
            self.solution = widgets.Output()
            self.children = [*self.children, self.solution]
        data = {"text/markdown": f"---\n\n**Worked solution**\n\n{self._worked}"}
        shown = {"output_type": "display_data", "data": data, "metadata": {}}
        self.solution.outputs = () if self.solution.outputs else (shown,)
