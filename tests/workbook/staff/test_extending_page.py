"""Follow docs/extending.md to the letter, in a copy of the project."""

import os
import re
import shutil
import subprocess
import sys

from course_files import ROOT

STEPS = re.compile(
    r"(?:Append to|Create) `(.+?)`:\n\n```python\n(.*?)```|^python start\.py (.+?)$", re.S | re.M
)


def test_both_examples(tmp_path):
    for folder in ("tp_core", "tp_workbook", "notebooks", "solutions", "exercises", "tests"):
        shutil.copytree(ROOT / folder, tmp_path / folder, ignore=shutil.ignore_patterns("__pyc*"))
    shutil.copy(ROOT / "pyproject.toml", tmp_path)
    environment = {**os.environ, "PYTHONPATH": str(tmp_path)}

    steps = STEPS.findall((ROOT / "docs/extending.md").read_text("utf-8"))
    assert [bool(file) for file, _, _ in steps] == [True, True, False, False] * 2
    for file, code, command in steps:
        if file:
            with (tmp_path / file).open("a", encoding="utf-8") as source:
                source.write("\n" + code)
            continue
        # What start.py runs, without a second install.
        words = command.split()
        words = ["pytest", *words[1:]] if words[0] == "test" else ["tp_workbook", *words]
        run = subprocess.run(
            [sys.executable, "-m", *words], cwd=tmp_path, env=environment, capture_output=True
        )
        assert run.returncode == 0, run.stdout + run.stderr

    sheet = (tmp_path / "exercises/01_lecture29_laminar_pipe_flow.ipynb").read_text("utf-8")
    assert "answer_9 = ...  # in Pa" in sheet and "drag of the wall" not in sheet
    lesson = (tmp_path / "notebooks/01_lecture29_laminar_pipe_flow.ipynb").read_text("utf-8")
    assert "Flow left: 49.8 %" in lesson  # 0.84⁴
