"""What one student's numbers have led to. It outlasts another run of the sheet's first cell."""

import os
from dataclasses import dataclass, field
from uuid import uuid4

from IPython.display import display, update_display

from tp_workbook.cards.outputs import Output, out_of_date
from tp_workbook.cells.calls import GIVEN, calls_in
from tp_workbook.cells.running import current_request
from tp_workbook.cells.saved import cells_if_any, own_file, saved_student
from tp_workbook.marking.givens import key_of


@dataclass
class SheetState:
    """A `key` picks a student's numbers: see `key_of`. The other fields go by exercise ID."""

    key: str
    earlier_keys: list[str]  # the latest first
    statuses: dict[str, str] = field(default_factory=dict)
    hints_taken: dict[str, int] = field(default_factory=dict)
    unlocked: set[str] = field(default_factory=set)  # whose worked solution may be opened
    outputs: dict[str, str] = field(default_factory=dict)  # the display ID of each, by its role
    is_withdrawn: bool = False  # The ID has changed, and another state has taken over.

    def show(self, role: str, output: Output) -> None:
        """Display something that `update` can change later."""
        self.outputs[role] = uuid4().hex
        display(output, raw=True, display_id=self.outputs[role])

    def update(self, role: str, output: Output) -> None:
        """Change in place what was shown in this role, if anything was."""
        if role in self.outputs and not under_pytest():  # nbval does not know this message
            update_display(output, raw=True, display_id=self.outputs[role])

    def withdraw(self) -> None:
        """Replace every table and verdict with a notice that the numbers have changed."""
        self.is_withdrawn = True
        notice = out_of_date("Your numbers have changed. Run this cell again.")
        for role in self.outputs:
            self.update(role, notice)


# By sheet and by the cell that opened it: the ID of that cell's last run, and the state.
_states: dict[tuple[str, str], tuple[str, SheetState]] = {}


def take_state(sheet: str, student: str | int, term: str) -> tuple[SheetState, bool]:
    """Carry on from the running cell's last run. Also says whether the numbers have changed."""
    key, request = key_of(student, term), current_request()
    last_run, last = _states.get((sheet, request.cell), (request.run, None))
    if last is None or last_run == request.run:
        state = SheetState(key, _saved_keys(sheet, term) if request.run else [])
        changed = state.earlier_keys not in ([], [key])
    elif last.key == key:
        state, changed = last, False
    else:
        earlier = [last.key, *last.earlier_keys]
        state = SheetState(key, earlier, hints_taken=last.hints_taken, unlocked=last.unlocked)
        changed = bool(last.outputs)
        last.withdraw()
    if request.run:
        _states[sheet, request.cell] = (request.run, state)
    return state, changed


def under_pytest() -> bool:
    """Whether nbval is running the sheet, and not a student."""
    return "PYTEST_VERSION" in os.environ


def _saved_keys(sheet: str, term: str) -> list[str]:
    """The key of the numbers that the saved file shows, if it shows any."""
    cells = cells_if_any(own_file())
    shown = (call for cell in cells if cell.shown for call in calls_in(cell.source))
    student = saved_student(cells, sheet)
    if student is None or not any(call.function == GIVEN for call in shown):
        return []
    return [key_of(student, term)]
