import numpy as np
import pytest

from tp_core.physics import bernoulli

STILL = {
    "pressure_drop": 0,
    "density": 1000,
    "inlet_velocity": 0,
    "outlet_velocity": 0,
    "rise": 0,
    "friction_loss": 0,
}
PUMP = {"shaft_work": -100, "flow_rate": 0.01, "density": 1000}


@pytest.mark.parametrize(
    ("change", "work"),
    [
        ({}, 0),
        ({"pressure_drop": -1e5}, -100),
        ({"outlet_velocity": 4}, -8),
        ({"inlet_velocity": 4}, 8),
        ({"rise": 10}, -98.0665),
        ({"friction_loss": 7}, -7),
    ],
)
def test_each_term_and_its_sign(change, work):
    assert bernoulli.shaft_work(**STILL | change) == pytest.approx(work)


def test_torricellis_jet_needs_no_pump():
    depth = np.array([0.5, 2, 30])
    jet = {"rise": -depth, "outlet_velocity": np.sqrt(2 * 9.80665 * depth)}
    assert bernoulli.shaft_work(**STILL | jet) == pytest.approx(0, abs=1e-10)


def test_a_pump_takes_more_than_it_gives_and_a_turbine_gives_less():
    power = bernoulli.pump_power(**PUMP | {"shaft_work": [-100, 0, 100]}, efficiency=0.5)
    assert power == pytest.approx([2000, 0, -500])
    assert bernoulli.pump_power(**PUMP) == pytest.approx(1000)
    assert bernoulli.pump_power(**PUMP | {"flow_rate": 0}) == 0


@pytest.mark.parametrize(
    ("name", "value"), [("efficiency", 0), ("efficiency", 65), ("flow_rate", -1), ("density", 0)]
)
def test_bad_pump_input_is_named(name, value):
    with pytest.raises(ValueError, match=f"^{name} must"):
        bernoulli.pump_power(**PUMP | {name: value})


@pytest.mark.parametrize(("name", "value"), [("friction_loss", -1), ("rise", float("nan"))])
def test_bad_balance_input_is_named(name, value):
    with pytest.raises(ValueError, match=f"^{name} must"):
        bernoulli.shaft_work(**STILL | {name: value})
