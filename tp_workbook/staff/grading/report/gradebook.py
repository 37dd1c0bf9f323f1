"""gradebook.csv: a row a student, in the form that their platform imports."""

import re
from copy import deepcopy
from dataclasses import dataclass

from tp_workbook.staff.grading.intake.platforms import ANONYMOUS, BLACKBOARD, CANVAS, MOODLE
from tp_workbook.staff.grading.intake.roster import PLAIN, Roster, letters
from tp_workbook.staff.grading.intake.spreadsheet import number_in
from tp_workbook.staff.grading.mark.standing import Standing, figure
from tp_workbook.staff.grading.mark.students import Student
from tp_workbook.staff.grading.report.table import as_csv, as_text, for_import

POINTS_POSSIBLE = "Points Possible"


@dataclass(frozen=True)
class Gradebook:
    content: bytes
    remarks: list[str]  # What the grader should know before importing it.


def gradebook(standing: Standing) -> Gradebook:
    if standing.choices.roster:
        table, seated = _from_roster(standing.choices.roster, standing)
    else:
        table, seated = _from_download(standing)
    remarks = []
    # Canvas and Moodle expect commas. A class list goes back to the spreadsheet that saved it.
    separator = table.separator if table.kind == PLAIN else ","
    for title, sheets in _assignments(standing, table).items():
        column = _column(table, title, sheets, is_named=bool(standing.choices.column))
        possible = sum(map(standing.choices.possible, sheets))
        maximum = _maximum(table, column, possible)
        if maximum != possible:
            remarks.append(
                f"The gradebook's marks are scaled from {figure(possible)} points to "
                f"{figure(maximum)}, which is the maximum in the roster."
            )
        if standing.choices.roster and table.header:
            remarks.append(f"The gradebook's marks are in the column {table.header[column]}.")
        for row, student in seated.items():
            if marks := [student.marks[sheet] for sheet in sheets if sheet in student.marks]:
                mark = figure(sum(marks) * maximum / possible if possible else 0)
                table.rows[row][column] = mark.replace(".", ",") if separator == ";" else mark

    if table.guessed_encoding:
        remarks.append(
            f"The roster does not say its encoding, and was read as {table.guessed_encoding}. "
            "If names look wrong, save it as CSV UTF-8."
        )
    if table.kind == CANVAS and any(not table.account(row) for row in seated):
        remarks.append("Some rows have no Canvas ID. Give --roster, to match them by the typed ID.")
    rows = [row for row in (table.header, *table.above, *table.rows) if row]
    return Gradebook(as_csv((map(for_import, row) for row in rows), separator), remarks)


def _from_roster(roster: Roster, standing: Standing) -> tuple[Roster, dict[int, Student]]:
    table = deepcopy(roster)
    seated = {student.row: student for student in standing.students if student.row is not None}
    for student in standing.unlisted if table.kind == PLAIN else []:
        if student.marks:  # An importer would refuse the row, but a list can take it.
            seated[len(table.rows)] = student
            table.rows.append([as_text(student.label)] + [""] * (len(table.rows[0]) - 1))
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
    rows = []
    for student in students:
        receipt, name = student.receipt, as_text(student.label)
        is_known = receipt and receipt.platform == platform
        account = receipt.account if receipt and is_known else ""
        cells = {
            CANVAS: [name, "" if account.startswith(ANONYMOUS) else account, ""],
            MOODLE: [account and f"Participant {account}", name, "", "-"],
            BLACKBOARD: [account or name],
            "": [as_text(student.typed_id), as_text(student.entries[-1].result.file)],
        }
        rows.append(cells.get(platform, [name, as_text(student.typed_id)]))
    kind = platform if platform in (CANVAS, MOODLE) else PLAIN
    identity = header.index("Grade") if kind == MOODLE else len(header)
    return Roster(kind, header, [], rows, ",", identity), dict(enumerate(students))


def _assignments(standing: Standing, table: Roster) -> dict[str, list[str]]:
    """The sheets that make up each column. A Moodle worksheet has room for only one."""
    if standing.sheets and (standing.choices.column or table.kind == MOODLE):
        return {standing.choices.column: standing.sheets}
    return {f"Sheet {sheet}": [sheet] for sheet in standing.sheets}


def _column(table: Roster, title: str, sheets: list[str], is_named: bool) -> int:
    """The assignment's column, which is added if the table has none."""
    if table.kind == MOODLE:
        return table.identity
    first = table.identity if table.kind == CANVAS else 1
    headings = {
        column: re.sub(r"\s*(\(\d+\)|\[Total Pts.*)$", "", heading)
        for column, heading in list(enumerate(table.header))[first:]
        if not any("read only" in row[column] for row in table.above)
    }
    exact = [n for n in headings if letters(title) in map(letters, (headings[n], table.header[n]))]
    sign = rf"(?i)\b(work)?sheet\W*{sheets[0]}\b(?!\.\d)"
    near = [] if is_named else [n for n, heading in headings.items() if re.search(sign, heading)]
    if exact or len(near) == 1:
        return (exact or near)[0]
    column = len(table.header or table.rows[0])
    column -= table.header[-1:] == ["End-of-Line Indicator"]  # Brightspace needs that one last.
    for row in (*table.above, *table.rows):
        row.insert(column, "")
    if table.header:
        table.header.insert(column, title)
    return column


def _maximum(table: Roster, column: int, possible: float) -> float:
    """What the platform marks the assignment out of. Canvas is told, if it does not yet know."""
    if table.kind == MOODLE:
        beside = table.rows[0][column + 1 : column + 2] if table.rows else []
        return (beside and number_in(beside[0])) or possible
    if table.kind == CANVAS:
        if not any(row[0] for row in table.above):
            table.above.append([POINTS_POSSIBLE] + [""] * (len(table.header) - 1))
        row = next(row for row in table.above if row[0])
        if maximum := number_in(row[column]):
            return maximum
        row[column] = figure(possible)
    blackboard = re.search(r"\[Total Pts: ([\d.,]+)", "".join(table.header[column : column + 1]))
    return (blackboard and number_in(blackboard[1])) or possible
