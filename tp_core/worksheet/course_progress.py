"""Progress through the whole course, read from the saved sheets."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from html import escape
from pathlib import Path
from typing import Any
from urllib.parse import quote

import traitlets
from IPython.display import display

from tp_core.explorers.kit import Panel
from tp_core.problems import NOT_ATTEMPTED, NOT_YET, RIGHT, SHEETS, load_sheet
from tp_core.problems.cells import checks_in
from tp_core.worksheet import cards
from tp_core.worksheet.browser import Part, script
from tp_core.worksheet.saved import course_folder, read_cells

_OPENS = re.compile(r"""Worksheet\(\s*(?:name\s*=\s*)?["']?(\w+)""")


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
        opened = next(filter(None, (_OPENS.search(cell.source) for cell in code)), None)
        if not opened or opened[1] not in SHEETS:
            continue
        states = dict.fromkeys(load_sheet(opened[1]).problems, cards.NOT_CHECKED)
        for cell in code:
            shown = filter(None, map(_status, cell.shown))
            seen = dict(zip(checks_in(cell.source), shown, strict=False))
            states |= {exercise: seen[exercise] for exercise in seen.keys() & states.keys()}
        copies.setdefault(opened[1], []).append(SavedSheet(file, states))
    furthest = {
        name: max(found, key=lambda copy: (copy.count(RIGHT), copy.count(NOT_YET)))
        for name, found in copies.items()
    }
    return {name: furthest[name] for name in SHEETS if name in furthest}, damaged


def _status(text: str) -> str:
    statuses = (RIGHT, NOT_YET, NOT_ATTEMPTED)
    return next((status for status in statuses if text.startswith(f"{status.capitalize()}.")), "")


def table(folder: Path) -> str:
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
    tint = f"{cards.COLOURS[status]}55" if cards.SIGNS[status] else "none"
    named = f'role="img" aria-label="{exercise}: {status}" title="{exercise}: {status}"'
    return f'<span class="tp-pip" {named} style="background: {tint}">{cards.SIGNS[status]}</span>'


class _Table(Part):
    _esm = script("progress.js")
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
