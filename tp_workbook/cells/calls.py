"""Find a cell's calls of `Worksheet`, `given` and `check`, however their arguments are passed."""

import ast
import re
from collections import Counter
from collections.abc import Container, Iterable
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache

from tp_workbook.cells.names import statements

OPEN, GIVEN, CHECK = "Worksheet", "given", "check"
_FIRST_ARGUMENT = {OPEN: "name", GIVEN: "exercise", CHECK: "exercise"}
_SHEET, _EXERCISE = r"\w{1,20}", r"\w{1,20}\.\w+"
_COMMENT = re.compile(r"""("[^"\n]*"|'[^'\n]*')|#.*""")
_SEEMS_TO_CALL = re.compile(
    r"(?:\b(Worksheet)|\.(given|check))\(\s*(?:[^()]{0,200}?\b(?:name|exercise)\s*=\s*)?"
    r"""["']?\s*([\w.]+)"""
)


@dataclass(frozen=True)
class Call:
    """One call. `function` is OPEN, GIVEN or CHECK, and `subject` is its sheet or its exercise."""

    function: str
    subject: str
    answer: ast.expr | None = None  # the code that a check is handed
    variable: str = ""  # what the result is put into

    @property
    def sheet(self) -> str:
        return self.subject.partition(".")[0].lower()


def call_in(statement: ast.AST) -> Call | None:
    """The call that this statement makes, if that is all that it does.

    >>> call_in(statements('mine = sheet.given(exercise="29.1")')[0])
    Call(function='given', subject='29.1', answer=None, variable='mine')
    """
    match statement:
        case ast.Assign([ast.Name(variable)], ast.Call() as call):
            return _read(call, variable)
        case ast.Expr(ast.Call() as call):
            return _read(call, "")
    return None


@lru_cache(maxsize=1024)
def calls_in(source: str) -> tuple[Call, ...]:
    """Every call in a cell, in order. If it is not Python, those that it seems meant to make."""
    if not any(function in source for function in _FIRST_ARGUMENT):
        return ()
    if (parsed := statements(source)) is None:
        found = _SEEMS_TO_CALL.findall(without_comments(source))
        return tuple(filter(_is_ours, (Call(opens or other, of) for opens, other, of in found)))
    nodes = [node for statement in parsed for node in ast.walk(statement)]
    variables = {node.value: call.variable for node in nodes if (call := call_in(node))}  # type: ignore[attr-defined]
    made = sorted(
        (node for node in nodes if isinstance(node, ast.Call)),
        key=lambda node: (node.lineno, node.col_offset),
    )
    return tuple(filter(None, (_read(node, variables.get(node, "")) for node in made)))


def find_call(source: str, function: str, subject: str) -> Call | None:
    """A cell's first call of this function for this sheet or exercise."""
    wanted = (c for c in calls_in(source) if (c.function, c.subject) == (function, subject))
    return next(wanted, None)


def checks_in(source: str) -> list[str]:
    """The IDs of the exercises that a cell checks.

    >>> checks_in('sheet.check("29.1", answer_1)  # sheet.check("29.2", answer_2)')
    ['29.1']
    """
    return [call.subject for call in calls_in(source) if call.function == CHECK]


def sheets_in(cells: Iterable[str], known: Container[str] | None = None) -> list[str]:
    """Which sheet a notebook's code is: the one that it names most often.

    After that comes any other sheet that it both opens and checks, as when two are pasted together.
    If the `known` sheets are given, any other name is passed over.
    """
    calls = [call for source in cells for call in calls_in(source)]
    calls = [call for call in calls if known is None or call.sheet in known]
    opened, checked = ({c.sheet for c in calls if c.function == f} for f in (OPEN, CHECK))
    ranked = [sheet for sheet, _ in Counter(call.sheet for call in calls).most_common()]
    return ranked[:1] + [sheet for sheet in ranked[1:] if sheet in opened & checked]


def imports_the_workbook(cells: Iterable[str]) -> bool:
    """Whether this is the code of one of the course's notebooks, and not of anyone else's."""
    return any(re.search(r"(?m)^\s*(from|import) tp_core\b", source) for source in cells)


def without_comments(code: str) -> str:
    """The code with each comment cut off. It need not be valid Python."""
    return _COMMENT.sub(lambda found: found[1] or "", code)


def _read(node: ast.Call, variable: str) -> Call | None:
    match node.func:
        case ast.Name("Worksheet" as function) | ast.Attribute(attr=function):
            if function not in _FIRST_ARGUMENT:
                return None
        case _:
            return None
    order = (_FIRST_ARGUMENT[function], "answer" if function == CHECK else "")
    arguments: dict[str | None, ast.expr] = dict(zip(order, node.args, strict=False))
    arguments |= {keyword.arg: keyword.value for keyword in node.keywords}
    if not isinstance(subject := arguments.get(order[0]), ast.Constant):
        return None
    with suppress(ValueError):  # from a number with too many digits to write
        call = Call(function, str(subject.value).strip(), arguments.get("answer"), variable)
        return call if _is_ours(call) else None
    return None


def _is_ours(call: Call) -> bool:
    """Other libraries have a `check` and a `given` too, but not for an ID such as 29.1."""
    return bool(re.fullmatch(_SHEET if call.function == OPEN else _EXERCISE, call.subject))
