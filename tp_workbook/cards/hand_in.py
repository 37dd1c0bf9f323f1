"""The button under the scoreboard."""

from typing import Any

from tp_workbook.cards.browser import Part, script
from tp_workbook.kit import Panel


class _Button(Part):
    _esm = script("hand_in.js")


class HandIn(Panel):
    def __init__(self) -> None:
        super().__init__([_Button()])

    def still(self) -> dict[str, Any]:
        line = "For the button that restarts, runs all and saves, choose Run ▸ Run All Cells."
        return {"text/plain": line, "text/html": f"<i>{line}</i>"}
