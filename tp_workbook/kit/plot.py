"""A figure with fixed axes, on which only the moving parts are redrawn."""

import io
import math
import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any, TypeVar

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Rectangle
from matplotlib.ticker import LogFormatterSciNotation
from numpy.typing import ArrayLike
from PIL import Image

# Okabe and Ito's palette, which colour-blind readers can tell apart.
BLUE, RED, GREEN, ORANGE, PURPLE = "#0072B2", "#D55E00", "#009E73", "#E69F00", "#CC79A7"
BLACK, GREY, PALE = "#000000", "#666666", "#DCEEF9"

PICTURE_PIXELS = 640  # its width on the page, at 100 to the inch
DPI = 150  # finer than it is shown, so that it stays sharp on a dense screen

AnyArtist = TypeVar("AnyArtist", bound=Artist)


class Plot:
    """Draw the fixed parts on `axes`, and make the moving ones with `line`, `point` or `moving`."""

    def __init__(self, columns: int = 1, rows: int = 1, height: float = 3.3, **grid: Any) -> None:
        self.figure = Figure(
            (PICTURE_PIXELS / 100, height), dpi=DPI, facecolor="white", layout="constrained"
        )
        self._canvas = FigureCanvasAgg(self.figure)
        self.axes: list[Axes] = list(
            self.figure.subplots(rows, columns, squeeze=False, **grid).flat
        )
        for axes in self.axes:
            axes.grid(color="#E4E4E4", linewidth=0.6)
            axes.set_axisbelow(True)
            axes.spines[["top", "right"]].set_visible(False)
        self.moving_parts: list[Artist] = []
        self._background: Any = None

    def moving(self, artist: AnyArtist) -> AnyArtist:
        """Mark something already on the axes as redrawn at every update."""
        artist.set_animated(True)
        artist.set_in_layout(False)
        self.moving_parts.append(artist)
        return artist

    def line(self, axes: Axes, color: str = BLUE, **style: Any) -> Line2D:
        """An empty moving curve: fill it with `set_data`."""
        return self.moving(axes.plot([], [], color=color, **{"linewidth": 2.2, **style})[0])

    def point(self, axes: Axes, color: str = RED, **style: Any) -> Line2D:
        """An empty moving marker: place it with `set_data([x], [y])`."""
        dot = {"marker": "o", "markersize": 8, "markeredgecolor": "white", "linestyle": ""}
        return self.line(axes, color, **{**dot, "zorder": 5, **style})

    def bars(
        self,
        axes: Axes,
        names: Sequence[str],
        colors: Sequence[str],
        thickness: float = 0.6,
        upright: bool = True,
    ) -> list[Rectangle]:
        """Empty moving bars on a zero line: size them with `set_height`, or else `set_width`."""
        bars = (axes.bar if upright else axes.barh)(names, 0, thickness, color=colors)
        (axes.axhline if upright else axes.axvline)(0, color=BLACK, linewidth=0.8)
        axes.grid(False, axis="x" if upright else "y")
        return [self.moving(bar) for bar in bars]

    def legend(self, columns: int = 3) -> None:
        """List everything that has a label, above the axes where no curve can cross it."""
        legend = self.figure.legend(
            loc="outside upper center", ncols=columns, frameon=False, fontsize=9
        )
        for handle in legend.legend_handles:
            if handle is not None:
                handle.set_animated(False)

    def frame(self) -> bytes:
        """The picture as it stands. JPEG takes a fifth of the time of PNG to encode."""
        encoded = io.BytesIO()
        self._draw().save(encoded, "jpeg", quality=88, subsampling="4:2:2")
        return encoded.getvalue()

    def image(self) -> Image.Image:
        """A copy of the picture as it stands."""
        return self._draw().convert("RGB")

    def still(self) -> bytes:
        """The picture as a PNG, to be stored in a notebook."""
        return png(self.image())

    @property
    def size(self) -> tuple[float, float]:
        """Its width and height on the page, in pixels."""
        return PICTURE_PIXELS, 100 * self.figure.get_figheight()

    def pixels(self, axes: Any, x: ArrayLike, y: ArrayLike) -> np.ndarray:
        """Where points of data are on the page: across from the picture's left, and down."""
        self._draw_background()
        points = np.stack(np.broadcast_arrays(x, y), axis=-1)
        dots = axes.transData.transform(points.reshape(-1, 2)).reshape(points.shape)
        return dots * [100 / DPI, -100 / DPI] + [0, self.size[1]]

    def data_at(self, axes: Any, across: float, down: float) -> tuple[float, float]:
        """The reverse of `pixels`, for one point."""
        dots = np.array([across, self.size[1] - down]) * DPI / 100
        x, y = axes.transData.inverted().transform(dots)
        return float(x), float(y)

    def describe(self) -> str:
        """What is plotted against what, for a reader who cannot see it."""
        sentences, names = [], []
        for axes in self.axes:
            if not axes.axison:
                continue
            x, y = (_axis_words(axes, side) for side in "xy")
            if x and y:
                sentences.append(f"A plot of {y} against {x}.")
            elif axes.containers:
                ticks = (axes.yaxis if x else axes.xaxis).get_ticklabels()
                bars = "; ".join(tick.get_text() for tick in ticks)
                sentences.append(f"Bars of {x or y}, for: {bars}.")
            else:
                sentences.append(f"A drawing: {x or y}.")
            names += axes.get_legend_handles_labels()[1]
        sentences += [f"It shows: {'; '.join(names)}."] if names else []
        return _spoken(" ".join(sentences))

    def leaves_axes(self) -> bool:
        """Whether any moving curve or marker lies partly beyond its axes."""
        for part in self.moving_parts:
            if isinstance(part, Line2D) and part.get_visible() and part.get_clip_on() and part.axes:
                places = part.get_transform().transform(np.asarray(part.get_xydata()))
                box = part.axes.bbox.padded(2)
                if np.any((places < box.min) | (places > box.max)):
                    return True
        return False

    def _lay_out(self) -> None:
        """Place the axes, once. Matplotlib would work each one's ticks out a dozen times over."""
        sides = [side for axes in self.figure.axes for side in (axes.xaxis, axes.yaxis)]
        for side in sides:
            if type(side.get_major_formatter()) is LogFormatterSciNotation:
                side.set_major_formatter(_power_of_ten)
            if hasattr(side, "_update_ticks"):
                vars(side)["_update_ticks"] = _remembering_ticks(side)
        if engine := self.figure.get_layout_engine():
            engine.execute(self.figure)
        self.figure.set_layout_engine("none")
        for side in sides:
            vars(side).pop("_update_ticks", None)

    def _draw_background(self) -> None:
        if self._background is None:
            for axes in self.axes:
                axes.set_autoscale_on(False)
            self._lay_out()
            self._canvas.draw()
            self._background = self._canvas.copy_from_bbox(self.figure.bbox)

    def _draw(self) -> Image.Image:
        self._draw_background()
        self._canvas.restore_region(self._background)
        for part in sorted(self.moving_parts, key=lambda part: part.get_zorder()):
            self.figure.draw_artist(part)
        size = self._canvas.get_width_height()
        return Image.frombuffer("RGBX", size, self._canvas.buffer_rgba(), "raw", "RGBX", 0, 1)


def _remembering_ticks(side: Any) -> Callable[[], Any]:
    """An axis's `_update_ticks`, which does its work again only if the room for ticks changes."""
    update = side._update_ticks
    for_room = lru_cache(maxsize=1)(lambda _room: update())
    return lambda: for_room(side.get_tick_space())


def _power_of_ten(value: float, _place: object) -> str:
    """A label for a logarithmic axis, in plain text. To typeset it would take far longer.

    >>> [_power_of_ten(value, None) for value in (0.01, 50, 1e5, 1e-4)]
    ['0.01', '50', '10⁵', '10⁻⁴']
    """
    power = round(math.log10(value))
    if abs(power) <= 3 or not math.isclose(value, 10.0**power):
        return f"{value:g}"
    return "10" + str(power).translate(str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"))


def png(image: Image.Image) -> bytes:
    """The picture with a palette, which makes it a third of the size and quicker to pack."""
    encoded = io.BytesIO()
    image.quantize(256, Image.Quantize.FASTOCTREE, dither=Image.Dither.NONE).save(encoded, "png")
    return encoded.getvalue()


def _axis_words(axes: Axes, side: str) -> str:
    """An axis's label, or that of one that it shares."""
    for sibling in [axes, *getattr(axes, f"get_shared_{side}_axes")().get_siblings(axes)]:
        if label := getattr(sibling, f"get_{side}label")():
            return label
    return ""


def _spoken(words: str) -> str:
    """Mathtext as a screen reader can say it."""
    words = re.sub(r"\\(mathrm|widehat|hat|bar|,)|[${}]", "", words)
    return " ".join(re.sub(r"[\\_]", " ", words).split())
