"""The student's function, plotted. It is typed in its cell."""

from typing import Any

import ipywidgets as widgets

from tp_workbook.cards.card import Card
from tp_workbook.cards.function_plot import function_plot


class FunctionCard(Card):
    def build(self) -> list[widgets.Widget]:
        self.plot = function_plot(self.problem, self.marked.answer)
        return [*super().build(), self.plot]

    def still(self) -> dict[str, Any]:
        return self.plot.still()

    def describe(self) -> str:
        return self.plot.describe()


CARD = FunctionCard
