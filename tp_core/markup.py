"""Plain text into HTML."""

import html
import re

SUBSCRIPT = re.compile(r"(?<!\w)(Δ?(?:Re|[^\W\d]))_([A-Za-z0-9Α-ω]+)(?![A-Za-z0-9_])")
_QUOTED_LINE = re.compile(r"Line \d+( of an earlier cell)?: ")


def rich(text: str) -> str:
    """Escape the text, then keep its line breaks, set v_max with a subscript and `v` as code.

    >>> rich("Your v_max (`v_max`) is < 2.")
    'Your v<sub>max</sub> (<code>v_max</code>) is &lt; 2.'
    """
    return "<br>".join(map(_line, html.escape(text).split("\n")))


def _line(line: str) -> str:
    if _QUOTED_LINE.match(line):  # The student's code must stay as it was typed.
        return f"<code>{line}</code>"
    return "".join(
        f"<code>{part}</code>" if index % 2 else SUBSCRIPT.sub(r"\1<sub>\2</sub>", part)
        for index, part in enumerate(re.split(r"`([^`]+)`", line))
    )
