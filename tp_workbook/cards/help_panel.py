"""Hints one at a time, and then the worked solution."""

import ipywidgets as widgets

from tp_workbook.cards.sheet_state import SheetState
from tp_workbook.cards.solution import WITHHELD, worked_solution
from tp_workbook.course import Sheet
from tp_workbook.marking import Problem
from tp_workbook.markup import rich


class HelpPanel(widgets.VBox):
    """The sheet's `state` keeps what has been opened, so it stays when the check is run again."""

    def __init__(self, sheet: Sheet, problem: Problem, state: SheetState) -> None:
        self._problem, self._taken, self._unlocked = problem, state.hints_taken, state.unlocked
        self._worked = worked_solution(sheet, problem)
        self.hint_button = widgets.Button()
        self.solution_button = widgets.Button(description="Worked solution")
        self.remark, self.hints, self.solution = widgets.HTML(), widgets.HTML(), widgets.Output()
        self.hint_button.on_click(self._take_hint)
        self.solution_button.on_click(self._toggle_solution)
        buttons = widgets.HBox(
            [self.hint_button, self.solution_button, self.remark],
            layout={"align_items": "center", "flex_flow": "row wrap", "margin": "4px 0"},
        )
        super().__init__([buttons, self.hints, self.solution])
        self.hint_button.add_class("tp-hint-button")
        self.hints.add_class("tp-hints")
        self._refresh()

    def unlock_solution(self) -> None:
        """The student has a right answer, or has been through the steps."""
        self._unlocked.add(self._problem.id)
        self._refresh()

    def _refresh(self) -> None:
        taken, total = self._taken.get(self._problem.id, 0), len(self._problem.hints)
        self.hints.value = "".join(
            f'<div class="tp-note"><b>Hint {number}.</b> {rich(hint)}</div>'
            for number, hint in enumerate(self._problem.hints[:taken], 1)
        )
        more = taken < total
        self.hint_button.description = f"Hint {taken + 1} of {total}" if more else "No more hints"
        self.hint_button.disabled = not more
        self.hints.layout.display = None if taken else "none"
        withheld, earned = self._worked == WITHHELD, self._problem.id in self._unlocked or not more
        self.solution_button.disabled = withheld or not earned
        steps = "the steps, " if getattr(self._problem, "route", ()) else ""
        locked = (
            "" if earned else f"The solution opens after {steps}the last hint or a right answer."
        )
        self.remark.value = WITHHELD if withheld else locked

    def _take_hint(self, _button: object) -> None:
        if not self.hint_button.disabled:
            self._taken[self._problem.id] = self._taken.get(self._problem.id, 0) + 1
            self._refresh()

    def _toggle_solution(self, _button: object) -> None:
        if self.solution_button.disabled:
            return
        opening = not self.solution.outputs
        data = {"text/markdown": f"---\n\n**Worked solution**\n\n{self._worked}"}
        shown = {"output_type": "display_data", "data": data, "metadata": {}}
        self.solution.outputs = (shown,) if opening else ()
        self.solution_button.description = "Hide solution" if opening else "Worked solution"
