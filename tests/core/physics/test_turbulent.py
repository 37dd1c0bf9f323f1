import fluids
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import quad

from tp_core.physics import turbulent
from tp_core.physics.inputs import RangeWarning

WATER = {"density": 1000.0, "viscosity": 1e-3}
LINE = {"diameter": 0.05, "length": 10.0} | WATER
SECOND = np.arange(1000) / 1000
PROBE = {"time": SECOND, "mean": 1.5, "axial_rms": 0.1, "radial_rms": 0.05}


@given(st.floats(-1, 1))
def test_the_synthetic_record_has_the_statistics_asked_for(correlation):
    axial, radial = turbulent.synthetic_record(correlation=correlation, **PROBE)
    assert [axial.mean(), radial.mean()] == pytest.approx([1.5, 0])
    assert [axial.std(), radial.std()] == pytest.approx([0.1, 0.05])
    stress = turbulent.reynolds_stress(axial=axial, radial=radial, density=1000)
    assert stress == pytest.approx(1000 * 0.1 * 0.05 * correlation, abs=1e-10)


def test_the_synthetic_record_depends_on_time_alone():
    axial, radial = turbulent.synthetic_record(correlation=0.4, **PROBE)
    later = turbulent.synthetic_record(correlation=0.4, **PROBE | {"time": 3.25})
    assert later == pytest.approx((axial[250], radial[250]))


@given(st.floats(-10, 10), st.floats(-10, 10))
def test_reynolds_stress_ignores_the_means(along, across):
    axial, radial = np.array([0.2, -0.1, -0.1]), np.array([0.1, 0.0, -0.1])
    stress = turbulent.reynolds_stress(axial=axial + along, radial=radial + across, density=1000)
    assert stress == pytest.approx(1000 * (0.02 + 0 + 0.01) / 3)


def test_only_the_seventh_root_gives_four_fifths():
    assert turbulent.mean_to_max() == pytest.approx(49 / 60)
    assert turbulent.mean_to_max(1 / 2) == pytest.approx(8 / 15)
    assert turbulent.power_law_profile(position=[-1, 0, 127 / 128]) == pytest.approx([0, 1, 0.5])


@given(st.floats(0.05, 2))
def test_mean_to_max_is_the_profile_summed_over_rings(exponent):
    mean, _ = quad(
        lambda x: 2 * x * turbulent.power_law_profile(position=x, exponent=exponent), 0, 1
    )
    assert turbulent.mean_to_max(exponent) == pytest.approx(mean)


@given(st.floats(4001, 99_999))
def test_blasius_drop_agrees_with_fluids(re):
    speed = re * 1e-6 / 0.05
    drop = turbulent.blasius_pressure_drop(flow_rate=speed * np.pi * 0.025**2, **LINE)
    per_darcy = 10 / 0.05 * 1000 * speed**2 / 2
    assert drop == pytest.approx(fluids.friction.Blasius(re) * per_darcy)
    assert drop == pytest.approx(fluids.friction_factor(re) * per_darcy, rel=0.03)


@pytest.mark.filterwarnings("error")
def test_seven_fourths_zero_and_reverse_flow():
    drops = turbulent.blasius_pressure_drop(flow_rate=[1e-3, 2e-3, 0, -1e-3], **LINE)
    assert drops / drops[0] == pytest.approx([1, 2**1.75, 0, -1])


@pytest.mark.parametrize("flow", [1e-5, -1e-5, 0.1, [1e-3, 0.1]])
def test_blasius_warns_outside_its_range(flow):
    with pytest.warns(RangeWarning, match="not at Re"):
        turbulent.blasius_pressure_drop(flow_rate=flow, **LINE)


@given(st.floats(-100, 100), st.floats(0, 0.05))
def test_viscous_and_eddy_stresses_add_up_to_the_total(stress, length):
    gradient = turbulent.mixing_length_gradient(stress=stress, mixing_length=length, **WATER)
    eddy = turbulent.eddy_viscosity(gradient=gradient, mixing_length=length, density=1000)
    assert eddy >= 0
    assert (1e-3 + eddy) * gradient == pytest.approx(stress)


def test_mixing_length_gives_newtons_law_at_the_wall_and_the_log_law_far_from_it():
    wall, far = turbulent.mixing_length_gradient(stress=10, mixing_length=[0, 0.36], **WATER)
    assert wall == pytest.approx(10 / 1e-3)
    assert far == pytest.approx(0.1 / 0.36, rel=1e-4)
    speeds = turbulent.friction_velocity(wall_shear_stress=[10, -10, 0], density=1000)
    assert speeds == pytest.approx([0.1, 0.1, 0])


def test_deissler_check_values():
    found = turbulent.deissler([0, 5, 10, 26, 26 + 1e-9, 1000])
    assert found == pytest.approx([0, 4.8817, 8.3858, 12.8493, 12.8503, 22.9882], abs=6e-5)


@given(st.floats(1e-9, 5))
def test_the_sublayer_is_linear(s_plus):
    assert turbulent.deissler(s_plus) / s_plus == pytest.approx(1, abs=0.024 * (s_plus / 5) + 1e-9)


def test_deissler_rises_all_the_way_and_keeps_its_shape():
    v_plus = turbulent.deissler(np.geomspace(1e-3, 1e6, 2000).reshape(2, -1))
    assert v_plus.shape == (2, 1000)
    assert (np.diff(v_plus.ravel()) > 0).all()


def test_deisslers_profile_implies_nearly_colebrooks_friction_factor():
    radius_plus = 2000
    mean_plus, _ = quad(
        lambda x: 2 * (1 - x) * turbulent.deissler(x * radius_plus), 0, 1, points=[26 / 2000]
    )
    darcy = fluids.friction_factor(2 * radius_plus * mean_plus)
    assert 2 / mean_plus**2 == pytest.approx(darcy / 4, rel=0.03)


@pytest.mark.parametrize(
    ("function", "arguments", "name"),
    [
        (turbulent.synthetic_record, PROBE | {"correlation": 1.5}, "correlation"),
        (turbulent.reynolds_stress, {"axial": [1, 2], "radial": [1], "density": 1}, "axial"),
        (turbulent.reynolds_stress, {"axial": 1, "radial": 1, "density": 1}, "axial"),
        (turbulent.power_law_profile, {"position": 2}, "position"),
        (turbulent.mean_to_max, {"exponent": 0}, "exponent"),
        (turbulent.blasius_pressure_drop, LINE | {"flow_rate": np.nan}, "flow_rate"),
        (turbulent.blasius_pressure_drop, LINE | {"flow_rate": 1e-3, "length": -1}, "length"),
        (turbulent.eddy_viscosity, {"gradient": 1, "mixing_length": -1, "density": 1}, "mixing"),
        (turbulent.friction_velocity, {"wall_shear_stress": 1, "density": 0}, "density"),
        (turbulent.deissler, {"s_plus": -1}, "s_plus"),
    ],
)
def test_bad_input_is_named(function, arguments, name):
    with pytest.raises(ValueError, match=f"^{name}"):
        function(**arguments)
