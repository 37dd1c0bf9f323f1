"""grades.csv, whose format is permanent, and the flags that go into its notes."""

import csv
import io
from pathlib import Path

import pytest
from classroom import Work
from hypothesis import given
from hypothesis import strategies as st

from tp_workbook.course import SHEETS, load_sheet
from tp_workbook.marking import Problem
from tp_workbook.staff.grading.choices import Choices
from tp_workbook.staff.grading.intake.notebook import Notebook
from tp_workbook.staff.grading.mark.marks import mark_run
from tp_workbook.staff.grading.mark.results import Mark, Result
from tp_workbook.staff.grading.mark.standing import assess
from tp_workbook.staff.grading.mark.tampering import tampering_flags
from tp_workbook.staff.grading.report.table import as_text, grades_csv
from tp_workbook.staff.grading.run.supervisor import Check, Run


def table_of(results):
    return grades_csv(assess(results, Choices(), [])).decode()


def test_the_format_is_that_of_the_stored_example():
    right, wrong = Mark("right"), Mark("not yet", "advice", "mistake")
    results = [
        Result("ann.ipynb", "ab1234", "19", {"19.1": wrong, "19.2": right}),
        Result("ann 2.ipynb", "ab1234", "29", {"29.1": right, "29.2": right}),
        Result("Núñez, Zoë.py", "00123", "29", {"29.1": right, "29.2": Mark("not attempted")}),
        Result("=copy.ipynb", "00123", "29", {"29.1": wrong, "29.2": wrong}, ['a "note"']),
        Result("empty.ipynb", notes=["the file is empty"]),
    ]
    stored = Path(__file__).with_name("example_grades.csv").read_text(encoding="utf-8")
    assert stored.startswith("\ufeff")
    written = table_of(results)
    assert written.startswith("\ufeff") and written.count("\r\n") == 6
    # Later columns are added on the right, so that each of these keeps its place.
    then, now = (list(csv.reader(io.StringIO(text))) for text in (stored, written))
    assert sorted(row[: len(then[0])] for row in now) == sorted(then)


@pytest.mark.parametrize(
    "value",
    ["=1+1", "+1", "-1", "@A1", "007", "1e5", "123456789012", "3-4", "1.10", "MAR1", "1/2", "true"],
)
def test_what_a_spreadsheet_would_change_is_guarded(value):
    assert as_text(value) == as_text(f"\t {value}") == f"'{value}"


@pytest.mark.parametrize("value", ["", "ab1234", "20241234", "BT21B007", "Mary", "01_sheet.ipynb"])
def test_anything_else_is_left_alone(value):
    assert as_text(value) == value


@given(st.text("=+-@;,\"' \t\r\n\0a1"))
def test_no_text_breaks_a_row_or_starts_a_formula(text):
    table = table_of([Result(f"{text}_1_assignsubmission_file/a", text, notes=[text], term=text)])
    assert [len(row) for row in csv.reader(io.StringIO(table))] == [15, 15]
    for separator in ",;":
        for row in csv.reader(io.StringIO(table), delimiter=separator):
            assert not any(cell.strip().startswith(tuple("=+-@")) for cell in row)


@pytest.mark.parametrize("sheet", SHEETS)
def test_no_heading_changes_when_it_is_read_as_a_number(sheet):
    assert not any(id.endswith("0") for id in load_sheet(sheet).problems)  # 29.10 would be 29.1.


def test_a_fault_in_a_checker_is_a_note_and_not_the_end_of_the_run(monkeypatch):
    monkeypatch.setattr(Problem, "judge", lambda *args, **kwargs: 1 / 0)
    run = Run(checks={"29.1": Check(0, "ann", {})}, finished=True)
    (result,) = mark_run("a.ipynb", Notebook(["29"], ["x = 1"], []), run)
    assert result.score == 0
    assert result.notes[0].startswith("no verdict for 29.1: the checker failed")


@pytest.mark.parametrize("folder", ["solutions", "exercises"])
@pytest.mark.parametrize("sheet", SHEETS)
def test_our_own_sheets_raise_no_flag(sheet, folder):
    cells = Work("id", sheet, folder).cells
    assert tampering_flags([cell.source for cell in cells if cell.cell_type == "code"]) == []


@pytest.mark.parametrize(
    "code",
    [
        "Worksheet.check = print",
        "setattr(sheet, 'check', print)",
        "class Worksheet: pass",
        "del os.environ['PYTEST_VERSION']",
        "import tp_core.problems.sheets.sheet_29 as key",
        "import tp_workbook.sheets.sheet_29 as key",
        "from tp_core import (\n    units,\n    problems,\n)",
        "importlib.import_module('tp_' + 'core')",
        "from tp_workbook.sheets.sheet_29 import needle_flow",
        "sheet._problems",
        "!cat ../solutions/*.py",
        "%run solutions/01_lecture29_laminar_pipe_flow.py",
        "Path('..') / 'solutions'",
    ],
)
def test_reaching_in_is_flagged(code):
    (flag,) = tampering_flags(["x = 1", code])
    assert flag.startswith("code cell 2 ")


@pytest.mark.parametrize(
    "code",
    [
        "solutions = sympy.solve(f, x); print('solutions', solutions[0])",
        "from tp_core import Worksheet, units\nproblems = 3",
        "from tp_core.worksheet import Worksheet",
        "from tp_core.physics import pipe",
        "check = reynolds < 2100",
        "on_colab = 'google.colab' in sys.modules",
    ],
)
def test_honest_code_is_not(code):
    assert tampering_flags([code]) == []
