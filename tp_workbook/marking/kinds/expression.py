"""A problem whose answer is a formula, in any equivalent form."""

import inspect
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from tp_workbook.marking import algebra
from tp_workbook.marking.givens import Given, values_of
from tp_workbook.marking.kinds.trial_inputs import JudgedAtInputs
from tp_workbook.marking.student_code import call
from tp_workbook.marking.verdict import UnusableAnswer


@dataclass(frozen=True, kw_only=True)
class Expression(JudgedAtInputs):
    """The symbols are the inputs that are not hidden. `aliases` maps other spellings to them."""

    kind = "expression"
    aliases: Mapping[str, str] = field(default_factory=dict)
    tolerance: float = 0.005  # so that 0.707*R may stand for R/sqrt(2)

    @property
    def blank(self) -> str:
        symbols = ", ".join(datum.name for datum in self.variables)
        return f"{self.variable} = ...  # an expression in quotes; you may use {symbols}"

    def evaluator(self, answer: Any) -> Callable[[Given], float]:
        names = [datum.name for datum in self.variables]
        if inspect.isfunction(answer):
            if inspect.signature(answer).parameters:
                raise UnusableAnswer(
                    'Give an expression in quotes, such as "2*R^2", not a function.'
                )
            answer = call(answer)
        formula = algebra.parse(answer, names, self.aliases)
        return lambda case: formula({name: values_of(case)[name] for name in names})
