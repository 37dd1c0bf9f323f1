"""The base of every widget that the workbook shows."""

import gc
from pathlib import Path
from typing import Any

import anywidget
import ipywidgets as widgets
from IPython.display import display

from tp_workbook.cells.running import current_request
from tp_workbook.kit.plot import PICTURE_PIXELS

# Colours come from JupyterLab's theme, so that they suit both light and dark.
STYLE = """<style>
.tp-panel .widget-html-content { line-height: 1.45; min-width: 0; }
.tp-panel .widget-html { margin: 0 2px; }
.tp-panel .widget-readout { min-width: 56px; }
.tp-panel .tp-log .widget-readout { min-width: 84px; }
.tp-panel .slider-container { margin-left: 8px; }
.tp-panel .noUi-handle:focus-visible { outline: 2px solid var(--jp-brand-color1); }
.tp-title { font-weight: 600; font-size: 1.1em; margin-bottom: 2px; }
.tp-label { margin-top: 5px; }
/* ipywidgets' own arrow is black in both themes. */
.tp-panel .widget-dropdown > select { appearance: auto; background-image: none; padding-right: 0; }
.tp-readout { display: flex; flex-wrap: wrap; gap: 0 22px; margin-top: 4px; }
.tp-readout span { white-space: nowrap; }
.tp-note { margin-top: 4px; }
.tp-warning { margin-top: 4px; padding: 2px 8px; border-left: 4px solid #E69F00;
  background: rgba(230, 159, 0, 0.16); }
.tp-control:has([disabled]) .tp-label { font-style: italic; color: var(--jp-ui-font-color2); }
.tp-scene canvas { display: block; max-width: 100%; }
.tp-caption { display: flex; align-items: flex-start; gap: 8px; margin: 2px 0;
  font-size: 12px; line-height: 18px; color: var(--jp-ui-font-color1); }
.tp-caption span { padding-top: 3px; }
.tp-caption button { flex: 0 0 54px; height: 24px; font: inherit; color: inherit; cursor: pointer;
  background: none; border: 1px solid var(--jp-border-color1, grey); border-radius: 12px; }
.tp-caption button:focus-visible { outline: 2px solid var(--jp-brand-color1); }
/* White becomes the dark theme's background, and each hue stays as it was. */
:is([data-jp-theme-light="false"], .vscode-dark) .tp-picture {
  filter: invert(0.933) hue-rotate(180deg); }
</style>"""

_by_cell: dict[str, tuple[str, list["Panel"]]] = {}


class _Access(anywidget.AnyWidget):
    """Names the panel's controls and pictures, and announces whatever has the class `tp-live`."""

    _esm = Path(__file__).with_name("access.js").read_text("utf-8")


class Panel(widgets.VBox):
    """A widget that leaves a still in the saved notebook, and goes when its cell is run again."""

    def __init__(self, children: list[Any]) -> None:
        unseen = widgets.Box([widgets.HTML(STYLE), _Access()], layout={"display": "none"})
        super().__init__([unseen, *children])
        self.add_class("tp-panel")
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
    """Note whose panel this is, and close those that the same cell made when it last ran."""
    request = current_request()
    cell, run = request.cell or request.code, request.run
    if not cell:
        return
    last_run, panels = _by_cell.get(cell, (run, []))
    if last_run != run:
        while panels:
            panels.pop().discard()
        gc.collect()  # figures are cyclic and large, and would wait long for a collection
    _by_cell[cell] = (run, [*panels, panel])
