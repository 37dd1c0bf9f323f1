"""tp-workbook restore: after an update, put a student's answers back into the blank sheets."""

import argparse
import subprocess
from pathlib import Path

from tp_workbook.errors import CourseError
from tp_workbook.files import write_whole
from tp_workbook.launcher import copies, twins, work
from tp_workbook.launcher.work import Notebook


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "folder",
        nargs="?",
        type=Path,
        default=Path(),
        metavar="DIR",
        help="the course folder (default: the current one)",
    )
    parser.epilog = (
        f"The answers come from the latest `git stash`, or else from {copies.FOLDER}. "
        "A sheet that has answers is left alone."
    )


def run(args: argparse.Namespace) -> int:
    exercises = args.folder.resolve() / "exercises"
    if not exercises.is_dir():
        raise CourseError(f"{exercises.parent} is not a course folder: it has no exercises folder.")
    restored = [sheet for sheet in sorted(exercises.glob("*.ipynb")) if restore(sheet)]
    for sheet in restored:
        print(f"Your answers are back in exercises/{sheet.name}")
    if not restored:
        print("No blank sheet has saved answers, so nothing was changed.")
    return 0


def restore(sheet: Path) -> bool:
    """Returns whether the sheet was blank and now is not."""
    before = work.parse(sheet.read_bytes())
    twins.absorb_twin(sheet)
    present = work.parse(sheet.read_bytes())
    name = work.sheet_name(present) if present else None
    if present is None or name is None:
        return False
    if work.answers(present):
        return before is None or not work.answers(before)
    copies.keep(present, sheet)
    saved = from_stash(sheet)
    if saved is None and (copy := copies.best_copy(name, copies.folder_for(sheet))):
        saved = copy.notebook
    if saved is None or (work.has_work(present) and not work.answers(saved)):
        return False
    write_whole(sheet, work.as_bytes(saved))
    return True


def from_stash(sheet: Path) -> Notebook | None:
    """The answered sheet that `git stash` last took away, with its twin's answers if it had one."""
    found = [twins.parse_twin(stashed(sheet.with_suffix(".py"))), work.parse(stashed(sheet))]
    halves = [half for half in found if half and work.has_work(half)]
    for half in halves:
        copies.keep(half, sheet)
    return twins.merge(halves[0], halves[-1]) if halves else None


def stashed(file: Path) -> bytes:
    command = ["git", "show", f"refs/stash:./{file.name}"]
    try:
        return subprocess.run(command, cwd=file.parent, capture_output=True).stdout
    except FileNotFoundError:  # no Git, so no stash
        return b""
