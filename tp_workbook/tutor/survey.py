"""Match the values in a working to the exercise's quantities, whatever they are called."""

import ast
import math
from bisect import bisect_left
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from tp_core import units
from tp_workbook.marking.givens import Given
from tp_workbook.marking.kinds.computed import Computed
from tp_workbook.marking.steps import ANSWER, Step
from tp_workbook.tutor.library import NUMBERS, is_pint
from tp_workbook.tutor.program import Program
from tp_workbook.tutor.records import Trace
from tp_workbook.tutor.thresholds import SAME_VALUE


@dataclass(frozen=True, eq=False)
class Quantity:
    """A given, a step or the answer, in one of the forms that a student may hold it in."""

    name: str
    label: str
    values: tuple[float, ...]  # one for each case
    step: Step | None
    is_given: bool
    form: str  # "SI", "shown" in its own unit, "reversed", or "scaled" by a power of ten

    @property
    def is_plain(self) -> bool:
        """Whether a variable that holds it is right beyond doubt."""
        return self.form not in ("reversed", "scaled")

    @cached_property
    def varies(self) -> bool:
        """Whether it differs between the cases, so that a match is not by chance."""
        return not all(math.isclose(value, self.values[0]) for value in self.values)


def quantities_of(problem: Computed, cases: Sequence[Given]) -> list[Quantity]:
    """The givens, the steps and the answer, in each of their forms, the smallest first."""
    worked = [problem.worked(case) for case in cases]
    rows: list[tuple[str, str, str, Any]] = [
        (d.name, d.label, d.unit, d) for d in problem.variables
    ]
    rows += [(step.name, step.label, step.unit, step) for step in problem.steps]
    found: list[Quantity] = []
    for name, label, unit, part in [*rows, (ANSWER, "result", problem.unit, None)]:
        values = np.array([float(getattr(each, name)) for each in worked])
        step = part if isinstance(part, Step) else None
        forms: list[tuple[str, Any]] = [("SI", 1.0), ("shown", 1 / units.to_si(1, unit))]
        if step:
            forms.append(("reversed", -1.0))
            if not unit and values.all():  # A ratio may as well be taken the other way up.
                forms.append(("reversed", values**-2.0))
        forms += [("scaled", 10.0**power) for power in (-3, 3, 6) if unit]
        seen = set()
        for form, factor in forms:
            held = tuple((values * factor).tolist())
            if held[0] and math.isfinite(held[0]) and (key := f"{held[0]:.9g}") not in seen:
                seen.add(key)
                found.append(Quantity(name, label, held, step, bool(part and not step), form))
    for datum in problem.variables:  # A radius is worth knowing even where it is not a step.
        radii = tuple(getattr(case, datum.name) / 2 for case in cases)
        if "diameter" in datum.name and not any(q.values == radii for q in found):
            found.append(
                Quantity(datum.name.replace("diameter", "radius"), "", radii, None, True, "SI")
            )
    return sorted(found, key=lambda quantity: quantity.values[0])


def is_product(node: Any) -> bool:
    return isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult | ast.Div)


def is_power(node: Any) -> bool:
    return isinstance(node, ast.BinOp) and isinstance(node.op, ast.Pow)


def is_sum(node: Any) -> bool:
    return isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub)


def literal(node: Any) -> float:
    """The number that was typed at this node, or 0 if it is anything else."""
    value = node.value if isinstance(node, ast.Constant) else 0
    return value if isinstance(value, int | float) else 0


def results_in(program: Program) -> dict[ast.AST, str]:
    """The expressions that a line keeps or returns, each with the variable that it goes into."""
    results: dict[ast.AST, str] = {}
    for node in program.places:
        match node:
            case ast.Assign([ast.Tuple(targets)], ast.Tuple(parts)):
                results |= {p: getattr(t, "id", "") for t, p in zip(targets, parts, strict=False)}
            case ast.Assign(_, ast.Dict(_, parts) | ast.List(parts)) if _is_table(parts):
                results |= dict.fromkeys(parts, "")
            case ast.Assign([target, *_], value) | ast.AnnAssign(target, _, value) if value:
                if not isinstance(value, ast.Lambda):
                    results[value] = getattr(target, "id", "")
            case ast.AugAssign(target, _, value):
                results |= {value: "", node: getattr(target, "id", "")}
            case ast.Call(ast.Attribute(attr="append"), [value]):
                results[value] = ""
            case ast.Return(value) | ast.Lambda(_, value) if value:
                results[value] = ""
    return {node: name for node, name in results.items() if not program.is_first_guess(node)}


def _is_table(parts: list[ast.expr]) -> bool:
    """Whether a list or a dictionary gives its entries lines of their own."""
    return len({part.lineno for part in parts}) > 1


@lru_cache(maxsize=256)
def _size_in_si(unit: Any) -> float:
    return float(units._registry().Quantity(1.0, unit).to_base_units().magnitude)


def numbers_in(values: list[Any]) -> Iterator[float]:
    """The plain numbers among a node's values, the latest first, and in SI if they have units."""
    for value in reversed(values):
        if is_pint(value) and hasattr(value, "magnitude"):
            value = value.magnitude * _size_in_si(value.units)
        if isinstance(value, NUMBERS):
            yield float(value)
        elif isinstance(value, list | tuple) or (isinstance(value, np.ndarray) and value.ndim):
            yield from (float(v) for v in value[:5] if len(value) < 5 and isinstance(v, NUMBERS))


class Survey:
    """Which nodes hold which quantities, in every case that reached them."""

    def __init__(
        self,
        quantities: list[Quantity],
        traces: Sequence[Trace],
        results: Mapping[ast.AST, str],
        alone: bool,
    ) -> None:
        """With `alone`, a close match in the first case is enough."""
        self.traces = traces
        self.matches: dict[ast.AST, list[Quantity]] = {}
        firsts = [quantity.values[0] for quantity in quantities]
        for node, values in traces[0].values.items():
            is_result = node in results
            if not is_result and not isinstance(node, ast.BinOp | ast.Call):
                continue
            found = []
            for number in filter(math.isfinite, numbers_in(values)):
                start = bisect_left(firsts, number - SAME_VALUE * abs(number))
                for quantity in quantities[
                    start : bisect_left(firsts, number + SAME_VALUE * abs(number))
                ]:
                    is_exact = math.isclose(number, quantity.values[0], rel_tol=1e-4)
                    if not (is_result or quantity.varies):
                        continue  # A constant may turn up anywhere by chance.
                    if (alone and is_exact) or self.holds(node, quantity.values):
                        found.append(quantity)
            if found:
                self.matches[node] = found

    def holds(self, node: ast.AST, values: Sequence[float], near: float = SAME_VALUE) -> bool:
        """Whether the node gave these values, one in each case that reached it."""
        return node in self.traces[0].values and all(
            any(math.isclose(n, value, rel_tol=near) for n in numbers_in(trace.values[node]))
            for trace, value in zip(self.traces, values, strict=False)
            if node in trace.values
        )

    def behind(self, nodes: Sequence[ast.AST], surely: bool = False) -> set[ast.AST]:
        """These nodes, and all that ran to give them their values.

        With `surely`, a line that sets several variables is left out: only one may have been read.
        """
        found: set[ast.AST] = set()
        queue = list(nodes)
        while queue:
            node = queue.pop()
            targets = getattr(node, "targets", [None])
            if node not in found and not (surely and isinstance(targets[0], ast.Tuple)):
                found.add(node)
                queue += ast.iter_child_nodes(node)
                for trace in self.traces:
                    queue += trace.origins.get(node, ())
        return found
