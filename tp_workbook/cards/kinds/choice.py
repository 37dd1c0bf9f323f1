"""Radio buttons or check boxes. The options' words are read from the question."""

from collections.abc import Mapping
from typing import Any

import ipywidgets as widgets

from tp_workbook.cards.card import Card
from tp_workbook.cards.form import Form, quoted
from tp_workbook.cards.typeset import spoken
from tp_workbook.cells.calls import checks_in
from tp_workbook.cells.saved import cells_if_any, course_folder, own_file
from tp_workbook.course import Sheet
from tp_workbook.marking import Choice
from tp_workbook.statements import options_in


class ChoiceCard(Card):
    def build(self) -> list[widgets.Widget]:
        fields = option_fields(option_texts(self.sheet, self.problem), len(self.problem.right) > 1)
        self.form = Form(self.problem.variable, fields, _code)
        return [self.form]

    def entry(self) -> Any:
        return self.problem.reduce(self.marked.answer, self.given).get("picked", [])


def option_fields(
    texts: Mapping[str, str], several: bool = False, label: str = ""
) -> dict[str, Any]:
    """The fields of a form with these options: on a sheet, in a lesson or in the review."""
    return {
        "kind": "options",
        "label": label or ("Tick every option that applies" if several else "Choose one option"),
        "several": several,
        "options": [
            {"letter": letter, "text": text, "spoken": spoken(text)}
            for letter, text in texts.items()
        ],
    }


def _code(letters: list[str]) -> str:
    if not letters:
        raise ValueError("Choose an option first.")
    return quoted(", ".join(letters))


def option_texts(sheet: Sheet, problem: Choice) -> dict[str, str]:
    """Each letter's text, from the last list or table of options above the exercise's check."""
    copies = (course_folder() / part / f"{sheet.stem}.ipynb" for part in ("exercises", "solutions"))
    for file in (own_file(), *copies):
        texts: dict[str, str] = {}
        for cell in cells_if_any(file):
            found = options_in(cell.source)
            if not cell.is_code and sorted(found) == problem.letters:
                texts = found
            elif cell.is_code and (checked := checks_in(cell.source)):
                if problem.id in checked and texts:
                    return texts
                texts = {}
    return {letter: f"Option {letter}" for letter in problem.letters}


CARD = ChoiceCard
