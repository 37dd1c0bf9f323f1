"""Call a student's function, and put Python's errors into words that help."""

import contextlib
import io
import linecache
import re
import traceback
import warnings
from collections.abc import Callable, Iterator
from typing import Any

from tp_workbook.marking.verdict import BlankAnswer, Fault, UnusableAnswer
from tp_workbook.markup import quote_line

# What Python says of algebra typed as it is written on paper, and what to do about it.
_TIPS = {
    r"for \^": "In Python a power is **, not ^.",
    r"multiply sequence|operand.*'(list|set)'": "Group with ( ), since [ ] makes a list.",
    r"'(float|int|numpy.float64)' object is not callable": "Put a * before the bracket.",
    r"'ellipsis'": "A ... is still there, in place of a value.",
    r"name '(pi|sqrt|log|exp|sin|cos|tan)' is not": "Bring it in first: `from math import {0}`",
}


def tips_for(message: str) -> list[str]:
    """The likely cures for one of Python's error messages."""
    found = ((re.search(sign, message), tip) for sign, tip in _TIPS.items())
    return [tip.format(*match.groups()) for match, tip in found if match]


@contextlib.contextmanager
def quietly() -> Iterator[None]:
    """Hold back prints and warnings, which would repeat for every trial input."""
    with warnings.catch_warnings(), contextlib.redirect_stdout(io.StringIO()):
        warnings.simplefilter("ignore")
        yield


def require_a_value(answer: Any) -> Any:
    """The answer itself, unless it is still `...` or is the None that `print` leaves."""
    if answer is ...:
        raise BlankAnswer
    if answer is None:
        advice = (
            "The result is None. print only shows a value: assign it, or in a function, return it."
        )
        raise UnusableAnswer(advice, "missing return", Fault.UNREADABLE)
    return answer


def call(function: Callable[..., Any], *arguments: Any, **named: Any) -> Any:
    """Run a student's function. An error in it is reported with the line that caused it."""
    try:
        result = function(*arguments, **named)
    except (Exception, SystemExit) as error:
        own_file = getattr(getattr(function, "__code__", None), "co_filename", None)
        frames = [f for f in traceback.extract_tb(error.__traceback__) if f.filename == own_file]
        said = [f"Your function stopped with {type(error).__name__}: {str(error)[:300]}"]
        if frames and (number := frames[-1].lineno):
            said.append(quote_line(number, linecache.getline(frames[-1].filename, number)))
        advice = "\n".join([*said, *tips_for(str(error))])
        raise UnusableAnswer(advice, "error in the function") from None
    return require_a_value(result)
