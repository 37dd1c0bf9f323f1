"""What a re-run is given, and what it keeps: edits, variables and a trace of values."""

import ast
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

Edits = Mapping[ast.AST, ast.AST]


class Spent(BaseException):
    """The operations have run out. No `except` in the working catches this."""


@dataclass(eq=False)
class Unedited(ast.AST):
    """Stands, inside an edit, for the node that the edit replaces."""

    node: ast.AST


@dataclass(eq=False)
class Known(ast.AST):
    """Stands, inside an edit, for a number that has one value in each trial case."""

    values: tuple[float, ...]


@dataclass
class Scope:
    values: dict[str, Any]
    outer: "Scope | None" = None
    origins: dict[str, list[ast.AST]] = field(default_factory=dict)


@dataclass
class Trace:
    """The first and last values of the `watched` nodes, and which statements each name read."""

    watched: Mapping[ast.AST, Any]
    values: dict[ast.AST, list[Any]] = field(default_factory=dict)
    origins: dict[ast.AST, dict[ast.AST, None]] = field(default_factory=dict)

    def note(self, node: ast.AST, value: Any) -> None:
        if node in self.watched:
            seen = self.values.setdefault(node, [])
            seen.append(value)
            if len(seen) > 4:
                del seen[2]
