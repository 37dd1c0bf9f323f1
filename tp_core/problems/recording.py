"""Keep the cells that a student has run, so that a check can read the working behind an answer."""

from collections import deque
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

MAX_CELLS = 300


@dataclass(frozen=True)
class Cell:
    """One run of a cell. `failed_at` is the line that an error stopped it on, or 0."""

    source: str
    failed_at: int = 0


@dataclass(frozen=True)
class Working:
    """The cells in the order that they ran, and the variables that they left."""

    cells: Sequence[Cell]
    namespace: Mapping[str, Any]


class Recorder:
    """Listens to an IPython shell. A cell that is run twice is kept twice, as Python saw it."""

    def __init__(self, shell: Any) -> None:
        self._shell = shell
        self._cells: deque[Cell] = deque(maxlen=MAX_CELLS)
        self._running: list[str] = []  # more than one while %%capture runs a cell within a cell
        shell.events.register("pre_run_cell", self._started)
        shell.events.register("post_run_cell", self._finished)

    @classmethod
    def of(cls, shell: Any) -> "Recorder":
        """The shell's one recorder, which starts at the first call."""
        if "_tp_recorder" not in vars(shell):
            shell._tp_recorder = cls(shell)
        recorder: Recorder = shell._tp_recorder
        return recorder

    def working(self) -> Working:
        """What has run so far. The cell that is running comes last."""
        return Working([*self._cells, *map(Cell, self._running[-1:])], self._shell.user_ns)

    def _started(self, info: Any) -> None:
        self._running.append(info.raw_cell)

    def _finished(self, result: Any) -> None:
        if result is None or result.info is None:
            self._running.clear()
            return
        source = result.info.raw_cell
        if self._running[-1:] == [source]:
            self._running.pop()
        if result.error_before_exec is None:
            self._cells.append(Cell(source, self._failed_at(result.error_in_exec)))

    def _failed_at(self, error: BaseException | None) -> int:
        trace = error.__traceback__ if error else None
        while trace and trace.tb_frame.f_globals is not self._shell.user_global_ns:
            trace = trace.tb_next
        return trace.tb_lineno if trace else int(error is not None)
