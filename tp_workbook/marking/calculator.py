"""Work out arithmetic with units, as it is typed into a number box. It is never run as Python."""

import math
import re
from collections.abc import Mapping

from tp_core import units
from tp_workbook.marking import algebra

DIGITS = 6  # that a worked-out value is written with
_NUMBER = r"(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?"
_MATHS = "|".join([*algebra.FUNCTIONS, *algebra.CONSTANTS, "π"])
_WORD = rf"(?:(?!(?:{_MATHS})(?![^\W\d]))[^\W\d]\w*|[%°])(?: ?\^ ?-?\d+|(?<=[^\W\d])-\d\b)?"
_FACTOR = rf"(?:{_WORD}|\({_WORD}(?: ?[*/.]? ?{_WORD})*\))"
_UNIT = rf"(?:(?<= )1 ?/ ?|/ ?)?{_FACTOR}(?:(?: ?[*/] ?|[. ]){_FACTOR})*"
_QUANTITY = re.compile(rf"(?<![\w.])({_NUMBER})(?![\d.]|[eE][+-]?\d) ?({_UNIT})")
_LAST_UNIT = re.compile(rf"(.*?(?:[\d.)]|pi|π))(?![eE][+-]?\d) ?({_UNIT})")
_PLAIN_FACTOR = re.compile(rf"(?<![\w.]){_NUMBER} ?(%|°|deg|rad)(?![ /]*{_WORD})")
_TEN_TO_THE = re.compile(r"(?<![\w.^])(\d+\.?\d*) ?\* ?10 ?\^ ?(-?\d+)(?![\d.^])(?= ?[^\W\d])")
# In these other base units, a value changes by a factor that shows its dimensions.
_OTHER_UNITS = {"length": 2.0, "mass": 3.0, "time": 7.0}


def as_quantity(typed: str, unit: str) -> str:
    """Text that `units.to_si` can read as a quantity in `unit`. A ValueError says what is wrong.

    One unit at the very end belongs to the whole sum. Otherwise each belongs to its own number.

    >>> as_quantity("1,63 kPa", "Pa"), as_quantity("0.34/2 + 1 mm", "m")
    ('1,63 kPa', '1.17 mm')
    >>> as_quantity("12 L/min / (pi * (8 mm)^2)", "m/s")
    '0.994718 m/s'
    >>> as_quantity("8 * (1 - 25 %) * cos(60°)", "kPa")
    '3'
    >>> as_quantity('51374 "Pa"', "kPa")
    '51374 Pa'
    """
    typed = re.sub(r'"([^"]*)"', r"\1", typed)  # Advice speaks of quotes, which a cell needs.
    try:
        units.to_si(typed, unit)
    except ValueError:
        text = re.sub(r"(?<=[\d)]) ?[xX] ?(?=[\d(])", "*", units.keyboard_form(typed))
        if not _is_arithmetic(text):
            raise
    else:
        return typed
    text = _TEN_TO_THE.sub(r"\1e\2", text.rpartition("=")[2].strip())
    if unit not in ("%", "°"):  # Then a percentage or an angle can only be a plain factor.
        text = _PLAIN_FACTOR.sub(lambda found: f"({units.to_si(found[0], found[1])!r})", text)
    whole = _LAST_UNIT.fullmatch(text)
    if whole and not _QUANTITY.search(whole[1]):
        quantity = f"{_evaluate(whole[1], {}):.{DIGITS}g} {whole[2]}"
        units.to_si(quantity, unit)
        return quantity
    if not _QUANTITY.search(text):
        return f"{_evaluate(text, {}):.{DIGITS}g}"
    return f"{units.from_si(_with_units(text, unit), unit):.{DIGITS}g} {unit}".strip()


def _is_arithmetic(text: str) -> bool:
    """Whether anything is left to work out once one number and its unit are taken away."""
    rest = re.sub(rf"[-+]? ?{_NUMBER} ?(?:{_UNIT})?", "", text.rpartition("=")[2], count=1)
    return bool(re.search(rf"[-+*/^√(]|\b(?:{_MATHS})\b", rest))


def _with_units(text: str, unit: str) -> float:
    """The value in SI. It is worked out a second time in other base units, to check its kind."""
    in_si: dict[str, float] = {}
    in_others: dict[str, float] = {}

    def symbol_for(found: re.Match[str]) -> str:
        its_unit = f"1{found[2]}" if found[2].startswith("/") else found[2]
        symbol = f"q{len(in_si)}q"
        in_si[symbol] = units.to_si(float(found[1]), its_unit)
        in_others[symbol] = in_si[symbol] * _rescaling(its_unit)
        return f"({symbol})"

    text = _QUANTITY.sub(symbol_for, text)
    value = _evaluate(text, in_si)
    try:
        is_its_kind = math.isclose(_evaluate(text, in_others), value * _rescaling(unit))
    except ValueError:
        is_its_kind = False
    if not is_its_kind:
        wanted = f"a quantity in {unit}" if unit else "a pure number"
        raise units.DimensionError(
            f"The units here do not come to {wanted}. Give every number its unit, or give none."
        )
    return value


def _rescaling(unit: str) -> float:
    return math.prod(
        _OTHER_UNITS.get(base, 11.0) ** n for base, n in units.dimensions(unit).items()
    )


def _evaluate(text: str, symbols: Mapping[str, float]) -> float:
    if re.search(r"\blog\b", text):
        raise ValueError("log means different things in different places. Write ln or log10.")
    for word in re.findall(r"[^\W\d]\w*", re.sub(rf"(?<!\w){_NUMBER}", " ", text)):
        if word not in symbols and not re.fullmatch(rf"(?i){_MATHS}", word):
            raise ValueError(f"The box does not know {word}. Type its number in its place.")
    return algebra.parse(text, symbols, {})(symbols)
