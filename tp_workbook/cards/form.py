"""The part of a card that writes an answer into its cell, and runs that cell."""

from collections.abc import Callable, Mapping
from html import escape
from typing import Any

import traitlets

from tp_workbook.cards import editing
from tp_workbook.cards.browser import CardPart
from tp_workbook.cards.editing import quoted

__all__ = ["Form", "quoted"]


class Form(CardPart):
    """Controls in the browser, whose setting is the `entry`.

    `fields["kind"]` is "text", "options", "powers", "fit", "button" or "none": see fields.js.
    `code(entry)` is the Python for the value of `variable` or, with `append`, a line to add to the
    cell that sets it. `read(entry)` is HTML that says how the entry is understood. Either may
    raise a ValueError, whose message the student sees. Then the cell is left as it is.
    """

    export = "formPart"
    variable = traitlets.Unicode().tag(sync=True)
    fields = traitlets.Dict().tag(sync=True)
    entry = traitlets.Any(None).tag(sync=True)  # what the cell holds, as the controls show it
    reading = traitlets.Unicode().tag(sync=True)
    verdict = traitlets.Unicode().tag(sync=True)  # for a screen reader
    markings = traitlets.Int().tag(sync=True)
    sources = traitlets.List(traitlets.Unicode()).tag(sync=True)  # all that the check reads

    def __init__(
        self,
        variable: str,
        fields: Mapping[str, Any],
        code: Callable[[Any], str] = quoted,
        read: Callable[[Any], str] | None = None,
        append: bool = False,
    ) -> None:
        super().__init__(variable=variable, sources=[variable], fields={**fields, "append": append})
        self._code, self._read, self._append = code, read, append
        self.blank = ""  # the answer's line as it was handed out
        self.is_unplaced = False  # The page has given the form no way to its cells.
        self.questions: dict[str, Callable[[Mapping[str, Any]], Any]] = {}  # a card's own
        self.on_cell_run: Callable[[], None] = lambda: None

    def read(self, entry: Any) -> str:
        """How the entry is understood, or why it is not."""
        try:
            return self._read(entry) if self._read else ""
        except ValueError as error:
            return f'<span class="tp-unread">{escape(str(error))}</span>'

    def edit(self, entry: Any, source: str) -> editing.Edit:
        """What the cell, whose text is `source`, becomes."""
        if self._read:
            self._read(entry)
        if self._append:
            return editing.appended(source, self._code(entry))
        return editing.assigned(source, self.variable, self._code(entry), self.blank)

    def answer(self, question: str, details: Mapping[str, Any]) -> Any:
        match question:
            case "read":
                return self.read(details["entry"])
            case "edit":
                return vars(self.edit(details["entry"], details["source"]))
            case "unplaced":
                self.is_unplaced = True
            case "ran":
                self.on_cell_run()
        return self.questions[question](details) if question in self.questions else None
