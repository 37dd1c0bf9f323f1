"""Which sheets there are."""

from dataclasses import dataclass
from functools import cache
from importlib import import_module
from pkgutil import iter_modules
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


@dataclass(frozen=True)
class Sheet:
    """A sheet's name, its notebook's stem, and its problems by ID."""

    name: str
    stem: str
    problems: dict[str, Problem]


@cache
def load_sheet(name: str) -> Sheet:
    """The sheet of this name: "29", say."""
    stems = {**SHEETS, PRACTICE: "00_start_here"}
    if name not in stems:
        raise ValueError(f"There is no sheet {name!r}. The sheets are {', '.join(SHEETS)}.")
    found = [module.PROBLEM for module in modules_of(name) if hasattr(module, "PROBLEM")]
    problems = {p.id: p for p in sorted(found, key=lambda p: int(p.id.rpartition(".")[2]))}
    if len(problems) < len(found):
        raise ValueError(f"Two files of sheet {name} give their exercise the same ID.")
    return Sheet(name, stems[name], problems)


def modules_of(name: str) -> list[ModuleType]:
    """The files in a sheet's folder. Here alone the helper reaches into the course."""
    folder = import_module(f"tp_workbook.sheets.sheet_{name}")
    return [import_module(f"{folder.__name__}.{m.name}") for m in iter_modules(folder.__path__)]
