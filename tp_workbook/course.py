"""The one list of this course's lessons and sheets, and how a sheet's exercises are found."""

import re
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from pathlib import Path
from types import ModuleType

from tp_workbook.marking import Problem

# In the order of the course: each sheet's name, and the stem that its files have in `solutions/`
# and `exercises/`. Its lesson has the same stem in `notebooks/`.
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
WITHOUT_A_LESSON = {"lab"}
LESSONS = {name: stem for name, stem in SHEETS.items() if name not in WITHOUT_A_LESSON}
START_STEM = "00_start_here"
PRACTICE = "practice"  # the start page's one exercise, which is not handed in
SOLUTION_TAG = "solution"  # marks the cells that a sheet is handed out without
_STEMS = {**SHEETS, PRACTICE: START_STEM}


@dataclass(frozen=True)
class Sheet:
    """A sheet's name, its notebook's stem, and its problems by ID."""

    name: str
    stem: str
    problems: dict[str, Problem]


@cache
def load_sheet(name: str) -> Sheet:
    """The sheet of this name: "29", say. A ValueError says if there is none, or it is at fault."""
    problems: dict[str, Problem] = {}
    for module in exercises_of(name):
        problem = import_module(module).PROBLEM
        if not re.fullmatch(rf"{name}\.\d+", problem.id):
            raise ValueError(f"{module} needs an ID such as {name}.1, and has {problem.id!r}.")
        if problems.setdefault(problem.id, problem) is not problem:
            raise ValueError(f"{module} has the same ID as another exercise: {problem.id}.")
    in_order = sorted(problems, key=lambda exercise: int(exercise.rpartition(".")[2]))
    return Sheet(name, _STEMS[name], {exercise: problems[exercise] for exercise in in_order})


def load_problem(exercise: str) -> Problem:
    """The exercise with this ID: "29.1", say."""
    return load_sheet(exercise.rpartition(".")[0]).problems[exercise]


def exercises_of(name: str) -> list[str]:
    """The modules that set `PROBLEM`. They are not imported, since NumPy would come with them."""
    sources = _sources(name).items()
    return [module for module, file in sources if re.search(rb"(?m)^PROBLEM\b", file.read_bytes())]


def modules_of(name: str) -> list[ModuleType]:
    """Every module in a sheet's folder."""
    return [import_module(module) for module in _sources(name)]


def _sources(name: str) -> dict[str, Path]:
    """A sheet's files by module name."""
    if name not in _STEMS:
        raise ValueError(f"There is no sheet {name!r}. The sheets are {', '.join(SHEETS)}.")
    package = import_module(f"tp_workbook.sheets.sheet_{name}")
    files = sorted(file for folder in package.__path__ for file in Path(folder).glob("*.py"))
    # An editor's hidden files, and copies such as "valve (1).py", are not modules.
    modules = (file for file in files if file.stem.isidentifier() and file.stem != "__init__")
    return {f"{package.__name__}.{file.stem}": file for file in modules}
