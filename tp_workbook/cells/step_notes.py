"""The comments in an answer cell that record which guided steps the student got right."""

import re
from collections.abc import Sequence

TYPED_NOTE = "  # typed: "  # comes before the arithmetic that was typed into a number box
_NOTE = re.compile(r"# ✓ Step (\d+), [^:]*: (.*)")


def noted_entries(source: str) -> list[str]:
    """What the student gave for steps 1, 2 and so on, as far as the comments go without a gap.

    >>> noted_entries("# ✓ Step 1, radius: 0.34/2 = 0.17 mm\\nanswer_1 = ...")
    ['0.34/2 = 0.17 mm']
    """
    found = {note[1]: note[2] for note in map(_NOTE.fullmatch, _lines(source)) if note}
    entries: list[str] = []
    while (number := str(len(entries) + 1)) in found:
        entries.append(found[number])
    return entries


def with_notes(source: str, steps: Sequence[tuple[str, str]]) -> str:
    """The cell with a comment at its top for each label and entry, in place of earlier such ones.

    >>> print(with_notes("answer_1 = ...", [("radius", "0.17 mm")]))
    # ✓ Step 1, radius: 0.17 mm
    answer_1 = ...
    """
    notes = [
        f"# ✓ Step {number}, {label.replace(':', '')}: {as_comment(entry)}"
        for number, (label, entry) in enumerate(steps, 1)
    ]
    rest = [line for line in _lines(source) if not _NOTE.fullmatch(line)]
    magic = [rest.pop(0)] if rest and rest[0].startswith("%%") else []  # It must come first.
    return "\n".join([*magic, *notes, *rest])


def as_comment(typed: str) -> str:
    """Typed text on one line, so that none of it can leave a comment and become code."""
    return " ".join("".join(c if c.isprintable() and c != "#" else " " for c in typed).split())


def _lines(source: str) -> list[str]:
    return re.split(r"\r\n?|\n", source)
