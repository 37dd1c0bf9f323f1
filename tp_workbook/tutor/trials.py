"""Re-run a working on a few sets of numbers, with or without edits, within one allowance."""

import ast
import contextlib
import math
from collections.abc import Mapping, Sequence
from typing import Any

from tp_core import units
from tp_workbook.marking.givens import Given, values_of
from tp_workbook.marking.kinds.computed import Computed
from tp_workbook.tutor import library
from tp_workbook.tutor.library import NUMBERS, Unsafe
from tp_workbook.tutor.machine import Closure, Machine, builtin
from tp_workbook.tutor.program import Program, exercise_named_by
from tp_workbook.tutor.records import Edits, Scope, Spent, Trace
from tp_workbook.tutor.thresholds import ALLOWANCE, LONGEST_RUN, LONGEST_SPARE
from tp_workbook.tutor.typed import Link, links_in


class Exhausted(Exception):
    """The whole allowance is spent."""


def _run_if_possible(machine: Machine, node: ast.stmt, scope: Scope) -> None:
    reserve = max(machine.left - LONGEST_SPARE, 0)
    machine.left -= reserve
    with contextlib.suppress(Exception, Spent, Unsafe):
        machine.block([node], scope)
    machine.left = max(machine.left, 0) + reserve


class Trials:
    """The first case is the one that the student's answer was seen to fail on."""

    def __init__(self, problem: Computed, program: Program, cases: Sequence[Given]) -> None:
        self.problem, self.program, self.cases = problem, program, list(cases)
        self.left: float = ALLOWANCE
        self.cost: float = 0  # of the working as it stands
        self.links: Mapping[ast.AST, Link] = {}
        if problem.kind == "number":
            self.links = links_in(program, problem, cases[0])
        named = map(exercise_named_by, (statement.node for statement in program.statements))
        self._givens = {place for place, exercise in enumerate(named) if exercise == problem.id}
        self._unit_size = units.to_si(1, problem.unit) if problem.kind == "number" else 1.0
        self._typed: dict[Given, dict[ast.AST, Any]] = {}
        self._remembered: dict[Any, float] = {}
        self._kept: dict[int, list[dict[str, Any] | None]] = {}
        self._affected: dict[frozenset[int], set[int]] = {}

    def original(self, case: int, edits: Edits, trace: Trace | None = None) -> float:
        """A run of the working as it stands, whose plain numbers later runs may reuse."""
        before = self.left
        kept: list[dict[str, Any] | None] = []
        result = self._run(case, edits, min(LONGEST_RUN, self.left), trace, keep=kept)
        self.cost = max(self.cost, before - self.left)
        self._kept[case] = kept
        return result

    def edited(
        self, case: int, edits: Edits, trace: Trace | None = None, whole: bool = False
    ) -> float:
        """The answer in SI, or NaN. Unless `whole`, statements that cannot change are skipped.

        An edit that makes a loop endless is soon given up.
        """
        if self.left <= self.cost:
            raise Exhausted
        limit = min(2 * self.cost + 8000, self.left)
        try:
            return self._run(
                case, edits, limit, trace, reuse=[] if whole else self._kept.get(case, [])
            )
        except Unsafe:
            return math.nan

    def on(self, given: Given) -> float:
        """The answer for any other givens. Each such run has an allowance of its own."""
        self.cases[1:], self.left = [given], ALLOWANCE
        self._typed.clear()
        self._remembered.clear()
        try:
            return self._run(1, {}, LONGEST_RUN, None)
        except Unsafe:
            return math.nan

    def _run(
        self,
        case: int,
        edits: Edits,
        limit: float,
        trace: Trace | None,
        keep: list[Any] | None = None,
        reuse: Sequence[dict[str, Any] | None] = (),
    ) -> float:
        given = self.cases[case]
        machine = Machine(
            lambda name: self._outside(name, given),
            limit,
            edits,
            self._literals(given),
            case,
            trace,
            self._remembered,
        )
        scope = Scope({})
        affected = self._affected_by(edits) if reuse else set()
        try:
            machine.spend(15)
            for place, statement in enumerate(self.program.statements):
                if place not in affected and place < len(reuse) and (kept := reuse[place]):
                    scope.values.update(kept)
                    continue
                if place in self._givens:
                    scope.values.update(dict.fromkeys(statement.writes, given))
                elif statement.is_spare:
                    if trace and not reuse:
                        _run_if_possible(machine, statement.node, scope)
                else:
                    machine.block([statement.node], scope)
                if keep is not None:
                    written = {name: scope.values.get(name) for name in statement.writes}
                    plain = not statement.is_spare and all(
                        isinstance(value, NUMBERS) for value in written.values()
                    )
                    keep.append(written if plain else None)
            return self._in_si(machine.value(self.program.result, scope), given, machine)
        except (Exception, Spent):
            return math.nan
        finally:
            self.left -= limit - max(machine.left, 0)

    def _affected_by(self, edits: Edits) -> set[int]:
        places = frozenset(self.program.places[node] for node in edits)
        if places not in self._affected:
            self._affected[places] = self.program.affected_by(list(edits))
        return self._affected[places]

    def _literals(self, given: Given) -> dict[ast.AST, Any]:
        if given not in self._typed:
            worked = self.problem.worked(given)
            self._typed[given] = {node: link.at(worked) for node, link in self.links.items()}
        return self._typed[given]

    def _outside(self, name: str, given: Given) -> Any:
        if self.problem.kind == "expression" and name in values_of(given):
            return values_of(given)[name]
        if name not in self.program.namespace:
            return builtin(name)
        value = self.program.namespace[name]
        if type(value) is Given and value._exercise == self.problem.id:
            return given
        return library.admit(value)

    def _in_si(self, answer: Any, given: Given, machine: Machine) -> float:
        if isinstance(answer, Closure):
            values = values_of(given)
            names = [d.name for d in self.problem.variables if self.problem.kind == "function"]
            arguments = {name: values[name] for name in names}
            by_name = set(names) <= set(answer.parameters)
            answer = answer(**arguments) if by_name else answer(*arguments.values())
        if isinstance(answer, NUMBERS):
            return float(answer) * self._unit_size
        machine.spend(40)
        machine.weigh(answer)
        number, unit = units.split(answer)
        return units.to_si(answer, self.problem.unit) if unit else number * self._unit_size
