"""The button under the scoreboard."""

from typing import Any

import traitlets

from tp_workbook.cards.browser import CardPart
from tp_workbook.cells.running import current_request
from tp_workbook.kit import Panel


class _Button(CardPart):
    export = "handInPart"
    cell = traitlets.Unicode().tag(sync=True)
    is_blank = traitlets.Bool().tag(sync=True)


class HandIn(Panel):
    """On a sheet that `is_blank`, it also takes the reader back to the top after Run All."""

    def __init__(self, is_blank: bool) -> None:
        super().__init__([_Button(cell=current_request().cell, is_blank=is_blank)])

    def still(self) -> dict[str, Any]:
        line = "For the button that restarts, runs all and saves, choose Run ▸ Run All Cells."
        return {"text/plain": line, "text/html": f"<i>{line}</i>"}
