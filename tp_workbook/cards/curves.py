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


def chart(
    across: Axis,
    up: Axis,
    places: Sequence[float],
    curves: Sequence[Curve],
    point: tuple[float, float],
    description: str,
) -> str:
    """The curves, with the `point` marked in the colour of the last. The heights include zero."""
    heights = [0.0, *(h for curve in curves for h in curve.heights if _fits(h))]
    levels = MaxNLocator(5, steps=[1, 2, 5, 10]).tick_values(
        min(heights), max(heights) if any(heights) else 1
    )
    first, last = places[0], places[-1]

    def x(place: float) -> str:
        return f"{LEFT + (RIGHT - LEFT) * (place - first) / (last - first):.1f}"

    def y(height: float) -> str:
        return f"{BOTTOM - (BOTTOM - TOP) * (height - levels[0]) / (levels[-1] - levels[0]):.1f}"

    parts = [
        f'<path d="M{LEFT} {y(level)}H{RIGHT}" stroke="{"#888" if level == 0 else "#8884"}"/>'
        f'<text x="{LEFT - 7}" y="{y(level)}" dy="4" text-anchor="end">{units.text(level)}</text>'
        for level in levels
    ]
    slack = 1e-9 * (last - first)
    parts += [
        f'<path d="M{x(tick)} {TOP}V{BOTTOM}" stroke="#8884"/>'
        f'<text x="{x(tick)}" y="{BOTTOM + 17}">{units.text(tick, "", 5)}</text>'
        for tick in MaxNLocator(6, steps=[1, 2, 5, 10]).tick_values(first, last)
        if first - slack <= tick <= last + slack
    ]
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
    return (
        f'<svg role="img" aria-label="{escape(description)}" viewBox="0 0 {WIDTH} {HEIGHT}" '
        f'fill="currentColor" text-anchor="middle" font-size="12.5" '
        f'style="width: 100%; max-width: {WIDTH}px">{"".join(parts)}'
        f'<text x="{(LEFT + RIGHT) / 2}" y="{HEIGHT - 7}">{across.title()}</text>'
        f'<text transform="translate(13 {(TOP + BOTTOM) / 2}) rotate(-90)">{up.title()}</text>'
        "</svg>"
    )


def _fits(height: float) -> bool:
    return math.isfinite(height) and abs(height) < 1e100
