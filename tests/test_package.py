"""The package's examples run, and its parts depend on one another in one direction."""

import ast
import doctest
import subprocess
import sys
from importlib import import_module

import pytest
from course_files import ROOT

from tp_core.problems import SHEETS

MODULES = {
    ".".join(file.relative_to(ROOT).with_suffix("").parts): file.read_text("utf-8")
    for package in ("tp_core", "tp_workbook")
    for file in sorted((ROOT / package).rglob("*.py"))
}
CORE = {"tp_core.units", "tp_core.markup", "tp_core.physics", "tp_core.problems"}
FILES = {"tp_workbook.errors", "tp_workbook.files", "tp_workbook.stored"}
MAY_USE = {
    "tp_core.__init__": {"tp_core.worksheet"},
    "tp_core.units": set(),
    "tp_core.markup": set(),
    "tp_core.physics": {"tp_core.units"},
    "tp_core.explorers": CORE - {"tp_core.problems"},
    "tp_core.problems": {"tp_core.physics", "tp_core.units"},
    "tp_core.worksheet": CORE | {"tp_core.explorers"},
    "tp_core.course": {"tp_workbook.cli"},  # only the command's first address
    "tp_workbook.__init__": set(),
    "tp_workbook.__main__": {"tp_workbook.cli"},
    "tp_workbook.cli": {"tp_workbook.errors"},
    "tp_workbook.errors": set(),
    "tp_workbook.files": {"tp_workbook.errors"},
    "tp_workbook.stored": {"tp_workbook.files"},
    "tp_workbook.sheets": CORE,
    "tp_workbook.launcher": CORE | FILES,
    "tp_workbook.staff": CORE | FILES,
}


@pytest.mark.parametrize("name", [name for name, source in MODULES.items() if ">>> " in source])
def test_docstring_examples(name):
    outcome = doctest.testmod(import_module(name))
    assert outcome.attempted and not outcome.failed


def part_of(name):
    return ".".join(name.split(".")[:2])


@pytest.mark.parametrize("part", sorted(set(map(part_of, MODULES))))
def test_imports_point_towards_physics(part):
    used = set()
    for name, source in MODULES.items():
        for node in ast.walk(ast.parse(source)) if part_of(name) == part else ():
            if isinstance(node, ast.Import | ast.ImportFrom):
                assert not getattr(node, "level", 0), f"{name} has a relative import"
                within = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
                used |= {part_of(within + alias.name) for alias in node.names}
    ours = {name for name in used if name.startswith(("tp_core.", "tp_workbook."))}
    assert ours - {part} <= MAY_USE[part]


def test_no_source_file_is_long():
    assert [name for name, source in MODULES.items() if source.count("\n") > 400] == []


def test_a_first_cell_loads_no_heavy_library():
    code = (
        "import sys; from tp_core import Worksheet\n"
        f"for name in {list(SHEETS)}: Worksheet(name)\n"
        "heavy = {'numpy', 'scipy', 'sympy', 'pint', 'fluids', 'matplotlib', 'ipywidgets'}\n"
        "print(sorted(heavy & set(sys.modules)))"
    )
    run = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True)
    assert run.stdout.splitlines()[-1] == "[]"
