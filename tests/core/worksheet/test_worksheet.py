"""What a student sees from a sheet's cells."""

import shutil

import pytest
from course_files import ROOT, problems, worked_answer
from widget_tools import work_every_control

from tp_core import Worksheet
from tp_core.worksheet import sheet as sheet_module


@pytest.fixture
def shown(monkeypatch):
    """Everything displayed, in JupyterLab rather than under pytest."""
    outputs = []
    monkeypatch.delenv("PYTEST_VERSION")
    monkeypatch.chdir(ROOT / "exercises")
    monkeypatch.setattr(sheet_module, "display", lambda *things, **_: outputs.extend(things))
    return outputs


@pytest.mark.parametrize(
    ("answer", "words"), [(..., "Not attempted."), ("B", "Not yet. B:"), ("C", "Right.")]
)
def test_the_verdict_is_in_words(shown, answer, words):
    Worksheet("29").check("29.3", answer)
    assert shown[1]["text/plain"].startswith(words)
    assert words.partition(".")[0] in shown[1]["text/html"]


def test_hints_come_one_at_a_time_and_the_solution_last(shown):
    sheet = Worksheet("29")
    sheet.check("29.1", ...)
    panel = shown[-1]
    panel.solution_button.click()
    assert not panel.hints.value and not panel.solution.outputs
    panel.hint_button.click()
    assert "Hint 1." in panel.hints.value and "Hint 2." not in panel.hints.value
    assert panel.solution_button.disabled

    sheet.check("29.1", "nonsense")
    panel = shown[-1]
    assert "Hint 1." in panel.hints.value and panel.solution_button.disabled
    panel.hint_button.click()
    panel.solution_button.click()
    worked = panel.solution.outputs[0]["data"]["text/markdown"]
    assert "Hagen–Poiseuille" in worked and "answer_1 =" in worked and "answer_2" not in worked


def test_a_real_attempt_opens_the_solution(shown):
    Worksheet("29").check("29.1", 123.0)
    assert not shown[-1].solution_button.disabled


def test_solutions_can_be_withheld_even_inside_the_full_course(shown, monkeypatch, tmp_path):
    shutil.copytree(ROOT / "solutions", tmp_path / "solutions")
    for folder in ("notebooks", "handout/notebooks", "handout/exercises"):
        (tmp_path / folder).mkdir(parents=True)
    monkeypatch.chdir(tmp_path / "handout/exercises")
    Worksheet("29").check("29.1", 123.0)
    assert shown[-1].solution_button.disabled and "withheld" in shown[-1].remark.value


@pytest.mark.parametrize("problem", problems(), ids=lambda problem: problem.id)
def test_every_panel_works_blank_and_solved(shown, problem):
    sheet = Worksheet(problem.id.partition(".")[0])
    sheet.given(problem.id)
    sheet.check(problem.id, ...)
    assert shown[2]["text/plain"].startswith("Not attempted.")
    sheet.check(problem.id, worked_answer(problem.id))
    panel = shown[-1]
    for _ in problem.hints:
        panel.hint_button.click()
    work_every_control(panel)
    assert f"Hint {len(problem.hints)}." in panel.hints.value
    assert problem.variable in panel.solution.outputs[0]["data"]["text/markdown"]


def test_a_students_text_stays_text(shown):
    Worksheet("29", student="<b>x").check("29.1", "<img src=x>")
    assert "&lt;b&gt;x" in shown[0]["text/html"]
    assert "&lt;img" in shown[1]["text/html"] and "<img" not in shown[1]["text/html"]


def test_cells_run_out_of_order_are_pointed_out(shown):
    sheet = Worksheet("29")
    sheet.given("29.6")
    sheet.check("29.1", 123.0)
    assert "given now holds the numbers of 29.6" in shown[2]["text/plain"]


def test_the_binder_warning_is_shown_on_binder_only(shown, monkeypatch):
    monkeypatch.delenv("BINDER_REPO_URL", raising=False)
    monkeypatch.delenv("BINDER_SERVICE_HOST", raising=False)
    Worksheet("29")
    monkeypatch.setenv("BINDER_REPO_URL", "set")
    Worksheet("29")
    assert ["Download" in card["text/html"] for card in shown] == [False, True]


def test_unknown_names_are_explained(shown):
    with pytest.raises(ValueError, match="no sheet '92'.*29, 38"):
        Worksheet("92")
    with pytest.raises(ValueError, match="no exercise '38.1'.*29.1, 29.2"):
        Worksheet("29").given("38.1")
