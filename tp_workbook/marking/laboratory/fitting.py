"""The fit that an experiment's card offers, as Python. The card runs the code that it writes."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from tp_workbook.marking.laboratory.apparatus import Apparatus
from tp_workbook.marking.laboratory.rig import Readings, Rig

LEAST_READINGS = 3  # Two points always lie on a line, and so say nothing of the scatter.
FIRST_LINES = "# The fit from the card. Every value is in SI.\nimport numpy as np"
LINE, MEAN = "a straight line", "a constant: their mean"
MODELS = {
    LINE: "(slope, intercept), covariance = np.polyfit(x, y, 1, cov=True)\n"
    "slope_error, intercept_error = np.sqrt(np.diag(covariance))",
    MEAN: "mean, mean_error = np.mean(y), np.std(y, ddof=1) / np.sqrt(len(y))",
}


class Quantity(NamedTuple):
    """What can go on an axis. Its `code` gives it in SI, from `given` and the `chosen` readings."""

    label: str
    unit: str
    code: str


def quantities_of(apparatus: Apparatus, derived: Sequence[Quantity]) -> list[Quantity]:
    """The table's own columns, and then the `derived` ones."""
    return [*(Quantity(c.label, c.unit, f"chosen.{c.name}") for c in apparatus.columns), *derived]


@dataclass(frozen=True)
class Fit:
    """`settings` has the values to keep, as the rig writes them, of any knob that loses some."""

    number: str  # of the experiment
    across: Quantity
    up: Quantity
    model: str
    settings: Mapping[str, Sequence[str]]

    @property
    def code(self) -> str:
        kept = (
            f"{name}={list(values)}".replace("'", '"') for name, values in self.settings.items()
        )
        choice = f".at({', '.join(kept)})" if self.settings else ""
        lines = [
            FIRST_LINES,
            f"chosen = readings_{self.number}{choice}",
            f"x = {_numbered(self.across, self.number)}",
            f"y = {_numbered(self.up, self.number)}",
            MODELS[self.model],
        ]
        return "\n".join(lines)

    def run(self, rig: Rig, readings: Readings) -> dict[str, Any]:
        """The variables that its code leaves. A ValueError says why there can be no fit."""
        names: dict[str, Any] = {f"given_{self.number}": rig, f"readings_{self.number}": readings}
        choosing = self.code.removesuffix(MODELS[self.model])
        exec(choosing, names)  # All of it is the author's text, and none is a student's.
        if len(names["y"]) < LEAST_READINGS:
            raise ValueError(f"A fit needs {LEAST_READINGS} readings at least.")
        if self.model == LINE and np.ptp(names["x"]) == 0:
            raise ValueError(
                f"A line needs readings at two values of {self.across.label} at least."
            )
        exec(MODELS[self.model], names)
        return names


def find_fit(source: str, number: str, quantities: Sequence[Quantity]) -> re.Match[str] | None:
    """Where a cell has a fit that is still just as the card wrote it, and so can be replaced."""
    any_quantity = "|".join(re.escape(_numbered(each, number)) for each in quantities)
    any_model = "|".join(map(re.escape, MODELS.values()))
    return re.search(
        rf'(?m)^{re.escape(FIRST_LINES)}\nchosen = readings_{number}(\.at\([\w=\[\]"., /]*\))?\n'
        rf"x = ({any_quantity})\ny = ({any_quantity})\n({any_model})$",
        source,
    )


def _numbered(quantity: Quantity, number: str) -> str:
    return quantity.code.replace("given.", f"given_{number}.")
