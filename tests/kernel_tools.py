"""Run a sheet's cells in IPython, without the cost of a kernel, and see what they show."""

import itertools
from contextlib import contextmanager

from IPython.core.interactiveshell import InteractiveShell
from traitlets.config import Config

from tp_workbook.cards import returning, sheet_state, worksheet
from tp_workbook.cards.card import Card


class Page:
    """Each cell has a name. `outputs[name]` is what it shows now, after any update in place."""

    def __init__(self, shell):
        self.shell, self.outputs, self._by_id = shell, {}, {}
        self._runs, self._request = itertools.count(), {}
        shell.kernel, shell.get_parent = None, lambda: self._request
        shell.showtraceback = shell.showsyntaxerror = lambda *_, **__: None

    def run(self, source, cell=None):
        """With no name for the cell, its text is its name."""
        cell = cell or source
        self._request = {"header": {"msg_id": str(next(self._runs))}, "metadata": {"cellId": cell}}
        self._showing = self.outputs[cell] = []
        self.error = self.shell.run_cell(source, store_history=True).error_in_exec
        return self._showing

    def display(self, thing, raw=False, display_id=None):
        self._showing.append(thing)
        self._by_id[display_id] = thing

    def update(self, thing, raw, display_id):
        self._by_id[display_id].update(thing)

    def check(self, exercise):
        """The verdict, which is kept up to date, and the card."""
        variable = f"answer_{exercise.rpartition('.')[2]}"
        shown = self.run(f'sheet.check("{exercise}", {variable})')
        assert self.error is None, repr(self.error)
        verdict, card = shown
        assert isinstance(card, Card)
        return verdict, card

    def enter(self, card, entry, source=""):
        """Do what the browser does when a card's button is pressed. Returns the cell's text."""
        edit = card.form.answer("edit", {"entry": entry, "source": source})
        self.run(edit["source"], card.form.variable)
        card.form.answer("ran", {})
        return edit["source"]


@contextmanager
def page(monkeypatch, folder):
    monkeypatch.delenv("PYTEST_VERSION")
    monkeypatch.delenv("JPY_SESSION_NAME", raising=False)
    monkeypatch.chdir(folder)
    monkeypatch.setattr(sheet_state, "_states", {})
    monkeypatch.setattr("gc.collect", lambda: 0)  # Each re-run would sweep all of pytest's memory.
    shell = InteractiveShell.instance(config=Config({"HistoryManager": {"enabled": False}}))
    opened = Page(shell)
    for module in (worksheet, sheet_state, returning):
        monkeypatch.setattr(module, "display", opened.display)
    monkeypatch.setattr(sheet_state, "update_display", opened.update)
    try:
        yield opened
    finally:
        shell.restore_sys_module_state()
        InteractiveShell.clear_instance()
