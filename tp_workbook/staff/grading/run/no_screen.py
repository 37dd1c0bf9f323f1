"""A Matplotlib backend that draws a figure only when the code saves it or reads it back."""

from typing import Any

from matplotlib import pyplot
from matplotlib.backends.backend_agg import FigureCanvasAgg


class FigureCanvas(FigureCanvasAgg):
    def draw_idle(self, *args: Any, **kwargs: Any) -> None:
        pass


def show(*args: Any, **kwargs: Any) -> None:
    pyplot.close("all")  # As in a notebook.
