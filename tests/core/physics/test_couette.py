import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import quad

from tp_core.physics import couette

CUP = {"radius": 0.05, "radius_ratio": 0.95, "angular_velocity": 10.0}
cups = st.fixed_dictionaries(
    {
        "radius": st.floats(0.005, 0.5),
        "radius_ratio": st.floats(0.05, 0.995),
        "angular_velocity": st.floats(0.1, 100),
    }
)


def walls(cup):
    return cup["radius_ratio"] * cup["radius"], cup["radius"]


def test_reference_cup():
    stress = couette.shear_stress(r=walls(CUP), viscosity=1e-3, **CUP)
    assert stress == pytest.approx([-0.20513, -0.18513], abs=5e-6)
    assert couette.torque(height=0.1, viscosity=1e-3, **CUP) == pytest.approx(2.90799e-4, rel=2e-6)
    assert couette.reynolds(density=1000, viscosity=1e-3, **CUP) == pytest.approx(1250)


@given(cups)
def test_velocity_is_the_lectures_and_does_not_slip(cup):
    radius, k, omega = cup["radius"], cup["radius_ratio"], cup["angular_velocity"]
    r = np.linspace(*walls(cup), 7)
    speeds = couette.velocity(r=r, **cup)
    lecture = omega * radius * (k * radius / r - r / (k * radius)) / (k - 1 / k)
    assert speeds == pytest.approx(lecture, abs=1e-10)
    assert speeds[[0, -1]] == pytest.approx([0, omega * radius], abs=1e-10)


@given(cups, st.floats(0.1, 0.9))
def test_stress_is_newtons_law_for_turning_flow(cup, share):
    inner, outer = walls(cup)
    r, step = inner + share * (outer - inner), 1e-5 * (outer - inner)
    pair = np.array([r - step, r + step])
    slope = np.diff(couette.velocity(r=pair, **cup) / pair)[0] / (2 * step)
    assert couette.shear_stress(r=r, viscosity=2, **cup) == pytest.approx(-2 * r * slope, rel=1e-6)


@given(cups)
def test_the_motors_power_all_becomes_heat(cup):
    def heating(r):
        return couette.shear_stress(r=r, viscosity=0.5, **cup) ** 2 / 0.5 * 2 * np.pi * r * 0.1

    power = couette.torque(height=0.1, viscosity=0.5, **cup) * cup["angular_velocity"]
    assert power == pytest.approx(quad(heating, *walls(cup), epsabs=0)[0], rel=1e-6, abs=0)


def test_a_narrow_gap_becomes_plane_shear():
    cup = CUP | {"radius_ratio": 0.9999}
    r = np.linspace(*walls(cup), 5)
    assert couette.velocity(r=r, **cup) == pytest.approx(np.linspace(0, 0.5, 5), rel=1e-4)
    plates = 1e-3 * 0.5 / 5e-6
    assert couette.shear_stress(r=r, viscosity=1e-3, **cup) == pytest.approx(-plates, rel=2e-4)


def test_a_vanishing_inner_cylinder_leaves_rigid_rotation():
    cup = CUP | {"radius_ratio": 1e-6}
    assert couette.velocity(r=0.02, **cup) == pytest.approx(10 * 0.02)
    assert couette.shear_stress(r=0.02, viscosity=1e-3, **cup) == pytest.approx(0, abs=1e-12)


def test_still_and_reversed_cups():
    cup = CUP | {"angular_velocity": [0, -10], "viscosity": 1e-3}
    assert couette.torque(height=0.1, **cup) == pytest.approx([0, -2.90799e-4], rel=2e-6)
    assert couette.reynolds(density=1000, **cup) == pytest.approx([0, 1250])


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("r", 0.04),
        ("r", 0.06),
        ("radius", -1),
        ("radius_ratio", 1),
        ("radius_ratio", 0),
        ("angular_velocity", np.nan),
        ("viscosity", 0),
    ],
)
def test_bad_input_is_named(name, value):
    with pytest.raises(ValueError, match=f"^{name} "):
        couette.shear_stress(**CUP | {"r": 0.049, "viscosity": 1e-3, name: value})
