"""The course's notebooks and problems, as the tests need them."""

import contextlib
import io
from functools import cache
from pathlib import Path

import jupytext

from tp_workbook.course import LESSONS, SHEETS, load_problem, load_sheet

ROOT = Path(__file__).resolve().parents[1]
IDS = [""] + [f"s{number:07d}" for number in range(1_000_003, 1_000_003 + 499 * 37, 37)]
# The laboratory sheet is of another kind, and has tests of its own.
LECTURE_SHEETS = list(LESSONS)
# These are held to the house style too. A lesson that an instructor adds need only be sound.
SYLLABUS = ["29", "38", "39", "44a", "44b", "44c", "19"]


def problems(kind=object):
    sheets = [load_sheet(name) for name in LECTURE_SHEETS]
    return [p for sheet in sheets for p in sheet.problems.values() if isinstance(p, kind)]


problem = load_problem


@cache
def numbers(exercise, count=None):
    """The givens of each of the IDS, or of the first so many, for a test that is slow."""
    return [problem(exercise).given(student) for student in IDS[:count]]


@cache
def read(folder, stem):
    suffix = ".ipynb" if folder == "exercises" else ".py"
    return jupytext.read(ROOT / folder / f"{stem}{suffix}")


@cache
def solution_code(exercise):
    return compile(solution_source(exercise), exercise, "exec")


def solution_source(exercise):
    code = []
    for cell in read("solutions", SHEETS[exercise.rpartition(".")[0]]).cells:
        if cell.cell_type == "code" and "solution" in cell.metadata.get("tags", []):
            code.append(cell.source)
        elif cell.source.startswith(f'sheet.check("{exercise}"'):
            return "\n".join(code)
        elif cell.source.startswith("sheet.check("):
            code = []
    raise LookupError(f"no solution for {exercise}")


def worked_answer(exercise, student=""):
    """Run one worked solution on its own, as a student who copied it from the panel would."""
    namespace = {f"given_{exercise.rpartition('.')[2]}": problem(exercise).given(student)}
    with contextlib.redirect_stdout(io.StringIO()):
        exec(solution_code(exercise), namespace)
    return namespace[problem(exercise).variable]
