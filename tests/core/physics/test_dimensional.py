import re

import numpy as np
import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

from tp_core.physics import dimensional

PIPE = {"dp": "Pa", "rho": "kg/m³", "v": "m/s", "D": "m", "mu": "Pa·s", "L": "m", "k": "mm"}
dp, rho, v, D, mu, L, k = sympy.symbols(list(PIPE), positive=True)
TEXTBOOK = [dp / (rho * v**2), rho * v * D / mu, L / D, k / D]
# Exponents of mass, length and time.
KNOWN = {
    "Pa": (1, -1, -2),
    "kg/m3": (1, -3, 0),
    "mL/min": (0, 3, -1),
    "cP": (1, -1, -1),
    "N/m": (1, 0, -2),
    "W": (1, 2, -3),
    "µm": (0, 1, 0),
    "rpm": (0, 0, -1),
    "": (0, 0, 0),
}


def written(groups):
    return [str(group) for group in groups]


def test_the_pipes_matrix():
    table = dimensional.matrix(PIPE)
    assert table.dimensions == ["M", "L", "T"]
    assert table.exponents.tolist() == [
        [1, 1, 0, 0, 1, 0, 0],
        [-1, -3, 1, 1, -1, 1, 1],
        [-2, 0, -1, 0, -1, 0, 0],
    ]
    assert table.rank == 3
    assert "| **T** | −2 | 0 | −1 | 0 | −1 | 0 | 0 |" in table._repr_markdown_()


def test_the_pipes_groups():
    assert dimensional.groups(PIPE) == [dp / (rho * v**2), mu / (rho * v * D), L / D, k / D]


def test_other_repeating_variables():
    found = dimensional.groups(PIPE, repeating=["mu", "v", "D"])
    assert found == [dp * D / (mu * v), rho * v * D / mu, L / D, k / D]


def test_the_rank_counts_and_not_the_number_of_dimensions():
    meniscus = {"p": "Pa", "gamma": "N/m", "r": "m", "theta": "degree"}
    assert dimensional.matrix(meniscus).rank == 2
    assert written(dimensional.groups(meniscus)) == ["p*r/gamma", "theta"]


def test_a_variable_whose_dimension_nothing_cancels_is_in_no_group():
    pendulum = {"t": "s", "m": "kg", "L": "m", "g": "m/s^2"}
    assert written(dimensional.groups(pendulum)) == ["sqrt(g)*t/sqrt(L)"]


def test_temperature_and_fractional_powers():
    heat = {"h": "W/(m^2*K)", "D": "m", "conductivity": "W/(m*K)"}
    assert written(dimensional.groups(heat)) == ["D*h/conductivity"]
    ketchup = {"K": "Pa*s^0.3", "tau": "Pa", "rate": "1/s"}
    assert written(dimensional.groups(ketchup)) == ["K*rate**(3/10)/tau"]


def test_no_groups_and_nothing_but_groups():
    assert dimensional.groups({"m": "kg", "t": "s"}) == []
    assert dimensional.assess({"m": "kg", "t": "s"}, [])
    pure = {"a": "", "b": "rad"}
    assert written(dimensional.groups(pure)) == ["a", "b"]
    assert dimensional.assess(pure, sympy.symbols("a b"))


@given(st.lists(st.sampled_from(list(KNOWN)), min_size=1, max_size=7))
def test_any_variables_give_groups_that_a_change_of_units_leaves_alone(chosen):
    variables = {f"x{i}": unit for i, unit in enumerate(chosen)}
    powers = np.array([KNOWN[unit] for unit in chosen])
    found = dimensional.groups(variables)
    assert len(found) == len(chosen) - np.linalg.matrix_rank(powers)
    symbols = sympy.symbols(list(variables), positive=True)
    rescaled = dict(zip(symbols, np.prod([2.0, 3.0, 5.0] ** powers, axis=1), strict=True))
    assert [float(group.subs(rescaled)) for group in found] == pytest.approx([1] * len(found))
    assert dimensional.assess(variables, found)


@given(st.lists(st.lists(st.integers(-2, 2), min_size=4, max_size=4), min_size=4, max_size=4))
def test_recombined_groups_are_valid_exactly_when_the_change_can_be_undone(mixing):
    mixed = [sympy.Mul(*map(sympy.Pow, TEXTBOOK, row)) for row in mixing]
    expected = "" if sympy.Matrix(mixing).det() else "dependent"
    assert dimensional.assess(PIPE, mixed).fault == expected


@pytest.mark.parametrize(
    "last", [1 - k / D, (D - 2 * k) / L, sympy.log(k / D), 3.7 * (D / k) ** 0.5]
)
def test_a_group_need_not_be_a_product(last):
    assert dimensional.assess(PIPE, [*TEXTBOOK[:3], last])


def test_symbols_are_matched_by_name():
    assert dimensional.assess(PIPE, [*TEXTBOOK[:3], sympy.Symbol("k") / D])


@pytest.mark.parametrize(
    ("proposed", "fault", "words"),
    [
        ([L / D, dp / (rho * v)], "dimensional", "Group 2 .* dimensions L T\\^-1"),
        ([L / D + k], "dimensional", "unlike quantities"),
        ([sympy.exp(L)], "dimensional", "function of one"),
        ([*TEXTBOOK, k / L], "dependent", "Group 5 can be made"),
        ([L / D, 1 + D / L], "dependent", "Group 2 can be made"),
        ([L / D, 16], "dependent", "Group 2 is a constant"),
        (TEXTBOOK[:3], "incomplete", "need 4, and it has 3"),
        ([], "incomplete", "it has 0"),
    ],
)
def test_an_invalid_set_is_told_why(proposed, fault, words):
    assessment = dimensional.assess(PIPE, proposed)
    assert not assessment
    assert assessment.fault == fault
    assert re.search(words, repr(assessment))


@pytest.mark.parametrize(
    ("proposed", "words"),
    [
        (L / D, "list of groups"),
        (["L/D"], "SymPy expression"),
        ([sympy.Symbol("R") / D], "R is not one of the variables"),
        ([0], "zero, infinite or undefined"),
    ],
)
def test_what_is_not_a_group_is_refused(proposed, words):
    with pytest.raises(ValueError, match=words):
        dimensional.assess(PIPE, proposed)


@pytest.mark.parametrize(
    ("repeating", "words"),
    [
        (["rho", "v"], "the rank, 3, not 2"),
        (["rho", "v", "d"], "'d', which is not among"),
        (["rho", "L", "D"], "among themselves"),
        (["dp", "rho", "v"], "among themselves"),
        ("rho v D", "list of names"),
    ],
)
def test_bad_repeating_variables_are_explained(repeating, words):
    with pytest.raises(ValueError, match=f"^repeating .*{words}"):
        dimensional.groups(PIPE, repeating=repeating)


@pytest.mark.parametrize(
    ("variables", "words"),
    [
        ({}, "names to units"),
        (["dp", "D"], "names to units"),
        ({"<b>": "m"}, "letters, digits"),
        ({"D": 0.05}, "unit of D must be text"),
        ({"D": "metrez"}, "unit of D cannot be read"),
    ],
)
def test_bad_variables_are_explained(variables, words):
    with pytest.raises(ValueError, match=words):
        dimensional.groups(variables)


@pytest.mark.parametrize(
    "unit",
    [
        "kg/m·s",
        "kg/m.s",
        "kg/m s",
        "kg/m-s",
        "kg/m*s",
        "kg/ms",
        "kg/ms2",
        "W/mK",
        "W/m²·K",
        "W/m2K",
        "ms-1",
        "ms⁻²",
    ],
)
def test_a_unit_with_two_readings_is_refused(unit):
    with pytest.raises(ValueError, match="unit of x .*ambiguous.*Write"):
        dimensional.matrix({"x": unit})


@pytest.mark.parametrize(
    "unit", ["kg/(m·s)", "kg/m/s", "kg m-1 s-1", "mPa·s", "N·s/m²", "N s / m^2"]
)
def test_a_viscosity_with_one_reading_is_taken(unit):
    assert list(dimensional.matrix({"mu": unit}).exponents) == [1, -1, -1]
