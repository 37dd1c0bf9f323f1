"""Terms, the laboratory, part credit and a grader's choices stay as format 2 had them.

The files in `format_2` were written by commit 1f75103. Add to them, and never regenerate them.
Its sheets keep their code cells and the plain text of their outputs.
"""

import json
import shutil
from pathlib import Path

import pytest
from course_files import problem
from test_saved_results import rows

from tp_workbook.cards.progress import saved_sheets
from tp_workbook.cli import main
from tp_workbook.marking import RIGHT
from tp_workbook.marking.givens import values_of
from tp_workbook.marking.laboratory.rig import secrets_of

HERE = Path(__file__).with_name("format_2")


def each(name):
    pinned = json.loads((HERE / name).read_text("utf-8"))
    return pytest.mark.parametrize(("exercise", "pinned"), pinned.items(), ids=list(pinned))


def same(values):
    return pytest.approx(values, rel=1e-11, abs=0)


@each("numbers.json")
def test_a_term_keeps_its_numbers(exercise, pinned):
    for student, term, saved in pinned:
        now = values_of(problem(exercise).given(student, term))
        assert {name: now[name] for name in saved} == same(saved)


@each("laboratory.json")
def test_a_rig_keeps_its_secrets_and_its_readings(exercise, pinned):
    gauge = problem(exercise).apparatus.gauge.name
    for saved in pinned:
        rig = problem(exercise).given(saved["student"], saved["term"])
        assert values_of(rig) == same(saved["givens"])
        assert secrets_of(rig) == same(saved["secrets"])
        for settings, readings in saved["readings"]:
            assert list(getattr(rig.measure(repeats=3, **settings), gauge)) == same(readings)


@each("credit.json")
def test_a_value_keeps_its_mark_and_its_part_credit(exercise, pinned):
    number = problem(exercise)
    given = number.given("ab1234")
    for earned, values in pinned.items():
        for value in values:
            verdict = number.check(value, given)
            now = "one slip" if verdict.one_slip else "neither"
            assert ("right" if verdict.status == RIGHT else now) == earned, value


def test_saved_sheets_keep_their_marks_and_points(tmp_path):
    flags = ["--out", str(tmp_path), "--slip-share", "0.5", "--timeout", "120"]
    assert main(["grade", str(HERE / "sheets"), *flags]) == 0
    for then, now in zip(rows(HERE / "grades.csv"), rows(tmp_path / "grades.csv"), strict=True):
        # A new exercise may add a column, raise what is possible and earn a note.
        kept = [column for column in then if column not in ("possible", "out_of", "notes")]
        assert [now[column] for column in kept] == [then[column] for column in kept]


def test_saved_sheets_keep_the_verdicts_that_they_showed(tmp_path):
    for file in (HERE / "sheets").iterdir():
        shutil.copy(file, tmp_path / file.stem)
    shown = {name: sheet.count(RIGHT) for name, sheet in saved_sheets(tmp_path)[0].items()}
    assert shown == {row["sheet"]: int(row["score"]) for row in rows(HERE / "grades.csv")}


def test_a_safety_copy_is_restored_whole(tmp_path):
    sheet, saved = tmp_path / "exercises/06_laboratory.ipynb", HERE / "sheets/sheet_lab.ipynb.json"
    for folder in ("exercises", "my_saved_work"):
        (tmp_path / folder).mkdir()
    shutil.copy(HERE.parents[2] / "exercises" / sheet.name, sheet)
    shutil.copy(saved, tmp_path / "my_saved_work/sheet_lab_copy1_2026-12-24_12h09.ipynb")
    assert main(["restore", str(tmp_path)]) == 0
    assert json.loads(sheet.read_bytes()) == json.loads(saved.read_bytes())


def test_results_keep_their_choices_and_changes(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copytree(HERE / "results", "results")
    assert main(["total", "results"]) == 0
    assert rows(Path("totals.csv")) == rows(HERE / "totals.csv")

    Path("download").mkdir()
    shutil.copy(HERE / "sheets/sheet_29.ipynb.json", "download/onea_11_9001_a.ipynb")
    assert main(["grade", "download", "--out", "results", "--resume"]) == 0
    # That release also wrote a blank row for an absent student, which would erase their mark.
    marked = [row for row in rows(HERE / "results/gradebook.csv") if row["Sheet 29 (77)"]]
    assert rows(Path("results/gradebook.csv")) == marked
    now = rows(Path("results/grades.csv"))
    for then, row in zip(rows(HERE / "results/grades.csv"), now, strict=True):
        assert {column: row[column] for column in then} == then
