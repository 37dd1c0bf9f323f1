import pytest
from hypothesis import given
from hypothesis import strategies as st

from tp_core.physics import stenosis
from tp_core.physics.inputs import RangeWarning

pytestmark = pytest.mark.filterwarnings("error")

BLOOD = {"velocity": 0.3, "density": 1060}
ARTERY = BLOOD | {"upstream_pressure": 100 * 133.322}


def test_reference_artery():
    zero_gauge, vapour = stenosis.critical_area_ratio(throat_pressure=[0, 6280 - 101325], **ARTERY)
    assert zero_gauge == pytest.approx(14.298, abs=5e-4)
    assert vapour == pytest.approx(40.44, abs=5e-3)


@given(st.floats(-9e4, 13e3), st.floats(0.01, 5))
def test_the_critical_ratio_gives_the_pressure_asked_for(pressure, velocity):
    artery = ARTERY | {"velocity": velocity}
    ratio = stenosis.critical_area_ratio(throat_pressure=pressure, **artery)
    assert stenosis.throat_pressure(area_ratio=ratio, **artery) == pytest.approx(pressure, abs=1e-6)


@given(st.floats(1, 30))
def test_the_recovery_obeys_a_momentum_balance(ratio):
    throat = stenosis.throat_pressure(area_ratio=ratio, **ARTERY)
    downstream = ARTERY["upstream_pressure"] - stenosis.pressure_drop(area_ratio=ratio, **BLOOD)
    assert downstream - throat == pytest.approx(1060 * 0.3 * (0.3 * ratio - 0.3), abs=1e-6)


def test_no_narrowing_no_flow_and_reverse_flow():
    upstream = ARTERY["upstream_pressure"]
    assert stenosis.throat_pressure(area_ratio=1, **ARTERY) == upstream
    assert stenosis.critical_area_ratio(throat_pressure=upstream, **ARTERY) == pytest.approx(1)
    back, still, on = stenosis.throat_pressure(area_ratio=5, **ARTERY | {"velocity": [-1, 0, 1]})
    assert back == on < still == upstream


def test_a_throat_below_vacuum_warns():
    with pytest.warns(RangeWarning, match="vacuum"):
        stenosis.throat_pressure(area_ratio=50, **ARTERY)


def test_an_inverted_area_ratio_is_refused():
    with pytest.raises(ValueError, match="^area_ratio must"):
        stenosis.throat_pressure(area_ratio=0.25, **ARTERY)
    with pytest.raises(ValueError, match="^area_ratio must"):
        stenosis.pressure_drop(area_ratio=0.25, **BLOOD)


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("velocity", 0),
        ("density", -1),
        ("throat_pressure", 2e4),
        ("throat_pressure", -2e5),
        ("upstream_pressure", float("nan")),
    ],
)
def test_bad_input_is_named(name, value):
    with pytest.raises(ValueError, match=f"^{name} must"):
        stenosis.critical_area_ratio(**ARTERY | {"throat_pressure": 0, name: value})


def test_without_its_loss_a_narrowing_is_a_venturi():
    throat = 100 * 133.322 - 1060 * (1.2**2 - 0.3**2) / 2
    assert stenosis.throat_pressure(area_ratio=4, loss=False, **ARTERY) == pytest.approx(throat)
    ratio = stenosis.critical_area_ratio(throat_pressure=throat, loss=False, **ARTERY)
    assert ratio == pytest.approx(4)
    assert stenosis.pressure_drop(area_ratio=4, loss=False, **BLOOD) == 0
