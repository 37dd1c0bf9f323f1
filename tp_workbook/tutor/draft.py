"""A working with some edits made, or none, and how much of it is then known to be right."""

import ast
import math
from collections.abc import Sequence
from functools import cached_property
from typing import Any

from tp_workbook.marking.steps import ANSWER
from tp_workbook.tutor.edits import Edit
from tp_workbook.tutor.records import Trace
from tp_workbook.tutor.survey import (
    Quantity,
    Survey,
    is_product,
    numbers_in,
    quantities_of,
    results_in,
)
from tp_workbook.tutor.thresholds import GIVEN_MERIT, SAME_VALUE, STEP_MERIT
from tp_workbook.tutor.trials import Trials


class Setting:
    """What all the drafts of one working share."""

    def __init__(self, trials: Trials) -> None:
        self.trials, self.problem, self.program = trials, trials.problem, trials.program
        self.quantities = quantities_of(self.problem, trials.cases)
        self.wanted = [float(self.problem.solve(case)) for case in trials.cases]
        self.results = results_in(self.program)
        read = {node.attr for node in self.program.places if isinstance(node, ast.Attribute)}
        self.unread = [d.name for d in self.problem.variables if d.name not in read]
        # A typed number that was not recognised stays put, so the other cases may mislead.
        self.typed = self.problem.kind == "number" and (
            bool(trials.links) or len(self.unread) == len(self.problem.variables)
        )

    def error(self, value: float, case: int) -> float:
        """How far an answer is from the right one for this case, as a fraction."""
        scale = max(abs(self.wanted[case]), 1e-6 * max(map(abs, self.wanted)))
        return abs(value - self.wanted[case]) / scale if math.isfinite(value) else math.inf


class Draft:
    """The working after some `edits`, run on the first few `cases`, and matched to the steps."""

    def __init__(self, setting: Setting, edits: Sequence[Edit] = (), cases: int = 9) -> None:
        self.setting, self.edits = setting, tuple(edits)
        self.changes = {edit.node: edit.new for edit in edits}
        trials = setting.trials
        self.traces: list[Trace] = []
        self.answers: list[float] = []
        for case in range(min(cases, len(trials.cases))):
            trace = Trace(setting.program.places)
            if edits:
                self.answers.append(trials.edited(case, self.changes, trace, whole=True))
            elif case == 0 or trials.left > 3 * trials.cost:
                self.answers.append(trials.original(case, self.changes, trace))
            else:
                break
            self.traces.append(trace)
        alone = setting.typed or len(self.traces) == 1
        self.survey = Survey(setting.quantities, self.traces, setting.results, alone)

    def run(self, edit: Edit, case: int = 0, trace: Trace | None = None) -> float:
        """The answer in SI after one more edit, or NaN."""
        return self.setting.trials.edited(case, self.changes | {edit.node: edit.new}, trace)

    def number_at(self, node: ast.AST) -> float:
        """The last number that the node gave in the first case, or NaN."""
        return next(numbers_in(self.traces[0].values.get(node, [])), math.nan)

    @cached_property
    def steps_held(self) -> dict[ast.AST, list[Quantity]]:
        """The nodes that hold a step or the answer, in a form that leaves no doubt."""
        held = {
            node: [q for q in found if not q.is_given and q.is_plain]
            for node, found in self.survey.matches.items()
        }
        return {node: found for node, found in held.items() if found}

    @cached_property
    def reached(self) -> set[str]:
        """The steps that are right, and that the answer depends on."""
        program = self.setting.program
        used = (found for node, found in self.steps_held.items() if not program.is_spare(node))
        return {quantity.name for found in used for quantity in found}

    @cached_property
    def unused(self) -> set[str]:
        """The steps that are worked out rightly, and then forgotten."""
        return {q.name for found in self.steps_held.values() for q in found} - self.reached

    @cached_property
    def ran(self) -> list[ast.AST]:
        """The nodes that went into the answer, in the order that they first gave a value."""
        return [node for node in self.traces[0].values if not self.setting.program.is_spare(node)]

    @cached_property
    def missing(self) -> list[Quantity]:
        """The steps that no node holds."""
        unreached = (q for q in self.setting.quantities if q.name not in self.reached)
        return [quantity for quantity in unreached if quantity.is_plain and not quantity.is_given]

    @cached_property
    def sound(self) -> set[ast.AST]:
        """Everything that went into a right step."""
        parents: dict[ast.AST, Any] = self.setting.program.parents
        # The first few factors of a longer product may equal a step by chance.
        whole = (
            n for n in self.steps_held if not (is_product(parents[n]) and parents[n].left is n)
        )
        right = list(filter(self._ends_right, whole))
        return self.survey.behind(right, surely=True)

    def converts(self, node: ast.AST) -> bool:
        """Whether the node does no more than put one variable into the answer's unit."""
        read = [self.number_at(n) for n in ast.walk(node) if isinstance(n, ast.Name)]
        numbers = list(filter(math.isfinite, read))
        return len(numbers) == 1 and math.isclose(self.answers[0], numbers[0], rel_tol=SAME_VALUE)

    def source_of(self, name: ast.AST) -> ast.AST | None:
        """What was put into the variable that this node reads, if one plain line did so."""
        origins = list(self.traces[0].origins.get(name, ()))
        source = getattr(origins[0], "value", None) if len(origins) == 1 else None
        return source if source in self.setting.results else None

    def is_from_outside(self, name: ast.AST) -> bool:
        """Whether an answer that is a function reads here a variable of the notebook."""
        source, places = self.source_of(name), self.setting.program.places
        is_function = self.setting.problem.kind == "function"
        return is_function and source is not None and places[source] != places[name]

    def holds_in_si(self, node: ast.AST) -> bool:
        """Whether it holds a given or a step, in SI."""
        return any(quantity.form == "SI" for quantity in self.survey.matches.get(node, ()))

    def _ends_right(self, node: ast.AST) -> bool:
        """In a loop, the first pass may be right before the fault has had any effect."""
        last = list(numbers_in(self.traces[0].values[node][-1:]))
        held = [quantity.values[0] for quantity in self.steps_held[node]]
        return all(any(math.isclose(n, value, rel_tol=SAME_VALUE) for value in held) for n in last)

    @cached_property
    def merit(self) -> float:
        """How much of the working is right. An edit scores by what it adds to this."""
        return sum(self.merits.values())

    @cached_property
    def merits(self) -> dict[tuple[str, str], float]:
        """The merit of each quantity that the working holds. The answer counts in each form."""
        merits: dict[tuple[str, str], float] = {}
        for node, found in self.survey.matches.items():
            for quantity in found:
                if self.setting.results.get(node) or not quantity.is_given:
                    key = (quantity.name, quantity.form if quantity.name == ANSWER else "")
                    table = GIVEN_MERIT if quantity.is_given else STEP_MERIT
                    merits[key] = max(merits.get(key, 0), table[quantity.form])
        return merits
