"""Match the values in a working to the exercise's quantities, whatever they are called."""

import ast
import math
import re
from bisect import bisect_left
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from tp_core import units
from tp_core.physics.constants import GRAVITY
from tp_workbook.marking.givens import Given, values_of
from tp_workbook.marking.kinds.computed import Computed
from tp_workbook.marking.steps import ANSWER, Step
from tp_workbook.tutor.library import NUMBERS, is_pint
from tp_workbook.tutor.program import Program
from tp_workbook.tutor.records import Trace

NEAR = 0.003
# How a variable that holds such a quantity is usually named. This only ever settles a tie.
_SYMBOLS = {
    "radius": r"r(ad.*|_.*|[a-dfgi-z\d]?)",
    "diameter|bore": r"d(ia.*|_.*|.?)|bore.*",
    "area": r"a(rea.*|_.*|.?)",
    "velocity": r"[uv](el.*|_.*|.?)",
    "reynolds": r"re.*",
    "fanning": r"f(_?f.*|_?\d|_?[ab]|)",
    "darcy": r"f_?d.*|lam.*",
    "angular": r"w|omega",
    "kinematic": r"nu.*",
    "viscosity": r"mu.*|visc.*",
    "density": r"rho.*",
    "length": r"l(en.*|_.*|.?)",
}


@dataclass(frozen=True, eq=False)
class Quantity:
    """A given, a step or the answer, in one of the forms that a student may hold it in."""

    name: str
    label: str
    values: tuple[float, ...]  # one for each case
    step: Step | None
    is_given: bool
    form: str  # "SI", "shown" in its own unit, "energy" in another form, "reversed", or "scaled"

    @property
    def is_plain(self) -> bool:
        """Whether a variable that holds it is right beyond doubt."""
        return self.form not in ("reversed", "scaled")

    @cached_property
    def varies(self) -> bool:
        return not all(math.isclose(value, self.values[0]) for value in self.values)

    def suits(self, variable: str) -> bool:
        """Whether a variable's name suggests this quantity."""
        words, name = f"{self.name} {self.label}".lower(), variable.lower()
        usual = (re.fullmatch(s, name) for kind, s in _SYMBOLS.items() if re.search(kind, words))
        is_short_for = len(name) > 2 and self.name.lower().startswith(name)
        return bool(variable) and (name == self.name.lower() or is_short_for or any(usual))


def quantities_of(problem: Computed, cases: Sequence[Given]) -> list[Quantity]:
    worked = [problem.worked(case) for case in cases]
    densities = [values_of(case).get("density", math.nan) for case in cases]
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
            forms += [("energy", factor) for factor in _energy_forms(unit, np.array(densities))]
            forms.append(("reversed", -1.0))
            if not unit and values.all():  # A ratio may as well be taken the other way up.
                forms.append(("reversed", values**-2.0))
        forms += [("scaled", 10.0**power) for power in (-3, 3, 6) if unit]
        seen = set()
        for form, factor in forms:
            held = tuple((values * factor).tolist())
            if form == "energy" and any(
                q.is_given and np.allclose(q.values, held, NEAR, 0) for q in found
            ):
                continue  # A height copied from the table is not yet a term worked out as a head.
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


def _energy_forms(unit: str, density: Any) -> list[Any]:
    """A term of the energy balance may be held as J/kg, as a pressure or as a head."""
    if units.dimensions(unit) == units.dimensions("J/kg"):
        return [density, density / 1000, 1 / GRAVITY]
    if units.dimensions(unit) == units.dimensions("Pa"):
        return [1 / density, 1 / (density * GRAVITY)]
    return []


def is_product(node: Any) -> bool:
    return isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult | ast.Div)


def is_power(node: Any) -> bool:
    return isinstance(node, ast.BinOp) and isinstance(node.op, ast.Pow)


def is_sum(node: Any) -> bool:
    return isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub)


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
                start = bisect_left(firsts, number - NEAR * abs(number))
                for quantity in quantities[
                    start : bisect_left(firsts, number + NEAR * abs(number))
                ]:
                    is_exact = math.isclose(number, quantity.values[0], rel_tol=1e-4)
                    if not (is_result or quantity.varies):
                        continue  # A constant may turn up anywhere by chance.
                    if (alone and is_exact) or self.holds(node, quantity.values):
                        found.append(quantity)
            if found:
                self.matches[node] = found

    def holds(self, node: ast.AST, values: Sequence[float], near: float = NEAR) -> bool:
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
