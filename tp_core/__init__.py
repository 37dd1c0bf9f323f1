"""The helper package behind the workbook. Parts load on first use, so a sheet opens quickly."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from tp_core.worksheet import Worksheet, progress, start_lesson

__all__ = ["Worksheet", "progress", "start_lesson"]


def __getattr__(name: str) -> Any:
    if name in __all__:
        return getattr(import_module("tp_core.worksheet"), name)
    raise AttributeError(f"module 'tp_core' has no attribute {name!r}")


def load_ipython_extension(shell: Any) -> None:
    """Every kernel of the environment calls this as it starts, before any cell has run."""
    from tp_core.worksheet.returning import explain_forgotten_name

    shell.events.register("post_run_cell", explain_forgotten_name)
