"""A number's card, whose steps are worked out from the student's readings, and the rig above."""

from typing import Any

from tp_workbook.cards.kinds.number import NumberCard
from tp_workbook.cards.rig_card import RigCard
from tp_workbook.marking import Given
from tp_workbook.marking.laboratory.rig import Report


class ExperimentCard(NumberCard):
    step_tolerance = 0.02  # two sound fits of the same readings differ a little

    def value(self) -> Any:
        answer = self.marked.answer
        return answer.value if isinstance(answer, Report) else answer

    def case(self) -> Given:
        answer, problem = self.marked.answer, self.problem
        is_ours = isinstance(answer, Report) and answer.exercise == problem.id
        rows = problem.usable(self.given, answer.rows if is_ours else [])
        if problem.uncertainty(self.given, rows) > problem.tolerance:
            raise ValueError("The readings do not yet fix the steps.")
        return problem.case(self.given, rows)


CARD, UNDER_GIVEN = ExperimentCard, RigCard
