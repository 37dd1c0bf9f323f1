"""Read the code cells of a submitted file, and what can be told from their text."""

import json
import re
import warnings
from dataclasses import dataclass, field

from tp_workbook.cells.calls import sheets_in
from tp_workbook.cells.names import answers_filled_in, names_in_cell
from tp_workbook.cells.saved import SavedCell, saved_student, saved_verdicts, texts_of
from tp_workbook.course import SHEETS, load_sheet
from tp_workbook.files import fingerprint
from tp_workbook.marking import RIGHT
from tp_workbook.staff.grading.intake.archives import File, is_script
from tp_workbook.staff.grading.intake.spreadsheet import marked_encoding

MAX_CELLS = 1000
MAX_CODE_CHARACTERS = 1_000_000

_MERGE_MARKER = re.compile(r"^(<{7}|>{7})( |$)", re.M)
_COLAB_MAGIC_CELL = re.compile(
    r"^# Commented out IPython magic.*\n((?:# (?:#.*)?\n)*# %%\w.*(?:\n#.*)*)", re.M
)
_CELL_MARKER = re.compile(r"^(?=# ?%%(?:\s|$))", re.M)
_SOLUTION_TAG = re.compile(r'tags"?\s*[:=]\s*\[[^\]]{0,200}"solution"')


class Unreadable(Exception):
    """The file cannot be graded, and the message says why."""


class NotASheet(Unreadable):
    """The file is sound, but it is something else."""


@dataclass(frozen=True)
class Saved:
    """What the saved outputs show that the student saw. It explains a mark, and earns none."""

    right: frozenset[str] = frozenset()  # Exercise IDs.
    student: str | None = None  # Whose numbers the first cell announced. "" is the sample's.


@dataclass(frozen=True)
class Notebook:
    sheets: list[str]  # Nearly always one.
    cells: list[str]
    notes: list[str]
    has_worked_cells: bool = False  # Only the files in solutions/ carry their tag.
    saved: Saved = field(default_factory=Saved)

    @property
    def is_answered(self) -> bool:
        """Whether any answer is more than the `...` that it came as."""
        return any(map(answers_filled_in, self.cells))

    @property
    def seed(self) -> str:
        """Picks the unseen inputs. It follows the code, so the same work gets the same marks."""
        return fingerprint(json.dumps(self.cells).encode())

    def answers(self, id: str, first: int, last: int) -> bool:
        """Whether the text of a cell from `first` to `last` sets this exercise's answer."""
        sheet = id.partition(".")[0]
        problem = load_sheet(sheet).problems.get(id) if sheet in self.sheets else None
        if problem is None:
            return False
        return any(problem.variable in names_in_cell(c).sets for c in self.cells[first : last + 1])


def read_notebook(file: File) -> Notebook:
    if file.path is None:
        raise Unreadable(file.refusal)
    text, notes = _decode(file.path.read_bytes())
    notes += [file.note] if file.note else []
    start = text.lstrip()[:1]
    if not start:
        raise Unreadable("the file is empty")
    if start == "<" and not _MERGE_MARKER.match(text.lstrip()):
        raise Unreadable("an HTML page, not a notebook")
    if marker := _MERGE_MARKER.search(text):
        line = text.count("\n", 0, marker.start()) + 1
        raise Unreadable(f"it has merge markers (line {line})")
    if start == "{":
        sources, saved = _notebook_cells(text)
    elif is_script(file.name) or _CELL_MARKER.search(text):
        sources, saved = _exported_cells(text), Saved()
    else:
        raise Unreadable("not a notebook")

    cells = [source.replace("\r\n", "\n").strip("\n") for source in sources if source.strip()]
    if len(cells) > MAX_CELLS or sum(map(len, cells)) > MAX_CODE_CHARACTERS:
        raise Unreadable(
            f"it is past the limit of {MAX_CELLS:,} code cells "
            f"or {MAX_CODE_CHARACTERS:,} characters of code"
        )
    return Notebook(_sheet_names(cells), cells, notes, bool(_SOLUTION_TAG.search(text)), saved)


def _decode(data: bytes) -> tuple[str, list[str]]:
    if data.startswith(b"%PDF"):
        raise Unreadable("a PDF, not a notebook")
    if data.startswith(b"PK\x03\x04"):
        raise Unreadable("a zip or an Office file, not a notebook")
    encoding = marked_encoding(data) or "utf-8"
    text = data.decode(encoding, errors="surrogateescape" if encoding == "utf-8" else "replace")
    # Byte by byte, so that one stray byte does not garble an accented ID and change its numbers.
    text, strays = re.subn("[\udc80-\udcff]+", _as_windows_1252, text)
    notes = ["bytes that are not UTF-8 were read as Windows-1252"] if strays else []
    return re.sub(r"\r+\n?", "\n", text.lstrip("\ufeff").rstrip("\x00\x1a")), notes


def _as_windows_1252(found: re.Match[str]) -> str:
    return found[0].encode("utf-8", "surrogateescape").decode("cp1252", "replace")


def _notebook_cells(text: str) -> tuple[list[str], Saved]:
    # Not nbformat: its validation would refuse, over metadata, files whose code is sound.
    try:
        notebook = json.loads(text, strict=False)
    except json.JSONDecodeError as error:
        raise Unreadable(f"the notebook is cut short or damaged (line {error.lineno})") from None
    except (RecursionError, ValueError):
        raise Unreadable("the notebook is damaged") from None
    try:
        # Version 3 of the format has worksheets of cells, and calls a cell's code its input.
        cells = [
            cell for part in notebook.get("worksheets") or [notebook] for cell in part["cells"]
        ]
        if odd := {cell["cell_type"] for cell in cells} - {"code", "markdown", "raw", "heading"}:
            raise Unreadable(f"the notebook is damaged (a cell of type {odd.pop()!r:.30})")
        code = [cell for cell in cells if cell["cell_type"] == "code"]
        sources = ["".join(cell.get("source") or cell.get("input") or "") for cell in code]
    except (KeyError, TypeError, AttributeError):
        raise NotASheet("JSON, but not a notebook") from None
    if isinstance(notebook.get("metadata"), dict) and "colab" in notebook["metadata"]:
        sources = list(map(_as_colab_runs, sources))
    shown = (list(texts_of(cell.get("outputs"))) for cell in code)
    saved = [
        SavedCell(True, source, [], texts) for source, texts in zip(sources, shown, strict=True)
    ]
    right = frozenset(id for id, status in saved_verdicts(saved).items() if status == RIGHT)
    return sources, Saved(right, saved_student(saved))


def _as_colab_runs(source: str) -> str:
    """Colab allows comments above a cell magic, and IPython does not."""
    return re.sub(r"\A(?:[ \t]*(?:#.*)?\n)+(?=%%\w)", "", source)


def _exported_cells(text: str) -> list[str]:
    """A script's cells. Colab's export turns the whole of a %%time cell into comments."""
    sources = []
    for number, part in enumerate(_COLAB_MAGIC_CELL.split(text)):
        if number % 2:
            sources.append(_as_colab_runs(re.sub(r"(?m)^# ?", "", part)))
        else:
            sources += _script_cells(part)
    return sources


def _script_cells(text: str) -> list[str]:
    import jupytext

    # The header is only metadata, which an editor may have mangled.
    text = re.sub(r"\A\s*# ---[ \t]*\n(#.*\n)*?# ---[ \t]*\n", "", text)
    text = re.sub(r"^# In\[[\d ]*\]:", "# %%", text, flags=re.M)  # As nbconvert marks cells.
    layout = "py:percent" if _CELL_MARKER.search(text) else "py:light"
    try:
        with warnings.catch_warnings(action="ignore"):
            notebook = jupytext.reads(text, fmt=layout)
    except Exception as error:  # Jupytext has no error class of its own for bad text.
        raise Unreadable(f"the script could not be split into cells ({error})") from None
    sources = []
    for cell in notebook.cells:
        if cell.cell_type == "code":
            # After an unclosed """, Jupytext takes the cells that follow for part of the string.
            own, *swallowed = _CELL_MARKER.split(cell.source)
            sources += [own, *(source for text in swallowed for source in _script_cells(text))]
    return sources


def _sheet_names(cells: list[str]) -> list[str]:
    named = sheets_in(cells, known=SHEETS)
    if not named:
        raise NotASheet("not one of the workbook's sheets")
    return [name for name in SHEETS if name in named]
