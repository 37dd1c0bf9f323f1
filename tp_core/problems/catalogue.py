"""Which sheets there are."""

import re
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from pathlib import Path
from types import ModuleType

from tp_core.problems.base import Problem

SHEETS = {
    "29": "01_lecture29_laminar_pipe_flow",
    "38": "02_lecture38_friction_factor",
    "39": "03_lecture39_piping_network",
    "44a": "04a_lecture44_capillary_and_couette_flow",
    "44b": "04b_lecture44_unsteady_and_turbulent_flow",
    "44c": "04c_lecture44_bernoulli_applications",
    "19": "05_lecture19_navier_stokes",
    "lab": "06_laboratory",
}
PRACTICE = "practice"  # the start page's one check, which is not handed in
SOLUTION_TAG = "solution"  # marks the cells that a sheet is handed out without
_STEMS = {**SHEETS, PRACTICE: "00_start_here"}


@dataclass(frozen=True)
class Sheet:
    """A sheet's name, its notebook's stem, and its problems by ID."""

    name: str
    stem: str
    problems: dict[str, Problem]


@cache
def load_sheet(name: str) -> Sheet:
    """The sheet of this name: "29", say."""
    found = [import_module(module).PROBLEM for module in exercises_of(name)]
    problems = {p.id: p for p in sorted(found, key=lambda p: int(p.id.rpartition(".")[2]))}
    if len(problems) < len(found):
        raise ValueError(f"Two files of sheet {name} give their exercise the same ID.")
    return Sheet(name, _STEMS[name], problems)


def exercises_of(name: str) -> list[str]:
    """The modules that set `PROBLEM`. They are not imported, since NumPy would come with them."""
    sources = _sources(name).items()
    return [module for module, file in sources if re.search(rb"(?m)^PROBLEM\b", file.read_bytes())]


def modules_of(name: str) -> list[ModuleType]:
    """Every module in a sheet's folder."""
    return [import_module(module) for module in _sources(name)]


def _sources(name: str) -> dict[str, Path]:
    """A sheet's files by module name. Here alone the helper reaches into the course."""
    if name not in _STEMS:
        raise ValueError(f"There is no sheet {name!r}. The sheets are {', '.join(SHEETS)}.")
    package = import_module(f"tp_workbook.sheets.sheet_{name}")
    files = sorted(file for folder in package.__path__ for file in Path(folder).glob("*.py"))
    # An editor's hidden files, and copies such as "valve (1).py", are not modules.
    modules = (file for file in files if file.stem.isidentifier() and file.stem != "__init__")
    return {f"{package.__name__}.{file.stem}": file for file in modules}
