"""Notice a variable that another exercise's cell has set, and that this answer uses by mistake."""

import ast
import math
import re
from collections.abc import Iterator
from dataclasses import replace

from tp_core.physics.constants import ATMOSPHERE
from tp_workbook.cells.names import names_in_cell
from tp_workbook.marking.givens import Given
from tp_workbook.marking.kinds.computed import Computed
from tp_workbook.marking.verdict import Fault, Verdict
from tp_workbook.markup import quote_line
from tp_workbook.tutor.factors import usual_factor
from tp_workbook.tutor.library import NUMBERS
from tp_workbook.tutor.program import Program, Statement
from tp_workbook.tutor.survey import quantities_of
from tp_workbook.tutor.thresholds import SAME_VALUE

LEFT_OVER = "left-over variable"
WHICH_ARGUMENT = "Which of your function's arguments did you mean?"
WHICH_VALUE = "Where does this exercise's own value come from?"


def left_over(
    problem: Computed, program: Program, given: Given, verdict: Verdict
) -> Verdict | None:
    """The verdict that names such a variable and quotes the line that reads it, if there is one."""
    own_values = [q.values[0] for q in quantities_of(problem, [given])] if problem.givens else []
    for node, owner in _borrowed(problem, program):
        value = program.namespace.get(node.id)
        if isinstance(value, NUMBERS):
            is_own = any(math.isclose(value, own, rel_tol=SAME_VALUE) for own in own_values)
            if is_own or (_is_constant(float(value)) and not _is_from_givens(program, node.id)):
                continue
        elif type(value) is not Given:
            continue
        line = program.line_of(node)
        is_earlier = line.cell != program.last_line.cell
        ask = WHICH_ARGUMENT if problem.kind == "function" else WHICH_VALUE
        said = f"`{node.id}` is left over from exercise {owner}. {ask}"
        return replace(
            verdict,
            advice=f"{quote_line(line.number, line.text, is_earlier)}\n{said}",
            mistake=LEFT_OVER,
            step="",
            lines=() if is_earlier else (line.number,),
            fault=Fault.LEFT_OVER,
        )
    return None


def _borrowed(problem: Computed, program: Program) -> Iterator[tuple[ast.Name, str]]:
    """Each place where this exercise's working reads another's variable, and that exercise's ID."""
    owners = {
        name: value._exercise
        for name, value in program.namespace.items()
        if type(value) is Given and value._exercise != problem.id
    }
    for statement in (each for each in program.statements if not each.is_spare):
        read = sorted(statement.reads & owners.keys())
        if owner := _owner_of_cell(problem, program, statement):
            owners |= dict.fromkeys(statement.writes, owner)
            continue
        names = (n for n in ast.walk(statement.node) if isinstance(n, ast.Name) and n.id in read)
        for node in sorted(names, key=lambda name: (name.lineno, name.col_offset)):
            yield node, owners[node.id]
        owners = {name: each for name, each in owners.items() if name not in statement.writes}


def _owner_of_cell(problem: Computed, program: Program, statement: Statement) -> str:
    """The other exercise that the statement's cell works on, or "" if it may be this one's."""
    if statement.cell == program.last_line.cell:
        return ""
    names = names_in_cell(statement.source)
    held = map(program.namespace.get, sorted(names.reads | names.sets))
    exercises = [value._exercise for value in held if type(value) is Given]
    answers = filter(None, (re.fullmatch(r"answer_(\d+)", name) for name in sorted(names.sets)))
    exercises += [f"{problem.id.rpartition('.')[0]}.{answer[1]}" for answer in answers]
    return exercises[-1] if exercises and problem.id not in exercises else ""


def _is_constant(value: float) -> bool:
    """Whether it is a number that any exercise may use, such as g, π or a change of unit."""
    is_ten = value > 0 and math.isclose(math.log10(value), round(math.log10(value)))
    is_usual = usual_factor(value) is not None and (is_ten or not value.is_integer())
    return is_usual or math.isclose(value, ATMOSPHERE, rel_tol=SAME_VALUE)


def _is_from_givens(program: Program, name: str) -> bool:
    reads = (read for each in program.statements if name in each.writes for read in each.reads)
    return any(type(program.namespace.get(read)) is Given for read in reads)
