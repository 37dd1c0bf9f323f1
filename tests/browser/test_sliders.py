"""Sliders and buttons under a mouse and a keyboard."""

import math
import re

import nbformat
import pytest
from playwright.sync_api import expect

from browser.driver import PATIENCE_S, Notebook, copy_course, jupyterlab
from tp_workbook.stored import METADATA

CELLS = [
    "from tp_core import Worksheet, explorers\nexplorers.flow_against_radius()",
    "explorers.startup_flow()",
    'Worksheet("29").check("29.8", ...)',
    "import pathlib, time\nwhile pathlib.Path('busy').exists():\n    time.sleep(0.05)",
]
expect.set_options(timeout=PATIENCE_S * 1000)


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    folder = copy_course(tmp_path_factory.mktemp("course"))
    book = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(code) for code in CELLS])
    book.metadata.kernelspec = METADATA["kernelspec"]
    nbformat.write(book, folder / "sliders.ipynb")
    return folder


@pytest.fixture(scope="module")
def notebook(chromium, course):
    with jupyterlab(course) as server, Notebook(chromium, server, "sliders.ipynb") as notebook:
        notebook.run_all()
        yield notebook


def assert_flow_matches_the_slider(cell):
    radius = float(cell.locator(".widget-readout").first.inner_text()) / 1000
    shown = float(re.search(r"Q: ([\d.]+) mL/min", cell.locator(".tp-readout").inner_text())[1])
    assert shown == pytest.approx(6e7 * math.pi * radius**4 * 4000 / 8e-3, rel=6e-3)


def test_a_drag_shows_as_it_goes_and_ends_on_the_last_value(notebook):
    cell, mouse = notebook.cell("flow_against_radius"), notebook.page.mouse
    cell.get_by_role("slider").first.hover()
    track = cell.locator(".noUi-base").first.bounding_box()
    before = cell.locator("img").get_attribute("src")
    mouse.down()
    for share in (0.9, 0.1, 0.7):
        mouse.move(track["x"] + share * track["width"], track["y"], steps=20)
    expect(cell.locator("img")).not_to_have_attribute("src", before)
    mouse.up()
    notebook.settle()
    notebook.settle()
    assert_flow_matches_the_slider(cell)


def test_a_slider_moved_while_a_cell_runs_catches_up(notebook, course):
    (course / "busy").touch()
    notebook.cell("pathlib").locator(".cm-content").click()
    notebook.page.keyboard.press("ControlOrMeta+Enter")
    expect(notebook.cell("pathlib").locator(".jp-InputPrompt")).to_contain_text("*")
    cell = notebook.cell("flow_against_radius")
    before = cell.locator(".tp-readout").inner_text()
    for _ in range(4):
        cell.get_by_role("slider").first.press("ArrowLeft")
    assert cell.locator(".tp-readout").inner_text() == before
    (course / "busy").unlink()
    notebook.settle()
    notebook.settle()
    assert cell.locator(".tp-readout").inner_text() != before
    assert_flow_matches_the_slider(cell)
    assert notebook.faults() == []


def test_play_runs_time_to_its_end(notebook):
    cell = notebook.cell("startup_flow")
    time = cell.locator(".widget-vbox:has(> .widget-play)").get_by_role("slider")
    before = cell.locator(".tp-readout").inner_text()
    cell.locator(".widget-play button").first.click()
    expect(time).to_have_attribute("aria-valuenow", time.get_attribute("aria-valuemax"))
    notebook.settle()
    assert cell.locator(".tp-readout").inner_text() != before


@pytest.mark.parametrize("code", ["startup_flow", "29.8"])
def test_tab_reaches_every_control(notebook, code):
    cell = notebook.cell(code)
    controls = cell.locator(".jp-OutputArea").locator("[role=slider], select, button:enabled")
    controls.evaluate_all("all => all.forEach(c => c.onfocus = () => c.dataset.reached = 1)")
    controls.first.focus()
    for _ in range(3 * controls.count()):
        notebook.page.keyboard.press("Tab")
    assert cell.locator("[data-reached]").count() == controls.count() >= 3
