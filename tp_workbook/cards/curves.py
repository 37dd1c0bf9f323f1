"""A small chart in SVG. Its axes change with every move, which is where Matplotlib is slow."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from html import escape
from itertools import groupby

from matplotlib.ticker import MaxNLocator

from tp_core import units
from tp_workbook.markup import SUBSCRIPT

WIDTH, HEIGHT = 540, 250
LEFT, RIGHT, TOP, BOTTOM = 88, 524, 28, 206


@dataclass(frozen=True)
class Axis:
    label: str
    unit: str

    def title(self) -> str:
        text = escape(f"{self.label} ({self.unit})" if self.unit else self.label)
        return SUBSCRIPT.sub(r'\1<tspan baseline-shift="sub" font-size="10">\2</tspan>', text)


@dataclass(frozen=True)
class Curve:
    """It has a gap wherever a height is not finite."""

    label: str
    heights: Sequence[float]
    colour: str
    dashed: bool = False


@dataclass(frozen=True)
class Dots:
    label: str
    places: Sequence[float]
    heights: Sequence[float]
    colour: str


class _Frame:
    """Axes from the `first` place to the `last`, which hold these heights and zero."""

    def __init__(self, first: float, last: float, heights: Sequence[float]) -> None:
        self.first, self.last = first, last
        heights = [0.0, *filter(_fits, heights)]
        self.levels = _round_values(5, min(heights), max(heights) if any(heights) else 1)

    def x(self, place: float) -> str:
        return f"{LEFT + (RIGHT - LEFT) * (place - self.first) / (self.last - self.first):.1f}"

    def y(self, height: float) -> str:
        low, high = self.levels[0], self.levels[-1]
        return f"{BOTTOM - (BOTTOM - TOP) * (height - low) / (high - low):.1f}"

    def svg(self, across: Axis, up: Axis, drawn: Sequence[str], description: str) -> str:
        x, y, slack = self.x, self.y, 1e-9 * (self.last - self.first)
        grid = [
            f'<path d="M{LEFT} {y(level)}H{RIGHT}" stroke="{"#888" if level == 0 else "#8884"}"/>'
            f'<text x="{LEFT - 7}" y="{y(level)}" dy="4" text-anchor="end">'
            f"{units.text(level)}</text>"
            for level in self.levels
        ]
        grid += [
            f'<path d="M{x(tick)} {TOP}V{BOTTOM}" stroke="#8884"/>'
            f'<text x="{x(tick)}" y="{BOTTOM + 17}">{units.text(tick, "", 5)}</text>'
            for tick in _round_values(6, self.first, self.last)
            if self.first - slack <= tick <= self.last + slack
        ]
        return (
            f'<svg role="img" aria-label="{escape(description)}" viewBox="0 0 {WIDTH} {HEIGHT}" '
            f'fill="currentColor" text-anchor="middle" font-size="12.5" '
            f'style="width: 100%; max-width: {WIDTH}px">{"".join([*grid, *drawn])}'
            f'<text x="{(LEFT + RIGHT) / 2}" y="{HEIGHT - 7}">{across.title()}</text>'
            f'<text transform="translate(13 {(TOP + BOTTOM) / 2}) rotate(-90)">{up.title()}</text>'
            "</svg>"
        )


def chart(
    across: Axis,
    up: Axis,
    places: Sequence[float],
    curves: Sequence[Curve],
    point: tuple[float, float],
    description: str,
) -> str:
    """The curves, with the `point` marked in the colour of the last. The heights include zero."""
    frame = _Frame(places[0], places[-1], [h for curve in curves for h in curve.heights])
    x, y, parts = frame.x, frame.y, []
    for index, curve in enumerate(curves):
        runs = groupby(zip(places, curve.heights, strict=True), lambda pair: _fits(pair[1]))
        path = "".join(
            "M" + "L".join(f"{x(p)} {y(h)}" for p, h in run) for drawn, run in runs if drawn
        )
        pen = f'fill="none" stroke="{curve.colour}" stroke-width="3"'
        pen += ' stroke-dasharray="7 6"' * curve.dashed
        key = LEFT + 140 * index
        parts.append(
            f'<path d="{path}M{key} 11h24" {pen}/>'
            f'<text x="{key + 30}" y="15" text-anchor="start">{escape(curve.label)}</text>'
        )
    if _fits(point[1]):
        parts.append(
            f'<circle cx="{x(point[0])}" cy="{y(point[1])}" r="6" fill="{curves[-1].colour}" '
            'stroke="var(--jp-layout-color0, white)" stroke-width="2"/>'
        )
    return frame.svg(across, up, parts, description)


def scatter(across: Axis, up: Axis, series: Sequence[Dots], line: Sequence[float] = ()) -> str:
    """Readings, on axes that include the origin. A `line` has a height for each of the first."""
    places = [place for dots in series for place in dots.places]
    ticks = _round_values(6, min(0, *places), max(places) or 1)
    frame = _Frame(ticks[0], ticks[-1], [*line, *(h for dots in series for h in dots.heights)])
    x, y, parts = frame.x, frame.y, []
    if len(line):
        path = "L".join(f"{x(p)} {y(h)}" for p, h in sorted(zip(places, line, strict=False)))
        parts.append(f'<path d="M{path}" stroke="#D55E00" stroke-width="2"/>')
    for index, dots in enumerate(series):
        marks = [(x(p), y(h)) for p, h in zip(dots.places, dots.heights, strict=True)]
        if dots.label:
            key = WIDTH * index // max(len(series), 6) + 6
            marks.append((str(key), "11"))
            parts.append(
                f'<text x="{key + 7}" y="15" text-anchor="start" font-size="10">'
                f"{escape(dots.label)}</text>"
            )
        parts += [f'<circle cx="{a}" cy="{b}" r="4" fill="{dots.colour}c0"/>' for a, b in marks]
    description = f"{up.label} against {across.label}, with {len(places)} points."
    return frame.svg(across, up, parts, description)


def _round_values(count: int, low: float, high: float) -> Sequence[float]:
    return list(MaxNLocator(count, steps=[1, 2, 5, 10]).tick_values(low, high))


def _fits(height: float) -> bool:
    return math.isfinite(height) and abs(height) < 1e100
