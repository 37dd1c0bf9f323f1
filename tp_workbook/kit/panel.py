"""The base of every widget that the workbook shows."""

import gc
from typing import Any

import ipywidgets as widgets
from IPython.display import display

from tp_workbook.cells.running import current_request, server_lacks_the_workbook
from tp_workbook.kit.part import Starter
from tp_workbook.kit.plot import PICTURE_PIXELS

# Without anywidget in the server's environment, the page shows a red error in place of each part.
WITHOUT_SCRIPTS = """<style>.tp-missing, .tp-panel .jupyter-widgets-error-widget { display: none }
.tp-panel:has(.jupyter-widgets-error-widget) .tp-missing { display: block }</style>
<div class="tp-missing"><b>Part of this cannot be shown.</b> Install the workbook in the environment
that Jupyter is started from, as well as in the kernel's. The first cell says how.</div>"""
MAX_TABS = 3  # whose panels stay alive. A page that is reloaded counts as a new tab.

# For each cell, and for each tab that has run it: the ID of its last run, and that run's panels.
_by_cell: dict[str, dict[str, tuple[str, list["Panel"]]]] = {}


class Panel(widgets.VBox):
    """A widget that leaves a still in the saved notebook, and goes when its cell is run again."""

    def __init__(self, children: list[Any]) -> None:
        notices = [widgets.HTML(WITHOUT_SCRIPTS)] if server_lacks_the_workbook() else []
        super().__init__(_dom_classes=["tp-panel"])
        # access.js names the controls and pictures, and announces whatever has the class tp-live.
        self.children = [Starter(self, "accessPart"), *notices, *children]
        _retire_last_run(self)

    def still(self) -> dict[str, Any]:
        """What stands in for the widget without a kernel, by MIME type. nbval compares the text."""
        raise NotImplementedError

    def describe(self) -> str:
        """What the still's picture shows, for a reader who cannot see it."""
        return ""

    def _ipython_display_(self) -> None:
        # Shown rather than returned: IPython keeps every cell's result, picture and all.
        bundle = {**self._repr_mimebundle_(), **self.still()}
        picture = {"width": PICTURE_PIXELS, "alt": self.describe(), "tp_still": True}
        display(bundle, metadata={"image/png": picture} if "image/png" in bundle else {}, raw=True)

    def __repr__(self) -> str:
        return f"<{type(self).__name__}>"

    def discard(self) -> None:
        """Free it and all its parts. ipywidgets keeps every widget until it is closed."""
        _close(self)


def _close(widget: Any) -> None:
    parts = [getattr(widget, name, None) for name in ("layout", "style")]
    for part in [*getattr(widget, "children", ()), *parts]:
        if isinstance(part, widgets.Widget):
            _close(part)
    widget.close()


def _retire_last_run(panel: Panel) -> None:
    """Note whose panel this is, and close those from the cell's last run in the same tab."""
    request = current_request()
    cell, run = request.cell or request.code, request.run
    if not cell:
        return
    tabs = _by_cell.setdefault(cell, {})
    last_run, panels = tabs.pop(request.tab, (run, []))
    tabs[request.tab] = (run, [*panels, panel] if last_run == run else [panel])
    retired = [] if last_run == run else panels
    if len(tabs) > MAX_TABS:
        retired += tabs.pop(next(iter(tabs)))[1]
    if retired:
        while retired:
            retired.pop().discard()
        gc.collect()  # figures are cyclic and large, and would wait long for a collection
