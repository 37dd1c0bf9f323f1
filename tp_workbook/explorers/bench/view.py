"""Where the bench's line lies in its picture, and what a drag there does to it."""

import math
from dataclasses import dataclass, replace
from itertools import accumulate

import numpy as np

from tp_workbook.explorers.bench.line import ENDS, PIPE, Bench, Item
from tp_workbook.explorers.bench.solving import Solution

WIDTH, HEIGHT = 820, 290  # pixels, as is all that follows
LEFT, FLOOR, CEILING = 46, 76, HEIGHT - 26
END_WIDTH, FITTING_WIDTH = 58, 38  # A pipe has a fitting's width as well as its length.
LEAST_SPAN = 0.8  # m of height, so that round-off is never magnified
BORE_DOUBLES_IN, PERCENT_IN = 40, 1  # pixels of a drag


@dataclass(frozen=True)
class View:
    """`across` and `up` are in pixels for each metre. The height `lowest` is drawn at `FLOOR`."""

    across: float
    up: float
    lowest: float

    def y(self, height: float) -> float:
        return FLOOR + (height - self.lowest) * self.up

    def edges(self, bench: Bench) -> list[float]:
        """Where each item starts, and where the last one ends."""
        widths = (_fixed_width(i) + self.across * i.values.get("length", 0) for i in bench.items)
        return list(accumulate(widths, initial=float(LEFT)))

    def gauge_scale(self, bench: Bench) -> tuple[list[float], list[float]]:
        """The x of each pipe's two ends, and their distances along the line."""
        edges, places, distances = self.edges(bench), [], [0.0]
        for place, item in enumerate(bench.items):
            if item.kind == PIPE:
                places += edges[place : place + 2]
                distances += [distances[-1] + item.values["length"]] * 2
        return places, distances[:-1]


def view_of(bench: Bench, solution: Solution, last: View | None) -> View:
    """It keeps the `last` scales while they serve, so that a change is seen as a change."""
    heights = [h for passage in solution.passages for h in (*passage.heights, *passage.heads)]
    heights.append(solution.passages[-1].heights[0] + bench.items[-1].values.get("level", 0))
    low, high = min(heights), max(heights)
    span = max(1.15 * (high - low), LEAST_SPAN)
    room = WIDTH - LEFT - sum(map(_fixed_width, bench.items))
    length = sum(item.values["length"] for item in bench.of_kind(PIPE))
    new = View(0.85 * room / length, (CEILING - FLOOR) / span, low)
    if last and 0.6 * room < last.across * length < room:
        new = replace(new, across=last.across)
    if last and last.y(low) > FLOOR - 20 and last.y(high) < CEILING + 15 and last.up > new.up / 2:
        new = replace(new, up=last.up, lowest=last.lowest)
    return new


def dragged(bench: Bench, view: View, handle: str, right: float, up: float, by_key: bool) -> Bench:
    """The bench after a drag of so many pixels. A handle's ID is its item's, and then its job."""
    if handle == "gauge":
        places, distances = view.gauge_scale(bench)
        start = min(bench.gauge, distances[-1])
        under_mouse = np.interp(np.interp(start, distances, places) + right, places, distances)
        wanted = start + right / view.across if by_key else float(under_mouse)
        return replace(bench, gauge=min(max(_rounded(wanted, view.across), 0), distances[-1]))
    id, _, job = handle.partition(" ")
    place = bench.place_of(id)
    values = bench.items[place].values
    if not job:
        edges = view.edges(bench)
        x = (edges[place] + edges[place + 1]) / 2 + right
        return bench.with_moved(
            id, place + int(np.sign(right)) if by_key else int(np.searchsorted(edges, x)) - 1
        )
    if job == "end":
        moves = {"length": (right, view.across), "rise": (up, view.up)}
    else:
        moves = {job: (up or right * by_key, view.up if job == "level" else PERCENT_IN)}
    changed = {
        name: round(values[name] * 2 ** (pixels / BORE_DOUBLES_IN))
        if name == "bore"
        else _rounded(values[name] + pixels / scale, scale)
        for name, (pixels, scale) in moves.items()
        if abs(pixels) > 2  # so that a sideways drag leaves a level pipe level
    }
    return bench.with_values(id, **changed)


def _fixed_width(item: Item) -> int:
    return END_WIDTH if item.kind in ENDS else FITTING_WIDTH


def _rounded(value: float, pixels_for_one: float) -> float:
    """To a round step that is under four pixels."""
    return round(float(value), -math.floor(math.log10(4 / pixels_for_one)))
