"""Explain the NameError that meets a student who comes back to a saved page.

This runs in every kernel of the environment. It must stay light, and leave other notebooks alone.
"""

import re
from html import escape
from typing import Any

from IPython import get_ipython
from IPython.display import display

from tp_workbook.cards import notices
from tp_workbook.cells.calls import calls_in, imports_the_workbook
from tp_workbook.cells.names import answers_set_in, names_in_cell
from tp_workbook.cells.saved import cells_if_any, own_file

_SHEET_NAME = re.compile(r"sheet|given(_\d+)?")


def explain_forgotten_name(result: Any) -> None:
    """After a cell has run: if it lacked a name that another cell sets, say which cells to run."""
    error = getattr(result, "error_in_exec", None)
    if type(error) is not NameError or not error.name:
        return
    if not _is_set_further_up(error.name, result.info.raw_cell):
        return
    words = (
        "is set by a cell further up, which has not run since Python started. "
        "A saved page keeps your work and its outputs, but Python forgets its variables. "
        "Run the cells above this one, and then this one again."
    )
    button = notices.command_button("Run the cells above", "notebook:run-all-above")
    html = (
        f"<b>Nothing is lost.</b> <code>{escape(error.name)}</code> {escape(words)}<br>"
        f"{button} or choose <b>Run ▸ Run All Above Selected Cell</b>."
    )
    display(
        {"text/plain": f"{error.name} {words}", "text/html": notices.box(html, notices.AMBER)},
        raw=True,
    )


def _is_set_further_up(name: str, source: str) -> bool:
    shell: Any = get_ipython()
    if any(name in names_in_cell(cell).sets for cell in [source, *shell.user_ns.get("In", ())]):
        return False  # That cell did run, and has an error of its own to show.
    code = [cell.source for cell in cells_if_any(own_file()) if cell.is_code]
    if not code:  # Only the cell itself can say whether it is from a sheet.
        is_from_a_sheet = calls_in(source) or answers_set_in(source)
        return bool(_SHEET_NAME.fullmatch(name) and is_from_a_sheet)
    if not imports_the_workbook(code):
        return False
    above = code[: code.index(source)] if source in code else code
    return any(name in names.sets | names.imports for names in map(names_in_cell, above))
