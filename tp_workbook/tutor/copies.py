"""Join up a working in which each line's result was copied by hand into the next, rounded."""

import ast
import copy
import math
from collections.abc import Mapping
from typing import Any

from tp_workbook.marking.chance import significant_digits
from tp_workbook.tutor.library import NUMBERS
from tp_workbook.tutor.thresholds import SAME_VALUE, TYPED_ROUNDING
from tp_workbook.tutor.usual_numbers import is_usual


class Copies(ast.NodeTransformer):
    """Given one cell's statements in order, it puts each copied number's variable in its place."""

    def __init__(self, namespace: Mapping[str, Any]) -> None:
        self._namespace = namespace
        self._results: dict[str, float] = {}
        self.count = 0

    def joined(self, statement: ast.stmt) -> ast.stmt:
        """The statement, or a changed copy of it. The original is shared with later checks."""
        match statement:
            case ast.Assign([ast.Name(name)], value):
                if any(map(self._source_of, ast.walk(value))):
                    statement = self.visit(copy.deepcopy(statement))
                result = self._namespace.get(name)
                is_worked_out = isinstance(value, ast.BinOp | ast.Call)
                if is_worked_out and isinstance(result, NUMBERS):
                    self._results[name] = float(result)
        return statement

    def visit_Constant(self, node: ast.Constant) -> ast.expr:
        if not (name := self._source_of(node)):
            return node
        self.count += 1
        variable = ast.copy_location(ast.Name(name, ast.Load()), node)
        negated = ast.copy_location(ast.UnaryOp(ast.USub(), variable), node)
        return variable if self._results[name] > 0 else negated

    def _source_of(self, node: ast.AST) -> str:
        """The latest variable whose value this typed number is, or ""."""
        typed = node.value if isinstance(node, ast.Constant) else None
        if not isinstance(typed, int | float) or is_usual(typed):
            return ""
        digits = len(significant_digits(typed))
        near = TYPED_ROUNDING if digits > 2 else SAME_VALUE
        alike = [n for n, v in self._results.items() if math.isclose(abs(v), typed, rel_tol=near)]
        return alike[-1] if alike and digits > 1 else ""
