import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.integrate import quad

from tp_core.physics import pipe, power_law
from tp_core.physics.inputs import RangeWarning

TUBE = {"radius": 0.02, "length": 3.0, "pressure_drop": 5e3}
indices = given(st.floats(0.2, 2))
quick = settings(max_examples=20, derandomize=True, deadline=None)


@quick
@indices
def test_the_profile_averages_to_one_and_does_not_slip(index):
    mean, _ = quad(lambda x: 2 * x * power_law.profile(position=x, index=index), 0, 1)
    assert mean == pytest.approx(1)
    assert power_law.profile(position=[-1, 1], index=index) == pytest.approx(0)


@quick
@indices
def test_the_stress_of_the_profile_balances_the_drop(index):
    liquid, step = {"consistency": 4.0, "index": index}, 1e-5
    mean = power_law.mean_velocity(**TUBE, **liquid)
    inner, outer = mean * power_law.profile(position=[0.7 - step, 0.7 + step], index=index)
    rate = (inner - outer) / (2 * step * 0.02)
    stress = power_law.viscosity(shear_rate=rate, **liquid) * rate
    assert stress == pytest.approx(5e3 * 0.7 * 0.02 / (2 * 3.0))


@pytest.mark.parametrize("drop", [5e3, 0, -5e3])
def test_an_index_of_one_is_hagen_poiseuille(drop):
    tube = {**TUBE, "pressure_drop": drop}
    expected = pipe.mean_velocity(**tube, viscosity=4.0)
    assert power_law.mean_velocity(**tube, consistency=4.0, index=1) == pytest.approx(expected)


@pytest.mark.parametrize("rates", [10, [10], [10, 10], [10, 20, 30], [0, 10]])
def test_a_fit_needs_two_different_rates(rates):
    with pytest.raises(ValueError, match="shear_rate"):
        power_law.fit(shear_rate=rates, viscosity=[2, 1])


@quick
@indices
def test_the_reynolds_number_is_the_one_for_which_f_is_16_over_re(index):
    liquid = {"consistency": 4.0, "index": index}
    mean = power_law.mean_velocity(**TUBE, **liquid)
    fanning = 5e3 * 0.02 / (2 * 3.0) / (1100 * mean**2 / 2)
    reynolds = power_law.reynolds(velocity=mean, diameter=0.04, density=1100, **liquid)
    assert reynolds == pytest.approx(16 / fanning)


@pytest.mark.filterwarnings("error")
def test_a_turbulent_flow_is_warned_of():
    power_law.mean_velocity(**TUBE, consistency=4.0, index=0.6, density=1000)
    with pytest.warns(RangeWarning, match="not laminar"):
        power_law.mean_velocity(**TUBE, consistency=0.05, index=0.6, density=1000)
