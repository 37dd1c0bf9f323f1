"""The parts of a sheet that need no kernel, and so are still there when it is reopened.

nbval compares the plain text, so whatever depends on the machine or the past is in the HTML only.
"""

from collections.abc import Mapping
from html import escape

from tp_core import units
from tp_workbook.cards.notices import (
    AMBER,
    GREEN,
    GREY,
    NO_MATHS,
    box,
    run_all_button,
    server_notice,
)
from tp_workbook.cells.saved import OUT_OF_DATE, greeting, verdict_line
from tp_workbook.course import PRACTICE, Sheet, exercises_of
from tp_workbook.marking import (
    DIFFICULTIES,
    NO_VERDICT,
    NOT_ATTEMPTED,
    NOT_YET,
    RIGHT,
    Given,
    Problem,
    Verdict,
)
from tp_workbook.marking.givens import Datum, values_of
from tp_workbook.marking.kinds.trial_inputs import JudgedAtInputs
from tp_workbook.markup import rich

Output = dict[str, str]

NOT_CHECKED = "not checked"
COLOURS = {RIGHT: GREEN, NOT_YET: AMBER, NO_VERDICT: AMBER, NOT_ATTEMPTED: GREY, NOT_CHECKED: GREY}
SIGNS = {RIGHT: "✓", NOT_YET: "✗", NO_VERDICT: "", NOT_ATTEMPTED: "", NOT_CHECKED: ""}
BINDER_WARNING = (
    "Binder discards this session, and your work with it, after about ten idle minutes. "
    "Press <b>Download</b> in the toolbar above the sheet whenever you pause. It works even after "
    "the session has ended. To carry on, upload that file into <code>exercises</code>, choose "
    "Overwrite, and open it."
)
ADD_ID = (
    'Type it between the quotes of <code>student=""</code> in the first cell, and run that cell.'
)
NO_ID = box(
    "<b>These are not your own numbers.</b> Add your ID in the first cell, and run it.", AMBER
)
NUMBERS_CHANGED = box(
    "<b>Your numbers have changed, because the ID or the term has.</b> A formula will follow them "
    "once its cells are run again. A number that you typed in must be worked out again.<br>"
    + run_all_button(),
    AMBER,
)


def welcome(sheet: str, student: str, wants_id: bool, changed: bool, on_binder: bool) -> Output:
    """Whose numbers these are."""
    line = greeting(sheet, len(exercises_of(sheet)), student)
    if sheet == PRACTICE:
        line = "The practice sheet is ready."
    html = box(escape(line), GREY)
    if wants_id:
        heading = '<b style="font-size: 1.2em">Add your ID before you start.</b>'
        html = box(f"{heading}<br>{escape(line)}<br>{ADD_ID}", AMBER)
    if changed:
        html += NUMBERS_CHANGED
    if on_binder:
        html += box(BINDER_WARNING, AMBER)
    return {"text/plain": line, "text/html": html + server_notice()}


def numbers(problem: Problem, given: Given, name: str, below: str) -> Output:
    """A table of the givens, or of the variables that a function or expression may use."""
    values = values_of(given)
    heads = ["Quantity", "Value", "In your code, in SI"]
    rows = [
        [d.label, units.text(values[d.name], d.unit, 6), _in_code(name, d, values[d.name])]
        for d in problem.givens
        if not d.hidden
    ]
    if not rows and isinstance(problem, JudgedAtInputs):
        heads = ["Quantity", "Its name in your answer"]
        rows = [[datum.label, datum.name] for datum in problem.variables]
    if not rows:
        line = "This exercise needs no numbers."
        return {"text/plain": line, "text/html": line + below}
    left = 'style="text-align: left"'
    head = "".join(f"<th {left}>{head}</th>" for head in heads)
    body = "".join(
        "<tr>"
        + "".join(f"<td {left}>{rich(cell)}</td>" for cell in row[:-1])
        + f"<td {left}><code>{escape(row[-1])}</code></td></tr>"
        for row in rows
    )
    table = f'<table style="margin: 0"><thead><tr>{head}</tr></thead>{body}</table>'
    return {"text/plain": "\n".join("; ".join(row) for row in rows), "text/html": table + below}


def plain_numbers(problem: Problem, given: Given) -> str:
    """An HTML table of the givens with no word of code, or "" if there are none."""
    rows = "".join(
        f'<tr><th scope="row">{rich(datum.label)}</th>'
        f"<td>{escape(units.text(getattr(given, datum.name), datum.unit, 6))}</td></tr>"
        for datum in problem.givens
        if not datum.hidden
    )
    return f'<table class="tp-givens">{rows}</table>' if rows else ""


def _in_code(name: str, datum: Datum, value: float) -> str:
    unit = units.si_unit(datum.unit)
    return f"{name}.{datum.name} = {value:.6g}" + (f"  # {unit}" if unit else "")


def words(judged: Verdict) -> str:
    """A verdict as plain text."""
    return verdict_line(judged.status, judged.advice)


def verdict(judged: Verdict, problem: Problem, wants_id: bool) -> Output:
    """A verdict in words, with its colour as a second cue."""
    level = DIFFICULTIES.get(problem.difficulty, "")
    about = " · ".join(filter(None, [problem.id, level, "no ID set" * wants_id]))
    content = (
        f'<div style="float: right; margin-left: 16px; font-size: 0.9em">{escape(about)}</div>'
        f'<div class="tp-verdict"><b>{judged.status.capitalize()}.</b> {rich(judged.advice)}</div>'
    )
    html = box(content, COLOURS[judged.status], "tp-verdict-box")
    return {"text/plain": words(judged), "text/html": html}


def out_of_date(reason: str) -> Output:
    """What takes the place of a table or a verdict that no longer holds."""
    return {
        "text/plain": verdict_line(OUT_OF_DATE, reason),
        "text/html": box(f"<b>Out of date.</b> {escape(reason)}", GREY, "tp-withdrawn"),
    }


def state(status: str, label: str = "") -> str:
    """A status as a small badge."""
    style = f"background: {COLOURS[status]}38; padding: 1px 9px; border-radius: 10px"
    sign = f'<span aria-hidden="true">{SIGNS[status]}</span> ' * bool(SIGNS[status])
    return f'<span style="{style}; white-space: nowrap">{sign}{label or status.capitalize()}</span>'


def scoreboard(
    sheet: Sheet, states: Mapping[str, str], student: str, wants_id: bool, file: str
) -> Output:
    """Each exercise's state, with whose sheet it is and which file."""
    status = {exercise: states.get(exercise, NOT_CHECKED) for exercise in sheet.problems}
    right = list(status.values()).count(RIGHT)
    total = f"Sheet {sheet.name}: {right} of {len(status)} right."
    cell = 'style="text-align: left; padding: 4px 18px 4px 8px"'
    heads = "".join(f"<th {cell}>{head}</th>" for head in ("Exercise", "Title", "State"))
    rows = "".join(
        f"<tr><td {cell}>{p.id}</td><td {cell}>{rich(p.title)}</td>"
        f"<td {cell}>{state(status[p.id])}</td></tr>"
        for p in sheet.problems.values()
    )
    summary = box(
        f'<b style="font-size: 1.2em">{total}</b><br>ID: <b>{escape(student) or "not set"}</b><br>'
        f'File to hand in: <b class="tp-file">{escape(file)}</b>',
        GREEN if right == len(status) and not wants_id else GREY,
    )
    table = f'<table style="margin: 6px 0; font-size: 1em"><thead><tr>{heads}</tr></thead>{rows}'
    lines = [f"{total} ID: {student or 'not set'}.", *(f"{e}: {s}" for e, s in status.items())]
    html = f'<div class="tp-scoreboard {NO_MATHS}">{summary}{NO_ID * wants_id}{table}</table></div>'
    return {"text/plain": "\n".join(lines), "text/html": html}
