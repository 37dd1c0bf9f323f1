"""What a check hands to its card."""

from dataclasses import dataclass
from typing import Any

from tp_core.problems import Given, Problem, Verdict, Working


@dataclass(frozen=True)
class Marked:
    """An answer and its verdict. `attempted` is true from the first real attempt onwards."""

    problem: Problem
    given: Given
    answer: Any
    verdict: Verdict
    working: Working | None
    attempted: bool
