"""A box for a value with its unit and, once there is working, a plot of that working."""

import math
from contextlib import suppress
from html import escape
from typing import Any

import ipywidgets as widgets

from tp_core import units
from tp_workbook.cards.card import Card
from tp_workbook.cards.form import Form
from tp_workbook.cards.marked_answer import MarkedAnswer
from tp_workbook.cards.what_if import WhatIf
from tp_workbook.marking import RIGHT, Given, Step
from tp_workbook.marking.student_code import quietly
from tp_workbook.markup import rich


class NumberCard(Card):
    step_tolerance = 0.006  # a step rounded to three figures

    def build(self) -> list[widgets.Widget]:
        unit = self.problem.unit
        label = f"Your answer, in {unit} or with a unit of your own" if unit else "Your answer"
        fields = {"kind": "text", "label": label, "placeholder": unit or "a pure number"}
        self.form = Form(self.problem.variable, fields, read=self.read)
        self.what_if = WhatIf(self.problem, self.given)
        return [self.form, self.what_if]

    def value(self) -> Any:
        """The marked answer, as the student gave it."""
        return self.marked.answer

    def case(self) -> Given:
        """The numbers that the steps are worked out from. A ValueError if there are none yet."""
        return self.given

    def entry(self) -> Any:
        return self.value() if isinstance(self.value(), str) else ""

    def reading(self) -> str:
        if self.entry():
            return super().reading()
        with suppress(Exception):  # The verdict says what is wrong with it.
            value = self._written(units.to_si(self.value(), self.problem.unit))
            return f"Your cell gives <b>{value}</b>."
        return ""

    def show(self, marked: MarkedAnswer) -> None:
        super().show(marked)
        formula = None
        if marked.verdict.is_real_attempt:
            formula = self.problem.rerun(marked.answer, self.given, marked.working)
        self.what_if.show(formula, with_truth=marked.verdict.status == RIGHT)

    def read(self, typed: str) -> str:
        number, unit = units.split(typed)
        if step := self._step(typed):
            shown = escape(f"{units.text(number, '', 6)} {unit or step.unit}".strip())
            return (
                f"<b>{shown}</b> is right for your {rich(step.label)}. "
                "That is a step on the way, and not yet the answer."
            )
        value = self._written(units.to_si(typed, self.problem.unit))
        as_typed = escape(f"{units.text(number, '', 6)} {unit}")
        converted = unit and as_typed.replace(" ", "") != value.replace(" ", "")
        return f"Read as {f'{as_typed}, which is ' if converted else ''}<b>{value}</b>."

    def _written(self, value: float) -> str:
        return escape(units.text(value, self.problem.unit, 6))

    def _step(self, typed: str) -> Step | None:
        """The step on the way that this is, unless it is the answer too."""

        def matches(name: str, unit: str, tolerance: float) -> bool:
            with suppress(ValueError), quietly():
                wanted = getattr(self.problem.worked(self.case()), name)
                return math.isclose(units.to_si(typed, unit), wanted, rel_tol=tolerance)
            return False

        steps = self.problem.steps[::-1]
        if not steps or matches("answer", self.problem.unit, 1.1 * self.problem.tolerance):
            return None
        return next((s for s in steps if matches(s.name, s.unit, self.step_tolerance)), None)


CARD = NumberCard
