"""Slips that can be made in any exercise, and so need not be listed in each.

A value that one of them gives may earn part credit, so to add or remove one changes marks.
"""

import re
from collections.abc import Iterator, Sequence

from tp_core import units
from tp_workbook.marking.givens import Datum, Formula
from tp_workbook.marking.steps import ANSWER, Mistake, SlipKind, Step

# The names of the givens that lie across a round thing. A released given keeps its name.
LENGTH_ACROSS = re.compile("diameter|bore|radius")


def noun(datum: Datum) -> str:
    """A given's label as it reads inside a sentence."""
    return f"“{datum.label}”"


def scaled(name: str, factor: float) -> Formula:
    """The formula for so many times the given or step of this name."""
    return lambda g: factor * getattr(g, name)


def unconverted(name: str, unit: str) -> Formula:
    """The formula for a given's number as its table shows it, taken for SI."""
    return lambda g: units.from_si(getattr(g, name), unit)


def common_slips(data: Sequence[Datum], steps: Sequence[Step]) -> Iterator[Mistake]:
    """The answer's sign, a term lost or reversed, and a radius confused with a diameter."""
    advice = "Check the sign. Which direction is positive?"
    yield Mistake("wrong sign", advice, scaled(ANSWER, -1), kind=SlipKind.SIGN)
    for step in (step for step in steps if step.term):
        missing = f"A term seems to be missing. Where does the {step.label} come in?"
        reversed_ = f"Check the sign of the {step.label}. Does it add, or take away?"
        for name, advice, factor in [
            (f"{step.label} left out", missing, 0),
            (f"sign of the {step.label}", reversed_, -1),
        ]:
            yield Mistake(name, advice, scaled(step.name, factor), step.name, kind=SlipKind.TERM)
    for datum in (datum for datum in data if LENGTH_ACROSS.search(datum.name)):
        advice = f"Where you use {noun(datum)}, does the formula want a radius or a diameter?"
        for name, size in (("diameter for radius", 2), ("radius for diameter", 0.5)):
            yield Mistake(name, advice, scaled(datum.name, size), datum.name, kind=SlipKind.RADIUS)


def unit_slips(data: Sequence[Datum], unit: str) -> Iterator[Mistake]:
    """Each given left in the unit of its table, and one unit of time taken for another."""
    for datum in (datum for datum in data if units.to_si(1, datum.unit) != 1):
        yield Mistake(
            f"{datum.label} not in SI",
            f"Did you convert {noun(datum)} from {datum.unit} to SI?",
            unconverted(datum.name, datum.unit),
            datum.name,
            kind=SlipKind.TABLE_UNIT,
        )
    shown = " ".join([unit, *(datum.unit for datum in data)])
    if re.search(r"\b(min|h|rpm)\b", shown):
        advice = "Check each unit of time. Is it seconds, minutes or hours that you need there?"
        for factor in (60, 1 / 60, 3600, 1 / 3600):
            value = scaled(ANSWER, factor)
            yield Mistake("unit of time", advice, value, kind=SlipKind.UNIT_OF_TIME)


def left_in_si(unit: str) -> Mistake:
    """An answer in SI, handed in as a bare number where that is read in `unit`."""
    advice = (
        f"The value seems to be in SI, and a bare number is read in {unit}. "
        "Convert it, or add its unit. In a cell, the two go in quotes."
    )
    return Mistake(
        "left in SI", advice, lambda g: units.to_si(g.answer, unit), kind=SlipKind.LEFT_IN_SI
    )


def typed_unit(unit: str, typed_size: float) -> Mistake:
    """A number that is right in `unit`, with a unit after it whose size in SI is `typed_size`."""
    advice = f"Check the unit that you wrote after the number. Is the number in {unit}?"
    value = scaled(ANSWER, typed_size / units.to_si(1, unit))
    return Mistake("wrong unit", advice, value, kind=SlipKind.TYPED_UNIT)


def stops(steps: Sequence[Step], unit: str) -> Iterator[Mistake]:
    """A step handed in as the answer: in SI, in its own unit, or in the answer's."""
    size = units.to_si(1, unit)
    for step in steps:
        factors = {size, size / units.to_si(1, step.unit)}
        if units.dimensions(step.unit) == units.dimensions(unit):
            factors.add(1.0)
        for factor in sorted(factors):
            name, value = f"stopped at the {step.label}", scaled(step.name, factor)
            yield Mistake(name, stopped_at(step), value, kind=SlipKind.STOPPED)


def stopped_at(step: Step) -> str:
    """The advice for a right step that was handed in as the answer."""
    return f"That is the {step.label}, and it is right. What does the question ask for?"
