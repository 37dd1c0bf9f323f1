"""Explain a mark that the student saw and the fresh run did not give."""

from collections import defaultdict
from contextlib import suppress

from tp_workbook.cells.calls import checks_in
from tp_workbook.cells.names import names_in_cell
from tp_workbook.course import load_sheet
from tp_workbook.marking import NOT_ATTEMPTED, NOT_YET, RIGHT, Problem
from tp_workbook.marking.givens import normalise_id
from tp_workbook.staff.grading.intake.notebook import Notebook
from tp_workbook.staff.grading.mark.incidents import first_failure, incident, own_cells
from tp_workbook.staff.grading.mark.results import Result
from tp_workbook.staff.grading.run.supervisor import Check, Run


def surprises(result: Result, notebook: Notebook, run: Run) -> list[str]:
    """A note for each cause, with the exercises that it cost."""
    problems = load_sheet(result.sheet).problems
    lost = [id for id, mark in result.marks.items() if mark.status != RIGHT]
    wrong = [id for id in lost if result.marks[id].status == NOT_YET and problems[id].givens]
    is_worth_trying = len(wrong) > 1 or notebook.saved.right.intersection(wrong)
    others = {
        id: _other_numbers(problems[id], run.checks[id], notebook)
        for id in wrong
        if is_worth_trying
    }
    seen, unseen = defaultdict(list), defaultdict(list)
    for id in lost:
        if id in notebook.saved.right:
            seen[others.get(id) or _likely_cause(problems[id], result, notebook, run)].append(id)
        elif others.get(id):
            unseen[others[id]].append(id)
    return [
        f"{', '.join(ids)} saved as Right, but not right when run afresh: {cause}"
        for cause, ids in seen.items()
    ] + [  # One wrong answer may fit other numbers by chance.
        f"{', '.join(ids)} not right: {cause}"
        for cause, ids in unseen.items()
        if len(ids) > 1 or cause in seen
    ]


def _other_numbers(problem: Problem, check: Check, notebook: Notebook) -> str:
    """Whose numbers a wrong answer is right for."""
    sample = "the answers fit the sample numbers, so the ID was probably typed last"
    causes = {("", check.term): sample}
    if earlier := notebook.saved.student:
        causes[earlier, check.term] = f"the answers fit the ID {earlier}, which was changed later"
    if check.term:
        causes[check.student, ""] = "the answers fit this ID's numbers without the term"
    causes.pop((normalise_id(check.student), check.term), None)
    for whose, cause in causes.items():
        with suppress(Exception):  # As in `marks`, no answer may stop a class's marks.
            if problem.is_right(check.reading, problem.given(*whose), notebook.seed):
                return cause
    return ""


def _likely_cause(problem: Problem, result: Result, notebook: Notebook, run: Run) -> str:
    id, last = problem.id, len(notebook.cells) - 1
    checked_in = [checks_in(cell) for cell in notebook.cells]
    check = max(cell for cell, ids in enumerate(checked_in) if id in ids)
    if notebook.answers(id, check + 1, last):
        return "the answer is below its check, so the check runs first"
    if not notebook.answers(id, 0, check) and run.lacking.get(check) != "sheet":
        return f"no cell sets {problem.variable}, so its cell was probably deleted"
    cells = own_cells(checked_in, id, check)
    if run.lacking.get(check) == "sheet":
        cells = range(check + 1)
    if (failed := first_failure(run, cells)) is not None:
        lacking = "" if failed in run.deaths else run.lacking.get(failed, "")
        return incident(run, failed) + (lacking and _fate_of(lacking, cells.start, notebook, run))
    if result.marks[id].status == NOT_ATTEMPTED:
        return "the answer is blank now, so its cell was probably changed or deleted"
    if notebook.saved.student not in (None, normalise_id(result.student)) and problem.givens:
        return "the ID was probably typed or changed after the check"
    return "a cell was probably changed, deleted or run out of order after the check"


def _fate_of(name: str, start: int, notebook: Notebook, run: Run) -> str:
    """Why a name was not there."""
    used = enumerate(map(names_in_cell, notebook.cells))
    cells = [number for number, names in used if name in names.sets | names.imports]
    failed = run.deaths | run.errors | run.skipped
    if earlier := [cell for cell in cells if cell < start and cell in failed]:
        return f", because {incident(run, earlier[0])}"
    if cells:
        return f". It is set only later, in code cell {cells[0] + 1}"
    return ". No cell sets it, so that cell was probably deleted"
