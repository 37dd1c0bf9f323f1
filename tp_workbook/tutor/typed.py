"""Find the table's numbers where they were typed in by hand, so that they can be varied too."""

import ast
import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from tp_core import units
from tp_workbook.marking.givens import Fixed, Given
from tp_workbook.marking.kinds.computed import Computed
from tp_workbook.tutor.program import Program
from tp_workbook.tutor.usual_numbers import is_usual


@dataclass(frozen=True)
class Link:
    """A literal that is the given or step called `name`, which is `value` for this student."""

    name: str
    literal: float
    value: float

    def at(self, case: Given) -> float:
        value = getattr(case, self.name)
        return self.literal if value == self.value else float(self.literal * value / self.value)


def links_in(program: Program, problem: Computed, given: Given) -> dict[ast.AST, Link]:
    literals = list(_literals(program))
    read = {node.attr for node in program.places if isinstance(node, ast.Attribute)}
    links: dict[ast.AST, Link] = {}
    unread = [d for d in problem.variables if d.name not in read and getattr(given, d.name)]
    # A number as the table shows it is surer than one with its point moved, or halved.
    for sureness in range(3):
        for datum in unread:
            value = getattr(given, datum.name)
            if sureness and any(link.name == datum.name for link in links.values()):
                continue
            shown = units.from_si(value, datum.unit)
            forms = [
                [value, shown],
                [form * 10.0**power for form in (value, shown) for power in (-6, -3, -2, 2, 3, 6)],
                [value / 2, shown / 2, 1 - value],
            ][sureness]
            found = [n for n in literals if n not in links and _is_any(n.value, forms, 2e-5)]
            if any(is_usual(node.value) for node in found):
                found = [n for n in found if not sureness and _may_be_given(n, found, program)]
            waiting = [d for d in unread[unread.index(datum) + 1 :] if not sureness]
            claimed = [getattr(given, d.name) for d in waiting]
            claimed += [units.from_si(getattr(given, d.name), d.unit) for d in waiting]
            # Where two givens have the same digits, take them in the table's order.
            found = [n for n in found if not _is_any(n.value, claimed, 2e-5)] or found[:1]
            links |= {node: Link(datum.name, node.value, value) for node in found}
    worked = problem.worked(given)
    for node in literals:  # A step may have been worked on a calculator, or read from a chart.
        is_whole_line = isinstance(program.parents[node], ast.Assign)
        is_whole_line = is_whole_line and not program.is_first_guess(node)
        if node not in links and is_whole_line and not is_usual(node.value):
            for step in problem.steps:
                value = getattr(worked, step.name)
                if _is_any(node.value, [value, units.from_si(value, step.unit)], problem.tolerance):
                    links[node] = Link(step.name, node.value, value)
    fixed = {datum.name for datum in problem.variables if isinstance(datum, Fixed)}
    return {node: link for node, link in links.items() if link.name not in fixed}


def _literals(program: Program) -> Iterator[Any]:
    nodes = [n for n in program.places if isinstance(n, ast.Constant)]
    for node in sorted(nodes, key=lambda n: (program.places[n], n.lineno, n.col_offset)):
        parent = program.parents[node]
        is_power = isinstance(parent, ast.BinOp) and isinstance(parent.op, ast.Pow)
        if type(node.value) in (int, float) and not (is_power and parent.right is node):  # type: ignore[attr-defined]
            yield node


def _is_any(number: float, forms: Any, tolerance: float) -> bool:
    return any(math.isclose(number, abs(form), rel_tol=tolerance) for form in forms)


def _may_be_given(node: ast.Constant, alike: list[Any], program: Program) -> bool:
    """Whether it is the only one of its value, or opens a line that has no variable in it."""
    statement = program.statements[program.places[node]].node
    is_first = node.col_offset == getattr(statement, "value", statement).col_offset
    names = [n for n in ast.walk(statement) if isinstance(n, ast.Name)]
    return len(alike) == 1 or (is_first and all(isinstance(n.ctx, ast.Store) for n in names))
