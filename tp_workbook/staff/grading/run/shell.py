"""Run one submission's cells, in this process, as a Jupyter kernel would but with nothing shown."""

import ast
import builtins
import dis
import json
import os
import random
import re
import sys
import tempfile
import types
from pathlib import Path
from typing import Any, NoReturn

import numpy as np
import psutil
from IPython.core.displayhook import DisplayHook
from IPython.core.error import UsageError
from IPython.core.interactiveshell import InteractiveShell
from traitlets.config import Config

from tp_workbook.cells.calls import OPEN, calls_in, checks_in
from tp_workbook.cells.names import names_in_cell
from tp_workbook.staff.grading.run import stand_in
from tp_workbook.staff.grading.run.environment import INSTALLERS, move_home

MAX_WRITTEN_FILE_BYTES = 200 * 10**6
# A Jupyter kernel adds these to IPython's own. All they do is talk to the page.
PAGE_MAGICS = "autosave clear cls connect_info edit less more qtconsole subshell"
PAGE_MAGICS += " man" if os.name == "posix" else ""  # as in a real kernel


class _SilentHook(DisplayHook):
    def compute_format_data(self, result: Any) -> tuple[dict, dict]:
        return {}, {}


class _Inert(types.ModuleType):
    """A module in which every function exists and does nothing."""

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__"):
            raise AttributeError(name)
        return lambda *args, **kwargs: None


class _OneImportEach(ast.NodeTransformer):
    """Splits `import a, b`, so that b is imported even if we lack a."""

    def visit_Import(self, node: ast.Import) -> list[ast.Import]:
        return [ast.copy_location(ast.Import([name]), node) for name in node.names]


class Shell(InteractiveShell):
    """Reports each statement as it starts, and can stop a cell short of a given one.

    A statement that needs the student's own computer is passed over, and its cell goes on.
    """

    event_log: stand_in.Log
    _statement = 0
    _stop_at: int | None = None
    _inside_statement = False
    _in_set_up = False
    _passed_over: BaseException | None = None
    _never_set: frozenset[str] = frozenset()  # What the statements passed over would have set.

    def run_numbered_cell(self, number: int, source: str, stop_at: int | None) -> None:
        self._statement, self._stop_at = 0, stop_at
        self._in_set_up = any(call.function == OPEN for call in calls_in(source))
        self._passed_over = None
        self.event_log.write("cell", cell=number)
        result = self.run_cell(source, store_history=True)
        if (error := result.error_before_exec or result.error_in_exec) is not None:
            self.event_log.write("error", **_described(error))
        elif self._passed_over:  # Nothing came after it, so this is an error like any other.
            self.event_log.write("error", **_described(self._passed_over))
        if pyplot := sys.modules.get("matplotlib.pyplot"):
            pyplot.close("all")  # In a notebook each cell starts a new figure.

    async def run_code(self, code_obj: Any, result: Any = None, *, async_: bool = False) -> bool:
        if self._inside_statement:  # A magic such as %%capture runs a cell within a cell.
            return await self._run_or_pass_over(code_obj, result, async_)
        if self._stop_at is not None and self._statement >= self._stop_at:
            return True
        self.event_log.write("statement", statement=self._statement)
        self._statement += 1
        self._inside_statement = True
        try:
            return await self._run_or_pass_over(code_obj, result, async_)
        finally:
            self._inside_statement = False

    async def _run_or_pass_over(self, code: Any, result: Any, async_: bool) -> bool:
        """Whether the cell must stop."""
        if self._passed_over:
            self.event_log.write("skipped", **_described(self._passed_over))
            self._passed_over = None
        if not await super().run_code(code, result, async_=async_):
            return False
        error = getattr(result, "error_in_exec", None)
        names = {op.argval for op in dis.get_instructions(code) if op.opname == "STORE_NAME"}
        if error is None or not self._may_pass_over(error, names):
            return True
        self._never_set |= names
        self._passed_over = error
        result.error_in_exec = None
        return False

    def _may_pass_over(self, error: BaseException, names: set[str]) -> bool:
        if "sheet" in names or any(name.startswith("answer_") for name in names):
            return False
        if isinstance(error, NameError) and error.name in self._never_set:
            return True
        return self._in_set_up or isinstance(error, ImportError | OSError | UsageError)

    def ask_exit(self) -> NoReturn:
        self.event_log.write("exit")
        os._exit(0)

    def showtraceback(self, *args: Any, **kwargs: Any) -> None:
        pass

    def showsyntaxerror(self, *args: Any, **kwargs: Any) -> None:
        pass

    def enable_matplotlib(self, gui: str | None = None) -> tuple[str, str]:
        return "inline", "inline"

    def enable_gui(self, gui: str | None = None) -> None:
        pass


def make_shell() -> Shell:
    """Everything that is the same for every submission."""
    config = Config()
    config.HistoryManager.enabled = False
    shell = Shell.instance(config=config, displayhook_class=_SilentHook)
    shell.ast_transformers.append(_OneImportEach())
    for name in (*INSTALLERS, *PAGE_MAGICS.split()):
        shell.register_magic_function(lambda line: None, magic_name=name)
    builtins.input = _no_keyboard
    sys.modules["tp_workbook.cards.worksheet"] = stand_in  # Where `Worksheet` is loaded from.
    sys.modules["pip"] = _Inert("pip")
    return shell


def run_job(shell: Shell, folder: Path) -> None:
    """Run the cells in `folder`/job.json, and report to `folder`/events."""
    job = json.loads((folder / "job.json").read_text(encoding="utf-8"))
    _settle_in(folder / "home")
    with (folder / "events").open("a", encoding="utf-8") as events:
        log = shell.event_log = stand_in.Worksheet._log = stand_in.Log(events, job["seed"])
        log.write("ready", bytes=psutil.Process().memory_info().rss)
        withheld: dict[str, Any] = {}
        for number, source in enumerate(job["cells"]):
            log.replaying = number < job["first_new_cell"]
            checks = log.checks
            if (stop_at := job["stops"].get(str(number))) is None:
                shell.run_numbered_cell(number, source, stop_at=None)
            else:
                withheld |= _replay_lost_cell(shell, number, source, stop_at)
            if log.checks > checks or checks_in(source):
                for name in list(withheld):
                    shell.user_ns.setdefault(name, withheld.pop(name))
        log.replaying = False
        log.write("done")


def _replay_lost_cell(shell: Shell, number: int, source: str, stop_at: int) -> dict[str, Any]:
    """Run a cell up to the statement that killed it, and remove what it would have replaced.

    Its answer goes for good. Other old values are returned, to be put back once the exercise in
    hand has been checked: they must not earn that mark, but later exercises may need them.
    """
    names = shell.user_ns
    before = dict(names)
    shell.run_numbered_cell(number, source, stop_at)
    withheld = {}
    for name in names_in_cell(source).sets:
        if name.startswith("answer"):
            names.pop(name, None)
        elif name in names and name in before and names[name] is before[name]:
            withheld[name] = names.pop(name)
    return withheld


def _settle_in(home: Path) -> None:
    move_home(home)
    tempfile.tempdir = None
    sys.path.insert(0, "")
    random.seed(0)
    np.random.seed(0)
    if sys.platform != "win32":
        import resource

        for kind, most in (
            (resource.RLIMIT_CORE, 0),
            (resource.RLIMIT_FSIZE, MAX_WRITTEN_FILE_BYTES),
        ):
            if resource.getrlimit(kind)[1] == resource.RLIM_INFINITY:
                resource.setrlimit(kind, (most, most))


def _described(error: BaseException) -> dict[str, str]:
    """An error in words and, for a NameError, the name that was lacking."""
    said = re.sub(r"<ipython-input-[^>]*>, ", "", str(error))
    # Python 3.13 has a private kind of SyntaxError, whose name would tell a grader nothing.
    kind = next(k.__name__ for k in type(error).__mro__ if not k.__name__.startswith("_"))
    lacking = str(error.name or "") if isinstance(error, NameError) else ""
    return {"what": f"{kind}: {said}"[:200], "lacking": lacking}


def _no_keyboard(prompt: object = "", /) -> NoReturn:
    raise EOFError("input() has nobody to ask while a sheet is graded")
