"""A term's table: each student's points for each sheet, and their sum."""

from dataclasses import dataclass, field, replace
from pathlib import Path

from tp_workbook.course import SHEETS
from tp_workbook.errors import CourseError
from tp_workbook.marking.givens import normalise_id
from tp_workbook.staff.grading.choices import CHANGES, read_changes
from tp_workbook.staff.grading.intake.archives import JOURNAL
from tp_workbook.staff.grading.intake.platforms import ANONYMOUS, MOODLE
from tp_workbook.staff.grading.intake.roster import Roster, letters
from tp_workbook.staff.grading.mark.standing import Standing, assess, figure
from tp_workbook.staff.grading.mark.students import Student, gather
from tp_workbook.staff.grading.report import journal
from tp_workbook.staff.grading.report.table import as_csv, as_text

# What tells one student from another between weeks, the surest first.
ROW, ACCOUNT, NAME, TYPED = "row", "account", "name", "typed"


@dataclass(eq=False)
class _Line:
    signs: dict[str, set[str]] = field(default_factory=dict)
    name: str = ""
    account: str = ""
    ids: dict[str, str] = field(default_factory=dict)  # As typed, by their plain form.
    marks: dict[str, float] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)


def read_standing(folder: Path) -> Standing:
    """A folder's marks, with its own choices and today's changes.csv."""
    summary, choices = folder / "summary.html", journal.read_choices(folder)
    if (folder / JOURNAL).is_file():
        if not journal.is_finished(summary):
            raise CourseError(f"The grading in {folder} did not finish. Run it with --resume.")
        results = [r for group in journal.read_journal(folder / JOURNAL).values() for r in group]
    elif (folder / "grades.csv").is_file():
        results = journal.read_released_grades(folder / "grades.csv")
    else:
        raise CourseError(f"{folder} is not a folder that grade wrote.")
    choices = choices.for_results(results)
    standing = assess(results, choices, read_changes(folder / CHANGES, choices))
    if standing.misplaced_changes:
        raise CourseError(standing.misplaced_changes[0])
    return standing


def totals_csv(standings: dict[str, Standing], roster: Roster | None) -> tuple[bytes, int, int]:
    """The table, and how many of its rows there are and have notes."""
    lines = [
        _Line({ROW: {str(row)}, NAME: {_name_key(roster.name(row))}}, roster.name(row))
        for row in range(len(roster.rows) if roster else 0)
        if roster and not roster.is_test_account(row)
    ]
    # A sheet is out of what it is in the folder that has most of its marks.
    by_size = sorted(
        (
            sum(sheet in each.marks for each in standing.students),
            sheet,
            _out_of(standing, sheet),
        )
        for standing in standings.values()
        for sheet in standing.sheets
    )
    possible = {sheet: worth for _, sheet, worth in by_size}
    for folder, standing in standings.items():
        for student, line in _join(_signs(standing, roster), lines).items():
            _enter(student, line, folder, standing)
            line.notes += [
                f"{folder} marks {sheet} out of {figure(_out_of(standing, sheet))}"
                for sheet in student.marks
                if _out_of(standing, sheet) != possible[sheet]
            ]

    sheets = [sheet for sheet in SHEETS if sheet in possible]
    rows = [["name", "account", "student", *sheets, "total", "out_of", "notes"]]
    for line in sorted(lines, key=lambda line: letters(line.name or "".join(line.ids))):
        if len(line.ids) > 1:
            line.notes.append(f"typed several IDs: {', '.join(line.ids.values())}")
        if roster and ROW not in line.signs:
            line.notes.append("not found on the roster")
        rows.append(
            [*map(as_text, (line.name, line.account, next(iter(line.ids.values()), "")))]
            + [figure(line.marks[sheet]) if sheet in line.marks else "" for sheet in sheets]
            + [figure(sum(line.marks.values())), figure(sum(possible.values()))]
            + [as_text(" | ".join(line.notes))]
        )
    return as_csv(rows), len(lines), sum(bool(line.notes) for line in lines)


def _out_of(standing: Standing, sheet: str) -> float:
    """What the gradebook has a sheet out of."""
    return standing.choices.possible(sheet) * standing.scale(sheet)


def _signs(standing: Standing, roster: Roster | None) -> dict[Student, dict[str, str]]:
    results = [entry.result for entry in standing.entries]
    seated = gather(results, roster, same_assignment=False)[1] if roster else []
    row_of = {entry.result.file: each.row for each in seated for entry in each.entries}
    signs: dict[Student, dict[str, str]] = {}
    for student in standing.students:
        receipt, own = student.receipt, standing.choices.roster
        if not (receipt or student.marks or student.name) and standing.platform:
            continue  # A stray file in a download.
        if own and student.partners:
            signs |= _signs_of_members(student, own, roster)
            continue
        found = {NAME: _name_key(student.name), TYPED: normalise_id(student.typed_id)}
        # Moodle's numbers, and Canvas's anonymous ones, differ from one assignment to the next.
        if receipt and receipt.platform != MOODLE and not receipt.account.startswith(ANONYMOUS):
            found[ACCOUNT] = f"{receipt.platform} {receipt.account}"
        elif own and own.kind != MOODLE and student.row is not None and own.account(student.row):
            found[ACCOUNT] = f"{own.kind} {own.account(student.row)}"
        if student.entries and (row := row_of.get(student.entries[0].result.file)) is not None:
            found[ROW] = str(row)
        signs[student] = {kind: sign for kind, sign in found.items() if sign}
    return signs


def _signs_of_members(
    group: Student, own: Roster, roster: Roster | None
) -> dict[Student, dict[str, str]]:
    """A student for each member, with the group's marks. The typed ID is only one member's."""
    signs = {}
    for row in group.rows:
        entries = [replace(e, result=replace(e.result, student="")) for e in group.entries]
        member = Student(entries, row, own.name(row), group.changes, group.marks)
        signs[member] = {NAME: _name_key(member.name)}
        if own.kind != MOODLE and own.account(row):
            signs[member][ACCOUNT] = f"{own.kind} {own.account(row)}"
        if roster and len(rows := roster.with_name(member.name)) == 1:
            signs[member][ROW] = str(min(rows))
    return signs


def _join(signs: dict[Student, dict[str, str]], lines: list[_Line]) -> dict[Student, _Line]:
    """Find or add each student's line. No two students of one folder share one."""
    joined: dict[Student, _Line] = {}
    free = dict.fromkeys(lines)
    for kinds in ([ROW], [ACCOUNT], [NAME, TYPED], [NAME], [TYPED]):
        waiting = {s: own for s, own in signs.items() if s not in joined and set(kinds) <= set(own)}
        keys = [[own[kind] for kind in kinds] for own in waiting.values()]
        for (student, own), key in zip(waiting.items(), keys, strict=True):
            fits = [line for line in free if _fits(own, line, kinds)]
            if len(fits) == 1 and keys.count(key) == 1:
                joined[student] = fits[0]
                del free[fits[0]]
    for student, own in signs.items():
        if student not in joined:
            lines.append(joined.setdefault(student, _Line()))
        for kind, sign in own.items():
            joined[student].signs.setdefault(kind, set()).add(sign)
    return joined


def _fits(own: dict[str, str], line: _Line, kinds: list[str]) -> bool:
    """These signs agree, and no surer one says that it is someone else."""
    if not all(own[kind] in line.signs.get(kind, ()) for kind in kinds):
        return False
    order = [ROW, ACCOUNT, NAME, TYPED]
    surer = [kind for kind in order[: order.index(kinds[0])] if kind in own and kind in line.signs]
    platforms = {sign.partition(" ")[0] for sign in line.signs.get(ACCOUNT, ())}
    if own.get(ACCOUNT, "").partition(" ")[0] not in platforms:
        surer = [kind for kind in surer if kind != ACCOUNT]
    return all(own[kind] in line.signs[kind] for kind in surer)


def _enter(student: Student, line: _Line, folder: str, standing: Standing) -> None:
    line.name = line.name or student.name or ("" if student.typed_id else student.label)
    line.account = line.account or min(line.signs.get(ACCOUNT, [""])).partition(" ")[2]
    if student.typed_id:
        line.ids.setdefault(normalise_id(student.typed_id), student.typed_id)
    answered = {entry.result.sheet for entry in student.entries if entry.result.is_answered}
    answered |= {change.sheet for change in student.changes.values()}
    for sheet, points in student.marks.items():
        mark = round(points * standing.scale(sheet), 2)
        if sheet in line.marks and sheet not in answered:
            continue  # A blank copy that came with a later sheet is no new attempt.
        if line.marks.get(sheet, mark) != mark:
            line.notes.append(
                f"{folder} replaces a mark of {figure(line.marks[sheet])} for {sheet}"
            )
        line.marks[sheet] = mark
    if student.entries and not student.marks:
        line.notes.append(f"{folder}: handed in, but not graded")
    for entry in student.entries:
        if entry.late and entry.counts:
            line.notes.append(f"{folder}: {entry.late}")
        elif entry.result.is_answered and not (entry.counts or entry.replaced):
            line.notes.append(f"{folder}: {entry.result.file} was not counted")


def _name_key(name: str) -> str:
    """The same for Ann Lee, "Lee, Ann" and Canvas's leeann, and not for Nan Lee."""
    plain = letters(name)
    return min((plain[turn:] + plain[:turn] for turn in range(len(plain))), default="")
