"""One exercise of each kind, answered through its card under plain `jupyter lab`."""

import csv
import re
import subprocess
import sys

import nbformat
from axe_playwright_python.sync_playwright import Axe
from course_files import problem, worked_answer
from playwright.sync_api import expect

from browser.driver import PATIENCE_S, Notebook, copy_course, jupyterlab
from tp_workbook.course import SHEETS
from tp_workbook.marking.guided import GuidedWork

SHEET = f"exercises/{SHEETS['44a']}.ipynb"  # the one with all six kinds
STUDENT = "ab123"
GROUPS = [
    {"P": 1, "N": -3, "D": -5, "rho": -1},
    {"N": 1, "D": 2, "rho": 1, "mu": -1},
    {"N": 2, "D": 1, "g": -1},
]
EXPECTED = {
    **dict.fromkeys(["44a.1", "44a.2", "44a.5", "44a.7", "44a.8"], "Right."),
    **dict.fromkeys(["44a.3", "44a.4"], "Not yet."),
    "44a.6": "Not attempted.",
}


def shows(locator, words):
    expect(locator).to_contain_text(words, timeout=PATIENCE_S * 1000)


class Exercise:
    def __init__(self, notebook, exercise):
        self.notebook, self.keys = notebook, notebook.page.keyboard
        self.cell = notebook.cell(f'check("{exercise}"')
        self.verdict = self.cell.locator(".tp-verdict")
        self.variable = problem(exercise).variable

    @property
    def source(self):
        return next(source for source in self.notebook.sources() if self.variable in source)

    def type(self, text):
        self.cell.get_by_role("textbox", name="Your").fill(text)

    def press(self, name):
        self.cell.get_by_role("button", name=name, exact=True).press("Enter")


def number(card):
    right = f"{worked_answer('44a.1', STUDENT) / 100:.4g} bar"
    card.type(right)
    shows(card.cell, f"Read as {right}, which is")
    card.press("Work it in steps")
    work = GuidedWork(problem("44a.1"), problem("44a.1").given(STUDENT))
    for place, asked in enumerate(work.problem.route[:-1], 1):
        card.cell.get_by_role("textbox", name=f"Step {place} of").fill("77")
        card.keys.press("Enter")
        shows(card.cell.locator(".tp-steps"), "Not yet.")
        card.cell.get_by_role("textbox", name=f"Step {place} of").fill(work.value_of(asked))
        card.keys.press("Enter")
        shows(card.notebook.cell("answer_1 ="), f"# ✓ Step {place}, ")
    shows(card.cell, f"Step {len(work.problem.route)} of")  # It comes once the cell has run.
    card.press("Show the equation")
    card.keys.type(f"{right}\n")
    shows(card.verdict, "Right.")
    shows(card.notebook.page.locator("#tp-announcer"), "Exercise 44a.1. Right.")
    assert card.source.endswith(f'\nanswer_1 = "{right}"')


def working_is_protected(card):
    card.notebook.run("answer_4 =", replace_with="answer_4 = 2 * given_4.nothing")
    shows(card.verdict, "failed, so there is no answer to check")
    card.notebook.run("answer_4 =", replace_with="answer_4 = 2 * 7")
    card.type('1"); print("x')
    card.keys.press("Enter")
    shows(card.cell.locator(".tp-status"), "x")
    card.type("3*7")
    card.keys.press("Enter")
    card.press("Keep my working")
    assert card.source == "answer_4 = 2 * 7"
    card.type("3*7")
    card.keys.press("Enter")
    card.press("Use this answer")
    shows(card.cell, "Written into the cell above")
    assert card.source == '# answer_4 = 2 * 7\nanswer_4 = "21"  # typed: 3*7'
    card.press("Undo")
    shows(card.cell, "Your cell gives 14 mPa")
    assert card.source == "answer_4 = 2 * 7"


def choice(card):
    for letter in problem("44a.2").right:
        card.cell.get_by_role("checkbox", name=re.compile(rf"^{letter}\. \w+ ")).press("Space")
    assert "..." in card.source
    card.press("Check")
    shows(card.verdict, "Right.")
    cells = card.notebook.sources()
    card.keys.type("ddx")  # JupyterLab's keys for deleting and cutting a cell
    assert card.notebook.sources() == cells


def function(card):
    card.notebook.run("def answer_3", replace_with=card.source.replace("...", "time * radius"))
    shows(card.verdict, "Not yet.")
    shows(card.cell, "Largest gap between the two")


def expression(card):
    card.type(worked_answer("44a.5"))
    shows(card.cell, "L T⁻¹, as needed")
    card.cell.locator(".tp-reading mjx-container").wait_for()
    card.press("Check")
    shows(card.verdict, "Right.")


def groups(card):
    for row, powers in enumerate(GROUPS, 1):
        if row > 1:
            card.press("Add a group")
        for name, power in powers.items():
            card.cell.get_by_role("spinbutton", name=f"power of {name} in group {row}").focus()
            for _ in range(abs(power)):
                card.keys.press("ArrowUp" if power > 0 else "ArrowDown")
            balance = card.cell.locator(".tp-balance").last.text_content()
            assert ("M 0 L 0 T 0" in balance) == (name == list(powers)[-1])
    card.press("Check these groups")
    shows(card.verdict, "Right.")


def design(card):
    settings = worked_answer("44a.8", STUDENT)
    for knob in problem("44a.8").knobs:
        card.cell.get_by_role("textbox", name=knob.label).fill(settings[knob.name].split()[0])
        card.keys.press("Enter")
    shows(card.cell, "Every constraint is met.")
    card.press("Take this design")
    shows(card.verdict, "Right.")


def test_cards_nbval_and_grade_agree(chromium, tmp_path):
    course = copy_course(tmp_path / "course")
    with jupyterlab(course, plain=True) as server, Notebook(chromium, server, SHEET) as notebook:
        opening = next(source for source in notebook.sources() if "Worksheet(" in source)
        notebook.run("Worksheet(", replace_with=opening.replace('""', f'"{STUDENT}"'))
        notebook.run_all()
        works = [number, choice, function, working_is_protected, expression, groups, design]
        for place, work in zip([1, 2, 3, 4, 5, 7, 8], works, strict=True):
            work(Exercise(notebook, f"44a.{place}"))
        found = Axe().run(notebook.page, ".jp-OutputArea").response["violations"]
        assert [fault for fault in found if fault["impact"] in ("serious", "critical")] == []

        board = notebook.cell("scoreboard(")
        board.get_by_role("button", name="Restart, run all and save").press("Enter")
        shows(board, "Saved at")
        for words in ("5 of 8 right", STUDENT, SHEET):
            shows(board, words)
        assert notebook.faults() == []

        with Notebook(chromium, server, "notebooks/00_start_here.ipynb") as start:
            start.run_all()
            shows(start.panel.locator(".tp-progress tr", has_text="44a"), "5 of 8")
            expect(start.panel.get_by_role("heading", name="Start here")).to_be_in_viewport()

    checks = [c for c in nbformat.read(course / SHEET, 4).cells if "sheet.check(" in c.source]
    saved = {c.source.split('"')[1]: c.outputs[0].data["text/plain"] for c in checks}
    assert {
        exercise: words[: words.index(".") + 1] for exercise, words in saved.items()
    } == EXPECTED

    def run(*command):
        return subprocess.run(
            [sys.executable, "-m", *command], cwd=course, capture_output=True, encoding="utf-8"
        )

    report = run("pytest", "--nbval-lax", "-q", SHEET).stdout
    failed = dict(re.findall(r"Exercise (\S+) \(.*?\)\. (Not \w+\.)", report))
    assert failed == {exercise: words for exercise, words in EXPECTED.items() if words != "Right."}
    assert "3 failed" in report

    run("tp_workbook", "grade", SHEET, "--out", "marks")
    with (course / "marks/grades.csv").open(encoding="utf-8-sig") as table:
        (row,) = csv.DictReader(table)
    assert all(float(row[exercise]) == (words == "Right.") for exercise, words in EXPECTED.items())
