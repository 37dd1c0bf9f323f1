"""Checks on the inputs of an equation. Each returns floats, or raises and names the argument."""

from typing import Any, TypeAlias

import numpy as np

# A float or an array of floats: what comes out has the shape of what went in.
Numbers: TypeAlias = Any


class RangeWarning(UserWarning):
    """A model was used outside the range in which it holds."""


def finite(name: str, value: Numbers) -> Numbers:
    """Any real number but NaN and infinity."""
    if isinstance(value, float | int) and abs(value) < 1e300:  # the usual case, made quick
        return np.array(value, dtype=float)
    if isinstance(value, str) or hasattr(value, "magnitude"):
        raise ValueError(f"{name} must be a plain number in SI: convert it with units.to_si")
    try:
        if value is None or np.iscomplexobj(value):
            raise TypeError
        numbers = np.asarray(value, dtype=float)
    except (TypeError, ValueError):
        raise ValueError(f"{name} must be a real number or an array, not {value!r}") from None
    return _require(name, numbers, np.isfinite(numbers), "a finite number")


def positive(name: str, value: Numbers) -> Numbers:
    """Greater than zero."""
    numbers = finite(name, value)
    return _require(name, numbers, numbers > 0, "positive")


def non_negative(name: str, value: Numbers) -> Numbers:
    """Zero or more."""
    numbers = finite(name, value)
    return _require(name, numbers, numbers >= 0, "zero or more")


def between(name: str, value: Numbers, low: float, high: float, *, ends: bool = True) -> Numbers:
    """From low to high; with `ends=False`, strictly between them."""
    numbers = finite(name, value)
    inside = (low <= numbers) & (numbers <= high) if ends else (low < numbers) & (numbers < high)
    return _require(name, numbers, inside, f"{'' if ends else 'strictly '}between {low} and {high}")


def plain(result: Numbers) -> Numbers:
    """A Python float for a single number, so that it prints as one. An array stays an array."""
    return float(result) if isinstance(result, float) or np.ndim(result) == 0 else result


def _require(name: str, numbers: Numbers, holds: Numbers, wanted: str) -> Numbers:
    if holds is not np.True_ and not holds.all():
        raise ValueError(f"{name} must be {wanted}, not {numbers[~holds].flat[0]:g}")
    return numbers
