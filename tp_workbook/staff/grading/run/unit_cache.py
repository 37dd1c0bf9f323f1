"""Pint is slow to read its definitions, so where workers start afresh a run reads them once."""

from functools import cache
from pathlib import Path
from typing import Any

from tp_core import units


def write_unit_cache(scratch: Path) -> None:
    """The grader does this before any worker starts, so that workers only ever read it."""
    _registry(scratch)


def use_unit_cache(scratch: Path) -> None:
    vars(units)["_registry"] = cache(lambda: _registry(scratch))


def _registry(scratch: Path) -> Any:
    import pint

    return pint.UnitRegistry(cache_folder=scratch / "units")
