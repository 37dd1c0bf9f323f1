"""What a student sees from a sheet's cells, and that none of it is stale."""

import json
import shutil
from dataclasses import replace

import kernel_tools
import nbformat
import pytest
from course_files import ROOT, problem

import tp_core
from tp_core import Worksheet
from tp_workbook.cards import progress
from tp_workbook.cards.worksheet import CheckFailed
from tp_workbook.course import load_sheet

COUNT = len(load_sheet("29").problems)
OPEN = 'from tp_core import Worksheet\nsheet = Worksheet("29", student="{}")'
NEEDLE = """from math import pi
flow = pi * (given_1.diameter / 2)**4 * given_1.pressure_drop / 8 / given_1.viscosity
answer_1 = flow / given_1.length * 6e7"""
GIVEN = 'given_1 = sheet.given("29.1")'


@pytest.fixture
def page(monkeypatch):
    with kernel_tools.page(monkeypatch, ROOT / "exercises") as opened:
        opened.run(OPEN.format(""), "first")
        yield opened


def said(page, exercise):
    return page.check(exercise)[0]["text/plain"]


def test_the_verdict_is_in_words(page):
    for answer, words in [("...", "Not attempted."), ('"B"', "Not yet. B:"), ('"C"', "Right.")]:
        page.run(f"answer_3 = {answer}")
        verdict, card = page.check("29.3")
        assert verdict["text/plain"].startswith(words)
        assert words.partition(".")[0] in verdict["text/html"]
        assert card.form.verdict == f"Exercise 29.3. {verdict['text/plain']}"


def test_hints_come_one_at_a_time_and_the_solution_last(page):
    panel = page.check("29.1")[1].help
    panel.answer("solution", {})
    assert not panel.view["hints"] and not panel.solution
    panel.answer("hint", {})
    assert len(panel.view["hints"]) == 1
    assert panel.view["locked"]

    page.run('answer_1 = "nonsense"')
    panel = page.check("29.1")[1].help
    assert len(panel.view["hints"]) == 1 and panel.view["locked"]
    for _ in problem("29.1").hints:
        panel.answer("hint", {})
    panel.answer("solution", {})
    worked = panel.solution.outputs[0]["data"]["text/markdown"]
    assert "Hagen–Poiseuille" in worked and "answer_1 =" in worked and "answer_2" not in worked


def test_a_right_answer_opens_the_solution_and_a_guess_does_not(page):
    card = page.check("29.3")[1]
    page.enter(card, ["B"])
    assert card.help.view["locked"]
    page.enter(card, ["C"])
    assert not card.help.view["locked"]


def test_solutions_can_be_withheld_even_inside_the_full_course(page, monkeypatch, tmp_path):
    shutil.copytree(ROOT / "solutions", tmp_path / "solutions")
    for folder in ("notebooks", "handout/notebooks", "handout/exercises"):
        (tmp_path / folder).mkdir(parents=True)
    monkeypatch.chdir(tmp_path / "handout/exercises")
    page.run("answer_1 = 123.0")
    panel = page.check("29.1")[1].help
    assert "withheld" in panel.view["locked"]


def test_a_students_text_stays_text(page):
    (welcome,) = page.run(OPEN.format("<b>x"), "first")
    page.run('answer_1 = "<img src=x>"')
    verdict, card = page.check("29.1")
    board = page.run("sheet.scoreboard()")[0]
    assert "&lt;b&gt;x" in welcome["text/html"] and "&lt;b&gt;x" in board["text/html"]
    for html in (verdict["text/html"], card.form.reading):
        assert "&lt;img" in html and "<img" not in html


@pytest.mark.parametrize("name", ["given", "given_1", "mine"])
def test_the_table_uses_the_name_that_the_cell_does(page, name):
    (table,) = page.run(f'{name} = sheet.given("29.1")')
    assert f"; {name}.diameter = " in table["text/plain"]


def test_only_a_shared_name_brings_a_reminder_of_cells_run_out_of_order(page):
    for first, sixth, answer, reminded in [
        ("given", "given", "given.length", True),
        ("given", "given", "123", False),
        ("given_1", "given_6", "given_1.length", False),
    ]:
        page.run(f'{first} = sheet.given("29.1")\n{sixth} = sheet.given("29.6")')
        page.run(f"answer_1 = {answer}")
        assert ("given now holds the numbers of 29.6" in said(page, "29.1")) == reminded


@pytest.mark.parametrize(
    ("source", "explanation"),
    [
        ("answer_3 = 1.63 L/s", 'needs quotes: `answer_3 = "1.63 L/s"`'),
        ("answer_3 = B", 'need quotes: `answer_3 = "B"`'),
        ("x = 2.0 ^ 2\nanswer_3 = 'C'", "Line 1: x = 2.0 ^ 2\nIn Python a power is **"),
        ("def f():\n    return 1 / 0\nanswer_3 = f()", "ZeroDivisionError"),
        ("given = sheet.given('29.6')\nanswer_3 = given.nothing", "NotGiven"),
        ("raise KeyboardInterrupt\nanswer_3 = 'C'", "KeyboardInterrupt"),
    ],
)
def test_a_failed_answer_cell_is_explained_with_or_without_an_old_value(page, source, explanation):
    for _ in ("no value", "a right value"):
        page.run(source, "answer")
        words = said(page, "29.3")
        assert words.startswith("Not yet. The cell that sets `answer_3` failed")
        assert explanation in words
        page.run('answer_3 = "C"', "answer")
        assert said(page, "29.3").startswith("Right.")


def test_a_value_that_a_fresh_run_would_mark_is_marked(page):
    page.run('answer_3 = "C"\nprint(1 / 0)', "answer")
    assert said(page, "29.3").startswith("Right.")
    page.run("answer_3 = B", "a second answer")
    words = said(page, "29.3")
    assert words.startswith("Right.") and "two cells set `answer_3`" in words


def test_a_variable_left_by_failed_working_is_pointed_out(page):
    page.run('letter = "C"', "working")
    page.run("letter = 1 / 0", "working")
    page.run("answer_3 = letter")
    assert "`letter` is left from an earlier run" in said(page, "29.3")


def test_a_check_before_its_answer_cell_is_not_an_error(page, monkeypatch):
    assert said(page, "29.3").startswith("Not attempted. `answer_3` has no value yet.")
    monkeypatch.setenv("PYTEST_VERSION", "8")
    page.run('sheet.check("29.4", answer_4)')
    assert isinstance(page.error, CheckFailed)


def test_a_late_id_withdraws_the_old_numbers_and_does_not_blame_the_work(page):
    assert "Add your ID" in page.outputs["first"][0]["text/html"]
    (table,) = page.run(GIVEN)
    assert "not your own numbers" in table["text/html"]
    page.run(NEEDLE)
    verdict, card = page.check("29.1")
    (unchanged,) = page.run(OPEN.format(" "), "first")
    assert "changed" not in unchanged["text/html"] and verdict["text/plain"].startswith("Right.")

    (welcome,) = page.run(OPEN.format("cd456"), "first")
    assert "Your numbers have changed" in welcome["text/html"]
    card.form.answer("ran", {})
    assert all(old["text/plain"].startswith("Out of date.") for old in (table, verdict))
    assert said(page, "29.1").startswith("Not yet. That was right until your numbers changed")
    assert "not your own" not in page.run(GIVEN)[0]["text/html"]
    page.run(NEEDLE)
    assert said(page, "29.1").startswith("Right.")


def test_two_students_can_be_set_side_by_side(page):
    (table,) = page.run(GIVEN)
    page.run('other = Worksheet("29", student="cd456")')
    assert "Out of date" not in table["text/plain"]


def save(path, *cells):
    """Each cell is its code, and then the plain text of its outputs."""
    made = nbformat.v4.new_notebook()
    for source, *shown in cells:
        outputs = [nbformat.v4.new_output("display_data", {"text/plain": text}) for text in shown]
        made.cells.append(nbformat.v4.new_code_cell(source, outputs=outputs))
    nbformat.write(made, path)
    return path


def test_coming_back_the_next_day(monkeypatch, tmp_path):
    sample = f"Sheet 29: {COUNT} exercises. No ID is set, so these are the sample numbers."
    file = save(tmp_path / "mine.ipynb", (OPEN.format(""), sample), (GIVEN, "table"), (NEEDLE,))
    with kernel_tools.page(monkeypatch, tmp_path) as page:
        tp_core.load_ipython_extension(page.shell)
        assert "not run since Python started" in page.run(GIVEN)[0]["text/plain"]

        monkeypatch.setenv("JPY_SESSION_NAME", str(save(tmp_path / "a.ipynb", ("x = 1",), ("x",))))
        assert page.run("x") == [], "not a notebook of the workbook's"
        monkeypatch.setenv("JPY_SESSION_NAME", str(file))
        assert page.run("misspelt") == []
        assert page.run("2 * flow")[0]["text/plain"].startswith("flow is set by a cell further up")
        assert "numbers have changed" in page.run(OPEN.format("cd456"))[0]["text/html"]


def test_the_scoreboard_follows_the_verdicts(page):
    page.run("answer_1 = 1\nanswer_3 = ...")
    page.check("29.1")
    card = page.check("29.3")[1]
    board = page.run("sheet.scoreboard()")[0]
    states = ["29.1: not yet", "29.2: not checked", "29.3: not attempted"]
    heading = f"Sheet 29: 0 of {COUNT} right. ID: not set."
    assert board["text/plain"].splitlines()[:4] == [heading, *states]
    assert "01_lecture29_laminar_pipe_flow.ipynb" in board["text/html"]
    page.enter(card, ["C"])
    assert f"1 of {COUNT} right" in board["text/plain"] and "29.3: right" in board["text/plain"]


def test_progress_is_read_from_the_furthest_copy_of_each_sheet(tmp_path):
    first, third = 'sheet.check("29.1", answer_1)', 'sheet.check("29.3", answer_3)'
    save(tmp_path / "blank.ipynb", (OPEN.format(""),), (first,))
    save(tmp_path / "R&D.ipynb", (OPEN.format("a"),), (first, "Right. Good."), (third, "Not yet."))
    save(tmp_path / "old.ipynb", (OPEN.format("a"),), (first, "Out of date."), ("x", "Right."))
    save(tmp_path / "notes.ipynb", ("x = 1",))
    (tmp_path / "cut.ipynb").write_text('{"cells": [')
    (tmp_path / "list.ipynb").write_text(json.dumps([1]))
    html = progress.table(tmp_path)
    assert f"1 of {COUNT} exercises right" in html
    assert 'href="../exercises/R%26D.ipynb">R&amp;D' in html
    assert all(f'"29.{n}"' in html for n in ("1: right", "2: not checked", "3: not yet"))
    assert html.count("cannot be read") == 2


def test_the_binder_warning_is_shown_on_binder_only(page, monkeypatch):
    monkeypatch.delenv("BINDER_REPO_URL", raising=False)
    monkeypatch.delenv("BINDER_SERVICE_HOST", raising=False)
    assert "Download" not in page.run(OPEN.format(""))[0]["text/html"]
    monkeypatch.setenv("BINDER_REPO_URL", "set")
    assert "Download" in page.run(OPEN.format(""))[0]["text/html"]


def test_unknown_names_are_explained():
    with pytest.raises(ValueError, match="no sheet '92'.*29, 38"):
        Worksheet("92")
    with pytest.raises(ValueError, match="no exercise '38.1'.*29.1, 29.2"):
        Worksheet("29").given("38.1")


def test_a_failed_cell_that_is_corrected_under_a_magic_loses_its_error(page):
    page.run("\n\nanswer_3 = C", "answer")
    assert "Line 3: answer_3 = C" in said(page, "29.3")
    page.run('%time answer_3 = "C"', "answer")
    assert said(page, "29.3").startswith("Right.")


def test_a_line_is_found_when_the_calls_name_their_arguments(page):
    page.run('given_1 = sheet.given(exercise="29.1")')
    page.run(NEEDLE.replace("**4", "**2"))
    verdict, _ = page.run('sheet.check(answer=answer_1, exercise="29.1")')
    assert "\nLine 2: flow = " in f"\n{verdict['text/plain']}"


def test_a_faulty_exercise_takes_the_blame(page, monkeypatch):
    faulty = replace(problem("29.1"), solve=lambda g: g.diamter)
    monkeypatch.setitem(load_sheet("29").problems, "29.1", faulty)
    (verdict,) = page.run('sheet.check("29.1", 2.5)')
    assert verdict["text/plain"].startswith("No verdict. Exercise 29.1 is itself at fault")
