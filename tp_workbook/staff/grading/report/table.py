"""grades.csv. Its columns are a permanent format, described in docs/graders.md."""

import csv
import io
import re
from collections.abc import Iterable

from tp_workbook.course import SHEETS
from tp_workbook.marking import RIGHT
from tp_workbook.staff.grading.mark.standing import Standing, figure

FIRST_COLUMNS = ["file", "student", "sheet", "status", "score", "possible"]
LAST_COLUMNS = ["name", "account", "term", "handed_in", "late", "counts", "points", "out_of"]
NOT_GRADED = ["not graded", "", ""]

_FORMULA = r"[=+\-@＝＋－＠]"
_MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*"
# A spreadsheet would run these as a formula, or turn them into another number or a date.
_NOT_LEFT_AS_TEXT = re.compile(
    rf"{_FORMULA}.*"
    r"|(?![1-9]\d{0,10}$)[$(]?[\d.,][\d.,:/ -]*(?:e[+-]?\d+|[%)])?"
    rf"|{_MONTH}[ /-]?\d{{1,4}}|\d{{1,2}}[ /-]?{_MONTH}|true|false",
    re.I,
)


def grades_csv(standing: Standing) -> bytes:
    by_sheet = exercises_by_sheet(standing)
    exercises = [id for ids in by_sheet.values() for id in ids]
    rows: list[list[object]] = [[*FIRST_COLUMNS, *exercises, "notes", *LAST_COLUMNS]]
    for entry in standing.entries:
        result, receipt = entry.result, entry.receipt
        totals = ["graded", result.score, len(result.marks)] if result.sheet else NOT_GRADED
        right = {id: int(mark.status == RIGHT) for id, mark in result.marks.items()}
        points = [entry.total, standing.choices.possible(result.sheet)] if result.sheet else []
        about = [standing.owner[entry].name, receipt.account if receipt else "", result.term]
        rows.append(
            [as_text(result.file), as_text(result.student), result.sheet, *totals]
            + [right.get(id, "") for id in exercises]
            + [as_text(" | ".join(entry.for_grader)), *map(as_text, about)]
            + [receipt.time if receipt else "", as_text(entry.late), int(entry.counts)]
            + (list(map(figure, points)) or ["", ""])
        )
    return as_csv(rows)


def exercises_by_sheet(standing: Standing) -> dict[str, list[str]]:
    """The sheets that were handed in, in the order of the course."""
    found = {entry.result.sheet: list(entry.result.marks) for entry in standing.entries}
    return {sheet: found[sheet] for sheet in SHEETS if sheet in found}


def as_csv(rows: Iterable[Iterable[object]], separator: str = ",") -> bytes:
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows(rows)
    return text.getvalue().encode("utf-8-sig", errors="replace")  # The mark is for Excel.


def as_text(value: str) -> str:
    """`value` on one line, behind an apostrophe if a spreadsheet would not leave it as it is."""
    value = _without_inner_formulas(
        re.sub(r"[\x00-\x1f\x7f-\x9f\u2028\u2029]+", " ", value).strip()
    )
    return f"'{value}" if _NOT_LEFT_AS_TEXT.fullmatch(value) else value


def for_import(value: str) -> str:
    """Guards only a formula, since an importer matches IDs as they are, and Moodle reads a -."""
    is_formula = re.match(_FORMULA, value) and not re.fullmatch(r"[-+]?[\d.,]*", value)
    return _without_inner_formulas(f"'{value}" if is_formula else value)


def _without_inner_formulas(value: str) -> str:
    """Where the list separator is a semicolon, Excel starts a new cell after each one."""
    return re.sub(r";(?=[\s\"]*[=+\-@])", ";'", value)
