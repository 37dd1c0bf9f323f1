"""The helper behind the notebooks: `physics`, `units`, and the front door to the workbook.

Everything that a notebook imports comes from here. The names in `FRONT_DOOR` live in
`tp_workbook`, and load on first use, so that a notebook's first cell is quick.
"""

import gc
import logging
from importlib import import_module
from typing import Any

from tp_core import addresses

# Each name's module and, after a colon, its name there.
FRONT_DOOR = {
    "Worksheet": "tp_workbook.cards.worksheet:Worksheet",
    "explorers": "tp_workbook.explorers",
    "predict": "tp_workbook.cards.predict:predict",
    "review": "tp_workbook.cards.review:review",
    "progress": "tp_workbook.cards.progress:progress",
    "start_lesson": "tp_workbook.cards.lesson:start_lesson",
}
__all__ = list(FRONT_DOOR)

addresses.install()
# Matplotlib's notice that it is listing the fonts would appear in a notebook as an error.
logging.getLogger("matplotlib.font_manager").addFilter(
    lambda note: "font cache" not in str(note.msg)
)


def __getattr__(name: str) -> Any:
    if name not in FRONT_DOOR:
        raise AttributeError(f"module 'tp_core' has no attribute {name!r}")
    # Python's usual setting looks for garbage so often that it slows Run All by a sixth.
    gc.set_threshold(max(gc.get_threshold()[0], 20_000))
    module, _, attribute = FRONT_DOOR[name].partition(":")
    return getattr(import_module(module), attribute) if attribute else import_module(module)


def __dir__() -> list[str]:
    return sorted({*globals(), *FRONT_DOOR})


def load_ipython_extension(shell: Any) -> None:
    """Every kernel of the environment calls this as it starts, before any cell has run."""
    returning = import_module("tp_workbook.cards.returning")
    shell.events.register("post_run_cell", returning.explain_forgotten_name)
