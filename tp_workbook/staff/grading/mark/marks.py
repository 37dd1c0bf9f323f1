"""Turn runs into marks. This happens in the grader's process, on plain data."""

import re

from tp_workbook.cells.calls import checks_in
from tp_workbook.course import load_sheet
from tp_workbook.marking import NO_VERDICT, NOT_YET, RIGHT, Problem
from tp_workbook.marking.givens import normalise_id
from tp_workbook.staff.grading.intake.notebook import Notebook
from tp_workbook.staff.grading.intake.submissions import original_name
from tp_workbook.staff.grading.mark.incidents import first_incident, incident, own_cells
from tp_workbook.staff.grading.mark.likeness import own_code, shapes
from tp_workbook.staff.grading.mark.results import Mark, Result
from tp_workbook.staff.grading.mark.shortcuts import shortcut_flags
from tp_workbook.staff.grading.mark.surprises import surprises
from tp_workbook.staff.grading.mark.tampering import tampering_flags
from tp_workbook.staff.grading.run.supervisor import MAX_WORKERS, Check, Run

MAX_ID_CHARACTERS = 200
MAX_CODE_CHARACTERS = 20_000  # that are kept of one exercise

# Code that fails like this may well have worked on the student's own computer.
_LACKING_HERE = re.compile(r"\b(?:ModuleNotFound|Import|FileNotFound|OS|EOF|Usage)Error\b")


def mark_run(file: str, notebook: Notebook, run: Run) -> list[Result]:
    """A result for each sheet in the notebook."""
    return [_mark_sheet(file, sheet, notebook, run) for sheet in notebook.sheets]


def _mark_sheet(file: str, sheet: str, notebook: Notebook, run: Run) -> Result:
    problems = load_sheet(sheet).problems
    checks = {id: check for id, check in run.checks.items() if id in problems}
    students = [check.student for check in checks.values()] or [run.student]
    terms = [_shown(check.term) for check in checks.values()] or [_shown(run.term)]
    result = Result(file, _shown(students[-1]), sheet, notes=list(notebook.notes), term=terms[-1])
    written = own_code(sheet, notebook.cells)
    result.working = shapes(written)
    result.code = {id: "\n\n".join(cells)[:MAX_CODE_CHARACTERS] for id, cells in written.items()}

    checked_in = [checks_in(cell) for cell in notebook.cells]
    for id, problem in problems.items():
        if check := checks.get(id):
            mark = _judge(problem, check, notebook.seed)
            cause = first_incident(run, own_cells(checked_in, id, check.cell))
            if cause and mark.status not in (RIGHT, NO_VERDICT):
                mark.advice = f"{mark.advice}\nBefore this check, {cause}."
        else:
            mark = Mark(NO_VERDICT, _why_unchecked(run, checked_in, id))
        result.marks[id] = mark
    result.notes += surprises(result, notebook, run) + result.notes_on_unjudged
    result.notes += [each for each in _mishaps(run, result) if each not in result.unjudged][:3]
    if not run.finished:
        result.notes.append(f"stopped after losing {MAX_WORKERS} kernels")

    if not normalise_id(result.student):
        result.flags.append("blank ID")
    if len({normalise_id(student) for student in students}) > 1:
        result.flags.append(f"uses several IDs: {', '.join(map(_shown, dict.fromkeys(students)))}")
    if len(set(map(normalise_id, terms))) > 1:
        named = (term or "none" for term in dict.fromkeys(terms))
        result.flags.append(f"uses several terms: {', '.join(named)}")
    if others := sorted(id for id in run.checks if id.partition(".")[0] not in notebook.sheets):
        result.flags.append(f"checks of another sheet were not marked: {', '.join(others[:10])}")
    if notebook.has_worked_cells:
        result.flags.append("has cells from a worked sheet in solutions/")
    result.flags += tampering_flags(notebook.cells) + shortcut_flags(result)
    return result


def merge_halves(results: list[Result]) -> list[Result]:
    """One row for an .ipynb and a .py that differ, unless they are two pieces of work."""
    if len({result.file for result in results}) == 1:
        return results
    if len(results) > 2:  # The files hold several sheets.
        sheets = dict.fromkeys(result.sheet for result in results)
        return [
            merged
            for sheet in sheets
            for merged in merge_halves([result for result in results if result.sheet == sheet])
        ]
    best, other = sorted(results, key=lambda each: (not each.sheet, -each.score, not each.student))
    if other.sheet and not _is_draft_of(best, other):
        return results
    other_name = other.file.rpartition("/")[2]
    if other.sheet:
        best.notes.append(f"{other_name} has different code, and scored {other.score}")
    else:
        best.notes.append(f"{other_name} was not graded: {other.notes[0]}")
    return [best]


def _is_draft_of(best: Result, other: Result) -> bool:
    """Whether `other` can lose its row without a student losing their marks or their ID."""
    if other.sheet != best.sheet:
        return False
    if student := normalise_id(other.student):
        return student == normalise_id(best.student)
    return not other.score or original_name(other.file) == original_name(best.file)


def _mishaps(run: Run, result: Result) -> list[str]:
    """Lost kernels, and whatever may have cost a mark only because the sheet was run here."""
    mishaps = [incident(run, cell) for cell in run.deaths]
    mishaps += [f"{incident(run, cell)}, and went on without that line" for cell in run.skipped]
    if result.score < len(result.marks):
        lacking = [cell for cell, error in run.errors.items() if _LACKING_HERE.match(error)]
        mishaps += [incident(run, cell) for cell in lacking if cell not in run.skipped]
    for id, mark in result.marks.items():
        said = mark.advice.partition("\n")[0]
        if mark.status == NOT_YET and _LACKING_HERE.search(said):
            mishaps.append(f"the check of {id} said: {said}")
    return mishaps


def _judge(problem: Problem, check: Check, seed: str) -> Mark:
    try:
        verdict = problem.judge(check.reading, problem.given(check.student, check.term), seed)
    except Exception as error:  # One strange answer must not stop a class's marks.
        return Mark(NO_VERDICT, f"the checker failed on this answer with {error!r:.200}")
    if verdict.status == NO_VERDICT:  # The exercise is at fault. The reports add a full stop.
        return Mark(NO_VERDICT, verdict.advice.rstrip("."))
    return Mark(verdict.status, verdict.advice, verdict.mistake, verdict.step, verdict.one_slip)


def _why_unchecked(run: Run, checked_in: list[list[str]], id: str) -> str:
    cells = [cell for cell, ids in enumerate(checked_in) if id in ids]
    if not cells:
        return "its check is missing, or is not in a code cell"
    if run.lacking.get(cells[-1]) == "sheet":
        return incident(run, min(run.errors | run.deaths))  # The set-up is what failed.
    return first_incident(run, own_cells(checked_in, id, cells[-1])) or "its check did not run"


def _shown(student: str) -> str:
    return student.strip()[:MAX_ID_CHARACTERS]
