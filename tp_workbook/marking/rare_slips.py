"""Slips that nobody lists, made from an exercise's own formulas. They earn no part credit."""

from collections.abc import Iterator, Sequence
from typing import Any

from tp_core import units
from tp_workbook.marking.givens import Datum, Formula, Given
from tp_workbook.marking.slips import noun, scaled
from tp_workbook.marking.steps import Mistake, OverriddenCase, SlipKind, inputs_of


def rare_slips(
    data: Sequence[Datum], formulas: dict[str, Formula], case: Given
) -> Iterator[Mistake]:
    """A given left out of one formula, or converted to SI when it was in SI already."""
    words = {datum.name: (datum.label, noun(datum)) for datum in data}
    for step, inputs in inputs_of(formulas, case).items():
        for name in filter(words.__contains__, inputs):
            label, spoken = words[name]
            advice = f"Something may be missing. Where does {spoken} come in?"
            value = _with_one_for(name, formulas[step])
            yield Mistake(f"{label} left out", advice, value, step, kind=SlipKind.RARE)
    yield from converted_twice(data)


def converted_twice(data: Sequence[Datum]) -> Iterator[Mistake]:
    """Each given, converted to SI from the unit of its table though it was in SI already."""
    for datum in data:
        if (size := units.to_si(1, datum.unit)) != 1:
            advice = f"Print {noun(datum)} before you convert it. Is it in SI already?"
            name, value = f"{datum.label} converted twice", scaled(datum.name, size)
            yield Mistake(name, advice, value, datum.name, kind=SlipKind.RARE)


def _with_one_for(name: str, formula: Formula) -> Formula:
    def value(case: Given) -> Any:
        return formula(OverriddenCase(case, **{name: 1}))

    return value
