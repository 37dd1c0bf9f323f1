"""Small edits to one place in a working, each the undoing of a kind of slip."""

import ast
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from tp_workbook.tutor.records import Known, Unedited
from tp_workbook.tutor.survey import Quantity, is_power, is_product, is_sum
from tp_workbook.tutor.thresholds import (
    ANY_SLIP,
    COMMON_SLIP,
    MODERATE,
    PLAIN_SLIP,
    SLIGHT,
    VAGUE_SLIP,
)


@dataclass(frozen=True)
class Kind:
    """A kind of slip. `weight` is how strongly it counts that such an edit mends the answer."""

    name: str
    weight: float
    question: str


BRACKETS = Kind(
    "brackets", COMMON_SLIP, "Check the brackets. Does Python group this as the equation does?"
)
INVERTED = Kind(
    "multiplied for divided", PLAIN_SLIP, "Which quantities multiply here, and which divide?"
)
SIGN = Kind("wrong sign", PLAIN_SLIP, "Check each sign. What adds, and what takes away?")
POWER = Kind(
    "wrong power", PLAIN_SLIP, "Check each power against the equation. Do the units agree?"
)
QUANTITY = Kind(
    "wrong quantity", PLAIN_SLIP, "Is each quantity here the one that the equation means?"
)
TYPED = Kind(
    "wrong number", PLAIN_SLIP, "Check each number that you typed. Is it right, and in SI?"
)
EXTRA = Kind("something extra", PLAIN_SLIP, "Does everything here belong in the equation?")
UNIT = Kind("unit conversion", VAGUE_SLIP, "What unit is each number in here, and what is needed?")
FACTOR = Kind("a numerical factor", VAGUE_SLIP, "Check each plain number against the equation.")
MISSING = Kind(
    "a quantity left out", VAGUE_SLIP, "Is a quantity missing? Put the units in, and see."
)
TERM = Kind("a term left out", VAGUE_SLIP, "Is every term of the equation here?")
FORMULA = Kind(
    "wrong formula", ANY_SLIP, "Put the units in, and compare with the lesson's equation."
)
MOVABLE = (FACTOR, MISSING, TERM)  # These could be mended in any of several lines.


@dataclass(frozen=True, eq=False)
class Edit:
    """Put `new` in the place of `node`. `bonus` is added to the score of its kind."""

    node: Any
    new: ast.AST
    kind: Kind
    bonus: float = 0.0
    quantity: Quantity | None = None  # what the edit brings in
    is_fitted: bool = False  # with a number that was chosen only because it fits


def joined(left: Any, sign: type[ast.operator], right: Any) -> ast.BinOp:
    """The node for `left sign right`. A number on either side becomes a node too."""
    left, right = (n if isinstance(n, ast.AST) else ast.Constant(n) for n in (left, right))
    return ast.BinOp(left, sign(), right)


def times(node: Any, factor: Any) -> ast.BinOp:
    """What takes the place of a node, to multiply it."""
    return joined(Unedited(node), ast.Mult, factor)


def known(quantity: Quantity) -> Known:
    """A node with the quantity's true value in each case."""
    return Known(quantity.values)


def rewritings(node: Any, parent: Any) -> Iterator[Edit]:
    """The edits that need nothing but the text."""
    match node:
        case ast.BinOp():
            yield from _regroupings(node)
            yield from _operations(node)
        case ast.UnaryOp(ast.USub(), operand):
            yield Edit(node, joined(operand, ast.Mult, 1), SIGN)
    is_operand = isinstance(parent, ast.BinOp | ast.Assign | ast.Return) and not is_power(parent)
    if is_operand and isinstance(node, ast.Name | ast.Attribute | ast.Subscript | ast.BinOp):
        for power in (2, 0.5, -1) if not is_product(parent) or not is_product(node) else (2, 0.5):
            kind = INVERTED if power == -1 else POWER
            yield Edit(node, joined(Unedited(node), ast.Pow, power), kind, -SLIGHT)


def _regroupings(node: Any) -> Iterator[Edit]:
    """Every other way to bracket the node and its neighbours, keeping their order."""
    left, sign, right = node.left, type(node.op), node.right
    # (a / b) * c * d becomes a / (b * c * d): the right side closes over a part of the left.
    tail: list[tuple[type, Any]] = [(sign, right)]
    while isinstance(left, ast.BinOp):
        inner = left.right
        for later_sign, operand in tail:
            inner = joined(inner, later_sign, operand)
        changes_nothing = isinstance(left.op, ast.Mult) and sign in (ast.Mult, ast.Div)
        only_changes_a_sign = len(tail) == 1 and is_sum(left) and is_sum(node)
        if not changes_nothing and not only_changes_a_sign:
            yield Edit(node, joined(left.left, type(left.op), inner), BRACKETS)
        power: Any = left.right
        if is_power(power) and len(tail) == 1:  # a * b**1 / n
            raised = joined(power.left, ast.Pow, joined(power.right, sign, right))
            yield Edit(node, joined(left.left, type(left.op), raised), BRACKETS)
        tail.insert(0, (type(left.op), left.right))
        left = left.left
    # a + b * c * d becomes (a + b) * c * d, and a / b**2 becomes (a / b)**2.
    tail = []
    while isinstance(right, ast.BinOp):
        tail.insert(0, (type(right.op), right.right))
        right = right.left
        outer = joined(node.left, sign, right)
        for later_sign, operand in tail:
            outer = joined(outer, later_sign, operand)
        yield Edit(node, outer, BRACKETS)
    if is_power(node.left) and is_product(node):
        base = joined(node.left.left, sign, node.right)  # d**2 / 2 for (d / 2)**2
        yield Edit(node, joined(base, ast.Pow, node.left.right), BRACKETS, -MODERATE)
    if sign is ast.Pow and is_sum(node.left):  # (a - b)**2 for a**2 - b**2
        one, other = (joined(n, ast.Pow, node.right) for n in (node.left.left, node.left.right))
        yield Edit(node, joined(one, type(node.left.op), other), BRACKETS)
    if is_sum(node) and is_power(node.left) and is_power(node.right):
        base = joined(node.left.left, sign, node.right.left)
        yield Edit(node, joined(base, ast.Pow, node.left.right), BRACKETS)


def _operations(node: Any) -> Iterator[Edit]:
    """Another power or sign, the two sides swapped, or one side left out."""
    left, sign, right = node.left, type(node.op), node.right
    if sign in (ast.Pow, ast.BitXor):
        for power in (1, 2, 3, 4, 5, 0.5, 0.25, -1, -2):
            if power != getattr(right, "value", None):
                yield Edit(node, joined(left, ast.Pow, power), POWER)
        yield Edit(node, joined(left, ast.Pow, joined(right, ast.Mult, -1)), POWER)
        yield Edit(node, joined(left, ast.Pow, joined(1, ast.Div, right)), POWER)
        return
    if sign in (ast.Add, ast.Sub):
        yield Edit(node, joined(left, ast.Sub if sign is ast.Add else ast.Add, right), SIGN)
        yield Edit(node, joined(right, ast.Sub, left), SIGN)
    else:
        yield Edit(node, joined(left, ast.Mult if sign is ast.Div else ast.Div, right), INVERTED)
        if sign is ast.Div:
            yield Edit(node, joined(right, ast.Div, left), INVERTED)
        if sign is ast.Mult and isinstance(right, ast.Constant):
            yield Edit(node, joined(left, ast.Pow, right), POWER)
    yield Edit(node, joined(left, ast.Mult, 1), EXTRA, -SLIGHT)
    yield Edit(node, joined(right, ast.Mult, 1), EXTRA, -SLIGHT)
