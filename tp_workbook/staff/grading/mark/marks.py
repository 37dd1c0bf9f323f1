"""Turn runs into marks. This happens in the grader's process, on plain data."""

import re
from dataclasses import dataclass, field

from tp_core.problems import NOT_YET, RIGHT, Problem, load_sheet
from tp_core.problems.cells import checks_in
from tp_core.problems.givens import normalise_id
from tp_workbook.staff.grading.intake.notebook import Notebook
from tp_workbook.staff.grading.intake.submissions import original_name
from tp_workbook.staff.grading.mark.tampering import tampering_flags
from tp_workbook.staff.grading.run.supervisor import MAX_KERNELS, Check, Run

NO_VERDICT = "no verdict"
MAX_ID_CHARACTERS = 200

# Code that fails like this may well have worked on the student's own computer.
_LACKING_HERE = re.compile(r"\b(?:ModuleNotFound|Import|FileNotFound|OS|EOF)Error\b")


@dataclass
class Mark:
    status: str  # A verdict's status, or NO_VERDICT.
    advice: str = ""
    mistake: str = ""


@dataclass
class Result:
    """One row of the marks. Without a `sheet` it was not graded, and `notes` says why."""

    file: str
    student: str = ""
    sheet: str = ""
    marks: dict[str, Mark] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    flags: list[str] = field(default_factory=list)  # For the grader, not for the feedback page.

    @property
    def score(self) -> int:
        return sum(mark.status == RIGHT for mark in self.marks.values())


def mark_run(file: str, notebook: Notebook, run: Run) -> Result:
    problems = load_sheet(notebook.sheet).problems
    checks = {id: check for id, check in run.checks.items() if id in problems}
    students = [check.student for check in checks.values()] or [run.student]
    result = Result(file, _shown(students[-1]), notebook.sheet, notes=list(notebook.notes))

    checked_in = [checks_in(cell) for cell in notebook.cells]
    unjudged: dict[str, list[str]] = {}
    for id, problem in problems.items():
        if check := checks.get(id):
            mark = _judge(problem, check, notebook.seed)
            if mark.status != RIGHT and (cause := _cause(run, checked_in, id, check.cell)):
                mark.advice = f"{mark.advice}\nBefore this check, {cause}."
        else:
            mark = Mark(NO_VERDICT, _why_unchecked(run, checked_in, id))
        if mark.status == NO_VERDICT:
            unjudged.setdefault(mark.advice, []).append(id)
        result.marks[id] = mark
    result.notes += [f"{NO_VERDICT} for {', '.join(ids)}: {why}" for why, ids in unjudged.items()]
    result.notes += [each for each in _mishaps(run, result) if each not in unjudged][:3]
    if not run.finished:
        result.notes.append(f"stopped after losing {MAX_KERNELS} kernels")

    if not normalise_id(result.student):
        result.flags.append("blank ID")
    if len({normalise_id(student) for student in students}) > 1:
        result.flags.append(f"uses several IDs: {', '.join(map(_shown, dict.fromkeys(students)))}")
    if others := sorted(run.checks.keys() - problems.keys()):
        result.flags.append(f"checks of another sheet were not marked: {', '.join(others[:10])}")
    if notebook.has_worked_cells:
        result.flags.append("has cells from a worked sheet in solutions/")
    result.flags += tampering_flags(notebook.cells)
    return result


def merge_halves(results: list[Result]) -> list[Result]:
    """One row for an .ipynb and a .py that differ, unless they are two pieces of work."""
    if len(results) == 1:
        return results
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
    mishaps = [_incident(run, cell) for cell in run.deaths]
    if result.score < len(result.marks):
        mishaps += [
            _incident(run, cell) for cell, error in run.errors.items() if _LACKING_HERE.match(error)
        ]
    for id, mark in result.marks.items():
        said = mark.advice.partition("\n")[0]
        if mark.status == NOT_YET and _LACKING_HERE.search(said):
            mishaps.append(f"the check of {id} said: {said}")
    return mishaps


def _judge(problem: Problem, check: Check, seed: str) -> Mark:
    try:
        verdict = problem.judge(check.reading, problem.given(check.student), seed=seed)
    except Exception as error:  # One strange answer must not stop a class's marks.
        return Mark(NO_VERDICT, f"the checker failed on this answer with {error!r:.200}")
    return Mark(verdict.status, verdict.advice, verdict.mistake)


def _why_unchecked(run: Run, checked_in: list[list[str]], id: str) -> str:
    cells = [cell for cell, ids in enumerate(checked_in) if id in ids]
    if not cells:
        return "its check is missing, or is not in a code cell"
    if "'sheet' is not defined" in run.errors.get(cells[-1], ""):
        return _incident(run, min(run.errors | run.deaths))  # The set-up is what failed.
    return _cause(run, checked_in, id, cells[-1]) or "its check did not run"


def _cause(run: Run, checked_in: list[list[str]], id: str, check_cell: int) -> str:
    """What went wrong since the previous exercise's check: a death, or else the first error."""
    earlier = [cell for cell in range(check_cell) if set(checked_in[cell]) - {id}]
    cells = range(max(earlier, default=-1) + 1, check_cell + 1)
    failed = [cell for kind in (run.deaths, run.errors) for cell in cells if cell in kind]
    return _incident(run, failed[0]) if failed else ""


def _incident(run: Run, cell: int) -> str:
    what = run.deaths.get(cell) or f"raised {run.errors[cell].rstrip('.: ')}"
    return f"code cell {cell + 1} {what}"


def _shown(student: str) -> str:
    return student.strip()[:MAX_ID_CHARACTERS]
