"""The first cell of a page that is read from the top."""

from typing import Any

import traitlets
from IPython import get_ipython
from IPython.display import display

from tp_core.explorers.kit import Panel
from tp_core.worksheet import notices
from tp_core.worksheet.browser import Part, script


class _BackToTop(Part):
    _esm = script("lesson.js")
    cell = traitlets.Unicode().tag(sync=True)


class _Start(Panel):
    def still(self) -> dict[str, Any]:
        line = "The pictures on this page are stills until its cells have run."
        button = notices.run_all_button("Bring this page to life")
        button += " If JupyterLab asks, choose <b>Run Once</b>."
        return {"text/plain": line, "text/html": notices.box(f"{line}<br>{button}", notices.GREY)}


def start_lesson() -> None:
    """Leave the reader at the top after Run All. A stored page shows a button that runs it."""
    shell: Any = get_ipython()
    request = shell.get_parent() if hasattr(shell, "kernel") else {}
    display(_Start([_BackToTop(cell=request.get("metadata", {}).get("cellId", ""))]))
