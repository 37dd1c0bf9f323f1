"""The baseline for an explorer: the very same figure, built anew and drawn whole."""

import time
from collections.abc import Callable
from typing import Any
from unittest import mock

from matplotlib.figure import Figure

from tp_workbook.kit import Explorer, Plot

USUAL_DPI = 100  # what a notebook draws at by default; explorers draw at 150


def fresh_figure(make: Callable[[], Any], **settings: Any) -> tuple[Figure, float]:
    """The figure with no panel around it, and the time at which work on it began."""
    made: dict[str, Any] = {}
    new_plot = Plot.__init__

    def note_start(plot: Plot, *args: Any, **kwargs: Any) -> None:
        made["start"] = time.perf_counter()
        new_plot(plot, *args, **kwargs)

    def no_panel(_self: Any, _title: str, plot: Plot, update: Any, /, **controls: Any) -> None:
        update(**{name: settings.get(name, control.value) for name, control in controls.items()})
        made["plot"] = plot

    with (
        mock.patch.object(Plot, "__init__", note_start),
        mock.patch.object(Explorer, "__init__", no_panel),
        mock.patch.object(Explorer, "let_drag"),
        mock.patch.object(Plot, "_draw_background"),  # Else some would be drawn twice.
        # Else the baseline would pay for sending new sliders to the browser.
        mock.patch("ipywidgets.Widget.open"),
    ):
        make()
    for part in made["plot"].moving_parts:
        part.set_animated(False)
    made["plot"].figure.set_dpi(USUAL_DPI)
    return made["plot"].figure, made["start"]
