"""What a student handles in an experiment: their own rig, and their table of readings."""

import warnings
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import takewhile
from typing import Any

import numpy as np

from tp_core import units
from tp_workbook.marking.givens import Given, NotGiven, Vary, draw, values_of
from tp_workbook.marking.laboratory.apparatus import MAX_REPEATS, Apparatus, Gauge, stop_of
from tp_workbook.marking.verdict import UnusableAnswer

Row = tuple[float, ...]  # the settings and then the reading, in SI


class Rig(Given):
    """An experiment's numbers as attributes, in SI, and the means to take readings."""

    def __init__(
        self, exercise: str, values: Mapping[str, Any], apparatus: Apparatus, key: str
    ) -> None:
        super().__init__(exercise, values)
        self._apparatus, self._key = apparatus, key

    def table(self) -> "Readings":
        """An empty table, to which `add` adds readings."""
        return Readings(self._exercise, self._apparatus)

    def measure(self, *, repeats: int = 1, **settings: Any) -> "Readings":
        """A table with `repeats` readings at every combination of the settings.

        Give each setting one value or a list. A bare number is in the unit of its slider.
        """
        knobs = self._apparatus.knobs
        _require(settings, knobs, "measure")
        if not isinstance(repeats, int | np.integer) or not 1 <= repeats <= MAX_REPEATS:
            raise ValueError(f"repeats must be a whole number from 1 to {MAX_REPEATS}.")
        plan: list[Row] = [()]
        for knob in knobs:
            values = [_setting(knob, value) for value in _listed(settings[knob.name])]
            plan = [(*earlier, value) for earlier in plan for value in values]
        rows: list[Row] = []
        for setting in plan:
            for _ in range(repeats):
                rows.append(next_reading(self, setting, rows))
        return Readings(self._exercise, self._apparatus, rows)


class Readings:
    """A table. Each column is an attribute: an array in SI. `table[condition]` picks rows."""

    def __init__(self, exercise: str, apparatus: Apparatus, rows: Iterable[Row] = ()) -> None:
        self._exercise, self._apparatus, self.rows = exercise, apparatus, list(rows)

    def add(self, **values: Any) -> None:
        """Write down one reading with its settings. A bare number is in the card's unit."""
        knobs, gauge = self._apparatus.knobs, self._apparatus.gauge
        _require(values, self._apparatus.columns, "add")
        setting = [_setting(knob, values[knob.name]) for knob in knobs]
        self.rows.append((*setting, gauge.rounded(units.to_si(values[gauge.name], gauge.unit))))

    def at(self, **settings: Any) -> "Readings":
        """The readings at these settings. Give each one value or a list, as for `measure`."""
        knobs, keep = {knob.name: knob for knob in self._apparatus.knobs}, np.full(len(self), True)
        for name, values in settings.items():
            if name not in knobs:
                raise ValueError(f"{name!r} is not a setting. This rig has {', '.join(knobs)}.")
            keep &= np.isin(
                getattr(self, name), [_setting(knobs[name], v) for v in _listed(values)]
            )
        return self[keep]

    def report(self, value: Any) -> "Report":
        """A result together with the readings that it rests on, for the check."""
        return Report(value, self._exercise, tuple(self.rows))

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        names = [column.name for column in self._apparatus.columns]
        if name not in names:
            columns = ", ".join(names)
            raise NotGiven(f"These readings have no {name!r}. They have {columns}.", name=name)
        return np.array([row[names.index(name)] for row in self.rows])

    def __len__(self) -> int:
        return len(self.rows)

    def __getitem__(self, which: Any) -> "Readings":
        picked = np.atleast_1d(np.arange(len(self))[which])
        if self.rows and not picked.size:  # A warning, since an empty table may be what is meant.
            ranges = "; ".join(
                f"{column.name} from {min(values):g} to {max(values):g} "
                f"{units.si_unit(column.unit)}"
                for column, values in zip(
                    self._apparatus.columns, np.transpose(self.rows), strict=True
                )
            )
            message = f"No reading meets this condition. The columns are in SI: {ranges}."
            warnings.warn(message, stacklevel=2)
        return Readings(self._exercise, self._apparatus, [self.rows[at] for at in picked])

    def __add__(self, other: "Readings") -> "Readings":
        if not isinstance(other, Readings) or other._exercise != self._exercise:
            raise ValueError(f"Only other readings of {self._exercise} can be added to these.")
        return Readings(self._exercise, self._apparatus, self.rows + other.rows)

    def __repr__(self) -> str:
        columns = self._apparatus.columns
        heads = [f"{column.name} ({column.unit})" for column in columns]
        lines = [heads, *(list(map(written, columns, row)) for row in self.rows)]
        widths = [len(head) for head in heads]
        return "\n".join("  ".join(map(str.rjust, line, widths)) for line in lines)


@dataclass(frozen=True)
class Report:
    """The answer to an experiment."""

    value: Any
    exercise: str
    rows: Sequence[Row]


def written(column: Vary | Gauge, value: float) -> str:
    """An SI value as the rig shows it, without the unit."""
    if isinstance(column, Gauge):
        return column.written(value)
    return f"{units.from_si(value, column.unit):.10g}"


@lru_cache(maxsize=16)
def secrets_of(rig: Rig) -> dict[str, Any]:
    """What the rig hides, in SI."""
    return values_of(draw(rig._exercise, rig._apparatus.secrets, rig._key))


def case_of(rig: Rig, columns: Iterable[Any]) -> dict[str, Any]:
    """The givens, the secrets, and a value or an array for each of the first columns."""
    names = [column.name for column in rig._apparatus.columns]
    return {**values_of(rig), **secrets_of(rig), **dict(zip(names, columns, strict=False))}


def next_reading(rig: Rig, setting: Row, taken: Sequence[Row]) -> Row:
    """The first reading at this setting that is not among those already taken."""
    used = Counter(row[-1] for row in taken if row[:-1] == setting)
    for value in series(rig, setting):
        if not used[value]:
            return (*setting, value)
        used[value] -= 1
    raise ValueError(f"One setting gives {MAX_REPEATS} readings at most. Try another setting.")


@lru_cache(maxsize=256)
def series(rig: Rig, setting: Row) -> tuple[float, ...]:
    """Every reading that the rig gives at one setting, in the order in which they come."""
    apparatus = rig._apparatus
    true = float(apparatus.response(Given(rig._exercise, case_of(rig, setting))))
    stops = ",".join(map(str, map(stop_of, apparatus.knobs, setting)))
    return apparatus.gauge.readings(true, f"{rig._key}|{rig._exercise}|{stops}")


def separate(rig: Rig, typed: Sequence[Sequence[float]]) -> list[Row]:
    """The rows as the rig gave them, without copied lines. Refuses one that it did not give."""
    knobs, gauge = rig._apparatus.knobs, rig._apparatus.gauge
    matched: list[Row] = []
    for number, (*typed_setting, noted) in enumerate(typed, 1):
        setting = tuple(k.at(stop_of(k, v)) for k, v in zip(knobs, typed_setting, strict=True))
        if (value := gauge.rounded(noted)) not in series(rig, setting):
            raise UnusableAnswer(
                f"Reading {number} is not one that your rig gives at that setting. Was it "
                "mistyped? If you have changed your ID, you have another rig: delete the old "
                "readings and take new ones.",
                "reading not from the rig",
            )
        matched.append((*setting, value))
    copies, rows = Counter(matched), []
    for row, count in copies.items():
        # Readings can agree by chance. Each then counts, if those in between were taken too.
        in_order = ((*row[:-1], value) for value in series(rig, row[:-1]))
        genuine = list(takewhile(copies.__contains__, in_order)).count(row)
        rows += [row] * min(count, max(1, genuine))
    return rows


def _setting(knob: Vary, value: Any) -> float:
    return knob.at(stop_of(knob, units.to_si(value, knob.unit)))


def _listed(values: Any) -> list[Any]:
    return [values] if isinstance(values, str) or not np.iterable(values) else list(values)


def _require(named: Mapping[str, Any], columns: Sequence[Vary | Gauge], call: str) -> None:
    if set(named) != {column.name for column in columns}:
        form = ", ".join(f"{column.name}=..." for column in columns)
        raise ValueError(f"Write {call}({form}). Yours has {', '.join(named) or 'none of these'}.")
