"""A Matplotlib backend on which plotting code runs to its end and nothing is drawn."""

import os
from pathlib import Path
from typing import Any

from matplotlib.backends.backend_agg import FigureCanvasAgg


class FigureCanvas(FigureCanvasAgg):
    def draw(self) -> None:
        pass

    def print_figure(self, filename: Any, *args: Any, **kwargs: Any) -> None:
        if isinstance(filename, str | os.PathLike):
            Path(filename).touch()  # The cell may go on to display the file.


def show(*args: Any, **kwargs: Any) -> None:
    pass
