"""The kind of problem that takes any valid set of dimensionless groups."""

import json

import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

from tp_core.physics import dimensional
from tp_workbook.marking import NOT_ATTEMPTED, NOT_YET, RIGHT, Groups

DRAG = Groups(
    id="0.1",
    title="Drag on a sphere",
    hints=[],
    variables={"F": "N", "rho": "kg/m³", "v": "m/s", "D": "m", "mu": "Pa·s"},
)
FORCE, REYNOLDS = "F/(rho*v^2*D^2)", "rho*v*D/mu"
F, rho, v, D, mu = sympy.symbols("F rho v D mu")


def verdict(answer):
    """Judge as the grader does, from nothing but JSON."""
    reading = json.loads(json.dumps(DRAG.reduce(answer, DRAG.given()), allow_nan=False))
    return DRAG.judge(reading, DRAG.given())


@pytest.mark.parametrize(
    "answer",
    [
        [FORCE, REYNOLDS],
        (REYNOLDS, FORCE),
        {FORCE, REYNOLDS},
        {"drag": FORCE, "Re": REYNOLDS},
        f"{FORCE}, {REYNOLDS}",
        [f"{FORCE}; {REYNOLDS};"],
        ["C = 8F/(π ρ v² D²)", "Re = ρvD/μ"],
        ["F/(mu*v*D)", "F*rho/mu**2"],
        ["sqrt(F/rho)/(v*D)", "-(mu/(rho*v*D))^(1/3)"],
        [FORCE, f"1 + ln({REYNOLDS})"],
        [F / (mu * v * D), rho * v * D / mu],
        dimensional.groups(DRAG.variables),
    ],
)
def test_any_valid_set_in_any_usual_form(answer):
    assert verdict(answer).status == RIGHT


@pytest.mark.parametrize(
    "cube_root",  # of FORCE times REYNOLDS cubed
    [
        "(F*rho^2*v*D)^0.333/mu",
        "(F*rho^2*v*D)^0.33/mu",
        "(F*v*D)^0.3333*rho^0.6667/mu",
        "(F*v*D)^0.33*rho^0.67/mu",
        "(F*v*D)^(1/3)*rho^0.66/mu",
    ],
)
def test_a_rounded_power_stands_for_its_fraction(cube_root):
    assert verdict([cube_root, REYNOLDS]).status == RIGHT
    assert verdict([cube_root, "F*rho^2*v*D/mu^3"]).mistake == "dependent groups"


@pytest.mark.parametrize("power", [0.3, 0.32, 0.35, 0.5])
def test_a_wrong_power_is_not_taken_for_a_rounded_one(power):
    assert verdict([f"(F*rho^2*v*D)^{power}/mu", REYNOLDS]).mistake == "wrong dimension"


@given(st.floats(0.05, 3), st.floats(-3, 3))
def test_any_real_powers_of_exact_groups_pass(a, b):
    assert verdict([f"({FORCE})^{a:.3f}*({REYNOLDS})^({b:.3f})", REYNOLDS]).status == RIGHT


@given(*[st.integers(-4, 4)] * 4)
def test_products_of_groups_pass_unless_one_is_a_power_of_the_other(a, b, c, d):
    judged = verdict([f"({FORCE})^({x})*({REYNOLDS})^({y})" for x, y in [(a, b), (c, d)]])
    assert (judged.status == RIGHT) == (a * d != b * c)


@pytest.mark.parametrize(
    ("answer", "mistake", "words"),
    [
        ([REYNOLDS, "F/(rho*v^2)"], "wrong dimension", "Group 2 is not dimensionless"),
        (["F/(rho*v^2)"], "wrong dimension", "dimensions L^2."),
        (["F/rho*v^2*D^2", REYNOLDS], "wrong dimension", "brackets"),
        ([FORCE, f"{REYNOLDS} + D"], "wrong dimension", "unlike quantities"),
        ([REYNOLDS, "mu/(rho*v*D)"], "dependent groups", "Group 2 can be made"),
        ([FORCE, REYNOLDS, "F/(mu*v*D)"], "dependent groups", "Group 3 can be made"),
        ([FORCE, "D/D"], "dependent groups", "is a constant"),
        ([FORCE, 24], "dependent groups", "is a constant"),
        (FORCE, "too few groups", "it has 1"),
        ([FORCE, ...], "too few groups", "it has 1"),
    ],
)
def test_an_invalid_set_gets_its_own_advice(answer, mistake, words):
    judged = verdict(answer)
    assert (judged.status, judged.mistake) == (NOT_YET, mistake)
    assert words in judged.advice and judged.is_real_attempt


@pytest.mark.parametrize(
    ("answer", "words"),
    [
        ([FORCE, "rho*u*D/mu"], "Group 2 cannot be used: u is not a symbol"),
        ([FORCE, "mu/rho v D"], "ambiguous"),
        ([FORCE, "(rho*v*D/mu)^0,5"], "comma is ambiguous"),
        ([FORCE, "rho*v*(D/mu"], "brackets"),
        ([FORCE, "D - D"], "zero"),
        ([FORCE, "9^9^9"], "too large"),
        ("D*" * 300 + "D", "too long"),
        ([FORCE] * 1000, "1000 groups"),
        (lambda: [FORCE, REYNOLDS], "not a function"),
        (None, "return"),
    ],
)
def test_what_cannot_be_read_is_explained(answer, words):
    judged = verdict(answer)
    assert judged.status == NOT_YET and not judged.is_real_attempt
    assert words in judged.advice


@pytest.mark.parametrize("answer", [..., [], [...], ["", "..."]])
def test_an_empty_list_is_not_an_attempt(answer):
    assert verdict(answer).status == NOT_ATTEMPTED


@pytest.mark.parametrize(
    "exponents", [[], "x", 3, [[1, 2]], [[[0, 1, 1, 1]] * 2] * 2, [[[float("nan")] * 5] * 2] * 2]
)
def test_a_malformed_reading_earns_nothing(exponents):
    assert DRAG.judge({"exponents": exponents}, DRAG.given()).status == NOT_YET
