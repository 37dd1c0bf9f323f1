"""Work out whose each submission is: by the download's names, the roster and the typed ID."""

import re
from collections import Counter, defaultdict
from collections.abc import Hashable
from dataclasses import dataclass, field

from tp_workbook.marking.givens import normalise_id
from tp_workbook.staff.grading.choices import Change
from tp_workbook.staff.grading.intake.platforms import CANVAS, MOODLE, Receipt, receipts
from tp_workbook.staff.grading.intake.roster import Roster, id_key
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

    @property
    def for_grader(self) -> list[str]:
        return self.flags + self.result.flags + self.notes + self.result.notes


@dataclass(eq=False)
class Student:
    entries: list[Entry]
    row: int | None = None  # In the roster.
    name: str = ""
    changes: dict[str, Change] = field(default_factory=dict)  # By exercise, or by sheet.
    marks: dict[str, float] = field(default_factory=dict)  # By sheet.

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


def gather(results: list[Result], roster: Roster | None) -> tuple[list[Entry], list[Student]]:
    """An entry for each result, and a student for each sender and each row of the roster."""
    receipt_of = _believable(receipts(result.file for result in results), results)
    entries = [Entry(result, receipt_of.get(result.file)) for result in results]
    sent = defaultdict(list)
    for entry in entries:
        if entry.receipt:
            sent[entry.receipt.owner].append(entry)
    students = [Student(its_entries) for its_entries in sent.values()]
    if roster:
        _seat(students, roster)

    # A file that came some other way joins the one sender who has its row or typed its ID.
    known: dict[Hashable, Student] = {each.row: each for each in students if each.row is not None}
    typed = Counter(normalise_id(student.typed_id) for student in students)
    known |= {key: s for s in students if (key := normalise_id(s.typed_id)) and typed[key] == 1}
    for entry in entries:
        if not entry.receipt:
            row = _row_of_file(entry.result, roster) if roster else None
            own = normalise_id(entry.result.student) or (entry.result.file,)
            if (which := own if row is None else row) not in known:
                students.append(known.setdefault(which, Student([], row)))
            known[which].entries.append(entry)

    if roster:
        students += [Student([], row) for row in range(len(roster.rows)) if row not in known]
    for student in students:
        if roster and student.row is not None:
            student.name = roster.name(student.row)
        elif student.receipt:
            student.name = student.receipt.name
    return entries, students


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


def _seat(students: list[Student], roster: Roster) -> None:
    """Find each sender's row. A typed ID comes last, since it may be someone else's."""
    accounts = {roster.account(row): {row} for row in range(len(roster.rows))}
    taken: set[int] = set()

    def by_receipt(student: Student) -> set[int]:
        assert student.receipt
        account, named = student.receipt.account, roster.with_name(student.receipt.name)
        if student.receipt.platform != roster.kind:
            numbered = set() if student.receipt.platform == MOODLE else roster.with_id(account)
            return named & numbered or named or numbered
        numbered = accounts.get(id_key(account), set())
        # Moodle numbers its participants anew for each assignment.
        return named & numbered or (named or numbered if roster.kind == MOODLE else numbered)

    def by_typed_id(student: Student) -> set[int]:
        typed = roster.with_id(student.typed_id)
        return typed & possible if (possible := by_receipt(student)) else typed

    for find in (by_receipt, by_typed_id):
        for student in students:
            rows = find(student) if student.row is None else set()
            if len(rows) == 1 and not rows & taken:
                taken |= rows
                (student.row,) = rows


def _row_of_file(result: Result, roster: Roster) -> int | None:
    """The student whom the file's name or folder gives, or else the typed ID."""
    words = re.findall(r"[^\W_]+", result.file)
    runs = ["".join(words[n : n + length]) for n in range(len(words)) for length in (1, 2, 3, 4)]
    named = {row for run in runs for row in roster.with_name(run)}
    # A short word or number is more likely a sheet's or a copy's than a student's.
    named |= {row for word in words if len(id_key(word)) > 4 for row in roster.with_id(word)}
    typed = roster.with_id(result.student) or roster.with_name(result.student)
    return next((min(rows) for rows in (named & typed, named, typed) if len(rows) == 1), None)
