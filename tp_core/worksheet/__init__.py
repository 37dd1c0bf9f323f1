"""What a student sees of a problem. Parts load on first use, since every kernel imports this."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from tp_core.worksheet.course_progress import progress
    from tp_core.worksheet.lesson import start_lesson
    from tp_core.worksheet.sheet import Worksheet

__all__ = ["Worksheet", "progress", "start_lesson"]
_HOMES = {"Worksheet": "sheet", "progress": "course_progress", "start_lesson": "lesson"}


def __getattr__(name: str) -> Any:
    if name in _HOMES:
        return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
