"""The record of a student's practice: one small file that only ever grows. See docs/practice.md.

A missing, damaged or read-only file stops nothing.
"""

import json
from contextlib import suppress
from dataclasses import dataclass
from datetime import MAXYEAR, UTC, datetime
from pathlib import Path

from tp_workbook.cells.saved import course_folder
from tp_workbook.files import SAVED_WORK, write_whole
from tp_workbook.marking.verdict import RIGHT, Fault, Verdict

FILE_NAME = "practice.jsonl"


@dataclass(frozen=True)
class Try:
    """A first answer to a question, or a later slip in it."""

    time: datetime
    item: str  # the ID of an exercise or a prediction
    is_right: bool
    slip: str = ""


class Record:
    """It reads the file afresh each time, so it sees what another tab has added."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.unsaved: list[Try] = []  # kept while Python runs, if the file cannot be written

    def add(self, item: str, is_right: bool, slip: str = "", time: datetime | None = None) -> None:
        new = Try(time or datetime.now(UTC), item, is_right, slip)
        when = new.time.isoformat(timespec="seconds")
        fields = {"version": 1, "time": when, "item": item, "right": is_right, "slip": slip}
        try:
            if not (ignore := self.path.with_name(".gitignore")).exists():
                write_whole(ignore, b"*\n")
            with self.path.open("ab") as file:
                # The line starts with its own break, in case the last one was cut short.
                file.write(f"\n{json.dumps(fields)}".encode())
        except OSError:
            self.unsaved.append(new)

    def tries(self) -> list[Try]:
        """Oldest first. A line that is damaged, or is of a later version, is passed over."""
        lines: list[bytes] = []
        with suppress(OSError):
            lines = self.path.read_bytes().splitlines()
        return sorted([*filter(None, map(_read, lines)), *self.unsaved], key=lambda each: each.time)


_records: dict[Path, Record] = {}


def own_record() -> Record:
    """The record of the course folder that this notebook is in."""
    path = course_folder() / SAVED_WORK / FILE_NAME
    return _records.setdefault(path, Record(path))


def _read(line: bytes) -> Try | None:
    with suppress(ValueError, OverflowError, RecursionError):
        match json.loads(line):
            case {"version": 1, "time": str(time), "item": str(item), "right": bool(right)} as row:
                when = datetime.fromisoformat(time).astimezone(UTC)
                if when.year < MAXYEAR:  # or else no gap could be added to it
                    return Try(when, item, right, str(row.get("slip") or ""))
    return None


class FirstAnswer:
    """Gives the record the first verdict on one question, and each later slip."""

    def __init__(self, item: str) -> None:
        self._item = item
        self._slips: set[str] = set()
        self.is_right = self.has_missed = False

    def note(self, verdict: Verdict, is_final: bool) -> None:
        """A right step counts for nothing until it `is_final`."""
        slip = verdict.mistake if verdict.fault is Fault.SLIP else ""
        if self.is_right:
            return
        if verdict.status != RIGHT:
            if not self.has_missed or (slip and slip not in self._slips):
                own_record().add(self._item, False, slip)
            self.has_missed = True
            self._slips.add(slip)
        elif is_final:
            self.is_right = True
            if not self.has_missed:
                own_record().add(self._item, True)
