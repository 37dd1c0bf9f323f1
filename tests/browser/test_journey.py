"""A student's first hour, from a fresh clone, with a real install."""

import sys

from checkout import fresh_clone
from playwright.sync_api import expect

from browser.driver import PATIENCE_S, Notebook, jupyterlab

STEM = "01_lecture29_laminar_pipe_flow"
CHECK = 'sheet.check("29.1"'
# Hagen-Poiseuille, in mL/min.
ANSWER = (
    "answer_1 = 6e7 * 3.14159 * ({radius}) ** 4 * given_1.pressure_drop"
    " / (8 * given_1.viscosity * given_1.length)"
)
expect.set_options(timeout=PATIENCE_S * 1000)


def follow(notebook, link, path):
    notebook.panel.locator(f'a[href*="{link}"]').first.click()
    notebook.wait_until_open(path)


def move_a_slider(notebook):
    explorer = notebook.cell("explorers.flow_against_radius(")
    picture = explorer.locator("img").first
    before, source = picture.screenshot(), picture.get_attribute("src")
    explorer.get_by_role("slider").first.press("ArrowRight")
    expect(picture).not_to_have_attribute("src", source)
    notebook.settle()
    assert picture.screenshot() != before


def answer_wrongly_then_rightly(notebook):
    check = notebook.cell(CHECK)
    verdict = check.locator(".tp-verdict")
    assert verdict.inner_text().startswith("Not attempted")

    notebook.run('sheet.given("29.1")')
    notebook.run("answer_1 =", replace_with=ANSWER.format(radius="given_1.diameter"))
    notebook.run(CHECK)
    assert verdict.inner_text().startswith("Not yet")
    assert "the radius or the diameter" in check.inner_text()

    assert "Hint 1." not in check.inner_text()
    check.locator(".tp-hint-button").click()
    expect(check).to_contain_text("Hint 1.")
    assert "Hint 2." not in check.inner_text()

    notebook.run("answer_1 =", replace_with=ANSWER.format(radius="given_1.diameter / 2"))
    notebook.run(CHECK)
    assert verdict.inner_text().startswith("Right")
    check.get_by_role("button", name="Worked solution").click()
    expect(check).to_contain_text("Poiseuille equation takes the radius")


def test_from_a_fresh_clone_to_saved_work(chromium, tmp_path):
    course = fresh_clone(tmp_path / "my transport course, café")
    start = [sys.executable, "start.py"]

    with jupyterlab(course, command=start) as server, Notebook(chromium, server) as notebook:
        assert "Setting up" in server.output
        assert notebook.path == "notebooks/00_start_here.ipynb"
        follow(notebook, f"notebooks/{STEM}", f"notebooks/{STEM}.ipynb")
        notebook.run_all()
        move_a_slider(notebook)
        notebook.save()

        follow(notebook, f"exercises/{STEM}", f"exercises/{STEM}.ipynb")
        notebook.run("Worksheet(", replace_with=notebook.sources()[1].replace('""', '"ab123"'))
        notebook.run_all()
        answer_wrongly_then_rightly(notebook)
        assert notebook.faults() == []
        notebook.save()

    with jupyterlab(course, command=start) as server:
        assert "Setting up" not in server.output
        with Notebook(chromium, server, f"notebooks/{STEM}.ipynb") as lesson:
            assert lesson.faults() == []
            assert lesson.cell("explorers.flow_against_radius(").locator("img").count() == 1
            sheet = lesson.open(f"exercises/{STEM}.ipynb")
            assert ANSWER.format(radius="given_1.diameter / 2") in sheet.sources()
            assert sheet.faults() == []
            sheet.run_all()
            assert "ab123" in sheet.cell("Worksheet(").locator(".jp-OutputArea").inner_text()
            assert sheet.cell(CHECK).locator(".tp-verdict").inner_text().startswith("Right")
