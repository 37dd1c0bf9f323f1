"""Read a table as spreadsheets really save it: any encoding, any separator, stray rows."""

import codecs
import csv
import io
import math
import re
import unicodedata
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

from tp_workbook.errors import CourseError

MAX_BYTES = 20 * 10**6
MAX_COLUMNS, MAX_CELLS = 2000, 5 * 10**6
SEPARATORS = ",;\t|"
_MARKS_OF_ENCODING = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
# What Excel's plain "CSV" is in, by country and computer. The first wins a tie.
_CODE_PAGES = ("cp1252", "mac_roman", "cp1250", "cp850", "cp1251", "cp932", "gb18030")


@dataclass(frozen=True)
class Table:
    rows: list[list[str]]  # All of one length, and none empty.
    lines: list[int]  # Where each row is in the file, counting from 1.
    separator: str
    guessed_encoding: str = ""


def read_table(path: Path) -> Table:
    if not path.is_file():
        raise CourseError(f"There is no file at {path}.")
    if path.stat().st_size > MAX_BYTES:
        raise CourseError(f"{path} is too large to be a table of a class.")
    data = path.read_bytes()
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"%PDF")):
        raise CourseError(f"{path} is not a CSV file. In your spreadsheet, save it as CSV.")
    try:
        text, guessed = _decode(data)
    except UnicodeError:
        raise CourseError(f"{path} is cut short or damaged. Save it again as CSV UTF-8.") from None
    text = re.sub(r"\r+\n?", "\n", text.lstrip("\ufeff").rstrip("\0\x1a"))
    if re.search(r"[\0-\x08]", text):
        raise CourseError(f"{path} is not a text file. In your spreadsheet, save it as CSV.")
    separators = SEPARATORS
    if named := re.match(r'"?sep=(.)"?[,;\t]*(?=\n)', text):  # Excel's own way to say which.
        text, separators = text[named.end() :], named[1]
    split, faults = {}, []
    for separator in separators:
        try:
            split[separator] = _split(text, separator)
        except csv.Error as error:  # With the wrong separator, a long line is one huge cell.
            faults.append(error)
    separator = max(split, key=lambda each: _regularity(split[each], each), default=",")
    rows = split.get(separator, {})
    if faults and not _regularity(rows, separator)[0]:
        raise CourseError(f"{path} cannot be read as a table: {faults[0]}.")
    if not rows:
        raise CourseError(f"{path} is empty.")
    width = max(column + 1 for row in rows.values() for column, cell in enumerate(row) if cell)
    if width > MAX_COLUMNS or width * len(rows) > MAX_CELLS:
        raise CourseError(
            f"{path} has {width:,} columns and {len(rows):,} rows. A table may have at most "
            f"{MAX_COLUMNS:,} columns, and {MAX_CELLS:,} cells."
        )
    even = [(row + [""] * width)[:width] for row in rows.values()]
    return Table(even, list(rows), separator, guessed)


def number_in(cell: str) -> float | None:
    """A cell's number, with a decimal point or a decimal comma.

    >>> number_in("1,5"), number_in("100.00"), number_in("nan")
    (1.5, 100.0, None)
    """
    try:
        number = float(unicodedata.normalize("NFKC", cell).lstrip("'").replace(",", "."))
    except ValueError:
        return None
    return number if math.isfinite(number) and "_" not in cell else None


def marked_encoding(data: bytes) -> str:
    """UTF-16 or UTF-32, if a byte-order mark says so."""
    return next((name for mark, name in _MARKS_OF_ENCODING.items() if data.startswith(mark)), "")


def _decode(data: bytes) -> tuple[str, str]:
    """The text, and the name of its encoding if that had to be guessed."""
    if encoding := marked_encoding(data):
        return data.decode(encoding), ""
    odd, even = data[1::2].count(0), data[::2].count(0)
    if abs(odd - even) > len(data) / 8:
        return data.decode("utf-16-le" if odd > even else "utf-16-be"), ""
    with suppress(UnicodeError):
        return data.decode("utf-8"), ""
    readings = {page: data.decode(page, "replace") for page in _CODE_PAGES}
    page = min(readings, key=lambda page: _oddities(readings[page]))
    nearly = data.decode("utf-8", "replace")
    if len(re.findall(r"[^\0-\x7f\ufffd]", nearly)) > nearly.count("\ufffd"):
        return nearly, "UTF-8 with some damaged letters"
    return readings[page], page


def _oddities(text: str) -> int:
    """How unlike names and words a reading is. A wrong code page mixes scripts and symbols."""
    count = 3 * len(re.findall(r"[À-ž]{4}|[\ufffd\uff61-\uff9f]", text))
    for first, second in pairwise(f" {text}"):
        if first.isascii() and second.isascii():
            continue
        count += not (second.isascii() or second.isalpha() or second in "’–\xa0\u3000")
        count += first.islower() and second.isupper()
        count += first.isalpha() and second.isalpha() and (first > "\u036f") != (second > "\u036f")
        count += second in "ƒªºµˆˇﬁﬂ"
    return count


def _split(text: str, separator: str) -> dict[int, list[str]]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=separator != "\t")
    rows = {}
    for row in reader:
        cells = [unicodedata.normalize("NFC", cell).replace("\u200b", "").strip() for cell in row]
        if any(cells):
            rows[reader.line_num] = cells
    return rows


def _regularity(rows: dict[int, list[str]], separator: str) -> tuple[int, bool]:
    """How many rows it splits alike. A comma loses a tie, since names and numbers hold commas."""
    widths = Counter(len(row) for row in rows.values() if len(row) > 1)
    alike = max(widths.values(), default=0)
    return alike, (separator != ",") == bool(alike)
