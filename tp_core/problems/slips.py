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


class Guess(Mistake):
    """One of so many slips that it may fit a value by chance."""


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


def is_commonest(slip: Mistake) -> bool:
    return slip.name.endswith((LEFT_IN_SI, "left out", "power of ten", "diameter for radius"))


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
    """These are tried last, and must fit closely."""
    named: list[tuple[Any, str]] = [(datum, noun(datum)) for datum in data]
    named += [(step, f"the {step.label}") for step in steps]
    for part, words in named:
        advice = f"Something may be missing. Where does {words} come in?"
        for nothing in (scaled(part.name, 0), _raised(part.name, 0)):
            yield Guess(f"{part.label} left out", advice, nothing, part.name)
        advice = f"Does {words} belong above the line, or below it?"
        yield Guess(f"{part.label} inverted", advice, _raised(part.name, -1), part.name)
    for (part, words), (other, other_words) in permutations(named, 2):
        # A step can stand in only for one that is worked out after it.
        is_ready = named.index((other, other_words)) < max(named.index((part, words)), len(data))
        if part.unit and part.unit == other.unit and is_ready and not getattr(part, "term", False):
            advice = f"Have you used {other_words} where {words} belongs?"
            name = f"{other.label} for {part.label}"
            yield Guess(name, advice, scaled(other.name, 1), part.name)
    for datum in data:
        advice = f"Check the sign that you give to {noun(datum)}. Does it add, or take away?"
        yield Guess(f"sign of {datum.label}", advice, scaled(datum.name, -1), datum.name)
        if datum.unit in ("", "%"):
            advice = f"Do you need {noun(datum)} itself there, or what it leaves of the whole?"
            yield Guess(f"complement of {datum.label}", advice, _rest(datum.name), datum.name)
        advice = f"To what power does your equation raise {noun(datum)}?"
        for power in (2, 0.5):
            yield Guess(f"power of {datum.label}", advice, _raised(datum.name, power), datum.name)
        if (size := units.to_si(1, datum.unit)) != 1:
            advice = f"Have you converted {noun(datum)} to SI twice?"
            name = f"{datum.label} converted twice"
            yield Guess(name, advice, scaled(datum.name, size), datum.name)
    advice = "Is your formula upside down? Put the units in, and see."
    yield Guess("formula inverted", advice, _raised(ANSWER, -1))
    for power in (2, 0.5):
        advice = "Look for a square or a square root that is missing. Do the units agree?"
        yield Guess("square or root left out", advice, _raised(ANSWER, power))
    advice = "Check each plain number in your formulas, and each π. Is one missing?"
    for factor in (2, 4, math.pi, 2 * math.pi):
        for each in (factor, 1 / factor):
            yield Guess("a numerical factor", advice, scaled(ANSWER, each))
    for step in steps:
        advice = f"To what power does your equation raise the {step.label}?"
        for power in (2, 0.5) if step.unit else (2, 0.5, 0.25, 0.75):
            yield Guess(f"power of the {step.label}", advice, _raised(step.name, power), step.name)
        advice = f"Check each plain number in the {step.label}. Is one missing?"
        for factor in (2, 0.5, 4, 0.25):
            name = f"a factor in the {step.label}"
            yield Guess(name, advice, scaled(step.name, factor), step.name)


def _rest(name: str) -> Formula:
    return lambda g: 1 - getattr(g, name)


def _raised(name: str, power: float) -> Formula:
    return lambda g: getattr(g, name) ** power
