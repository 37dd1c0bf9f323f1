"""Turn a class's results into points: which sheet was set, which attempt counts, what it earns."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from datetime import datetime

from tp_workbook.course import SHEETS
from tp_workbook.marking import NOT_YET, RIGHT
from tp_workbook.marking.givens import normalise_id
from tp_workbook.staff.grading.choices import Change, Choices
from tp_workbook.staff.grading.intake.roster import id_key, letters
from tp_workbook.staff.grading.mark.assignments import Assignment, assignments
from tp_workbook.staff.grading.mark.likeness import alike
from tp_workbook.staff.grading.mark.results import Mark, Result
from tp_workbook.staff.grading.mark.students import Entry, Student, gather

NAMED = 3  # of the other files that one is flagged with


@dataclass
class Standing:
    """Everything that the reports say."""

    choices: Choices
    entries: list[Entry]
    students: list[Student]
    platform: str = ""  # Where most of the work came from.
    sheets: list[str] = field(default_factory=list)  # Those that were set.
    term: str = ""
    remarks: list[str] = field(default_factory=list)  # On the class as a whole.
    misplaced_changes: list[str] = field(default_factory=list)
    wrong_ids: list[str] = field(default_factory=list)
    common_working: dict[str, int] = field(default_factory=dict)
    assignments: list[Assignment] = field(default_factory=list)
    replaced_marks: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.owner = {entry: student for student in self.students for entry in student.entries}

    def scale(self, sheet: str) -> float:
        """The gradebook's points for each of this sheet's."""
        return next((each.scale for each in self.assignments if sheet in each.sheets), 1)

    @property
    def absent(self) -> list[str]:
        return [student.name for student in self.students if not student.entries]

    @property
    def unlisted(self) -> list[Student]:
        return [each for each in self.students if self.choices.roster and each.row is None]


def assess(results: list[Result], choices: Choices, changes: list[Change]) -> Standing:
    results = sorted(results, key=lambda result: (result.file.casefold(), result.file))
    standing = Standing(choices, *gather(results, choices.roster, choices.group_column))
    platforms = Counter(entry.receipt.platform for entry in standing.entries if entry.receipt)
    standing.platform = max(platforms, key=platforms.__getitem__, default="")
    standing.sheets = choices.sheets or _sheets_set(standing)
    _place(changes, standing)
    standing.assignments = assignments(standing.sheets, choices, standing.platform)
    for student in standing.students:
        _choose_attempts(student, standing.sheets)
        _award(student, standing)
        for entry in student.entries:
            entry.late = _lateness(entry, student, choices)
    _flag_shared_ids(standing)
    _flag_wrong_ids(standing)
    _flag_other_terms(standing)
    if choices.due and not any(entry.receipt and entry.receipt.time for entry in standing.entries):
        standing.remarks.append("--due has no effect, because these files' names give no times.")
    return standing


def flag_same_working(standing: Standing) -> None:
    """Apart from `assess`, since it compares every pair and changes no mark."""
    entries = [entry for entry in standing.entries if entry.result.sheet]
    authors = [standing.owner[entry] for entry in entries]
    found, standing.common_working = alike([entry.result for entry in entries], authors)
    for entry, others in zip(entries, found, strict=True):
        entry.alike = others[:NAMED]
        said = ", ".join(f"{other.file} ({', '.join(ids)})" for other, ids in entry.alike)
        more = f" and {len(others) - NAMED} more" if others[NAMED:] else ""
        entry.flags += [f"same working as {said}{more}"] if others else []


def figure(points: float) -> str:
    """
    >>> figure(6.0), figure(20 / 3)
    ('6', '6.67')
    """
    return f"{round(points, 2):.10g}"


def _sheets_set(standing: Standing) -> list[str]:
    """A download or a roster is for one assignment: the sheets that most students answered."""
    handed_in = [name for name in SHEETS if any(e.result.sheet == name for e in standing.entries)]
    if len(handed_in) < 2 or not (standing.platform or standing.choices.roster):
        return handed_in
    answered = [
        {entry.result.sheet for entry in student.entries if entry.result.is_answered}
        for student in standing.students
    ]
    half = sum(map(bool, answered)) / 2
    sheets = [name for name in handed_in if sum(name in each for each in answered) > half]
    standing.remarks.append(
        f"Taken as set: sheet {' and '.join(sheets or handed_in)}. If that is wrong, give --sheet."
    )
    return sheets or handed_in


def _place(changes: list[Change], standing: Standing) -> None:
    for change in changes:
        found = _called(change.student, standing)
        if change.sheet not in standing.sheets and standing.sheets:
            fault = f"sheet {change.sheet} was not set"
        elif len(found) == 1:
            found[0].changes[change.exercise] = change
            standing.sheets = standing.sheets or [change.sheet]
            continue
        else:
            fault = f"{len(found) or 'no'} students are called {change.student!r}"
        standing.misplaced_changes.append(
            f"{change.where}: {fault}. Copy a file, name or ID from grades.csv, and its exercise."
        )


def _called(text: str, standing: Standing) -> list[Student]:
    """The students whom a file, a name or an ID picks out, by the surest means that finds any."""
    roster, key = standing.choices.roster, id_key(text)
    rows = roster.with_id(text) | roster.with_name(text) if roster else set()
    means = (
        lambda s: any(entry.result.file == text.removeprefix("'") for entry in s.entries),
        lambda s: rows.intersection(s.rows) or (s.receipt and id_key(s.receipt.account) == key),
        lambda s: s.name and letters(s.name) == letters(text),
        lambda s: any(id_key(entry.result.student) == key for entry in s.entries),
    )
    return next(filter(None, (list(filter(test, standing.students)) for test in means)), [])


def _choose_attempts(student: Student, sheets: list[str]) -> None:
    """The latest attempt at each sheet counts. Of files that came together, the best does."""
    are_dated = all(e.receipt and (e.receipt.time or e.receipt.attachment) for e in student.entries)

    def when(entry: Entry) -> tuple[str, int, int]:
        receipt = entry.receipt if are_dated else None
        time, attachment = (receipt.time, receipt.attachment) if receipt else ("", 0)
        return time, attachment, entry.result.arrival

    def sitting(entry: Entry) -> tuple[str, bool, int]:
        """Canvas numbers each file of one attempt, so there a number alone does not make one."""
        return when(entry)[0], bool(entry.receipt and entry.receipt.late), entry.result.arrival

    by_sheet = defaultdict(list)
    for entry in student.entries:
        by_sheet[entry.result.sheet].append(entry)
    for sheet, entries in by_sheet.items():
        if sheet and sheet not in sheets:
            for entry in entries:
                entry.notes.append(
                    f"this is sheet {sheet}, but sheet {' and '.join(sheets)} was set, "
                    "so it earns nothing for this assignment"
                )
        elif sheet:
            with_latest = [e for e in entries if sitting(e) == sitting(max(entries, key=when))]
            best = max(with_latest, key=lambda e: (e.result.is_answered, when(e), e.result.score))
            best.counts = True
            for entry in entries:
                if entry is not best and (entry.receipt or when(entry) < when(best)):
                    entry.replaced = True
                    which = "a later attempt" if when(entry) < when(best) else "another file"
                    entry.notes.append(f"does not count, because {which} does")
                    if entry.result.score > best.result.score:
                        best.notes.append(f"an earlier attempt had {entry.result.score} right")

    counting = [entry for entry in student.entries if entry.counts]
    for entry in student.entries if counting else []:
        if entry.result.sheet in sheets or any(sitting(entry) == sitting(e) for e in counting):
            continue
        if when(entry) < max(map(when, counting)):
            entry.replaced = True
            entry.notes.append("does not count, because a later attempt does")
        else:
            for earlier in counting:
                earlier.notes.append("this attempt counts, because a later one has no such sheet")


def _award(student: Student, standing: Standing) -> None:
    choices = standing.choices
    for entry in student.entries:
        marks = entry.result.marks if entry.result.sheet in standing.sheets else {}
        entry.points = {id: choices.worth(id) * _share(mark, choices) for id, mark in marks.items()}
        entry.total = sum(entry.points.values())
    for sheet in standing.sheets:
        counting = [each for each in student.entries if each.counts and each.result.sheet == sheet]
        changes = {id: change for id, change in student.changes.items() if change.sheet == sheet}
        points = counting[0].points if counting else {}
        for shown_on in counting or student.entries[-1:]:
            shown_on.changes |= changes
            shown_on.notes += [_in_words(change, points) for change in changes.values()]
        points |= {id: change.points for id, change in changes.items() if id != sheet}
        total = changes[sheet].points if sheet in changes else sum(points.values())
        for entry in counting:
            entry.total = total
        if counting or changes:
            student.marks[sheet] = total
    if not student.marks and any(entry.result.sheet for entry in student.entries):
        student.marks = dict.fromkeys(standing.sheets, 0)  # They handed in only another sheet.


def _share(mark: Mark, choices: Choices) -> float:
    if mark.status == NOT_YET and mark.one_slip:
        return choices.slip_share
    return mark.status == RIGHT


def _in_words(change: Change, points: dict[str, float]) -> str:
    is_sheet = change.exercise == change.sheet
    before = sum(points.values()) if is_sheet else points.get(change.exercise, 0)
    return (
        f"{'sheet ' * is_sheet}{change.exercise} changed by hand from {figure(before)} "
        f"to {figure(change.points)}: {change.reason}"
    )


def _lateness(entry: Entry, student: Student, choices: Choices) -> str:
    if entry.receipt and entry.receipt.late:
        return "late"
    if entry.receipt and entry.receipt.time and choices.due and entry.receipt.time > choices.due:
        try:
            delay = datetime.fromisoformat(entry.receipt.time) - datetime.fromisoformat(choices.due)
        except ValueError:  # A name that only looks like a date.
            return ""
        hours, minutes = divmod(-(-int(delay.total_seconds()) // 60), 60)
        spans = {"d": hours // 24, "h": hours % 24, "min": minutes}
        return f"{' '.join(f'{count} {unit}' for unit, count in spans.items() if count)} late"
    if choices.roster and student.row is not None and not entry.replaced:
        return choices.roster.lateness(student.row)
    return ""


def _flag_shared_ids(standing: Standing) -> None:
    groups = defaultdict(list)
    for entry in standing.entries:
        if typed := normalise_id(entry.result.student):
            groups[entry.result.sheet, typed].append(entry)
    for group in groups.values():
        for entry in group:
            owner = entry.receipt and entry.receipt.owner
            student = standing.owner[entry]
            others = [
                other.result.file
                for other in group
                if other is not entry and not (other.receipt and other.receipt.owner == owner)
                if not (student.partners and standing.owner[other] is student)
            ]
            more = f" and {len(others) - 3} more" if others[3:] else ""
            entry.flags += [f"same ID as {', '.join(others[:3])}{more}"] if others else []


def _flag_wrong_ids(standing: Standing) -> None:
    if not (roster := standing.choices.roster):
        return
    typed = [
        (student, entry, roster.with_id(id) | roster.with_name(id))
        for entry, student in standing.owner.items()
        if (id := entry.result.student) and not entry.replaced
    ]
    can_tell = roster.has_own_ids or any(
        rows.intersection(student.rows) for student, _, rows in typed
    )
    for student, entry, rows in typed:
        if student.row is None:
            entry.flags.append("not found on the roster")
        elif rows.isdisjoint(student.rows) and (rows or can_tell):
            whose = f" (it is that of {roster.name(min(rows))})" if len(rows) == 1 else ""
            entry.flags.append(f"the typed ID is not their own{whose}")
            standing.wrong_ids.append(f"{student.name} typed {entry.result.student}{whose}")
    if typed and not can_tell:
        standing.remarks.append("The roster has no IDs of the kind typed, so none was checked.")


def _flag_other_terms(standing: Standing) -> None:
    """Another term's numbers may come with that term's answers."""
    graded = [entry for entry in standing.entries if entry.result.sheet]
    ranked = Counter(normalise_id(entry.result.term) for entry in graded).most_common(2)
    wanted = standing.choices.term
    if wanted is None and ranked and (len(ranked) == 1 or ranked[0][1] > ranked[1][1]):
        wanted = ranked[0][0]
    standing.term = wanted or ""
    for entry in graded:
        if wanted is None or normalise_id(entry.result.term) != normalise_id(wanted):
            used = f"the term {entry.result.term}" if entry.result.term else "no term"
            expected = (
                f"the class has {wanted or 'none'}" if wanted is not None else "others differ"
            )
            entry.flags.append(f"uses the numbers of {used}, and {expected}")
