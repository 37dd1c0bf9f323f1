"""Notice a call to the library's own answer, where an exercise says to write it yourself."""

import ast
import sys
from collections.abc import Sequence
from dataclasses import replace
from types import BuiltinFunctionType, FunctionType, ModuleType
from typing import Any

from tp_workbook.marking.kinds.computed import Computed
from tp_workbook.marking.verdict import RIGHT, Verdict
from tp_workbook.tutor.history import History
from tp_workbook.tutor.library import dotted
from tp_workbook.tutor.program import Program, program_of

LIBRARY_CALL = "library call"


def with_note(problem: Computed, answer: Any, verdict: Verdict, working: History) -> Verdict:
    """A right answer stays right, but it is not praised for work that the library did."""
    try:
        program = program_of(working, problem.id, problem.variable)
    except RecursionError:  # from a line of many hundreds of terms
        program = None
    if not (used := _first_use(answer, program, problem.forbidden)):
        return verdict
    note = f"Your answer uses {used}, but this exercise asks you to write that yourself."
    if verdict.status == RIGHT:
        return replace(verdict, advice=note, mistake=LIBRARY_CALL)
    return replace(verdict, advice=f"{verdict.advice}\n{note}")


def _first_use(answer: Any, program: Program | None, names: Sequence[str]) -> str:
    """The short name of the first forbidden function that the answer is, or depends on."""
    things = [answer]
    if program:
        known = {**program.namespace, **_imports(program)}
        things += [_resolved(node, known) for node in program.places if not program.is_spare(node)]
    for thing in things:
        if isinstance(thing, FunctionType | BuiltinFunctionType | type):
            full = dotted(thing)
            if any(f".{name}." in f".{full}." for name in names):
                return ".".join(full.split(".")[-2:])
    return ""


def _imports(program: Program) -> dict[str, Any]:
    """Those inside a function leave no name in the notebook."""
    found = {}
    for node in program.places:
        if isinstance(node, ast.Import):
            for each in node.names:
                name = each.name if each.asname else each.name.partition(".")[0]
                found[each.asname or name] = sys.modules.get(name)
        elif isinstance(node, ast.ImportFrom):
            source = sys.modules.get(node.module or "")
            found |= {each.asname or each.name: _member(source, each.name) for each in node.names}
    return found


def _resolved(node: ast.AST, known: dict[str, Any]) -> Any:
    if isinstance(node, ast.Attribute):
        return _member(_resolved(node.value, known), node.attr)
    is_read = isinstance(node, ast.Name) and isinstance(node.ctx, ast.Load)
    return known.get(node.id) if is_read else None  # type: ignore[attr-defined]


def _member(owner: Any, name: str) -> Any:
    return vars(owner).get(name) if isinstance(owner, ModuleType) else None
