"""Small edits to one place in a working, each the undoing of a kind of slip."""

import ast
import copy
import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from tp_workbook.tutor.library import admit
from tp_workbook.tutor.records import Known, Unedited
from tp_workbook.tutor.survey import Quantity, is_power, is_product, is_sum


@dataclass(frozen=True)
class Kind:
    """A kind of slip. `weight` is how strongly it counts that such an edit mends the answer."""

    name: str
    weight: float
    question: str


BRACKETS = Kind(
    "brackets", 3.5, "Check the brackets. In what order does Python work this out, left to right?"
)
INVERTED = Kind("multiplied for divided", 2.5, "What belongs above the line, and what below it?")
SIGN = Kind("wrong sign", 2.5, "Check each sign. What adds, and what takes away?")
POWER = Kind("wrong power", 3, "Check each power against the equation. Do the units agree?")
NO_POWER = Kind("wrong power", 2.2, POWER.question)
FUNCTION = Kind("wrong function", 3.5, "Is that the function that the equation has?")
ANGLE = Kind("degrees and radians", 3.5, "Is the angle in degrees or in radians at this point?")
PASSES = Kind("too few passes", 4, "Has the value stopped changing when this loop ends?")
COUNT = Kind("out by one", 4, "Where does this range start, and where does it stop?")
RUNNING = Kind("sum overwritten", 3.5, "What becomes of the value from the pass before?")
QUANTITY = Kind("wrong quantity", 2.5, "Is each quantity here the one that the equation means?")
EXTRA = Kind("something extra", 2.2, "Does everything here belong in the equation?")
UNIT = Kind("unit conversion", 1.5, "What unit is each number in here, and what unit is needed?")
FACTOR = Kind("a numerical factor", 1.5, "Check each plain number against the equation.")
MISSING = Kind("a quantity left out", 1.3, "Is a quantity missing? Put the units in, and see.")
TERM = Kind("a term left out", 1.5, "Is every term of the equation here?")
FORMULA = Kind("wrong formula", 0.8, "Is this the equation that applies here?")

_SWAPS = {
    "log": ["log10"],
    "log10": ["log"],
    "log2": ["log"],
    "sin": ["cos"],
    "cos": ["sin"],
    "tan": ["cos"],
    "sum": ["mean"],
    "mean": ["sum"],
    "floor": ["ceil"],
}
_ANGLES = {"radians", "degrees", "deg2rad", "rad2deg"}


@dataclass(frozen=True, eq=False)
class Edit:
    node: Any
    new: ast.AST
    kind: Kind
    bonus: float = 0.0
    quantity: Quantity | None = None  # what the edit brings in
    is_fitted: bool = False  # with a number that was chosen only because it fits


def joined(left: Any, sign: type[ast.operator], right: Any) -> ast.BinOp:
    left, right = (n if isinstance(n, ast.AST) else ast.Constant(n) for n in (left, right))
    return ast.BinOp(left, sign(), right)


def times(node: Any, factor: Any) -> ast.BinOp:
    return joined(Unedited(node), ast.Mult, factor)


def known(quantity: Quantity) -> Known:
    return Known(quantity.values)


def rewritings(node: Any, parent: Any) -> Iterator[Edit]:
    """The edits that need nothing but the text."""
    match node:
        case ast.BinOp():
            yield from _regroupings(node)
            yield from _operations(node)
        case ast.UnaryOp(ast.USub(), operand):
            yield Edit(node, joined(operand, ast.Mult, 1), SIGN)
        case ast.AugAssign(target, sign, value):
            opposites = {ast.Add: ast.Sub, ast.Sub: ast.Add, ast.Mult: ast.Div, ast.Div: ast.Mult}
            if opposite := opposites.get(type(sign)):
                kind = SIGN if opposite in (ast.Add, ast.Sub) else INVERTED
                yield Edit(node, ast.AugAssign(target, opposite(), value), kind)
        case ast.Assign([ast.Name() as target], value) if isinstance(parent, ast.For | ast.While):
            yield Edit(node, ast.AugAssign(target, ast.Add(), value), RUNNING)
        case ast.Compare(left, [ast.Lt() | ast.LtE() | ast.Gt() | ast.GtE() as sign], [right]):
            yield Edit(node, ast.Compare(right, [sign], [left]), SIGN)
            if isinstance(right, ast.Constant) and isinstance(right.value, float):
                yield Edit(right, ast.Constant(right.value * 1e-5), PASSES, -1)
        case ast.Call():
            yield from _calls(node)
    is_operand = isinstance(parent, ast.BinOp | ast.Assign | ast.Return) and not is_power(parent)
    if is_operand and isinstance(node, ast.Name | ast.Attribute | ast.Subscript | ast.BinOp):
        for power in (2, 0.5, -1) if not is_product(parent) or not is_product(node) else (2, 0.5):
            kind = INVERTED if power == -1 else NO_POWER
            yield Edit(node, joined(Unedited(node), ast.Pow, power), kind, -0.5 * (power == -1))


def _regroupings(node: Any) -> Iterator[Edit]:
    """Every other way to bracket the node and its neighbours, keeping their order."""
    left, sign, right = node.left, type(node.op), node.right
    # (a / b) * c * d becomes a / (b * c * d): the right side closes over a part of the left.
    tail: list[tuple[type, Any]] = [(sign, right)]
    while isinstance(left, ast.BinOp):
        inner = left.right
        for later_sign, operand in tail:
            inner = joined(inner, later_sign, operand)
        if not isinstance(left.op, ast.Mult) or sign not in (ast.Mult, ast.Div):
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
        yield Edit(node, joined(base, ast.Pow, node.left.right), BRACKETS, -1)
    if sign is ast.Pow and is_sum(node.left):  # (a - b)**2 for a**2 - b**2
        one, other = (joined(n, ast.Pow, node.right) for n in (node.left.left, node.left.right))
        yield Edit(node, joined(one, type(node.left.op), other), BRACKETS)
    if is_sum(node) and is_power(node.left) and is_power(node.right):
        base = joined(node.left.left, sign, node.right.left)
        yield Edit(node, joined(base, ast.Pow, node.left.right), BRACKETS)


def _operations(node: Any) -> Iterator[Edit]:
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
    yield Edit(node, joined(left, ast.Mult, 1), EXTRA)
    yield Edit(node, joined(right, ast.Mult, 1), EXTRA)


def _calls(node: ast.Call) -> Iterator[Edit]:
    name = getattr(node.func, "attr", getattr(node.func, "id", ""))
    if name == "range" and node.args:
        more = copy.copy(node)
        more.args = [*node.args[:-1], joined(node.args[-1], ast.Add, 15)]
        yield Edit(node, more, PASSES)
        for place in range(min(len(node.args), 2)):
            for shift in (-1, 1):
                moved = copy.copy(node)
                moved.args = list(node.args)
                moved.args[place] = joined(node.args[place], ast.Add, shift)
                yield Edit(node, moved, COUNT, -1.0 * (shift > 0 and place == len(node.args) - 1))
    if len(node.args) != 1 or name == "range":
        return
    (argument,) = node.args
    for other in _SWAPS.get(name, ()):
        function = ast.Constant(admit(getattr(np, other)))
        yield Edit(node, ast.Call(function, [argument], []), FUNCTION)
    if name == "exp":
        yield Edit(node, joined(10.0, ast.Pow, argument), FUNCTION)
    if name in ("sin", "cos", "tan"):
        yield Edit(argument, times(argument, math.pi / 180), ANGLE, -1.5)
    kind = ANGLE if name in _ANGLES else NO_POWER if name == "sqrt" else EXTRA
    yield Edit(node, joined(argument, ast.Mult, 1), kind)
