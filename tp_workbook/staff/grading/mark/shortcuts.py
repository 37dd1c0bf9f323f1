"""Notice right answers that show no work of the student's own. No flag changes a mark."""

import ast

from tp_workbook.cells.calls import call_in
from tp_workbook.cells.names import statements
from tp_workbook.cells.step_notes import TYPED_NOTE, noted_entries
from tp_workbook.course import load_sheet
from tp_workbook.marking import RIGHT, Number, Problem
from tp_workbook.staff.grading.mark.results import Result
from tp_workbook.tutor.forbidden import LIBRARY_CALL

LONG_ROUTE = 4  # steps. Fewer are easily done on a calculator, with nothing to write down.


def shortcut_flags(result: Result) -> list[str]:
    problems = load_sheet(result.sheet).problems
    right = [id for id, mark in result.marks.items() if mark.status == RIGHT]
    found = {
        "uses a library call that the exercise forbids": [
            id for id in right if result.marks[id].mistake == LIBRARY_CALL
        ],
        "right, with neither working nor steps": [
            id for id in right if _is_long(problems[id]) and not _shows_work(result.code[id])
        ],
    }
    return [f"{words}: {', '.join(ids)}" for words, ids in found.items() if ids]


def _is_long(problem: Problem) -> bool:
    return isinstance(problem, Number) and (
        len(problem.route) >= LONG_ROUTE or problem.difficulty > 1
    )


def _shows_work(code: str) -> bool:
    parsed = statements(code)
    if parsed is None or noted_entries(code) or TYPED_NOTE in code:
        return True
    nodes = (node for each in parsed if not call_in(each) for node in ast.walk(each))
    return any(isinstance(node, ast.BinOp | ast.Call) for node in nodes)
