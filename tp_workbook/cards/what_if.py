"""Sliders on the givens, which re-run the student's own formula and plot it."""

import math
from collections.abc import Callable
from functools import partial
from typing import Any

import ipywidgets as widgets
import numpy as np

from tp_core import units
from tp_workbook.cards.curves import Axis, Curve, chart
from tp_workbook.cards.dials import dial, setting
from tp_workbook.cards.sketch import COLOURS
from tp_workbook.kit import Control
from tp_workbook.marking import Given, Number, OneOf, Vary
from tp_workbook.marking.givens import Datum, values_of
from tp_workbook.marking.student_code import quietly
from tp_workbook.markup import rich

POINTS = 17
Formula = Callable[[Given], float]


class WhatIf(widgets.VBox):
    """Plots against whichever given was moved last. It is hidden until there is a formula."""

    def __init__(self, problem: Number, given: Given) -> None:
        super().__init__(layout={"display": "none"})
        self.add_class("tp-section")
        self._problem, self._own = problem, values_of(given)
        ranges = (_range(d, self._own[d.name]) for d in problem.givens if not d.hidden)
        self._ranges = {datum.name: datum for datum in ranges if datum}
        self.controls: dict[str, Control] = {}
        self._formula: Formula | None = None
        self._with_truth = False
        self.across = next(iter(self._ranges), "")

    def show(self, formula: Formula | None, with_truth: bool) -> None:
        self._formula, self._with_truth = formula if self._ranges else None, with_truth
        self.layout.display = None if self._formula else "none"
        if self._formula and not self.controls:
            self._build(self._formula)
        self.refresh()

    def _build(self, formula: Formula) -> None:
        self.controls = {name: dial(d, self._own[name]) for name, d in self._ranges.items()}
        for name, control in self.controls.items():
            control.field.observe(partial(self._moved, name), "value")
        self.across = next((n for n in self._ranges if self._matters(formula, n)), self.across)
        self.picture, self.words = widgets.HTML(), widgets.HTML()
        self.reset = widgets.Button(description="Back to my numbers", layout={"margin": "8px 0 0"})
        self.reset.on_click(self._reset)
        # A long column of sliders would push the plot off the screen, so many go in rows.
        sliders = widgets.GridBox(
            [*self.controls.values(), widgets.HBox([self.reset])],
            layout={
                "flex": "0 0 280px" if len(self.controls) <= 6 else "1 1 100%",
                "grid_template_columns": "repeat(auto-fill, minmax(250px, 1fr))",
                "grid_gap": "0 20px",
                "align_items": "flex-end",
                "align_content": "flex-start",
            },
        )
        view = widgets.VBox([self.picture, self.words], layout={"flex": "1 1 380px"})
        heading = "<b>What if?</b> Move a slider to run your own working on other numbers."
        self.children = [
            widgets.HTML(f"{heading} Your answer stays as it is."),
            widgets.HBox([sliders, view], layout={"flex_flow": "row wrap", "grid_gap": "8px 20px"}),
        ]

    def _matters(self, formula: Formula, name: str) -> bool:
        ends = (self._ranges[name].at(index) for index in (0, self._ranges[name].steps))
        return not math.isclose(*(self._value(formula, {**self._own, name: end}) for end in ends))

    def _moved(self, name: str, change: Any) -> None:
        # A new slider may send its own value back with round-off, and that is no move.
        if not math.isclose(change.old, change.new):
            self.across = name
            self.refresh()

    def _reset(self, _button: object) -> None:
        formula, across, self._formula = self._formula, self.across, None
        for name, control in self.controls.items():
            control.field.value = setting(self._ranges[name], self._own[name])
        self._formula, self.across = formula, across
        self.refresh()

    def _value(self, formula: Formula, values: dict[str, float]) -> float:
        try:
            with quietly():
                return float(formula(Given(self._problem.id, values)))
        except (ValueError, ArithmeticError):  # Sliders can reach what the physics refuses.
            return math.nan

    def refresh(self) -> None:
        if self._formula is None:
            return
        datum, unit = self._ranges[self.across], self._problem.unit
        now = dict(self._own)
        for name, control in self.controls.items():
            whole = getattr(self._ranges[name], "whole", False)
            now[name] = round(control.value) if whole else control.value
        indices = np.unique(np.linspace(0, datum.steps, POINTS).round().astype(int))
        places = sorted({*map(datum.at, indices.tolist()), now[self.across]})
        if isinstance(datum, Vary) and not datum.whole:
            places = np.linspace(places[0], places[-1], POINTS).tolist()

        def heights(formula: Formula) -> list[float]:
            values = (self._value(formula, {**now, self.across: place}) for place in places)
            return [units.from_si(value, unit) for value in values]

        self.yours, value = heights(self._formula), self._value(self._formula, now)
        curves = [Curve("your working", self.yours, COLOURS["red"], dashed=self._with_truth)]
        if self._with_truth:
            curves.insert(0, Curve("the physics", heights(self._problem.solve), COLOURS["blue"]))
        trend = f"As “{datum.label}” rises, your answer {_trend(self.yours)}."
        self.picture.value = chart(
            Axis(datum.label, datum.unit),
            Axis("Your answer", unit),
            [units.from_si(place, datum.unit) for place in places],
            curves,
            (units.from_si(now[self.across], datum.unit), units.from_si(value, unit)),
            trend,
        )
        gives = f"gives <b>{units.text(value, unit)}</b>" if math.isfinite(value) else "fails"
        ask = "" if self._with_truth else " Is that what you would expect?"
        self.words.value = f"For these numbers your working {gives}.<br>{rich(trend)}{ask}"


def _range(datum: Datum, own: float) -> Vary | OneOf | None:
    """Where its slider goes. A number with no range of its own moves a quarter each way."""
    if isinstance(datum, Vary | OneOf):
        return datum if datum.steps else None
    if not own or not math.isfinite(own):
        return None
    shown = units.from_si(own, datum.unit)
    step = 10.0 ** (math.floor(math.log10(abs(shown))) - 2)
    reach = round(abs(shown) / 4 / step) * step
    return Vary(datum.name, datum.label, datum.unit, shown - reach, shown + reach, step)


def _trend(heights: list[float]) -> str:
    finite = np.array([height for height in heights if math.isfinite(height)])
    if len(finite) < 2:
        return "cannot be worked out"
    steps, noise = np.diff(finite), 1e-9 * np.max(np.abs(finite))
    rises, falls = bool(np.any(steps > noise)), bool(np.any(steps < -noise))
    return ["does not change", "rises", "falls", "rises and falls"][rises + 2 * falls]
