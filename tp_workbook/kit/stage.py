"""What a scene shows, in metres and seconds. One transform turns it into pixels."""

import base64
import json
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from tp_core.units import from_si, text

# Each colour's name, and its value in the light theme and in the dark.
PALETTE = {
    "page": ("#FFFFFF", "#111111"),
    "ink": ("#333333", "#DDDDDD"),
    "wall": ("#8A939B", "#6B757E"),
    "solid": ("#C9CED3", "#454C53"),
    "liquid": ("#DCEEF9", "#12303F"),
    "blood": ("#FBE3E0", "#3D1A1B"),
    "honey": ("#FDF0D2", "#372A0E"),
    "tracer": ("#0072B2", "#6CC3F5"),
    "dye": ("#D55E00", "#FF9147"),
    "valve": ("#E69F00", "#E69F00"),
    "low": ("#DCEEF9", "#12303F"),
    "high": ("#F6BE6A", "#8A5410"),
}
WIDE, NARROW = 640, 240  # a wide scene goes above the plot, and a narrow one under the controls
FOOTER = 20  # pixels under the scene, for its scale
FARTHEST = 1e6  # pixels; whatever flies further is out of sight anyway
TAIL_SECONDS = 0.14  # a tracer's tail is the way that it came in this time on the screen


@dataclass(frozen=True)
class Wash:
    """Colour for pressure: `shades`, from 0 to 1, are spread evenly from `start` to `end`."""

    start: Sequence[float]
    end: Sequence[float]
    shades: ArrayLike


def pace(seconds: float) -> float:
    """The power of ten by which to slow what takes `seconds`, so that it takes from 2 to 20.

    >>> pace(0.05), pace(3), pace(500)
    (100.0, 1.0, 0.01)
    """
    return 10.0 ** math.ceil(math.log10(2 / seconds)) if 0 < seconds < math.inf else 1.0


class Stage:
    """A window on the flow, `length` metres wide, with `corner` at its bottom left.

    Its parts are drawn in the order in which they are added. Anything given as rows of frames
    runs through them evenly in `period` real seconds, and starts again. A still, or a scene that
    starts paused, shows the share `pose` of that period.
    """

    def __init__(
        self,
        description: str,
        *,
        length: float,
        corner: tuple[float, float] | None = None,
        width: int = WIDE,
        height: int = 130,
        slowed: float = 1.0,
        period: float | None = None,
        pose: float = 0.6,
        note: str = "",
    ) -> None:
        period = 6 / slowed if period is None and slowed > 0 else period
        for name, value in {"length": length, "slowed": slowed, "period": period}.items():
            if value is None or not 0 < value < math.inf:
                raise ValueError(f"{name} must be a positive number, but it is {value}")
        self.description, self.note = description, note
        self.width, self.height = width, height
        self.slowed, self.period, self.pose = float(slowed), float(period or 0), float(pose)
        self.pixel = length / width  # in metres
        self.left, self.bottom = corner or (0.0, -height * self.pixel / 2)
        self.right, self.top = self.left + length, self.bottom + height * self.pixel
        self.parts: list[dict[str, Any]] = []
        self.footer: list[dict[str, Any]] = []
        self.over_plot: list[dict[str, Any]] = []
        self.handles: list[dict[str, Any]] = []
        self.probed: dict[str, Any] | None = None
        self._scale_bar()

    def extend(self, right: int = 0, below: int = 0) -> None:
        """Make room, in pixels, beside or under what has been drawn. Do it before any key."""
        self.width, self.right = self.width + right, self.right + right * self.pixel
        self.height, self.bottom = self.height + below, self.bottom - below * self.pixel
        self.footer = []
        self._scale_bar()

    @property
    def caption(self) -> str:
        """How the scene's time runs, and what in it is not to be taken literally."""
        times = text(max(self.slowed, 1 / self.slowed))
        timing = f"Slowed {times} times" if self.slowed > 1 else f"Speeded up {times} times"
        return f"{'Real time' if self.slowed == 1 else timing}. {self.note}".strip()

    def shape(self, x: ArrayLike, y: ArrayLike, **look: Any) -> None:
        """A line or outline through the points. Give rows of points, a row a frame, to move it.

        `fill` and `stroke` are each a name in `PALETTE` or a `Wash`. `width` is the stroke's, in
        pixels. With a `radius` in pixels, each point is a disc. It may also have an `alpha`, be
        `dashed`, or be one that `fades` at the end of each period.
        """
        self.parts.append(self._shape(self._pixels(x, y), **look))

    def box(self, x: Sequence[float], y: Sequence[float], fill: str | Wash) -> None:
        """A filled rectangle between two values of x and two of y."""
        self.shape([x[0], x[1], x[1], x[0]], [y[0], y[0], y[1], y[1]], fill=fill)

    def label(self, x: float, y: float, words: str, align: str = "center") -> None:
        """A few words, placed by their "left", "center" or "right"."""
        self.parts.append(_label(*self._place(x, y), words, align))

    def tracers(self, x: ArrayLike, y: ArrayLike, speed: ArrayLike, **look: Any) -> None:
        """Specks that follow paths, a row of points a path, and start again at the end.

        `speed`, in m/s, is one for each path, or a row for each with one for every leg.
        `look` may give the `count` on each path, their `colour` and their `radius` in pixels.
        """
        paths = self._pixels(x, y)
        steps = np.diff(paths, axis=1)
        legs = np.hypot(steps[..., 0], steps[..., 1], dtype=float) * self.pixel
        speeds = np.asarray(speed, float)
        if speeds.ndim == 2:
            legs, speeds = legs / speeds, np.ones(len(legs))
        elapsed = np.cumsum(legs, axis=1)
        travel = np.outer([0, self.period], speeds / elapsed[:, -1])
        shares = np.concatenate([np.zeros((len(legs), 1)), elapsed / elapsed[:, -1:]], axis=1)
        self._tracers(paths, shares, travel, **look)

    def layers(self, y: ArrayLike, velocity: ArrayLike, **look: Any) -> None:
        """Tracers right across the window at each height. Unsteady `velocity` has a row a frame."""
        paths = self._pixels([self.left, self.right], np.reshape(y, (-1, 1)))
        travel = self.carried(velocity) / (self.right - self.left)
        self._tracers(paths, np.tile([0.0, 1.0], (len(paths), 1)), travel, **look)

    def carried(self, velocity: ArrayLike) -> np.ndarray:
        """How far each layer has gone at each frame of the period, in metres."""
        frames = np.asarray(velocity, float)
        frames = frames if frames.ndim == 2 else np.array([frames, frames]).reshape(2, -1)
        steps = (frames[1:] + frames[:-1]) / 2 * self.period / (len(frames) - 1)
        return np.concatenate([np.zeros_like(frames[:1]), np.cumsum(steps, axis=0)])

    def key(self, name: str, low: str, high: str) -> None:
        """Say, under a wide scene, what the two ends of a `Wash` stand for."""
        right, y = self.width - 76, self.height + FOOTER / 2 + 1
        wash = {"line": [right - 80, y, right, y], "shades": [0, 1]}
        self.footer += [
            self._shape(np.array([[[right - 76, y], [right - 4, y]]]), stroke=wash, width=9),
            _label(right - 86, y, f"{name}:  {low}", "right"),
            _label(right + 6, y, high, "left"),
        ]

    def clock(self, name: str, end: float, unit: str, decimals: int, steps: int = 100) -> None:
        """Show a reading that runs from 0 to `end` in each period, and a slider that sets it."""
        reading = {"end": end, "unit": unit, "decimals": decimals, "steps": steps}
        place = (self.width - 74, self.height + FOOTER / 2 + 1)
        self.footer.append({**_label(*place, f"{name} = ", "left"), "clock": reading})

    def ticker(self, frames: Sequence[str]) -> None:
        """Show, under a wide scene, words that change with its clock."""
        place = (self.width - 100, self.height + FOOTER / 2 + 1)
        self.footer.append({**_label(*place, "", "right"), "ticker": list(frames)})

    def on_plot(self, frames: np.ndarray, **look: Any) -> None:
        """A `shape` on the explorer's plot that keeps the scene's time. See `Plot.pixels`."""
        self.over_plot.append(self._shape(frames, **look))

    def probe(
        self,
        along: str,
        places: ArrayLike,
        readings: Mapping[str, tuple[ArrayLike, str]],
        start: tuple[float, float],
        reach: ArrayLike = 0,
    ) -> None:
        """Add a probe, which the student drags from `start` to anywhere in the liquid.

        `readings` has each quantity's SI values at the `places`, and the unit to show it in. The
        places rise `along` "y", the distance from the line y = 0; or "r", that from the origin; or
        "x". Along x, the liquid has this `reach` to each side of y = 0.
        """
        self.probed = {
            "along": along,
            "origin": self._place(0, 0),
            "start": self._place(*start),
            "places": np.divide(places, self.pixel),
            "reach": np.broadcast_to(np.divide(reach, self.pixel), np.shape(places)),
            "readings": [
                {"name": name, "unit": unit, "values": from_si(np.asarray(values, float), unit)}
                for name, (values, unit) in readings.items()
            ],
        }

    def handle(self, id: str, x: float, y: float, name: str, words: str, **look: Any) -> None:
        """Something whose drags go to Python. See handles.js for its `look` and `size`."""
        across, down = self._place(x, y)
        self.handles.append(dict(id=id, x=across, y=down, name=name, words=words, **look))

    def json(self) -> str:
        """Everything that the browser needs. Arrays go as 32-bit floats, which is quick."""
        names = "description caption width height slowed period pose parts footer handles"
        content = {name: getattr(self, name) for name in names.split()}
        content |= {"probe": self.probed, "overPlot": self.over_plot}
        fixed = {"palette": PALETTE, "footerHeight": FOOTER, "tailSeconds": TAIL_SECONDS}
        return json.dumps(content | fixed, default=_packed)

    def _place(self, x: float, y: float) -> tuple[float, float]:
        return float((x - self.left) / self.pixel), float((self.top - y) / self.pixel)

    def _pixels(self, x: ArrayLike, y: ArrayLike) -> np.ndarray:
        across, down = np.subtract(x, self.left), np.subtract(self.top, y)
        points = np.empty((*np.broadcast(across, down).shape, 2))
        points[..., 0], points[..., 1] = across, down
        points = points.reshape(-1, *(points.shape[-2:] if points.ndim > 1 else (1, 2)))
        return np.minimum(np.maximum(points / self.pixel, -FARTHEST), FARTHEST)

    def _shape(self, frames: np.ndarray, **look: Any) -> dict[str, Any]:
        for name in ("fill", "stroke"):
            paint = look.get(name)
            if isinstance(paint, Wash):
                line = [*self._place(*paint.start), *self._place(*paint.end)]
                look[name] = {"line": line, "shades": np.asarray(paint.shades, float).tolist()}
            elif isinstance(paint, str) and paint not in PALETTE:
                raise ValueError(f"{name} must be one of {', '.join(PALETTE)}, not {paint!r}")
        return {"kind": "shape", "frames": frames, "width": 1.5, "alpha": 1, **look}

    def _tracers(self, paths: np.ndarray, shares: Any, travel: np.ndarray, **look: Any) -> None:
        # `shares` of a path's whole time have gone at its points; `travel` counts whole passages.
        travel = np.minimum(np.maximum(travel, -FARTHEST), FARTHEST)
        motion = {"kind": "tracers", "paths": paths, "shares": shares, "travel": travel}
        self.parts.append({**motion, "count": 12, "colour": "tracer", "radius": 1.6, **look})

    def _scale_bar(self) -> None:
        decade = 10.0 ** math.floor(math.log10(80 * self.pixel))
        length = max(n * decade for n in (1, 2, 5) if n == 1 or n * decade <= 80 * self.pixel)
        unit = "m" if length >= 1 else "mm" if length >= 1e-3 else "µm"
        end, y = 2 + length / self.pixel, self.height + FOOTER / 2 + 1
        bar = np.array([[[2, y - 3], [2, y + 2], [end, y + 2], [end, y - 3]]])
        self.footer += [
            self._shape(bar, stroke="ink", width=1),
            _label(end + 6, y, text(length, unit), "left"),
        ]


def _label(x: float, y: float, words: str, align: str) -> dict[str, Any]:
    return {"kind": "label", "x": x, "y": y, "words": words, "align": align}


def _packed(value: Any) -> Any:
    if not isinstance(value, np.ndarray):
        return value.item()
    floats = base64.b64encode(value.astype("<f4").tobytes()).decode()
    return {"floats": floats, "size": value.shape}
