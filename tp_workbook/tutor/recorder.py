"""The one listener to a notebook's cells. It keeps each run, for the tutor and for the cards."""

import re
from collections import deque
from collections.abc import Callable
from typing import Any

from tp_workbook.cells.running import current_request
from tp_workbook.tutor.history import CellRun
from tp_workbook.tutor.working import Working

MAX_RUNS = 300


class Recorder:
    """Listens to an IPython shell. With no shell, as in a script, it has seen nothing.

    A cell that is run twice is kept twice, as Python saw it.
    """

    def __init__(self, shell: Any) -> None:
        self.namespace: dict[str, Any] = shell.user_ns if shell else {}
        self.runs: deque[CellRun] = deque(maxlen=MAX_RUNS)
        self.before_run: Callable[[str], None] = lambda source: None
        self.after_run: dict[str, Callable[[CellRun], None]] = {}  # each under its own name
        self._shell = shell
        self._running: list[str] = []  # more than one while %%capture runs a cell within a cell
        if shell:
            shell.events.register("pre_run_cell", self._started)
            shell.events.register("post_run_cell", self._finished)

    @classmethod
    def of(cls, shell: Any) -> "Recorder":
        """The shell's one recorder, which starts at the first call."""
        if shell is None:
            return cls(None)
        if "_tp_recorder" not in vars(shell):
            shell._tp_recorder = cls(shell)
        recorder: Recorder = shell._tp_recorder
        return recorder

    @property
    def source(self) -> str:
        """The text of the cell that is running, or "" if none is."""
        return self._running[-1] if self._running else ""

    def working(self) -> Working:
        """What has run so far. The cell that is running comes last."""
        return Working([*self.runs, *map(CellRun, self._running[-1:])], self.namespace)

    def _started(self, info: Any) -> None:
        self._running.append(info.raw_cell)
        self.before_run(info.raw_cell)

    def _finished(self, result: Any) -> None:
        if result is None or result.info is None:
            self._running.clear()
            return
        source, cell = result.info.raw_cell, current_request(self._shell).cell
        if self._running[-1:] == [source]:
            self._running.pop()
        error = result.error_before_exec or result.error_in_exec
        self.runs.append(
            self._failed(source, cell, result) if error is not None else CellRun(source, cell=cell)
        )
        for follow in list(self.after_run.values()):
            follow(self.runs[-1])

    def _failed(self, source: str, cell: str, result: Any) -> CellRun:
        error = result.error_before_exec or result.error_in_exec
        is_syntax = isinstance(error, SyntaxError)
        has_run = result.error_before_exec is None
        line = self._line_of(error) if has_run else getattr(error, "lineno", 0)
        # IPython does not count the blank lines at the top of a cell, and the student does.
        blank_lines = re.match(r"\s*", source)[0].count("\n")  # type: ignore[index]
        return CellRun(
            source,
            failed_at=(line or 1) + blank_lines,
            cell=cell,
            error_type=SyntaxError if is_syntax else type(error),
            error_message=str(error.msg if is_syntax else error)[:300],
            has_run=has_run,
        )

    def _line_of(self, error: BaseException) -> int:
        """The line of the cell itself, however deep in a call the error was."""
        trace = error.__traceback__
        while trace and trace.tb_frame.f_globals is not self._shell.user_global_ns:
            trace = trace.tb_next
        return trace.tb_lineno if trace else 0
