"""The student's function, plotted. It is typed in its cell."""

from typing import Any

import ipywidgets as widgets

from tp_workbook.cards.card import Card
from tp_workbook.cards.function_plot import function_plot
from tp_workbook.cards.marked_answer import MarkedAnswer


class FunctionCard(Card):
    def build(self) -> list[widgets.Widget]:
        self.plot = function_plot(self.problem, self.marked.answer)
        return [*super().build(), self.plot]

    def show(self, marked: MarkedAnswer) -> None:
        super().show(marked)
        if self.form.is_unplaced:  # Otherwise the page runs the check again, for a new card.
            old, self.plot = self.plot, function_plot(self.problem, marked.answer)
            self.children = [self.plot if part is old else part for part in self.children]
            old.discard()

    def still(self) -> dict[str, Any]:
        return self.plot.still()

    def describe(self) -> str:
        return self.plot.describe()


CARD = FunctionCard
