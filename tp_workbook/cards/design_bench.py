"""Sliders for a design, with its picture and the state of each constraint."""

from collections.abc import Callable
from typing import Any

import ipywidgets as widgets

from tp_core import units
from tp_workbook.cards import outputs
from tp_workbook.cards.dials import dial, setting
from tp_workbook.cards.sketch import sketch
from tp_workbook.kit import Panel
from tp_workbook.marking import NOT_YET, RIGHT, Constraint, Design, Given
from tp_workbook.marking.student_code import quietly
from tp_workbook.markup import rich

_HEADS = "".join(f"<th>{head}</th>" for head in ("Constraint", "Now", "Must be", "State"))


class DesignBench(Panel):
    """It starts from the student's answer, if any. Only the answer in the cell is marked."""

    def __init__(self, problem: Design, given: Given, answer: Any) -> None:
        self._problem, self._given = problem, given
        self.controls = {knob.name: dial(knob, knob.at(0)) for knob in problem.knobs}
        self.picture, self.report = widgets.HTML(layout={"flex": "1 1 380px"}), widgets.HTML()
        self.on_refresh: Callable[[], None] = lambda: None
        sliders = widgets.VBox(list(self.controls.values()), layout={"flex": "0 0 280px"})
        layout = {"flex_flow": "row wrap", "grid_gap": "20px", "align_items": "center"}
        super().__init__([widgets.HBox([sliders, self.picture], layout=layout), self.report])
        self.add_class("tp-design")
        self.follow(answer)
        for control in self.controls.values():
            control.field.observe(self.refresh, "value")

    @property
    def settings(self) -> dict[str, float]:
        return {name: control.value for name, control in self.controls.items()}

    def follow(self, answer: Any) -> None:
        """Move the sliders to an answer, or as near as they go."""
        self.answered = self._problem.reduce(answer, self._given).get("settings", {})
        for knob in self._problem.knobs if self.answered else ():
            self.controls[knob.name].field.value = setting(knob, self.answered[knob.name])
        self.refresh()

    def refresh(self, _change: object = None) -> None:
        """Draw and test the present settings."""
        case = self._problem.case(self._given, self.settings)
        with quietly():
            rows = "".join(_row(constraint, case) for constraint in self._problem.constraints)
            self.feasible = all(constraint.holds(case) for constraint in self._problem.constraints)
        self.line = self._problem.line(self.settings)
        self.picture.value = sketch(self._problem, self._given, self.settings)
        self.report.value = f'<table class="tp-constraints"><tr>{_HEADS}</tr>{rows}</table>'
        self.on_refresh()

    def still(self) -> dict[str, Any]:
        return {"text/plain": "Run this cell for the design sliders."}


def _row(constraint: Constraint, case: Given) -> str:
    value, holds = constraint.value(case), constraint.holds(case)
    state = "met" if holds else "too low" if value < constraint.limits(case)[0] else "too high"
    cells = [
        rich(constraint.label),
        units.text(value, constraint.unit, 4),
        constraint.wanted(case),
        outputs.state(RIGHT if holds else NOT_YET, state),
    ]
    return "<tr>" + "".join(f"<td>{cell}</td>" for cell in cells) + "</tr>"
