"""Copies of a student's answered sheets, in a folder that no update touches."""

from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from tp_workbook.files import START_PAGE, copy_number, write_whole
from tp_workbook.launcher import work
from tp_workbook.launcher.work import Notebook
from tp_workbook.stored import cells_fingerprint

FOLDER = "my_saved_work"
RECENT = 10


@dataclass(frozen=True)
class Copy:
    number: int  # counts up, so the order does not depend on the clock
    path: Path
    notebook: Notebook


def folder_for(sheet: Path) -> Path:
    """In the course that the sheet lies in, or else beside the sheet or its folder."""
    for folder in sheet.parents:
        if (folder / START_PAGE).is_file():
            return folder / FOLDER
    return sheet.parents[sheet.parent.name in ("exercises", FOLDER)] / FOLDER


def copies_of(name: str, folder: Path) -> list[Copy]:
    """Oldest first. A file that is named otherwise, or is damaged, is never touched."""
    copies = []
    for path in folder.glob(f"sheet_{name}_copy*.ipynb"):
        if (number := copy_number(path.stem)) and (notebook := work.parse(path.read_bytes())):
            copies.append(Copy(number, path, notebook))
    return sorted(copies, key=lambda copy: copy.number)


def best_copy(name: str, folder: Path) -> Copy | None:
    """The newest of those with the most answers."""
    newest_first = reversed(copies_of(name, folder))
    return max(newest_first, key=lambda copy: len(work.answers(copy.notebook)), default=None)


def keep(notebook: Notebook, sheet: Path) -> None:
    """Keep a copy of `notebook`, which is or was the file `sheet`, if there is work in it."""
    name = work.sheet_name(notebook)
    work.tidy_sheet(notebook)
    if name is None or not work.has_work(notebook):
        return
    folder = folder_for(sheet)
    copies = copies_of(name, folder)
    number = copies[-1].number + 1 if copies else 1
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
            copy.path.unlink()


def worth_keeping(copies: list[Copy]) -> set[Path]:
    """The latest few, the fullest, and the latest to hold each answer, however old."""
    latest_with = {name: copy for copy in copies for name in work.answers(copy.notebook)}
    newest_first = copies[::-1]
    most_answers = max(newest_first, key=lambda copy: len(work.answers(copy.notebook)))
    most_typed = max(newest_first, key=lambda copy: work.typed(copy.notebook))
    return {c.path for c in [*copies[-RECENT:], most_answers, most_typed, *latest_with.values()]}


def set_aside(file: Path) -> None:
    """Move a file, as it is, in among the copies."""
    folder = folder_for(file)
    put(folder / f"old_{file.name}.txt", file.read_bytes())
    file.unlink()


def put(path: Path, content: bytes) -> None:
    write_whole(path, content)
    if not (path.parent / ".gitignore").exists():  # the course's own may be older, or edited
        write_whole(path.parent / ".gitignore", b"*\n")
