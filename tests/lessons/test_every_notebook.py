"""The stored notebooks: in step with their sources, and complete."""

import re
from itertools import accumulate

import nbformat
import pytest
from course_files import ROOT, SYLLABUS, read

from tp_core import explorers
from tp_workbook import course, stored
from tp_workbook.course import SHEETS
from tp_workbook.practice.predictions import predictions_of
from tp_workbook.staff.build import blank_sheet

STEMS = list(SHEETS.values())
LESSONS = list(course.LESSONS.values())
IN_THE_SYLLABUS = [SHEETS[name] for name in SYLLABUS]
PAIRED = [("notebooks", stem) for stem in ["00_start_here", *LESSONS, "06_review"]]
PAIRED += [("solutions", stem) for stem in STEMS]
NOTEBOOKS = PAIRED + [("exercises", stem) for stem in STEMS]
every_notebook = pytest.mark.parametrize(("folder", "stem"), NOTEBOOKS)
every_stem = pytest.mark.parametrize("stem", STEMS)


def saved(folder, stem):
    return nbformat.read(ROOT / folder / f"{stem}.ipynb", 4)


def text(notebook, cell_type):
    return "\n".join(cell.source for cell in notebook.cells if cell.cell_type == cell_type)


def contents(notebook):
    return [(cell.cell_type, cell.source, cell.metadata.get("tags")) for cell in notebook.cells]


def test_no_sheet_is_paired():
    assert list((ROOT / "exercises").glob("*.py")) == []
    assert [stem for stem in STEMS if "jupytext" in saved("exercises", stem).metadata] == []


@pytest.mark.parametrize(("folder", "stem"), PAIRED)
def test_the_two_halves_agree(folder, stem):
    assert contents(saved(folder, stem)) == contents(read(folder, stem)), "run tp-workbook build"


@every_notebook
def test_outputs_are_stored_where_nbval_needs_them(folder, stem):
    cells = [cell for cell in saved(folder, stem).cells if cell.cell_type == "code"]
    if folder == "exercises":
        assert not any(cell.outputs or cell.execution_count for cell in cells)
        return
    assert all(cell.execution_count for cell in cells)
    for output in (output for cell in cells for output in cell.outputs):
        assert output.output_type != "error" and output.get("name") != "stderr"
        assert stored.WIDGET_VIEW not in output.get("data", {})
    assert "NBVAL" not in text(saved(folder, stem), "code")


@every_notebook
def test_links_and_pictures_exist(folder, stem):
    prose = text(read(folder, stem), "markdown")
    for mark, words, target in re.findall(r"(!?)\[([^\]]*)\]\(([\w./-]+\.\w+)\)", prose):
        assert (ROOT / folder / target).is_file(), target
        assert not mark or len(words) > 30, f"{target} needs alt text"


@every_stem
def test_the_sheet_is_its_solution_with_the_answers_taken_out(stem):
    solution, sheet = read("solutions", stem), saved("exercises", stem)
    assert contents(sheet) == contents(blank_sheet(solution, stem)), "run tp-workbook build"
    handed_out = text(sheet, "code") + text(sheet, "markdown")
    for cell in solution.cells:
        if "solution" in cell.metadata.get("tags", []):
            assert cell.source not in handed_out


@every_stem
def test_every_solution_gives_its_reasoning(stem):
    cells = read("solutions", stem).cells
    checks = [cell for cell in cells if cell.source.startswith("sheet.check(")]
    kinds = [cell.cell_type for cell in cells if "solution" in cell.metadata.get("tags", [])]
    assert kinds.count("markdown") >= len(checks) >= (6 if stem in IN_THE_SYLLABUS else 1)


@pytest.mark.parametrize("stem", IN_THE_SYLLABUS)
def test_a_lesson_has_its_parts(stem):
    lesson = read("notebooks", stem)
    prose, code = text(lesson, "markdown"), text(lesson, "code")
    assert "](figures/" in prose and f"](../exercises/{stem}.ipynb)" in prose
    asked = re.findall(r'predict\("(.*)"\)', code)
    assert asked == list(predictions_of(asked[0].partition(".")[0])) and len(asked) >= 2
    first_equation = next(n for n, cell in enumerate(lesson.cells) if "$$" in cell.source)
    opening = "".join(cell.source for cell in lesson.cells[:first_equation])
    assert re.search(r"predict\(|explorers\.\w+\(", opening)
    assert len(set(re.findall(r"explorers\.(\w+)\(", code))) >= 2
    assert "matplotlib" not in code


def test_every_explorer_is_in_a_lesson():
    code = "".join(text(read("notebooks", stem), "code") for stem in ["00_start_here", *LESSONS])
    assert set(re.findall(r"explorers\.(\w+)\(", code)) == set(explorers.catalogue())


def test_the_timetable_has_the_times_that_the_lessons_state():
    page = (ROOT / "docs/instructors.md").read_text("utf-8")
    rows = re.findall(r"\| (\d+) \| ([\d +]+) \| `(\w+)` \|", page)
    assert [name for _, _, name in rows] == SYLLABUS
    for minutes, sittings, name in rows:
        prose = text(read("notebooks", SHEETS[name]), "markdown")
        whole, *stops = map(int, re.findall(r"about (\d+) minutes", prose))
        *expected, end = accumulate(map(int, sittings.split("+")))
        assert whole == end == int(minutes) and stops[: len(expected)] == expected
