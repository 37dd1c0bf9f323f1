"""The package's examples run, and its parts depend on one another in one direction."""

import ast
import doctest
import subprocess
import sys
from graphlib import TopologicalSorter
from importlib import import_module

import pytest
from course_files import ROOT

from tp_workbook.course import SHEETS

MODULES = {
    ".".join(file.relative_to(ROOT).with_suffix("").parts): file.read_text("utf-8")
    for package in ("tp_core", "tp_workbook")
    for file in sorted((ROOT / package).rglob("*.py"))
}
PHYSICS = {"tp_core.units", "tp_core.physics"}
FILES = {"errors", "files", "stored", "cells"}
# What each part may import. A bare name is in `tp_workbook`.
MAY_USE = {
    "tp_core.__init__": {"tp_core.addresses"},
    "tp_core.addresses": set(),
    "tp_core.units": set(),
    "tp_core.physics": {"tp_core.units"},
    "__init__": set(),
    "__main__": {"cli"},
    "cli": {"errors"},
    "errors": set(),
    "markup": set(),
    "files": {"errors"},
    "stored": {"files", "cells"},
    "marking": PHYSICS | {"markup"},
    "cells": {"marking"},
    "course": {"marking"},
    "sheets": PHYSICS | {"marking"},
    "tutor": PHYSICS | {"markup", "marking", "cells"},
    "kit": PHYSICS | {"markup", "cells"},
    "explorers": PHYSICS | {"markup", "kit"},
    "statements": {"files", "cells", "course"},
    "practice": PHYSICS | {"files", "marking", "cells", "course", "sheets"},
    "cards": PHYSICS
    | {"markup", "marking", "cells", "course", "tutor", "kit", "practice", "statements"},
    "launcher": FILES | {"course"},
    "staff": FILES
    | {"tp_core.units", "markup", "marking", "course", "tutor"}
    | {"statements", "practice", "cards", "kit", "explorers"},
}


@pytest.mark.parametrize("name", [name for name, source in MODULES.items() if ">>> " in source])
def test_docstring_examples(name):
    outcome = doctest.testmod(import_module(name))
    assert outcome.attempted and not outcome.failed


def part_of(name):
    return ".".join(name.split(".")[:2]).removeprefix("tp_workbook.")


def imports_of(name):
    """Our own modules that this one imports, at its top or inside a function."""
    found = set()
    for node in ast.walk(ast.parse(MODULES[name])):
        if isinstance(node, ast.Import | ast.ImportFrom):
            assert not getattr(node, "level", 0), f"{name} has a relative import"
            within = getattr(node, "module", None)
            for alias in node.names:
                whole = f"{within}.{alias.name}" if within else alias.name
                if whole.startswith(("tp_core.", "tp_workbook.")):
                    files = [whole, f"{whole}.__init__", within, f"{within}.__init__"]
                    found.add(next((file for file in files if file in MODULES), None))
    assert None not in found, f"{name} imports from an old address"
    return found


@pytest.mark.parametrize("part", sorted(set(map(part_of, MODULES))))
def test_imports_point_towards_physics(part):
    used = {part_of(each) for name in MODULES if part_of(name) == part for each in imports_of(name)}
    assert used - {part} <= MAY_USE[part]


def test_no_files_import_each_other_in_a_circle():
    in_order = TopologicalSorter({name: imports_of(name) for name in MODULES}).static_order()
    assert len(list(in_order)) == len(MODULES)  # A CycleError names the files.


def test_the_helper_stays_small():
    lines = [source.count("\n") for name, source in MODULES.items() if name.startswith("tp_core")]
    assert sum(lines) < 4000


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
