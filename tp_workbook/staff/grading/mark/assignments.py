"""Which column of the roster takes the marks, and what the platform has them out of."""

import re
from dataclasses import dataclass

from tp_workbook.staff.grading.choices import Choices
from tp_workbook.staff.grading.intake.platforms import CANVAS, MOODLE
from tp_workbook.staff.grading.intake.roster import Roster, letters
from tp_workbook.staff.grading.intake.spreadsheet import number_in

# What Canvas, Blackboard and Brightspace put after an assignment's title.
_ENDING = re.compile(r"\s*(\(\d+\)|\[Total Pts.*|Points Grade\b.*)$")
_MAXIMUM = re.compile(r"(?:\[Total Pts: |MaxPoints:)([\d.,]+)")


@dataclass(frozen=True)
class Assignment:
    """One column of the gradebook. `column` is its place in the roster, if it is there."""

    title: str
    sheets: list[str]
    possible: float  # our points
    column: int | None = None
    maximum: float | None = None  # the platform's

    @property
    def scale(self) -> float:
        """The platform's points for each of ours. With a maximum of 0, ours go in as they are."""
        return self.maximum / self.possible if self.maximum and self.possible else 1

    def mark(self, marks: dict[str, float]) -> float | None:
        """A student's mark as the platform gets it, or None if they have none."""
        own = [marks[sheet] for sheet in self.sheets if sheet in marks]
        return round(sum(own) * self.scale, 2) if own else None


def assignments(sheets: list[str], choices: Choices, platform: str) -> list[Assignment]:
    """A column a sheet, unless one is named. Moodle has room for only one."""
    roster = choices.roster
    parts = {f"Sheet {sheet}": [sheet] for sheet in sheets}
    if sheets and (choices.column or (roster.kind if roster else platform) == MOODLE):
        parts = {choices.column: sheets}
    found = []
    for title, own in parts.items():
        column = _column(roster, title, own[0], bool(choices.column)) if roster else None
        maximum = _maximum(roster, column) if roster and column is not None else None
        found.append(Assignment(title, own, sum(map(choices.possible, own)), column, maximum))
    return found


def _column(roster: Roster, title: str, sheet: str, is_named: bool) -> int | None:
    if roster.kind == MOODLE:
        return roster.identity
    first = roster.identity if roster.kind == CANVAS else 1
    titles = {
        column: _ENDING.sub("", heading)
        for column, heading in list(enumerate(roster.header))[first:]
        if not any("read only" in row[column] for row in roster.above)
    }
    exact = [n for n in titles if letters(title) in map(letters, (titles[n], roster.header[n]))]
    sign = rf"(?i)\b(work)?sheet\W*{sheet}\b(?!\.\d)"
    near = [] if is_named else [n for n, heading in titles.items() if re.search(sign, heading)]
    return (exact or near)[0] if exact or len(near) == 1 else None


def _maximum(roster: Roster, column: int) -> float | None:
    if roster.kind == MOODLE:
        return number_in("".join(roster.rows[0][column + 1 : column + 2]))
    if roster.kind == CANVAS:
        return next((number_in(row[column]) for row in roster.above if row[0]), None)
    found = _MAXIMUM.search(roster.header[column])
    return number_in(found[1]) if found else None
