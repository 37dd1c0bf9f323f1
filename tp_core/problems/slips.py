"""Slips that can be made in any exercise, and so need not be listed in each."""

import math
import re
from collections.abc import Iterator, Sequence
from itertools import permutations
from typing import Any

from tp_core import units
from tp_core.problems.base import Mistake
from tp_core.problems.givens import Datum, Formula
from tp_core.problems.steps import ANSWER, Step

LEFT_IN_SI = "left in SI"
STOPPED = "stopped at the "
TABLE_UNIT = " not in SI"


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
            yield Mistake("unit of time", advice, scaled(ANSWER, factor))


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


def rarer_slips(data: Sequence[Datum], steps: Sequence[Step]) -> Iterator[Mistake]:
    """So many that one may fit by chance. They are tried last, and must fit closely."""
    named: list[tuple[Any, str]] = [(datum, noun(datum)) for datum in data]
    named += [(step, f"the {step.label}") for step in steps]
    for part, words in named:
        advice = f"Something may be missing. Where does {words} come in?"
        for nothing in (0.0, 1.0):
            yield Mistake(f"{part.label} left out", advice, _constant(nothing), part.name)
    for (part, words), (other, other_words) in permutations(named, 2):
        terms = getattr(part, "term", False) or getattr(other, "term", False)
        earlier = not isinstance(other, Step) or (
            isinstance(part, Step) and steps.index(other) < steps.index(part)
        )
        if part.unit and part.unit == other.unit and earlier and not terms:
            advice = f"Have you used {other_words} where {words} belongs?"
            yield Mistake(
                f"{other.label} for {part.label}", advice, scaled(other.name, 1), part.name
            )
    for step in steps:
        if not step.unit:
            advice = f"Is the {step.label} upside down?"
            yield Mistake(f"{step.label} inverted", advice, _inverse(step.name), step.name)
    advice = "Check each plain number in your formulas against the lesson. Is one missing?"
    for factor in (2, 0.5):
        yield Mistake("a numerical factor", advice, scaled(ANSWER, factor))
    for factor in (math.pi, 1 / math.pi, 2 * math.pi, 0.5 / math.pi):
        yield Mistake("π misplaced", "Check each place where π belongs.", scaled(ANSWER, factor))


def _constant(value: float) -> Formula:
    return lambda g: value


def _inverse(name: str) -> Formula:
    return lambda g: 1 / getattr(g, name)
