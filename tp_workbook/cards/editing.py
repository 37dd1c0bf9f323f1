"""How a card changes the text of an answer cell. It never deletes a student's working."""

import ast
import json
import re
from dataclasses import dataclass

from tp_workbook.cells.calls import call_in
from tp_workbook.cells.names import is_blank, names_in, statements
from tp_workbook.cells.step_notes import TYPED_NOTE, as_comment


@dataclass(frozen=True)
class Edit:
    """The cell's new text, and any working that it turns into comments. That needs consent."""

    source: str
    set_aside: str = ""


def quoted(text: str) -> str:
    """Python for this very text, whatever is in it."""
    return json.dumps(text, ensure_ascii=False) if text.isprintable() else repr(text)


def with_typed_note(code: str, typed: str) -> str:
    """Code with a comment that shows the arithmetic behind it. The next answer replaces both."""
    return f"{code}{TYPED_NOTE}{as_comment(typed)}"


def appended(source: str, code: str) -> Edit:
    """Add a line at the end of the cell."""
    return Edit(f"{source.rstrip()}\n{code}".lstrip("\n"))


def inserted(source: str, code: str, after: set[str]) -> Edit:
    """Add lines below the last statement that sets or changes one of these names, or at the top."""
    lines, place = re.split(r"\r\n?|\n", source), int(source.startswith("%%"))
    for statement in statements(source) or ():
        if after & (names_in(statement).sets | names_in(statement).changes):
            place = _rows(statement).stop
    return Edit("\n".join([*lines[:place], code, *lines[place:]]))


def assigned(source: str, variable: str, value: str, blank: str = "") -> Edit:
    """Make the cell end up with `variable` set to the code `value`.

    `blank` is the line as it was handed out. Its comment goes, and a student's own stays.

    >>> blank = "answer_1 = ...  # in Pa"
    >>> assigned(blank, "answer_1", '"2 kPa"', blank)
    Edit(source='answer_1 = "2 kPa"', set_aside='')
    >>> assigned("x = 2\\nanswer_1 = 3 * x", "answer_1", '"2 kPa"').source.splitlines()
    ['x = 2', '# answer_1 = 3 * x', 'answer_1 = "2 kPa"']
    """
    code, lines = f"{variable} = {value}", re.split(r"\r\n?|\n", source)
    parsed = statements(source)
    if parsed is None:  # A cell that is not Python would never reach the new line.
        return _set_aside(lines, range(len(lines)), len(lines), code)
    setters = [statement for statement in parsed if variable in names_in(statement).sets]
    if not setters:
        return appended(source, code)

    last = setters[-1]
    # What goes on to use the old value, to print it say, might fail on the new one.
    users = [s for s in parsed[parsed.index(last) + 1 :] if _uses(s, variable)]
    rows = {row for statement in (last, *users) for row in _rows(statement)}
    sharing = [s for s in parsed if s is not last and rows & set(_rows(s))]
    rows |= {row for statement in sharing for row in _rows(statement)}
    own = _rows(last)
    if sharing or not _is_plain_answer(last) or any("#" in lines[row] for row in own[:-1]):
        return _set_aside(lines, sorted(rows), own.stop, code)

    remark = lines[own[-1]].encode()[last.end_col_offset :].decode()
    remark = re.sub(rf"^{TYPED_NOTE}[^#]*?(?=\s*#|$)", "", remark)
    if is_blank(last) and lines[own[-1]].strip() == blank:
        remark = ""
    return Edit("\n".join([*lines[: own.start], code + remark, *lines[own.stop :]]))


def _rows(statement: ast.stmt) -> range:
    first = min(n.lineno for n in [statement, *getattr(statement, "decorator_list", ())])
    return range(first - 1, statement.end_lineno or first)


def _uses(statement: ast.stmt, variable: str) -> bool:
    return variable in names_in(statement).reads and not call_in(statement)


def _is_plain_answer(statement: ast.stmt) -> bool:
    """A value with no calculation in it, such as a card writes."""
    match statement:
        case ast.Assign([ast.Name()], value):
            try:
                ast.literal_eval(value)
            except (ValueError, TypeError):
                return False
            return True
    return False


def _set_aside(lines: list[str], rows: range | list[int], place: int, code: str) -> Edit:
    working = [row for row in rows if lines[row].strip()]
    kept = [f"# {line}" if row in working else line for row, line in enumerate(lines)]
    return Edit(
        "\n".join([*kept[:place], code, *kept[place:]]), "\n".join(lines[row] for row in working)
    )
