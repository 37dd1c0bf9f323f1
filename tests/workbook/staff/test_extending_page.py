"""Follow docs/extending.md to the letter, in a copy of the project."""

import csv
import os
import re
import shlex
import shutil
import subprocess
import sys

import pytest
from course_files import ROOT

from tp_core import explorers
from tp_workbook.course import SHEETS, load_sheet

PAGE = (ROOT / "docs/extending.md").read_text("utf-8")
EDITS = re.compile(
    r"(?:Append to|Create|In) `([\w/.]+)`(?:, after the line `(.+?)` add)?:\n\n```python\n(.*?)```",
    re.S,
)
COMMANDS = re.compile(r"^python start\.py (.+)$", re.M)


def edit(file, after, code):
    file.parent.mkdir(exist_ok=True)
    text = file.read_text("utf-8") if file.exists() else ""
    if after:
        assert text.count(after) == 1
        file.write_text(text.replace(f"{after}\n", f"{after}\n{code}"), "utf-8")
    else:
        file.write_text(f"{text}\n{code}".lstrip(), "utf-8")


def start(folder, command):
    """What start.py runs, without a second install."""
    words = shlex.split(command)
    words = ["pytest", *words[1:]] if words[0] == "test" else ["tp_workbook", *words]
    environment = {**os.environ, "PYTHONPATH": str(folder), "PYTHONUTF8": "1"}
    run = subprocess.run(
        [sys.executable, "-m", *words], cwd=folder, env=environment, capture_output=True
    )
    assert run.returncode == 0, run.stdout + run.stderr


def test_the_examples(tmp_path):
    names = {*load_sheet("29").problems, *SHEETS, *explorers.catalogue()}
    if taken := names & {"29.9", "tank", "narrowing"}:
        pytest.skip(f"this course already has {' and '.join(sorted(taken))}")
    for folder in ("tp_core", "tp_workbook", "notebooks", "solutions", "exercises", "tests"):
        shutil.copytree(ROOT / folder, tmp_path / folder, ignore=shutil.ignore_patterns("__pyc*"))
    shutil.copy(ROOT / "pyproject.toml", tmp_path)

    edits = EDITS.findall(PAGE)
    assert len(edits) == PAGE.count("```python")
    for file, after, code in edits:
        edit(tmp_path / file, after, code)
    for command in COMMANDS.findall(PAGE):
        start(tmp_path, command)

    def built(name):
        return (tmp_path / f"{name}.ipynb").read_text("utf-8")

    sheet = built("exercises/01_lecture29_laminar_pipe_flow")
    assert "answer_9 = ...  # in Pa" in sheet and "drag of the wall" not in sheet
    assert "Flow left: 49.8 %" in built("notebooks/01_lecture29_laminar_pipe_flow")  # 0.84⁴
    assert "4.95 m/s" in built("notebooks/07_draining_a_tank")
    assert "answer_1 = ...  # in L/s" in built("exercises/07_draining_a_tank")

    start(tmp_path, "total tests/released/results")
    with (tmp_path / "totals.csv").open(encoding="utf-8-sig", newline="") as table:
        old_marks = [(row["29"], row["out_of"]) for row in csv.DictReader(table)]
    assert old_marks == [("", "8"), ("7", "8"), ("8", "8")]
