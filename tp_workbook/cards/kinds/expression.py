"""A box for a formula, which is typeset as it is typed."""

import ast
import re
from html import escape
from typing import Any

import ipywidgets as widgets

from tp_core import units
from tp_workbook.cards import typeset
from tp_workbook.cards.card import Card
from tp_workbook.cards.form import Form
from tp_workbook.marking import algebra


class ExpressionCard(Card):
    def build(self) -> list[widgets.Widget]:
        self._symbols = {d.name: units.dimensions(d.unit) for d in self.problem.variables}
        label = f"Your expression. You may use {', '.join(self._symbols)}"
        self.form = Form(self.problem.variable, {"kind": "text", "label": label}, read=self.read)
        return [self.form]

    def entry(self) -> Any:
        answer = self.marked.answer
        return str(answer) if isinstance(answer, str) or hasattr(answer, "free_symbols") else ""

    def read(self, typed: str) -> str:
        try:
            tree = algebra.tree(typed, list(self._symbols), self.problem.aliases)
            tex = typeset.latex(tree)
            plain = escape(re.sub(r"(?<=\d)\.0\b", "", ast.unparse(tree)).replace(" ** ", "^"))
        except RecursionError:
            raise ValueError("The expression has too many parts to be shown.") from None
        formula = f'<span data-tex="{escape(tex)}" role="img" aria-label="{plain}">{plain}</span>'
        wanted = typeset.written(units.dimensions(self.problem.unit))
        try:
            found = typeset.written(typeset.dimensions(tree, self._symbols))
        except ValueError as error:
            return f'Read as {formula} <span class="tp-unread">{escape(str(error))}</span>'
        if found == wanted:
            return f"Read as {formula} Dimensions: <b>{found}</b>, as needed."
        fault = f"Dimensions: <b>{found}</b>, but the answer must be <b>{wanted}</b>."
        return f'Read as {formula} <span class="tp-unread">{fault}</span>'


CARD = ExpressionCard
