"""Notebooks as they were last saved: their cells, and the verdicts that those showed.

Only an output's plain text survives every editor, so two kinds of line are part of a saved
sheet's format: a verdict's first word, and the first cell's greeting. Both are written and read
here, and `tests/released` holds them to what earlier releases wrote.
"""

import json
import os
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from tp_workbook.cells.calls import checks_in
from tp_workbook.marking.verdict import NO_VERDICT, NOT_ATTEMPTED, NOT_YET, RIGHT

OUT_OF_DATE = "out of date"  # a verdict that was withdrawn when the numbers changed
_STATUSES = (RIGHT, NOT_YET, NOT_ATTEMPTED, NO_VERDICT, OUT_OF_DATE)
_GREETING = "Sheet {sheet}: {count} exercises, with numbers for {student}."
_GREETING_WITHOUT_ID = (
    "Sheet {sheet}: {count} exercises. No ID is set, so these are the sample numbers."
)
_MAX_SHOWN = 400  # characters kept of each output


@dataclass(frozen=True)
class SavedCell:
    """`shown` is the start of each output's plain text."""

    is_code: bool
    source: str
    tags: list[str]
    shown: list[str]


def read_cells(path: Path) -> list[SavedCell]:
    """A notebook's cells. Raises ValueError if the file cannot be read as a notebook."""
    try:
        return [
            SavedCell(
                cell["cell_type"] == "code",
                "".join(cell["source"]),
                list(cell.get("metadata", {}).get("tags", [])),
                list(texts_of(cell.get("outputs"))),
            )
            for cell in json.loads(path.read_text(encoding="utf-8-sig"))["cells"]
        ]
    except (OSError, ValueError, LookupError, TypeError, AttributeError, RecursionError):
        raise ValueError(f"{path.name} cannot be read as a notebook.") from None


def cells_if_any(path: Path | None) -> list[SavedCell]:
    """A notebook's cells, or none if it is missing or damaged."""
    try:
        return read_cells(path) if path else []
    except ValueError:
        return []


def texts_of(outputs: Any) -> Iterator[str]:
    """The start of the plain text of each of a cell's outputs, which may be anything at all."""
    for output in outputs if isinstance(outputs, list) else []:
        match output:
            case {"data": {"text/plain": text}} | {"text": text} if isinstance(text, str | list):
                yield "".join(map(str, text))[:_MAX_SHOWN]


def verdict_line(status: str, advice: str = "") -> str:
    """A verdict as plain text, in the form that `saved_verdicts` reads."""
    return f"{status.capitalize()}. {advice}".strip()


def saved_verdicts(cells: Iterable[SavedCell]) -> dict[str, str]:
    """The status that each check showed, by exercise. Of two checks of one, the last counts."""
    verdicts: dict[str, str] = {}
    for cell in (cell for cell in cells if cell.is_code):
        openings = [text.partition(".")[0].strip() for text in cell.shown]
        shown = [s for opening in openings for s in _STATUSES if opening == s.capitalize()]
        verdicts |= dict(zip(checks_in(cell.source), shown, strict=False))
    return {exercise: status for exercise, status in verdicts.items() if status != OUT_OF_DATE}


def greeting(sheet: str, count: int, student: str) -> str:
    """What a sheet's first cell says, in the form that `saved_student` reads."""
    form = _GREETING if student else _GREETING_WITHOUT_ID
    return form.format(sheet=sheet, count=count, student=student)


def saved_student(cells: Iterable[SavedCell], sheet: str = "") -> str | None:
    """Whose numbers the first cell announced: "" for the sample's, and None if it has not run."""
    blanks = {"sheet": re.escape(sheet) or r"\w+", "count": r"\d+", "student": r"(\S+)"}
    pattern = "|".join(_pattern(form, blanks) for form in (_GREETING, _GREETING_WITHOUT_ID))
    found = (re.fullmatch(pattern, text.strip()) for cell in cells for text in cell.shown)
    return next((match[1] or "" for match in found if match), None)


def _pattern(form: str, blanks: Mapping[str, str]) -> str:
    return re.sub(r"\\{(\w+)\\}", lambda blank: blanks[blank[1]], re.escape(form))


def own_file() -> Path | None:
    """The notebook that this kernel was started for, if the server has said."""
    name = Path(os.environ.get("JPY_SESSION_NAME", ""))
    # The path may be relative to the server's folder, and the kernel starts in the notebook's.
    return next((path for path in (name, Path(name.name)) if os.path.isfile(path)), None)


def course_folder() -> Path:
    """The folder that holds `notebooks/`.

    It is the nearest one only, so that a hand-out kept inside the full course shows nothing of it.
    """
    here = Path.cwd()
    return next((f for f in [here, *here.parents] if (f / "notebooks").is_dir()), here)
