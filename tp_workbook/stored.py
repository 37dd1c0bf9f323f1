"""Notebooks as they are stored: paired, with stable cell IDs and outputs that need no kernel."""

from collections import Counter
from pathlib import Path
from typing import Any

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


def drop_widget_references(notebook: Any) -> None:
    """A saved widget would open as "model not found". Without it, its still is shown."""
    notebook.get("metadata", {}).pop("widgets", None)
    for cell in notebook.get("cells", []):
        for output in cell.get("outputs", []):
            output.get("data", {}).pop(WIDGET_VIEW, None)


def cells_fingerprint(notebook: Any) -> str:
    """A hash of what the cells say, which running or saving them does not change."""
    cells = [(cell.cell_type, cell.source.strip()) for cell in notebook.cells]
    return fingerprint(ascii([cell for cell in cells if cell[1]]).encode())[:16]


def name_cells(notebook: Any) -> None:
    """Give each cell an ID made from its text, so that a rebuild leaves the IDs alone."""
    seen: Counter[str] = Counter()
    for cell in notebook.cells:
        seen[cell.source] += 1
        cell.id = fingerprint(f"{seen[cell.source]} {cell.source}".encode())[:8]


def write_pair(notebook: Any, path: Path) -> list[Path]:
    """Write both halves, the text last as Jupytext expects. Returns the files that changed."""
    import jupytext
    import nbformat

    name_cells(notebook)
    halves = {
        path.with_suffix(".ipynb"): nbformat.writes(notebook) + "\n",
        path.with_suffix(".py"): jupytext.writes(notebook, "py:percent"),
    }
    changed = [f for f, text in halves.items() if not f.exists() or f.read_text("utf-8") != text]
    for file in changed:
        write_whole(file, halves[file].encode())
    return changed
