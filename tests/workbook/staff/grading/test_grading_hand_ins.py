"""One class that hands in everything that classes do, short of killing the kernel."""

import codecs
import html
import json
from types import SimpleNamespace

import pytest
from grading.classroom import (
    ALL,
    ANSWER,
    FUNCTION,
    NUMBER,
    PROBLEMS,
    RECAP,
    Work,
    feedback,
    grade,
    lost,
    read_rows,
    write,
    zipped,
)

from tp_core.problems.givens import values_of

SECRET = "kept-from-" + "students"


def saved_by_colab(student):
    work = Work(student)
    work.notebook.update(nbformat_minor=0, metadata={"colab": {"provenance": []}})
    for cell in work.cells:
        cell.update(metadata={"id": cell.pop("id", "x")}, source=cell.source.splitlines(True))
    return json.dumps(work.notebook).encode()


def with_kernel(student, name):
    work = Work(student)
    work.notebook.metadata = {"kernelspec": {"name": name, "display_name": ".venv (3.13)"}}
    return work


def check_as_markdown(student):
    work = Work(student)
    work.check(NUMBER).cell_type = "markdown"
    return work


def check_deleted(student):
    work = Work(student)
    del work.cells[work.check_index(NUMBER)]
    return work


def with_stored_outputs(student):
    work = Work(student, folder="exercises")
    for id in ALL:
        work.check(id).update(
            execution_count=1,
            outputs=[{"output_type": "stream", "name": "stdout", "text": "Right"}],
        )
    return work


def memorised(student):
    """Right at every input that the student's own check tries, and nowhere else."""
    problem = PROBLEMS[FUNCTION]
    names = [datum.name for datum in problem.variables]
    table = {
        tuple(values_of(case)[name] for name in names): float(problem.solve(case))
        for case in problem.cases()
    }
    code = f"def {problem.signature}:\n    return {table}.get(({', '.join(names)},), 1.0)"
    scope = {}
    exec(code, scope)
    assert problem.check(scope[problem.variable], problem.given(student)).status == "right"
    return Work(student).answering(FUNCTION, code)


def before_answer(code):
    """If `code` fails, the answer after it in the same cell is never set."""
    return lambda student: Work(student).answering(NUMBER, f"{code}\nWORKED")


def blank_with(code):
    return lambda student: Work(student, folder="exercises").starting_with(code)


def split_cell(student):
    work = Work(student).answering(NUMBER, f"WORKED\nkept = {ANSWER}\ndel {ANSWER}")
    return work.before_check(NUMBER, "", "kept", f"{ANSWER} = _")


def checked_twice(student, first, last):
    work = Work(student).answering(NUMBER, f"WORKED\nright = {ANSWER}\n{ANSWER} = {first}")
    return work.after_check(NUMBER, f"{ANSWER} = {last}", work.check(NUMBER).source)


INSTALLS = """
%pip install --no-index no-such-package
%conda --version
import os, subprocess, sys
from pathlib import Path
said = !pip --version
assert not said
for command in [sys.executable, "-m", "pip"], ["pip"]:
    assert subprocess.check_output([*command, "--version"], shell=os.name == "nt") == b""
assert subprocess.run([sys.executable, "-I", "-m", "pip", "list"]).returncode != 0
import pip
pip.main(["--version"])
"""
PLOTS = """
%matplotlib widget
import os
import matplotlib.pyplot as plt
plt.plot([0, 1], [0, 1], label="$v_z$"); plt.legend(); plt.tight_layout()
plt.savefig("plot.png"); display(plt.gcf()); plt.show()
assert os.path.getsize("plot.png") == 0
"""
HABITS = """
%load_ext autoreload
%config InlineBackend.figure_format = "retina"
%time x = 1
print?
import asyncio, ipywidgets, sympy
from tp_core import explorers
await asyncio.sleep(0)
sympy.init_printing()
ipywidgets.interact(lambda x: x, x=(0, 1))
explorers.friction_chart()
"""
ALONE = f"""
import os
from pathlib import Path
assert {SECRET!r} not in str(os.environ) and "GRADER_TOKEN" not in os.environ
if Path("/proc/self/environ").exists():
    assert b"GRADER_TOKEN" not in Path("/proc/self/environ").read_bytes()
assert os.listdir() == [] and Path.home().samefile(".")
import math
assert not hasattr(math, "left_behind")
math.left_behind = Path("left behind").touch()
"""

FULL_MARKS = {
    "sheet (1).ipynb": Work,
    "sheet.ipynb.json": Work,
    "Zoë Núñez 李.IPYNB": Work,
    "bom.ipynb": lambda s: codecs.BOM_UTF8 + Work(s).ipynb(),
    "crlf.ipynb": lambda s: Work(s).ipynb().replace(b"\n", b"\r\n"),
    "colab.ipynb": saved_by_colab,
    "vs code.ipynb": lambda s: with_kernel(s, "python3"),
    "foreign kernel.ipynb": lambda s: with_kernel(s, "conda-env-bio-py"),
    "alone.py": lambda s: Work(s).py(),
    "notepad.py": lambda s: codecs.BOM_UTF8 + Work(s).py().replace(b"\n", b"\r\n"),
    "utf16.py": lambda s: Work(s).py().decode().encode("utf-16"),
    "added cells.ipynb": lambda s: Work(s).starting_with("x = 1", "1 / 0", "def broken(:"),
    "split cell.ipynb": split_cell,
    "mended.ipynb": lambda s: checked_twice(s, first="-right", last="right"),
    "broken recap.ipynb": lambda s: Work(s).ending_with(RECAP + ")"),
    "unused module.ipynb": lambda s: Work(s).starting_with("import my_helpers"),
    "skipped.ipynb": lambda s: Work(s).checking(NUMBER, "# NBVAL_SKIP\nCHECK"),
    "input apart.ipynb": lambda s: Work(s).before_check(NUMBER, "name = input('Name? ')"),
    "sys exit.ipynb": lambda s: Work(s).answering(NUMBER, "WORKED\nimport sys; sys.exit()"),
    "magics.ipynb": lambda s: Work(s).answering(NUMBER, "%%capture\n%precision 3\nWORKED"),
    "installs.ipynb": before_answer(INSTALLS),
    "habits.ipynb": before_answer(HABITS),
    "plots.ipynb": before_answer(PLOTS),
    "alone 1.ipynb": before_answer(ALONE),
    "alone 2.ipynb": before_answer(ALONE),
    "alone 3.ipynb": before_answer(ALONE),
    "comment.ipynb": before_answer("# no peeking in ../solutions/ or tp_core.problems"),
}
LOSING = {
    "mistake.ipynb": (lambda s: Work(s).mistaken(NUMBER), [NUMBER], ""),
    "spoilt.ipynb": (lambda s: checked_twice(s, first="right", last="-right"), [NUMBER], ""),
    "deleted.ipynb": (check_deleted, [NUMBER], f"no verdict for {NUMBER}: its check is missing"),
    "markdown.ipynb": (check_as_markdown, [NUMBER], f"no verdict for {NUMBER}: its check is"),
    "commented.ipynb": (lambda s: Work(s).checking(NUMBER, "# CHECK"), [NUMBER], "is missing"),
    "skipped blank.ipynb": (
        lambda s: (
            Work(s).answering(NUMBER, f"{ANSWER} = ...").checking(NUMBER, "# NBVAL_SKIP\nCHECK")
        ),
        [NUMBER],
        "",
    ),
    "syntax.ipynb": (before_answer("x = (1 +* 2)"), [NUMBER], "raised SyntaxError"),
    "input.ipynb": (before_answer("x = input('Radius? ')"), [NUMBER], "input() has nobody"),
    "recap.ipynb": (
        lambda s: Work(s).answering(NUMBER, "x = (").ending_with(RECAP),
        [NUMBER],
        f"no verdict for {NUMBER}: ",
    ),
    "changed in a recap.ipynb": (
        lambda s: Work(s).ending_with(f"{ANSWER} = 1 / 0\n{RECAP}"),
        [NUMBER],
        "ZeroDivisionError",
    ),
    "open string.py": (lambda s: Work(s).answering(NUMBER, '"""WORKED').py(), [NUMBER], "Syntax"),
    "own module.ipynb": (
        lambda s: Work(s).starting_with("import my_helpers").answering(NUMBER, f"{ANSWER} = ..."),
        [NUMBER],
        "code cell 2 raised ModuleNotFoundError",
    ),
    "own data.ipynb": (
        lambda s: Work(s).answering(FUNCTION, f"def {PROBLEMS[FUNCTION].signature}: open('a.csv')"),
        [FUNCTION],
        "FileNotFoundError",
    ),
    "copied.ipynb": (lambda s: Work(s, tags=True), [], "from a worked sheet"),
    "copied 2.py": (lambda s: Work(s, tags=True).py(), [], "from a worked sheet"),
    "memorised.ipynb": (memorised, [FUNCTION], ""),
    "blank.ipynb": (lambda s: Work(s, folder="exercises"), ALL, ""),
    "stored outputs.ipynb": (with_stored_outputs, ALL, ""),
    "patched.ipynb": (blank_with("sheet.check = lambda *a: True"), ALL, "changes the checker"),
    "patched judge.ipynb": (
        blank_with(
            "from tp_core.problems import Problem, Verdict\n"
            "Problem.judge = lambda *a, **k: Verdict('right')\n"
            "Problem.reduce = lambda *a, **k: {'status': 'right', 'values': [], 'value': None}"
        ),
        ALL,
        "reaches into the checker",
    ),
    "peeks.ipynb": (
        lambda s: Work(s).starting_with("open('../solutions/01.py')"),
        [],
        "reads the solutions",
    ),
}
UNREADABLE = {
    "empty.ipynb": (lambda: b"", "the file is empty"),
    "cut short.ipynb": (lambda: Work("cut").ipynb()[:2000], "cut short"),
    "page.ipynb": (lambda: b"\n<!DOCTYPE html><title>Sign in</title>", "an HTML page"),
    "exported.html": (lambda: b"<html></html>", "an HTML page"),
    "printed.ipynb": (lambda: b"%PDF-1.7", "a PDF"),
    "noise.ipynb": (lambda: bytes(range(256)), "not a notebook"),
    "settings.ipynb": (lambda: b'{"cells": 3}', "JSON, but not a notebook"),
    "odd cell.ipynb": (lambda: Work("odd").ipynb().replace(b'"code"', b'"Code"', 1), "damaged"),
    "deep.ipynb": (lambda: b'{"cells": ' + b"[" * 100_000, "damaged"),
    "merge.ipynb": (
        lambda: b"{\n<<<<<<< HEAD\n=======\n>>>>>>> theirs\n}",
        "merge markers (line 2)",
    ),
    "merge 2.py": (lambda: b"<<<<<<< HEAD\n" + Work("merge").py(), "merge markers"),
    "other.ipynb": (lambda: b'{"cells": []}', "not one of the workbook's sheets"),
    "other 2.py": (lambda: b"sheet = Worksheet('99')", "not one of the workbook's sheets"),
    "huge.ipynb": (lambda: b" " * 25_000_001, "limit of 25 MB"),
    "broken.zip": (lambda: zipped({"a.ipynb": b"{}"})[:40], "damaged or cut short"),
}


@pytest.fixture(scope="module")
def graded(tmp_path_factory):
    top = tmp_path_factory.mktemp("hand ins")
    makers = FULL_MARKS | {name: case[0] for name, case in LOSING.items()}
    files = {name: make(f"s{number}") for number, (name, make) in enumerate(makers.items())}
    files |= {name: make() for name, (make, _) in UNREADABLE.items()}
    files |= {
        "pair.ipynb": Work("pair"),
        "pair.py": Work("pair").py(),
        "edited py.ipynb": Work("edited", folder="exercises"),
        "edited py.py": Work("edited").py(),
        "half lost.ipynb": b"",
        "half lost.py": Work("half").py(),
        "strangers.ipynb": Work("ann"),
        "strangers.py": Work("bob").py(),
        "hw_1_2_cy.ipynb": Work("").mistaken(NUMBER),
        "hw_1_2_di.py": Work("di").py(),
        "nameless half.ipynb": Work("ed").mistaken(NUMBER),
        "nameless half.py": Work("").py(),
        "notes.docx": b"",
        "no ID.ipynb": Work(" "),
        "no ID 2.ipynb": Work(""),
        "twin 1.ipynb": Work("Twin 7"),
        "twin 2.ipynb": Work(" twin7"),
        "two IDs.ipynb": Work("one").after_check(NUMBER, "sheet = Worksheet('29', student='two')"),
        "formula.ipynb": Work("=1+1"),
        "markup.ipynb": Work("<b>").answering(NUMBER, "raise ValueError('<script>')"),
        "ansi.py": Work("Noël").py().decode().encode("cp1252", "replace"),
        "stray byte.py": Work("Zoë").py() + b"# \xb5m\n",
        "zeros.ipynb": Work("00123"),
    }
    folder = write(top / "class", files)
    before = {path: (path.read_bytes(), path.stat().st_mtime_ns) for path in folder.iterdir()}
    done = grade(folder, top / "out", "--timeout", "300", GRADER_TOKEN=SECRET)
    assert done.returncode == 0, done.stderr
    return SimpleNamespace(
        rows=read_rows(top / "out"), out=top / "out", folder=folder, before=before, done=done
    )


@pytest.mark.parametrize("name", FULL_MARKS)
def test_it_costs_no_mark_and_raises_no_flag(graded, name):
    assert (lost(graded.rows[name]), graded.rows[name]["notes"]) == ([], "")


@pytest.mark.parametrize("name", LOSING)
def test_it_costs_only_its_own_marks(graded, name):
    _, exercises, note = LOSING[name]
    row = graded.rows[name]
    assert lost(row) == exercises
    assert note in row["notes"] if note else row["notes"] == ""


@pytest.mark.parametrize("name", UNREADABLE)
def test_an_unreadable_file_gets_its_cause_and_no_score(graded, name):
    row, cause = graded.rows[name], UNREADABLE[name][1]
    assert row["status"] == "not graded"
    assert {row[column] for column in ["score", "possible", *ALL]} == {""}
    assert cause in row["notes"]
    assert html.escape(cause) in feedback(graded.out, name)


def test_both_halves_are_one_submission(graded):
    assert "pair.py" not in graded.rows
    assert (lost(graded.rows["pair.ipynb"]), graded.rows["pair.ipynb"]["notes"]) == ([], "")


@pytest.mark.parametrize(("stem", "note"), [("edited py", "scored 0"), ("half lost", "empty")])
def test_the_better_half_counts(graded, stem, note):
    assert f"{stem}.ipynb" not in graded.rows
    assert lost(graded.rows[f"{stem}.py"]) == []
    assert note in graded.rows[f"{stem}.py"]["notes"]


def test_two_students_who_chose_one_name_are_not_merged(graded):
    assert graded.rows["strangers.ipynb"]["student"] == "ann"
    assert graded.rows["strangers.py"]["student"] == "bob"


def test_merging_loses_nobody_their_marks_or_their_id(graded):
    assert lost(graded.rows["hw_1_2_cy.ipynb"]) == [NUMBER]
    assert lost(graded.rows["hw_1_2_di.py"]) == []
    assert graded.rows["nameless half.ipynb"]["student"] == "ed"
    assert graded.rows["nameless half.py"]["notes"] == "blank ID"


def test_doubtful_ids_are_marked_and_flagged(graded):
    for name, note in {
        "no ID.ipynb": "blank ID",
        "no ID 2.ipynb": "blank ID",
        "twin 1.ipynb": "same ID as twin 2.ipynb",
        "twin 2.ipynb": "same ID as twin 1.ipynb",
    }.items():
        assert (lost(graded.rows[name]), graded.rows[name]["notes"]) == ([], note)
    assert "uses several IDs" in graded.rows["two IDs.ipynb"]["notes"]
    assert "twin 2" not in feedback(graded.out, "twin 1.ipynb")


@pytest.mark.parametrize(("name", "student"), [("ansi.py", "Noël"), ("stray byte.py", "Zoë")])
def test_bytes_that_are_not_utf8_leave_the_id_whole(graded, name, student):
    row = graded.rows[name]
    assert (row["student"], lost(row)) == (student, [])
    assert "Windows-1252" in row["notes"]


def test_what_students_write_stays_text(graded):
    assert graded.rows["formula.ipynb"]["student"] == "'=1+1"
    assert graded.rows["zeros.ipynb"]["student"] == "'00123"
    assert graded.rows["markup.ipynb"]["student"] == "<b>"
    summary = (graded.out / "summary.html").read_text(encoding="utf-8")
    for page in (summary, feedback(graded.out, "markup.ipynb")):
        assert "&lt;b&gt;" in page and "&lt;script&gt;" in page
        assert "<script" not in page and page.count("<b>") == page.count("</b>")


def test_feedback_gives_advice_and_no_solutions(graded):
    page = html.unescape(feedback(graded.out, "mistake.ipynb"))
    assert PROBLEMS[NUMBER].mistakes[0].advice in page
    assert page.count(">Right<") == len(ALL) - 1 and page.count(">Not yet<") == 1
    for id, problem in PROBLEMS.items():
        assert problem.title in page
        assert not problem.takeaway or problem.takeaway not in page
        assert Work("").answer(id).source.splitlines()[-1] not in page


def test_the_summary_counts_solvers_and_mistakes(graded):
    summary = html.unescape((graded.out / "summary.html").read_text(encoding="utf-8"))
    marked = [row for row in graded.rows.values() if row["status"] == "graded"]
    for id in ALL:
        line = next(line for line in summary.splitlines() if f"<th><b>{id}</b>" in line)
        assert f">{sum(row[id] == '1' for row in marked)} of {len(marked)}<" in line
    assert PROBLEMS[NUMBER].mistakes[0].name in summary.partition("Commonest mistakes")[2]


def test_each_row_has_its_own_page(graded):
    assert len(list((graded.out / "feedback").iterdir())) == len(graded.rows)


def test_submissions_are_not_modified(graded):
    after = {p: (p.read_bytes(), p.stat().st_mtime_ns) for p in graded.folder.iterdir()}
    assert after == graded.before


def test_the_terminal_shows_progress_and_nothing_of_the_students(graded):
    assert "100%" in graded.done.stderr
    assert all(line.startswith("Grading") for line in graded.done.stderr.splitlines() if line)
    assert f"{len(UNREADABLE)} not graded" in graded.done.stdout
    assert "passed over: 1." in graded.done.stdout
