"""Explain the NameError that meets a student who comes back to a saved page.

This runs in every kernel of the environment. It must stay light, and leave other notebooks alone.
"""

from html import escape
from typing import Any

from IPython import get_ipython
from IPython.display import display

from tp_core.worksheet import names, notices
from tp_core.worksheet.saved import cells_if_any, own_file


def explain_forgotten_name(result: Any) -> None:
    """After a cell has run: if it lacked a name that another cell sets, say which cells to run."""
    error = getattr(result, "error_in_exec", None)
    if type(error) is not NameError or not error.name:
        return
    source = result.info.raw_cell
    code = [cell.source for cell in cells_if_any(own_file()) if cell.is_code]
    if not any("from tp_core" in cell or "import tp_core" in cell for cell in code):
        return
    above = code[: code.index(source)] if source in code else code
    if error.name in names.set_in(source) or not any(
        error.name in names.set_in(cell) | names.imported_in(cell) for cell in above
    ):
        return
    shell: Any = get_ipython()
    has_run = set(shell.user_ns.get("In", ())[:-1])
    if any(error.name in names.set_in(cell) for cell in has_run):
        return  # That cell did run, and has an error of its own to show.
    words = (
        f"{error.name} is set by a cell further up, which has not run since Python started. "
        "A saved page keeps your work and its outputs, but Python forgets its variables. "
        "Run the cells above this one, and then this one again."
    )
    button = notices.command_button("Run the cells above", "notebook:run-all-above")
    html = (
        f"<b>Nothing is lost.</b> <code>{escape(error.name)}</code>"
        f"{escape(words.removeprefix(error.name))}<br>"
        f"{button} or choose <b>Run ▸ Run All Above Selected Cell</b>."
    )
    display({"text/plain": words, "text/html": notices.box(html, notices.AMBER)}, raw=True)
