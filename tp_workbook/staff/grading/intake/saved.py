"""What a sheet's saved output shows that the student saw. It explains a mark, and earns none."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from tp_core.problems.cells import checks_in

_VERDICT = re.compile(r"(Right|Not yet|Not attempted|Out of date)(?:\.|$)")
_WELCOME = re.compile(r"Sheet \w+: .*?(?:numbers for (\S+)\.(?:\s|$)|sample numbers)")


@dataclass
class Saved:
    right: set[str] = field(default_factory=set)  # Exercise IDs.
    student: str | None = None  # Whose numbers the first cell announced. "" is the sample's.


def read_saved(cells: Iterable[tuple[str, Any]]) -> Saved:
    """Each cell is its code and its outputs, which may be anything at all."""
    saved = Saved()
    for source, outputs in cells:
        texts = list(_texts(outputs))
        verdicts = [found[1] for text in texts if (found := _VERDICT.match(text))]
        pairs = zip(checks_in(source), verdicts, strict=False)
        saved.right |= {id for id, verdict in pairs if verdict == "Right"}
        for found in filter(None, map(_WELCOME.match, texts)):
            saved.student = found[1] or ""
    return saved


def _texts(outputs: Any) -> Iterator[str]:
    for output in outputs if isinstance(outputs, list) else []:
        match output:
            case {"data": {"text/plain": text}} | {"text": text} if isinstance(text, str | list):
                yield "".join(map(str, text))[:300]
