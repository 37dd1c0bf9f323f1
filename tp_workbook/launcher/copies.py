"""Copies of a student's answered sheets, in a folder that no update touches."""

import itertools
from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from tp_workbook.files import SAVED_WORK, START_PAGE, copy_number, write_whole
from tp_workbook.launcher import work
from tp_workbook.launcher.work import Notebook
from tp_workbook.stored import cells_fingerprint

FOLDER = SAVED_WORK
RECENT = 4
# An editor may save at every pause in typing. So the last copy is also kept from each of the latest
# few days, hours and minutes that had a save. Each key shows how much of a copy's time they share.
SPREAD = {"yyyy-mm-dd": 7, "yyyy-mm-dd_hh": 5, "yyyy-mm-dd_hh:mm": 5}


@dataclass(frozen=True)
class Copy:
    number: int  # counts up, so the order does not depend on the clock
    path: Path
    notebook: Notebook

    @property
    def time(self) -> str:
        """When it was made, as its name says: "2027-01-31_14h05"."""
        return "_".join(self.path.stem.split("_")[-2:])


def folder_for(sheet: Path) -> Path:
    """In the course that the sheet lies in, or else beside the sheet or its folder."""
    for folder in sheet.parents:
        if (folder / START_PAGE).is_file():
            return folder / FOLDER
    return sheet.parents[sheet.parent.name in ("exercises", FOLDER)] / FOLDER


def numbered_files(name: str, folder: Path) -> list[tuple[int, Path]]:
    """The files that are named as this sheet's copies, oldest first."""
    paths = folder.glob(f"sheet_{name}_copy*.ipynb")
    return sorted((number, path) for path in paths if (number := copy_number(path.stem)))


def copies_of(name: str, folder: Path) -> list[Copy]:
    """Oldest first. A file that is named otherwise, or cannot be read, is never touched."""
    copies = []
    for number, path in numbered_files(name, folder):
        with suppress(OSError):  # It may be in OneDrive, and not on this computer just now.
            if notebook := work.parse(path.read_bytes()):
                copies.append(Copy(number, path, notebook))
    return copies


def best_copy(name: str, folder: Path, have: Collection[str] = ()) -> Copy | None:
    """The newest of those with the most answers, apart from the ones that we already `have`."""
    newest_first = reversed(copies_of(name, folder))
    return max(newest_first, key=lambda c: len(work.answers(c.notebook) - {*have}), default=None)


def keep(notebook: Notebook, sheet: Path) -> None:
    """Keep a copy of `notebook`, which is or was the file `sheet`, if there is work in it."""
    name = work.sheet_name(notebook)
    work.tidy_sheet(notebook)
    if name is None or not work.has_work(notebook):
        return
    folder = folder_for(sheet)
    copies = copies_of(name, folder)
    number = 1 + max((number for number, _ in numbered_files(name, folder)), default=0)
    # A student may be working in a copy, and then that one is no safe place.
    copies = [copy for copy in copies if copy.path != sheet]
    text = cells_fingerprint(notebook)
    same = [copy for copy in copies if cells_fingerprint(copy.notebook) == text]
    if same and same[-1] is copies[-1]:
        return
    path = folder / f"sheet_{name}_copy{number}_{datetime.now():%Y-%m-%d_%Hh%M}.ipynb"
    put(path, work.as_bytes(notebook))
    wanted = worth_keeping([*(c for c in copies if c not in same), Copy(number, path, notebook)])
    for copy in copies:
        if copy.path not in wanted:
            with suppress(OSError):  # Windows refuses while another program has it open.
                copy.path.unlink()


def worth_keeping(copies: list[Copy]) -> set[Path]:
    """The latest few, some older ones, the fullest, and the latest to hold each answer."""
    latest_with = {name: copy for copy in copies for name in work.answers(copy.notebook)}
    newest_first = copies[::-1]
    most_answers = max(newest_first, key=lambda copy: len(work.answers(copy.notebook)))
    most_typed = max(newest_first, key=lambda copy: work.typed(copy.notebook))
    kept = [*copies[-RECENT:], most_answers, most_typed, *latest_with.values()]
    for period, count in SPREAD.items():
        last_of_each = {copy.time[: len(period)]: copy for copy in copies}
        kept += list(last_of_each.values())[-count:]
    return {copy.path for copy in kept}


def set_aside(file: Path) -> None:
    """Move a file, as it is, in among the copies."""
    folder = folder_for(file)
    names = (folder / f"old{number or ''}_{file.name}.txt" for number in itertools.count())
    put(next(name for name in names if not name.exists()), file.read_bytes())
    file.unlink()


def put(path: Path, content: bytes) -> None:
    write_whole(path, content)
    if not (path.parent / ".gitignore").exists():  # the course's own may be older, or edited
        write_whole(path.parent / ".gitignore", b"*\n")
