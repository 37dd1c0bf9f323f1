"""A control for one of a problem's inputs."""

from tp_core import units
from tp_workbook.kit import Control, menu, slider
from tp_workbook.marking import OneOf, Vary


def dial(datum: Vary | OneOf, start: float) -> Control:
    """A slider for a range or a menu for a list, set as near as it goes to the SI `start`."""
    near = setting(datum, start)
    if isinstance(datum, Vary):
        return slider(datum.label, datum.unit, datum.low, datum.high, near, datum.step)
    options = {units.text(value, datum.unit, 4): value for value in _options(datum)}
    return menu(datum.label, options, units.text(near, datum.unit, 4))


def setting(datum: Vary | OneOf, value: float) -> float:
    """What the field of the datum's dial holds when it is as near as it goes to an SI value."""
    if isinstance(datum, Vary):
        return float(
            min(max(float(f"{units.from_si(value, datum.unit):.12g}"), datum.low), datum.high)
        )
    return min(_options(datum), key=lambda option: abs(option - value))


def _options(datum: OneOf) -> list[float]:
    return [datum.at(index) for index in range(datum.steps + 1)]
