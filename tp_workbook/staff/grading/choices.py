"""What the instructor decides. No choice changes a verdict, so none needs the sheets run again."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from tp_workbook.course import SHEETS, load_sheet
from tp_workbook.errors import CourseError
from tp_workbook.staff.grading.intake.roster import Roster, letters
from tp_workbook.staff.grading.intake.spreadsheet import number_in, read_table
from tp_workbook.staff.grading.mark.results import Result

CHANGES = "changes.csv"
CHANGES_HEADER = ["student", "exercise", "points", "reason"]


@dataclass
class Choices:
    sheets: list[str] = field(default_factory=list)  # Those that were set, if we were told.
    points: dict[str, float] = field(default_factory=dict)  # By exercise, where it is not 1.
    slip_share: float = 0
    term: str | None = None
    due: str = ""
    column: str = ""
    group_column: str = ""  # The roster's heading for pairs or groups.
    roster: Roster | None = None
    # By sheet, as it was when it was first graded here. See `for_results`.
    exercises: dict[str, list[str]] = field(default_factory=dict)

    def worth(self, exercise: str) -> float:
        """An exercise that was added after the sheet was first graded counts only if told to."""
        was_set = exercise in self.exercises.get(exercise.partition(".")[0], [exercise])
        return self.points.get(exercise, int(was_set))

    def possible(self, sheet: str) -> float:
        """The points for the whole of a sheet."""
        return sum(map(self.worth, load_sheet(sheet).problems))

    def for_results(self, results: Iterable[Result]) -> "Choices":
        """These choices, with each sheet's exercises as its earliest result has them.

        So an exercise that is added to the course later does not change what old marks are out of.
        """
        latest_first = sorted(results, key=lambda result: -result.arrival)
        return replace(self, exercises={r.sheet: list(r.marks) for r in latest_first if r.sheet})


@dataclass(frozen=True)
class Change:
    """A mark given by hand. `exercise` is a sheet's name for the mark of the whole sheet."""

    student: str
    exercise: str
    points: float
    reason: str
    where: str  # The file and line, for a message.

    @property
    def sheet(self) -> str:
        return self.exercise.partition(".")[0]


def read_points(text: str) -> dict[str, float]:
    """Points from pairs such as 29.1=2,29.8=0, or from the CSV file that `text` names."""
    path = Path(text).expanduser()
    if "=" in text and not path.is_file():
        pairs = re.split(r"[,;\s]+(?=[^,;\s=]+=)", text.strip(",; "))
        rows = [("--points", *pair.partition("=")[::2]) for pair in pairs]
    else:
        rows = [(where, *cells) for where, cells in _rows(path, ["exercise", "points"])]
        if not rows:
            raise CourseError(f"{path} gives no points. Each row needs an exercise and its points.")
    points: dict[str, float] = {}
    for where, typed, value in rows:
        exercise = _exercise(typed, where)
        worth = 0.0 if value.lower() in ("", "none", "-") else _points(value, where)
        if points.setdefault(exercise, worth) != worth:
            raise CourseError(f"{where}: {exercise} is given points twice.")
    return points


def read_changes(path: Path, choices: Choices) -> list[Change]:
    changes = []
    is_there = path.exists() and path.stat().st_size
    for where, (student, typed, value, reason) in _rows(path, CHANGES_HEADER) if is_there else []:
        sheet = re.sub(r"[.,]0+$", "", typed.lower())  # As a spreadsheet may write 29.
        is_sheet = sheet in SHEETS
        exercise = sheet if is_sheet else _exercise(typed, where)
        points = _points(value, where)
        most = choices.possible(exercise) if is_sheet else choices.worth(exercise)
        if points > most:
            raise CourseError(f"{where}: {exercise} is worth {most:g}, so cannot earn {points:g}.")
        if not (student and reason):
            raise CourseError(f"{where}: a change needs a {'reason' if student else 'student'}.")
        changes.append(Change(student, exercise, points, reason, where))
    return changes


def _rows(path: Path, headings: list[str]) -> Iterator[tuple[str, list[str]]]:
    """These columns, found by their headings. Without headings they must be in this order."""
    table = read_table(path)
    start, columns = 0, list(range(len(headings)))
    for number, row in enumerate(table.rows):
        if set(headings) <= set(found := list(map(letters, row))):
            start, columns = number + 1, [found.index(heading) for heading in headings]
            break
    else:
        if len(table.rows[0]) != len(headings):
            raise CourseError(f"{path} must have the columns {', '.join(headings)}.")
        start = not any(re.search(r"\d", cell) for cell in table.rows[0])  # Headings of their own.
    for line, row in zip(table.lines[start:], table.rows[start:], strict=True):
        if row == table.rows[start - 1] and start:
            continue
        cells, where = [row[column] for column in columns], f"{path}, line {line}"
        if start and any(row[n] and not head for n, head in enumerate(table.rows[start - 1])):
            raise CourseError(f"{where} has more cells than headings. Put quotes round a comma.")
        yield where, cells


def _exercise(typed: str, where: str) -> str:
    exercise = re.sub(r"(?<=\.\d)0+$", "", typed.lower().strip("' ").replace(",", "."))
    sheet = exercise.partition(".")[0]
    if sheet not in SHEETS or exercise not in load_sheet(sheet).problems:
        raise CourseError(
            f"{where}: there is no exercise {typed!r}. Write one as 29.1, "
            "and in a spreadsheet format that column as text."
        )
    return exercise


def _points(typed: str, where: str) -> float:
    points = number_in(typed)
    if points is None or points < 0:
        raise CourseError(f"{where}: points must be a number from 0 up, not {typed!r}.")
    return points
