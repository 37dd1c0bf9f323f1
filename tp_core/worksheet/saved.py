"""Notebooks as they were last saved."""

import json
import os
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class SavedCell:
    """`shown` is the plain text of each output."""

    is_code: bool
    source: str
    tags: list[str]
    shown: list[str]


def read_cells(path: Path) -> list[SavedCell]:
    """Raises ValueError if the file cannot be read as a notebook."""
    try:
        return [
            SavedCell(
                cell["cell_type"] == "code",
                "".join(cell["source"]),
                list(cell.get("metadata", {}).get("tags", [])),
                ["".join(o.get("data", {}).get("text/plain", "")) for o in cell.get("outputs", [])],
            )
            for cell in json.loads(path.read_text(encoding="utf-8-sig"))["cells"]
        ]
    except (OSError, ValueError, LookupError, TypeError, AttributeError, RecursionError):
        raise ValueError(f"{path.name} cannot be read as a notebook.") from None


def cells_if_any(path: Path | None) -> list[SavedCell]:
    try:
        return read_cells(path) if path else []
    except ValueError:
        return []


def own_file() -> Path | None:
    """The notebook that this kernel was started for, if the server has said."""
    name = Path(os.environ.get("JPY_SESSION_NAME", ""))
    # The path may be relative to the server's folder, and the kernel starts in the notebook's.
    return next((path for path in (name, Path(name.name)) if os.path.isfile(path)), None)


def course_folder() -> Path:
    """The nearest one only, so that a hand-out kept inside the full course shows nothing of it."""
    here = Path.cwd()
    return next((f for f in [here, *here.parents] if (f / "notebooks").is_dir()), here)
