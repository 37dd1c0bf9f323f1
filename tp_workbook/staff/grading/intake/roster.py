"""The list of the class: a Canvas export, a Moodle grading worksheet, or any table of students."""

import re
import unicodedata
from collections import Counter, defaultdict
from dataclasses import asdict, dataclass
from functools import cached_property
from itertools import takewhile
from pathlib import Path

from tp_workbook.errors import CourseError
from tp_workbook.marking.givens import normalise_id
from tp_workbook.staff.grading.intake.platforms import BLACKBOARD, BRIGHTSPACE, CANVAS, MOODLE
from tp_workbook.staff.grading.intake.spreadsheet import number_in, read_table

PLAIN = "class list"
END_OF_LINE = "End-of-Line Indicator"
# The headings that show an export to be Blackboard's or Brightspace's, and that hold marks there.
_GRADE_HEADING = {
    BLACKBOARD: re.compile(r"\[Total Pts|\|\s*\d+$|^(Last Access|Availability)$"),
    BRIGHTSPACE: re.compile(rf"(Points|Text) Grade|Grade Symbol|Numerator$|^{END_OF_LINE}$"),
}
_CANVAS_OWN = {"student", "lastname", "firstname", "id", "sisuserid", "sisloginid"}
_CANVAS_OWN |= {"integrationid", "rootaccount", "section"}
_NAME_HEADING = re.compile(
    r"(first|last|given|family|full|student|sur|fore|vor|nach)?names?|student|(pre)?nom|nombres?"
    r"|apellidos?|(cog|sobre)?nome|(voor|achter)?naam"
)
_ID_HEADING = re.compile(
    r"(student|user|login|net|campus|orgdefined|sis\w*)?(id|number|no)(number)?|username|login"
    r"|matri\w+|e?mail\w*"
)
_NO_STUDENT = re.compile(r"# .*|\W*|```\w*\s*|(?i:total|sum|average|mean)\b[\W\d]*")
_EXPORTED = re.compile(r"Points Possible|Participant \d+")
_PARTICIPANT = re.compile(r"\D+?(\d+)")


@dataclass
class Roster:
    """Its fields are plain data, since a results folder keeps a copy."""

    kind: str
    header: list[str]  # Empty for a list with no headings.
    above: list[list[str]]  # Canvas's rows between the header and the students.
    rows: list[list[str]]
    separator: str
    identity: int  # So many columns, from the left, say who a student is.
    guessed_encoding: str = ""

    def copy(self) -> "Roster":
        """One that can be changed."""
        return Roster(**asdict(self))

    @cached_property
    def platform(self) -> str:
        """Its `kind`, or else the platform that exported what is otherwise read as a class list."""
        signs = _GRADE_HEADING.items() if self.kind == PLAIN else ()
        return next((name for name, sign in signs if any(map(sign.search, self.header))), self.kind)

    @cached_property
    def about_students(self) -> range:
        """The columns that come before any marks."""
        sign = _GRADE_HEADING.get(self.platform)
        graded = (n for n, heading in enumerate(self.header) if sign and sign.search(heading))
        return range(next(graded, self.identity))

    @cached_property
    def is_blind(self) -> bool:
        """Whether it is a Moodle worksheet that has the status where the name would be."""
        if self.kind != MOODLE:
            return False
        is_status = re.fullmatch(r"e?sta(tus|tut|to|do)", letters(self.header[1]))
        return (
            bool(is_status) or self.identity == 2 or (self.identity == 3 and not self._is_varied(1))
        )

    def is_test_account(self, row: int) -> bool:
        return self.kind == CANVAS and letters(self.name(row)) in ("studenttest", "teststudent")

    def column_headed(self, title: str) -> int | None:
        return next(
            (n for n, own in enumerate(self.header) if letters(own) == letters(title)), None
        )

    def name(self, row: int) -> str:
        cells = [self.rows[row][column] for column in self._name_columns]
        return " ".join(filter(None, cells)) or next(filter(None, self.rows[row]))

    def account(self, row: int) -> str:
        """The platform's own ID."""
        if self.kind == CANVAS:
            return id_key(self.rows[row][list(map(letters, self.header)).index("id")])
        return id_key(re.sub(r"\D", "", self.rows[row][0])) if self.kind == MOODLE else ""

    def lateness(self, row: int) -> str:
        """Moodle's words. In any language, a late status goes on with a length of time."""
        cells = self.rows[row][2 - self.is_blind : self.identity] if self.kind == MOODLE else []
        parts = [part for cell in cells for part in re.split(r"\s[-–—]\s", cell)[1:]]
        spans = (part for part in parts if re.search(r"\d+ ?[^\W\d]", part))
        return next((part for part in spans if not re.search(r"\d{4}|early", part)), "")

    def with_id(self, id: str) -> set[int]:
        return self._ids.get(id_key(id), set())

    def with_account(self, account: str) -> set[int]:
        return self._accounts.get(id_key(account), set())

    def with_name(self, name: str) -> set[int]:
        return self._names.get(letters(name), set())

    @property
    def has_own_ids(self) -> bool:
        """Whether a column is headed as the IDs that students know, and holds any."""
        headings = list(map(letters, self.header[: self.identity]))
        return any(
            _ID_HEADING.fullmatch(heading) and any(row[column] for row in self.rows)
            for column, heading in enumerate(headings)
            if "mail" not in heading and (self.kind == PLAIN or heading != "id")
        )

    @cached_property
    def _name_columns(self) -> list[int]:
        if self.kind == MOODLE:
            return [] if self.is_blind else [1]
        headings = enumerate(map(letters, self.header[: self.identity]))
        headed = [
            column
            for column, heading in headings
            if _NAME_HEADING.fullmatch(heading) and not self._is_mostly(column, r"\d")
        ]
        worded = [
            column
            for column in range(self.identity)
            if self._is_mostly(column, r"^[^\d@]+$") and self._is_varied(column)
        ]
        return headed or worded[:2]

    @cached_property
    def _accounts(self) -> dict[str, set[int]]:
        found = defaultdict(set)
        for row in range(len(self.rows)):
            found[self.account(row)].add(row)
        return found

    @cached_property
    def _ids(self) -> dict[str, set[int]]:
        found = defaultdict(set)
        for column in filter(self._is_varied, self.about_students):
            for number, row in enumerate(self.rows):
                for key in {id_key(row[column]), id_key(row[column].partition("@")[0])} - {""}:
                    found[key].add(number)
        return found

    @cached_property
    def _names(self) -> dict[str, set[int]]:
        """Canvas writes Ann Lee as leeann, so each turn of the words is a key."""
        found = defaultdict(set)
        for number, row in enumerate(self.rows):
            for name in (self.name(number), *(row[column] for column in self._name_columns)):
                words = list(filter(None, map(letters, re.split(r"[\s,]+", name))))
                for turn in range(len(words) if name == self.name(number) or words[1:] else 0):
                    found["".join(words[turn:] + words[:turn])].add(number)
        return found

    def _is_mostly(self, column: int, pattern: str) -> bool:
        return 2 * sum(bool(re.search(pattern, row[column])) for row in self.rows) > len(self.rows)

    def _is_varied(self, column: int) -> bool:
        """A section or a status is the same for many, and so identifies nobody."""
        cells = [row[column] for row in self.rows if row[column]]
        return 2 * len(set(cells)) > len(cells)


def read_roster(path: Path) -> Roster:
    table = read_table(path)
    rows = [row for row in table.rows if not _NO_STUDENT.fullmatch("\t".join(row))] or table.rows
    start = _first_row(rows)
    header, body = rows[start], [row for row in rows[start + 1 :] if row != rows[start]]
    if header[0].startswith(("{", "<")):
        raise CourseError(f"{path} is not a table of students. The roster must be a CSV file.")
    headings = list(map(letters, header))
    kind, above, identity = PLAIN, [], len(header)
    if _is_from_canvas(headings, body):
        kind, identity = CANVAS, max(n for n, h in enumerate(headings[:8]) if h in _CANVAS_OWN) + 1
        above = list(takewhile(lambda row: not any(row[1:identity]), body))
        body = [row for row in body if any(row[1:identity])]
    elif participants := _moodle_participants(body):
        kind, body = MOODLE, participants
        identity = _moodle_grade_column(path, headings, body)
    elif any(_EXPORTED.fullmatch(cell) for row in body[:3] for cell in row):
        raise CourseError(
            f"{path} is an export whose columns were moved or removed. Export it again."
        )
    elif not _is_header(header) and any(re.search(r"\d{3}|@|^\w+\d$", cell) for cell in header):
        header, body = [], [header, *body]
    if not body:
        raise CourseError(f"{path} lists no students.")
    return Roster(kind, header, above, body, table.separator, identity, table.guessed_encoding)


def letters(text: str) -> str:
    """Only the letters and digits, without case or accents."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", text.casefold())))


def id_key(id: str) -> str:
    """An ID, less what a spreadsheet adds to it or takes from it.

    >>> id_key("'00123"), id_key("123.0"), id_key("AB 12")
    ('123', '123', 'ab12')
    """
    key = normalise_id(id).lstrip("'#=").strip('"')
    return found[1] if (found := re.fullmatch(r"0*(\d+)(?:[.,]0+)?", key)) else key


def _is_header(row: list[str]) -> bool:
    headings = [letters(cell) for cell in row if "@" not in cell and not re.search(r"\d", cell)]
    return any(_NAME_HEADING.fullmatch(each) or _ID_HEADING.fullmatch(each) for each in headings)


def _first_row(rows: list[list[str]]) -> int:
    """Where the table starts, below any title."""
    filled = [sum(map(bool, row)) for row in rows]
    usual = Counter(reversed(filled)).most_common(1)[0][0]
    wide = [number for number, count in enumerate(filled) if count >= usual]
    headed = [n for n in range(min(len(rows), 20)) if filled[n] >= min(usual, 2)]
    headed = [n for n in headed if _is_header(rows[n]) and n <= wide[0] + 3]
    return max(headed, key=lambda n: filled[n]) if headed else wide[0]


def _is_from_canvas(headings: list[str], body: list[list[str]]) -> bool:
    if headings[0] not in ("student", "lastname") or "id" not in headings[:3]:
        return False
    if any(letters(row[0]) == "pointspossible" for row in body[:3]):
        return True
    ids = [id_key(row[headings.index("id")]) for row in body]
    return "section" in headings and all(id.isdigit() for id in ids if id)


def _moodle_participants(body: list[list[str]]) -> list[list[str]]:
    """Its headings are in any language, but a student's row begins as "Participant 900" does."""
    rows = [row for row in body if _PARTICIPANT.fullmatch(row[0]) and len(row) >= 4]
    words = {row[0].rstrip("0123456789").strip() for row in rows}
    # An ID such as s1234 is no participant. A worksheet has - or a time for the last change.
    is_dated = any(cell == "-" or re.search(r"\d:\d\d", cell) for row in rows for cell in row[5:])
    is_worksheet = words == {"Participant"} or (len(words) == 1 and is_dated)
    return rows if is_worksheet and 2 * len(rows) > len(body) else []


def _moodle_grade_column(path: Path, headings: list[str], body: list[list[str]]) -> int:
    """The grade is just before the maximum, which is one number for the whole class."""
    for column in range(len(headings) - 1, 2, -1):
        maxima = {number_in(row[column]) for row in body}
        are_grades = all(
            not row[column - 1] or number_in(row[column - 1]) is not None for row in body
        )
        if len(maxima) == 1 and maxima.pop() and are_grades and headings[column] != "grade":
            return column - 1
    if "grade" in headings and "scale" not in headings:
        return headings.index("grade")
    raise CourseError(
        f"{path} looks like a Moodle worksheet, but has no grade beside a maximum grade. "
        "Set the assignment's grade type to Point, and download the worksheet again."
    )
