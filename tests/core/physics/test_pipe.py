import numpy as np
import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import quad

from tp_core.physics import pipe

TUBE = {"radius": 1e-3, "length": 1.0, "pressure_drop": 100.0, "viscosity": 1e-3}
tubes = st.fixed_dictionaries(
    {
        "radius": st.floats(1e-5, 0.1),
        "length": st.floats(0.01, 100),
        "pressure_drop": st.floats(1, 1e5),
        "viscosity": st.floats(1e-4, 10),
    }
)


def test_reference_tube():
    assert pipe.flow_rate(**TUBE) == pytest.approx(3.92699e-8, rel=1e-6, abs=0)
    assert pipe.max_velocity(**TUBE) == pytest.approx(0.025)
    assert pipe.mean_velocity(**TUBE) == pytest.approx(0.0125)
    assert pipe.wall_shear_stress(radius=1e-3, length=1, pressure_drop=100) == pytest.approx(0.05)


@given(tubes)
def test_flow_is_the_profile_summed_over_rings(tube):
    total, _ = quad(lambda r: 2 * np.pi * r * pipe.velocity(r=r, **tube), 0, tube["radius"])
    assert pipe.flow_rate(**tube) == pytest.approx(total, rel=1e-9, abs=0)


@given(tubes, st.floats(0.1, 0.9))
def test_stress_obeys_newtons_law(tube, fraction):
    r, step = fraction * tube["radius"], 1e-3 * tube["radius"]
    slope = (pipe.velocity(r=r + step, **tube) - pipe.velocity(r=r - step, **tube)) / (2 * step)
    geometry = {name: value for name, value in tube.items() if name != "viscosity"}
    assert pipe.shear_stress(r=r, **geometry) == pytest.approx(-tube["viscosity"] * slope, rel=1e-6)


def test_arrays_and_the_sixteen_fold_rule():
    narrow, wide = pipe.flow_rate(**TUBE | {"radius": [1e-3, 2e-3]})
    assert wide / narrow == pytest.approx(16)


def test_zero_and_reverse_flow():
    assert pipe.flow_rate(**TUBE | {"pressure_drop": 0}) == 0
    assert pipe.flow_rate(**TUBE | {"pressure_drop": -100}) == -pipe.flow_rate(**TUBE)
    assert pipe.reynolds(velocity=-1, diameter=0.1, density=1000, viscosity=1) == pytest.approx(100)


def test_a_hydrostatic_column_drives_nothing():
    drop = pipe.modified_pressure_drop(pressure_drop=-9806.65, density=1000, fall=1)
    assert drop == pytest.approx(0, abs=1e-9)


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("length", -1),
        ("radius", 0),
        ("radius", [1e-3, -1e-3]),
        ("radius", "1 mm"),
        ("radius", pint.Quantity(1, "mm")),
        ("viscosity", None),
        ("viscosity", 1j),
        ("pressure_drop", float("nan")),
        ("r", 2e-3),
    ],
)
def test_bad_input_is_named(name, value):
    with pytest.raises(ValueError, match=f"^{name} must"):
        pipe.velocity(**TUBE | {"r": 0, name: value})
