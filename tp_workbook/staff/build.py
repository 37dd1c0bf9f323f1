"""Regenerate exercises/ and the stored outputs from the .py halves of notebooks/ and solutions/."""

import argparse
import copy
import os
from pathlib import Path
from typing import Any

from tp_workbook import stored
from tp_workbook.cells.calls import checks_in
from tp_workbook.cells.names import answers_set_in
from tp_workbook.course import SHEETS, SOLUTION_TAG, load_sheet
from tp_workbook.errors import CourseError

CELL_SECONDS = 300


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "only", nargs="*", metavar="PREFIX", help="build only names that start so, such as 04a"
    )
    parser.add_argument(
        "--course",
        type=Path,
        default=Path(),
        metavar="DIR",
        help="the course folder (default: here)",
    )


def run(args: argparse.Namespace) -> int:
    changed = build(args.course, args.only)
    for file in changed:
        print(f"wrote {file.parent.name}/{file.name}")
    if not changed:
        print("Everything is up to date.")
    return 0


def build(course: Path, only: list[str]) -> list[Path]:
    """Returns the files that changed. Nothing is written unless every notebook is sound."""
    if not (course / "solutions").is_dir():
        raise CourseError(f"{course.resolve()} has no solutions folder to build from.")
    sources = [
        source
        for folder in ("notebooks", "solutions")
        for source in sorted((course / folder).glob("[0-9][0-9]*.py"))
        if source.stem.startswith(tuple(only) or "")
    ]
    if not sources:
        raise CourseError(f"No notebook's name starts with {' or '.join(only) or 'two digits'}.")
    results = {source: _read_source(source) for source in sources}
    for source in sources:
        if source.parent.name == "solutions":
            sheet = course / "exercises" / source.name
            _protect_answers(sheet)
            results[sheet] = blank_sheet(results[source], source.stem)
    for source in sources:
        execute(results[source], source)
    (course / "exercises").mkdir(exist_ok=True)
    return [f for path, built in results.items() for f in stored.write_notebook(built, path)]


def blank_sheet(solution: Any, stem: str) -> Any:
    """The sheet as it is handed out: each run of solution cells becomes one blank answer cell."""
    import nbformat

    names = [name for name, its_stem in SHEETS.items() if its_stem == stem]
    if not names:
        raise CourseError(f"solutions/{stem}.py is not listed in SHEETS, in tp_workbook/course.py.")
    unchecked = dict(load_sheet(names[0]).problems)
    # Not paired: Jupytext would show a blank, newer .py in place of a student's answers.
    sheet = nbformat.v4.new_notebook(metadata={"kernelspec": stored.METADATA["kernelspec"]})
    solved = False
    for cell in solution.cells:
        if SOLUTION_TAG in cell.metadata.get("tags", []):
            solved |= cell.cell_type == "code"
            continue
        if cell.cell_type != "code":
            sheet.cells.append(nbformat.v4.new_markdown_cell(cell.source))
            continue
        if answers_set_in(cell.source):
            raise CourseError(f"solutions/{stem}.py has an answer in a cell not tagged solution.")
        for exercise in checks_in(cell.source):
            if exercise not in unchecked or not solved:
                raise CourseError(f"{exercise} needs one problem, one solution and one check.")
            sheet.cells.append(nbformat.v4.new_code_cell(unchecked.pop(exercise).blank))
            solved = False
        sheet.cells.append(nbformat.v4.new_code_cell(cell.source))
    if unchecked:
        raise CourseError(f"solutions/{stem}.py has no check for {', '.join(unchecked)}.")
    sheet.metadata["tp_workbook"] = {"blank": stored.cells_fingerprint(sheet)}
    return sheet


def _read(file: Path) -> Any:
    import jupytext

    try:
        return jupytext.reads(file.read_text("utf-8-sig"), file.suffix)
    except Exception as error:  # JSON, YAML and schema errors share no base class
        cause = str(error).partition("\n")[0]
        raise CourseError(f"{file} cannot be read as a notebook: {cause}") from None


def _read_source(source: Path) -> Any:
    notebook, other = _read(source), source.with_suffix(".ipynb")
    newer = other.exists() and other.stat().st_mtime > source.stat().st_mtime
    if newer and stored.cells_fingerprint(_read(other)) != stored.cells_fingerprint(notebook):
        raise CourseError(
            f"{other} has edits that its .py half lacks. Keep them with "
            f"'jupytext --sync {other}', or delete that file to lose them."
        )
    notebook.metadata = copy.deepcopy(stored.METADATA)
    return notebook


def _protect_answers(sheet: Path) -> None:
    for half in (sheet.with_suffix(".ipynb"), sheet):
        if half.exists():
            found = _read(half)
            as_built = found.metadata.get("tp_workbook", {}).get("blank")
            if as_built != stored.cells_fingerprint(found):
                raise CourseError(
                    f"{half} has been changed and may hold someone's answers. "
                    "Move it elsewhere, and build again."
                )


def execute(notebook: Any, source: Path) -> None:
    """Run a notebook in its source's folder, and leave it as it is to be stored."""
    from nbclient import NotebookClient
    from nbclient.exceptions import CellExecutionError, CellTimeoutError, DeadKernelError

    # Stored outputs must not depend on where they were built, and a wrong solution must raise.
    environment = {name: v for name, v in os.environ.items() if not name.startswith("BINDER_")}
    client = NotebookClient(
        notebook,
        timeout=CELL_SECONDS,
        record_timing=False,
        store_widget_state=False,
        coalesce_streams=True,
        resources={"metadata": {"path": str(source.parent)}},
    )
    try:
        client.execute(env={**environment, "PYTEST_VERSION": "build"})
    except CellExecutionError as error:
        cause = " ".join(error.evalue.split())
        raise CourseError(f"{source} stopped with {error.ename}: {cause}") from None
    except (CellTimeoutError, DeadKernelError):
        raise CourseError(f"{source} hung or killed its kernel.") from None
    stored.drop_widget_references(notebook)
    notebook.metadata = copy.deepcopy(stored.METADATA)
