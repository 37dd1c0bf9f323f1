"""Every notebook as JupyterLab draws it, before and after Run All."""

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from browser.driver import ROOT, Notebook, copy_course, jupyterlab
from tp_core.problems import SHEETS
from tp_workbook.stored import METADATA, WIDGET_VIEW

PAGES = ["notebooks/00_start_here.ipynb"] + [
    f"{folder}/{stem}.ipynb"
    for stem in SHEETS.values()
    for folder in ("notebooks", "exercises", "solutions")
]


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    return copy_course(tmp_path_factory.mktemp("course"))


@pytest.fixture(scope="module")
def server(chromium, course):
    with jupyterlab(course) as server:
        yield server


@pytest.mark.parametrize("path", PAGES)
def test_nothing_is_broken(chromium, server, path):
    cells = nbformat.read(ROOT / path, 4).cells
    code = "\n".join(cell.source for cell in cells if cell.cell_type == "code")
    with Notebook(chromium, server, path) as notebook:
        assert notebook.panel.locator(".jp-Cell .jp-InputArea").count() == len(cells)
        assert notebook.faults() == []
        notebook.run_all()
        assert notebook.faults() == []

        for cell in cells:
            if cell.cell_type == "code" and cell.source.startswith("explorers."):
                call = cell.source.partition("(")[0] + "("
                assert notebook.cell(call).locator(".jupyter-widgets").count(), call
        verdicts = notebook.panel.locator(".tp-verdict > b:first-child").all_inner_texts()
        expected = "Not attempted." if path.startswith("exercises") else "Right."
        assert verdicts == [expected] * code.count("sheet.check(")


def test_each_kind_of_fault_is_noticed(chromium, server, course):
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
    faulty = new_notebook(cells=[cell for cell, _ in cells])
    faulty.metadata.kernelspec = METADATA["kernelspec"]
    nbformat.write(faulty, course / "faulty.ipynb")
    with Notebook(chromium, server, "faulty.ipynb") as notebook:
        notebook.run_all()
        found = {tuple(fault.split(": ")[:2]) for fault in notebook.faults()}
    assert found == {(f"cell {n}", kind) for n, (_, kind) in enumerate(cells, 1) if kind}
