"""The bench's picture, with its handles. It is drawn in pixels, with y upward."""

from typing import Any

import numpy as np
from matplotlib.ticker import MaxNLocator

from tp_core.units import text
from tp_workbook.explorers.bench.line import KINDS, MAIN, PIPE, PUMP, TANK, VALVE, Bench, Item
from tp_workbook.explorers.bench.solving import Passage, Solution
from tp_workbook.explorers.bench.view import CEILING, FLOOR, HEIGHT, LEFT, WIDTH, View
from tp_workbook.kit import Stage, rigs

TRACER_PACE = 40  # pixels a second, for each m/s
SHORT_NAMES = {"elbow_90": "90°", "elbow_45": "45°", "globe_valve": "globe"}


class BenchStage(Stage):
    def __init__(self, bench: Bench, solution: Solution, view: View, chosen: str) -> None:
        names = ", ".join(KINDS[item.kind].name.lower() for item in bench.items)
        description = f"A line, with its energy line above it. From left to right: {names}."
        super().__init__(description, length=WIDTH, corner=(0, 0), width=WIDTH, height=HEIGHT)
        self.footer = []  # Fittings take up room, so no one scale holds across it.
        self._view, self._edges = view, view.edges(bench)
        self._axis()
        spans = list(zip(self._edges, self._edges[1:], strict=False))
        self._piping(bench, solution, spans)
        for place, item in enumerate(bench.items):
            self._column(item, place, spans[place], item.id == chosen)
            self._item(item, spans[place], solution.passages[place], is_inlet=not place)
        self._energy_line(solution, spans)
        self._gauge(bench, solution)
        if solution.boils_at:
            place, share = solution.boils_at
            x, y = spans[place][int(share)], view.y(solution.passages[place].heights[int(share)])
            bubbles = np.array([[-7, 0, 6, -2], [3, -3, 4, 11]])
            self.shape(x + bubbles[0], y + bubbles[1], radius=4, fill="page", stroke="dye")
            self.label(x, y + 44, "it boils here")

    @property
    def caption(self) -> str:
        return (
            "L sets a pipe's length and rise, and D its bore. Bores and fittings are not to scale."
        )

    def _axis(self) -> None:
        view = self._view
        low, high = (view.lowest + (y - FLOOR) / view.up for y in (FLOOR - 30, CEILING))
        for height in MaxNLocator(5, steps=[1, 2, 5, 10]).tick_values(low, high):
            if low <= height <= high:
                self.shape([LEFT, WIDTH], view.y(height), stroke="solid", width=1, alpha=0.6)
                self.label(LEFT - 5, view.y(height), text(round(height, 6)), "right")
        self.label(0, HEIGHT - 8, "Height (m)", "left")

    def _piping(self, bench: Bench, solution: Solution, spans: list[tuple[float, float]]) -> None:
        piping = rigs.Piping(self)
        paths: dict[str, list[tuple[float, float]]] = {}
        for place, (item, passage) in enumerate(zip(bench.items, solution.passages, strict=True)):
            if item.kind != TANK:
                ends = zip(spans[place], map(self._view.y, passage.heights), strict=True)
                path = paths.setdefault(bench.pipe_for(place).id, [])
                path += list(ends)[bool(path) :]
        for item in bench.of_kind(PIPE):
            speed = TRACER_PACE * solution.passages[bench.place_of(item.id)].velocity
            piping.pipe(paths[item.id], bore=_drawn_bore(item), speed=speed)
        piping.draw()

    def _column(self, item: Item, place: int, span: tuple[float, float], is_chosen: bool) -> None:
        """The strip of the picture by which an item is chosen, or moved along the line."""
        middle, width, values = sum(span) / 2, span[1] - span[0], item.values
        name, look = KINDS[item.kind].name, "chosen" if is_chosen else "column"
        where = f"Place {place + 1} in the line. Press Enter to change it."
        self.handle(item.id, middle, HEIGHT / 2, name, where, look=look, size=(width, HEIGHT))
        if item.kind == PIPE:
            self.label(middle, 24, text(item.si("length"), "m"))
            self.label(middle, 9, text(values["bore"]) + " mm" * (width > 56))
        elif item.kind == MAIN:
            self.label(middle, 24, text(item.si("pressure"), "kPa"))
            self.label(middle, 9, "no tank")
        else:
            self.label(middle, 24, SHORT_NAMES.get(item.kind, item.kind))
            for percent in values.keys() & {"opening", "speed"}:
                self.label(middle, 9, f"{values[percent]:.0f} %")

    def _item(
        self, item: Item, span: tuple[float, float], passage: Passage, is_inlet: bool
    ) -> None:
        x, (start, y) = sum(span) / 2, map(self._view.y, passage.heights)
        if item.kind == PIPE:
            self._grip(item, "bore", x, (start + y + _drawn_bore(item)) / 2 + 4, "bore")
            self._grip(item, "end", span[1] - 6, y, "length", "rise")
        elif item.kind == TANK:
            sides = np.array(span) + ([6, 0] if is_inlet else [0, -6])
            surface = y + item.values["level"] * self._view.up
            self.box(sides.tolist(), (y - 16, surface), "liquid")
            self.shape(sides, surface, stroke="tracer")
            rim = max(surface, y + 10) + 10
            self.shape(sides.repeat(2), [rim, y - 16, y - 16, rim], stroke="wall", width=3)
            self._grip(item, "level", x, surface, "level")
        elif item.kind == VALVE:
            rigs.gate_valve(self, x, y, item.si("opening"), half=12)
            self._grip(item, "opening", x, y + 26 + 12 * item.si("opening"), "opening")
        elif item.kind == PUMP:
            rigs.pump(self, x, y)
            self._grip(item, "speed", x, y + 25, "speed")
        elif item.kind == "globe_valve":
            rigs.globe_valve(self, x, y, name="")
        elif item.kind != MAIN:
            bend = [[-6, 5, 5], [-5, -5, 6]] if "90" in item.kind else [[-6, 0, 6], [-3, -3, 4]]
            self.box((x - 10, x + 10), (y - 12, y + 12), "solid")
            self.shape(np.add(x, bend[0]), np.add(y, bend[1]), stroke="ink", width=3)

    def _grip(self, item: Item, job: str, x: float, y: float, *names: str) -> None:
        kind = KINDS[item.kind]
        settings = [kind.settings[name] for name in names]
        words = [
            f"{s.label} {item.values[name]:g} {s.unit}"
            for name, s in zip(names, settings, strict=True)
        ]
        name = f"{kind.name}: {' and '.join(setting.label.lower() for setting in settings)}"
        look = job if item.kind == PIPE else "up-down"
        self._handle_in_view(f"{item.id} {job}", x, y, name, "\n".join(words), look=look)

    def _handle_in_view(self, id: str, x: float, y: float, *words: str, **look: Any) -> None:
        self.handle(id, min(x, WIDTH - 10), min(max(y, 10), HEIGHT - 10), *words, **look)

    def _energy_line(self, solution: Solution, spans: list[tuple[float, float]]) -> None:
        heads = [self._view.y(head) for passage in solution.passages for head in passage.heads]
        self.shape(np.ravel(spans), heads, stroke="dye", width=2.5, dashed=bool(solution.trouble))
        self.shape([WIDTH - 110, WIDTH - 80], HEIGHT - 8, stroke="dye", width=2.5)
        self.label(WIDTH - 2, HEIGHT - 8, "energy line", "right")

    def _gauge(self, bench: Bench, solution: Solution) -> None:
        gauged, along = bench.at_gauge()
        place, shares = bench.place_of(gauged.id), [0, gauged.values["length"]]
        x = float(np.interp(along, shares, self._edges[place : place + 2]))
        y = self._view.y(float(np.interp(along, shares, solution.passages[place].heights)))
        self.shape(x, [y - _drawn_bore(gauged) / 2, y - 26], stroke="ink", width=2)
        self.shape(x, y - 32, radius=9, fill="page", stroke="ink")
        reading = text(*solution.numbers["Gauge"]) if solution.numbers else "no reading"
        self._handle_in_view("gauge", x, y - 32, "Pressure gauge", reading, look="probe")


def _drawn_bore(item: Item) -> float:
    return 1.15 * item.values["bore"] ** 0.5
