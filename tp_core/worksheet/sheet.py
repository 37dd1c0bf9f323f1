"""The object that a sheet's cells talk to."""

import os
from typing import Any

from IPython.display import display

from tp_core.problems import NOT_YET, RIGHT, Design, Function, Given, Problem, Verdict, load_sheet
from tp_core.problems.givens import normalise_id, values_of
from tp_core.worksheet import cards


class CheckFailed(AssertionError):
    """Raised under pytest, so that nbval gives one verdict an exercise."""

    def _render_traceback_(self) -> list[str]:
        # IPython shows this in place of a traceback through our own code.
        return str(self).splitlines()


class Worksheet:
    """One student's copy of a sheet. An ID gives them their own numbers."""

    def __init__(self, name: str, student: str | int = "", term: str = "") -> None:
        self._sheet = load_sheet(str(name).strip())
        self.name, self.student, self.term = self._sheet.name, student, term
        self._id = normalise_id(student)
        self._last_given: Problem | None = None
        self._hints_taken: dict[str, int] = {}
        self._attempted: set[str] = set()
        on_binder = "BINDER_REPO_URL" in os.environ or "BINDER_SERVICE_HOST" in os.environ
        display(cards.welcome(self._sheet, self._id, on_binder and not _under_pytest()), raw=True)

    def __repr__(self) -> str:
        return f"Worksheet({self.name!r}, student={self.student!r})"

    def given(self, exercise: str) -> Given:
        """Show an exercise's numbers with their units, and return them in SI."""
        problem = self._last_given = self._problem(exercise)
        given = problem.given(self._id, self.term)
        display(cards.numbers(problem, given), raw=True)
        return given

    def check(self, exercise: str, answer: Any) -> None:
        """Show the verdict, with advice, hints and the worked solution.

        In JupyterLab a wrong answer raises nothing. Under pytest it fails the cell.
        """
        problem = self._problem(exercise)
        given = problem.given(self._id, self.term)
        verdict = self._with_reminder(problem.check(answer, given), problem)
        if verdict.status != RIGHT and _under_pytest():
            raise CheckFailed(f"Exercise {problem.id} ({problem.title}). {cards.words(verdict)}")
        if verdict.is_real_attempt:
            self._attempted.add(problem.id)

        display(cards.verdict(verdict), raw=True)
        display(*self._panels(problem, given, answer))

    def _panels(self, problem: Problem, given: Given, answer: Any) -> list[Any]:
        # Imported here because widgets and Matplotlib would slow the sheet's first cell.
        from tp_core.worksheet.design_bench import DesignBench
        from tp_core.worksheet.function_plot import function_plot
        from tp_core.worksheet.help_panel import HelpPanel

        helper = HelpPanel(self._sheet, problem, problem.id in self._attempted, self._hints_taken)
        if isinstance(problem, Function):
            return [function_plot(problem, answer), helper]
        if isinstance(problem, Design):
            return [DesignBench(problem, given, answer), helper]
        return [helper]

    def _problem(self, exercise: str) -> Problem:
        if str(exercise) not in self._sheet.problems:
            known = ", ".join(self._sheet.problems)
            raise ValueError(f"Sheet {self.name} has no exercise {exercise!r}. It has {known}.")
        return self._sheet.problems[str(exercise)]

    def _with_reminder(self, verdict: Verdict, problem: Problem) -> Verdict:
        """Cells run out of order can put another exercise's numbers into an answer."""
        other = self._last_given
        if verdict.status != NOT_YET or other is None or other is problem:
            return verdict
        if not values_of(other.given()).keys() & values_of(problem.given()).keys():
            return verdict
        reminder = (
            f"given now holds the numbers of {other.id}. If your answer uses it, run the given "
            f"cell of {problem.id} again, and then your own."
        )
        return Verdict(verdict.status, f"{verdict.advice}\n{reminder}", verdict.mistake)


def _under_pytest() -> bool:
    return "PYTEST_VERSION" in os.environ
