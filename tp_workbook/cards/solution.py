"""Read a worked solution from the course folder."""

from pathlib import Path

from tp_workbook.cells.calls import checks_in
from tp_workbook.cells.saved import course_folder, read_cells
from tp_workbook.course import PRACTICE, SOLUTION_TAG, Sheet
from tp_workbook.marking import Problem

WITHHELD = "Worked solutions are withheld: this course folder has none for this sheet."


def worked_solution(sheet: Sheet, problem: Problem, course: Path | None = None) -> str:
    """The exercise's cells that are tagged as its solution, in Markdown, or why there are none."""
    folder = "notebooks" if sheet.name == PRACTICE else "solutions"
    path = (course or course_folder()) / folder / f"{sheet.stem}.ipynb"
    if not path.is_file():
        return WITHHELD
    try:
        cells = read_cells(path)
    except ValueError:
        return f"The worked solution cannot be shown: {folder}/{path.name} is damaged."
    parts: list[str] = []
    for cell in cells:
        if SOLUTION_TAG in cell.tags:
            parts.append(f"```python\n{cell.source}\n```" if cell.is_code else cell.source)
        elif cell.is_code and (checked := checks_in(cell.source)):
            if problem.id in checked:
                return "\n\n".join(parts) or WITHHELD
            parts = []
    return WITHHELD
