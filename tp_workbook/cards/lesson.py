"""The first cell of a page that is read from the top."""

from typing import Any

import traitlets
from IPython.display import display

from tp_workbook.cards import notices
from tp_workbook.cards.browser import CardPart
from tp_workbook.cells.running import current_request
from tp_workbook.kit import Panel


class _BackToTop(CardPart):
    export = "lessonPart"
    cell = traitlets.Unicode().tag(sync=True)


class _Start(Panel):
    def still(self) -> dict[str, Any]:
        line = "The pictures on this page are stills until its cells have run."
        button = notices.run_all_button("Bring this page to life")
        button += " If JupyterLab asks, choose <b>Run Once</b>."
        return {"text/plain": line, "text/html": notices.box(f"{line}<br>{button}", notices.GREY)}


def start_lesson() -> None:
    """Leave the reader at the top after Run All. A stored page shows a button that runs it."""
    if notice := notices.server_notice():
        display(
            {
                "text/plain": "The workbook is not installed where Jupyter runs.",
                "text/html": notice,
            },
            raw=True,
        )
    display(_Start([_BackToTop(cell=current_request().cell)]))
