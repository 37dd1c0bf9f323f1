"""What a results folder remembers: each result as it was finished, and the choices made."""

import json
from contextlib import suppress
from dataclasses import asdict
from pathlib import Path
from typing import Any

from tp_workbook.course import SHEETS, load_sheet
from tp_workbook.errors import CourseError
from tp_workbook.marking import NOT_YET, RIGHT
from tp_workbook.staff.grading.choices import Choices
from tp_workbook.staff.grading.intake.roster import Roster
from tp_workbook.staff.grading.intake.spreadsheet import read_table
from tp_workbook.staff.grading.mark.results import Mark, Result

CHOICES = ".choices.json"
# The summary of an interrupted run has this mark-up in every release, whatever its words.
_UNFINISHED = b"<p><span class='tag not-yet'>"
# The first release kept a mistake's name, but not whether it was one slip. These were not.
_NOT_SLIPS = {"", "close", "constant factor", "wrong dimension", "error in the function"}
_NOT_SLIPS |= {"unreadable answer", "missing return"}


def is_finished(summary: Path) -> bool:
    """Whether the run that wrote this summary graded everything."""
    return summary.exists() and _UNFINISHED not in summary.read_bytes()


def journal_line(fingerprint: str, results: list[Result]) -> str:
    return json.dumps([fingerprint, [asdict(result) for result in results]]) + "\n"


def read_journal(path: Path) -> dict[str, list[Result]]:
    """Results by their submission's fingerprint."""
    finished = {}
    for line in path.read_bytes().splitlines() if path.exists() else []:
        with suppress(ValueError, TypeError, KeyError):  # A line cut short is graded again.
            fingerprint, rows = json.loads(line)
            for row in rows:
                row["marks"] = {id: _mark(id, mark) for id, mark in row["marks"].items()}
            finished[fingerprint] = [Result(**row) for row in rows]
    return finished


def choices_text(choices: Choices) -> str:
    """Without the exercises, which the journal holds."""
    return json.dumps({k: v for k, v in asdict(choices).items() if k != "exercises"})


def read_choices(folder: Path, name: str = CHOICES) -> Choices:
    if not (path := folder / name).exists():
        return Choices()
    try:
        choices = json.loads(path.read_bytes())
        return Choices(**{**choices, "roster": choices["roster"] and Roster(**choices["roster"])})
    except (ValueError, TypeError, KeyError):
        raise CourseError(f"{path} is damaged. Grade again with --overwrite.") from None


def read_released_grades(path: Path) -> list[Result]:
    """A grades.csv of the first release, for a folder that was copied without its hidden files."""
    header, *rows = read_table(path).rows
    if "points" in header or not {"file", "student", "sheet"} <= set(header):
        raise CourseError(f"{path.parent} lacks its hidden files. Use the folder that grade wrote.")
    results = []
    for row in (dict(zip(header, cells, strict=True)) for cells in rows):
        sheet = row["sheet"] if row["sheet"] in SHEETS else ""
        ids = [column for column in header if sheet and column.startswith(f"{sheet}.")]
        is_whole = not sheet or row.get("possible") == str(len(ids))
        if not is_whole or any(row[id] not in ("0", "1") for id in ids):
            raise CourseError(f"{path} has been edited: {row['file']} lacks a 0 or 1 of its sheet.")
        marks = {id: Mark(RIGHT if row[id] == "1" else NOT_YET) for id in ids}
        file, student = (row[column].removeprefix("'") for column in ("file", "student"))
        results.append(Result(file, student, sheet, marks))
    return results


def _mark(id: str, fields: dict[str, Any]) -> Mark:
    if "one_slip" not in fields:
        kind = load_sheet(id.partition(".")[0]).problems[id].kind
        is_computed = kind in ("number", "function", "expression")
        fields["one_slip"] = is_computed and fields["mistake"] not in _NOT_SLIPS
    return Mark(**fields)
