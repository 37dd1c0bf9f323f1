"""List the files under a path, looking inside zips."""

import os
import re
import shutil
import unicodedata
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from tp_workbook.errors import CourseError

MEGABYTE = 10**6
MAX_FILE_BYTES = 25 * MEGABYTE
MAX_ZIP_BYTES = 2000 * MEGABYTE  # One zip on disk, and all that a run unpacks.
MAX_INNER_ZIP_BYTES = 200 * MEGABYTE
MAX_ZIP_ENTRIES = 50_000
MAX_ZIP_DEPTH = 3

JOURNAL = ".progress.jsonl"  # A folder that has one holds results, not submissions.
NOTEBOOK_SUFFIX = re.compile(r"(\.ipynb([ -]\(?\d+\)?)?(\.json|\.txt)?|\.py(\.txt)?)$", re.I)
_CLUTTER = {"__MACOSX", "__pycache__", "site-packages", "tp_core", "Thumbs.db", "desktop.ini"}
_ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, EOFError, OSError, ValueError, RuntimeError)


@dataclass(frozen=True)
class File:
    """A notebook (it has a `path`), a file that is refused (`refusal`), or something else."""

    name: str  # What the reports call it. Never used as a path.
    path: Path | None = None
    refusal: str = ""


class _Refused(Exception):
    pass


class FileLister:
    """Unpacks notebooks into `scratch` under numbers, so an entry's name cannot place it."""

    def __init__(self, scratch: Path) -> None:
        self._scratch = scratch
        self._unpacked_files = 0
        self._unpacked_bytes = 0

    def files(self, path: Path) -> list[File]:
        if path.is_dir():
            return list(self._in_folder(path))
        if not path.is_file():
            raise CourseError(f"There is no file or folder at {path}.")
        if not _is_zip(path.name):
            return [_notebook(_tidy(path.name), path)]
        try:
            return list(self._in_zip(path, prefix="", depth=1))
        except _Refused as refusal:
            raise CourseError(f"Cannot grade {path}: {refusal}.") from None

    def _in_folder(self, top: Path) -> Iterator[File]:
        def complain(error: OSError) -> None:
            raise error

        for folder, subfolders, names in os.walk(top, onerror=complain):
            subfolders[:] = [
                name
                for name in subfolders
                if not _is_clutter(name) and not Path(folder, name, JOURNAL).exists()
            ]
            for path in (Path(folder, name) for name in names if not _is_clutter(name)):
                name = _tidy(path.relative_to(top).as_posix())
                if not (_is_zip(name) or NOTEBOOK_SUFFIX.search(name)):
                    yield File(name)
                elif not path.is_file():
                    yield File(name, refusal="not an ordinary file (a broken link?)")
                elif _is_zip(name):
                    yield from self._in_inner_zip(name, path, depth=1)
                else:
                    yield _notebook(name, path)

    def _in_inner_zip(self, name: str, path: Path, depth: int) -> Iterator[File]:
        try:
            yield from list(self._in_zip(path, f"{name}/", depth)) or [File(name)]
        except _Refused as refusal:
            yield File(name, refusal=str(refusal))

    def _in_zip(self, path: Path, prefix: str, depth: int) -> Iterator[File]:
        if depth > MAX_ZIP_DEPTH:
            raise _Refused(f"zips are nested more than {MAX_ZIP_DEPTH} deep")
        if path.stat().st_size > MAX_ZIP_BYTES:
            raise _Refused(_too_large(MAX_ZIP_BYTES))
        try:
            archive = zipfile.ZipFile(path)
        except _ZIP_ERRORS:
            raise _Refused("the zip is damaged or cut short") from None
        with archive:
            if len(archive.infolist()) > MAX_ZIP_ENTRIES:
                raise _Refused(f"the zip has more than {MAX_ZIP_ENTRIES:,} entries")
            entries = [(prefix + name, entry) for name, entry in _useful_entries(archive)]
            self._reserve(sum(e.file_size for name, e in entries if e.file_size <= _limit(name)))
            for name, entry in entries:
                if not _limit(name):
                    yield File(name)
                    continue
                try:
                    copy = self._unpack(archive, entry, _limit(name))
                except _Refused as refusal:
                    yield File(name, refusal=str(refusal))
                    continue
                if _is_zip(name):
                    yield from self._in_inner_zip(name, copy, depth + 1)
                    copy.unlink()
                else:
                    yield File(name, copy)

    def _reserve(self, size: int) -> None:
        if self._unpacked_bytes + size > MAX_ZIP_BYTES:
            raise _Refused(f"unpacked, {_too_large(MAX_ZIP_BYTES)}")
        self._unpacked_bytes += size

    def _unpack(self, archive: zipfile.ZipFile, entry: zipfile.ZipInfo, limit: int) -> Path:
        if entry.file_size > limit:
            raise _Refused(_too_large(limit))
        if entry.flag_bits & 0x1:
            raise _Refused("the zip needs a password")
        # Only for these two does zipfile stop at the size that the entry declares.
        if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise _Refused("the zip uses an unusual compression method; unpack it first")
        self._unpacked_files += 1
        copy = self._scratch / str(self._unpacked_files)
        try:
            with archive.open(entry) as source, copy.open("wb") as target:
                shutil.copyfileobj(source, target)
        except _ZIP_ERRORS as error:
            raise _Refused(f"it could not be unpacked ({error})") from None
        return copy


def _useful_entries(archive: zipfile.ZipFile) -> Iterator[tuple[str, zipfile.ZipInfo]]:
    for entry in archive.infolist():
        name = entry.filename.replace("\\", "/")
        if not entry.flag_bits & 0x800:  # macOS writes UTF-8 names without saying so.
            with suppress(UnicodeError):
                name = name.encode("cp437").decode("utf-8")
        if not name.endswith("/") and not any(map(_is_clutter, name.split("/"))):
            yield _tidy(name), entry


def _notebook(name: str, path: Path) -> File:
    if path.stat().st_size > MAX_FILE_BYTES:
        return File(name, refusal=_too_large(MAX_FILE_BYTES))
    if not os.access(path, os.R_OK):
        return File(name, refusal="no permission to read it")
    return File(name, path)


def _limit(name: str) -> int:
    """The size up to which an entry of this name is unpacked."""
    if _is_zip(name):
        return MAX_INNER_ZIP_BYTES
    return MAX_FILE_BYTES if NOTEBOOK_SUFFIX.search(name) else 0


def _too_large(limit: int) -> str:
    return f"it is larger than the limit of {limit // MEGABYTE} MB"


def _is_zip(name: str) -> bool:
    return name.lower().endswith(".zip")


def _is_clutter(name: str) -> bool:
    return name in _CLUTTER or (name.startswith(".") and name not in (".", ".."))


def _tidy(name: str) -> str:
    return unicodedata.normalize("NFC", name.encode("utf-8", "replace").decode("utf-8"))
