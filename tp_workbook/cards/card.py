"""The live part of a check's output."""

from typing import Any

import ipywidgets as widgets

from tp_workbook.cards import outputs
from tp_workbook.cards.form import Form
from tp_workbook.cards.help_panel import HelpPanel
from tp_workbook.cards.marked_answer import MarkedAnswer
from tp_workbook.cards.sheet_state import SheetState
from tp_workbook.course import Sheet
from tp_workbook.kit import Panel
from tp_workbook.marking import RIGHT

STILL = "The card is not running. To answer on it, or for hints, choose Run ▸ Run All Cells."


class Card(Panel):
    """The controls of one kind of problem, above the hints and the worked solution."""

    def __init__(self, sheet: Sheet, marked: MarkedAnswer, state: SheetState) -> None:
        self.sheet, self.marked, self.given = sheet, marked, marked.given
        self.problem: Any = marked.problem
        self.form: Form
        self.help = HelpPanel(sheet, marked.problem, state)
        super().__init__([*self.build(), self.help])
        self.form.blank = self.problem.blank
        self.add_class("tp-card")
        self.show(marked)

    def build(self) -> list[widgets.Widget]:
        """The card's parts. One of them must be `self.form`."""
        self.form = Form(self.problem.variable, {"kind": "none"})
        return [self.form]

    def entry(self) -> Any:
        """The marked answer as the form's controls would hold it, or None."""
        return None

    def reading(self) -> str:
        """HTML that says how the marked answer was read."""
        entry = self.entry()
        return self.form.read(entry) if entry else ""

    def show(self, marked: MarkedAnswer) -> None:
        """Called for the first answer, and again whenever the answer cell has been run."""
        self.marked = marked
        if marked.verdict.status == RIGHT:
            self.help.unlock_solution()
        with self.form.hold_sync():
            self.form.entry, self.form.reading = self.entry(), self.reading()
            self.form.verdict = f"Exercise {self.problem.id}. {outputs.words(marked.verdict)}"
            self.form.markings += 1

    def still(self) -> dict[str, Any]:
        return {
            "text/plain": "Run this cell for hints and the worked solution.",
            "text/html": f"<i>{STILL}</i>",
        }


CARD = Card
