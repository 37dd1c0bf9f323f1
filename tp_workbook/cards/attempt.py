"""One unmarked try at one question, as **Try another** and the review both offer it."""

import random
from collections.abc import Mapping
from typing import Any

from tp_workbook import statements
from tp_workbook.cards import notices, outputs, steps
from tp_workbook.cards.kinds.choice import option_fields
from tp_workbook.cards.number_box import number_box
from tp_workbook.cards.sketch import sketch
from tp_workbook.cards.solution import WITHHELD, worked_solution
from tp_workbook.cells.saved import course_folder
from tp_workbook.course import load_sheet
from tp_workbook.marking import Choice, Given, Number, Ordering, Problem
from tp_workbook.marking.calculator import as_quantity
from tp_workbook.marking.guided import GuidedWork
from tp_workbook.markup import rich
from tp_workbook.practice.predictions import Prediction
from tp_workbook.practice.record import FirstAnswer
from tp_workbook.practice.topics import own_statement


class Attempt:
    """A question with its numbers, and how the student has fared on it."""

    def __init__(self, problem: Problem, given: Given, chance: random.Random) -> None:
        self.problem, self.given, self._chance = problem, given, chance
        self.work = GuidedWork(problem, given) if isinstance(problem, Number) else None
        self.first = FirstAnswer(problem.id)

    def statement(self) -> str:
        """As HTML, without the title, which might give the method away."""
        if isinstance(self.problem, Prediction):
            return f"<p>{rich(self.problem.question)}</p>"
        return statements.as_html(statements.without_options(self._markdown()))

    def numbers(self) -> str:
        """A table of the givens, and any sketch."""
        return outputs.plain_numbers(self.problem, self.given) + sketch(self.problem, self.given)

    def fields(self) -> dict[str, Any]:
        problem = self.problem
        if isinstance(problem, Choice):
            own = problem.options if isinstance(problem, Prediction) else None
            texts = own or statements.options_in(self._markdown())
            return option_fields(texts, several=len(problem.right) > 1)
        if isinstance(problem, Ordering):
            in_order = mixed = [step.text for step in problem.steps]
            while mixed == in_order:
                mixed = self._chance.sample(in_order, len(in_order))
            reasons = sorted(step.reason for step in problem.steps)
            return {
                "kind": "order",
                "label": "The steps, first to last",
                "steps": mixed,
                "reasons": reasons,
            }
        return number_box(problem)

    def check(self, entry: Any) -> str:
        """The verdict as HTML. A ValueError says why the entry cannot be judged."""
        if not entry:
            raise ValueError("Give your answer first.")
        if isinstance(self.problem, Number):
            entry = as_quantity(entry, self.problem.unit)
        verdict = self.problem.check(entry, self.given)
        if not verdict.is_real_attempt:
            raise ValueError(verdict.advice)
        self.first.note(verdict, is_final=True)
        words = f"<b>{verdict.status.capitalize()}.</b> {rich(verdict.advice)}"
        return notices.box(words, outputs.COLOURS[verdict.status])

    def step(self, details: Mapping[str, Any]) -> dict[str, Any]:
        assert self.work
        work = self.work
        return steps.answer(work, details, lambda said: self.first.note(said, work.is_finished))

    @property
    def can_show_working(self) -> bool:
        """After a miss, unless the instructor has withheld this sheet's solutions."""
        if not self.first.has_missed:
            return False
        sheet = load_sheet(self.problem.id.partition(".")[0])
        is_on_sheet = self.problem.id in sheet.problems
        return not is_on_sheet or worked_solution(sheet, self.problem) != WITHHELD

    def working(self) -> str:
        """Every step with these numbers, or the right options or order, as HTML."""
        if not self.can_show_working:
            raise ValueError(WITHHELD)
        problem: Any = self.problem
        if self.work:
            texts = self.work.worked_steps()
        elif isinstance(problem, Ordering):
            texts = [f"{step.text}.\n{step.reason}." for step in problem.steps]
        else:
            texts = [f"The answer is {' and '.join(problem.right)}. {problem.takeaway}"]
        items = "".join(f"<li>{rich(text)}</li>" for text in texts)
        return f'<ol class="tp-equation" aria-label="The working">{items}</ol>'

    def _markdown(self) -> str:
        return own_statement(self.problem) or statements.statement_of(
            self.problem.id, course_folder()
        )
