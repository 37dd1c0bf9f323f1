"""tp-workbook restore: after an update, put a student's answers back into the blank sheets."""

import argparse
import subprocess
from pathlib import Path

from tp_workbook.course import SHEETS
from tp_workbook.errors import CourseError
from tp_workbook.files import write_whole
from tp_workbook.launcher import copies, twins, work
from tp_workbook.launcher.work import Notebook

STASH = "refs/stash"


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
        f"The answers come from `git stash` or from {copies.FOLDER}, whichever is later. "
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
    """Returns whether the sheet was blank or damaged, and now is not."""
    before = work.parse(sheet.read_bytes())
    twins.absorb_twin(sheet)
    present = work.parse(sheet.read_bytes())
    if present is None:
        return replace_damaged(sheet)
    if (name := work.sheet_name(present)) is None:
        return False
    if work.answers(present):
        return before is None or not work.answers(before)
    copies.keep(present, sheet)
    saved = saved_work(name, sheet)
    if saved is None or (work.has_work(present) and not work.answers(saved)):
        return False
    write_whole(sheet, work.as_bytes(saved))
    return True


def replace_damaged(sheet: Path) -> bool:
    """Put saved work in the place of a file that is empty or cut off. That file is kept too."""
    name = next((name for name, stem in SHEETS.items() if stem == sheet.stem), None)
    saved = saved_work(name, sheet) if name else None
    if saved is None:
        print(f"exercises/{sheet.name} is damaged, and no saved copy of it was found.")
        return False
    copies.set_aside(sheet)
    write_whole(sheet, work.as_bytes(saved))
    return True


def saved_work(name: str, sheet: Path) -> Notebook | None:
    """The best copy of the sheet, or what `git stash` has taken away since."""
    copy = copies.best_copy(name, copies.folder_for(sheet))
    stashed = from_stash(sheet, since=int(copy.path.stat().st_mtime) if copy else 0)
    return stashed or (copy.notebook if copy else None)


def from_stash(sheet: Path, since: int) -> Notebook | None:
    """The answered sheet that `git stash` took away, unless that was before the time `since`."""
    folder, twin = sheet.parent, sheet.with_suffix(".py")
    if int(git(folder, "rev-list", "-1", "--timestamp", STASH).partition(b" ")[0] or -1) < since:
        return None
    found = [
        twins.parse_twin(git(folder, "show", f"{STASH}:./{twin.name}")),
        work.parse(git(folder, "show", f"{STASH}:./{sheet.name}")),
    ]
    halves = [half for half in found if half and work.has_work(half)]
    if not halves:
        return None
    merged = twins.merge(halves[0], halves[-1])
    for notebook in [*halves, merged]:
        copies.keep(notebook, sheet)
    return merged


def git(folder: Path, *arguments: str) -> bytes:
    """What Git prints: nothing, if there is no such stash or file, or no Git."""
    try:
        return subprocess.run(["git", *arguments], cwd=folder, capture_output=True).stdout
    except FileNotFoundError:
        return b""
