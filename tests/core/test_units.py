from decimal import Decimal
from fractions import Fraction
from math import pi

import numpy as np
import pint
import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

from tp_core import units


@pytest.mark.parametrize(
    ("typed", "unit", "si"),
    [
        *[
            (form, "Pa", 1630)
            for form in [
                "1.63 kPa",
                "1.63kPa",
                "1.63e3Pa",
                "1.63E+3 Pa",
                "1.63×10^3 Pa",
                "1.63 x 10³ Pa",
                "1.63*10**3 Pa",
                "1.63·10^(3) N/m²",
                "1,63 kPa",
                "1,630e3 Pa",
                "1 630 Pa",
                "1\u202f630\u00a0Pa",
                "1,630.0 Pa",
                "1.630,0 Pa",
                " +1630 ",
                "Δp = 1.63 kPa",
                "≈1630",
                "1.63 [kPa]",
                (1.63, "kPa"),
                "1.63 KPA",
                "16.3 mbar",
                "1630 kg m-1 s-2",
                "1630 kg/(m·s^2)",
                "16300 dyn/cm2",
                1630,
                np.float32(1630),
                np.int64(1630),
                np.array([1630.0]),
                sympy.Integer(1630),
                sympy.sqrt(1630**2 + sympy.Rational(1, 10**9)),
                [sympy.Float(1630)],
                Decimal(1630),
                Fraction(3260, 2),
                pint.UnitRegistry().Quantity(1.63, "kPa"),
            ]
        ],
        ("−1.63 kPa", "Pa", -1630),
        (1.63, "kPa", 1630),
        ("5 mL/min", "m³/s", 5e-6 / 60),
        ("5 ml / min", "L/h", 5e-6 / 60),
        ("0.05 m3/s", "L/s", 0.05),
        ("0.05 m³/s", "L/s", 0.05),
        ("0,050 m^3 s^-1", "L/s", 0.05),
        ("1.4 cP", "Pa·s", 1.4e-3),
        ("1.4 cp", "Pa·s", 1.4e-3),
        ("1.4 mPa.s", "Pa·s", 1.4e-3),
        ("1.4 mPa-s", "Pa·s", 1.4e-3),
        ("1.4 Ns/m2", "Pa·s", 1.4),
        ("1.4 kg/m.s", "Pa·s", 1.4),
        ("1.4 kg/ms", "Pa·s", 1.4),
        ("1.4 ms-1", "m/s", 1.4),
        ("1.4 ms", "s", 1.4e-3),
        ("1.4 ms-1", "1/s", 1400),
        ("6 mL/Min", "L/s", 1e-7),
        ("6 mls/min", "L/s", 1e-7),
        ("1.4 mPas", "Pa·s", 1.4e-3),
        ("1.4 mPa s", "Pa·s", 1.4e-3),
        ("100 mmHg", "Pa", 13332.24),
        ("100 mm Hg", "Pa", 13332.24),
        ("10 cmH2O", "Pa", 980.665),
        ("10 mm H2O", "Pa", 98.0665),
        ("20 µm", "m", 2e-5),
        ("20 μm", "m", 2e-5),
        ("20 um", "m", 2e-5),
        ("20 nm", "m", 2e-8),
        ('8"', "m", 0.2032),
        ("0.3 mNm", "N·m", 3e-4),
        ("10^-3 m", "mm", 1e-3),
        ("1/7", "", 1 / 7),
        ("12 %", "", 0.12),
        (12, "%", 0.12),
        ("90°", "rad", pi / 2),
        ("90 degrees", "°", pi / 2),
        ("60 rpm", "rad/s", 2 * pi),
        ("1 Hz", "rad/s", 2 * pi),
        ("60 rpm", "Hz", 1),
        *[
            (form, unit, 10 * pi)
            for form in [
                "300 /min",
                "300 min-1",
                "300 per minute",
                "300 rev/min",
                "300 r/min",
                "5 rev/s",
                "300 RPM",
                "300 Revolutions Per Minute",
                "18000 /h",
            ]
            for unit in ["rpm", "rad/s"]
        ],
        ("31.4 1/s", "rpm", 31.4),
        *[
            (form, "Hz", 1.2)
            for form in ["72 bpm", "72 beats per minute", "72 cycles/min", "72 /min"]
        ],
        ("760 Torr", "Pa", 101325),
        *[(form, "kPa", 6894.757) for form in ["1 PSI", "1 psig", "1 PSIA", "1 Psi (gauge)"]],
        *[(form, "Pa", 13332.24) for form in ["100 mm of Hg", "10 Centimetres of Mercury"]],
        ("1 inch of water", "Pa", 0.0254 * 9806.65),
        *[(form, "Pa", 5e3) for form in ["5 kPa gauge", "5 kPa(g)", "5 kPa abs.", "5 KiloPascals"]],
        *[(form, "", 3.5e-3) for form in ["3.5×10−3", "3.5 x 10-3", "0.35 per cent"]],
        ("3814 intervals", "", 3814),
        ("6 Litres per Minute", "L/s", 1e-4),
        ("2 cubic metres per hour", "L/s", 2 / 3600),
        ("20 MM", "m", 0.02),
        ("2 M/S", "m/s", 2),
        ("2 MPa", "Pa", 2e6),
        ("200 /s", "1/s", 200),
        ("200 1/s", "s⁻¹", 200),
    ],
)
def test_quantities_as_people_give_them(typed, unit, si):
    assert units.to_si(typed, unit) == pytest.approx(si, rel=1e-6, abs=0)


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("1,630 Pa", "ambiguous"),
        ((1, 63), "comma"),
        ("1.6.3 Pa", "too many points"),
        ("1.63 m", "wrong dimension"),
        (pint.Quantity(1, "s"), "wrong dimension"),
        ("1.63 blorps", "not a unit"),
        ("about 3 Pa", "does not start with a number"),
        ("3 + 4 Pa", "arithmetic"),
        ("2*pi", "arithmetic"),
        ("3*4 Pa", "arithmetic"),
        ("3 Pa*1000", "arithmetic"),
        ("1/0 Pa", "divides by zero"),
        ("1" * 501, "too long"),
        ("1e999999999 Pa", "too large"),
        ("10^9^9^9 Pa", "too large"),
        ("9**9**9**9", "too large"),
        ("1 Pa^9^9^9", "too large"),
        ("1 Pa**99999999", "too large"),
        ("1 (((((9^9)^9)^9)^9)^9) Pa", "not a unit|too large"),
        ("1 Pa*" + "(" * 7 + "(min/s)" + "^12)" * 7, "too large"),
        ("1 Pa*" + "((" * 7 + "min/s" + "))^12" * 7, "too large"),
        ("1 MPA", "not a unit"),
        (10**400, "too large"),
        (float("nan"), "NaN"),
        (float("inf"), "infinite"),
        ((-1) ** 0.5, "complex"),
        (sympy.Symbol("R") * 2, "symbols in it: R"),
        (np.array([1.0, 2.0]), "2 values"),
        (True, "not a bool"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_refusals_name_the_cause(typed, cause):
    with pytest.raises(ValueError, match=cause):
        units.to_si(typed, "Pa")


@given(st.floats(1e-12, 1e12), st.sampled_from(["kPa", "mL/min", "mPa·s", "µm", "°", "%", ""]))
def test_what_is_shown_can_be_typed_back(value, unit):
    assert units.to_si(units.text(-value, unit), unit) == pytest.approx(-value, rel=5.1e-3, abs=0)


@given(st.text("0123456789.,eE^*/()- Pamk³⁻×", max_size=14))
def test_any_text_gives_a_number_or_a_value_error(typed):
    try:
        assert np.isfinite(units.to_si(typed, "Pa"))
    except ValueError as error:
        assert len(str(error)) > 20


@pytest.mark.parametrize(
    ("value", "shown"),
    [(0.0, "0"), (-0.0, "0"), (999.6, "1000"), (12345, "12300"), (0.05, "0.05"), (1e-7, "1×10⁻⁷")],
)
def test_numbers_are_written_plainly(value, shown):
    assert units.text(value) == shown


@pytest.mark.parametrize(
    ("typed", "unit", "kelvin"),
    [
        ("20 °C", "K", 293.15),
        ("20℃", "K", 293.15),
        ("20 degrees Celsius", "°C", 293.15),
        (20, "°C", 293.15),
        ("212 °F", "°C", 373.15),
        ("-40 deg F", "K", 233.15),
        ("300 K", "°C", 300),
    ],
)
def test_a_temperature_keeps_its_zero(typed, unit, kelvin):
    assert units.to_si(typed, unit) == pytest.approx(kelvin)


def test_a_temperature_is_written_in_its_own_scale_and_a_gradient_has_no_zero():
    assert units.text(310.15, "°C") == "37 °C" and units.si_unit("°C") == "K"
    assert units.from_si(373.15, "°F") == pytest.approx(212)
    assert units.to_si("4.2 kJ/(kg·°C)", "J/(kg·K)") == pytest.approx(4200)
