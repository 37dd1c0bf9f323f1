"""Find each sender's row in the roster. A wrong row would give a mark away, so doubt finds none."""

import re
from collections import Counter
from collections.abc import Collection, Iterable, Mapping
from typing import TypeVar

from tp_workbook.errors import CourseError
from tp_workbook.staff.grading.intake.platforms import BLACKBOARD, MOODLE, Receipt
from tp_workbook.staff.grading.intake.roster import Roster, id_key, letters

Sender = TypeVar("Sender")


def seats(
    senders: Mapping[Sender, tuple[Receipt, str]], roster: Roster, same_assignment: bool = True
) -> dict[Sender, int]:
    """The row of each sender, from their receipt and their typed ID, where that is certain.

    Moodle numbers its participants anew for each assignment, so another one's go by name.
    """
    fits = {s: rows_for(receipt, roster, same_assignment) for s, (receipt, _) in senders.items()}
    # A typed ID may be someone else's. It decides only where the roster knows none of the senders.
    knows_senders = any(fits.values())
    claims = {}
    for sender, (receipt, typed) in senders.items():
        rows = fits[sender]
        if len(rows) > 1:
            rows = rows & roster.with_id(typed)
        elif not knows_senders and (receipt.is_anonymous or receipt.platform != roster.kind):
            rows = roster.with_id(typed)
        if len(rows) == 1:
            claims[sender] = min(rows)
    claimed = Counter(claims.values())
    return {sender: row for sender, row in claims.items() if claimed[row] == 1}


def rows_for(receipt: Receipt, roster: Roster, same_assignment: bool = True) -> set[int]:
    """The rows that the platform's own name for a file may mean."""
    named = roster.with_name(receipt.name)
    if receipt.platform == BLACKBOARD:  # The username may begin after any _ in the name.
        words = receipt.sender.split("_")
        usernames = ("_".join(words[start:]) for start in range(1, len(words)))
        return next(filter(None, map(roster.with_id, usernames)), set())
    if receipt.platform != roster.kind:
        numbered = set() if receipt.platform == MOODLE else roster.with_id(receipt.account)
        return named & numbered or named or numbered
    numbered = roster.with_account(receipt.account)
    if roster.kind != MOODLE or (roster.is_blind and _is_participant(receipt, roster)):
        return numbered
    if not same_assignment:
        return named & numbered or named
    # A group's folder has the group's number, which may be some participant's too.
    return {row for row in numbered if row in named or _ends_with(receipt.name, roster.name(row))}


def groups(roster: Roster, heading: str, sent: Iterable[Receipt]) -> dict[str, list[int]]:
    """The rows of each group, by its name in plain letters. Without a `heading`, only Moodle's."""
    if heading:
        column = roster.column_headed(heading)
    elif roster.kind == MOODLE:  # Its heading is in any language, but the folders have its values.
        folders = {letters(receipt.name) for receipt in sent if receipt.platform == MOODLE}
        columns = range(2, roster.identity)
        column = next((c for c in columns if folders & {letters(r[c]) for r in roster.rows}), None)
    else:
        column = None
    members: dict[str, list[int]] = {}
    for number, row in enumerate(roster.rows):
        if column is not None and letters(row[column]):
            members.setdefault(letters(row[column]), []).append(number)
    return members


def refuse_another_worksheet(sent: Collection[Receipt], roster: Roster) -> None:
    """Raise a CourseError if a Moodle worksheet is not that of the assignment downloaded."""
    teams = groups(roster, "", sent)
    own = {each for each in sent if each.platform == MOODLE == roster.kind}
    strangers = [r for r in own if not rows_for(r, roster) and letters(r.name) not in teams]
    if 2 * len(strangers) > len(own):
        first = min(strangers, key=lambda receipt: receipt.entry)
        raise CourseError(
            f"The worksheet seems to be another assignment's: it has no {first.name} with the "
            f"number {first.account}, as the download has. Moodle numbers its participants anew "
            "for each assignment. Download this one's worksheet, and give it as --roster."
        )


def row_of_file(file: str, typed: str, roster: Roster) -> int | None:
    """For a file with no receipt: the student whom its name or folder gives, or else the ID."""
    words = re.findall(r"[^\W_]+", file)
    runs = ["".join(words[n : n + length]) for n in range(len(words)) for length in (1, 2, 3, 4)]
    named = {row for run in runs for row in roster.with_name(run)}
    # A short word or number is more likely a sheet's or a copy's than a student's.
    named |= {row for word in words if len(id_key(word)) > 4 for row in roster.with_id(word)}
    by_id = roster.with_id(typed) or roster.with_name(typed)
    return next((min(rows) for rows in (named & by_id, named, by_id) if len(rows) == 1), None)


def _is_participant(receipt: Receipt, roster: Roster) -> bool:
    """Whether a folder is named with the worksheet's word for a participant."""
    return letters(receipt.name) == letters(roster.rows[0][0]).rstrip("0123456789")


def _ends_with(folder: str, name: str) -> bool:
    """Some versions of Moodle put a group's name, and a hyphen, before a student's."""
    return "-" in folder and letters(folder).endswith(letters(name))
