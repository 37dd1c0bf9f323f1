import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tp_core.physics.inputs import RangeWarning
from tp_core.physics.piping import Fluid, Pipe, Pipeline
from tp_core.physics.pumps import Pump, operating_point

PUMP = Pump(shutoff_pressure=2e5, max_flow_rate=0.02)
SYRUP = Fluid(density=1300, viscosity=2.0)


def riser(rise):
    return Pipeline([Pipe(length=30, diameter=0.1, rise=rise)])


@given(st.floats(-5, 5), st.floats(0, 5e4), st.floats(0.8, 1.5))
def test_a_laminar_line_gives_the_root_of_a_quadratic(rise, outlet, speed):
    a, b = 2e5 / 0.02**2, 128 * 2.0 * 30 / (np.pi * 0.1**4)
    spare = 2e5 * speed**2 - 1300 * 9.80665 * rise - outlet
    flow = (np.sqrt(b**2 + 4 * a * spare) - b) / (2 * a)
    needed = b * flow + 1300 * 9.80665 * rise + outlet
    point = operating_point(
        pump=PUMP.at_speed(speed), line=riser(rise), fluid=SYRUP, outlet_pressure=outlet
    )
    assert point == pytest.approx((flow, needed, flow * needed))


def test_a_pump_that_just_holds_the_column_moves_nothing():
    point = operating_point(pump=PUMP, line=riser(0), fluid=SYRUP, outlet_pressure=2e5)
    assert point == (0, 2e5, 0)


def test_curves_that_do_not_cross():
    with pytest.raises(ValueError, match="pump cannot start the flow"):
        operating_point(pump=PUMP, line=riser(20), fluid=SYRUP)
    with pytest.raises(ValueError, match="pump is off its curve"):
        operating_point(pump=PUMP.at_speed(0.1), line=riser(-20), fluid=SYRUP)


@pytest.mark.parametrize(
    ("name", "call"),
    [
        ("shutoff_pressure", lambda: Pump(shutoff_pressure=-1, max_flow_rate=1)),
        ("max_flow_rate", lambda: Pump(shutoff_pressure=1, max_flow_rate=np.nan)),
        ("flow_rate", lambda: PUMP.pressure_rise(flow_rate=0.03)),
        ("fraction", lambda: PUMP.at_speed(0)),
        ("pump must", lambda: operating_point(pump=2e5, line=riser(0), fluid=SYRUP)),
        ("line must", lambda: operating_point(pump=PUMP, line=riser(0).pipes[0], fluid=SYRUP)),
    ],
)
def test_bad_input_names_the_argument(name, call):
    with pytest.raises(ValueError, match=name):
        call()


@pytest.mark.filterwarnings("error")
@given(st.floats(2, 100), st.floats(1e-5, 1), st.floats(700, 1400))
def test_a_table_on_a_parabola_gives_its_two_ends(head, top, density):
    shares = np.array([0.2, 0.5, 0.6, 0.8])
    pump = Pump.fit(flow_rate=top * shares, head=head * (1 - shares**2), density=density)
    assert pump.shutoff_pressure == pytest.approx(density * 9.80665 * head)
    assert pump.max_flow_rate == pytest.approx(top)


def test_a_table_that_is_no_parabola_is_warned_of_or_refused():
    with pytest.warns(RangeWarning, match="fits this table poorly"):
        Pump.fit(flow_rate=[0, 1, 2, 3], head=[30, 15, 8, 5], density=1000)
    for flows, heads in [([1], [5]), ([1, 2], [5]), ([1, 2], [5, 6]), ([1, 2, 3], [5, 5, 5])]:
        with pytest.raises(ValueError, match="flow_rate"):
            Pump.fit(flow_rate=flows, head=heads, density=1000)
