"""An exercise's statement away from its sheet: in the review, and on paper.

In a notebook, words that make sense only beside its cells are inside <span class="screen">.
"""

import re
from collections.abc import Callable
from html import escape
from pathlib import Path

from tp_workbook.cells.saved import cells_if_any
from tp_workbook.course import load_sheet
from tp_workbook.files import COURSE

_SCREEN_ONLY = re.compile(r' ?<span class="screen">.*?</span>', re.DOTALL)
_OPTION_IN_LIST = re.compile(r"^[-*] \*\*([A-Z])\.\*\* +(.+(?:\n +\S.*)*)", re.MULTILINE)
_OPTION_IN_TABLE = re.compile(r"\| *\*\*([A-Z])\.?\*\* *\|([^|\n]+)")
_TABLE_OF_OPTIONS = re.compile(r"(?:^\|.*\n)*^\| *\*\*A\.?\*\*.*(?:\n\|.*)*", re.MULTILINE)


def statement_of(exercise: str, folder: Path = COURSE) -> str:
    """Its Markdown without the title, and then what the sheet says of all its exercises."""
    name = f"exercises/{load_sheet(exercise.partition('.')[0]).stem}.ipynb"
    for file in (folder / name, COURSE / name):
        prose = [cell.source for cell in cells_if_any(file) if not cell.is_code]
        if own := next((text for text in prose if text.startswith(f"## {exercise} ")), ""):
            body = re.sub(r"(?m)^(## |\*Difficulty: ).*", "", own)
            # The sheet's title is followed by a paragraph on how to use it.
            opening = next(filter(None, (re.search(r"(?ms)^# .*", text) for text in prose)), None)
            for_all = opening[0].split("\n\n")[2:] if opening else []
            return without_screen_words("\n\n".join([body, *for_all])).strip()
    return ""


def without_screen_words(markdown: str) -> str:
    return _SCREEN_ONLY.sub("", markdown)


def options_in(markdown: str) -> dict[str, str]:
    """The text of each option, by letter, from a list or a table."""
    found = _OPTION_IN_LIST.findall(markdown) or _OPTION_IN_TABLE.findall(markdown)
    return {letter: _without_emphasis(text) for letter, text in sorted(found)}


def without_options(markdown: str) -> str:
    return _TABLE_OF_OPTIONS.sub("", _OPTION_IN_LIST.sub("", markdown))


def _for_mathjax(tex: str, _is_block: bool) -> str:
    return f"${escape(tex)}$"


def as_html(markdown: str, maths: Callable[[str, bool], str] = _for_mathjax) -> str:
    """`maths` writes each formula, in line or as a block. HTML in the Markdown is shown as text."""
    from markdown_it import MarkdownIt
    from mdit_py_plugins.dollarmath import dollarmath_plugin

    parser = MarkdownIt("commonmark", {"html": False}).enable("table")
    parser.use(dollarmath_plugin, renderer=lambda tex, options: maths(tex, options["display_mode"]))
    return str(parser.render(markdown))


def _without_emphasis(markdown: str) -> str:
    return " ".join(re.sub(r"(\$[^$]*\$)|[*`]", lambda found: found[1] or "", markdown).split())
