"""Tell from a notebook's text which sheet it is, and how much of a student's work it holds.

Nothing is run and no sheet is loaded, so this serves for the sheets of any version.
"""

import json
import re
from typing import Any

from tp_workbook.cells.calls import sheets_in
from tp_workbook.cells.names import answers_filled_in
from tp_workbook.course import PRACTICE, SOLUTION_TAG
from tp_workbook.stored import cells_fingerprint, code_of, is_workbook

Notebook = dict[str, Any]

# In the metadata of a cell that the server shows, and never saves.
NOTICE_KEY = "tp_workbook_notice"
_STUDENT = re.compile(r"""student\s*=\s*("[^"\n]*"|'[^'\n]*'|\d+)""")
_HANDED_OUT = re.compile(
    r"""$|#|def answer_|(answer_\d+ =|return) \.\.\.|from tp_core import Worksheet$"""
    r"""|sheet = Worksheet\(.*student=""|(given\w* = )?sheet\.\w+\("""
)


def parse(content: bytes) -> Notebook | None:
    """The notebook in a file's bytes, or None if there is none."""
    try:
        notebook = json.loads(content)
        cells_fingerprint(notebook)
        return notebook if isinstance(notebook["metadata"], dict) else None
    except (ValueError, LookupError, TypeError, AttributeError):
        return None


def sheet_name(notebook: Notebook) -> str | None:
    """Which sheet this is: "29", say. None for a lesson, a solution or anyone else's notebook."""
    if "tp_workbook" not in notebook["metadata"]:
        tags = [cell.get("metadata", {}).get("tags", []) for cell in notebook["cells"]]
        if not is_workbook(notebook) or any(SOLUTION_TAG in its_tags for its_tags in tags):
            return None
    return next((name for name in sheets_in(code_of(notebook))[:1] if name != PRACTICE), None)


def answers(notebook: Notebook) -> set[str]:
    """The names of the answers that are filled in, rightly or not."""
    return {name for code in code_of(notebook) for name in answers_filled_in(code)}


def typed(notebook: Notebook) -> int:
    """How many characters of code there are, beyond the lines of a blank sheet."""
    lines = [line.strip() for code in code_of(notebook) for line in code.splitlines()]
    return sum(len(line) for line in lines if not _HANDED_OUT.match(line))


def has_work(notebook: Notebook) -> bool:
    """Whether anything but an ID has been typed since the sheet was handed out."""
    blank = notebook["metadata"].get("tp_workbook", {}).get("blank")
    if blank is None:
        return bool(answers(notebook))
    anonymous = [
        {**cell, "source": _STUDENT.sub('student=""', "".join(cell["source"]))}
        for cell in notebook["cells"]
    ]
    return cells_fingerprint({"cells": anonymous}) != blank


def tidy_sheet(notebook: Notebook) -> None:
    """Take out the server's notice, and the pairing that the first release's sheets had."""
    notebook["cells"] = [c for c in notebook["cells"] if NOTICE_KEY not in c.get("metadata", {})]
    if "tp_workbook" in notebook["metadata"].get("jupytext", {}).get(
        "notebook_metadata_filter", ""
    ):
        del notebook["metadata"]["jupytext"]


def as_bytes(notebook: Notebook) -> bytes:
    # A lone surrogate, which a browser can send, becomes its JSON escape.
    text = json.dumps(notebook, indent=1, ensure_ascii=False) + "\n"
    return text.encode(errors="backslashreplace")
