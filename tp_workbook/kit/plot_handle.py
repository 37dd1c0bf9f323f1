"""A point on an explorer's plot that can be dragged."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
import traitlets
from matplotlib.lines import Line2D

from tp_workbook.kit.part import Part
from tp_workbook.kit.plot import Plot


class PlotHandle(Part):
    """Lies over a plot's `point`. `moved` is given the x and y, in data, that it is dragged to."""

    export = "plotHandlePart"
    view = traitlets.Dict().tag(sync=True)

    def __init__(
        self, plot: Plot, point: Line2D, name: str, moved: Callable[[float, float], None]
    ) -> None:
        super().__init__()
        self._plot, self._axes, self._point = plot, point.axes, point
        self._name, self._moved = name, moved
        self._gesture, self._start = None, np.zeros(2)

    def follow(self, words: str) -> None:
        """Go to where the point is now. `words` are its reading."""
        (x, y), (width, height) = self._place().tolist(), self._plot.size
        handle = {"id": "point", "x": x, "y": y, "name": self._name, "words": words, "look": "ring"}
        self.view = {"handle": handle, "width": width, "height": height}

    def answer(self, question: str, details: Mapping[str, Any]) -> None:
        drag = details["drag"]
        if drag["gesture"] != self._gesture:
            self._gesture, self._start = drag["gesture"], self._place()
        if drag["dx"] or drag["dy"]:
            place = np.clip(self._start + [drag["dx"], drag["dy"]], 0, self._plot.size)
            self._moved(*self._plot.data_at(self._axes, *place))

    def _place(self) -> np.ndarray:
        return self._plot.pixels(self._axes, *self._point.get_data())[0]
