"""gradebook.csv, in the form that the platform imports.

An import must change this assignment's mark for the students who were graded, and nothing else. A
platform takes an old or a blank cell for a change. So other columns and students are left out.
"""

import re
from dataclasses import dataclass

from tp_workbook.staff.grading.intake.platforms import BLACKBOARD, BRIGHTSPACE, CANVAS, MOODLE
from tp_workbook.staff.grading.intake.roster import END_OF_LINE, PLAIN, Roster, letters
from tp_workbook.staff.grading.intake.spreadsheet import number_in
from tp_workbook.staff.grading.mark.assignments import Assignment
from tp_workbook.staff.grading.mark.standing import Standing, figure
from tp_workbook.staff.grading.mark.students import Student
from tp_workbook.staff.grading.report.import_notes import notes_on_import
from tp_workbook.staff.grading.report.table import as_csv, as_text, for_import

POINTS_POSSIBLE = "Points Possible"
EXCUSED = ("ex", "excused", "exempt", "exempted")


@dataclass(frozen=True)
class Gradebook:
    content: bytes
    remarks: list[str]  # What the grader should know before importing it.
    replaced: list[str]  # Each mark in the roster that an import would change.


def gradebook(standing: Standing) -> Gradebook:
    roster = standing.choices.roster
    table, seated = _from_roster(roster, standing) if roster else _from_download(standing)
    remarks, replaced = notes_on_import(standing), []
    # A class list goes back to the spreadsheet that saved it.
    separator = table.separator if table.platform == PLAIN else ","
    columns = {_column_for(each, table): each for each in standing.assignments}
    marked: dict[int, set[int]] = {row: set() for row in seated}
    for column, assignment in columns.items():
        for row, student in seated.items():
            mark, old = assignment.mark(student.marks), table.rows[row][column]
            if mark is None:
                continue
            if letters(old) in EXCUSED:
                remarks.append(f"{table.name(row)} is excused, so {figure(mark)} is not entered.")
                continue
            if number_in(old) not in (None, mark):
                replaced.append(f"{table.name(row)}: {old} becomes {figure(mark)}")
            table.rows[row][column] = figure(mark).replace(".", "," if separator == ";" else ".")
            marked[row].add(column)

    rows = table.rows
    if table.platform == MOODLE:  # It skips a blank grade, so the whole class can stay.
        for number, cells in enumerate(rows):
            if not marked.get(number):
                cells[table.identity] = ""
    elif table.platform != PLAIN:
        rows = [rows[number] for number in sorted(marked) if marked[number]]
        if partly := [table.name(n) for n in marked if 0 < len(marked[n]) < len(columns)]:
            remarks.append(
                f"For a sheet with no mark, the roster's cell is repeated: {'; '.join(partly)}. "
                "That undoes any later change. To avoid it, grade one --sheet at a time."
            )
    kept = _columns_to_keep(table, list(columns))
    written = [
        [for_import(row[n]) for n in kept] for row in (table.header, *table.above, *rows) if row
    ]
    return Gradebook(as_csv(written, separator), remarks, replaced)


def _from_roster(roster: Roster, standing: Standing) -> tuple[Roster, dict[int, Student]]:
    table = roster.copy()
    seated = {row: student for student in standing.students for row in student.rows}
    for student in standing.unlisted if table.platform == PLAIN else []:
        if student.marks:  # An importer would refuse the row, but a list can take it.
            seated[len(table.rows)] = student
            table.rows.append([as_text(student.label)] + [""] * (len(table.rows[0]) - 1))
    if table.platform == BRIGHTSPACE:
        if END_OF_LINE not in table.header:
            _add_column(table, END_OF_LINE)
        for row in table.rows:
            row[table.header.index(END_OF_LINE)] = "#"
    return table, seated


def _from_download(standing: Standing) -> tuple[Roster, dict[int, Student]]:
    platform = standing.platform
    header = {
        CANVAS: ["Student", "ID", "Section"],
        MOODLE: ["Identifier", "Full name", "Grade", "Last modified (grade)"],
        BLACKBOARD: ["Username"],
        "": ["ID", "File"],
    }.get(platform, ["Name", "ID"])
    students = [each for each in standing.students if each.receipt or each.marks or not platform]
    if platform in (CANVAS, MOODLE, BLACKBOARD):
        students = [each for each in students if each.account_on(platform)]
    rows = []
    for student in students:
        name, account = as_text(student.label), student.account_on(platform)
        cells = {
            CANVAS: [name, account, ""],
            MOODLE: [f"Participant {account}", name, "", "-"],
            BLACKBOARD: [account],
            "": [as_text(student.typed_id), as_text(student.entries[-1].result.file)],
        }
        rows.append(cells.get(platform, [name, as_text(student.typed_id)]))
    kind = platform if platform in (CANVAS, MOODLE, BLACKBOARD) else PLAIN
    identity = header.index("Grade") if kind == MOODLE else len(header)
    return Roster(kind, header, [], rows, ",", identity), dict(enumerate(students))


def _column_for(assignment: Assignment, table: Roster) -> int:
    """The assignment's column, which is added if the table has none."""
    if table.kind == MOODLE:
        return table.identity
    if assignment.column is not None:
        return assignment.column
    title = assignment.title
    if table.platform == BRIGHTSPACE:
        title = f"{title.removesuffix(' Points Grade')} Points Grade"
    column = _add_column(table, title)
    if table.kind == CANVAS:  # It is told what a new assignment is out of.
        if not any(row[0] for row in table.above):
            table.above.append([POINTS_POSSIBLE] + [""] * column)
        next(row for row in table.above if row[0])[column] = figure(assignment.possible)
    return column


def _add_column(table: Roster, title: str) -> int:
    for row in (*table.above, *table.rows):
        row.append("")
    if table.header:
        table.header.append(title)
    return len(table.header or table.rows[0]) - 1


def _columns_to_keep(table: Roster, ours: list[int]) -> list[int]:
    """Those that say who a student is, and this assignment's. A class list keeps them all."""
    every = range(len(table.header or table.rows[0]))
    if table.platform == PLAIN:
        return list(every)
    if table.platform == MOODLE:  # Feedback comments come after the time of the last grade.
        dated = [n for n in every if all(re.search(r"^-$|\d:\d\d", row[n]) for row in table.rows)]
        last = max([n for n in dated if n > table.identity], default=len(every))
        return [n for n in every if n <= last and letters(table.header[n]) != "feedbackcomments"]
    last_of_all = [n for n in every if table.header[n] == END_OF_LINE]
    return [*(n for n in table.about_students if n not in ours), *ours, *last_of_all]
