"""Work out whose each submission is: by the download's names, the roster and the typed ID."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field

from tp_workbook.marking.givens import normalise_id
from tp_workbook.staff.grading.choices import Change
from tp_workbook.staff.grading.intake.platforms import CANVAS, MOODLE, Receipt, receipts
from tp_workbook.staff.grading.intake.roster import Roster, letters
from tp_workbook.staff.grading.mark import seating
from tp_workbook.staff.grading.mark.results import Result


@dataclass(eq=False)
class Entry:
    """A result, and what the rest of the class and the instructor's choices make of it."""

    result: Result
    receipt: Receipt | None = None
    counts: bool = False
    replaced: bool = False  # By another attempt of the same student's.
    late: str = ""
    points: dict[str, float] = field(default_factory=dict)
    total: float = 0
    changes: dict[str, Change] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    flags: list[str] = field(default_factory=list)
    alike: list[tuple[Result, list[str]]] = field(default_factory=list)  # and in which exercises

    @property
    def for_grader(self) -> list[str]:
        return self.flags + self.result.flags + self.notes + self.result.notes


@dataclass(eq=False)
class Student:
    """One student, or a group that shares its attempts and its mark."""

    entries: list[Entry]
    row: int | None = None  # In the roster.
    name: str = ""
    changes: dict[str, Change] = field(default_factory=dict)  # By exercise, or by sheet.
    marks: dict[str, float] = field(default_factory=dict)  # By sheet.
    partners: list[int] = field(default_factory=list)  # The rows of the rest of a group.

    @property
    def rows(self) -> list[int]:
        return [] if self.row is None else [self.row, *self.partners]

    def account_on(self, platform: str) -> str:
        """The ID by which that platform's importer knows them, or "" if we do not have it."""
        receipt = self.receipt
        is_known = receipt and receipt.platform == platform and not receipt.is_anonymous
        return receipt.account if receipt and is_known else ""

    @property
    def receipt(self) -> Receipt | None:
        """The latest."""
        known = [entry.receipt for entry in self.entries if entry.receipt]
        return max(known, key=lambda each: (each.time, each.attachment), default=None)

    @property
    def typed_id(self) -> str:
        ranked = sorted(self.entries, key=lambda entry: not entry.counts)
        return next((entry.result.student for entry in ranked if entry.result.student), "")

    @property
    def label(self) -> str:
        account = self.receipt.account if self.receipt else ""
        return self.name or account or self.typed_id or self.entries[0].result.file


def gather(
    results: list[Result],
    roster: Roster | None,
    group_column: str = "",
    same_assignment: bool = True,
) -> tuple[list[Entry], list[Student]]:
    """An entry for each result, and a student for each sender and each row of the roster."""
    receipt_of = _believable(receipts(result.file for result in results), results)
    entries = [Entry(result, receipt_of.get(result.file)) for result in results]
    sent = defaultdict(list)
    for entry in entries:
        if entry.receipt:
            sent[entry.receipt.owner].append(entry)
    students = [Student(its_entries) for its_entries in sent.values()]
    teams = seating.groups(roster, group_column, receipt_of.values()) if roster else {}
    if roster:
        senders = {each: (each.receipt, each.typed_id) for each in students if each.receipt}
        for student, seat in seating.seats(senders, roster, same_assignment).items():
            student.row = seat
        for student, (receipt, _) in senders.items():
            if receipt.platform == MOODLE and letters(receipt.name) in teams and not student.rows:
                student.row = teams[letters(receipt.name)][0]

    # A file that came some other way joins the one sender who has its row or typed its ID.
    known: dict[Hashable, Student] = {each.row: each for each in students if each.row is not None}
    typed = Counter(normalise_id(student.typed_id) for student in students)
    known |= {key: s for s in students if (key := normalise_id(s.typed_id)) and typed[key] == 1}
    for entry in entries:
        if not entry.receipt:
            row = (
                seating.row_of_file(entry.result.file, entry.result.student, roster)
                if roster
                else None
            )
            own = normalise_id(entry.result.student) or (entry.result.file,)
            if (which := own if row is None else row) not in known:
                students.append(known.setdefault(which, Student([], row)))
            known[which].entries.append(entry)

    if roster:
        absent = (row for row in range(len(roster.rows)) if row not in known)
        students += [Student([], row) for row in absent if not roster.is_test_account(row)]
        students = _in_groups(students, teams.values())
    for student in students:
        if roster and student.row is not None:
            student.name = " & ".join(map(roster.name, student.rows))
        elif student.receipt:
            student.name = student.receipt.name
    return entries, students


def _in_groups(students: list[Student], teams: Iterable[list[int]]) -> list[Student]:
    """One student in place of each group that has handed something in."""
    for rows in teams:
        members = [student for student in students if student.row in rows]
        if entries := [entry for member in members for entry in member.entries]:
            students = [student for student in students if student not in members]
            students.append(Student(entries, rows[0], partners=rows[1:]))
    return students


def _believable(found: dict[str, Receipt], results: list[Result]) -> dict[str, Receipt]:
    """Students' own names, such as sheet_29_1_ann.ipynb, can look like Canvas's."""
    from_canvas = {file: each for file, each in found.items() if each.platform == CANVAS}
    accounts = {each.account for each in from_canvas.values()}
    ids = {normalise_id(r.student) for r in results if r.file in from_canvas} - {""}
    # One account may type two IDs, by correcting it, but an account called 29 is a sheet.
    are_people = 2 * len(accounts) > len(ids) or (len(ids) == 2 and len(min(accounts)) > 2)
    are_most = 2 * len(found) > len({result.file for result in results})
    if are_people and (are_most or all(each.attachment > 999 for each in from_canvas.values())):
        return found
    return {file: each for file, each in found.items() if file not in from_canvas}
