"""Slips that can be made in any exercise, and so need not be listed in each."""

import re
from collections.abc import Iterator, Sequence

from tp_core import units
from tp_core.problems.base import Mistake
from tp_core.problems.givens import Datum, Formula
from tp_core.problems.steps import ANSWER, Step

LEFT_IN_SI = "left in SI"
STOPPED = "stopped at the "
TABLE_UNIT = " not in SI"
UNIT_OF_TIME = "unit of time"


def noun(datum: Datum) -> str:
    """A given's label as it reads inside a sentence."""
    return f"“{datum.label}”"


def scaled(name: str, factor: float) -> Formula:
    return lambda g: factor * getattr(g, name)


def common_slips(data: Sequence[Datum], steps: Sequence[Step]) -> Iterator[Mistake]:
    """A term lost or reversed, and a radius confused with a diameter."""
    for step in (step for step in steps if step.term):
        advice = f"A term seems to be missing. Where does the {step.label} come in?"
        yield Mistake(f"{step.label} left out", advice, scaled(step.name, 0), step.name)
        advice = f"Check the sign of the {step.label}. Does it add, or take away?"
        yield Mistake(f"sign of the {step.label}", advice, scaled(step.name, -1), step.name)
    for datum in data:
        if re.search("diameter|bore|radius", datum.name):
            advice = f"Where you use {noun(datum)}, does the formula want a radius or a diameter?"
            for name, factor in (("diameter for radius", 2), ("radius for diameter", 0.5)):
                yield Mistake(name, advice, scaled(datum.name, factor), datum.name)


def unit_slips(data: Sequence[Datum], unit: str) -> Iterator[Mistake]:
    """Each given left in the unit of its table, and one unit of time taken for another."""
    for datum in data:
        if (size := units.to_si(1, datum.unit)) != 1:
            advice = f"Did you convert {noun(datum)} from {datum.unit} to SI?"
            yield Mistake(
                datum.label + TABLE_UNIT, advice, scaled(datum.name, 1 / size), datum.name
            )
    shown = " ".join([unit, *(datum.unit for datum in data)])
    if re.search(r"\b(min|h|rpm)\b", shown):
        advice = "Check each unit of time. Is it seconds, minutes or hours that you need there?"
        for factor in (60, 1 / 60, 3600, 1 / 3600):
            yield Mistake(UNIT_OF_TIME, advice, scaled(ANSWER, factor))


def stops(steps: Sequence[Step], unit: str) -> Iterator[Mistake]:
    """A step handed in as the answer: in SI, in its own unit, or in the answer's."""
    size = units.to_si(1, unit)
    for step in steps:
        factors = {size, size / units.to_si(1, step.unit)}
        if units.dimensions(step.unit) == units.dimensions(unit):
            factors.add(1.0)
        for factor in sorted(factors):
            yield Mistake(STOPPED + step.label, stopped_at(step), scaled(step.name, factor))


def stopped_at(step: Step) -> str:
    return f"That is the {step.label}, and it is right. What does the question ask for?"
