"""Pint is slow to load. Where workers start afresh, the grader looks the units up for them."""

import json
from collections.abc import Callable
from functools import cache, partial
from pathlib import Path
from typing import Any

from tp_core import units
from tp_workbook.course import SHEETS, load_sheet

LOOK_UPS = ("_si_size", "_si_zero", "dimensions", "si_unit")  # in `units`; each takes a unit
TABLE = "units.json"


def write_unit_cache(scratch: Path) -> None:
    """The grader does this before any worker starts, so that workers only ever read it."""
    _registry(scratch)  # This fills Pint's own cache, for a unit that is not in the table.
    problems = [problem for name in SHEETS for problem in load_sheet(name).problems.values()]
    lists = ("givens", "inputs", "steps", "knobs")
    parts = [part for each in problems for name in lists for part in getattr(each, name, ())]
    used = {getattr(part, "unit", "") for part in [*problems, *parts]}
    used |= set(map(units.si_unit, used))
    table = {name: {unit: getattr(units, name)(unit) for unit in used} for name in LOOK_UPS}
    (scratch / TABLE).write_text(json.dumps(table), encoding="utf-8")


def use_unit_cache(scratch: Path) -> None:
    vars(units)["_registry"] = cache(partial(_registry, scratch))
    for name, known in json.loads((scratch / TABLE).read_bytes()).items():
        vars(units)[name] = partial(_look_up, known, getattr(units, name))


def _look_up(known: dict[str, Any], otherwise: Callable[[str], Any], unit: str) -> Any:
    return known[unit] if unit in known else otherwise(unit)


def _registry(scratch: Path) -> Any:
    import pint

    return pint.UnitRegistry(cache_folder=scratch / "units")
