"""Follow the cells as they run, so that a value left over from an earlier run is never marked."""

import ast
import re
from dataclasses import dataclass
from typing import Any

from tp_core.problems.cells import checks_in
from tp_core.worksheet import names

# What Python says of an answer typed as it is written on paper, and what to do about it.
_TIPS = {
    r"for \^": "In Python a power is **, not ^.",
    r"'(float|int|numpy.float64)' object is not callable": "Put a * before the bracket.",
    r"'ellipsis'": "A ... is still there, in place of a value.",
    r"name '(pi|sqrt|log|exp|sin|cos|tan)' is not": "Bring it in first: `from math import {0}`",
}


@dataclass(frozen=True)
class Failure:
    """Why a variable was not set. `through` names the variable that it was worked out from."""

    explanation: str
    through: str = ""
    set_elsewhere: bool = False  # Its value is from another cell, which did not fail.


class Watch:
    """Listens to an IPython shell. With no shell, as in a script, it has seen nothing."""

    def __init__(self, shell: Any) -> None:
        self.namespace: dict[str, Any] = shell.user_ns if shell else {}
        self.source = ""  # of the cell that is running
        self.failures: dict[str, Failure] = {}
        self.never_set: set[str] = set()
        self.typed_in: set[str] = set()  # set to a value that no other variable went into
        self._setters: dict[str, str] = {}  # the ID of the cell that last set each variable
        self._shell = shell
        if shell:
            shell.events.register("pre_run_cell", self._started)
            shell.events.register("post_run_cell", self._finished)

    @classmethod
    def of(cls, shell: Any) -> "Watch":
        """The shell's one watch, which starts at the first call."""
        if shell is None:
            return cls(None)
        if "_tp_watch" not in vars(shell):
            shell._tp_watch = cls(shell)
        watch: Watch = shell._tp_watch
        return watch

    @property
    def request(self) -> dict[str, Any]:
        """The message that the kernel is answering."""
        return self._shell.get_parent() if hasattr(self._shell, "kernel") else {}

    @property
    def cell(self) -> str:
        """The ID of the running cell, if the page has sent one."""
        return str(self.request.get("metadata", {}).get("cellId", ""))

    def name_given_to(self, exercise: str) -> str:
        """What the running cell calls an exercise's numbers."""
        call = rf"""^\s*(\w+)\s*=\s*\w+\.given\(\s*(?:\w+\s*=\s*)?["']{re.escape(exercise)}["']"""
        found = re.search(call, self.source, re.MULTILINE)
        return found[1] if found else "given"

    def argument_of_check(self, exercise: str) -> ast.expr | None:
        """The code that the running cell passes as an exercise's answer."""
        for statement in names.statements(self.source) or ():
            match statement:
                case ast.Expr(ast.Call(ast.Attribute(attr="check"), positional, named)):
                    arguments = [*positional, *(keyword.value for keyword in named)]
                    others = [a for a in arguments if getattr(a, "value", None) != exercise]
                    if len(arguments) == 2 and len(others) == 1:
                        return others[0]
        return None

    def _started(self, info: Any) -> None:
        self.source = info.raw_cell
        sets = names.set_in(self.source)
        self.never_set -= sets
        for name in sets:
            self.failures.pop(name, None)
        # Without a value the check could not be called, and so could not explain.
        for exercise in checks_in(self.source):
            variable = f"answer_{exercise.rpartition('.')[2]}"
            if variable not in self.namespace and variable not in sets:
                self.namespace[variable] = ...
                self.never_set.add(variable)

    def _finished(self, result: Any) -> None:
        self.source = ""
        if result is None or result.info is None:
            return
        source, error = result.info.raw_cell, result.error_before_exec or result.error_in_exec
        line = self._line_of(error, before_running=bool(result.error_before_exec))
        done: set[str] = set()
        for statement in [] if result.error_before_exec else names.statements(source) or []:
            if error and (statement.end_lineno or 0) >= line:
                break
            reads, sets = names.read_by(statement), names.set_by(statement)
            is_typed = isinstance(statement, ast.Assign) and not reads
            self.typed_in = self.typed_in | sets if is_typed else self.typed_in - sets
            old = sorted(reads & self.failures.keys())
            for name in sets:
                done.add(name)
                self._setters[name] = self.cell
                self.failures.pop(name, None)
                if old:
                    self.failures[name] = Failure("", through=old[0])
        for name in names.set_in(source) - done if error else ():
            elsewhere = self._setters.get(name, self.cell) != self.cell
            self.failures[name] = Failure(_explained(error, source, line), set_elsewhere=elsewhere)

    def _line_of(self, error: BaseException | None, before_running: bool) -> int:
        if before_running:
            return getattr(error, "lineno", 0) or 0
        trace = error.__traceback__ if error else None
        while trace and trace.tb_frame.f_globals is not self._shell.user_global_ns:
            trace = trace.tb_next
        return trace.tb_lineno if trace else 0


def _explained(error: BaseException, source: str, line: int) -> str:
    message = str(error.msg if isinstance(error, SyntaxError) else error)[:300].rstrip(".")
    kind = "SyntaxError" if isinstance(error, SyntaxError) else type(error).__name__
    parts = [f"{kind}: {message}." if message else f"{kind}."]
    lines = source.splitlines()
    code = lines[line - 1].strip()[:300] if 0 < line <= len(lines) else ""
    if code:
        parts.append(f"Line {line}: {code}")
    tips = [t.format(*m.groups()) for sign, t in _TIPS.items() if (m := re.search(sign, message))]
    return "\n".join([*parts, *(tips or _missing_quotes(error, code))])


def _missing_quotes(error: BaseException, code: str) -> list[str]:
    found = re.fullmatch(r"(answer_\d+)\s*=\s*([^\"'#]+?)\s*(#.*)?", code)
    if not found or not isinstance(error, SyntaxError | NameError):
        return []
    variable, typed = found[1], found[2]
    if re.fullmatch(r"[-+−]?[\d.,]+(e[-+]?\d+)?\s*([^\W\d]|[%°])[^.]*(\.s)?", typed):
        return [f'A value with its unit needs quotes: `{variable} = "{typed}"`']
    if re.fullmatch(r"[A-Za-z](\s*,?\s*[A-Z])*", typed):
        return [f'If that is a choice, its letters need quotes: `{variable} = "{typed}"`']
    return []
