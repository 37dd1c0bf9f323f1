"""Progress through the whole course, read from the saved sheets."""

from collections.abc import Mapping
from dataclasses import dataclass
from html import escape
from pathlib import Path
from typing import Any
from urllib.parse import quote

import traitlets
from IPython.display import display

from tp_workbook.cards import outputs
from tp_workbook.cards.browser import CardPart
from tp_workbook.cells.calls import sheets_in
from tp_workbook.cells.saved import course_folder, read_cells, saved_verdicts
from tp_workbook.course import SHEETS, load_sheet
from tp_workbook.kit import Panel
from tp_workbook.marking import NOT_YET, RIGHT


@dataclass(frozen=True)
class SavedSheet:
    """The verdicts that a file showed when it was saved."""

    file: Path
    states: dict[str, str]

    def count(self, status: str) -> int:
        return list(self.states.values()).count(status)


def saved_sheets(folder: Path) -> tuple[dict[str, SavedSheet], list[str]]:
    """The copy of each sheet that has got furthest, whatever its name, and the unreadable files."""
    copies: dict[str, list[SavedSheet]] = {}
    damaged = []
    for file in sorted(folder.glob("[!.]*.ipynb")):
        try:
            code = [cell for cell in read_cells(file) if cell.is_code]
        except ValueError:
            damaged.append(file.name)
            continue
        verdicts = saved_verdicts(code)
        for name in sheets_in((cell.source for cell in code), known=SHEETS):
            states = {e: verdicts.get(e, outputs.NOT_CHECKED) for e in load_sheet(name).problems}
            copies.setdefault(name, []).append(SavedSheet(file, states))
    furthest = {
        name: max(found, key=lambda copy: (copy.count(RIGHT), copy.count(NOT_YET)))
        for name, found in copies.items()
    }
    return {name: furthest[name] for name in SHEETS if name in furthest}, damaged


def table(folder: Path) -> str:
    """HTML with a row for each sheet that is saved in the folder."""
    sheets, damaged = saved_sheets(folder)
    notes = "".join(f"<p>{escape(name)} cannot be read as a notebook.</p>" for name in damaged)
    if not sheets:
        return f"<p>There are no saved sheets in the exercises folder.</p>{notes}"
    right = sum(sheet.count(RIGHT) for sheet in sheets.values())
    total = sum(len(sheet.states) for sheet in sheets.values())
    heads = "".join(f"<th>{head}</th>" for head in ("Sheet", "Exercises", "Right", "File"))
    rows = "".join(
        f'<tr><th scope="row">{name}</th><td>{"".join(map(_pip, sheet.states.items()))}</td>'
        f"<td>{sheet.count(RIGHT)} of {len(sheet.states)}</td>"
        f'<td><a href="../exercises/{quote(sheet.file.name)}">{escape(sheet.file.name)}</a></td>'
        "</tr>"
        for name, sheet in sheets.items()
    )
    caption = f"<caption>{right} of {total} exercises right, as last saved</caption>"
    return f"<table>{caption}<thead><tr>{heads}</tr></thead>{rows}</table>{notes}"


def _pip(state: tuple[str, str]) -> str:
    exercise, status = state
    tint = f"{outputs.COLOURS[status]}55" if outputs.SIGNS[status] else "none"
    named = f'role="img" aria-label="{exercise}: {status}" title="{exercise}: {status}"'
    return f'<span class="tp-pip" {named} style="background: {tint}">{outputs.SIGNS[status]}</span>'


class _Table(CardPart):
    export = "progressPart"
    table = traitlets.Unicode().tag(sync=True)

    def answer(self, question: str, details: Mapping[str, Any]) -> str:
        return table(course_folder() / "exercises")


class _Progress(Panel):
    def still(self) -> dict[str, Any]:
        # A stored table would be out of date as soon as a sheet was saved.
        line = "Run this cell to see your progress through the sheets."
        return {"text/plain": line, "text/html": f"<i>{line}</i>"}


def progress() -> None:
    """Show how far each sheet in the exercises folder had got when it was last saved."""
    display(_Progress([_Table(table=table(course_folder() / "exercises"))]))
