"""A simulated rig: what can be set, what is read, and how well readings reveal what is hidden."""

import hashlib
import math
import struct
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from tp_core import units
from tp_workbook.marking.givens import Formula, Given, Vary

MAX_REPEATS = 20  # readings at one setting


@dataclass(frozen=True)
class Gauge:
    """An instrument. Its standard deviation has a part that is a `fraction` of the reading, and a
    `floor` that is there at zero too. `floor` and `resolution` are in `unit`.
    """

    name: str
    label: str
    unit: str
    fraction: float
    floor: float
    resolution: float
    full_scale: float = 100  # in `unit`: where the needle of its dial ends, if it has one

    def deviation(self, true: Any) -> Any:
        """The standard deviation of a reading, in SI."""
        return np.hypot(self.fraction * true, units.to_si(self.floor, self.unit))

    def readings(self, true: float, occasion: str) -> tuple[float, ...]:
        """What it shows time after time, in SI. Saved sheets depend on this never changing."""
        deviation = float(self.deviation(true))
        errors = (_error(f"{occasion}|{repeat}") for repeat in range(MAX_REPEATS))
        return tuple(self.rounded(true + deviation * error) for error in errors)

    def rounded(self, value: float) -> float:
        """An SI value at the nearest division. Two that the display shows alike are equal."""
        return round(value / self._division) * self._division

    @cached_property
    def _division(self) -> float:
        return units.to_si(self.resolution, self.unit)

    def written(self, value: float) -> str:
        """An SI value as the display has it, without the unit."""
        decimals = max(0, -math.floor(math.log10(self.resolution)))
        return f"{units.from_si(value, self.unit):.{decimals}f}"


@dataclass(frozen=True, kw_only=True)
class Apparatus:
    """`response` is what a perfect gauge would read, from the givens, secrets and settings.

    It must take arrays of settings. The first of the `secrets` is the property to be found, and
    the others get in its way, as a gauge's zero error does. `scene` names the rig's picture.
    """

    knobs: Sequence[Vary]
    gauge: Gauge
    secrets: Sequence[Vary]
    response: Formula
    scene: str

    @property
    def columns(self) -> list[Vary | Gauge]:
        """What one reading holds."""
        return [*self.knobs, self.gauge]

    def uncertainty(self, case: Mapping[str, Any]) -> float:
        """How well readings at a case's settings can fix the property, as a fraction of it.

        This is the standard deviation of weighted least squares on the rig's full physics, with
        every secret unknown. No unbiased analysis of the same readings does better.
        """

        def response(**changed: float) -> Any:
            return self.response(Given("", {**case, **changed}))

        true, nudge = response(), 1e-4
        moved = [response(**{s.name: case[s.name] * (1 + nudge)}) - true for s in self.secrets]
        slopes = np.array(moved) / (nudge * self.gauge.deviation(true))
        # The small addition turns "these readings say nothing" into a huge uncertainty.
        information = slopes @ slopes.T + 1e-6 * np.eye(len(slopes))
        return math.sqrt(np.linalg.inv(information)[0, 0])


def stop_of(knob: Vary, value: float) -> int:
    """How many steps up a knob this SI value is. A ValueError says if the knob lacks it."""
    place = (units.from_si(value, knob.unit) - knob.low) / knob.step
    if not (-0.5 < place < knob.steps + 0.5 and abs(place - round(place)) < 1e-6):
        raise ValueError(
            f"{knob.name} cannot be set to {units.text(value, knob.unit, 6)}. It goes from "
            f"{knob.low:g} to {knob.high:g} {knob.unit} in steps of {knob.step:g}, "
            f"and a bare number is read in {knob.unit}."
        )
    return round(place)


def _error(occasion: str) -> float:
    """Four uniform numbers add up to a bell curve with no far outliers. Its variance is made 1."""
    digest = hashlib.sha256(occasion.encode(errors="replace")).digest()
    return (sum(struct.unpack(">4Q", digest)) / 2**64 - 2) * math.sqrt(3)
