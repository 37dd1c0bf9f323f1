"""Cards on a busy laptop, in Notebook 7, in a second tab, and without the extension."""

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_notebook
from playwright.sync_api import expect

from browser.driver import PATIENCE_S, Notebook, jupyterlab
from tp_workbook.stored import METADATA

expect.set_options(timeout=PATIENCE_S * 1000)
CELLS = [
    'from tp_core import Worksheet\nsheet = Worksheet("practice")',
    'given_1 = sheet.given("practice.1")',
    "answer_1 = ...",
    'sheet.check("practice.1", answer_1)',
    'Worksheet("44a").check("44a.7", ...)',
    "sheet.scoreboard()",
]
# What anywidget sees if the page is frozen for two seconds as a widget starts.
FROZEN = """const timeout = AbortSignal.timeout;
AbortSignal.timeout = delay => {
    if (delay !== 2000) return timeout.call(AbortSignal, delay);
    const stop = new AbortController();
    queueMicrotask(() => stop.abort());
    return stop.signal;
};"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("course")
    kernel = {"kernelspec": METADATA["kernelspec"]}
    for name in ("tabs", "seven", "bare"):
        cells = list(map(new_code_cell, CELLS))
        nbformat.write(new_notebook(cells=cells, metadata=kernel), folder / f"{name}.ipynb")
    return folder


@pytest.fixture(scope="module")
def server(folder):
    with jupyterlab(folder, plain=True) as server:
        yield server


def answer(notebook, typed, verdict):
    check = notebook.cell('check("practice.1"')
    check.get_by_role("textbox", name="Your answer").fill(typed)
    notebook.page.keyboard.press("Enter")
    expect(check.locator(".tp-verdict")).to_contain_text(verdict)
    assert f'answer_1 = "{typed}"' in notebook.sources()


def test_a_late_start_a_second_tab_and_a_narrow_window(chromium, server):
    with Notebook(chromium, server, "tabs.ipynb", script=FROZEN) as first:
        first.run_all()
        expect(first.cell("import Worksheet")).to_be_in_viewport()
        answer(first, "0.995", "Right.")

        second = Notebook(chromium, server, "tabs.ipynb")
        second.run_all()
        answer(second, "7", "Not yet.")
        second.page.close()
        expect(first.panel.locator(".tp-verdict").first).to_contain_text("Right.")
        answer(first, "8", "8 m/s is not")

        first.page.set_viewport_size({"width": 820, "height": 768})
        first.run("answer_1 =", replace_with=f"answer_1 = given_1.flow_rate{' * 1.0' * 25} * 2")
        expect(first.panel.locator(".tp-verdict").first).to_contain_text("Line 1")
        is_cut_off = "parts => parts.filter(part => part.scrollWidth > part.clientWidth + 1).length"
        assert first.panel.locator(".tp-verdict, .tp-scroll").evaluate_all(is_cut_off) == 0


def test_notebook_7(chromium, server):
    with Notebook(chromium, server, "seven.ipynb", app="notebooks") as notebook:
        notebook.run_all()
        answer(notebook, "0.995", "Right.")
        notebook.run("answer_1 =", replace_with="answer_1 = 7")
        expect(notebook.panel.locator(".tp-verdict").first).to_contain_text("Not yet.")

        board = notebook.cell("scoreboard(")
        notebook.evaluate("panel.sessionContext.restartKernel = () => Promise.reject(Error('No.'))")
        board.get_by_role("button", name="Restart, run all and save").click()
        expect(board).to_contain_text("Press the button to try again.")
        notebook.evaluate("delete panel.sessionContext.restartKernel")
        board.get_by_role("button", name="Restart, run all and save").click()
        expect(board).to_contain_text("Saved at")
        expect(board.locator(".tp-scoreboard")).to_be_in_viewport()


def test_a_server_without_the_package_says_what_to_install(chromium, folder):
    off = {"jpserver_extensions": {"tp_workbook.launcher.extension": False}}
    config = {"ServerApp": off, "LabApp": {"expose_app_in_browser": True}}
    page_config = {"disabledExtensions": {"anywidget": True}}
    with (
        jupyterlab(folder, plain=True, config=config, page_config=page_config) as server,
        Notebook(chromium, server, "bare.ipynb") as notebook,
    ):
        notebook.run_all()
        expect(notebook.cell("import Worksheet")).to_contain_text("pip install -e .")
        expect(notebook.panel.locator(".tp-missing").first).to_be_visible()
        assert "javascript error" not in notebook.panel.inner_text()
        # No script of ours is running, and the verdict still follows the answer.
        notebook.run("answer_1 =", replace_with="answer_1 = 0.995")
        expect(notebook.panel.locator(".tp-verdict").first).to_contain_text("Right.")
