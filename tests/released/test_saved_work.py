"""Sheets that students have saved keep their numbers and their marks.

The files beside this one were written by a release. Add to them, and never regenerate them.
"""

import csv
import json
from pathlib import Path

import pytest
from course_files import problem

from tp_workbook.cli import main
from tp_workbook.marking.givens import values_of

HERE = Path(__file__).parent
NUMBERS = json.loads((HERE / "numbers.json").read_text("utf-8"))


@pytest.mark.parametrize("exercise", NUMBERS)
def test_an_id_keeps_its_numbers(exercise):
    for student, saved in NUMBERS[exercise].items():
        now = values_of(problem(exercise).given(student))
        assert {name: now[name] for name in saved} == pytest.approx(saved, rel=1e-12, abs=0)


def rows(file):
    with file.open(encoding="utf-8-sig", newline="") as table:
        return list(csv.DictReader(table))


def test_saved_sheets_keep_their_marks(tmp_path):
    assert main(["grade", str(HERE / "sheets"), "--out", str(tmp_path), "--timeout", "120"]) == 0
    for then, now in zip(rows(HERE / "grades.csv"), rows(tmp_path / "grades.csv"), strict=True):
        # A new exercise may add a column, raise `possible` and earn a note.
        kept = [column for column in then if column not in ("possible", "notes")]
        assert [now[column] for column in kept] == [then[column] for column in kept]
