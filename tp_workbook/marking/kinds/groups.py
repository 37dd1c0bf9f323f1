"""A problem answered with dimensionless groups: any valid set of them."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from tp_core import units
from tp_workbook.marking import algebra
from tp_workbook.marking.givens import Given
from tp_workbook.marking.problem import Problem
from tp_workbook.marking.verdict import (
    NOT_YET,
    RIGHT,
    AnswerData,
    BlankAnswer,
    UnusableAnswer,
    Verdict,
)

MAX_GROUPS = 20
# A comma between two digits may be a decimal comma, which the algebra reader explains.
_SEPARATOR = re.compile(r";|,(?!\d)|(?<!\d),")
_MISTAKES = {
    "dimensional": (
        "wrong dimension",
        "Write each of its variables in M, L and T. Check the brackets too: a/b*c is not a/(b*c).",
    ),
    "dependent": ("dependent groups", "Each group must bring in something new."),
    "incomplete": ("too few groups", "Is there a variable that none of yours contains?"),
}


@dataclass(frozen=True, kw_only=True)
class Groups(Problem):
    """`variables` maps each symbol to its unit. `aliases` maps other spellings to the symbols."""

    kind = "groups"
    variables: Mapping[str, str]
    aliases: Mapping[str, str] = field(default_factory=dict)

    @property
    def blank(self) -> str:
        symbols = ", ".join(self.variables)
        return f"{self.variable} = ...  # a list of groups, each in quotes, made of {symbols}"

    def _rehearse(self, given: Given) -> None:
        for unit in self.variables.values():
            units.dimensions(unit)

    def _reduce(self, answer: Any, given: Given, seed: str) -> AnswerData:
        from tp_core.physics import dimensional  # late, so that a first cell need not load NumPy

        names, exponents = list(self.variables), []
        for number, group in enumerate(_listed(answer), start=1):
            try:
                formula = algebra.parse(group, names, self.aliases)
                exponents.append(dimensional.local_exponents(formula, names))
            except ValueError as error:
                raise UnusableAnswer(f"Group {number} cannot be used: {error}") from None
        return {"exponents": exponents}

    def _judge(self, data: AnswerData, given: Given, seed: str) -> Verdict:
        from tp_core.physics import dimensional

        assessment = dimensional.assess_exponents(self.variables, data["exponents"])
        if assessment:
            return Verdict(RIGHT)
        mistake, advice = _MISTAKES[assessment.fault]
        return Verdict(NOT_YET, f"{assessment.reason} {advice}", mistake)


def _listed(answer: Any) -> list[Any]:
    """The groups one by one, from a collection or from one text with commas in it."""
    if callable(answer) and not hasattr(answer, "free_symbols"):
        raise UnusableAnswer(
            'Give a list of groups in quotes, such as ["a/b", "b*c^2"], not a function.'
        )
    if isinstance(answer, Mapping):
        answer = list(answer.values())
    elif isinstance(answer, set):
        answer = sorted(answer, key=str)
    elif not isinstance(answer, list | tuple):
        answer = [answer]
    groups = []
    for item in answer:
        parts = _SEPARATOR.split(units.keyboard_form(item)) if isinstance(item, str) else [item]
        groups += [part for part in parts if str(part).strip() not in ("", "...", "Ellipsis")]
    if not groups:
        raise BlankAnswer
    if len(groups) > MAX_GROUPS:
        raise UnusableAnswer(
            f"That is {len(groups)} groups. A set has no more groups than variables."
        )
    return groups
