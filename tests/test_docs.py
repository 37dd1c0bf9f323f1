"""The docs name only things that exist."""

import re
from functools import reduce
from importlib import import_module

import pytest
from course_files import ROOT

from tp_core import explorers
from tp_workbook.course import SHEETS, load_sheet

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
LECTURES = (ROOT / "docs/lectures.md").read_text("utf-8")
MAP = LECTURES.partition("## Where each topic is")[2].partition("## Where the workbook departs")[0]
ROWS = [row.split("|")[1:-1] for row in MAP.splitlines() if row.startswith("|")]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    prose = re.sub(r"(?s)```.*?```", "", page.read_text("utf-8"))
    for target in re.findall(r"\]\((?!https?:|#)([^)#]+)", prose):
        assert (page.parent / target).exists(), target


def test_the_lecture_map_names_real_functions():
    names = [name for row in ROWS for name in re.findall(r"`(\w+\.[\w.]+)`", row[2])]
    assert len(names) > 50
    for name in names:
        module, *path = name.split(".")
        assert reduce(getattr, path, import_module(f"tp_core.physics.{module}"))


def test_the_lecture_map_covers_every_released_explorer_and_exercise():
    """It may lack what an instructor has added, but it may not name what does not exist."""
    addresses = (ROOT / "tests/released/addresses.txt").read_text("utf-8")
    released = " ".join(re.findall(r"(?m)^tp_core\.explorers\.(?!kit)\w+: (.*)", addresses)).split()
    named = {name for row in ROWS for name in re.findall(r"`(\w+)`", row[3])}
    assert len(released) > 20 and set(released) <= named <= set(explorers.catalogue())

    columns = (ROOT / "tests/released/format_2/grades.csv").read_text("utf-8").splitlines()[0]
    listed = set()
    for row in ROWS:
        for sheet, first, last in re.findall(r"(\w+)\.(\d)(?: to \w+\.(\d))?", row[4]):
            listed |= {f"{sheet}.{n}" for n in range(int(first), int(last or first) + 1)}
    existing = {exercise for name in SHEETS for exercise in load_sheet(name).problems}
    assert set(re.findall(r"\w+\.\d", columns)) <= listed <= existing


def test_the_reference_example_runs():
    page = (ROOT / "docs/reference.md").read_text("utf-8")
    *set_up, last = re.search(r"```python\n(.*?)\n```", page, re.S)[1].splitlines()
    namespace = {}
    exec("\n".join(set_up), namespace)
    assert eval(last, namespace) == pytest.approx(0.01)
