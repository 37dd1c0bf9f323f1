"""Code that has moved is still found where a release had it."""

import subprocess
import sys
from importlib import import_module

import pytest

from tp_core.problems import load_sheet


@pytest.mark.parametrize("name", ["29", "38", "39", "44a", "44b", "44c", "19", "practice"])
def test_a_sheets_problems(name):
    problems = import_module(f"tp_core.problems.sheets.sheet_{name}").PROBLEMS
    assert problems == list(load_sheet(name).problems.values())
    assert problems[0].id == f"{name}.1"


@pytest.mark.parametrize(
    "way", [["-m", "tp_core.course"], ["-c", "from tp_core.course.cli import main; main()"]]
)
def test_the_command(way):
    assert subprocess.check_output([sys.executable, *way, "--version"]).startswith(b"tp-workbook ")
