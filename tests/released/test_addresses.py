"""Code that has moved is still found where a release had it."""

import shutil
import subprocess
import sys
from importlib import import_module
from pathlib import Path
from types import ModuleType

import pytest
from course_files import ROOT

from tp_workbook.course import load_sheet

# What the two releases' docs, notebooks, exercises and explorers imported, and each `__all__`.
ADDRESSES = Path(__file__).with_name("addresses.txt").read_text("utf-8").splitlines()


@pytest.mark.parametrize("line", ADDRESSES, ids=lambda line: line.partition(":")[0])
def test_a_name_imports_from_where_it_did(line):
    module, names = line.split(": ")
    found = {}
    exec(f"from {module} import {', '.join(names.split())}", found)
    modules = {name for name, thing in found.items() if isinstance(thing, ModuleType)}
    assert modules <= {"explorers", "rigs"}


def test_old_and_new_addresses_give_the_same_things():
    import tp_core.explorers.kit.rigs
    import tp_core.worksheet

    from tp_workbook import marking
    from tp_workbook.kit import rigs

    everything = {}
    exec("from tp_core.problems import *", everything)
    assert everything["Experiment"] is marking.Experiment and "SHEETS" in everything
    assert tp_core.worksheet.Worksheet is tp_core.Worksheet
    assert tp_core.explorers.kit.rigs.profile_race is rigs.profile_race
    for absent in ("tp_core.problems.nothing", "tp_core.nothing", "tp_core.markup.nothing"):
        with pytest.raises(ModuleNotFoundError):
            import_module(absent)


def test_folders_left_by_an_update_do_not_hide_an_address(tmp_path):
    """Git removes a moved folder's files, and leaves its `__pycache__`."""
    shutil.copytree(ROOT / "tp_core", tmp_path / "tp_core")
    for package in ("problems", "explorers", "worksheet"):
        (tmp_path / "tp_core" / package / "__pycache__").mkdir(parents=True, exist_ok=True)
    code = "from tp_core.problems import Number; from tp_core.worksheet import Worksheet"
    subprocess.run([sys.executable, "-c", code], cwd=tmp_path, check=True)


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
