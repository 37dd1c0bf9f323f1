"""The stand-in for `Worksheet` while grading. It shows nothing and judges nothing."""

import json
from typing import Any, ClassVar, TextIO

from tp_core.problems import Given, load_sheet
from tp_core.problems.givens import normalise_id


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

    def __init__(self, name: str, student: str | int = "") -> None:
        self.name, self.student = str(name).strip(), student
        self._problems = load_sheet(self.name).problems
        normalise_id(student)  # Refuses what the real sheet refuses.
        self._student = str(student)
        self._log.write("student", student=self._student)

    def given(self, exercise: str) -> Given:
        return self._problems[str(exercise)].given(self._student)

    def check(self, exercise: str, answer: Any) -> None:
        self._log.checks += 1
        if self._log.replaying:
            return
        id = str(exercise)
        # Said first, so that an earlier verdict is withdrawn even if `reduce` never returns.
        self._log.write("check", id=id)
        reading = self._problems[id].reduce(answer, self.given(id), seed=self._log.seed)
        self._log.write("reading", id=id, student=self._student, reading=reading)
