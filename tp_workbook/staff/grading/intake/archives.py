"""List the files under a path, looking inside zips and tar files."""

import io
import lzma
import os
import re
import shutil
import tarfile
import unicodedata
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import ExitStack, suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import IO

from tp_workbook.errors import CourseError

MEGABYTE = 10**6
MAX_FILE_BYTES = 25 * MEGABYTE
MAX_ZIP_BYTES = 2000 * MEGABYTE  # One zip on disk, and all that a run unpacks.
MAX_INNER_ZIP_BYTES = 200 * MEGABYTE
MAX_ZIP_ENTRIES = 50_000
MAX_ZIP_DEPTH = 3
HEAD_BYTES = 4096

JOURNAL = ".progress.jsonl"  # A folder that has one holds results, not submissions.
NOTEBOOK_SUFFIX = re.compile(r"(\.ipynb([ -]\(?\d+\)?)?(\.json|\.txt)?|\.py(\.txt)?)$", re.I)
_CLUTTER = {"__MACOSX", "__pycache__", "site-packages", "tp_core", "Thumbs.db", "desktop.ini"}
# Canvas numbers a second upload of hw.tar.gz as hw.tar-1.gz, and a browser as hw.tar (1).gz.
TAR_SUFFIX = re.compile(r"\.(tar([ -]?\(?\d+\)?)?\.(gz|bz2|xz)|tar|tgz)$", re.I)
_NOTEBOOK_START = re.compile(rb'\W{0,9}\{.*"(cells|worksheets|nbformat|kernelspec)"\s*:', re.S)
_ZIP_ERRORS = (
    *(zipfile.BadZipFile, tarfile.TarError, zlib.error, lzma.LZMAError),
    *(EOFError, OSError, ValueError, RuntimeError),
)


@dataclass(frozen=True)
class File:
    """A notebook (it has a `path`), a file that is refused (`refusal`), or something else."""

    name: str  # What the reports call it. Never used as a path.
    path: Path | None = None
    refusal: str = ""
    note: str = ""


@dataclass(frozen=True)
class _Entry:
    """A file in an archive of either kind."""

    name: str
    size: int
    open: Callable[[], IO[bytes] | None]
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
        if not is_archive(path.name):
            return [_notebook(_tidy(path.name), path)]
        try:
            return list(self._in_archive(path, prefix="", depth=1))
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
                if not _limit(_Entry(name, 0, partial(_open_if_ordinary, path))):
                    yield File(name)
                elif not path.is_file():
                    yield File(name, refusal="not an ordinary file (a broken link?)")
                elif is_archive(name):
                    yield from self._in_inner_archive(name, path, depth=1)
                else:
                    yield _notebook(name, path)

    def _in_inner_archive(self, name: str, path: Path, depth: int) -> Iterator[File]:
        try:
            yield from list(self._in_archive(path, f"{name}/", depth)) or [File(name)]
        except _Refused as refusal:
            yield File(name, refusal=str(refusal))

    def _in_archive(self, path: Path, prefix: str, depth: int) -> Iterator[File]:
        if depth > MAX_ZIP_DEPTH:
            raise _Refused(f"zips are nested more than {MAX_ZIP_DEPTH} deep")
        if path.stat().st_size > MAX_ZIP_BYTES:
            raise _Refused(_too_large(MAX_ZIP_BYTES))
        with ExitStack() as opened:
            try:
                # Not by its name, and tar first: a tar that ends in a zip passes for that zip.
                list_entries = _tar_entries if tarfile.is_tarfile(path) else _zip_entries
                listed = list(list_entries(path, opened))
            except _ZIP_ERRORS:
                raise _Refused("the archive is damaged or cut short") from None
            entries = [(entry, _limit(entry)) for entry in listed if _is_useful(entry.name)]
            self._reserve(sum(entry.size for entry, limit in entries if entry.size <= limit))
            for entry, limit in entries:
                name = prefix + _tidy(entry.name).removeprefix("./")
                if not limit:
                    yield File(name)
                    continue
                try:
                    copy = self._unpack(entry, limit)
                except _Refused as refusal:
                    yield File(name, refusal=str(refusal))
                    continue
                if is_archive(name):
                    yield from self._in_inner_archive(name, copy, depth + 1)
                    copy.unlink()
                else:
                    yield File(name, copy)

    def _reserve(self, size: int) -> None:
        if self._unpacked_bytes + size > MAX_ZIP_BYTES:
            raise _Refused(f"unpacked, {_too_large(MAX_ZIP_BYTES)}")
        self._unpacked_bytes += size

    def _unpack(self, entry: _Entry, limit: int) -> Path:
        if entry.size > limit or entry.refusal:
            raise _Refused(entry.refusal or _too_large(limit))
        self._unpacked_files += 1
        copy = self._scratch / str(self._unpacked_files)
        try:
            with entry.open() or io.BytesIO() as source, copy.open("wb") as target:
                shutil.copyfileobj(source, target)
        except _ZIP_ERRORS as error:
            raise _Refused(f"it could not be unpacked ({error})") from None
        return copy


def _zip_entries(path: Path, opened: ExitStack) -> Iterator[_Entry]:
    archive = opened.enter_context(zipfile.ZipFile(path))
    if len(archive.infolist()) > MAX_ZIP_ENTRIES:
        raise _Refused(f"the zip has more than {MAX_ZIP_ENTRIES:,} entries")
    for entry in archive.infolist():
        name, refusal = entry.filename.replace("\\", "/"), ""
        if not entry.flag_bits & 0x800:  # macOS writes UTF-8 names without saying so.
            with suppress(UnicodeError):
                name = name.encode("cp437").decode("utf-8")
        if entry.flag_bits & 0x1:
            refusal = "the zip needs a password"
        # Only for these two does zipfile stop at the size that the entry declares.
        elif entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            refusal = "the zip uses an unusual compression method; unpack it first"
        yield _Entry(name, entry.file_size, partial(archive.open, entry), refusal)


def _tar_entries(path: Path, opened: ExitStack) -> Iterator[_Entry]:
    """Its ordinary files. A link could point anywhere, so none is followed."""
    archive = opened.enter_context(tarfile.open(path))  # noqa: SIM115
    for count, entry in enumerate(archive, start=1):
        if count > MAX_ZIP_ENTRIES:
            raise _Refused(f"the archive has more than {MAX_ZIP_ENTRIES:,} entries")
        if entry.offset_data + entry.size > MAX_ZIP_BYTES:  # Even to list it is to unpack it.
            raise _Refused(f"unpacked, {_too_large(MAX_ZIP_BYTES)}")
        if entry.isfile():
            yield _Entry(entry.name, entry.size, partial(archive.extractfile, entry))


def _open_if_ordinary(path: Path) -> IO[bytes] | None:
    return path.open("rb") if path.is_file() else None


def _notebook(name: str, path: Path) -> File:
    if path.stat().st_size > MAX_FILE_BYTES:
        return File(name, refusal=_too_large(MAX_FILE_BYTES))
    if not os.access(path, os.R_OK):
        return File(name, refusal="no permission to read it")
    return File(name, path)


def _limit(entry: _Entry) -> int:
    """The size up to which this file is read, which is 0 if it can hold no notebook."""
    if is_archive(entry.name):
        return MAX_INNER_ZIP_BYTES
    return MAX_FILE_BYTES if NOTEBOOK_SUFFIX.search(entry.name) or _starts_as_notebook(entry) else 0


def _starts_as_notebook(entry: _Entry) -> bool:
    with suppress(*_ZIP_ERRORS):
        if not entry.refusal and (source := entry.open()):
            with source:
                return bool(_NOTEBOOK_START.match(source.read(HEAD_BYTES).replace(b"\0", b"")))
    return False


def _too_large(limit: int) -> str:
    return f"it is larger than the limit of {limit // MEGABYTE} MB"


def is_archive(name: str) -> bool:
    return name.lower().endswith(".zip") or bool(TAR_SUFFIX.search(name))


def is_script(name: str) -> bool:
    return name.lower().endswith((".py", ".py.txt"))


def _is_useful(name: str) -> bool:
    return not name.endswith("/") and not any(map(_is_clutter, name.split("/")))


def _is_clutter(name: str) -> bool:
    return name in _CLUTTER or (name.startswith(".") and name not in (".", ".."))


def _tidy(name: str) -> str:
    return unicodedata.normalize("NFC", name.encode("utf-8", "replace").decode("utf-8"))
