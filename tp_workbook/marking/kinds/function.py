"""A problem whose answer is a Python function."""

import inspect
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from tp_core import units
from tp_workbook.marking.givens import Given, values_of
from tp_workbook.marking.kinds.trial_inputs import JudgedAtInputs
from tp_workbook.marking.student_code import call
from tp_workbook.marking.verdict import UnusableAnswer


@dataclass(frozen=True, kw_only=True)
class Function(JudgedAtInputs):
    """The function takes the inputs that are not hidden, one number each, and works in SI.

    The panel plots `label` against the input named `across`, with a slider for each other one.
    """

    kind = "function"
    label: str
    across: str
    log_x: bool = False
    log_y: bool = False

    @property
    def signature(self) -> str:
        """The function's name and arguments, as the sheet has them."""
        return f"{self.variable}({', '.join(datum.name for datum in self.variables)})"

    @property
    def blank(self) -> str:
        unit = units.si_unit(self.unit)
        return (
            f"def {self.signature}:\n    return ...  # {f'in {unit}' if unit else 'a pure number'}"
        )

    def evaluator(self, answer: Any) -> Callable[[Given], float]:
        names = [datum.name for datum in self.variables]
        if not callable(answer) or hasattr(answer, "free_symbols"):
            raise UnusableAnswer(f"A function is needed here, beginning def {self.signature}:")
        by_name = self._takes_names(answer, names)

        def evaluate(case: Given) -> float:
            values = values_of(case)
            arguments = {name: values[name] for name in names}
            result = call(answer, **arguments) if by_name else call(answer, *arguments.values())
            try:
                number, unit = units.split(result)
            except ValueError as error:
                raise UnusableAnswer(f"Your function's result cannot be used. {error}") from None
            return units.to_si(result, self.unit) if unit else number

        return evaluate

    def _takes_names(self, answer: Any, names: list[str]) -> bool:
        """Whether it uses our names, in any order. If not, it gets them in our order."""
        try:
            signature = inspect.signature(answer)
        except ValueError:  # a compiled function does not say
            return False
        try:
            signature.bind(**dict.fromkeys(names))
            return set(names) <= set(signature.parameters)
        except TypeError:
            pass
        try:
            signature.bind(*names)
        except TypeError:
            raise UnusableAnswer(
                f"Keep the arguments as they were: def {self.signature}:"
            ) from None
        return False
