"""Every lesson and solution as JupyterLab draws it, before and after Run All.

A sheet is its solution with cells taken out, so what it adds is a blank check of each kind.
"""

import nbformat
import pytest
from course_files import problems
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from browser.driver import ROOT, Notebook, copy_course, jupyterlab
from tp_workbook.stored import METADATA, WIDGET_VIEW

PAGES = [
    f"{folder}/{file.name}"
    for folder in ("notebooks", "solutions")
    for file in sorted((ROOT / folder).glob("[0-9]*.ipynb"))
]


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    course = copy_course(tmp_path_factory.mktemp("course"))
    write(course / "empty.ipynb", [])
    return course


@pytest.fixture(scope="module")
def notebook(chromium, course):
    with (
        jupyterlab(course, plain=True) as server,
        Notebook(chromium, server, "empty.ipynb") as notebook,
    ):
        yield notebook


def write(path, cells):
    nbformat.write(new_notebook(cells=cells, metadata={"kernelspec": METADATA["kernelspec"]}), path)


def verdicts(notebook):
    return notebook.panel.locator(".tp-verdict > b:first-child").all_inner_texts()


@pytest.mark.parametrize("path", PAGES)
def test_nothing_is_broken(notebook, path):
    cells = nbformat.read(ROOT / path, 4).cells
    code = "\n".join(cell.source for cell in cells if cell.cell_type == "code")
    notebook.open(path)
    assert notebook.panel.locator(".jp-Cell .jp-InputArea").count() == len(cells)
    assert notebook.faults() == []
    notebook.run_all()
    assert notebook.faults() == []

    for cell in cells:
        if cell.cell_type == "code" and cell.source.startswith("explorers."):
            call = cell.source.partition("(")[0] + "("
            assert notebook.cell(call).locator(".jupyter-widgets").count(), call
    assert verdicts(notebook) == ["Right."] * code.count("sheet.check(")


def test_a_blank_check_of_each_kind(notebook, course):
    kinds = {type(problem): problem for problem in problems()}.values()
    code = ["from tp_core import Worksheet"]
    for problem in kinds:
        code += [
            f'sheet = Worksheet("{problem.id.rpartition(".")[0]}")',
            f'given = sheet.given("{problem.id}")',
            problem.blank,
            f'sheet.check("{problem.id}", {problem.variable})',
        ]
    write(course / "exercises/blank.ipynb", [new_code_cell(source) for source in code])
    notebook.open("exercises/blank.ipynb").run_all()
    assert notebook.faults() == []
    assert verdicts(notebook) == ["Not attempted."] * len(kinds)


def test_each_kind_of_fault_is_noticed(notebook, course):
    lost_widget = {WIDGET_VIEW: {"model_id": "lost", "version_major": 2, "version_minor": 0}}
    cells = [
        (new_markdown_cell(r"Sound: $\frac{1}{2}$ and `\code`."), None),
        (new_markdown_cell(r"$\frac{1}$"), "typesetting error"),
        (new_markdown_cell(r"$\nosuchcommand$"), "typesetting error"),
        (new_markdown_cell(r"Half is \frac{1}{2}."), "raw LaTeX"),
        (new_markdown_cell("![a drawing](missing.svg)"), "broken image"),
        (new_code_cell(f"display({lost_widget}, raw=True)"), "widget not displayed"),
        (new_code_cell("import warnings; warnings.warn('careful')"), "error output"),
        (new_code_cell("1 / 0"), "error output"),
    ]
    write(course / "faulty.ipynb", [cell for cell, _ in cells])
    notebook.open("faulty.ipynb").run_all()
    found = {tuple(fault.split(": ")[:2]) for fault in notebook.faults()}
    assert found == {(f"cell {n}", kind) for n, (_, kind) in enumerate(cells, 1) if kind}
