"""Cells that hang or kill the kernel, with forked workers and with workers started afresh."""

import sys
import uuid
from types import SimpleNamespace

import psutil
import pytest
from classroom import (
    ALL,
    ANSWER,
    FUNCTION,
    NUMBER,
    PROBLEMS,
    RECAP,
    WITHOUT_FORK,
    Work,
    feedback,
    graded_rows,
    lost,
    write,
)

LIMITS = ("--timeout", "6", "--memory", "300", "--jobs", "4")
TOO_SLOW = "ran past the limit of 6 s"
DIED = "killed the kernel"
DIE = "import os; os._exit(1)"
WAIT = "import time\nwhile True: time.sleep(1)"
HOG = "hog = [b'x' * 10**7 for _ in range(150)]\n" + WAIT  # Bounded, should the limit fail.
TAG = f"left-behind-{uuid.uuid4()}"
SLEEPERS = f"""
import subprocess, sys
for apart in (False, True):
    subprocess.Popen(
        [sys.executable, "-c", "import time; time.sleep(300)", {TAG!r}], start_new_session=apart
    )
"""


def in_answer(code):
    return Work("id").answering(NUMBER, code)


def with_helpers():
    """The last exercise needs an import, a value and a function from around the death."""
    last = PROBLEMS[ALL[-1]].variable
    work = Work("id").starting_with("import fractions\nkept = 1")
    work.answering(NUMBER, f"def helper(x): return x\n{DIE}\nkept = 2\nWORKED")
    return work.answering(ALL[-1], f"WORKED\n{last} = helper({last}) if fractions and kept else 0")


def looping_function():
    body = WAIT.replace("\n", "\n    ")
    return Work("id").answering(FUNCTION, f"def {PROBLEMS[FUNCTION].signature}:\n    {body}")


CASES = {
    "loop": (lambda: in_answer("while True: pass"), [NUMBER], TOO_SLOW),
    "printing": (lambda: in_answer("while True: print('x' * 1000)"), [NUMBER], TOO_SLOW),
    "looping function": (looping_function, [FUNCTION], TOO_SLOW),
    "hog": (lambda: in_answer(HOG), [NUMBER], "more than the limit of 300 MB"),
    "exit": (lambda: in_answer("exit()\nWORKED"), [NUMBER], "called exit()"),
    "crash": (lambda: in_answer("import os; os.abort()"), [NUMBER], DIED),
    "answer then death": (lambda: in_answer(f"WORKED\n{DIE}"), [NUMBER], DIED),
    "stale answer": (
        lambda: Work("id").before_check(NUMBER, f"{DIE}\n{ANSWER} = 0"),
        [NUMBER],
        DIED,
    ),
    "stale step": (
        lambda: in_answer(f"WORKED\nstep = {ANSWER}\ndel {ANSWER}").before_check(
            NUMBER, f"{DIE}\nstep = 0", f"{ANSWER} = step"
        ),
        [NUMBER],
        DIED,
    ),
    "stale check": (
        lambda: Work("id").after_check(
            NUMBER, f"{DIE}\n{ANSWER} = 0", Work("id").check(NUMBER).source
        ),
        [NUMBER],
        DIED,
    ),
    "death in a cell of its own": (lambda: Work("id").before_check(NUMBER, DIE), [], DIED),
    "recap": (lambda: in_answer(DIE).ending_with(RECAP), [NUMBER], DIED),
    "death in a recap": (lambda: Work("id").ending_with(f"{DIE}\n{RECAP}"), [], DIED),
    "helpers": (with_helpers, [NUMBER], DIED),
    "two deaths": (
        lambda: in_answer(DIE).answering(FUNCTION, "quit()"),
        [id for id in ALL if id in (NUMBER, FUNCTION)],
        DIED,
    ),
    "sleepers": (lambda: in_answer(f"{SLEEPERS}\n{DIE}"), [NUMBER], DIED),
    "deaths without end": (
        lambda: Work("id").after_check(ALL[-2], *[DIE] * 25),
        ALL[-1:],
        "stopped after losing 20 kernels",
    ),
}
AFRESH = ["looping function", "hog", "helpers", "sleepers"]


def grade_cases(top, names, **options):
    folder = write(top / "class", {f"{name}.ipynb": CASES[name][0]() for name in names})
    (top / "scratch").mkdir()
    rows = graded_rows(folder, top / "out", *LIMITS, TMPDIR=str(top / "scratch"), **options)
    return SimpleNamespace(rows=rows, out=top / "out", scratch=top / "scratch")


@pytest.fixture(scope="module")
def usual(tmp_path_factory):
    return grade_cases(tmp_path_factory.mktemp("usual"), CASES)


@pytest.fixture(scope="module")
def afresh(tmp_path_factory):
    return grade_cases(tmp_path_factory.mktemp("afresh"), AFRESH, command=WITHOUT_FORK)


@pytest.mark.parametrize(
    ("batch", "name"), [("usual", name) for name in CASES] + [("afresh", name) for name in AFRESH]
)
def test_that_exercise_is_lost_and_the_rest_are_marked(request, batch, name):
    graded = request.getfixturevalue(batch)
    _, exercises, cause = CASES[name]
    assert lost(graded.rows[f"{name}.ipynb"]) == exercises
    assert cause in graded.rows[f"{name}.ipynb"]["notes"]
    assert cause in feedback(graded.out, f"{name}.ipynb")


@pytest.mark.parametrize("batch", ["usual", "afresh"])
def test_nothing_is_left_behind(request, batch):
    scratch = request.getfixturevalue(batch).scratch
    left = [p for p in psutil.process_iter(["cmdline"]) if TAG in (p.info["cmdline"] or [])]
    assert left == []
    assert list(scratch.iterdir()) == []


@pytest.mark.skipif(sys.platform != "linux", reason="Only Linux has a parent to fork from.")
def test_a_process_that_leaves_its_group_and_its_variables_is_ended(tmp_path):
    tag = f"detached-{uuid.uuid4()}"
    work = Work("a").answering(
        NUMBER,
        "import subprocess, sys\n"
        f"sleeper = [sys.executable, '-c', 'import time; time.sleep(60)', {tag!r}]\n"
        "subprocess.Popen(sleeper, start_new_session=True, env={})\nWORKED",
    )
    rows = graded_rows(write(tmp_path / "class", {"a.ipynb": work}), tmp_path / "out")
    assert lost(rows["a.ipynb"]) == []
    assert [p for p in psutil.process_iter(["cmdline"]) if tag in (p.info["cmdline"] or [])] == []


@pytest.mark.skipif(sys.platform != "linux", reason="Only Linux has a parent to fork from.")
def test_the_batch_outlives_the_parent_of_its_workers(tmp_path):
    killer = Work("a").starting_with("import os; os.kill(os.getppid(), 9)")
    folder = write(tmp_path / "class", {"a.ipynb": killer, "b.ipynb": Work("b")})
    rows = graded_rows(folder, tmp_path / "out", "--jobs", "1")
    assert lost(rows["a.ipynb"]) == lost(rows["b.ipynb"]) == []
