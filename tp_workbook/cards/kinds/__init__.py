"""A file for each kind of problem, named after it.

Each defines `CARD`, a subclass of `Card`. It may also define `UNDER_GIVEN(problem, given)`, a
widget to show under the exercise's numbers.
"""

from importlib import import_module
from importlib.util import find_spec
from types import ModuleType

from tp_workbook.marking import Problem


def module_for(problem: Problem) -> ModuleType:
    """The file of the problem's kind, or of the nearest kind that it extends."""
    kinds = filter(None, (getattr(kind, "kind", "") for kind in type(problem).__mro__))
    names = (f"{__name__}.{kind}" for kind in kinds if kind.isidentifier())
    return import_module(next(filter(find_spec, names), "tp_workbook.cards.card"))
