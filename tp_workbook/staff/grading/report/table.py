"""grades.csv. Its columns are a permanent format, described in docs/graders.md."""

import csv
import io
import re
from collections import defaultdict

from tp_core.problems import RIGHT, SHEETS
from tp_core.problems.givens import normalise_id
from tp_workbook.staff.grading.mark.marks import Result

NOT_GRADED = ["not graded", "", ""]

_MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*"
# A spreadsheet would run these as a formula, or turn them into another number or a date.
_NOT_LEFT_AS_TEXT = re.compile(
    r"[=+\-@＝＋－＠].*"
    r"|(?![1-9]\d{0,10}$)[$(]?[\d.,][\d.,:/ -]*(?:e[+-]?\d+|[%)])?"
    rf"|{_MONTH}[ /-]?\d{{1,4}}|\d{{1,2}}[ /-]?{_MONTH}|true|false",
    re.I,
)


def grades_csv(results: list[Result]) -> str:
    exercises = [id for ids in exercises_by_sheet(results).values() for id in ids]
    text = io.StringIO()
    text.write("\ufeff")  # Tells Excel that this is UTF-8.
    writer = csv.writer(text)
    writer.writerow(
        ["file", "student", "sheet", "status", "score", "possible", *exercises, "notes"]
    )
    for result, notes in zip(results, notes_for_grader(results), strict=True):
        totals = ["graded", result.score, len(result.marks)] if result.sheet else NOT_GRADED
        points = {id: int(mark.status == RIGHT) for id, mark in result.marks.items()}
        writer.writerow(
            [as_text(result.file), as_text(result.student), result.sheet, *totals]
            + [points.get(id, "") for id in exercises]
            + [as_text(" | ".join(notes))]
        )
    return text.getvalue()


def exercises_by_sheet(results: list[Result]) -> dict[str, list[str]]:
    """The sheets that were handed in, in the order of the course."""
    found = {result.sheet: list(result.marks) for result in results}
    return {sheet: found[sheet] for sheet in SHEETS if sheet in found}


def notes_for_grader(results: list[Result]) -> list[list[str]]:
    """Each result's flags and notes, with those that only the whole class can show."""
    files_of = defaultdict(list)
    for result in results:
        files_of[result.sheet, normalise_id(result.student)].append(result.file)
    notes = []
    for result in results:
        student = normalise_id(result.student)
        files = files_of[result.sheet, student]
        shared = []
        if student and len(files) > 1:
            named = [file for file in files[:4] if file != result.file][:3]
            more = len(files) - 1 - len(named)
            shared = [f"same ID as {', '.join(named)}" + (f" and {more} more" if more else "")]
        notes.append(shared + result.flags + result.notes)
    return notes


def as_text(value: str) -> str:
    """`value` on one line, behind an apostrophe if a spreadsheet would not leave it as it is."""
    value = re.sub(r"[\x00-\x1f\x7f-\x9f\u2028\u2029]+", " ", value).strip()
    # Where the list separator is a semicolon, Excel starts a new cell after each one.
    value = re.sub(r";(?=[\s\"]*[=+\-@])", ";'", value)
    return f"'{value}" if _NOT_LEFT_AS_TEXT.fullmatch(value) else value
