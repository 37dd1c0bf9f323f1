"""The command's own promises: clear refusals, and no result lost to a rerun or an interruption."""

import os
import signal
import subprocess
import sys
import time

import psutil
import pytest
from classroom import (
    ALL,
    COMMAND,
    NUMBER,
    WITHOUT_FORK,
    Work,
    grade,
    graded_rows,
    lost,
    read_rows,
    write,
)

from tp_workbook.cli import main
from tp_workbook.staff.grading.run.processes import is_alive, kill


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("missing --out out", "no file or folder at missing"),
        ("scans --out out", "no .ipynb or .py file in scans"),
        ("cut.zip --out out", "damaged or cut short"),
        ("scans --out cut.zip", "is a file"),
        ("scans --out scans", "must not be the path"),
        ("scans --out out --jobs 0", "--jobs must be a number above zero"),
        ("scans --out out --timeout nan", "--timeout must be a number above zero"),
        ("scans --out out --memory -1", "--memory must be a number above zero"),
        ("a.ipynb --out out --sheet 30", "no sheet '30'"),
        ("a.ipynb --out out --points 29.0=1", "no exercise '29.0'"),
        ("a.ipynb --out out --points 29.1=-1", "from 0 up, not '-1'"),
        ("a.ipynb --out out --points 29.1=1,29.1=2", "twice"),
        ("a.ipynb --out out --points none.csv", "no file at none.csv"),
        ("a.ipynb --out out --slip-share 50", "from 0 to 1"),
        ("a.ipynb --out out --due 1/2/27", "--due must be like"),
        ("a.ipynb --out out --roster a.ipynb", "is empty"),
        ("a.ipynb --out out --roster class.xlsx", "save it as CSV"),
        ("a.ipynb --out mine", "would be replaced"),
        ("a.ipynb --out changed", "line 2: a change needs a reason"),
        ("a.ipynb --out earlier", "already holds results"),
        ("a.ipynb --out earlier --resume", "Cannot resume"),
        ("scans --out earlier --overwrite", "no .ipynb or .py file"),
    ],
)
def test_a_mistake_gets_one_line_and_changes_nothing(
    tmp_path, monkeypatch, capsys, arguments, cause
):
    files = {"scans/a.pdf": b"", "cut.zip": b"PK", "a.ipynb": b"", "earlier/grades.csv": b"mine"}
    files |= {"class.xlsx": b"PK\3\4", "mine/gradebook.csv": b"mine"}
    files |= {"changed/changes.csv": b"student,exercise,points,reason\nann,29.1,1,"}
    monkeypatch.chdir(write(tmp_path, files))
    assert main(["grade", *arguments.split()]) == 1
    (line,) = capsys.readouterr().err.splitlines()
    assert cause in line
    assert not (tmp_path / "out").exists()
    assert (tmp_path / "earlier/grades.csv").read_bytes() == b"mine"


def test_overwrite_replaces_our_files_and_no_others(tmp_path):
    out = tmp_path / "out"
    write(tmp_path, {"a.ipynb": b"", "b.ipynb": b"", "out/feedback/mine.html": b"mine"})
    assert main(["grade", str(tmp_path / "a.ipynb"), "--out", str(out)]) == 0
    assert main(["grade", str(tmp_path / "b.ipynb"), "--out", str(out), "--overwrite"]) == 0
    assert list(read_rows(out)) == ["b.ipynb"]
    assert sorted(page.name[:4] for page in (out / "feedback").iterdir()) == ["b_ip", "mine"]


def test_results_inside_the_class_folder_are_not_taken_for_submissions(tmp_path):
    write(tmp_path, {"a.ipynb": b""})
    for out in ("first", "second"):
        assert main(["grade", str(tmp_path), "--out", str(tmp_path / out)]) == 0
        assert list(read_rows(tmp_path / out)) == ["a.ipynb"]


def wait_until(condition):
    deadline = time.monotonic() + 300
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no such signals to send.")
@pytest.mark.parametrize(
    ("name", "command"),
    [("SIGINT", COMMAND), ("SIGTERM", COMMAND), ("SIGKILL", COMMAND), ("SIGKILL", WITHOUT_FORK)],
    ids=["Ctrl-C", "terminated", "killed", "killed without fork"],
)
def test_an_interrupted_run_keeps_its_rows_and_resumes(tmp_path, name, command):
    out, runs, stuck = tmp_path / "out", tmp_path / "runs", tmp_path / "stuck"
    counted = Work("a").starting_with(f"with open({str(runs)!r}, 'a') as f: f.write('x')")
    slow = Work("b").starting_with(f"import time; open({str(stuck)!r}, 'w'); time.sleep(600)")
    folder = write(tmp_path / "class", {"a.ipynb": counted, "b.ipynb": slow})
    grader = subprocess.Popen(
        [*command, "grade", folder, "--out", out, "--jobs", "1", "--timeout", "600"],
        stderr=subprocess.PIPE,
        encoding="utf-8",
        env={**os.environ, "TMPDIR": str(tmp_path)},
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # A runner may ignore it.
    )
    started = [psutil.Process(grader.pid)]
    try:
        wait_until(lambda: stuck.exists() and read_rows(out))
        started += started[0].children(recursive=True)
        grader.send_signal(getattr(signal, name))
        said = grader.communicate(timeout=60)[1]
        wait_until(lambda: not any(map(is_alive, started)))
    finally:
        kill(started)

    assert {file: lost(row) for file, row in read_rows(out).items()} == {"a.ipynb": []}
    if name != "SIGKILL":
        assert grader.returncode == 130
        assert "1 still to grade" in said and "Traceback" not in said
        assert "Incomplete" in (out / "summary.html").read_text(encoding="utf-8")
    if name == "SIGINT":
        write(folder, {"b.ipynb": Work("b").mistaken(NUMBER)})
        rows = graded_rows(folder, out, "--resume")
        assert [lost(row) for row in rows.values()] == [[], [NUMBER]]
        write(folder, {"b.ipynb": Work("b", folder="exercises")})
        rows = graded_rows(folder / "b.ipynb", out, "--resume")
        assert [lost(row) for row in rows.values()] == [[], ALL]
        assert runs.read_text(encoding="utf-8") == "x"


def test_a_late_file_does_not_replace_another_students_in_silence(tmp_path):
    out, said = tmp_path / "out", []
    for student in ("ab1", "AB1 ", "cd2"):
        write(tmp_path, {"sheet.ipynb": Work(student)})
        said.append(grade(tmp_path / "sheet.ipynb", out, "--resume").stdout)
    warning = f"sheet.ipynb has replaced the file of AB1, who had {len(ALL)} right"
    assert ["has replaced" in text for text in said] == [False, False, True]
    assert warning in said[-1] and warning in (out / "summary.html").read_text(encoding="utf-8")
