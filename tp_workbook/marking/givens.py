"""The numbers in a problem, and how an ID picks them."""

import hashlib
import math
import unicodedata
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from tp_core import units


class NotGiven(AttributeError):
    """Usually the sign of cells run out of order, so IPython is asked to show the advice alone."""

    def _render_traceback_(self) -> list[str]:
        return [str(self)]


class Given:
    """A problem's numbers as attributes, in SI."""

    def __init__(self, exercise: str, values: Mapping[str, Any]) -> None:
        self.__dict__.update(values, _exercise=exercise)

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        raise NotGiven(
            f"given has no {name!r}. It holds the numbers of exercise {self._exercise}: "
            f"{', '.join(values_of(self)) or 'none'}. "
            "If you are on another exercise, run that one's given cell again.",
            name=name,
        )

    def __repr__(self) -> str:
        return f"Given({', '.join(f'{k}={v!r}' for k, v in values_of(self).items())})"


def values_of(given: Given) -> dict[str, Any]:
    """The numbers by name."""
    return {name: value for name, value in vars(given).items() if not name.startswith("_")}


Formula = Callable[[Given], Any]


@dataclass(frozen=True)
class Datum:
    """One named number. Its limits are written in `unit`, as the student sees them."""

    name: str
    label: str
    unit: str
    hidden: bool = field(default=False, kw_only=True)  # used to make the problem, never shown

    def pick(self, lot: int, earlier: Given) -> Any:
        """The value in SI, for a large random-looking integer and the values before this one."""
        raise NotImplementedError


@dataclass(frozen=True)
class Fixed(Datum):
    """The same for everyone."""

    value: float

    def pick(self, lot: int, earlier: Given) -> float:
        return units.to_si(self.value, self.unit)


@dataclass(frozen=True)
class Vary(Datum):
    """From low in equal steps, and never past high. With `whole=True` the value is an int."""

    low: float
    high: float
    step: float
    whole: bool = False

    def __post_init__(self) -> None:
        if not (self.step > 0 and self.low <= self.high):
            raise ValueError(f"{self.name} needs low ≤ high, and a step above zero.")

    @property
    def steps(self) -> int:
        """How many whole steps fit above `low`. The small addition allows for round-off."""
        return math.floor((self.high - self.low) / self.step + 1e-6)

    def at(self, index: int) -> float:
        """The value so many steps above `low`, in SI."""
        shown = float(f"{self.low + index * self.step:.12g}")
        return round(shown) if self.whole else units.to_si(shown, self.unit)

    def pick(self, lot: int, earlier: Given) -> float:
        return self.at(lot % (self.steps + 1))


@dataclass(frozen=True)
class OneOf(Datum):
    """One of a list of numbers, such as the standard pipe sizes."""

    options: Sequence[float]

    @property
    def steps(self) -> int:
        """The last place in the list."""
        return len(self.options) - 1

    def at(self, index: int) -> float:
        """The option at this place in the list, in SI."""
        return units.to_si(self.options[index], self.unit)

    def pick(self, lot: int, earlier: Given) -> float:
        return self.at(lot % len(self.options))


@dataclass(frozen=True)
class Derived(Datum):
    """Worked out in SI from the numbers before it, then rounded as a measurement would be."""

    formula: Formula
    digits: int | None = 3

    def pick(self, lot: int, earlier: Given) -> float:
        value = float(self.formula(earlier))
        if self.digits is None or not math.isfinite(value):
            return value
        return units.to_si(float(f"{units.from_si(value, self.unit):.{self.digits}g}"), self.unit)


def normalise_id(student: object) -> str:
    """Letter case, spaces and the way an accent was typed make no difference to an ID."""
    if isinstance(student, bool) or not isinstance(student, str | int):
        raise ValueError('student must be your ID in quotes, such as student="ab1234"')
    letters = unicodedata.normalize("NFKC", str(student)).casefold()
    return "".join(c for c in letters if not c.isspace() and unicodedata.category(c) != "Cf")


def key_of(student: str | int, term: str = "") -> str:
    """What picks a student's numbers. No ID has a space, so a term's keys are its own."""
    if not isinstance(term, str):
        raise ValueError('term must be in quotes, as the sheet came: term="2027-spring", say')
    student, term = normalise_id(student), normalise_id(term)
    return f"{term} {student}" if term else student


def draw(exercise: str, data: Sequence[Datum], key: str, **chosen: Any) -> Given:
    """Pick every value that is not `chosen`.

    Saved sheets depend on this never changing. Each value has a hash of its own, so adding a
    datum leaves the others alone.
    """
    values: dict[str, Any] = {}
    for datum in data:
        if datum.name in chosen:
            whole = isinstance(datum, Vary) and datum.whole
            values[datum.name] = round(chosen[datum.name]) if whole else chosen[datum.name]
            continue
        digest = hashlib.sha256(f"{key}|{exercise}|{datum.name}".encode(errors="replace")).digest()
        values[datum.name] = datum.pick(int.from_bytes(digest[:8]), Given(exercise, values))
    return Given(exercise, values)
