"""A box for a value with its unit, the guided steps and, once there is working, a plot of it."""

from collections.abc import Mapping
from contextlib import suppress
from html import escape
from typing import Any

import ipywidgets as widgets

from tp_core import units
from tp_workbook.cards import editing, steps
from tp_workbook.cards.card import Card
from tp_workbook.cards.form import Form
from tp_workbook.cards.marked_answer import MarkedAnswer
from tp_workbook.cards.number_box import number_box, read_number
from tp_workbook.cards.practice import TryAnother
from tp_workbook.cards.what_if import WhatIf
from tp_workbook.marking import RIGHT, Number, Verdict
from tp_workbook.marking.calculator import as_quantity
from tp_workbook.marking.guided import GuidedWork
from tp_workbook.practice.record import FirstAnswer


class NumberCard(Card):
    def build(self) -> list[widgets.Widget]:
        self.work = GuidedWork(self.problem, self.given)
        self._typed: dict[str, str] = {}  # the arithmetic that each value was worked out from
        self._recorded = FirstAnswer(self.problem.id)
        self.practice: TryAnother | None = None
        fields = {**number_box(self.problem), "another": isinstance(self.problem, Number)}
        self.form = Form(self.problem.variable, fields, self.code, self.read)
        self.form.questions |= {"step": self.step, "another": self.try_another}
        self.what_if = WhatIf(self.problem, self.given)
        return [self.form, self.what_if]

    def value(self) -> Any:
        """The marked answer, as the student gave it."""
        return self.marked.answer

    def entry(self) -> Any:
        value = self.value()
        return self._typed.get(value, value) if isinstance(value, str) else ""

    def reading(self) -> str:
        if self.entry():
            return super().reading()
        with suppress(Exception):  # The verdict says what is wrong with it.
            value = units.text(units.to_si(self.value(), self.problem.unit), self.problem.unit, 6)
            return f"Your cell gives <b>{escape(value)}</b>."
        return ""

    def show(self, marked: MarkedAnswer) -> None:
        super().show(marked)
        formula = None
        if marked.verdict.is_real_attempt:
            formula = self.problem.rerun(marked.answer, self.given, marked.working)
        self.what_if.show(formula, with_truth=marked.verdict.status == RIGHT)

    def code(self, typed: str) -> str:
        """The cell gets the value. Any arithmetic goes beside it, as a comment."""
        quantity = as_quantity(typed, self.problem.unit)
        if quantity == typed:
            return editing.quoted(typed)
        self._typed = {quantity: typed}
        return editing.with_typed_note(editing.quoted(quantity), typed)

    def read(self, typed: str) -> str:
        return read_number(typed, self.problem.unit)

    def step(self, details: Mapping[str, Any]) -> dict[str, Any]:
        """What the steps show next. After a right entry, also the `edit` that keeps it."""
        view = steps.answer(self.work, details, self._record)
        if self.work.is_finished:
            self.help.unlock_solution()
        if "entry" in details and not view["said"]:
            source = steps.noted(self.work, details["source"])
            is_last = self.work.is_finished
            edit = self.form.edit(details["entry"], source) if is_last else editing.Edit(source)
            view["edit"] = vars(edit)
        return view

    def try_another(self, details: Mapping[str, Any]) -> None:
        """Put fresh numbers under the form. The marked answer and its verdict stay as they are."""
        if self.practice is None:
            self.practice = TryAnother(self.problem, self.given)
            place = self.children.index(self.form) + 1
            self.children = [*self.children[:place], self.practice, *self.children[place:]]
        self.practice.go_on(details)

    def _record(self, verdict: Verdict) -> None:
        self._recorded.note(verdict, is_final=self.work.is_finished)


CARD = NumberCard
