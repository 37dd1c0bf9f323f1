import mpmath
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import quad

from tp_core.physics import unsteady

ACROSS = np.linspace(-1, 1, 41)
PARABOLA = 1 - ACROSS**2
BLOOD = {"density": 1060, "viscosity": 3.5e-3}


def area_average(profile):
    """Break points crowd towards the wall, where a thin layer holds all the change."""
    near_wall = 1 - np.logspace(-1, -6, 6)
    return quad(lambda x: 2 * x * profile(x), 0, 1, points=near_wall, epsabs=0, epsrel=1e-9)[0]


def inertia_and_forces(profile, x, t, step=1e-3):
    """∂φ/∂t and (1/ξ) ∂(ξ ∂φ/∂ξ)/∂ξ, by central differences."""
    inner, here, outer = (profile(x + shift, t) for shift in (-step, 0, step))
    friction = (outer - 2 * here + inner) / step**2 + (outer - inner) / (2 * step * x)
    return (profile(x, t + 1e-6) - profile(x, t - 1e-6)) / 2e-6, friction


@pytest.mark.parametrize(
    ("time", "fraction"), [(0.1, 0.38519), (0.2, 0.65180), (0.5, 0.93852), (0.8140, 0.99)]
)
def test_start_up_on_the_axis(time, fraction):
    assert unsteady.startup_profile(position=0, scaled_time=time) == pytest.approx(
        fraction, abs=6e-6
    )


def test_start_up_begins_at_rest_and_ends_as_poiseuille_flow():
    first, late, last = unsteady.startup_profile(position=ACROSS, scaled_time=[[0], [8], [1e300]])
    assert not first.any()
    assert late == pytest.approx(PARABOLA, abs=1e-14)
    assert last == pytest.approx(PARABOLA, abs=1e-14)
    assert list(unsteady.startup_flow([0, 8, 1e300])) == [0, 1, 1]


@pytest.mark.parametrize("time", [1e-200, 1e-12, 1e-6, 1e-5, 1e-4, 1e-3])
def test_the_core_first_accelerates_as_if_there_were_no_wall(time):
    # v = (−ΔP/ρL) t, divided by v_max = (−ΔP) R²/4μL, is 4νt/R².
    core = unsteady.startup_profile(position=[0, 0.5], scaled_time=time)
    assert core == pytest.approx(4 * time, rel=1e-8, abs=0)


@pytest.mark.parametrize("time", [1e-10, 0.99e-5, 1.01e-5, 1e-3, 0.05])
@pytest.mark.parametrize("depth", [0.1, 1, 3])
def test_the_wall_layer_matches_the_inverted_laplace_transform(time, depth):
    x = 1 - depth * time**0.5

    def transform(p):
        root = mpmath.sqrt(p)
        return 4 / p**2 * (1 - mpmath.besseli(0, x * root) / mpmath.besseli(0, root))

    exact = float(mpmath.invertlaplace(transform, time))
    found = unsteady.startup_profile(position=x, scaled_time=time)
    assert found == pytest.approx(exact, rel=1e-6, abs=0)


@given(st.floats(0.05, 0.95), st.floats(0.01, 1))
def test_start_up_obeys_the_momentum_balance(x, time):
    inertia, friction = inertia_and_forces(
        lambda x, t: unsteady.startup_profile(position=x, scaled_time=t), x, time
    )
    assert inertia == pytest.approx(4 + friction, abs=1e-3)


@pytest.mark.parametrize("time", [1e-9, 0.99e-5, 1.01e-5, 0.01, 0.3])
def test_start_up_flow_is_the_profile_summed_over_rings(time):
    mean = area_average(lambda x: unsteady.startup_profile(position=x, scaled_time=time))
    assert unsteady.startup_flow(time) == pytest.approx(2 * mean, rel=1e-7, abs=0)


def test_start_up_loses_a_sixth_of_a_viscous_time():
    # Rayleigh's sum over the zeros of J₀: Σ λ⁻⁶ = 1/192.
    lost, _ = quad(lambda time: 1 - unsteady.startup_flow(time), 0, 10)
    assert lost == pytest.approx(32 / 192, rel=1e-7)


@pytest.mark.parametrize(
    ("alpha", "ratio", "degrees"), [(1, 0.98557, 9.45), (3, 0.54835, 54.30), (10, 0.06947, 81.31)]
)
def test_amplitude_and_lag(alpha, ratio, degrees):
    assert unsteady.amplitude_ratio(alpha) == pytest.approx(ratio, abs=6e-6)
    assert np.degrees(unsteady.phase_lag(alpha)) == pytest.approx(degrees, abs=6e-3)


@pytest.mark.parametrize("alpha", [0, 1e-200, 1e-8, 1e-4])
def test_slow_pulsation_is_poiseuille_flow_at_each_instant(alpha):
    profile = unsteady.pulsatile_profile(position=ACROSS, phase=1, womersley=alpha)
    assert profile == pytest.approx(PARABOLA * np.cos(1), abs=1e-8)
    assert unsteady.amplitude_ratio(alpha) == pytest.approx(1)
    assert unsteady.phase_lag(alpha) == pytest.approx(0, abs=1e-8)


@pytest.mark.parametrize("alpha", [100, 2000, 1e6])
def test_fast_pulsation_is_a_plug_a_quarter_of_a_cycle_late(alpha):
    profile = unsteady.pulsatile_profile(position=ACROSS, phase=np.pi / 2, womersley=alpha)
    assert profile[5:-5] * alpha**2 == pytest.approx(4)
    assert profile[0] == profile[-1] == 0
    assert unsteady.amplitude_ratio(alpha) * alpha**2 == pytest.approx(8, rel=2 / alpha)
    assert unsteady.phase_lag(alpha) == pytest.approx(np.pi / 2, abs=2 / alpha)


@pytest.mark.parametrize("alpha", [4.9e-3, 5.1e-3, 1, 20, 100, 3000])
@pytest.mark.parametrize("x", [0.3, 0.99, 0.9999])
def test_pulsatile_profile_matches_womersleys_form_in_forty_digits(alpha, x):
    with mpmath.workdps(40):
        argument = alpha * mpmath.mpc(0, 1) ** 1.5
        bracket = 1 - mpmath.besselj(0, argument * x) / mpmath.besselj(0, argument)
        exact = float((4 * bracket / (1j * alpha**2) * mpmath.expj(1)).real)
    found = unsteady.pulsatile_profile(position=x, phase=1, womersley=alpha)
    assert found == pytest.approx(exact, rel=1e-6, abs=0)


@given(st.floats(0.05, 0.95), st.floats(0, 7), st.floats(0, 20))
def test_pulsatile_flow_obeys_the_momentum_balance(x, phase, alpha):
    inertia, friction = inertia_and_forces(
        lambda x, t: unsteady.pulsatile_profile(position=x, phase=t, womersley=alpha), x, phase
    )
    assert alpha**2 * inertia == pytest.approx(4 * np.cos(phase) + friction, abs=1e-3)


@pytest.mark.parametrize("alpha", [1e-3, 0.5, 4, 100])
def test_pulsatile_flow_is_the_profile_summed_over_rings(alpha):
    mean = area_average(lambda x: unsteady.pulsatile_profile(position=x, phase=1, womersley=alpha))
    flow = unsteady.amplitude_ratio(alpha) * np.cos(1 - unsteady.phase_lag(alpha))
    assert flow == pytest.approx(2 * mean, rel=1e-8)


def test_the_two_scales():
    assert unsteady.viscous_time(radius=2e-3, density=1000, viscosity=1e-3) == pytest.approx(4)
    alphas = unsteady.womersley(radius=2e-3, frequency=[0, 2 / np.pi], density=1000, viscosity=1e-3)
    assert alphas == pytest.approx([0, 4])


@pytest.mark.parametrize(
    ("function", "arguments", "name"),
    [
        (unsteady.startup_profile, {"position": 1.1, "scaled_time": 1}, "position"),
        (unsteady.startup_profile, {"position": 0, "scaled_time": -1}, "scaled_time"),
        (unsteady.startup_flow, {"scaled_time": np.nan}, "scaled_time"),
        (unsteady.womersley, {"radius": 0, "frequency": 1} | BLOOD, "radius"),
        (unsteady.womersley, {"radius": 1, "frequency": -1} | BLOOD, "frequency"),
        (unsteady.pulsatile_profile, {"position": 0, "phase": np.inf, "womersley": 1}, "phase"),
        (unsteady.amplitude_ratio, {"womersley": -1}, "womersley"),
        (unsteady.phase_lag, {"womersley": 1e12}, "womersley"),
    ],
)
def test_bad_input_is_named(function, arguments, name):
    with pytest.raises(ValueError, match=f"^{name} must"):
        function(**arguments)
