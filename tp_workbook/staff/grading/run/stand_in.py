"""The stand-in for `Worksheet` while grading. It shows nothing and judges nothing."""

import json
from typing import Any, ClassVar, TextIO

from IPython import get_ipython

from tp_workbook.course import load_sheet
from tp_workbook.marking import Given
from tp_workbook.marking.givens import key_of
from tp_workbook.tutor.recorder import Recorder
from tp_workbook.tutor.working import READABLE_KINDS


class Log:
    """Events for the grader, one JSON object a line, on disk before the next statement runs."""

    def __init__(self, file: TextIO, seed: str) -> None:
        self._file = file
        self.seed = seed
        self.replaying = False  # The grader already has this cell's events.
        self.checks = 0

    def write(self, event: str, **details: Any) -> None:
        if not self.replaying or event in ("cell", "statement"):
            self._file.write(json.dumps({"event": event, **details}) + "\n")
            self._file.flush()


class Worksheet:
    _log: ClassVar[Log]

    def __init__(self, name: str, student: str | int = "", term: str = "") -> None:
        self.name, self.student, self.term = str(name).strip(), student, term
        self._problems = load_sheet(self.name).problems
        key_of(student, term)  # Refuses what the real sheet refuses.
        self._whose = str(student), term
        self._cells = Recorder.of(get_ipython())
        self._log.write("student", student=str(student), term=term)

    def __repr__(self) -> str:
        return f"Worksheet({self.name!r}, student={self.student!r})"

    def given(self, exercise: str) -> Given:
        return self._problems[str(exercise)].given(*self._whose)

    def check(self, exercise: str, answer: Any) -> None:
        self._log.checks += 1
        if self._log.replaying:
            return
        id = str(exercise)
        # Said first, so that an earlier verdict is withdrawn even if `reduce` never returns.
        self._log.write("check", id=id)
        is_readable = (
            self._problems[id].kind in READABLE_KINDS
        )  # If not, it need not be judged here.
        working = self._cells.working() if is_readable else None
        reading = self._problems[id].reduce(answer, self.given(id), self._log.seed, working)
        self._log.write("reading", id=id, whose=self._whose, reading=reading)

    def scoreboard(self) -> None:
        pass
