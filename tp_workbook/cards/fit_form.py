"""Fit an experiment's readings without writing code, and put that fit into the answer cell."""

from collections.abc import Mapping, Sequence
from html import escape
from typing import Any

import numpy as np

from tp_core import units
from tp_workbook.cards import editing
from tp_workbook.cards.curves import Axis, Dots, scatter
from tp_workbook.cards.form import Form
from tp_workbook.kit import BLUE
from tp_workbook.marking.kinds.experiment import Experiment
from tp_workbook.marking.laboratory import fitting
from tp_workbook.marking.laboratory.fitting import Fit
from tp_workbook.marking.laboratory.rig import Readings, Rig, Row, written


class FitForm(Form):
    """Its entry has the two axes, the model, and the settings that are `left_out`."""

    def __init__(self, problem: Experiment, rig: Rig) -> None:
        self._problem, self._rig = problem, rig
        self._quantities = fitting.quantities_of(problem.apparatus, problem.derived)
        labels, knobs = [each.label for each in self._quantities], len(problem.apparatus.knobs)
        menus = [
            {"key": "up", "label": "Plot", "all": labels, "start": labels[knobs]},
            {"key": "across", "label": "against", "all": labels, "start": labels[knobs - 1]},
            {"key": "model", "label": "and fit", "all": [*fitting.MODELS], "start": fitting.LINE},
        ]
        super().__init__(problem.variable, {"kind": "fit", "menus": menus}, read=self._report)
        self._rows: Sequence[Row] = []
        # The fit on show: each result's SI value, the unit above its line, and the one below.
        self.results: dict[str, tuple[float, str, str]] = {}

    def follow(self, rows: Sequence[Row]) -> None:
        """Offer these readings."""
        if rows != self._rows:
            self._rows, self.results = rows, {}
        self.entry = {"count": len(rows), "settings": list(self._settings().values())}

    def edit(self, entry: Any, source: str) -> editing.Edit:
        fit, _ = self._fitted(entry)
        if old := fitting.find_fit(source, fit.number, self._quantities):
            return editing.Edit(source[: old.start()] + fit.code + source[old.end() :])
        # It must follow the readings, and any earlier fit that would otherwise replace it.
        return editing.inserted(
            source, fit.code, {self._problem.table, "slope", "slope_error", "mean"}
        )

    def _settings(self) -> dict[str, dict[str, Any]]:
        """Each knob's values at which there are readings."""
        return {
            knob.name: {
                "label": knob.label,
                "values": [
                    f"{written(knob, value)} {knob.unit}"
                    for value in sorted({row[column] for row in self._rows})
                ],
            }
            for column, knob in enumerate(self._problem.apparatus.knobs)
        }

    def _fitted(self, entry: Mapping[str, Any]) -> tuple[Fit, dict[str, Any]]:
        if not self._rows:
            raise ValueError("Take some readings on the rig first.")
        kept = {}
        for name, setting in self._settings().items():
            if left_out := set(setting["values"]) & set(entry["left_out"]):
                kept[name] = [value for value in setting["values"] if value not in left_out]
        if not all(kept.values()):
            raise ValueError("Tick the readings to use.")
        by_label = {each.label: each for each in self._quantities}
        across, up = by_label[entry["across"]], by_label[entry["up"]]
        fit = Fit(self._problem.id.rpartition(".")[2], across, up, entry["model"], kept)
        readings = Readings(self._problem.id, self._problem.apparatus, self._rows)
        return fit, fit.run(self._rig, readings)

    def _report(self, entry: Mapping[str, Any]) -> str:
        """The plot, its residuals, and the results with their standard errors, as HTML."""
        self.results = {}
        fit, found = self._fitted(entry)
        across, up, x, y = fit.across, fit.up, found["x"], found["y"]
        if fit.model == fitting.LINE:
            fitted, results = found["slope"] * x + found["intercept"], ["slope", "intercept"]
        else:
            fitted, results = np.full(len(x), found["mean"]), ["mean"]
        places = units.from_si(x, across.unit)
        heights, line = units.from_si(y, up.unit), units.from_si(fitted, up.unit)
        side = Axis(across.label, across.unit)
        plots = [
            scatter(side, Axis(up.label, up.unit), [Dots("", places, heights, BLUE)], line),
            scatter(side, Axis("Residual", up.unit), [Dots("", places, heights - line, BLUE)]),
        ]
        over = {name: across.unit if name == "slope" else "" for name in results}
        lines = [_result(name, found, up.unit, over[name]) for name in results]
        self.results = {
            n: (found[n], units.si_unit(up.unit), units.si_unit(over[n])) for n in results
        }
        return (
            f'<div class="tp-plots">{"".join(plots)}</div>'
            f"<p>From {len(x)} readings, with standard errors:<br>{'<br>'.join(lines)}</p>"
            "<p>A residual is a reading minus the fit. If the residuals make a curve, the model "
            "does not suit these readings, and the standard error cannot be trusted. In the answer "
            f"box, <code>{results[0]}</code> stands for its value in SI.</p>"
        )


def _result(name: str, found: Mapping[str, Any], unit: str, over: str) -> str:
    """In the units of the plot, which are `unit` divided by `over`, and then in SI."""
    value, error = found[name], found[f"{name}_error"]
    scale = units.from_si(1, unit) / units.from_si(1, over)
    shown = f"{units.text(value * scale, '', 4)} ± {units.text(error * scale, '', 2)}"
    share = f" That is ± {units.text(abs(error / value), '%', 2)}." if value else ""
    si_unit = _ratio(units.si_unit(unit), units.si_unit(over))
    in_si = f" In SI it is {value:.4g} {si_unit}." if scale != 1 else ""
    return f"<code>{name}</code> = <b>{escape(f'{shown} {_ratio(unit, over)}')}</b>.{share}{in_si}"


def _ratio(unit: str, over: str) -> str:
    return f"({unit or 1})/({over})" if over else unit
