import numpy as np
import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st
from scipy import sparse
from scipy.sparse.linalg import spsolve

from tp_core.physics import ducts


def test_hydraulic_radius_of_a_pipe_is_a_quarter_of_its_diameter():
    diameter = np.array([0.01, 0.2])
    radius = ducts.hydraulic_radius(area=np.pi * diameter**2 / 4, wetted_perimeter=np.pi * diameter)
    assert radius == pytest.approx(diameter / 4)


@pytest.mark.parametrize(("ratio", "f_re"), [(1, 14.227), (0.5, 15.548), (2, 15.548), (0, 24)])
def test_rectangle_matches_known_values(ratio, f_re):
    assert ducts.rectangle_f_re(aspect_ratio=ratio) == pytest.approx(f_re, abs=5e-4)


@pytest.mark.parametrize("height", [0.2, 0.7])
def test_rectangle_matches_a_finite_difference_solution(height):
    def second_derivative(side, cells=100):
        stencil = sparse.diags([1.0, -2.0, 1.0], [-1, 0, 1], shape=(cells - 1, cells - 1))
        return stencil * (cells / side) ** 2

    # ∇²v = −1 is flow with unit viscosity and unit pressure gradient, for which τ_w = r_H.
    laplacian = sparse.kronsum(second_derivative(1), second_derivative(height), format="csc")
    mean_velocity = spsolve(laplacian, -np.ones(99**2)).sum() / 100**2
    radius = height / (2 + 2 * height)
    f_re = 8 * radius**2 / mean_velocity
    assert ducts.rectangle_f_re(aspect_ratio=height) == pytest.approx(f_re, rel=1e-3)


@pytest.mark.parametrize("ratio", ["1e-6", "0.1", "0.5", "0.9899", "0.9901", "0.999999"])
def test_annulus_matches_the_integral_of_its_velocity_profile(ratio):
    r, inner = sympy.Symbol("r", positive=True), sympy.Rational(ratio)
    velocity = (1 - r**2 - (1 - inner**2) * sympy.log(r) / sympy.log(inner)) / 4
    mean_velocity = sympy.integrate(sympy.expand(2 * r * velocity), (r, inner, 1)) / (1 - inner**2)
    f_re = float((8 * ((1 - inner) / 2) ** 2 / mean_velocity).evalf(40))
    assert ducts.annulus_f_re(diameter_ratio=float(ratio)) == pytest.approx(f_re, rel=1e-8)


@pytest.mark.filterwarnings("error")
def test_limits_are_the_pipe_and_the_slit():
    assert ducts.annulus_f_re(diameter_ratio=[0, 1]).tolist() == [16, 24]
    assert ducts.rectangle_f_re(aspect_ratio=[0, 1e-320, 1e300]) == pytest.approx(24)


@given(st.floats(0, 0.99))
def test_both_shapes_resist_more_as_they_approach_a_slit(ratio):
    pair = [ratio, ratio + 0.01]
    assert np.diff(ducts.annulus_f_re(diameter_ratio=pair)) > 0
    assert np.diff(ducts.rectangle_f_re(aspect_ratio=pair)) < 0


@pytest.mark.parametrize(
    ("function", "arguments", "name"),
    [
        (ducts.hydraulic_radius, {"area": 0, "wetted_perimeter": 1}, "area"),
        (ducts.hydraulic_radius, {"area": 1, "wetted_perimeter": -1}, "wetted_perimeter"),
        (ducts.rectangle_f_re, {"aspect_ratio": -0.5}, "aspect_ratio"),
        (ducts.annulus_f_re, {"diameter_ratio": 2}, "diameter_ratio"),
        (ducts.annulus_f_re, {"diameter_ratio": np.nan}, "diameter_ratio"),
    ],
)
def test_bad_input_is_named(function, arguments, name):
    with pytest.raises(ValueError, match=name):
        function(**arguments)
