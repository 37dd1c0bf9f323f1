"""The one-sheet command as the docs give it, and its agreement with the class grader."""

import re
import shlex
import subprocess
import sys
from types import SimpleNamespace
from xml.etree import ElementTree

import pytest
from classroom import NUMBER, PROBLEMS, ROOT, Work, graded_rows, lost, write
from course_files import SYLLABUS

from tp_core import units
from tp_workbook.marking import Number
from tp_workbook.staff.grading.report.journal import read_journal

SHEETS = [*SYLLABUS, "lab"]  # each has room for a right, a wrong and a blank answer


def name_of(sheet):
    return f"Zoë's sheet {sheet} (1).ipynb"


def slipped(id, *whose):
    problem = PROBLEMS[id]
    return units.from_si(problem.mistakes[0].value(problem.given(*whose)), problem.unit)


def partly_done(sheet):
    """Right answers, a known mistake and a blank, under a kernel name that we lack."""
    work = Work("ab1234", sheet)
    work.notebook.metadata.kernelspec.name = "conda-env-bio-py"
    numbers = [id for id, problem in work.problems.items() if isinstance(problem, Number)]
    wrong = NUMBER if sheet == "29" else [*numbers, *work.problems][0]
    blank = next(id for id in reversed(work.problems) if id != wrong)
    work.answering(blank, work.problems[blank].blank)
    if numbers:
        work.mistaken(wrong)
    else:
        work.answering(wrong, f"WORKED\n{work.problems[wrong].variable} *= 2")
    if sheet == "29":  # A later cell that fails leaves the answer as it was.
        work.before_check("29.1", "answer_1 = 1 / 0")
        work.set_up.source = work.set_up.source.replace("student=", "term='2027', student=")
        work.answering(
            wrong, f"{work.problems[wrong].variable} = {slipped(wrong, 'ab1234', '2027')}"
        )
    return work, [id for id in work.problems if id in (wrong, blank)]


@pytest.fixture(scope="module")
def verdicts(tmp_path_factory):
    top = tmp_path_factory.mktemp("any folder")
    folder = write(top / "class", {name_of(sheet): partly_done(sheet)[0] for sheet in SHEETS})
    docs = (ROOT / "docs/graders.md").read_text(encoding="utf-8")
    _, *arguments, _ = shlex.split(re.search(r"^python -m pytest .*", docs, re.M)[0])
    report = top / "report.xml"
    done = subprocess.run(
        [sys.executable, *arguments, f"--junitxml={report}", *map(name_of, SHEETS)],
        cwd=folder,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
    )
    assert done.returncode == 1, done.stdout + done.stderr
    failures = [failure.text for failure in ElementTree.parse(report).iter("failure")]
    rows, journal = graded_rows(folder, top / "out"), top / "out/.progress.jsonl"
    return SimpleNamespace(failures=failures, rows=rows, folder=folder, journal=journal)


@pytest.mark.parametrize("sheet", SHEETS)
def test_class_marks_equal_nbvals_verdicts(verdicts, sheet):
    failed = re.findall(rf'\.check\("({sheet}\.\d+)"', "\n".join(verdicts.failures))
    assert lost(verdicts.rows[name_of(sheet)]) == failed == partly_done(sheet)[1]


def test_only_checks_fail_and_each_in_a_few_lines(verdicts):
    failures = [failure for failure in verdicts.failures if "answer_1 = 1 / 0" not in failure]
    assert len(failures) == 2 * len(SHEETS)
    assert max(len(failure.splitlines()) for failure in failures) <= 15


def test_nbval_and_the_grader_give_the_same_advice(verdicts):
    said = " ".join(" ".join(verdicts.failures).split())
    results = [result for group in read_journal(verdicts.journal).values() for result in group]
    wrong = [mark for each in results for mark in each.marks.values() if mark.status == "not yet"]
    assert len(wrong) >= len(SHEETS) - 1
    assert all(" ".join(mark.advice.split()) in said for mark in wrong)


def test_a_failure_names_its_exercise_and_gives_the_advice(verdicts):
    (failure,) = [text for text in verdicts.failures if f'"{NUMBER}"' in text]
    said = " ".join(failure.partition("Traceback")[2].split())
    assert NUMBER in said and PROBLEMS[NUMBER].mistakes[0].advice in said


def test_a_class_of_several_sheets_gets_every_column(verdicts):
    for sheet in SHEETS:
        row = verdicts.rows[name_of(sheet)]
        marked = {column.partition(".")[0] for column in row if "." in column and row[column]}
        assert marked == {sheet}
        assert row["notes"] == "" or (sheet == "29" and "the term 2027" in row["notes"])
    assert {column.partition(".")[0] for column in row if "." in column} == set(SHEETS)


def test_nbval_leaves_nothing_beside_the_sheets(verdicts):
    assert {path.name for path in verdicts.folder.iterdir()} == set(map(name_of, SHEETS))
