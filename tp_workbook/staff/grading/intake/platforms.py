"""What Canvas, Moodle, Blackboard and Brightspace say of a file in the name that they give it."""

import os
import re
from collections.abc import Iterable
from dataclasses import dataclass

CANVAS, MOODLE, BLACKBOARD, BRIGHTSPACE = "Canvas", "Moodle", "Blackboard", "Brightspace"
ANONYMOUS = "anon_"  # Begins the account of a student whom Canvas does not name.

_BLACKBOARD = re.compile(r"(.+)_attempt_(\d{4}(?:-\d\d){5})(?:_|\.txt$|$)")
_MOODLE = re.compile(r"(.+)_(\d+)_assignsubmission_")
_BRIGHTSPACE = re.compile(
    r"(\d+)-\d+ - (.+?) - (?:(?P<date>[^\W\d]+\.? \d\d?|\d\d?\.? [^\W\d]+\.?),? (?P<year>\d{4}),? "
    r"(?P<hour>\d\d?)[:_.]?(?P<minute>\d\d)(?:\s?(?P<half>[AP])\.?M\.?)?)?",
    re.IGNORECASE,
)
_CANVAS_ANONYMOUS = re.compile(r"(LATE_|late_)?(anon_[^\W_]{5})_(\d+)_")
# A group's name may begin with a digit, but a name that begins with a date is not from Canvas.
_CANVAS = re.compile(r"(?!\d{4}_\d\d_\d\d_)(.+?)_(LATE_|late_)?(\d+)_(\d+)_")
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")


@dataclass(frozen=True)
class Receipt:
    """Who handed a file in, and when."""

    platform: str
    account: str  # The platform's own ID for the student.
    name: str
    entry: str  # The file or folder that the platform named.
    prefix: str  # The part of `entry` that the platform added.
    time: str = ""  # Such as 2026-10-09 11:49:00, so that it sorts as text.
    attachment: int = 0  # Canvas gives no time, but a later upload has a higher number.
    late: bool = False
    sender: str = ""  # Blackboard's assignment and username, joined by an _

    @property
    def is_anonymous(self) -> bool:
        return self.account.startswith(ANONYMOUS)

    @property
    def owner(self) -> tuple[str, str]:
        return self.platform, self.account


def receipts(files: Iterable[str]) -> dict[str, Receipt]:
    """The receipt of each file that has one. They are read together, as a download."""
    parts = {file: file.split("/") for file in files}
    senders = {
        found[1] for each in parts.values() for part in each if (found := _BLACKBOARD.match(part))
    }
    # Blackboard joins the assignment and the username with _, which either may also hold.
    assignment = os.path.commonprefix(sorted(senders)).rpartition("_")[0]
    found_in = {
        file: next(filter(None, (_read(part, assignment) for part in each)), None)
        for file, each in parts.items()
    }
    return {file: receipt for file, receipt in found_in.items() if receipt}


def _read(entry: str, assignment: str) -> Receipt | None:
    if found := _MOODLE.match(entry):
        return Receipt(MOODLE, found[2], found[1], entry, found[0])
    if found := _BLACKBOARD.match(entry):
        username = found[1][len(assignment) + 1 :] if assignment else found[1].rpartition("_")[2]
        time = "{}-{}-{} {}:{}:{}".format(*found[2].split("-"))
        prefix = f"{entry[: found.end(2)]}_"
        return Receipt(BLACKBOARD, username, "", entry, prefix, time, sender=found[1])
    if found := _BRIGHTSPACE.match(entry):
        prefix = f"{found[0].removesuffix(' - ')} - "
        return Receipt(BRIGHTSPACE, found[1], found[2], entry, prefix, _brightspace_time(found))
    if found := _CANVAS_ANONYMOUS.match(entry):
        return Receipt(CANVAS, found[2], "", entry, found[0], "", int(found[3]), bool(found[1]))
    if found := _CANVAS.match(entry):
        name, late, account, attachment = found.groups()
        return Receipt(CANVAS, account, name, entry, found[0], "", int(attachment), bool(late))
    return None


def _brightspace_time(found: re.Match[str]) -> str:
    """The day may come before the month or after it, and the clock may have 12 hours or 24."""
    date, hour = (found["date"] or "").lower(), int(found["hour"] or 0)
    month = next((n for n, name in enumerate(_MONTHS, 1) if re.search(rf"\b{name}", date)), 0)
    if not month:
        return ""
    if found["half"]:
        hour = hour % 12 + 12 * (found["half"].upper() == "P")
    day = int(re.sub(r"\D", "", date))
    return f"{found['year']}-{month:02}-{day:02} {hour:02}:{found['minute']}:00"
