from math import exp, log, pi, sqrt

import pytest
import sympy

from tp_workbook.marking import algebra

R, dP, mu, L, v_max = 1.3, 2.9, 0.7, 5.1, 3.7
VALUES = {"R": R, "dP": dP, "mu": mu, "L": L, "v_max": v_max}
PEAK = dP * R**2 / (4 * mu * L)


def value(answer):
    return algebra.parse(answer, list(VALUES), {"ΔP": "dP"})(VALUES)


@pytest.mark.parametrize(
    ("typed", "wanted"),
    [
        ("dP*R**2/(4*mu*L)", PEAK),
        ("dP R^2 / (4 mu L)", PEAK),
        ("ΔP·R²/(4μL)", PEAK),
        ("v = (dP/L)(R/2)^2/µ", PEAK),
        ("0.25 dP R R/[muL]", PEAK),
        ("dP*R^2*(4*mu*L)^-1", PEAK),
        (sympy.sympify("dP*R**2/(4*mu*L)"), PEAK),
        ([sympy.sympify("R/sqrt(2)")], R / sqrt(2)),
        (sympy.Eq(sympy.Symbol("r"), sympy.Symbol("R") * sympy.pi), pi * R),
        ("R/√2", R / sqrt(2)),
        ("√2R/2", R / sqrt(2)),
        ("R/Sqrt(2)", R / sqrt(2)),
        ("R/sqrt2", R / sqrt(2)),
        ("R√2/2", R / sqrt(2)),
        ("√(R L)", sqrt(R * L)),
        ("R/np.sqrt(2)", R / sqrt(2)),
        ("πR²", pi * R**2),
        ("−R^2", -(R**2)),
        ("2^-R", 2**-R),
        ("vmax(1 - e^(-L))", v_max * (1 - exp(-L))),
        ("2ln(L/R)", 2 * log(L / R)),
        ("1e-3R", 1e-3 * R),
        ("R/2 + 2L", R / 2 + 2 * L),
        ("1 000*R", 1000 * R),
        ("R/1\u202f000\u202f000", R / 1e6),
        ("0.707 107 R", 0.707107 * R),
        ("R^2 100", 100 * R**2),
        ("3.5×10−3 R", 3.5e-3 * R),
        ("DP R^2/(4 Mu L) + Vmax", PEAK + v_max),
        (16, 16),
    ],
)
def test_equivalent_forms(typed, wanted):
    assert value(typed) == pytest.approx(wanted)


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("dP R^2/4 mu L", "ambiguous"),
        ("dP/4μL", "ambiguous"),
        ("0,5 R", "comma"),
        ("D/2", "D is not a symbol.*R, dP"),
        ("r/2", "r is not a symbol"),
        (r"\frac{R}{2}", "LaTeX"),
        ("\frac{R}{2}", "LaTeX"),
        ("(R/2", "brackets"),
        ("ln R", "brackets"),
        ("R^9^9^9", "too large"),
        ("((9^99)^99)^99", "too large"),
        ("1e999 R", "too large"),
        ("R+" * 300 + "R", "too long"),
        ("R/(L-L)", "divides by zero"),
        ("sqrt(-R)", "negative"),
        ("(-R)^0.5", "complex"),
        ("R > L", "may hold"),
        ("print(R)", "not a symbol"),
        ([sympy.Symbol("R"), -sympy.Symbol("R")], "Pick one"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_refusals_name_the_cause(typed, cause):
    with pytest.raises(ValueError, match=cause):
        value(typed)
