"""What a check hands to its card."""

from dataclasses import dataclass
from typing import Any

from tp_workbook.marking import Given, Problem, Verdict
from tp_workbook.tutor.working import Working


@dataclass(frozen=True)
class MarkedAnswer:
    """An answer and its verdict."""

    problem: Problem
    given: Given
    answer: Any
    verdict: Verdict
    working: Working | None
