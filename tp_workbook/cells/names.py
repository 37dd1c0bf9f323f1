"""A cell's statements, and which variables each of them reads and sets."""

import ast
import re
import warnings
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass, fields, replace
from functools import lru_cache

# Methods that change the object that they are called on.
MUTATORS = {"append", "extend", "insert", "pop", "sort", "reverse", "update", "fill", "ito"}

_COMPREHENSIONS = (ast.ListComp, ast.SetComp, ast.DictComp, ast.GeneratorExp)
_SEEMS_TO_SET = re.compile(r"(?m)^[ \t]*(?:%time +)?(?:def +(\w+)|(\w+)[ \t]*(?::[^=\n]*)?=(?!=))")
_SEEMS_BLANK = re.compile(r"(?:\bdef +\w+.*\n\s+return|\banswer_\d+\s*=)\s*\.\.\.")
# A cell magic such as %%timeit or %%writefile leaves the notebook's variables alone.
_OTHER_CELL_MAGIC = re.compile(r"\s*%%(?!(?:time|capture|prun)\b)\w")
# Each replacement for %time is as wide as it is, so that the code after it keeps its columns.
_MAGICS = [
    (re.compile(r"(?m)^([ \t]*)%time (?=.*\S)"), r"\1pass; "),
    (re.compile(r"(?m)^([ \t]*[\w, ]+= *)%time "), r"\1      "),
    (re.compile(r"(?m)^([ \t]*[\w, ]+= *)[%!].*"), r"\1None"),
    (re.compile(r"(?m)^([ \t]*)[%!].*"), r"\1pass"),
]


@dataclass(frozen=True)
class Names:
    """What a piece of code does with the notebook's variables."""

    reads: frozenset[str] = frozenset()  # as it runs
    reads_later: frozenset[str] = frozenset()  # when a function that it defines is called
    sets: frozenset[str] = frozenset()
    imports: frozenset[str] = frozenset()
    changes: frozenset[str] = frozenset()  # in place, as `a[0] = 1` and `a.append(1)` do

    def __or__(self, other: "Names") -> "Names":
        return Names(*(getattr(self, f.name) | getattr(other, f.name) for f in fields(self)))


@lru_cache(maxsize=1024)
def statements(source: str) -> tuple[ast.stmt, ...] | None:
    """A cell's statements, on their own lines and without IPython's magics. None if it is not
    Python. The same nodes are given to every caller, so they must not be changed.
    """
    if _OTHER_CELL_MAGIC.match(source):
        return ()
    without_magics = source
    for magic, python in _MAGICS:
        without_magics = magic.sub(python, without_magics)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # Python gives them itself when the cell runs.
        for text in (source, without_magics):
            with suppress(SyntaxError, ValueError, RecursionError, MemoryError):
                return tuple(ast.parse(text).body)
    return None


def names_in(node: ast.AST, ignoring: Callable[[ast.AST], bool] = lambda part: False) -> Names:
    """The variables that a statement or an expression uses, apart from the parts being ignored.

    >>> found = names_in(statements("def f(x): return x * R")[0])
    >>> set(found.sets), set(found.reads), set(found.reads_later)
    ({'f'}, set(), {'R'})
    """
    found: dict[str, set[str]] = {each.name: set() for each in fields(Names)}
    scopes = Names()
    waiting = [node]  # and not recursion, which a sum of a thousand terms would overflow
    while waiting:
        part = waiting.pop()
        if ignoring(part):
            continue
        if (own_scope := _scope(part, ignoring)) is not None:
            scopes |= own_scope
            continue
        waiting += ast.iter_child_nodes(part)
        match part:
            case ast.Name(name, ast.Load()):
                found["reads"].add(name)
            case ast.Name(name, ast.Store()):
                found["sets"].add(name)
            case ast.AugAssign(ast.Name(name)):
                found["reads"].add(name)
            case ast.alias(name, alias):
                found["imports"].add(alias or name.partition(".")[0])
            case ast.Subscript(ctx=ast.Store()) | ast.Attribute(ctx=ast.Store()):
                found["changes"].add(root_name(part))
            case ast.Call(ast.Attribute(owner, method)) if method in MUTATORS:
                found["changes"].add(root_name(owner))
    return scopes | Names(**{role: frozenset(names - {""}) for role, names in found.items()})


@lru_cache(maxsize=1024)
def names_in_cell(source: str) -> Names:
    """The variables that a cell uses. If it is not Python, those that it seems meant to set."""
    with suppress(RecursionError):
        if (parsed := statements(source)) is not None:
            return names_in(ast.Module(list(parsed), []))
    meant = (function or variable for function, variable in _SEEMS_TO_SET.findall(source))
    return Names(sets=frozenset(meant))


def answers_set_in(source: str) -> set[str]:
    """The answers that a cell sets or seems meant to set, even if only to `...`."""
    return {name for name in names_in_cell(source).sets if re.fullmatch(r"answer_\d+", name)}


def answers_filled_in(source: str) -> set[str]:
    """The answers that a cell sets to more than the `...` that they came as, rightly or not."""
    if "answer_" not in source:
        return set()
    if (parsed := statements(source)) is None:
        return answers_set_in(_SEEMS_BLANK.sub("", source))
    filled = (names_in(statement).sets for statement in parsed if not is_blank(statement))
    return answers_set_in(source) & frozenset().union(*filled)


def is_blank(statement: ast.stmt) -> bool:
    """Whether it is an answer as a sheet hands it out: `x = ...`, or a lone `return ...`."""
    match statement:
        case ast.Assign(_, value) | ast.FunctionDef(body=[ast.Return(value)]):
            return isinstance(value, ast.Constant) and value.value is ...
    return False


def root_name(node: ast.AST) -> str:
    """The `a` of `a.b[0].c`, or "" if the chain does not start with a name."""
    while isinstance(node, ast.Subscript | ast.Attribute):
        node = node.value
    return node.id if isinstance(node, ast.Name) else ""


def _scope(node: ast.AST, ignoring: Callable[[ast.AST], bool]) -> Names | None:
    """For a node with variables of its own, the notebook's variables that it uses."""

    def within(parts: Iterable[ast.AST]) -> Names:
        return names_in(ast.Module(list(parts), []), ignoring)  # type: ignore[arg-type]

    if isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef | ast.Lambda):
        body = within(node.body if isinstance(node.body, list) else [node.body])
        own = {part.arg for part in ast.walk(node.args) if isinstance(part, ast.arg)}
        outside = (body.reads | body.reads_later) - own - body.sets - body.imports
        heading = within([node.args, *getattr(node, "decorator_list", ())])
        name = [] if isinstance(node, ast.Lambda) else [node.name]
        return heading | Names(reads_later=outside, sets=frozenset(name))
    if isinstance(node, _COMPREHENSIONS):
        inside = within(ast.iter_child_nodes(node))
        local = replace(inside, reads=inside.reads - inside.sets, sets=frozenset())
        return local | within([node.generators[0].iter])
    if isinstance(node, ast.ClassDef):
        inside = within(ast.iter_child_nodes(node))
        return replace(inside, sets=frozenset([node.name]), imports=frozenset())
    return None
