"""The many slips that nobody lists: each way to get one part of one formula wrong.

They come in families. A family's share of all slips is divided among its members, so that a long
exercise, with more ways to go wrong, does not explain more values by chance.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from tp_core import units
from tp_core.physics.constants import GRAVITY
from tp_workbook.marking.givens import Datum, Formula, Given
from tp_workbook.marking.slips import LENGTH_ACROSS, noun, scaled
from tp_workbook.marking.steps import ANSWER, OverriddenCase, RareSlip, Step, inputs_of

SHARES = {
    "left out": 0.06,
    "mixed up": 0.05,
    "factor": 0.05,
    "power": 0.04,
    "unit": 0.04,
    "stopped": 0.06,
    "radius": 0.03,
    "inverted": 0.025,
    "sign": 0.02,
    "water": 0.01,
    "miscopied": 0.01,
}
_FACTORS = {2: 4, 4: 3, math.pi: 1.5, 8: 0.7, 3: 0.3, 4 / 3: 0.3, 16: 0.3, math.tau: 0.3}
_WATER = {"density": (1000, 998), "viscosity": (1e-3,)}

Found = Iterator[tuple[str, float, RareSlip]]  # a family, a weight within it, and the slip


@dataclass(frozen=True)
class _Part:
    """A given, a step or the answer. `words` is how a question speaks of it."""

    name: str
    label: str
    unit: str
    words: str
    is_given: bool = False
    is_term: bool = False


def rare_slips(
    data: Sequence[Datum],
    steps: Sequence[Step],
    formulas: dict[str, Formula],
    unit: str,
    case: Given,
) -> dict[RareSlip, float]:
    """Each slip, with the share of wrong answers that it is taken to cause."""
    parts = [_Part(d.name, d.label, d.unit, noun(d), is_given=True) for d in data]
    parts += [_Part(s.name, s.label, s.unit, f"the {s.label}", is_term=s.term) for s in steps]
    parts.append(_Part(ANSWER, "result", unit, "your formula"))
    inputs = inputs_of(formulas, case)
    uses = Counter(name for names in inputs.values() for name in names)
    found = [*_in_units(parts, unit), *_in_copying(data, case)]
    for part in parts:
        if part.name in inputs:
            found += _in_result(part, unit, part.name in inputs[ANSWER])
            for read in (read for read in parts if read.name in inputs[part.name]):
                # Where only one formula reads it, to say which would add nothing.
                where = part if uses[read.name] > 1 and part.name != ANSWER else None
                found += _in_use(read, parts, part.name, formulas[part.name], where)
        if uses[part.name] > 1:
            found += _in_use(part, parts, part.name, scaled(part.name, 1), None)
    totals: dict[str, float] = defaultdict(float)
    for family, weight, _ in found:
        totals[family] += weight
    return {
        replace(slip, family=family): SHARES[family] * weight / totals[family]
        for family, weight, slip in found
    }


def _in_use(
    read: _Part, parts: list[_Part], step: str, formula: Formula, where: _Part | None
) -> Found:
    """Slips in the way that one formula uses one quantity."""
    place = f" in {where.words}" if where else ""
    name, words = read.name, read.words

    def slip(title: str, advice: str, change: Callable[..., Any], *fixed: Any) -> RareSlip:
        """`change` takes the case, the quantity's value and then whatever is `fixed`."""

        def value(g: Given) -> Any:
            return formula(OverriddenCase(g, **{name: change(g, getattr(g, name), *fixed)}))

        return RareSlip(title + place, advice, value, step)

    advice = f"Something may be missing{place}. Where does {words} come in?"
    weights = {0: 1.0} if read.is_term else {1: 1 + 2 * read.is_given, 0: 0.7}
    for nothing, weight in weights.items():
        yield "left out", weight, slip(f"{read.label} left out", advice, _instead, nothing)
    advice = f"Check the sign of {words}{place}. Does it add, or take away?"
    yield "sign", 1, slip(f"sign of {read.label}", advice, lambda g, x: -x)
    if not read.is_term:
        advice = f"Does {words} belong above the line{place}, or below it?"
        yield "inverted", 1, slip(f"{read.label} inverted", advice, lambda g, x: 1 / x)
        advice = f"To what power do you raise {words}{place}?"
        for power in (1, -1):
            wrong = slip(f"power of {read.label}", advice, lambda g, x, n: x ** (2**n), power)
            yield "power", 1, wrong
            yield "power", 1, replace(wrong, value=_times(formula, _raised(name, power)))
    if read.unit in ("", "%"):
        advice = f"Do you need {words} itself{place}, or what it leaves of the whole?"
        yield "sign", 1, slip(f"complement of {read.label}", advice, lambda g, x: 1 - x)
    if LENGTH_ACROSS.search(name):
        advice = f"Where you use {words}{place}, does the formula want a radius or a diameter?"
        for title, factor in (("diameter for radius", 2), ("radius for diameter", 0.5)):
            yield "radius", 1, slip(title, advice, lambda g, x, n: n * x, factor)
    for waters in _WATER.get(name, ()) if name == step or not where else ():
        advice = f"You may have used the {name} of water. What does the table give?"
        yield "water", 1, slip(f"{name} of water", advice, _instead, waters)
    # Only what is known by then can stand in for it.
    ready = parts[: [part.name for part in parts].index(step)]
    for other in (p for p in parts if (p.is_given or p in ready) and p is not read):
        likeness = len(set(read.label.split()[1:]) & set(other.label.split()[1:]))
        if units.dimensions(other.unit) == units.dimensions(read.unit) and (read.unit or likeness):
            advice = f"Have you used {other.words}{place}, where {words} belongs?"
            title = f"{other.label} for {read.label}"
            weight = (0.2 if read.is_term or other.is_term else 1) * (1 + bool(likeness))
            yield "mixed up", weight, slip(title, advice, lambda g, x, n: getattr(g, n), other.name)


def _in_result(part: _Part, unit: str, is_last: bool) -> Found:
    """Slips that change the whole of a step, or of the answer. A last step goes into the answer."""
    name, words = part.name, part.words
    is_answer = name == ANSWER
    more = 3 if is_answer else 1  # A slip in any step of a product looks like one in the answer.
    advice = f"Check each plain number in {words}, and any π. Is one missing, or wrong?"
    title = "a numerical factor" if is_answer else f"a factor in the {part.label}"
    for factor, weight in _FACTORS.items():
        for each in (factor, 1 / factor):
            yield "factor", more * weight, RareSlip(title, advice, scaled(name, each), name)
    if not part.is_term:
        advice = f"Is {words} upside down? Check which quantity goes above the line."
        inverted = RareSlip(f"{part.label} inverted", advice, _raised(name, -1), name)
        yield "inverted", 1, inverted
        advice = f"Check the power or the root in {words}. Is it the one that the equation has?"
        for power in (2, 0.5) if part.unit else (2, 0.5, 0.25, 0.75, 1.25, 1.5):
            wrong = RareSlip(f"power in the {part.label}", advice, _raised(name, power), name)
            yield "power", 1 if power in (2, 0.5) else 0.3, wrong
    if not is_answer and (size := units.to_si(1, part.unit)) != 1:
        advice = f"Is {words} in SI when you go on to use it?"
        yield "unit", 2, RareSlip(f"{part.label} not in SI", advice, scaled(name, 1 / size), name)
    advice = f"Put the units into {words}. Does g belong in it?"
    for factor in (GRAVITY, 1 / GRAVITY):
        yield (
            "left out",
            0.3,
            RareSlip(f"g in the {part.label}", advice, scaled(name, factor), name),
        )
    if not is_answer:
        advice = f"You may have stopped at {words}. What does the question ask for?"
        size = units.to_si(1, unit)
        alike = units.dimensions(part.unit) == units.dimensions(unit)
        for factor in sorted({1.0 if alike else size / units.to_si(1, part.unit), size}):
            weight = 1 + 3 * is_last
            yield (
                "stopped",
                weight,
                RareSlip(f"{part.label} as the answer", advice, scaled(name, factor)),
            )


def _in_units(parts: list[_Part], unit: str) -> Found:
    """A given converted wrongly, several left as the table has them, or the answer's unit."""
    sizes = {part: units.to_si(1, part.unit) for part in parts if part.is_given}
    for part, size in sizes.items():
        if size != 1:
            advice = f"Print {part.words} before you convert it. Is it in SI already?"
            slip = RareSlip(
                f"{part.label} converted twice", advice, scaled(part.name, size), part.name
            )
            is_prefix = math.isclose(math.log(size, 1000), round(math.log(size, 1000)))
            yield "unit", 1 if is_prefix else 5, slip
        advice = f"Check how you convert {part.words} from {part.unit} to SI."
        factors = {1e3: 1, 1e-3: 1, 10: 0.7, 0.1: 0.7} if size != 1 else {}
        if _is_rate(part.unit):
            factors |= {60: 4, 1 / 60: 4, 3600: 0.5, 1 / 3600: 0.5}
        for factor, weight in factors.items():
            slip = RareSlip(f"unit of {part.label}", advice, scaled(part.name, factor), part.name)
            yield "unit", weight, slip
    groups: dict[str, list[tuple[str, float]]] = defaultdict(list)
    for part in (part for part, size in sizes.items() if size != 1):
        for group in (f"values in {part.unit}", "table's values"):
            groups[group].append((part.name, 1 / sizes[part]))
    for group, members in groups.items():
        advice = f"Did you convert the {group} to SI?"
        slip = RareSlip(f"{group} not in SI", advice, scaled(ANSWER, 1), rescales=tuple(members))
        if len(members) > 1:
            yield "unit", 3, slip
    advice = f"Check your last conversion. Is the number in {unit}?"
    for factor in (60, 3.6, 60_000, 1000 / 60) if _is_rate(unit) or unit == "s" else ():
        for each in (factor, 1 / factor):
            yield "unit", 2, RareSlip("unit of the answer", advice, scaled(ANSWER, each))


def _in_copying(data: Sequence[Datum], case: Given) -> Found:
    """Two neighbouring digits of a given changed round, or its minus sign lost."""
    for datum in data:
        shown = units.from_si(getattr(case, datum.name), datum.unit)
        text = f"{abs(shown):g}"
        swaps = (text[:n] + text[n + 1] + text[n] + text[n + 2 :] for n in range(len(text) - 1))
        typed = [t for t in swaps if t.find(".") == text.find(".") and "e" not in t and t != text]
        factors = [float(each) / abs(shown) for each in typed] + [-1] * (shown < 0)
        advice = f"Have you copied {noun(datum)} just as the table has it?"
        for factor in filter(None, factors):
            value = scaled(datum.name, factor)
            yield "miscopied", 1, RareSlip(f"{datum.label} miscopied", advice, value, datum.name)


def _is_rate(unit: str) -> bool:
    return units.dimensions(unit) in ({"time": -1}, {"length": 3, "time": -1})


def _raised(name: str, power: float) -> Formula:
    return lambda g: getattr(g, name) ** power


def _times(one: Formula, other: Formula) -> Formula:
    return lambda g: one(g) * other(g)


def _instead(case: Given, value: float, other: float) -> float:
    return other
