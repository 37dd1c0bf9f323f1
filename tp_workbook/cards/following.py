"""Mark an answer again when its cell is run again, so that a verdict is never stale."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from tp_workbook.cells.names import names_in_cell
from tp_workbook.cells.running import current_request
from tp_workbook.tutor.history import CellRun
from tp_workbook.tutor.recorder import Recorder

if TYPE_CHECKING:  # A form brings ipywidgets, which a sheet's first cell must not wait for.
    from tp_workbook.cards.form import Form


class Follower:
    """Calls `mark` once for each run of a cell that the check of this `form` reads.

    The kernel follows the cells that fed the check. It cannot tell whether any other cell lies
    above the check or below it, so it leaves those to the page, if the form has a way into that.
    """

    def __init__(self, recorder: Recorder, form: "Form", mark: Callable[[], None]) -> None:
        self._recorder, self._form, self._mark = recorder, form, mark
        self._tab = current_request().tab
        self._marked: CellRun | None = None
        latest = {name: run.cell for run in recorder.runs for name in self._set_by(run)}
        self._cells = set(latest.values())

    def after_run(self, run: CellRun) -> None:
        """The kernel has run a cell, from any tab."""
        is_ours = not self._cells or run.cell in self._cells or self._form.is_unplaced
        is_live = self._form.comm is not None and current_request().tab == self._tab
        if is_ours and is_live and self._set_by(run):
            self._marked = run
            self._mark()

    def when_asked(self) -> None:
        """The page has seen a cell run that feeds the check."""
        if self._marked is None or self._marked is not self._recorder.runs[-1]:
            self._mark()
        self._marked = None

    def _set_by(self, run: CellRun) -> set[str]:
        names = names_in_cell(run.source)
        return set(self._form.sources) & (names.sets | names.changes)
