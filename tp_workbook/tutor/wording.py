"""Say what is right, point at the line, ask the question. Keep back the repair and the factor."""

import ast
from collections import Counter
from collections.abc import Mapping, Sequence

from tp_workbook.marking.kinds.computed import Computed
from tp_workbook.marking.steps import Step
from tp_workbook.markup import quote_line
from tp_workbook.tutor import edits as kinds
from tp_workbook.tutor.draft import Draft
from tp_workbook.tutor.edits import Edit, Kind
from tp_workbook.tutor.factors import is_conversion
from tp_workbook.tutor.leftovers import LEFT_OVER, WHICH_ARGUMENT
from tp_workbook.tutor.program import Line, Program
from tp_workbook.tutor.search import Repair
from tp_workbook.tutor.survey import literal
from tp_workbook.tutor.thresholds import MAX_PRAISED, TYPED_ROUNDING


def praise(problem: Computed, right: Mapping[str, str]) -> str:
    """A sentence that names the last few right steps. `right` says where each step is held."""
    labels = [(step.label, right[step.name]) for step in problem.steps if step.name in right]
    parts = [f"{label} ({where})" for label, where in labels][-MAX_PRAISED:]
    if len(parts) < 2:
        return f"Your {parts[0]} is right." if parts else ""
    return f"Your {', '.join(parts[:-1])} and {parts[-1]} are right."


def right_steps(draft: Draft, faulty: Sequence[Line]) -> dict[str, str]:
    """For each step that a variable holds, that variable as it is shown to the student."""
    setting = draft.setting
    uses = Counter(setting.results.values())
    found: dict[str, str] = {}
    for node, held in draft.steps_held.items():
        variable, line = setting.results.get(node), setting.program.line_of(node)
        if variable and variable != setting.problem.variable and line not in faulty:
            value = draft.number_at(node)
            step = min(
                held, key=lambda q: (q.name in found, round(abs(value / q.values[0] - 1), 6))
            )
            where = f" on line {line.number}" if uses[variable] > 1 else ""
            found.setdefault(step.name, f"`{variable}`{where}")
    return found


def quotes(program: Program, lines: Sequence[Line]) -> list[str]:
    """The lines as the student sees them, after a word of doubt if there are two."""
    last_cell = program.last_line.cell
    quoted = [quote_line(line.number, line.text, line.cell != last_cell) for line in lines]
    return ["Look at these two lines.", *quoted] if len(lines) > 1 else quoted


def wrong_step(draft: Draft, repair: Repair) -> Step | None:
    """The first step that the repair puts right."""
    names = repair.draft.reached - draft.reached
    names |= {repair.edit.quantity.name} if repair.edit.quantity else set()
    return next((step for step in draft.setting.problem.steps if step.name in names), None)


def question_about(draft: Draft, repair: Repair, lines: Sequence[Line]) -> tuple[str, str]:
    """What to ask when no known slip fits, from the sort of edit that mends the line; its name."""
    kind, brought = _kind_of(repair.edit), repair.edit.quantity
    is_off = draft.setting.error(repair.draft.answers[0], 0) > TYPED_ROUNDING
    if not repair.is_exact and (is_off or not draft.setting.typed):
        kind = kinds.FORMULA  # The edit only comes near, so it may be the wrong sort.
    if is_off and kind in (kinds.BRACKETS, kinds.INVERTED):
        kind = kinds.FORMULA  # Of so many ways to rearrange a line, one may help by chance.
    if kind is kinds.QUANTITY and draft.is_from_outside(node := repair.edit.node):
        return f"`{node.id}` is set outside your function. {WHICH_ARGUMENT}", LEFT_OVER
    if brought and brought.label:
        spoken = f"“{brought.label}”" if brought.is_given else f"the {brought.label}"
        name = f"{brought.label} left out"
        if brought.name in draft.unused:
            return f"You have worked out {spoken}. Where do you use it?", name
        if kind in (kinds.MISSING, kinds.TERM):
            return f"Where does {spoken} come in? Compare that with the equation.", name
    if kind is not kinds.FORMULA:
        return kind.question, kind.name
    if len(lines) != 1:
        return kind.question, ""  # A question about one step might be about the wrong one.
    is_for_a_step = repair.line != draft.setting.program.last_line  # The last is for the answer.
    if is_for_a_step and (step := wrong_step(draft, repair)):
        question = f"I expected the {step.label} here. {step.ask or kind.question}"
        return question, f"wrong {step.label}"
    # The exercise's own question takes it that the steps are right.
    return (draft.setting.problem.ask if draft.reached else "") or kind.question, ""


def _kind_of(edit: Edit) -> Kind:
    """An edit to a plain number is about that number, whichever way the search came upon it."""
    number = literal(getattr(edit.node, "right", None))
    if edit.kind in (kinds.EXTRA, kinds.INVERTED) and number:
        return kinds.UNIT if is_conversion(number) else kinds.TYPED
    is_typed = not any(isinstance(node, ast.Name) for node in ast.walk(edit.node))
    return kinds.TYPED if is_typed and edit.kind in (kinds.QUANTITY, kinds.FORMULA) else edit.kind
