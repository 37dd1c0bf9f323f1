"""The object that a sheet's cells talk to."""

import ast
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from IPython import get_ipython
from IPython.display import display

from tp_workbook.cards import circumstances, kinds, outputs
from tp_workbook.cards.following import Follower
from tp_workbook.cards.marked_answer import MarkedAnswer
from tp_workbook.cards.sheet_state import take_state, under_pytest
from tp_workbook.cards.stale_values import Variables, supply_blanks
from tp_workbook.cells.calls import CHECK, GIVEN, find_call
from tp_workbook.cells.names import names_in
from tp_workbook.cells.running import current_request, is_on_binder
from tp_workbook.cells.saved import own_file
from tp_workbook.course import PRACTICE, Sheet, load_sheet
from tp_workbook.marking import NO_VERDICT, NOT_ATTEMPTED, NOT_YET, RIGHT, Given, Problem
from tp_workbook.marking.givens import normalise_id
from tp_workbook.tutor.recorder import Recorder

SCOREBOARD = "scoreboard"  # its role among a sheet's outputs


class CheckFailed(AssertionError):
    """Raised under pytest, so that nbval gives one verdict an exercise."""

    def _render_traceback_(self) -> list[str]:
        # IPython shows this in place of a traceback through our own code.
        return str(self).splitlines()


class Worksheet:
    """One student's copy of a sheet. An ID gives them their own numbers, and so does a term."""

    def __init__(self, name: str, student: str | int = "", term: str = "") -> None:
        self.name, self.student, self.term = str(name).strip(), student, term
        self._id = normalise_id(student)
        self._recorder = Recorder.of(get_ipython())
        self._recorder.before_run = partial(supply_blanks, namespace=self._recorder.namespace)
        self._names: dict[str, str] = {}  # what each exercise's numbers are called
        self._holders: dict[str, Problem] = {}  # whose numbers each such name was last given
        is_example = self.name == PRACTICE or Path.cwd().name == "solutions"
        self._wants_id = not (self._id or is_example or under_pytest())
        self._state, changed = take_state(self.name, student, term)
        on_binder = is_on_binder() and not under_pytest()
        display(outputs.welcome(self.name, self._id, self._wants_id, changed, on_binder), raw=True)

    def __repr__(self) -> str:
        return f"Worksheet({self.name!r}, student={self.student!r})"

    def given(self, exercise: str) -> Given:
        """Show an exercise's numbers with their units, and any sketch. Return them in SI."""
        from tp_workbook.cards.sketch import sketch

        problem = self._problem(exercise)
        given = problem.given(self._id, self.term)
        call = find_call(self._recorder.source, GIVEN, problem.id)
        name = self._names[problem.id] = (call and call.variable) or "given"
        self._holders[name] = problem
        below = "" if problem.kind == "design" else sketch(problem, given)
        if self._wants_id and problem.givens:
            below += outputs.NO_ID
        self._state.show(_role(GIVEN, problem), outputs.numbers(problem, given, name, below))
        if panel := getattr(kinds.module_for(problem), "UNDER_GIVEN", None):
            display(panel(problem, given))
        return given

    def check(self, exercise: str, answer: Any) -> None:
        """Show the verdict, and a card to answer on, with hints and the worked solution.

        In JupyterLab a wrong answer raises nothing. Under pytest it fails the cell.
        """
        problem = self._problem(exercise)
        call = find_call(self._recorder.source, CHECK, problem.id)
        argument = call.answer if call else None
        marked = self._mark(problem, answer, argument)
        if marked.verdict.status != RIGHT and under_pytest():
            words = outputs.words(marked.verdict)
            raise CheckFailed(f"Exercise {problem.id} ({problem.title}). {words}")
        role = _role(CHECK, problem)
        self._state.show(role, self._verdict(marked))
        if marked.verdict.status == NO_VERDICT:
            return  # A card would use the same faulty formulas.
        card = kinds.module_for(problem).CARD(self._sheet, marked, self._state)
        card.form.sources = _variables_in(argument)
        if argument:
            mark_again = partial(self._mark_again, problem, argument, role, card.show)
            follower = Follower(self._recorder, card.form, mark_again)
            card.form.on_cell_run = follower.when_asked
            self._recorder.after_run[role] = follower.after_run
        display(card)

    def scoreboard(self) -> None:
        """Show each exercise's state, and a button that restarts, runs every cell and saves."""
        from tp_workbook.cards.hand_in import HandIn

        self._state.show(f"{SCOREBOARD} {current_request().tab}", self._scores())
        display(HandIn(is_blank=set(self._state.statuses.values()) == {NOT_ATTEMPTED}))

    @property
    def _sheet(self) -> Sheet:
        return load_sheet(self.name)

    def _problem(self, exercise: str) -> Problem:
        if str(exercise) not in self._sheet.problems:
            known = ", ".join(self._sheet.problems)
            raise ValueError(f"Sheet {self.name} has no exercise {exercise!r}. It has {known}.")
        return self._sheet.problems[str(exercise)]

    def _mark(self, problem: Problem, answer: Any, argument: ast.expr | None) -> MarkedAnswer:
        """Judge an answer, and bring the scoreboard up to date. `argument` is the answer's code."""
        given, state = problem.given(self._id, self.term), self._state
        working, reads = self._recorder.working(), _variables_in(argument)
        variables = Variables(self._recorder.runs, self._recorder.source)
        if verdict := circumstances.if_not_set(variables, reads, answer):
            answer = ...
        else:
            verdict = problem.check(answer, given, working=working)
            if verdict.status == NOT_ATTEMPTED and problem.kind != "function":
                either = f"Replace the ... in {problem.variable}, or use the card below."
                verdict = replace(verdict, advice=either)
            verdict = circumstances.with_other_numbers(verdict, problem, answer, state, self.term)
            notes = circumstances.stale_value_notes(variables, reads)
            if verdict.status == NOT_YET and problem.variable not in variables.typed_in:
                name = self._names.get(problem.id, "given")
                notes += circumstances.shared_name_notes(problem, name, self._holders.get(name))
            verdict = replace(verdict, advice="\n".join(filter(None, [verdict.advice, *notes])))
        state.statuses[problem.id] = verdict.status
        if (board := f"{SCOREBOARD} {current_request().tab}") in state.outputs:
            state.update(board, self._scores())
        return MarkedAnswer(problem, given, answer, verdict, working)

    def _mark_again(
        self, problem: Problem, argument: ast.expr, role: str, show: Callable[[MarkedAnswer], None]
    ) -> None:
        """What the check's cell would do, but in place, so that its card keeps the focus."""
        if self._state.is_withdrawn:
            return
        try:
            code = compile(ast.Expression(argument), "<check>", "eval")
            answer = eval(code, self._recorder.namespace)  # the check cell's own code
        except Exception:
            self._state.statuses.pop(problem.id, None)
            notice = outputs.out_of_date("Your answer has changed. Run this cell again.")
            self._state.update(role, notice)
            return
        marked = self._mark(problem, answer, argument)
        self._state.update(role, self._verdict(marked))
        show(marked)

    def _verdict(self, marked: MarkedAnswer) -> outputs.Output:
        return outputs.verdict(marked.verdict, marked.problem, self._wants_id)

    def _scores(self) -> outputs.Output:
        file = own_file()
        name = file.name if file and not under_pytest() else f"{self._sheet.stem}.ipynb"
        statuses = self._state.statuses
        return outputs.scoreboard(self._sheet, statuses, self._id, self._wants_id, name)


def _role(function: str, problem: Problem) -> str:
    """Tells this output of the running cell from the sheet's others, and from another tab's."""
    request = current_request()
    return f"{function} {problem.id} {request.cell} {request.tab}"


def _variables_in(argument: ast.expr | None) -> list[str]:
    return sorted(names_in(argument).reads) if argument else []
