"""Find the course's own files, and write copies of them without spoiling anyone's work."""

import hashlib
import re
from collections.abc import Mapping
from pathlib import Path

from tp_workbook.errors import CourseError

SOURCE = Path(__file__).resolve().parents[1]  # holds both packages
BUNDLED = SOURCE / "tp_workbook_course"  # only an installed package has this
COURSE = BUNDLED if BUNDLED.is_dir() else SOURCE
SAVED_WORK = "my_saved_work"  # the folder that no update touches
START_PAGE = "notebooks/00_start_here.ipynb"


def read_folder(folder: Path) -> dict[str, bytes]:
    """A folder's files, by paths that start with its name. Checkpoints and caches are left out."""
    files = {}
    for path in sorted(folder.rglob("*")):
        name = path.relative_to(folder.parent)
        is_clutter = any(part.startswith(".") or part == "__pycache__" for part in name.parts)
        if path.is_file() and not is_clutter:
            files[name.as_posix()] = path.read_bytes()
    return files


def fingerprint(content: bytes) -> str:
    # Git on Windows may change line endings, and that is nobody's edit.
    return hashlib.sha256(content.replace(b"\r\n", b"\n")).hexdigest()


def copy_number(stem: str) -> int:
    """The number in the name of a sheet's safety copy, or 0 for any other file."""
    found = re.fullmatch(r"sheet_\w+?_copy(\d+)_[\d-]+_\d\dh\d\d", stem)
    return int(found[1]) if found else 0


def other_half(name: str) -> str:
    """The name of the file that Jupytext would pair with this one, or else the same name."""
    path = Path(name)
    suffix = {".ipynb": ".py", ".py": ".ipynb"}.get(path.suffix, path.suffix)
    return path.with_suffix(suffix).as_posix()


def write_files(
    files: Mapping[str, bytes], folder: Path, replaceable: Mapping[str, str]
) -> tuple[list[str], list[str]]:
    """Put `files` in `folder`, and return the names written and the names left alone.

    A file that is there is replaced only if it has its fingerprint in `replaceable`. The halves of
    a notebook are left alone together: Jupytext would show a fresh `.py` in place of the answers
    in its `.ipynb`.
    """
    if folder.exists() and not folder.is_dir():
        raise CourseError(f"{folder} is a file, not a folder.")
    found = {
        name: fingerprint((folder / name).read_bytes())
        for name in {*files, *map(other_half, files)}
        if (folder / name).exists()
    }
    due = [name for name in files if found.get(name) != fingerprint(files[name])]
    twins = found.keys() - files.keys()  # the first release paired the sheets too
    edited = {n for n in [*due, *twins] if n in found and found[n] != replaceable.get(n)}
    left = sorted(name for name in due if name in edited or other_half(name) in edited)
    # Sorted, so each .py is written after its .ipynb, which is the order Jupytext expects.
    written = sorted(set(due) - set(left))
    for name in written:
        write_whole(folder / name, files[name])
    return written, left


def write_whole(path: Path, content: bytes) -> None:
    """Write all or nothing: a file cut short would pass for someone's edit next time."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.partial")
    try:
        partial.write_bytes(content)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def report(folder: Path, written: list[str], left: list[str]) -> None:
    print(f"Wrote {len(written)} file{'' if len(written) == 1 else 's'} in {folder}.")
    for name in left:
        print(f"Left alone, because it or its pair differs from the course's: {name}")
