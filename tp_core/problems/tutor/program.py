"""Pick out of everything that has run just the statements that an answer came from."""

import ast
import re
import warnings
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any

from tp_core.problems.recording import Working

MAX_SOURCE = 20_000  # characters in a cell
MUTATORS = {"append", "extend", "insert", "pop", "sort", "reverse", "update", "fill", "ito"}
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
        return isinstance(node, ast.Constant) and self.starts_a_loop(node)

    def starts_a_loop(self, node: ast.AST) -> bool:
        """Whether it is put into a variable that a loop changes."""
        if not (targets := getattr(self.parents.get(node), "targets", [])):
            return False
        loops = (each for each in self.places if isinstance(each, ast.For | ast.While))
        return any(root_name(targets[0]) in _names(loop)[1] for loop in loops)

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


def program_of(working: Working, exercise: str, variable: str) -> Program | None:
    """None if the answer's cell is not on record, or stopped with an error the last time."""
    history = list(_history(working, exercise, variable))
    last = next((s for s in reversed(history) if variable in s.writes), None)
    if last is None:
        return None
    for cell in working.cells[last.cell + 1 :]:
        if cell.failed_at and any(variable in s.writes for s in _statements(cell.source)):
            return None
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


def _history(working: Working, exercise: str, variable: str) -> Iterator[Statement]:
    for number, cell in enumerate(working.cells):
        for each in _statements(cell.source):
            if cell.failed_at and (each.node.end_lineno or 0) >= cell.failed_at:
                break
            checked = _checked(each.node, exercise)
            is_last = number == len(working.cells) - 1
            if checked and is_last and getattr(checked, "id", "") != variable:
                # The check was handed something other than the usual variable.
                named = ast.Assign([ast.Name(variable, ast.Store())], checked)
                each = _summary(ast.copy_location(named, checked))
            yield Statement(each.node, each.reads, each.writes, number, cell.source)
            if checked and is_last:
                return


def _checked(node: ast.stmt, exercise: str) -> ast.expr | None:
    match node:
        case ast.Expr(ast.Call(ast.Attribute(attr="check"), [ast.Constant(name), answer])):
            return answer if str(name) == exercise else None
    return None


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


@lru_cache(maxsize=512)
def _statements(source: str) -> tuple[Statement, ...]:
    without_magics = re.sub(r"(?m)^([ \t]*)[%!].*", r"\1pass", re.sub(r"(?m)^%time +", "", source))
    for text in (source, without_magics) if len(source) <= MAX_SOURCE else ():
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")  # the student has seen any SyntaxWarning already
                return tuple(map(_summary, ast.parse(text).body))
        except (SyntaxError, ValueError, RecursionError, MemoryError):
            continue
    return ()


def exercise_named_by(node: ast.stmt) -> str:
    """The "29.1" of `given_1 = sheet.given("29.1")`, and nothing for any other statement."""
    if type(node) is ast.Assign and type(node.value) is ast.Call:
        match node.targets, node.value:
            case [ast.Name()], ast.Call(ast.Attribute(attr="given"), [ast.Constant(exercise)]):
                return str(exercise)
    return ""


def _summary(node: ast.stmt) -> Statement:
    reads, writes = _names(node)
    if exercise_named_by(node):
        reads.clear()  # The numbers are handed in from outside, so the sheet is not needed.
    if isinstance(node, ast.For) and isinstance(node.target, ast.Name):
        reads.discard(node.target.id)
    return Statement(node, frozenset(reads), frozenset(writes))


def _names(node: ast.AST) -> tuple[set[str], set[str]]:
    """The names that are read from outside the node, and those that are bound or changed."""
    reads: set[str] = set()
    writes: set[str] = set()
    match node:
        case ast.Name(name, context):
            return ({name}, writes) if isinstance(context, ast.Load) else (reads, {name})
        case ast.alias(name, alias):
            return reads, {alias or name.partition(".")[0]}
        case ast.Expr(ast.Call(ast.Name("print" | "display"))) | ast.Assert():
            return reads, writes
    parts = list(ast.iter_child_nodes(node))
    for part in parts:
        part_reads, part_writes = _names(part)
        reads |= part_reads
        writes |= part_writes
    match node:
        case ast.FunctionDef() | ast.Lambda():
            own = writes | {arg.arg for arg in ast.walk(node.args) if isinstance(arg, ast.arg)}
            defaults = _names(node.args)[0]
            return reads - own | defaults, {node.name} if hasattr(node, "name") else set()
        case ast.ListComp() | ast.GeneratorExp() | ast.DictComp():
            return reads - writes | _names(node.generators[0].iter)[0], set()
        case ast.ClassDef(name):
            return reads, {name}
        case ast.AugAssign(target):
            reads |= _names(target)[1]
        case ast.Subscript(ctx=ast.Store()) | ast.Attribute(ctx=ast.Store()):
            writes |= {root_name(node)}
        case ast.Call(ast.Attribute(owner, method)) if method in MUTATORS:
            writes |= {root_name(owner)}
    return reads, writes


def root_name(node: ast.AST) -> str:
    """The `a` of `a.b[0].c`."""
    while isinstance(node, ast.Subscript | ast.Attribute):
        node = node.value
    return node.id if isinstance(node, ast.Name) else ""
