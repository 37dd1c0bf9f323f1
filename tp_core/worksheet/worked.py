"""Read a worked solution from the course folder."""

import json
from pathlib import Path

from tp_core.problems import PRACTICE, Problem, Sheet
from tp_core.problems.catalogue import SOLUTION_TAG
from tp_core.problems.cells import checks_in

WITHHELD = "Worked solutions are withheld: this course folder has none for this sheet."


def worked_solution(sheet: Sheet, problem: Problem) -> str:
    """The exercise's cells that are tagged as its solution, in Markdown, or why there are none."""
    folder = "notebooks" if sheet.name == PRACTICE else "solutions"
    path = _course_folder() / folder / f"{sheet.stem}.ipynb"
    if not path.is_file():
        return WITHHELD
    parts: list[str] = []
    try:
        for cell in json.loads(path.read_text(encoding="utf-8-sig"))["cells"]:
            source = "".join(cell["source"])
            if SOLUTION_TAG in cell["metadata"].get("tags", []):
                parts.append(f"```python\n{source}\n```" if cell["cell_type"] == "code" else source)
            elif cell["cell_type"] == "code" and (checked := checks_in(source)):
                if problem.id in checked:
                    return "\n\n".join(parts) or WITHHELD
                parts = []
    except (OSError, ValueError, LookupError, TypeError):
        return f"The worked solution cannot be shown: {folder}/{path.name} is damaged."
    return WITHHELD


def _course_folder() -> Path:
    """The nearest one only, so that a hand-out kept inside the full course shows nothing of it."""
    here = Path.cwd()
    return next((f for f in [here, *here.parents] if (f / "notebooks").is_dir()), here)
