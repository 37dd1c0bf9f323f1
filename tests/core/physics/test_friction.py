import fluids.friction
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tp_core.physics import friction, pipe
from tp_core.physics.inputs import RangeWarning

pytestmark = pytest.mark.filterwarnings("error")

WATER_LINE = {"diameter": 0.02, "length": 5.0, "density": 1000.0, "viscosity": 1e-3}
any_roughness = st.floats(0, friction.MAX_RELATIVE_ROUGHNESS)


@pytest.mark.parametrize(
    ("reynolds", "roughness", "f"),
    [(4000, 0, 0.00997675), (1e5, 0, 0.00449744), (1e5, 1e-3, 0.00554363), (1e8, 0.05, 0.01788773)],
)
def test_known_values(reynolds, roughness, f):
    assert friction.fanning(reynolds, roughness) == pytest.approx(f, abs=5e-9)


def test_colebrook_holds_over_the_whole_range_in_a_large_broadcast():
    reynolds = np.r_[np.geomspace(4000, 1e12, 2000), np.geomspace(1e12, 1e300, 100)][:, None]
    roughness = np.r_[0, np.geomspace(1e-12, 0.1, 30)]
    root_f = np.sqrt(friction.fanning(reynolds, roughness))
    right_side = -4 * np.log10(roughness / 3.7 + 1.255 / (reynolds * root_f))
    np.testing.assert_allclose(1 / root_f, right_side, rtol=1e-13)


@given(st.floats(3.61, 12), any_roughness)
def test_it_is_a_quarter_of_the_darcy_factor_from_fluids(exponent, roughness):
    darcy = fluids.friction.Clamond(10**exponent, roughness)
    np.testing.assert_allclose(4 * friction.fanning(10**exponent, roughness), darcy, rtol=1e-12)


def test_colebrook_is_within_five_per_cent_of_the_measurements():
    reynolds, darcy = np.array(fluids.friction.oregon_smooth_data)
    turbulent = reynolds > 4000
    assert turbulent.sum() == 18
    assert 4 * friction.fanning(reynolds[turbulent]) == pytest.approx(darcy[turbulent], rel=0.05)


@given(st.floats(1e-9, 2100), any_roughness)
def test_laminar_flow_ignores_roughness(reynolds, roughness):
    assert friction.fanning(reynolds, roughness) == 16 / reynolds


def test_the_gap_warns_and_is_a_straight_line_on_the_chart():
    with pytest.warns(friction.TransitionWarning, match="Re = 2898"):
        midway = friction.fanning(np.sqrt(2100 * 4000))
    assert midway == pytest.approx(np.sqrt(16 / 2100 * 0.00997675))
    assert friction.fanning(np.sqrt(2100 * 4000), warn=False) == midway
    assert issubclass(friction.TransitionWarning, RangeWarning)


@pytest.mark.parametrize("function", [friction.loss, friction.pressure_drop])
def test_a_line_in_the_gap_warns_unless_told_not_to(function):
    with pytest.warns(friction.TransitionWarning):
        warned = function(velocity=0.15, **WATER_LINE)
    assert function(velocity=0.15, **WATER_LINE, warn=False) == warned


@given(st.sampled_from([2100, 4000]), any_roughness)
def test_it_is_continuous_at_both_edges_of_the_gap(edge, roughness):
    below, above = friction.fanning([edge - 1e-6, edge + 1e-6], roughness, warn=False)
    assert below == pytest.approx(above, rel=1e-8)


def test_arrays_agree_with_single_numbers():
    reynolds, roughness = [[10], [3000], [1e5]], [0, 0.01]
    singly = [[friction.fanning(re, k, warn=False) for k in roughness] for (re,) in reynolds]
    np.testing.assert_allclose(
        friction.fanning(reynolds, roughness, warn=False), singly, rtol=1e-14
    )
    assert {type(f) for row in singly for f in row} == {float}
    assert friction.fanning([]).shape == (0,)


def test_regimes_change_where_the_formulas_do():
    names = friction.regime([0, 2100, 2101, 3999, 4000]).tolist()
    assert names == ["laminar", "laminar", "transitional", "transitional", "turbulent"]


@given(any_roughness)
def test_the_drop_rises_with_the_flow_and_reverses_with_it(roughness):
    forward = np.geomspace(1e-8, 50, 2000)
    velocity = np.r_[-forward[::-1], 0, forward]
    drop = friction.pressure_drop(
        velocity=velocity, roughness=roughness * 0.0199, **WATER_LINE, warn=False
    )
    assert np.all(np.diff(drop) > 0)
    np.testing.assert_allclose(drop, -drop[::-1], rtol=1e-14)


@pytest.mark.parametrize("velocity", [0, 1e-200, 1e-6, 0.1, -0.05])
def test_laminar_drop_is_hagen_poiseuille(velocity):
    flow = velocity * np.pi * 0.01**2
    expected = pipe.pressure_drop(radius=0.01, length=5, flow_rate=flow, viscosity=1e-3)
    drop = friction.pressure_drop(velocity=velocity, **WATER_LINE)
    np.testing.assert_allclose(drop, expected, rtol=1e-13)


def test_turbulent_drop_agrees_with_fluids():
    mass_flow = 1000 * 3 * np.pi * 0.01**2
    expected = fluids.friction.one_phase_dP(mass_flow, 1000, 1e-3, 0.02, roughness=5e-5, L=5)
    assert friction.pressure_drop(velocity=3, roughness=5e-5, **WATER_LINE) == pytest.approx(
        expected
    )
    assert friction.loss(velocity=3, roughness=5e-5, **WATER_LINE) == pytest.approx(expected / 1000)


@pytest.mark.parametrize("bad", [0, -1, np.nan, np.inf, [1e5, -1], "1e5", None])
def test_a_bad_reynolds_number_is_named(bad):
    with pytest.raises(ValueError, match="reynolds"):
        friction.fanning(bad)


@pytest.mark.parametrize("bad", [-1e-3, 0.11, np.nan])
def test_a_bad_relative_roughness_is_named(bad):
    with pytest.raises(ValueError, match="relative_roughness"):
        friction.fanning(1e5, bad)


@pytest.mark.parametrize(
    ("name", "bad"),
    [("velocity", np.nan), ("roughness", 0.01), ("roughness", -1), *((n, -1) for n in WATER_LINE)],
)
def test_a_bad_line_is_named(name, bad):
    with pytest.raises(ValueError, match=f"^{name}"):
        friction.pressure_drop(**{"velocity": 1, **WATER_LINE, name: bad})
