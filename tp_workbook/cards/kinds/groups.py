"""Powers to step up and down, with each group's dimensions beside it."""

from typing import Any

import ipywidgets as widgets
import numpy as np

from tp_core import units
from tp_core.physics.dimensional import LETTERS
from tp_workbook.cards.card import Card
from tp_workbook.cards.form import Form, quoted
from tp_workbook.cards.typeset import greek


class GroupsCard(Card):
    def build(self) -> list[widgets.Widget]:
        powers = {name: units.dimensions(unit) for name, unit in self.problem.variables.items()}
        bases = [base for base in LETTERS if any(base in each for each in powers.values())]
        fields = {
            "kind": "powers",
            "label": "Set the power of each variable, until a group's dimensions are all zero",
            "dimensions": [LETTERS[base] for base in bases],
            "variables": [
                {"name": name, "symbol": greek(name), "powers": [each.get(b, 0) for b in bases]}
                for name, each in powers.items()
            ],
        }
        self.form = Form(self.problem.variable, fields, self.code)
        return [self.form]

    def entry(self) -> Any:
        """Only a product of powers has the same exponents at both trial points."""
        groups = self.problem.reduce(self.marked.answer, self.given).get("exponents", [])
        if not all(np.allclose(here, there, atol=1e-4) for here, there in groups):
            return []
        return [[round(float(power), 3) + 0.0 for power in here] for here, _ in groups]

    def code(self, groups: list[list[float]]) -> str:
        used = [dict(zip(self.problem.variables, g, strict=True)) for g in groups if any(g)]
        if not used:
            raise ValueError("Every power is still zero. Step some up or down first.")
        return f"[{', '.join(quoted(product(group)) for group in used)}]"


def product(powers: dict[str, float]) -> str:
    """A group as it would be typed.

    >>> product({"P": 1, "N": -3, "D": -5, "g": 0}), product({"g": -0.5})
    ('P/(N^3*D^5)', '1/g^0.5')
    """
    above, below = (
        [f"{name}^{sign * p:g}".removesuffix("^1") for name, p in powers.items() if sign * p > 0]
        for sign in (1, -1)
    )
    divisor = f"/({'*'.join(below)})" if len(below) > 1 else "".join(f"/{b}" for b in below)
    return ("*".join(above) or "1") + divisor


CARD = GroupsCard
