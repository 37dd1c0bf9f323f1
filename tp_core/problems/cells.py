"""What can be told about a code cell from its text."""

import re

_COMMENT = re.compile(r"""("[^"\n]*"|'[^'\n]*')|#.*""")
_CHECK = re.compile(r"""\.check\(\s*(?:\w+\s*=\s*)?["'](\w+\.\w+)["']""")


def without_comments(code: str) -> str:
    return _COMMENT.sub(lambda found: found[1] or "", code)


def checks_in(code: str) -> list[str]:
    """The IDs of the exercises that a cell checks.

    >>> checks_in('sheet.check("29.1", answer_1)  # sheet.check("29.2", answer_2)')
    ['29.1']
    """
    return _CHECK.findall(without_comments(code))
