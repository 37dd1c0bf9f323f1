"""Find what one part of a working would have to be for the answer to come right, and name it."""

import ast
import math
from bisect import bisect
from collections.abc import Iterator
from functools import cache
from typing import Any

from tp_core.physics.constants import GRAVITY
from tp_workbook.marking.steps import ANSWER
from tp_workbook.tutor import edits as kinds
from tp_workbook.tutor.draft import Draft
from tp_workbook.tutor.edits import Edit, Kind, joined, known, times
from tp_workbook.tutor.survey import Quantity, is_product, is_sum, literal
from tp_workbook.tutor.thresholds import LOOSEST_FACTOR, MODERATE, SLIGHT, STRONG, USUAL_FACTOR

_PLAIN = (2, 3, 4, 8, 10, 16, math.pi, 2 * math.pi, 4 * math.pi, math.sqrt(2))
_CONVERSIONS = (133.322, 1000 / 133.322, 0.0254, 25.4, 60 / (2 * math.pi), 180 / math.pi)


@cache
def _usual_factors() -> list[tuple[float, Kind]]:
    """Each factor that slips commonly make, with the kind of slip, the smallest first."""
    tens = [time * 10.0**power for time in (1, 60, 3600) for power in range(-9, 10)]
    sizes = [(size, kinds.FACTOR) for size in _PLAIN] + [(GRAVITY, kinds.MISSING)]
    sizes += [(size, kinds.UNIT) for size in (*tens, *_CONVERSIONS) if not _is_plain_number(size)]
    both_ways = [(size**power, kind) for size, kind in sizes for power in (1, -1)]
    return sorted([(-1.0, kinds.SIGN), *both_ways], key=lambda entry: entry[0])


def is_conversion(number: float) -> bool:
    """Whether it is a factor that changes one unit into another."""
    return (usual_factor(number) or (0, None))[1] is kinds.UNIT


def _is_plain_number(size: float) -> bool:
    return any(math.isclose(size, other) for other in (1, 10, 0.1, 6, 0.6, 0.36, 36, 360, 600))


def usual_factor(factor: float, near: float = USUAL_FACTOR) -> tuple[float, Kind] | None:
    """The factor that a slip commonly makes, if this is near one."""
    usual = _usual_factors()
    place = bisect(usual, factor, key=lambda entry: entry[0])
    nearest = min(usual[max(place - 1, 0) : place + 1], key=lambda entry: abs(entry[0] - factor))
    return nearest if abs(nearest[0] - factor) <= near * abs(nearest[0]) else None


def needed_factor(draft: Draft, node: ast.AST) -> tuple[float, float] | None:
    """What the node must be multiplied by, and how closely, by the secant method."""
    setting = draft.setting

    def ratio(factor: float) -> float:
        return draft.run(Edit(node, times(node, factor), kinds.FACTOR)) / setting.wanted[0]

    start, nudged = draft.answers[0] / setting.wanted[0], ratio(0.97)
    if not math.isfinite(nudged) or math.isclose(nudged, start, rel_tol=1e-9):
        return None
    for on_logs in (True, False) if start > 0 and nudged > 0 else (False,):
        warp, unwarp = (math.log, math.exp) if on_logs else (float, float)
        x0, y0, x1, y1 = warp(1), warp(start), warp(0.97), warp(nudged)
        for _ in range(6 if on_logs else 3):
            try:
                x = x1 + (warp(1) - y1) * (x1 - x0) / (y1 - y0)
                y = ratio(unwarp(x))
                if not math.isfinite(y):  # It overshot the range of a root or of a solver.
                    x = (x + x1) / 2
                    y = ratio(unwarp(x))
                x0, y0, x1, y1 = x1, y1, x, warp(y)
                if abs(y - 1) < 1e-4:
                    slope = abs((y1 - y0) / (x1 - x0) * (1 if on_logs else x))
                    return unwarp(x), min(
                        max(USUAL_FACTOR, setting.problem.tolerance / slope), LOOSEST_FACTOR
                    )
                if math.isnan(y):
                    break
            except (ValueError, ArithmeticError):
                break
    return None


def edits_that_scale(draft: Draft, node: Any, factor: float, near: float) -> Iterator[Edit]:
    """The edits that would multiply the node by this factor in the first case, to within `near`."""
    yield scaling(draft, node, factor, near)
    value = draft.number_at(node) or math.nan
    for quantity in (each for each in draft.setting.quantities if each.is_plain):
        size, is_answer = quantity.values[0], quantity.name == ANSWER
        is_bare = isinstance(node, (ast.Name, ast.Constant) if is_answer else ast.Name)
        if not quantity.is_given and not is_bare and _is_near(value * factor, size, near):
            yield Edit(node, known(quantity), kinds.FORMULA, 0, quantity)
        for power in (1, -1) if quantity.form == "SI" and not is_answer else ():
            if _is_near(factor, size**power, near):
                new = times(node, joined(known(quantity), ast.Pow, power))
                yield Edit(node, new, kinds.MISSING, 0, quantity)
        # A term that is tiny or huge beside this one would fit by chance.
        is_comparable = 3 * near < abs(size / value) < 1 / (3 * near)
        if is_comparable and not is_answer and not usual_factor(factor, 1e-4):
            yield from _added_terms(draft, node, quantity, value * factor, near)
    for part, power in factors_of(node):
        if isinstance(part, ast.Name | ast.Attribute | ast.Constant | ast.Subscript):
            yield from _stand_ins(draft, part, draft.number_at(part) * factor**power, near)


def _added_terms(
    draft: Draft, node: Any, term: Quantity, needed: float, near: float
) -> Iterator[Edit]:
    """The ways to add or take away this term that give the node the value it needs."""
    value, size = draft.number_at(node), term.values[0]
    if _is_near(needed, size - value, near):
        yield Edit(node, joined(known(term), ast.Sub, times(node, 1)), kinds.TERM, 0, term)
    for sign in (sign for sign in (1, -1) if _is_near(needed, value + sign * size, near)):
        new = joined(times(node, 1), ast.Add, joined(known(term), ast.Mult, sign))
        bonus = SLIGHT * is_sum(node) - STRONG * (term.name in draft.reached)
        yield Edit(node, new, kinds.TERM, bonus, term)


def _stand_ins(draft: Draft, part: Any, needed: float, near: float) -> Iterator[Edit]:
    """Other variables, givens and steps that have the value needed here."""
    bonus, source = -SLIGHT * isinstance(part, ast.Constant), draft.source_of(part)
    is_outside = draft.is_from_outside(part)
    for result, variable in draft.setting.results.items():
        if variable and _is_near(draft.number_at(result), needed, near):
            yield Edit(part, ast.Name(variable, ast.Load()), kinds.QUANTITY, bonus)
    for quantity in draft.setting.quantities:
        if (
            quantity.is_plain
            and quantity.name != ANSWER
            and _is_near(quantity.values[0], needed, near)
        ):
            is_new = not quantity.is_given and quantity.name not in draft.reached
            new = known(quantity)
            if source and quantity.is_given and not draft.holds_in_si(source) and not is_outside:
                # The variable was meant for this given, and holds nothing else that is known.
                yield Edit(source, new, kinds.QUANTITY, 0, quantity)
                yield Edit(part, new, kinds.QUANTITY, -SLIGHT, quantity)
            elif not (is_new and isinstance(part, ast.Name)) or source in draft.steps_held:
                yield Edit(part, new, kinds.QUANTITY, bonus - MODERATE * is_new, quantity)


def scaling(draft: Draft, node: Any, factor: float, near: float = USUAL_FACTOR) -> Edit:
    """The edit that multiplies the node by a constant. It scores more among others of its sort."""
    usual = usual_factor(factor, near)
    factor, kind = usual or (factor, kinds.FACTOR)
    parts, program = [part for part, _ in factors_of(node)], draft.setting.program
    literals = list(filter(None, map(literal, parts)))
    converts = any(map(is_conversion, literals))
    if kind is kinds.UNIT:
        is_typed = any(part in draft.setting.trials.links for part in parts) and len(parts) < 4
        signs = (converts or is_typed) + (program.line_of(node) == program.last_line)
    else:
        signs = (-1 if converts else bool(literals)) - (not usual) - (kind is kinds.SIGN)
    return Edit(node, times(node, factor), kind, SLIGHT * signs, is_fitted=not usual)


def _is_near(one: float, other: float, near: float) -> bool:
    return abs(one - other) <= near * abs(other)


def factors_of(node: Any, power: int = 1) -> Iterator[tuple[Any, int]]:
    """The parts of a product, each with 1 if it is above the line and −1 if below."""
    if is_product(node):
        yield from factors_of(node.left, power)
        yield from factors_of(node.right, -power if isinstance(node.op, ast.Div) else power)
    else:
        yield node, power
