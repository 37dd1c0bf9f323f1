"""Pick out of everything that has run just the statements that an answer came from."""

import ast
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any

from tp_workbook.cells.calls import CHECK, GIVEN, call_in
from tp_workbook.cells.names import names_in, names_in_cell, root_name
from tp_workbook.tutor.copies import Copies
from tp_workbook.tutor.history import History

MAX_SOURCE = 20_000  # characters in a cell
_FUNCTIONS = (ast.FunctionDef, ast.Lambda)


@dataclass(frozen=True, order=True)
class Line:
    """A line as the student sees it. Cells are numbered in the order that they ran."""

    cell: int
    number: int
    text: str


@dataclass(frozen=True)
class Statement:
    """One statement at a cell's top level, with the global names that it reads and writes."""

    node: ast.stmt
    reads: frozenset[str]
    writes: frozenset[str]
    cell: int = 0
    source: str = ""
    is_spare: bool = False  # in the answer's cell, but the answer does not depend on it


@dataclass
class Program:
    """Statements in order, and the expression that then gives the answer."""

    statements: list[Statement]
    result: ast.expr
    namespace: Mapping[str, Any]
    parents: dict[ast.AST, ast.AST] = field(default_factory=dict)
    places: dict[ast.AST, int] = field(default_factory=dict)  # which statement holds each node

    def __post_init__(self) -> None:
        for place, statement in enumerate(self.statements):
            for node in ast.walk(statement.node):
                self.places[node] = place
                self.parents.update(dict.fromkeys(ast.iter_child_nodes(node), node))

    def line_of(self, node: Any) -> Line:
        statement = self.statements[self.places[node]]
        lines = re.split(r"\r\n?|\n", statement.source)
        return Line(statement.cell, node.lineno, lines[node.lineno - 1].strip())

    def is_spare(self, node: ast.AST) -> bool:
        return self.statements[self.places[node]].is_spare

    def is_first_guess(self, node: ast.AST) -> bool:
        """Whether it is a typed number, put into a variable that a loop then changes."""
        targets = getattr(self.parents.get(node), "targets", [])
        if not targets or not isinstance(node, ast.Constant):
            return False
        loops = (each for each in self.places if isinstance(each, ast.For | ast.While))
        return any(root_name(targets[0]) in _summary(loop).writes for loop in loops)

    @property
    def has_loop(self) -> bool:
        return any(isinstance(node, ast.For | ast.While) for node in self.places)

    @property
    def is_bare(self) -> bool:
        """Whether the answer is only a number, with nothing worked out."""
        worked = (n for n in self.places if isinstance(n, ast.BinOp | ast.Call | ast.Attribute))
        return all(map(self.is_spare, worked))

    @property
    def last_line(self) -> Line:
        statement = self.statements[-1]
        return self.line_of(getattr(statement.node, "body", [statement.node])[-1])

    def affected_by(self, nodes: list[ast.AST]) -> set[int]:
        """The places of the statements whose results may change when these nodes do."""
        places = {self.places[node] for node in nodes}
        changed: set[str] = set()
        for place, statement in enumerate(self.statements):
            if place in places or not changed.isdisjoint(statement.reads):
                places.add(place)
                changed |= statement.writes
        return places


def program_of(
    working: History, exercise: str, variable: str, joins_copies: bool = False
) -> Program | None:
    """None if the answer's cell is not on record, or stopped with an error the last time.

    With `joins_copies`, a number that was copied from an earlier line reads that line's variable.
    The result is then None if there is no such number.
    """
    history = list(_history(working, exercise, variable))
    last = next((s for s in reversed(history) if variable in s.writes), None)
    if last is None:
        return None
    for cell in working.cells[last.cell + 1 :]:
        if cell.failed_at and variable in names_in_cell(cell.source).sets:
            return None
    if joins_copies:
        copies = Copies(working.namespace)
        for place, each in enumerate(history):
            if each.cell == last.cell:
                joined = _summary(copies.joined(each.node))
                history[place] = replace(joined, cell=each.cell, source=each.source)
        if not copies.count:
            return None
        last = next(each for each in reversed(history) if variable in each.writes)
    result = ast.Name(variable, ast.Load())
    history.append(Statement(ast.Expr(result), frozenset([variable]), frozenset()))
    needed: set[str] = set()
    wanted: set[str] = set()  # by the spare statements
    chosen: list[Statement] = []
    is_before = False
    for each in reversed(_with_late_reads(history)):
        is_before = is_before or (each.node is last.node and each.cell == last.cell)
        is_beside = is_before and each.cell == last.cell and isinstance(each.node, ast.Assign)
        if not chosen or each.writes & needed:
            chosen.append(each)
            if not isinstance(each.node, ast.For | ast.While | ast.If | ast.Try | ast.With):
                needed -= each.writes
            needed |= each.reads
        elif is_beside or each.writes & wanted:
            chosen.append(replace(each, is_spare=True))
            wanted |= each.reads
        wanted -= each.writes - each.reads
    return Program(chosen[:0:-1], result, working.namespace)


def _history(working: History, exercise: str, variable: str) -> Iterator[Statement]:
    for number, cell in enumerate(working.cells):
        for node in cell.completed if len(cell.source) <= MAX_SOURCE else ():
            call = call_in(node) if number == len(working.cells) - 1 else None
            is_check = call and (call.function, call.subject) == (CHECK, exercise)
            if call and is_check and call.answer and getattr(call.answer, "id", "") != variable:
                # The check was handed something other than the usual variable.
                named = ast.Assign([ast.Name(variable, ast.Store())], call.answer)
                node = ast.copy_location(named, call.answer)
            yield replace(_summary(node), cell=number, source=cell.source)
            if is_check:
                return


def _with_late_reads(history: list[Statement]) -> list[Statement]:
    """A function reads its globals when it is called, so they count as its caller's."""
    late: dict[str, frozenset[str]] = {}
    result = []
    for each in history:
        reads, queue = set(each.reads), list(each.reads)
        while queue:
            more = late.get(queue.pop(), frozenset()) - reads
            reads |= more
            queue += more
        for name in each.writes:
            late.pop(name, None)
        if _defines_function(each.node):
            late.update(dict.fromkeys(each.writes, each.reads))
        result.append(replace(each, reads=frozenset(reads)))
    return result


def _defines_function(node: ast.stmt) -> bool:
    return isinstance(node, _FUNCTIONS) or isinstance(getattr(node, "value", None), _FUNCTIONS)


def exercise_named_by(node: ast.stmt) -> str:
    """The "29.1" of `given_1 = sheet.given("29.1")`, and nothing for any other statement."""
    call = call_in(node)
    return call.subject if call and call.function == GIVEN and call.variable else ""


@lru_cache(maxsize=4096)
def _summary(node: ast.stmt) -> Statement:
    names = names_in(node, ignoring=_only_shows)
    reads = names.reads | names.reads_later
    if exercise_named_by(node):
        reads = frozenset()  # The numbers are handed in from outside, so the sheet is not needed.
    if isinstance(node, ast.For) and isinstance(node.target, ast.Name):
        reads -= {node.target.id}
    return Statement(node, reads, names.sets | names.imports | names.changes)


def _only_shows(node: ast.AST) -> bool:
    """Whether it is a print or an assertion, which no answer depends on."""
    match node:
        case ast.Expr(ast.Call(ast.Name("print" | "display"))) | ast.Assert():
            return True
    return False
