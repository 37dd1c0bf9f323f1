"""The object that a sheet's cells talk to."""

import ast
import os
import re
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any
from uuid import uuid4

from IPython import get_ipython
from IPython.display import display, update_display

from tp_core.problems import (
    NOT_ATTEMPTED,
    NOT_YET,
    PRACTICE,
    RIGHT,
    Design,
    Given,
    Number,
    Problem,
    Recorder,
    Sheet,
    Verdict,
    load_sheet,
)
from tp_core.problems.base import UNREADABLE
from tp_core.problems.givens import key_of, normalise_id, values_of
from tp_core.worksheet import cards, kinds, names
from tp_core.worksheet.marked import Marked
from tp_core.worksheet.saved import cells_if_any, own_file
from tp_core.worksheet.watch import Watch


class CheckFailed(AssertionError):
    """Raised under pytest, so that nbval gives one verdict an exercise."""

    def _render_traceback_(self) -> list[str]:
        # IPython shows this in place of a traceback through our own code.
        return str(self).splitlines()


@dataclass
class _Desk:
    """What one set of numbers has led to. It outlasts another run of the first cell."""

    key: str
    earlier_keys: list[str]
    states: dict[str, str] = field(default_factory=dict)
    hints_taken: dict[str, int] = field(default_factory=dict)
    attempted: set[str] = field(default_factory=set)
    outputs: dict[str, str] = field(default_factory=dict)  # the display ID of each, by its role
    withdrawn: bool = False


_desks: dict[tuple[str, str], tuple[str, _Desk]] = {}  # by sheet and cell, with the run's ID


class Worksheet:
    """One student's copy of a sheet. An ID gives them their own numbers."""

    def __init__(self, name: str, student: str | int = "", term: str = "") -> None:
        self.name, self.student, self.term = str(name).strip(), student, term
        self._id = normalise_id(student)
        shell = get_ipython()
        self._watch = Watch.of(shell)
        self._recorder = Recorder.of(shell) if shell else None
        self._names: dict[str, str] = {}  # what each exercise's numbers are called
        self._last_given: Problem | None = None
        is_example = self.name == PRACTICE or Path.cwd().name == "solutions"
        self._wants_id = not (self._id or is_example or _under_pytest())
        changed = self._take_desk(key_of(student, term))
        on_binder = "BINDER_REPO_URL" in os.environ or "BINDER_SERVICE_HOST" in os.environ
        on_binder &= not _under_pytest()
        display(cards.welcome(self.name, self._id, self._wants_id, changed, on_binder), raw=True)

    def __repr__(self) -> str:
        return f"Worksheet({self.name!r}, student={self.student!r})"

    def given(self, exercise: str) -> Given:
        """Show an exercise's numbers with their units, and any sketch. Return them in SI."""
        from tp_core.worksheet.sketch import sketch

        problem = self._last_given = self._problem(exercise)
        given = problem.given(self._id, self.term)
        name = self._names[problem.id] = self._watch.name_given_to(problem.id)
        below = "" if problem.kind == "design" else sketch(problem, given)
        below += cards.NO_ID * (self._wants_id and bool(problem.givens))
        self._show(
            f"given {problem.id} {self._watch.cell}", cards.numbers(problem, given, name, below)
        )
        if panel := getattr(kinds.module_for(problem), "UNDER_GIVEN", None):
            display(panel(problem, given))
        return given

    def check(self, exercise: str, answer: Any) -> None:
        """Show the verdict, and a card to answer on, with hints and the worked solution.

        In JupyterLab a wrong answer raises nothing. Under pytest it fails the cell.
        """
        problem = self._problem(exercise)
        argument = self._watch.argument_of_check(problem.id)
        marked = self._mark(problem, answer, argument)
        if marked.verdict.status != RIGHT and _under_pytest():
            words = cards.words(marked.verdict)
            raise CheckFailed(f"Exercise {problem.id} ({problem.title}). {words}")
        output = self._show(f"check {problem.id} {self._watch.cell}", self._verdict(marked))
        card = kinds.module_for(problem).CARD(self._sheet, marked, self._desk.hints_taken)
        card.form.sources = sorted(names.read_by(argument)) if argument else []
        if argument:
            card.form.on_cell_run = self._marking_again(problem, argument, output, card.show)
        display(card)

    def scoreboard(self) -> None:
        """Show each exercise's state, and a button that restarts, runs every cell and saves."""
        from tp_core.worksheet.hand_in import HandIn

        self._show("scoreboard", self._scores())
        display(HandIn())

    @property
    def _sheet(self) -> Sheet:
        return load_sheet(self.name)

    def _problem(self, exercise: str) -> Problem:
        if str(exercise) not in self._sheet.problems:
            known = ", ".join(self._sheet.problems)
            raise ValueError(f"Sheet {self.name} has no exercise {exercise!r}. It has {known}.")
        return self._sheet.problems[str(exercise)]

    def _take_desk(self, key: str) -> bool:
        """Carry on from this cell's last run. Returns whether the numbers have changed since."""
        request = self._watch.request
        place = (self.name, self._watch.cell)
        run = request.get("header", {}).get("msg_id", "")
        last_run, last = _desks.get(place, (run, None))
        if last is None or last_run == run:
            self._desk = _Desk(key, self._saved_key() if request else [])
            changed = self._desk.earlier_keys not in ([], [key])
        elif last.key == key:
            self._desk, changed = last, False
        else:
            self._desk = _Desk(key, [last.key, *last.earlier_keys], {}, last.hints_taken)
            self._desk.attempted, changed, last.withdrawn = last.attempted, bool(last.outputs), True
            for output in last.outputs.values():
                _update(
                    output, cards.out_of_date("Your numbers have changed. Run this cell again.")
                )
        if request:
            _desks[place] = (run, self._desk)
        return changed

    def _saved_key(self) -> list[str]:
        """The numbers that the saved file shows, if it shows any."""
        cells = cells_if_any(own_file())
        if not any(".given(" in cell.source and cell.shown for cell in cells):
            return []
        welcome = (
            rf"Sheet {re.escape(self.name)}: \d+ exercises(?:, with numbers for (.*)\.|\. No ID.*)"
        )
        found = (re.fullmatch(welcome, text) for cell in cells for text in cell.shown)
        return [key_of(match[1] or "", self.term) for match in found if match][:1]

    def _mark(self, problem: Problem, answer: Any, argument: ast.expr | None) -> Marked:
        given = problem.given(self._id, self.term)
        working = self._recorder.working() if self._recorder else None
        reads = sorted(names.read_by(argument)) if argument else []
        if verdict := self._not_set(reads, answer):
            answer = ...
        else:
            verdict = problem.check(answer, given, working=working)
            if verdict.status == NOT_ATTEMPTED and problem.kind != "function":
                either = f"{verdict.advice.removesuffix('.')}, or use the card below."
                verdict = replace(verdict, advice=either)
            verdict = self._with_other_numbers(verdict, problem, answer)
            notes = [*self._left_over(reads), *self._reminder(verdict, problem)]
            verdict = replace(verdict, advice="\n".join(filter(None, [verdict.advice, *notes])))
        self._desk.states[problem.id] = verdict.status
        if verdict.is_real_attempt:
            self._desk.attempted.add(problem.id)
        if "scoreboard" in self._desk.outputs:
            _update(self._desk.outputs["scoreboard"], self._scores())
        return Marked(problem, given, answer, verdict, working, problem.id in self._desk.attempted)

    def _marking_again(
        self, problem: Problem, argument: ast.expr, output: str, show: Callable[[Marked], None]
    ) -> Callable[[], None]:
        """What the check's cell would do, but in place, so that its card keeps the focus."""
        code = compile(ast.Expression(argument), "<check>", "eval")

        def mark_again() -> None:
            if self._desk.withdrawn:
                return
            try:
                answer = eval(code, self._watch.namespace)  # the check cell's own code
            except Exception:
                self._desk.states.pop(problem.id, None)
                _update(output, cards.out_of_date("Your answer has changed. Run this cell again."))
                return
            marked = self._mark(problem, answer, argument)
            _update(output, self._verdict(marked))
            show(marked)

        return mark_again

    def _not_set(self, reads: list[str], answer: Any) -> Verdict | None:
        for name in reads:
            failure = self._watch.failures.get(name)
            # A fresh run would mark another cell's value. Under nbval each cell runs only once.
            stands = failure and (failure.set_elsewhere or _under_pytest()) and answer is not ...
            if failure and not failure.through and not stands:
                advice = f"The cell that sets `{name}` failed, so there is no answer to check."
                return Verdict(NOT_YET, f"{advice}\n{failure.explanation}", UNREADABLE)
            if name in self._watch.never_set and answer is ...:
                advice = f"`{name}` has no value yet. Answer on the card, or run the cell above."
                return Verdict(NOT_ATTEMPTED, advice)
        return None

    def _left_over(self, reads: list[str]) -> list[str]:
        for name in reads:
            failure = self._watch.failures.get(name)
            if failure and failure.through:
                return [
                    f"Take care: `{failure.through}` is left from an earlier run, because a cell "
                    "above has failed since. Put that cell right, and run your cells again."
                ]
            if failure:
                lead = f"Take care: two cells set `{name}`. This is the first one's value"
                return [f"{lead}, because the second failed.", failure.explanation]
        return []

    def _with_other_numbers(self, verdict: Verdict, problem: Problem, answer: Any) -> Verdict:
        """Work that was right before the ID changed is not a mistake in the physics."""
        if verdict.status != NOT_YET or not verdict.is_real_attempt:
            return verdict
        if not problem.givens or not isinstance(problem, Number | Design):
            return verdict

        def right_for(key: str) -> bool:
            term, _, student = key.rpartition(" ")
            given = problem.given(student, term)
            return problem.is_right(problem.reduce(answer, given), given)

        again = (
            "Run this exercise's given cell again, and then your own. "
            "If you typed a number in, work it out again."
        )
        if any(right_for(key) for key in self._desk.earlier_keys if key != self._desk.key):
            advice = f"That was right until your numbers changed with your ID. {again}"
            return Verdict(NOT_YET, advice, "earlier numbers")
        # A listed mistake, or a line at fault, is likelier than a match with other numbers.
        listed = {mistake.name for mistake in getattr(problem, "mistakes", ())}
        if verdict.lines or verdict.mistake in listed:
            return verdict
        if self._id and isinstance(problem, Number) and right_for(key_of("", self.term)):
            advice = f"That is the answer for the sample numbers, but your ID has its own. {again}"
            return replace(verdict, advice=f"{verdict.advice}\n{advice}")
        return verdict

    def _reminder(self, verdict: Verdict, problem: Problem) -> list[str]:
        """Where exercises share one name, cells run out of order mix their numbers up."""
        other, name = self._last_given, self._names.get(problem.id, "given")
        if verdict.status != NOT_YET or other is None or other is problem:
            return []
        if problem.variable in self._watch.typed_in:
            return []
        shared = values_of(other.given()).keys() & values_of(problem.given()).keys()
        if self._names[other.id] != name or not shared:
            return []
        return [
            f"{name} now holds the numbers of {other.id}. If your answer uses it, run the given "
            f"cell of {problem.id} again, and then your own."
        ]

    def _verdict(self, marked: Marked) -> cards.Output:
        return cards.verdict(marked.verdict, marked.problem, self._wants_id)

    def _scores(self) -> cards.Output:
        file = own_file()
        name = file.name if file and not _under_pytest() else f"{self._sheet.stem}.ipynb"
        return cards.scoreboard(self._sheet, self._desk.states, self._id, self._wants_id, name)

    def _show(self, role: str, output: cards.Output) -> str:
        """Display something that can be changed later, and return its display ID."""
        identity = self._desk.outputs[role] = uuid4().hex
        display(output, raw=True, display_id=identity)
        return identity


def _update(identity: str, output: cards.Output) -> None:
    if not _under_pytest():  # nbval does not know this kind of message
        update_display(output, raw=True, display_id=identity)


def _under_pytest() -> bool:
    return "PYTEST_VERSION" in os.environ
