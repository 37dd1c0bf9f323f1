"""The kinds of problem, their numbers, and how each is marked. It shows nothing.

An exercise's file imports all that it needs from here.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from tp_workbook.marking.givens import Derived, Fixed, Formula, Given, OneOf, Vary
from tp_workbook.marking.kinds.choice import Choice
from tp_workbook.marking.kinds.design import Constraint, Design
from tp_workbook.marking.kinds.expression import Expression
from tp_workbook.marking.kinds.function import Function
from tp_workbook.marking.kinds.groups import Groups
from tp_workbook.marking.kinds.number import Number
from tp_workbook.marking.kinds.ordering import OrderedStep, Ordering
from tp_workbook.marking.problem import DIFFICULTIES, Problem
from tp_workbook.marking.route import Ask, Decide
from tp_workbook.marking.steps import Bound, Mistake, Step
from tp_workbook.marking.verdict import NO_VERDICT, NOT_ATTEMPTED, NOT_YET, RIGHT, Verdict

if TYPE_CHECKING:
    from tp_workbook.marking.kinds.experiment import Experiment
    from tp_workbook.marking.laboratory.apparatus import Apparatus, Gauge

__all__ = [
    "DIFFICULTIES",
    "NOT_ATTEMPTED",
    "NOT_YET",
    "NO_VERDICT",
    "RIGHT",
    "Apparatus",
    "Ask",
    "Bound",
    "Choice",
    "Constraint",
    "Decide",
    "Derived",
    "Design",
    "Experiment",
    "Expression",
    "Fixed",
    "Formula",
    "Function",
    "Gauge",
    "Given",
    "Groups",
    "Mistake",
    "Number",
    "OneOf",
    "OrderedStep",
    "Ordering",
    "Problem",
    "Step",
    "Vary",
    "Verdict",
]
# These load on first use, because they need NumPy and a sheet's first cell must not wait for it.
_LATE = {
    "Apparatus": "laboratory.apparatus",
    "Experiment": "kinds.experiment",
    "Gauge": "laboratory.apparatus",
}


def __getattr__(name: str) -> Any:
    if name not in _LATE:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_LATE[name]}"), name)


def __dir__() -> list[str]:
    return __all__
