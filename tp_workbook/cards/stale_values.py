"""Which variables hold a value from an earlier run, so that such a value is never marked."""

import ast
import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from tp_workbook.cells.calls import checks_in
from tp_workbook.cells.names import names_in, names_in_cell
from tp_workbook.marking.problem import variable_of
from tp_workbook.marking.student_code import tips_for
from tp_workbook.markup import quote_line
from tp_workbook.tutor.history import CellRun


@dataclass(frozen=True)
class Failure:
    """Why a variable was not set. `through` names the variable that it was worked out from."""

    explanation: str
    through: str = ""
    set_elsewhere: bool = False  # Its value is from another cell, which did not fail.


class Variables:
    """What the runs so far have left in each variable. `running` is the cell that is under way."""

    def __init__(self, runs: Iterable[CellRun], running: str = "") -> None:
        self.failures: dict[str, Failure] = {}
        self.typed_in: set[str] = set()  # set to a value that no other variable went into
        self.mentioned: set[str] = set()  # some cell has set it, or has tried to
        self._setters: dict[str, str] = {}  # the ID of the cell that last set each variable
        for run in runs:
            self._begin(run.source)
            self._finish(run)
        self._begin(running)

    def _begin(self, source: str) -> None:
        for name in names_in_cell(source).sets:
            self.mentioned.add(name)
            self.failures.pop(name, None)

    def _finish(self, run: CellRun) -> None:
        done: set[str] = set()
        for statement in run.completed:
            names = names_in(statement)
            if isinstance(statement, ast.Assign) and not names.reads:
                self.typed_in |= names.sets
            else:
                self.typed_in -= names.sets
            stale = sorted(names.reads & self.failures.keys())
            for name in names.sets:
                done.add(name)
                self._setters[name] = run.cell
                self.failures.pop(name, None)
                if stale:
                    self.failures[name] = Failure("", through=stale[0])
        for name in names_in_cell(run.source).sets - done if run.failed_at else ():
            elsewhere = self._setters.get(name, run.cell) != run.cell
            self.failures[name] = Failure(_explained(run), set_elsewhere=elsewhere)


def supply_blanks(source: str, namespace: dict[str, Any]) -> None:
    """Before a cell runs, put `...` into any answer that it checks and that has no value.

    Without a value the check could not be called, and so could not explain.
    """
    for variable in map(variable_of, checks_in(source)):
        if variable not in names_in_cell(source).sets:
            namespace.setdefault(variable, ...)


def _explained(run: CellRun) -> str:
    """A failed run's error, its line, and the likely cure."""
    kind, message = run.error_type.__name__, run.error_message.rstrip(".")
    parts = [f"{kind}: {message}." if message else f"{kind}."]
    code = "".join(run.source.splitlines()[run.failed_at - 1 : run.failed_at]).strip()
    if code:
        parts.append(quote_line(run.failed_at, code))
    may_lack_quotes = issubclass(run.error_type, SyntaxError | NameError)
    cures = tips_for(message) or (_missing_quotes(code) if may_lack_quotes else [])
    return "\n".join([*parts, *cures])


def _missing_quotes(code: str) -> list[str]:
    found = re.fullmatch(r"(answer_\d+)\s*=\s*([^\"'#]+?)\s*(#.*)?", code[:300])
    if not found:
        return []
    variable, typed = found[1], found[2]
    if re.fullmatch(r"[-+−]?[\d.,]+(e[-+]?\d+)?\s*([^\W\d]|[%°])[^.]*(\.s)?", typed):
        return [f'A value with its unit needs quotes: `{variable} = "{typed}"`']
    if re.fullmatch(r"[A-Za-z](\s*,?\s*[A-Z])*", typed):
        return [f'If that is a choice, its letters need quotes: `{variable} = "{typed}"`']
    return []
