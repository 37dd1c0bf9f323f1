"""The workbook's plain text, such as hints and advice, and how it becomes HTML."""

import html
import re

SUBSCRIPT = re.compile(r"(?<!\w)(Δ?(?:Re|[^\W\d]))_([A-Za-z0-9Α-ω]+)(?![A-Za-z0-9_])")
_WRAPPED = "white-space: pre-wrap; overflow-wrap: anywhere"
MAX_QUOTED = 200  # characters of a student's line
# What goes before a quoted line: in the answer's cell, and in any other.
_LEADS = ("Line {}: ", "Line {} of an earlier cell: ")
_ANY_LEAD = re.compile("|".join(r"\d+".join(map(re.escape, lead.split("{}"))) for lead in _LEADS))


def quote_line(number: int, code: str, is_earlier: bool = False) -> str:
    """A line of the student's code, as advice quotes it.

    >>> quote_line(3, "    v = Q / A")
    'Line 3: v = Q / A'
    """
    code = code.strip()
    shown = code if len(code) <= MAX_QUOTED else f"{code[:MAX_QUOTED]} …"
    return _LEADS[is_earlier].format(number) + shown


def is_quoted_line(line: str) -> bool:
    """Whether `quote_line` wrote this line of advice, which must then be shown as it was typed."""
    return bool(_ANY_LEAD.match(line))


def rich(text: str) -> str:
    """Escape the text, then keep its line breaks, set v_max with a subscript and `v` as code.

    >>> rich("Your v_max (`v_max`) is < 2.")
    'Your v<sub>max</sub> (<code>v_max</code>) is &lt; 2.'
    """
    return "<br>".join(map(_line, text.split("\n")))


def _line(line: str) -> str:
    if is_quoted_line(line):
        return f'<code style="{_WRAPPED}">{html.escape(line)}</code>'
    return "".join(
        f"<code>{part}</code>" if index % 2 else SUBSCRIPT.sub(r"\1<sub>\2</sub>", part)
        for index, part in enumerate(re.split(r"`([^`]+)`", html.escape(line)))
    )
