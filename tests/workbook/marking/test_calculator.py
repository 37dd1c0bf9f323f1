"""Arithmetic with units, as it is typed into a number box."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tp_core import units
from tp_workbook.marking.calculator import as_quantity


def value(typed, unit):
    return units.to_si(as_quantity(typed, unit), unit)


@pytest.mark.parametrize(
    ("typed", "unit", "in_si"),
    [
        ("pi*0.00017^4*24000/(8*0.0066*0.027) m^3/s", "mL/min", 4.41730e-8),
        ("π × (0.17 mm)⁴ × 24 kPa / (8 × 6.6 mPa·s × 27 mm)", "mL/min", 4.41730e-8),
        ("2**3/4", "kPa", 2000),
        ("3 x 10^-3 * 2", "", 0.006),
        ("sqrt(2*9.81*5)", "m/s", math.sqrt(98.1)),
        ("1 bar + 20 kPa", "kPa", 120_000),
        ("v = 6/4", "m/s", 1.5),
        ("cos(60°)", "", 0.5),
    ],
)
def test_it_works_as_a_calculator_does(typed, unit, in_si):
    assert value(typed, unit) == pytest.approx(in_si, rel=1e-5)


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ("2 m + 3 s", "do not come to"),
        ("2 m * 3 m", "do not come to"),
        ("log(100)", "ln or log10"),
        ("D/2", "does not know D"),
        ("1/0", ""),
        ("9^9^9", ""),
        ("__import__('os').getcwd()", ""),
    ],
)
def test_what_it_cannot_work_out_is_refused(typed, words):
    with pytest.raises(ValueError, match=words or "."):
        as_quantity(typed, "m")


@given(*[st.floats(1e-6, 1e6)] * 3)
def test_it_agrees_with_python(a, b, c):
    assert value(f"{a!r}*{b!r}/({c!r}+{a!r})^2", "") == pytest.approx(
        a * b / (c + a) ** 2, rel=1e-5
    )


@given(st.text("0123456789+-*/^(). emPapi", max_size=20))
def test_anything_is_either_a_quantity_or_a_plain_refusal(typed):
    try:
        quantity = as_quantity(typed, "m")
    except ValueError:
        return
    assert math.isfinite(units.to_si(quantity, "m"))
