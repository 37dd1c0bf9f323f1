"""Find what one part of a working would have to be for the answer to come right, and name it."""

import ast
import math
from bisect import bisect
from collections.abc import Iterator
from functools import cache
from typing import Any

from tp_core.physics.constants import ATMOSPHERE, GRAVITY
from tp_workbook.marking.steps import ANSWER
from tp_workbook.tutor import edits as kinds
from tp_workbook.tutor.draft import Draft
from tp_workbook.tutor.edits import Edit, Kind, joined, known, times
from tp_workbook.tutor.survey import is_product, is_sum

_PLAIN = (2, 3, 4, 8, 16, math.pi, 2 * math.pi, 4 * math.pi, math.sqrt(2))
_CONVERSIONS = (133.322, 1000 / 133.322, 0.0254, 25.4, 60 / (2 * math.pi), 180 / math.pi)


@cache
def _usual_factors() -> list[tuple[float, Kind]]:
    tens = [time * 10.0**power for time in (1, 60, 3600) for power in range(-9, 10)]
    sizes = [(size, kinds.FACTOR) for size in _PLAIN] + [(GRAVITY, kinds.MISSING)]
    sizes += [(size, kinds.UNIT) for size in (*tens, *_CONVERSIONS) if _is_conversion(size)]
    both_ways = [(size**power, kind) for size, kind in sizes for power in (1, -1)]
    return sorted([(-1.0, kinds.SIGN), *both_ways], key=lambda entry: entry[0])


def _is_conversion(size: float) -> bool:
    return not any(math.isclose(size, other) for other in (1, 6, 0.6, 0.36, 36, 360, 600))


def usual_factor(factor: float, near: float = 0.004) -> tuple[float, Kind] | None:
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
                    return unwarp(x), min(max(0.004, setting.problem.tolerance / slope), 0.03)
                if math.isnan(y):
                    break
            except (ValueError, ArithmeticError):
                break
    return None


def readings(draft: Draft, node: Any, factor: float, near: float) -> Iterator[Edit]:
    """The edits that would multiply the node by this factor in the first case."""
    setting = draft.setting

    def close(one: float, other: float) -> bool:
        return abs(one - other) <= near * abs(other)

    yield scaling(draft, node, factor, near)
    value = draft.number_at(node) or math.nan
    for quantity in setting.quantities:
        size, is_si = quantity.values[0], quantity.form == "SI"
        if not quantity.is_plain:
            continue
        is_bare = isinstance(
            node, (ast.Name, ast.Constant) if quantity.name == ANSWER else ast.Name
        )
        if not quantity.is_given and close(value * factor, size) and not is_bare:
            yield Edit(node, known(quantity), kinds.FORMULA, 0, quantity)
        if quantity.name == ANSWER:
            continue
        for power in (1, -1) if is_si else ():
            if close(factor, size**power):
                new = times(node, joined(known(quantity), ast.Pow, power))
                yield Edit(node, new, kinds.MISSING, 0, quantity)
        is_unlike = not usual_factor(factor, 1e-4) and 3 * near < abs(size / value) < 1 / (3 * near)
        if is_unlike and close(value * factor, size - value):
            new = joined(known(quantity), ast.Sub, times(node, 1))
            yield Edit(node, new, kinds.TERM, 0, quantity)
        for sign in (1, -1) if is_unlike else ():
            if close(value * factor, value + sign * size):
                new = joined(times(node, 1), ast.Add, joined(known(quantity), ast.Mult, sign))
                bonus = (
                    0.8 * is_sum(node)
                    - _is_itself_a_term(draft, node)
                    - 2 * (quantity.name in draft.reached)
                )
                yield Edit(node, new, kinds.TERM, bonus, quantity)
    for term in (ATMOSPHERE, -ATMOSPHERE, ATMOSPHERE / 1000, -ATMOSPHERE / 1000):
        if close(value * (factor - 1), term):
            yield Edit(node, joined(times(node, 1), ast.Add, term), kinds.TERM, 0.8 * is_sum(node))
    if close(value * factor, 1 - value):
        yield Edit(node, joined(1, ast.Sub, times(node, 1)), kinds.TERM)
    for part, power in factors_of(node):
        needed = draft.number_at(part) * factor**power
        if isinstance(part, ast.Name | ast.Attribute | ast.Constant | ast.Subscript):
            yield from _stand_ins(draft, part, needed, near)


def _is_itself_a_term(draft: Draft, node: ast.AST) -> bool:
    """Whether a later sum adds this variable up. That sum is the likelier to lack a term."""
    program, variable = draft.setting.program, draft.setting.results.get(node)
    uses = (n for n in draft.ran if isinstance(n, ast.Name) and n.id == variable)
    return any(is_sum(program.parents.get(use)) for use in uses)


def _stand_ins(draft: Draft, part: Any, needed: float, near: float) -> Iterator[Edit]:
    """Other variables, givens and steps that have the value needed here."""
    bonus = -1.0 * isinstance(part, ast.Constant)
    for result, variable in draft.setting.results.items():
        if variable and abs(draft.number_at(result) - needed) <= near * abs(needed):
            yield Edit(part, ast.Name(variable, ast.Load()), kinds.QUANTITY, bonus)
    for quantity in draft.setting.quantities:
        fits = abs(quantity.values[0] - needed) <= near * abs(needed)
        if fits and quantity.name != ANSWER and quantity.form in ("SI", "shown"):
            is_new = not quantity.is_given and quantity.name not in draft.reached
            source = draft.source_of(part)
            if source and not draft.is_right(source) and quantity.is_given:
                # The variable was meant for this given, and holds nothing else that is known.
                yield Edit(source, known(quantity), kinds.QUANTITY, 0, quantity)
                yield Edit(part, known(quantity), kinds.QUANTITY, -1, quantity)
            elif not (is_new and isinstance(part, ast.Name)) or source in draft.steps_held:
                yield Edit(part, known(quantity), kinds.QUANTITY, bonus - 1.5 * is_new, quantity)


def scaling(draft: Draft, node: Any, factor: float, near: float = 0.004) -> Edit:
    """A constant factor could go anywhere in a product. It is likeliest where its like are."""
    usual = usual_factor(factor, near)
    factor, kind = usual or (factor, kinds.FACTOR)
    parts = [part for part, _ in factors_of(node)]
    literals = [p.value for p in parts if type(getattr(p, "value", None)) in (int, float)]
    converts = any((usual_factor(n) or (0, None))[1] is kinds.UNIT for n in literals)
    program = draft.setting.program
    is_last = program.line_of(node) == program.last_line
    if kind is kinds.UNIT:
        is_typed = any(part in draft.setting.trials.links for part in parts) and len(parts) < 4
        bonus = 0.8 * (converts or is_typed) + 0.6 * is_last
    else:
        bonus = 0.6 * (bool(literals) and not converts) - 0.8 * converts - 1.0 * (not usual)
        bonus -= 1.0 * (kind is kinds.SIGN)
    return Edit(node, times(node, factor), kind, bonus, is_fitted=not usual)


def factors_of(node: Any, power: int = 1) -> Iterator[tuple[Any, int]]:
    """The parts of a product, each with 1 if it is above the line and −1 if below."""
    if is_product(node):
        yield from factors_of(node.left, power)
        yield from factors_of(node.right, -power if isinstance(node.op, ast.Div) else power)
    else:
        yield node, power
