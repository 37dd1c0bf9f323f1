"""nbval catches what it should."""

import re
import subprocess
import sys

import nbformat
import pytest
from course_files import ROOT

from tp_workbook.course import SHEETS, load_sheet


def nbval(flag, notebook, folder):
    nbformat.write(notebook, folder / "copy.ipynb")
    command = [sys.executable, "-X", "utf8", "-m", "pytest", flag, "--nbval-current-env", "-rf"]
    run = subprocess.run(
        [*command, "--color=no"], cwd=folder, capture_output=True, encoding="utf-8"
    )
    failed = [int(n) for n in re.findall(r"^FAILED copy.ipynb::Cell (\d+)", run.stdout, re.M)]
    code = [cell for cell in notebook.cells if cell.cell_type == "code"]
    return [code[index].source for index in failed], run.stdout


def stored(folder, name):
    return nbformat.read(ROOT / folder / f"{SHEETS[name]}.ipynb", 4)


@pytest.mark.parametrize("name", SHEETS)
def test_a_blank_sheet_fails_its_checks_and_nothing_else(name, tmp_path):
    failed, output = nbval("--nbval-lax", stored("exercises", name), tmp_path)
    problems = load_sheet(name).problems.values()
    handed_in = "{0.table}.report({0.variable})" if name == "lab" else "{0.variable}"
    assert failed == [f'sheet.check("{p.id}", {handed_in.format(p)})' for p in problems]
    assert all(f"Exercise {p.id} ({p.title}). Not attempted." in output for p in problems)
    assert "tp_core" not in output, "no traceback through the checker"


def test_a_changed_number_and_a_changed_solution_fail(tmp_path):
    solutions = stored("solutions", "29")
    (first,) = [cell for cell in solutions.cells if "answer_1 = " in cell.source]
    first.outputs[0].text = "9" + first.outputs[0].text
    (fourth,) = [cell for cell in solutions.cells if "answer_4 = " in cell.source]
    fourth.source = 'answer_4 = "R/2"'
    failed, _ = nbval("--nbval", solutions, tmp_path)
    assert failed == [first.source, 'sheet.check("29.4", answer_4)', "sheet.scoreboard()"]
