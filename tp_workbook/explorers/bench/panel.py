"""The bench as a widget. Python holds the line and solves it, and bench.js shows it."""

import base64
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

import traitlets

from tp_core.units import text
from tp_workbook.explorers.bench.as_python import as_python
from tp_workbook.explorers.bench.drawing import BenchStage
from tp_workbook.explorers.bench.line import ENDS, KINDS, LIQUIDS, TANK, Bench
from tp_workbook.explorers.bench.setups import LECTURE, SETUPS
from tp_workbook.explorers.bench.solving import solve
from tp_workbook.explorers.bench.view import View, dragged, view_of
from tp_workbook.kit import Panel, Readout, Scene
from tp_workbook.kit.plot import png
from tp_workbook.kit.scene import still_of

TITLE = "The pipe bench"
HOW = "Drag a handle or the gauge. Click a part to change it, or drag it along the line."


class BenchPart(Scene):
    """A scene, with a `page` that holds all else that is shown."""

    folder, export = Path(__file__).with_name("browser"), "benchPart"
    page = traitlets.Dict().tag(sync=True)

    def __init__(self) -> None:
        super().__init__()
        self.setup, self.bench = LECTURE, SETUPS[LECTURE].bench
        self.chosen = self.bench.items[1].id
        self._view: View | None = None
        self._earlier: list[tuple[str, Bench]] = []
        self._gesture, self._grabbed = None, self.bench
        self._redraw()

    def answer(self, question: str, details: Mapping[str, Any]) -> None:
        """Make the change that the page asks for, to the chosen item unless it names one."""
        before = (self.setup, self.bench)
        bench, chosen, value = self.bench, self.chosen, details.get("value", "")
        place = bench.place_of(chosen)
        match question:
            case "drag":
                return self._drag(details["drag"])
            case "set":
                self.bench = bench.with_typed(
                    details.get("item", chosen), details["name"], str(value)
                )
            case "add":
                place = min(place + 1, len(bench.items) - 1)
                self.bench = bench.with_new(value, place)
                self.chosen = self.bench.items[place].id
            case "move":
                self.bench = bench.with_moved(chosen, place + value)
            case "remove":
                self.bench, self.chosen = bench.without(chosen), bench.items[place - 1].id
            case "other end":
                self.bench = bench.with_other_end(chosen)
            case "liquid":
                self.bench = replace(bench, liquid=value)
            case "setup":
                self.setup, self.bench, self._view = value, SETUPS[value].bench, None
            case "undo" if self._earlier:
                before = self.setup, self.bench = self._earlier.pop()
        if before != (self.setup, self.bench):
            self._earlier.append(before)
        return self._redraw()

    def _drag(self, drag: Mapping[str, Any]) -> None:
        assert self._view
        if drag["gesture"] != self._gesture:
            self._gesture, self._grabbed = drag["gesture"], self.bench
        by_key = bool(drag.get("byKey"))
        self.bench = dragged(self._grabbed, self._view, drag["id"], drag["dx"], -drag["dy"], by_key)
        self.chosen = self.chosen if drag["id"] == "gauge" else drag["id"].split()[0]
        if drag["done"] and self.bench != self._grabbed:
            self._earlier.append((self.setup, self._grabbed))
        self._redraw(may_rescale=drag["done"])

    def _redraw(self, may_rescale: bool = True) -> None:
        bench, setup = self.bench, SETUPS[self.setup]
        solution = self.solution = solve(bench)
        if may_rescale or not self._view:
            self._view = view_of(bench, solution, self._view)
        item = next((item for item in bench.items if item.id == self.chosen), bench.items[1])
        self.chosen, kind = item.id, KINDS[item.kind]
        values = {name: text(*number) for name, number in solution.numbers.items()}
        self.readout = Readout(values, solution.trouble, solution.note)
        goals = setup.progress(bench, solution)
        with self.hold_sync():
            self.show(BenchStage(bench, solution, self._view, item.id))
            self.page = {
                "title": TITLE,
                "menus": [
                    {"key": "setup", "label": "Start from", "all": [*SETUPS], "now": self.setup},
                    {"key": "liquid", "label": "Liquid", "all": [*LIQUIDS], "now": bench.liquid},
                ],
                "palette": [(key, each.name) for key, each in KINDS.items() if key not in ENDS],
                "task": f"{setup.task} {HOW}".strip(),
                "goals": list(goals.items()),
                "success": f"Done! {setup.lesson}" if goals and all(goals.values()) else "",
                "readout": self.readout.html(),
                "code": as_python(bench, solution),
                "chosen": {
                    "id": item.id,
                    "name": kind.name,
                    "otherEnd": item.kind in ENDS
                    and ("Remove the tank" if item.kind == TANK else "Put a tank here"),
                    "settings": [
                        {"name": name, "value": item.values[name], **setting._asdict()}
                        for name, setting in kind.settings.items()
                    ],
                },
            }


class PipeBench(Panel):
    def __init__(self) -> None:
        self.part = BenchPart()
        super().__init__([self.part])

    def describe(self) -> str:
        assert self.part.stage
        return f"{TITLE}. {self.part.stage.description}"

    def still(self) -> dict[str, Any]:
        assert self.part.stage
        values = [f"{name}: {value}" for name, value in self.part.readout.values.items()]
        picture = base64.b64encode(png(still_of(self.part.stage))).decode()
        return {"text/plain": "\n".join([TITLE, *values]), "image/png": picture}
