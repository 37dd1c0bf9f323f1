import numpy as np
import pytest
from fluids.packed_bed import Ergun
from hypothesis import given
from hypothesis import strategies as st

from tp_core.physics import packed_bed
from tp_core.physics.inputs import RangeWarning

pytestmark = pytest.mark.filterwarnings("error")

BED = {"length": 1.0, "particle_diameter": 8e-4, "voidage": 0.4}
WET_BED = BED | {"density": 1000, "viscosity": 1e-3}


def test_reference_bed():
    assert packed_bed.pressure_drop(velocity=1e-3, **WET_BED) == pytest.approx(1338.867, abs=5e-4)


@given(st.floats(1e-6, 0.1), st.floats(1e-5, 4e-3), st.floats(0.2, 0.8), st.floats(0.01, 5))
def test_fluids_agrees(velocity, diameter, voidage, length):
    bed = WET_BED | {"particle_diameter": diameter, "voidage": voidage, "length": length}
    expected = Ergun(dp=diameter, voidage=voidage, vs=velocity, rho=1000, mu=1e-3, L=length)
    assert packed_bed.pressure_drop(velocity=velocity, **bed) == pytest.approx(
        expected, abs=0, rel=1e-9
    )


def test_the_two_limits():
    slow, fast = packed_bed.pressure_drop(velocity=[1e-6, 1.7], **WET_BED)
    assert packed_bed.kozeny_carman(velocity=1e-6, viscosity=1e-3, **BED) == pytest.approx(
        slow, 1e-4
    )
    assert packed_bed.burke_plummer(velocity=1.7, density=1000, **BED) == pytest.approx(fast, 0.04)


def test_the_limits_cross_at_150_over_1_75():
    velocity = 150 / 1.75 * 0.6 * 1e-3 / (1000 * 8e-4)
    viscous = packed_bed.kozeny_carman(velocity=velocity, viscosity=1e-3, **BED)
    inertial = packed_bed.burke_plummer(velocity=velocity, density=1000, **BED)
    assert viscous == pytest.approx(inertial)


def test_zero_and_reverse_flow():
    back, still, on = packed_bed.pressure_drop(velocity=[-0.1, 0, 0.1], **WET_BED)
    assert -back == on > still == 0


def test_power_is_drop_times_flow_over_efficiency():
    flow = 1e-3 * np.pi * 0.25**2
    power = packed_bed.pumping_power(
        flow_rate=[flow, 0, -flow], column_diameter=0.5, efficiency=0.6, **WET_BED
    )
    assert power == pytest.approx(1338.8672 * flow / 0.6 * np.array([1, 0, 1]))


def test_beyond_the_fitted_range_warns():
    with pytest.warns(RangeWarning, match="2300"):
        packed_bed.pressure_drop(velocity=1.8, **WET_BED)


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("voidage", 0),
        ("voidage", 1),
        ("voidage", 40),
        ("length", -1),
        ("particle_diameter", 0),
        ("column_diameter", 0),
        ("flow_rate", float("nan")),
        ("viscosity", 0),
    ],
)
def test_bad_input_is_named(name, value):
    with pytest.raises(ValueError, match=f"^{name} must"):
        packed_bed.pumping_power(**WET_BED | {"flow_rate": 1e-4, "column_diameter": 1, name: value})
