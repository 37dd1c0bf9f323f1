"""The kinds of problem, and how each is marked. It shows nothing."""

from tp_core.problems.base import (
    DIFFICULTIES,
    NOT_ATTEMPTED,
    NOT_YET,
    RIGHT,
    Mistake,
    Problem,
    Verdict,
)
from tp_core.problems.catalogue import PRACTICE, SHEETS, Sheet, load_sheet
from tp_core.problems.choice import Choice
from tp_core.problems.design import Constraint, Design
from tp_core.problems.expression import Expression
from tp_core.problems.function import Function
from tp_core.problems.givens import Derived, Fixed, Given, OneOf, Vary
from tp_core.problems.groups import Groups
from tp_core.problems.number import Number
from tp_core.problems.recording import Recorder, Working
from tp_core.problems.steps import Bound, Step

__all__ = [
    "DIFFICULTIES",
    "NOT_ATTEMPTED",
    "NOT_YET",
    "PRACTICE",
    "RIGHT",
    "SHEETS",
    "Bound",
    "Choice",
    "Constraint",
    "Derived",
    "Design",
    "Expression",
    "Fixed",
    "Function",
    "Given",
    "Groups",
    "Mistake",
    "Number",
    "OneOf",
    "Problem",
    "Recorder",
    "Sheet",
    "Step",
    "Vary",
    "Verdict",
    "Working",
    "load_sheet",
]
