"""Which variables a piece of code sets, and which it reads."""

import ast
import re
import warnings
from contextlib import suppress

_SCOPES = ast.Lambda | ast.ListComp | ast.SetComp | ast.DictComp | ast.GeneratorExp
_SETS = re.compile(r"^[ \t]*(?:def +(\w+)|(\w+)[ \t]*(?::[^=\n]*)?=(?!=))", re.MULTILINE)
_MAGIC = re.compile(r"^([ \t]*)[%!].*", re.MULTILINE)


def statements(source: str) -> list[ast.stmt] | None:
    """A cell's statements, on their own line numbers, or None if it is not Python."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # Python gives them itself when the cell runs.
        for text in (source, _MAGIC.sub(r"\1pass", source)):
            with suppress(SyntaxError, ValueError, RecursionError, MemoryError):
                return ast.parse(text).body
    return None


def set_by(node: ast.AST) -> set[str]:
    """The notebook's variables that a statement sets, leaving out imports."""
    if isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef | ast.ClassDef):
        return {node.name}
    if isinstance(node, ast.Name):
        return {node.id} if isinstance(node.ctx, ast.Store) else set()
    children = () if isinstance(node, _SCOPES) else ast.iter_child_nodes(node)
    return {name for child in children for name in set_by(child)}


def read_by(node: ast.AST) -> set[str]:
    """The variables that a statement reads as it runs. A function's body is not run."""
    if isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef | ast.Lambda):
        return set()
    if isinstance(node, ast.Name):
        return {node.id} if isinstance(node.ctx, ast.Load) else set()
    return {name for child in ast.iter_child_nodes(node) for name in read_by(child)}


def set_in(source: str) -> set[str]:
    """What a cell sets or, if it is not Python, seems meant to set."""
    parsed = statements(source)
    if parsed is None:
        return {function or variable for function, variable in _SETS.findall(source)}
    return {name for statement in parsed for name in set_by(statement)}


def imported_in(source: str) -> set[str]:
    imports = (s for s in statements(source) or () if isinstance(s, ast.Import | ast.ImportFrom))
    return {(alias.asname or alias.name).partition(".")[0] for s in imports for alias in s.names}
