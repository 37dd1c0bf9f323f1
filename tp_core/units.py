"""Typed quantities to SI, and SI numbers back to text."""

import contextlib
import math
import re
from functools import cache, lru_cache
from typing import Any

MAX_TEXT = 500
MAX_UNIT_POWER = 12

_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_TO_SUPERSCRIPT = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_KEYBOARD_SIGNS = str.maketrans("−–×·⋅∙÷µ", "--****/μ")
_POWER = r"\^\s*[({]?\s*(?P<%s>[+-]?\d+)\s*[)}]?"
_QUANTITY = re.compile(
    rf"""(?P<sign>[+-]?)\s*
    (?: 10\s*{_POWER % "bare_power"}
      | (?P<digits>[.,]?\d(?:[\d.,]|\ (?=\d{{3}}(?!\d)))*)
        (?: \s*[eE](?P<e_power>[+-]?\d+)
          | \s*[*xX]\s*10(?:\s*{_POWER % "ten_power"}|(?P<unraised_power>-\d+))
          | \s*/\s*(?P<divisor>\d+(?:\.\d+)?) )? )
    \s*\*?\s*(?P<unit>.*)""",
    re.VERBOSE,
)
# Everyday spellings that Pint lacks or reads as something else ("cp" is its cup).
_SPELLINGS = {
    "pa": "Pa",
    "kpa": "kPa",
    "pas": "(Pa*s)",
    "mpas": "(mPa*s)",
    "cp": "cP",
    "mmhg": "mmHg",
    "cmh2o": "cm_H2O",
    "mmh2o": "decicentimeter_H2O",
    "w": "W",
    "kw": "kW",
    "kg": "kg",
    "ml": "mL",
    "hz": "Hz",
    "rpm": "rpm",
    "lpm": "(L/min)",
    "gpm": "(gallon/min)",
    "bpm": "(1/min)",
    **dict.fromkeys(["rev", "revs"], "revolution"),
    # Things that are counted.
    **dict.fromkeys(["beat", "beats", "interval", "intervals", "tube", "tubes"], "count"),
}
_PRESSURE_MARK = (
    r"(?i),? ?\(?(?:gauge|gage|absolute|abs)\.?\)?$| ?\([ga]\)$|(?<=psi|bar|kpa) ?[ga]$"
)
_NAMED_SI_UNITS = ("Pa", "Pa·s", "Pa/m", "Pa·s/m³", "N", "N/m", "N·m", "W", "J/kg")


class DimensionError(ValueError):
    """The quantity is of another kind than the one wanted: a length for a pressure, say."""


def to_si(value: Any, unit: str) -> float:
    """Read a number, text or Pint quantity of the same kind as `unit`, and return it in SI.

    A bare number is taken to be in `unit`. A ValueError says what is wrong.

    >>> to_si("1.63 kPa", "Pa"), to_si(1.63, "kPa")
    (1630.0, 1630.0)
    >>> to_si("20 °C", "K")
    293.15
    """
    number, typed = split(value)
    typed = typed and _as_meant(typed, unit)
    result = number * _si_size(typed or unit) * _turns(typed or unit, unit) + _si_zero(
        typed or unit
    )
    if not math.isfinite(result):
        raise ValueError("The value is too large to be a physical quantity.")
    return float(f"{result:.15g}")


def from_si(value: Any, unit: str) -> Any:
    """An SI number or array, expressed in `unit`.

    >>> from_si(1630.0, "kPa")
    1.63
    """
    zero = _si_zero(unit)
    return (value - zero if zero else value) / _si_size(unit)


def text(value: float, unit: str = "", digits: int = 3) -> str:
    """An SI number written in `unit`, to so many significant figures.

    >>> text(3.92699e-8, "mL/min"), text(139_430)
    ('2.36 mL/min', '1.39×10⁵')
    """
    number = from_si(float(value), unit) + 0.0  # adding zero turns −0.0 into 0.0
    if not math.isfinite(number):
        written = str(number).replace("inf", "∞")
    else:
        mantissa, power = f"{number:.{digits - 1}e}".split("e")
        if -4 <= int(power) < 5:
            written = f"{float(f'{mantissa}e{power}'):.{max(digits - 1 - int(power), 0)}f}"
        else:
            written = f"{_trim(mantissa)}×10{str(int(power)).translate(_TO_SUPERSCRIPT)}"
    space = " " if unit not in ("", "°") else ""
    return _trim(written).replace("-", "−") + space + unit


def show(label: str, value: float, unit: str = "", digits: int = 3) -> None:
    """Print an SI result in a convenient unit.

    >>> show("Pressure drop", 1527.0, "kPa")
    Pressure drop: 1.53 kPa
    """
    print(f"{label}: {text(value, unit, digits)}")


def split(value: Any) -> tuple[float, str]:
    """A quantity's number, and its unit as typed ("" for a bare number)."""
    if isinstance(value, str):
        return _split_text(value)
    if isinstance(value, tuple) and len(value) == 2 and isinstance(value[1], str):
        return _split_text(f"{_number(value[0])} {value[1]}")
    if hasattr(value, "magnitude") and hasattr(value, "units"):
        # Read it as text, so that a quantity from any Pint registry will do.
        return _number(value.magnitude), f"{value.units:D}"
    return _number(value), ""


@lru_cache(maxsize=512)
def dimensions(unit: str) -> dict[str, float]:
    """The powers of the base dimensions in a unit.

    >>> dimensions("mL/min")
    {'length': 3, 'time': -1}
    """
    if not unit:
        return {}
    powers = _parse_unit(unit).dimensionality
    return {name.strip("[]"): power for name, power in sorted(powers.items())}


def refuse_if_ambiguous(unit: str) -> None:
    """For a unit whose kind is not known beforehand, and so cannot settle how to read it."""
    spelt = re.sub(r"(?i) per ", "/", keyboard_form(unit))
    # With every power written as 0, whatever parts two names is a product.
    plain = re.sub(r"\s*\^\s*(?:\([^()]*\)|[+-]?[\d.]*\d)|(?<=[^\W\d])-?\d+", "0 ", spelt)
    if re.search(r"/\s*[^\W\d]\w*\s*[*. -]\s*[^\W\d]", plain):
        above, below = spelt.split("/", 1)
        raise ValueError(
            f"it is ambiguous what lies below the / in {unit!r}. "
            f"Write {above}/({below}) if all of it does."
        )
    if found := re.search(r"/[^/]*\bm([sK])0?\b|\bm([sK])0", plain):
        letter = found[1] or found[2]
        name = {"s": "millisecond", "K": "millikelvin"}[letter]
        raise ValueError(
            f"m{letter} in {unit!r} is ambiguous. Write m*{letter}, in brackets below a /, "
            f"or else {name}."
        )


def si_unit(unit: str) -> str:
    """The usual SI unit for quantities measured in `unit`.

    >>> si_unit("mL/min"), si_unit("rpm"), si_unit("%")
    ('m³/s', 'rad/s', '')
    """
    if _si_size(unit) == 1 and not _si_zero(unit):
        return unit
    base = _registry().Quantity(1.0, _parse_unit(unit)).to_base_units().units
    named = (name for name in _NAMED_SI_UNITS if dimensions(name) == dimensions(unit))
    return next(named, f"{base:~P}")


def keyboard_form(typed: str) -> str:
    """Typeset signs and superscripts as a keyboard has them. Refuses text that is too long."""
    if len(typed) > MAX_TEXT:
        raise ValueError(f"The text is too long: the limit is {MAX_TEXT} characters.")
    typed = re.sub("[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda m: "^" + m[0].translate(_SUPERSCRIPTS), typed)
    typed = re.sub(r"(?<=\d)\s*×\s*10[−–-](?=\d)", "×10^-", typed)  # copying lowers a power
    return " ".join(typed.translate(_KEYBOARD_SIGNS).replace("**", "^").split())


def _as_meant(typed: str, wanted: str) -> str:
    """The unit as typed or, if that will not do, as it is often written by hand."""
    loose = re.sub(r"(?<=[^\W\d])-(?=[^\W\d])", " ", typed)  # mPa-s
    loose = re.sub(r"(?i)\b(?:min|mls?)\b", lambda m: m[0].lower().rstrip("s"), loose)
    parted = re.sub(r"\b(m?N|m)s(?![^\W\d])", r"\1 s", loose)  # Ns, ms-1
    below = [re.sub(r"/([^/()]+)$", r"/(\1)", form) for form in (loose, parted)]  # kg/m.s
    unmarked = (
        re.sub(_PRESSURE_MARK, "", typed) if dimensions(wanted) == dimensions("Pa") else typed
    )
    for form in (typed, loose, parted, *below, unmarked, unmarked.lower(), below[0].lower()):
        with contextlib.suppress(ValueError):
            if dimensions(form) == dimensions(wanted):
                return form
    dimensions(typed)  # raises if it is no unit at all
    if re.match(r"pi\b|π", typed):
        raise ValueError(f"{typed!r} is not a unit. Do arithmetic outside quotes.")
    kind = f"a quantity in {wanted}" if wanted else "a number with no unit"
    raise DimensionError(f"The unit {typed!r} has the wrong dimension: give {kind}.")


def _trim(written: str) -> str:
    return written.rstrip("0").rstrip(".") if "." in written and "×" not in written else written


def _number(value: Any) -> float:
    if isinstance(value, tuple) and len(value) == 2 and all(type(n) is int for n in value):
        raise ValueError(
            f"Python reads a comma as two numbers, {value[0]} and {value[1]}. "
            "Use a point for decimals, and nothing between thousands."
        )
    if hasattr(value, "tolist"):
        value = value.tolist()
    while isinstance(value, list | tuple | set) and len(value) == 1:  # as solvers return
        (value,) = value
    if isinstance(value, list | tuple | set | dict):
        raise ValueError(f"One number is needed, and this holds {len(value)} values.")
    if getattr(value, "free_symbols", None):
        names = ", ".join(sorted(map(str, value.free_symbols)))
        raise ValueError(f"A number is needed, and this still has symbols in it: {names}.")
    if isinstance(value, complex) or getattr(value, "is_extended_real", None) is False:
        raise ValueError("The value is complex. Look for a root of a negative number.")
    try:
        if isinstance(value, bool | bytes):
            raise TypeError
        number = float(value)
    except OverflowError:
        number = math.inf
    except (TypeError, ValueError):
        raise ValueError(f"A number is needed, not a {type(value).__name__}.") from None
    if math.isnan(number):
        raise ValueError("The value is NaN. Look for 0/0, or a root or log of a negative number.")
    if math.isinf(number):
        raise ValueError("The value is infinite or too large. Look for a division by zero.")
    return number


def _split_text(typed: str) -> tuple[float, str]:
    stated = re.split("[=≈~]", keyboard_form(typed))[-1].strip()  # Q = 5 mL/min
    found = _QUANTITY.fullmatch(stated)
    if not found:
        raise ValueError(f"{typed!r} does not start with a number, as '1.63 kPa' does.")
    power = int(
        found["bare_power"]
        or found["e_power"]
        or found["ten_power"]
        or found["unraised_power"]
        or 0
    )
    unit = found["unit"].removeprefix("[").removesuffix("]")
    if abs(power) > 300 or unit.startswith("^"):
        raise ValueError("That power is too large or cannot be read. Write it as in 1.63e3.")
    if re.match(r"[\d.,+-]", unit) and not re.match(r"1\s*/", unit):
        raise ValueError(f"{typed!r} is not one number and a unit. Do arithmetic outside quotes.")
    divisor = float(found["divisor"] or 1)
    if divisor == 0:
        raise ValueError(f"{typed!r} divides by zero.")
    digits = _decimal_point(found["digits"] or "1", scientific=power != 0)
    number = float(f"{found['sign']}{digits}e{power}") / divisor
    return _number(number), "1" + unit if unit.startswith("/") else unit


def _decimal_point(digits: str, scientific: bool) -> str:
    """Settle what any commas mean, or refuse where they could mean either thing."""
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits) and not scientific:
        raise ValueError(
            f"The comma in {digits} is ambiguous: it could mark thousands or decimals. "
            f"Write {digits.replace(',', '')} or {digits.replace(',', '.')}."
        )
    digits = digits.replace(" ", "")
    if re.fullmatch(r"\d*[.,]?\d*", digits):
        return digits.replace(",", ".")
    if re.fullmatch(r"\d{1,3}(,\d{3})+(\.\d*)?", digits):
        return digits.replace(",", "")
    if re.fullmatch(r"\d{1,3}(\.\d{3})+(,\d*)?", digits):
        return digits.replace(".", "").replace(",", ".")
    raise ValueError(f"{digits} has too many points or commas to be a number.")


@cache
def _registry() -> Any:
    import pint

    try:  # From Pint's own cache, the definitions load in a fifth of the time.
        return pint.UnitRegistry(cache_folder=":auto:")
    except Exception:  # The cache is read-only, or another kernel is half-way through writing it.
        return pint.UnitRegistry()


def _parse_unit(unit: str) -> Any:
    spelt = keyboard_form(unit).replace('"', "inch").replace("″", "inch")
    spelt = spelt.replace("℃", "°C").replace("℉", "°F").replace("°", "deg")
    spelt = re.sub(r"(?i)\bdeg(?:rees?)? ?([CF])(?:elsius|ahrenheit)?\b", _degrees, spelt)
    spelt = re.sub(r"(?i)\bper ?cent\b|%", "percent", spelt)
    spelt = re.sub(r"(?i)\b(\w+) (?:of )?(Hg|mercury|H2O|water)\b", _column, spelt)
    spelt = re.sub(r"(?i)(^| )per ", lambda m: "/" if m[1] else "1/", spelt)
    spelt = re.sub(r"\br(?= ?/ ?(?:min|s)\b)", "rev", spelt)
    spelt = re.sub(r"(?<=[^\W\d])\.(?=[^\W\d])", "*", spelt.rstrip("."))  # Pa.s
    spelt = re.sub(r"(?<=[^\W\d])(-?\d+)\b", r"^\1", spelt)  # m3, s-1
    spelt = re.sub(r"\b([mμu]?N)m\b", r"(\1*m)", spelt)
    spelt = re.sub(r"[^\W\d]\w*", _known_name, spelt)
    # Pint evaluates powers exactly, so a tower of them would never finish.
    powers = list(re.finditer(r"\^\s*\(?\s*[+-]?(\d+(?:\.\d+)?)\s*\)?\s*(\^?)", spelt))
    nested = math.prod(
        max(float(m[1]), 1) for m in powers if spelt[: m.start()].rstrip()[-1:] == ")"
    )
    too_large = nested > MAX_UNIT_POWER or any(m[2] or float(m[1]) > MAX_UNIT_POWER for m in powers)
    if too_large or len(powers) != spelt.count("^"):
        raise ValueError(f"The power in {unit!r} is too large or cannot be read.")
    if re.search(r"(?<![\w.^+-])(?!1\s*/)\d", re.sub(r"\^\s*\(?\s*", "^", spelt)):
        raise ValueError(f"{unit!r} is not a unit. Do arithmetic outside quotes.")
    try:
        return _registry().parse_units(spelt)
    except Exception:  # Pint's parser raises many unrelated types
        raise ValueError(f"{unit!r} is not a unit I know. Write it as in kPa or mL/min.") from None


def _known_name(word: re.Match[str]) -> str:
    """Letter case matters only where Pint knows the word as it was typed."""
    lower = word[0].lower()
    return _SPELLINGS.get(lower) or (word[0] if _registry().parse_unit_name(word[0]) else lower)


def _degrees(found: re.Match[str]) -> str:
    return f"deg{found[1].upper()}"


def _column(found: re.Match[str]) -> str:
    """A pressure given as a height of liquid: mm of Hg, inches of water."""
    liquid = "cm_Hg" if found[2].lower() in ("hg", "mercury") else "cm_H2O"
    return f"({found[1].lower()}*{liquid}/cm)"


@lru_cache(maxsize=512)
def _si_size(unit: str) -> float:
    """How much one more of this unit is in SI."""
    if not unit:
        return 1.0
    one = _registry().Quantity(1.0, _parse_unit(unit))
    size = one - _registry().Quantity(0.0, one.units) if _si_zero(unit) else one
    return float(f"{size.to_base_units().magnitude:.15g}")


@lru_cache(maxsize=512)
def _si_zero(unit: str) -> float:
    """What none of this unit is in SI: 273.15 for °C, and zero for nearly any other."""
    if dimensions(unit) != {"temperature": 1}:
        return 0.0
    return float(_registry().Quantity(0.0, _parse_unit(unit)).to_base_units().magnitude)


@lru_cache(maxsize=512)
def _turns(typed: str, wanted: str) -> float:
    """Pint takes 1 Hz for 1 rad/s. A cycle a second is 2π of them, as is any count a minute."""
    if typed == wanted or dimensions(wanted) != {"time": -1}:
        return 1.0
    have, want = (_parse_unit(unit) for unit in (typed, wanted))
    is_angle, wants_angle = ("radian" in str((1 * u).to_root_units().units) for u in (have, want))
    if wants_angle and not is_angle and ("hertz" in str(have) or _si_size(typed) != 1):
        return 2 * math.pi
    return 1 / (2 * math.pi) if is_angle and "hertz" in str(want) else 1.0
