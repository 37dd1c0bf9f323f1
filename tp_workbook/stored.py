"""Notebooks as they are stored: with stable cell IDs and outputs that need no kernel."""

from collections import Counter
from pathlib import Path
from typing import Any

from tp_workbook.cells.calls import imports_the_workbook
from tp_workbook.files import fingerprint, write_whole

WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"
METADATA = {
    "jupytext": {
        "formats": "ipynb,py:percent",
        "cell_metadata_filter": "tags,-all",
        # Without the version, a newer Jupytext does not rewrite every file.
        "notebook_metadata_filter": "tp_workbook,-jupytext.text_representation.jupytext_version",
    },
    "kernelspec": {"display_name": "Python 3 (ipykernel)", "language": "python", "name": "python3"},
}


def is_workbook(notebook: Any) -> bool:
    """Whether a notebook is this course's. Its code tells, whatever became of its metadata."""
    return imports_the_workbook(code_of(notebook))


def code_of(notebook: Any) -> list[str]:
    """The text of each code cell, from a notebook as nbformat or as plain JSON gives it."""
    cells = [cell for cell in notebook.get("cells", []) if cell.get("cell_type") == "code"]
    return ["".join(cell.get("source", "")) for cell in cells]


def drop_widget_references(notebook: Any) -> None:
    """A saved widget would open as "model not found". Without it, its still is shown."""
    notebook.get("metadata", {}).pop("widgets", None)
    for cell in notebook.get("cells", []):
        for output in cell.get("outputs", []):
            output.get("data", {}).pop(WIDGET_VIEW, None)


def cells_fingerprint(notebook: Any) -> str:
    """A hash of what the cells say, which running or saving them does not change."""
    cells = [(cell["cell_type"], "".join(cell["source"]).strip()) for cell in notebook["cells"]]
    return fingerprint(ascii([cell for cell in cells if cell[1]]).encode())[:16]


def name_cells(notebook: Any) -> None:
    """Give each cell an ID made from its text, so that a rebuild leaves the IDs alone."""
    seen: Counter[str] = Counter()
    for cell in notebook["cells"]:
        text = "".join(cell["source"])
        seen[text] += 1
        cell["id"] = fingerprint(f"{seen[text]} {text}".encode())[:8]


def stored_files(notebook: Any) -> dict[str, bytes]:
    """A notebook's files by suffix: if it is paired, the text comes last, as Jupytext expects."""
    import jupytext
    import nbformat

    name_cells(notebook)
    files = {".ipynb": nbformat.writes(notebook) + "\n"}
    if "jupytext" in notebook.metadata:
        files[".py"] = jupytext.writes(notebook, "py:percent")
    return {suffix: text.encode() for suffix, text in files.items()}


def write_notebook(notebook: Any, path: Path) -> list[Path]:
    """Write a notebook, and its text half if it is paired. Returns the files that changed."""
    changed = []
    for suffix, content in stored_files(notebook).items():
        file = path.with_suffix(suffix)
        if not file.exists() or fingerprint(file.read_bytes()) != fingerprint(content):
            write_whole(file, content)
            changed.append(file)
    return changed
