"""The design's sliders and picture, and a button that takes their settings as the answer."""

import ipywidgets as widgets

from tp_workbook.cards.card import Card
from tp_workbook.cards.design_bench import DesignBench
from tp_workbook.cards.form import Form
from tp_workbook.cards.marked_answer import MarkedAnswer


class DesignCard(Card):
    def build(self) -> list[widgets.Widget]:
        self.bench = DesignBench(self.problem, self.given, self.marked.answer)
        self.bench.on_refresh = lambda: self.form.set_trait("reading", self.reading())
        fields = {"kind": "button", "action": "Take this design"}
        self.form = Form(self.problem.variable, fields, lambda _: self.bench.line.split(" = ")[1])
        return [self.bench, self.form]

    def reading(self) -> str:
        state = "Every constraint is met." if self.bench.feasible else "Keep tuning."
        if self.bench.answered and self.problem.line(self.bench.answered) != self.bench.line:
            return f"{state} The verdict above is for the design in your cell, not for this one."
        return state

    def show(self, marked: MarkedAnswer) -> None:
        if marked is not self.marked:
            self.bench.follow(marked.answer)
        super().show(marked)


CARD = DesignCard
