import numpy as np
import pytest
from fluids.drag import drag_sphere, v_terminal
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import solve_ivp

from tp_core.physics import settling
from tp_core.physics.inputs import RangeWarning

pytestmark = pytest.mark.filterwarnings("error")

G = 9.80665
SAND = {"particle_density": 2500.0, "density": 998.0, "viscosity": 1e-3}


def sand_with_drag(f_re_squared):
    """The diameter at which equation 3.9.2-3 gives this f Re²."""
    return (3 * f_re_squared * 1e-6 / (4 * G * 998 * 1502)) ** (1 / 3)


def speed_after_release(diameter):
    def acceleration(_, v):
        drag = 0.75 * drag_sphere(998 * v[0] * diameter / 1e-3) * 998 * v[0] ** 2 / diameter
        return [(1502 * G - drag) / 2500]

    return solve_ivp(acceleration, (0, 60), [1e-6], rtol=1e-9, atol=1e-12).y[0, -1]


def test_reference_spheres():
    assert settling.terminal_velocity(diameter=20e-6, **SAND) == pytest.approx(3.27e-4, rel=2e-3)
    assert settling.terminal_velocity(diameter=5e-4, **SAND) == pytest.approx(0.072, rel=0.03)


def test_the_drag_curve_has_its_textbook_shape():
    assert settling.friction_factor(1e-3) == pytest.approx(24e3)
    assert settling.friction_factor([2e3, 2e4, 1e5]) == pytest.approx(0.44, rel=0.1)
    assert settling.friction_factor(4e5) < 0.12


@pytest.mark.parametrize("diameter", [1e-9, 1e-6, 1e-5])
def test_a_small_sphere_obeys_stokes(diameter):
    expected = pytest.approx(G * diameter**2 * 1502 / 18e-3, rel=1e-12, abs=0)
    assert settling.terminal_velocity(diameter=diameter, **SAND) == expected
    assert settling.stokes_velocity(diameter=diameter, **SAND) == expected


@given(st.floats(-6, -1.5), st.floats(1, 3000).filter(lambda d: d != 998), st.floats(-3, 1))
def test_drag_balances_weight_less_buoyancy(log_diameter, particle_density, log_viscosity):
    diameter, viscosity = 10**log_diameter, 10**log_viscosity
    v = settling.terminal_velocity(
        diameter=diameter, particle_density=particle_density, density=998, viscosity=viscosity
    )
    f = drag_sphere(998 * abs(v) * diameter / viscosity)
    drag = f * np.pi * diameter**2 / 4 * 998 * v * abs(v) / 2
    net_weight = np.pi * diameter**3 / 6 * (particle_density - 998) * G
    assert drag == pytest.approx(net_weight, rel=2e-5, abs=0)


@pytest.mark.parametrize("diameter", [5e-5, 1e-3, 0.03])
def test_fluids_agrees(diameter):
    expected = v_terminal(D=diameter, rhop=2500, rho=998, mu=1e-3)
    assert settling.terminal_velocity(diameter=diameter, **SAND) == pytest.approx(expected, 1e-5)


def test_sinking_floating_and_rising():
    down, still, up = settling.terminal_velocity(
        diameter=2e-3, particle_density=[1100, 1000, 900], density=1000, viscosity=1e-3
    )
    assert down > 0
    assert still == 0
    assert up == -down


def test_a_centrifuge_multiplies_a_creeping_speed():
    still, spun = settling.terminal_velocity(diameter=1e-6, acceleration=[G, 1000 * G], **SAND)
    assert spun / still == pytest.approx(1000)


def test_speed_grows_smoothly_where_the_correlations_join():
    speeds = settling.terminal_velocity(diameter=np.geomspace(1e-6, 0.08, 20_000), **SAND)
    growth = np.diff(np.log(speeds)) / (np.log(0.08 / 1e-6) / 19_999)
    assert np.all((growth > 0.35) & (growth < 2.001))  # from v ∝ D² to about v ∝ √D


@pytest.mark.parametrize("drag", [1.4e10, 2.1352e10, 2.3e10])
def test_the_drag_crisis_gives_the_speed_reached_from_rest(drag):
    diameter = sand_with_drag(drag)
    with pytest.warns(RangeWarning, match="drag crisis"):
        speed = settling.terminal_velocity(diameter=diameter, **SAND)
    assert speed == pytest.approx(speed_after_release(diameter), rel=1e-4)


def test_a_heavier_sphere_passes_through_the_crisis():
    diameter = sand_with_drag(2.6e10)
    speed = settling.terminal_velocity(diameter=diameter, **SAND)
    assert speed == pytest.approx(speed_after_release(diameter), rel=1e-4)
    assert 998 * speed * diameter / 1e-3 > 5e5


def test_beyond_the_curve_f_is_held():
    with pytest.warns(RangeWarning, match="ends at Re 1e6"):
        speed = settling.terminal_velocity(diameter=1.0, **SAND)
    assert speed == pytest.approx(np.sqrt(4 * G * 1502 / (3 * 998 * drag_sphere(1e6))))
    with pytest.warns(RangeWarning, match="ends at Re 1e6"):
        assert settling.friction_factor(1e8) == drag_sphere(1e6)


@pytest.mark.parametrize("name", ["diameter", *SAND, "acceleration"])
@pytest.mark.parametrize("value", [0, -1, float("nan"), "1 mm"])
def test_bad_input_is_named(name, value):
    with pytest.raises(ValueError, match=f"^{name} must"):
        settling.terminal_velocity(**SAND | {"diameter": 1e-3, name: value})


def test_f_needs_a_positive_reynolds_number():
    with pytest.raises(ValueError, match="^reynolds must"):
        settling.friction_factor(0)
