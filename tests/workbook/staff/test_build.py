import os
import shutil

import jupytext
import nbformat
import pytest
from course_files import ROOT

from tp_workbook.errors import CourseError
from tp_workbook.staff.build import build

STEM = "01_lecture29_laminar_pipe_flow"


@pytest.fixture
def course(tmp_path):
    for folder in ("solutions", "exercises"):
        (tmp_path / folder).mkdir()
        for file in (ROOT / folder).glob(f"{STEM}.*"):
            shutil.copy(file, tmp_path / folder)
    return tmp_path


def edit(file, old, new):
    text = file.read_text("utf-8")
    assert old in text
    file.write_text(text.replace(old, new), "utf-8")


def snapshot(course):
    return {file: file.read_bytes() for file in course.rglob("*.*")}


def cell_ids(file):
    return [cell.id for cell in nbformat.read(file, 4).cells]


def test_an_edit_reaches_the_sheet_and_a_second_run_changes_nothing(course):
    sheet = course / "exercises" / f"{STEM}.ipynb"
    ids = cell_ids(sheet)
    edit(course / "solutions" / f"{STEM}.py", "protein solution", "vaccine")
    assert sheet in build(course, [])
    assert "vaccine" in sheet.read_text("utf-8") and "radius**4" not in sheet.read_text("utf-8")
    assert len(set(ids) - set(cell_ids(sheet))) == 1
    assert list(sheet.parent.iterdir()) == [sheet] and "jupytext" not in sheet.read_text("utf-8")

    before = snapshot(course)
    assert build(course, []) == []
    assert snapshot(course) == before


@pytest.mark.parametrize(
    ("file", "old", "new", "cause"),
    [
        (f"exercises/{STEM}.ipynb", "answer_1 = ...", "answer_1 = 3", "someone's answers"),
        (f"exercises/{STEM}.ipynb", r"student=\"\"", "student=7", "someone's answers"),
        (f"exercises/{STEM}.ipynb", '"cells"', "cells", "cannot be read"),
        (f"solutions/{STEM}.ipynb", "protein solution", "vaccine", "edits that its .py half lacks"),
        (f"solutions/{STEM}.py", '# %% tags=["solution"]', "# %%", "not tagged solution"),
        (f"solutions/{STEM}.py", 'sheet.check("29.8", answer_8)', "", "no check for 29.8"),
        (f"solutions/{STEM}.py", 'answer_3 = "C"', 'answer_3 = "B"', "Exercise 29.3"),
    ],
)
def test_it_refuses_and_writes_nothing(course, file, old, new, cause):
    edit(course / file, old, new)
    later = (course / file).stat().st_mtime + 10
    os.utime(course / file, (later, later))
    before = snapshot(course)
    with pytest.raises(CourseError, match=cause):
        build(course, [])
    assert snapshot(course) == before


def test_a_sheet_that_was_only_run_and_saved_is_rebuilt(course):
    sheet = course / "exercises" / f"{STEM}.ipynb"
    blank = sheet.read_bytes()
    notebook = nbformat.read(sheet, 4)
    notebook.cells[1].execution_count = 1
    notebook.cells.append(nbformat.v4.new_code_cell(""))
    jupytext.write(notebook, sheet)
    build(course, ["01"])
    assert sheet.read_bytes() == blank


def test_a_folder_or_name_that_is_not_there(course):
    with pytest.raises(CourseError, match="no solutions folder"):
        build(course / "exercises", [])
    with pytest.raises(CourseError, match="starts with 99"):
        build(course, ["99"])
