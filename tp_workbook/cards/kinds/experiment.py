"""A number's card that also knows the steps of the analysis, and the rig above it."""

import math
import re
from collections.abc import Sequence
from contextlib import suppress
from html import escape
from typing import Any, cast

import ipywidgets as widgets

from tp_core import units
from tp_workbook.cards.fit_form import FitForm
from tp_workbook.cards.kinds.number import NumberCard
from tp_workbook.cards.marked_answer import MarkedAnswer
from tp_workbook.cards.rig_card import RigCard
from tp_workbook.marking import Given, Step
from tp_workbook.marking.calculator import as_quantity
from tp_workbook.marking.laboratory.rig import Report, Rig, Row
from tp_workbook.marking.steps import ANSWER
from tp_workbook.marking.student_code import quietly
from tp_workbook.markup import rich

STEP_TOLERANCE = 0.02  # two sound fits of the same readings differ a little


class ExperimentCard(NumberCard):
    def build(self) -> list[widgets.Widget]:
        self.fit = FitForm(self.problem, cast(Rig, self.given))
        return [*super().build(), self.fit]

    def show(self, marked: MarkedAnswer) -> None:
        super().show(marked)
        self.fit.follow(self._rows())

    def value(self) -> Any:
        answer = self.marked.answer
        return answer.value if isinstance(answer, Report) else answer

    def case(self) -> Given:
        """The numbers that the steps are worked out from. A ValueError if there are none yet."""
        problem = self.problem
        rows = problem.usable(self.given, self._rows())
        if problem.uncertainty(self.given, rows) > problem.tolerance:
            raise ValueError("The readings do not yet fix the steps.")
        return problem.case(self.given, rows)

    def code(self, typed: str) -> str:
        return super().code(self._with_results(typed))

    def read(self, typed: str) -> str:
        typed = self._with_results(typed)
        if not (step := self._step_that_is(typed)):
            return super().read(typed)
        number, unit = units.split(typed)
        shown = escape(f"{units.text(number, '', 6)} {unit or step.unit}".strip())
        return (
            f"<b>{shown}</b> is right for your {rich(step.label)}. "
            "That is a step on the way, and not yet the answer."
        )

    def _with_results(self, typed: str) -> str:
        """With the fit's values in place of their names: with units, if the arithmetic has them."""
        with_units = bare = typed
        for name, (value, unit, over) in self.fit.results.items():
            with_units = re.sub(rf"\b{name}\b", f"({value:.6g} {unit} / (1 {over}))", with_units)
            bare = re.sub(rf"\b{name}\b", f"({value:.6g})", bare)
        with suppress(ValueError):
            units.to_si(as_quantity(with_units, self.problem.unit), self.problem.unit)
            return with_units
        return bare

    def _rows(self) -> Sequence[Row]:
        answer = self.marked.answer
        is_ours = isinstance(answer, Report) and answer.exercise == self.problem.id
        return answer.rows if is_ours else []

    def _step_that_is(self, typed: str) -> Step | None:
        """The step on the way that has this value, unless the answer has it too."""

        def matches(name: str, unit: str, tolerance: float) -> bool:
            with suppress(ValueError), quietly():
                wanted = getattr(self.problem.worked(self.case()), name)
                return math.isclose(units.to_si(typed, unit), wanted, rel_tol=tolerance)
            return False

        if matches(ANSWER, self.problem.unit, 1.1 * self.problem.tolerance):
            return None
        steps = reversed(self.problem.steps)
        return next((s for s in steps if matches(s.name, s.unit, STEP_TOLERANCE)), None)


CARD, UNDER_GIVEN = ExperimentCard, RigCard
