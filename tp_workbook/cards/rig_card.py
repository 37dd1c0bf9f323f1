"""An experiment's rig: its settings, its scene, a button that takes a reading, and their plot."""

import contextlib
from collections.abc import Callable, Sequence
from itertools import cycle
from typing import Any

import ipywidgets as widgets
import numpy as np
from IPython import get_ipython

from tp_core import units
from tp_workbook.cards.curves import Axis, Dots, scatter
from tp_workbook.cards.dials import dial
from tp_workbook.cards.editing import Edit, appended
from tp_workbook.cards.form import Form
from tp_workbook.cards.rig_scenes import SCENES, add_instruments
from tp_workbook.kit import BLUE, GREEN, ORANGE, PURPLE, RED, Explorer, Readout
from tp_workbook.marking import Given
from tp_workbook.marking.kinds.experiment import Experiment
from tp_workbook.marking.laboratory.apparatus import Apparatus
from tp_workbook.marking.laboratory.rig import Readings, Rig, Row, case_of, next_reading, written


def rows_in_notebook(problem: Experiment) -> list[Row]:
    """The student's table as it stands. The cell that fills it is the one record."""
    table = getattr(get_ipython(), "user_ns", {}).get(problem.table)
    if isinstance(table, Readings) and table.report(None).exercise == problem.id:
        return list(table.rows)
    return []


class ReadingButton(Form):
    """It only ever adds a line to the cell that holds the table."""

    def __init__(self, problem: Experiment, rig: Rig, setting: Callable[[], Row]) -> None:
        super().__init__(problem.table, {"kind": "button", "action": "Take a reading"}, append=True)
        self._problem, self._rig, self._setting = problem, rig, setting
        self._offered: list[Row] = []

    def edit(self, entry: Any, source: str) -> Edit:
        problem, taken = self._problem, rows_in_notebook(self._problem)
        if not source.strip():  # The cell is out of reach, or gone: give the whole table.
            if taken != self._offered[: len(taken)]:
                self._offered = taken
            self._offered.append(next_reading(self._rig, self._setting(), self._offered))
            start = f"{problem.table} = {problem.table.replace('readings', 'given')}.table()"
            return Edit("\n".join([start, *map(problem.line, self._offered)]))
        while True:  # The cell may hold readings that have not been run, or are commented out.
            row = next_reading(self._rig, self._setting(), taken)
            if source.count(problem.line(row)) <= taken.count(row):
                return appended(source, problem.line(row))
            taken.append(row)


class RigCard(Explorer):
    """Its plot follows the student's table, however that was filled."""

    def __init__(self, problem: Experiment, rig: Rig) -> None:
        self._problem, self._rig, apparatus = problem, rig, problem.apparatus
        self._rows = rows_in_notebook(problem)
        # Half-way up each slider, where nothing is given away about the best setting.
        dials = {knob.name: dial(knob, knob.at(knob.steps // 2)) for knob in apparatus.knobs}
        super().__init__("Your rig", None, self._read_out, **dials)
        self.chart = widgets.HTML(_plot(apparatus, self._rows))
        self._view.children = [*self._view.children, self.chart]
        self._words.layout.min_height = None
        self.form = ReadingButton(problem, rig, self._setting)
        self.form.layout.margin = "10px 2px 0"
        self._inputs.children = [*dials.values(), self.form]
        self.add_class("tp-rig")
        self.layout.margin = "10px 0 0"
        if shell := get_ipython():
            shell.events.register("post_run_cell", self.follow_table)

    def follow_table(self, _result: object = None) -> None:
        """Plot the table again, if it has changed."""
        if (rows := rows_in_notebook(self._problem)) != self._rows:
            self._rows, self.chart.value = rows, _plot(self._problem.apparatus, rows)
            self.refresh()

    def still(self) -> dict[str, Any]:
        # nbval compares this text, and runs this cell before the one that holds the readings.
        return {**super().still(), "text/plain": "Run this cell for the rig."}

    def discard(self) -> None:
        if shell := get_ipython():
            with contextlib.suppress(ValueError):  # it has been discarded before
                shell.events.unregister("post_run_cell", self.follow_table)
        super().discard()

    def _setting(self) -> Row:
        # A slider's steps add up with round-off, and a row must hold the stop itself.
        return tuple(
            knob.at(round((self.controls[knob.name].field.value - knob.low) / knob.step))
            for knob in self._problem.apparatus.knobs
        )

    def _read_out(self, **_controls: float) -> Readout:
        apparatus = self._problem.apparatus
        case = case_of(self._rig, self._setting())
        case[apparatus.gauge.name] = float(apparatus.response(Given(self._problem.id, case)))
        values = {"Readings": str(len(self._rows))}
        if self._rows:
            last = zip(apparatus.columns, self._rows[-1], strict=True)
            *setting, reading = (
                f"{written(column, value)} {column.unit}" for column, value in last
            )
            values["The last"] = f"{reading}, at {' and '.join(setting)}"
        scene = SCENES[apparatus.scene](Given(self._problem.id, case), apparatus)
        # A reading stays on its instrument until a setting is changed.
        is_fresh = self._rows and self._rows[-1][:-1] == self._setting()
        add_instruments(scene, apparatus, self._rows[-1] if is_fresh else self._setting())
        return Readout(values, scene=scene)


def _plot(apparatus: Apparatus, rows: Sequence[Row]) -> str:
    """The readings against the last knob, in SVG. Any other knob sets the colour."""
    if not rows:
        return "<i>Your readings will be plotted here.</i>"
    *others, across, gauge = apparatus.columns
    series, colours = [], cycle([BLUE, RED, GREEN, PURPLE, ORANGE])
    for rest in sorted({row[:-2] for row in rows}):
        x, y = np.transpose([row[-2:] for row in rows if row[:-2] == rest])
        label = ", ".join(f"{written(k, v)} {k.unit}" for k, v in zip(others, rest, strict=True))
        shown = units.from_si(x, across.unit), units.from_si(y, gauge.unit)
        series.append(Dots(label, *shown, next(colours)))
    return scatter(Axis(across.label, across.unit), Axis(gauge.label, gauge.unit), series)
