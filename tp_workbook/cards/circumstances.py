"""Faults that are not in the physics: a cell that failed, a changed ID, cells run out of order.

Only a live sheet can know of these, so they are added to the verdict that marking gives.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from tp_workbook.cards.sheet_state import SheetState, under_pytest
from tp_workbook.cards.stale_values import Variables
from tp_workbook.marking import NOT_ATTEMPTED, NOT_YET, Design, Number, Problem, Verdict
from tp_workbook.marking.givens import key_of, values_of
from tp_workbook.marking.verdict import Fault, UnusableAnswer


def if_not_set(variables: Variables, reads: Sequence[str], answer: Any) -> Verdict | None:
    """The verdict if a variable that the check `reads` has no value that is fit to mark."""
    for name in reads:
        failure = variables.failures.get(name)
        # A fresh run would mark another cell's value. Under nbval each cell runs only once.
        stands = failure and (failure.set_elsewhere or under_pytest()) and answer is not ...
        if failure and not failure.through and not stands:
            advice = f"The cell that sets `{name}` failed, so there is no answer to check."
            return UnusableAnswer(f"{advice}\n{failure.explanation}").verdict
        if answer is ... and name not in variables.mentioned:
            advice = f"`{name}` has no value yet. Answer on the card, or run the cell above."
            return Verdict(NOT_ATTEMPTED, advice)
    return None


def stale_value_notes(variables: Variables, reads: Sequence[str]) -> list[str]:
    """Lines that warn of a marked value that rests on a cell that has failed since."""
    for name in reads:
        failure = variables.failures.get(name)
        if failure and failure.through:
            return [
                f"Take care: `{failure.through}` is left from an earlier run, because a cell "
                "above has failed since. Put that cell right, and run your cells again."
            ]
        if failure:
            lead = f"Take care: two cells set `{name}`. This is the first one's value"
            return [f"{lead}, because the second failed.", failure.explanation]
    return []


def with_other_numbers(
    verdict: Verdict, problem: Problem, answer: Any, state: SheetState, term: str
) -> Verdict:
    """Work that was right before the ID changed is not a mistake in the physics."""
    if verdict.status != NOT_YET or not verdict.is_real_attempt:
        return verdict
    if not problem.givens or not isinstance(problem, Number | Design):
        return verdict

    def right_for(key: str) -> bool:
        its_term, _, student = key.rpartition(" ")
        given = problem.given(student, its_term)
        return key != state.key and problem.is_right(problem.reduce(answer, given), given)

    again = (
        "Run this exercise's given cell again, and then your own. "
        "If you typed a number in, work it out again."
    )
    if any(map(right_for, state.earlier_keys)):
        advice = f"That was right until your numbers changed with your ID. {again}"
        return Verdict(NOT_YET, advice, "earlier numbers")
    # A known slip, or a line at fault, is likelier than a match with other numbers.
    if verdict.lines or verdict.fault is Fault.SLIP:
        return verdict
    if isinstance(problem, Number) and right_for(key_of("", term)):
        advice = f"That is the answer for the sample numbers, but your ID has its own. {again}"
        return replace(verdict, advice=f"{verdict.advice}\n{advice}")
    return verdict


def shared_name_notes(problem: Problem, name: str, holder: Problem | None) -> list[str]:
    """A reminder that `name` held this problem's numbers, and now has those of the `holder`."""
    if holder is None or holder is problem:
        return []
    if not values_of(holder.given()).keys() & values_of(problem.given()).keys():
        return []  # Using the wrong numbers would have raised an error.
    return [
        f"{name} now holds the numbers of {holder.id}. If your answer uses it, run the given "
        f"cell of {problem.id} again, and then your own."
    ]
