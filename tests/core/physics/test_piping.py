from dataclasses import replace

import numpy as np
import pytest
from fluids.friction import one_phase_dP
from hypothesis import given
from hypothesis import strategies as st

from tp_core.physics.inputs import RangeWarning
from tp_core.physics.piping import Fluid, Pipe, Pipeline, Tank

WIDE = Pipe(
    length=50, diameter=0.2889, roughness=4.6e-5, fittings=["gate_valve", "elbow_90", "elbow_90"]
)
NARROW = Pipe(length=20, diameter=0.1937, roughness=4.6e-5, fittings=["elbow_45", 0.4], rise=-0.5)
LINE = Pipeline([WIDE, NARROW])
CLEANER = Fluid(density=870, viscosity=1.375e-3)
WATER = Fluid(density=1000, viscosity=1e-3)
DIFFUSER = Pipeline([Pipe(length=0.05, diameter=0.05), Pipe(length=0.05, diameter=0.07)])

pipes = st.builds(
    Pipe,
    length=st.floats(20, 200),
    diameter=st.floats(0.005, 0.1),
    roughness=st.floats(0, 1e-4),
    fittings=st.lists(st.floats(0, 5), max_size=2),
    rise=st.floats(-5, 5),
)
lines = st.lists(pipes, min_size=1, max_size=3).map(Pipeline)
flows = st.builds(lambda sign, power: sign * 10**power, st.sampled_from([-1, 1]), st.floats(-7, -3))
any_regime = pytest.mark.filterwarnings("ignore::tp_core.physics.inputs.RangeWarning")


def test_the_lectures_line():
    at = {"flow_rate": 0.05, "fluid": CLEANER}
    speeds = [pipe.velocity(flow_rate=0.05) for pipe in LINE.pipes]
    assert speeds == pytest.approx([0.76275, 1.69676], abs=5e-6)
    assert [p.reynolds(**at) for p in LINE.pipes] == pytest.approx([1.3943e5, 2.0795e5], rel=5e-5)
    assert LINE.pressure_drop(**at) == pytest.approx(1527.0, abs=0.05)
    assert LINE.pumping_power(**at) == pytest.approx(76.3, abs=0.06)
    assert LINE.flow_rate(pressure_drop=1527.0, fluid=CLEANER) == pytest.approx(0.05, rel=1e-5)


def test_each_term_of_the_lectures_line():
    terms = LINE.energy_balance(flow_rate=0.05, fluid=CLEANER)
    wide, narrow = 0.76275**2 / 2, 1.69676**2 / 2
    walls = (4 * 0.0044456 * 50 / 0.2889 * wide, 4 * 0.0043131 * 20 / 0.1937 * narrow)
    assert terms.kinetic == pytest.approx(narrow - wide, rel=1e-4)
    assert terms.elevation == pytest.approx(-4.903325)
    assert terms.walls == pytest.approx(walls, rel=1e-4)
    assert terms.fittings == pytest.approx((2 * wide, 0.8 * narrow), rel=1e-4)
    assert terms.size_changes == pytest.approx((0.2202 * narrow,), rel=1e-4)


def test_one_pipe_agrees_with_poiseuille_and_with_fluids():
    tube = Pipeline([Pipe(length=1, diameter=2e-3)])
    assert tube.pressure_drop(flow_rate=3.92699e-8, fluid=WATER) == pytest.approx(100, rel=1e-6)
    main = Pipeline([Pipe(length=30, diameter=0.05, roughness=1e-4)])
    expected = one_phase_dP(m=4.0, rho=1000, mu=1e-3, D=0.05, roughness=1e-4, L=30)
    assert main.pressure_drop(flow_rate=4e-3, fluid=WATER) == pytest.approx(expected)


def test_at_rest_the_line_is_hydrostatic():
    still = LINE.pressure_drop(flow_rate=0, fluid=CLEANER)
    assert still == pytest.approx(-870 * 9.80665 * 0.5)
    assert LINE.flow_rate(pressure_drop=still, fluid=CLEANER) == 0
    assert LINE.flow_rate(pressure_drop=still - 100, fluid=CLEANER) < 0
    assert LINE.flow_rate(pressure_drop=0, fluid=CLEANER) > 0


def test_backwards_the_contraction_is_an_expansion():
    (loss,) = LINE.energy_balance(flow_rate=-0.05, fluid=CLEANER).size_changes
    assert loss == pytest.approx(-((1.69676 - 0.76275) ** 2) / 2, rel=1e-4)


@any_regime
@given(lines, flows)
def test_reverse_flow_is_forward_flow_in_the_line_turned_round(line, flow):
    turned = Pipeline([replace(pipe, rise=-pipe.rise) for pipe in reversed(line.pipes)])
    drop = line.pressure_drop(flow_rate=flow, fluid=WATER)
    assert turned.pressure_drop(flow_rate=-flow, fluid=WATER) == pytest.approx(-drop, abs=1e-8)
    assert line.energy_balance(flow_rate=flow, fluid=WATER).friction_loss * flow > 0


@any_regime
@given(lines, flows)
def test_flow_rate_undoes_pressure_drop(line, flow):
    drop = line.pressure_drop(flow_rate=flow, fluid=WATER)
    assert line.flow_rate(pressure_drop=drop, fluid=WATER) == pytest.approx(flow, rel=1e-6, abs=0)


@pytest.mark.parametrize("drop", [1e-20, -1e-9, 1e-3])
def test_the_slightest_drop_gives_poiseuille_flow(drop):
    flow = Pipeline([Pipe(length=1, diameter=2e-3)]).flow_rate(pressure_drop=drop, fluid=WATER)
    assert flow == pytest.approx(3.92699e-10 * drop, rel=1e-6, abs=0)


def test_arrays_keep_their_shape():
    flows = np.array([[-0.05, 0.0], [0.02, 0.05]])
    drops = LINE.pressure_drop(flow_rate=flows, fluid=CLEANER)
    assert drops[1, 1] == pytest.approx(1527.0, abs=0.05)
    assert LINE.flow_rate(pressure_drop=drops, fluid=CLEANER) == pytest.approx(flows)
    assert LINE.pumping_power(flow_rate=[0, 0.05], fluid=CLEANER) == pytest.approx([0, 76.35], 1e-3)
    assert type(LINE.flow_rate(pressure_drop=1, fluid=CLEANER)) is float


def test_only_an_answer_in_the_gap_warns(recwarn):
    tube = Pipeline([Pipe(length=1, diameter=0.01)])
    tube.flow_rate(pressure_drop=[10, 1000], fluid=WATER)
    assert not recwarn
    with pytest.warns(RangeWarning):
        tube.flow_rate(pressure_drop=150, fluid=WATER)


def test_pressure_recovery_lets_two_flows_share_a_drop():
    drop = DIFFUSER.pressure_drop(flow_rate=0.004, fluid=WATER)
    assert drop < 0
    with pytest.warns(RangeWarning, match=r"fits flows of -.*, 0\.004 m³/s"):
        flow = DIFFUSER.flow_rate(pressure_drop=drop, fluid=WATER)
    assert flow < 0
    assert DIFFUSER.pressure_drop(flow_rate=flow, fluid=WATER) == pytest.approx(drop)


def test_a_drop_is_solved_right_up_to_the_peak_and_refused_beyond_it():
    flows = np.geomspace(1e-8, 3e-5, 200_000)
    drops = DIFFUSER.pressure_drop(flow_rate=flows, fluid=WATER)
    with pytest.warns(RangeWarning, match="reached from rest"):
        flow = DIFFUSER.flow_rate(pressure_drop=drops.max() * (1 - 1e-8), fluid=WATER)
    assert 0.999 < flow / flows[drops.argmax()] < 1
    with pytest.raises(ValueError, match="pressure_drop .* no steady flow"):
        DIFFUSER.flow_rate(pressure_drop=drops.max() * 1.001, fluid=WATER)


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("length", -1),
        ("length", [1, 2]),
        ("diameter", 0),
        ("diameter", np.nan),
        ("diameter", "8 in"),
        ("roughness", -1e-5),
        ("roughness", 0.2),
        ("rise", 51),
        ("fittings", ["ball_valve"]),
    ],
)
def test_a_bad_pipe_names_the_argument(name, value):
    with pytest.raises(ValueError, match=name):
        replace(WIDE, **{name: value})


@pytest.mark.parametrize(
    ("name", "call"),
    [
        ("density", lambda: Fluid(density=0, viscosity=1e-3)),
        ("viscosity", lambda: Fluid(density=1000, viscosity=np.inf)),
        ("pipes", lambda: Pipeline([])),
        ("pipes", lambda: Pipeline(WIDE)),
        ("fluid", lambda: LINE.pressure_drop(flow_rate=1, fluid="water")),
        ("flow_rate", lambda: LINE.pressure_drop(flow_rate=np.nan, fluid=WATER)),
        ("pressure_drop", lambda: LINE.flow_rate(pressure_drop=np.nan, fluid=WATER)),
        ("pressure_drop", lambda: LINE.flow_rate(pressure_drop=1e15, fluid=WATER)),
    ],
)
def test_other_bad_input_names_the_argument(name, call):
    with pytest.raises(ValueError, match=name):
        call()


@pytest.mark.parametrize("litres", [50, -50, [0, 50]])
def test_a_flow_left_in_litres_is_noticed(litres):
    with pytest.warns(RangeWarning, match=r"reaches 1.7e\+03 m/s.*SI units"):
        LINE.pressure_drop(flow_rate=litres, fluid=CLEANER)


@pytest.mark.parametrize("direction", [1, -1])
def test_from_tank_to_tank_through_two_bores(direction):
    wide, narrow = Pipe(length=30, diameter=0.1, rise=-4), Pipe(length=10, diameter=0.05, rise=1)
    line = Pipeline([wide, narrow], inlet=Tank(level=2), outlet=Tank(level=0.5, entrance=0.1))
    heads = [(0.01 / (np.pi * d**2 / 4)) ** 2 / 2 for d in (0.1, 0.05)]
    # Forwards: entrance; contraction and exit. Backwards: exit; expansion and entrance.
    k = (0.4, 0.4 * 0.75 + 1) if direction > 0 else (1, 0.75**2 + 0.1)
    walls = sum(one_phase_dP(10, 1000, 1e-3, p.diameter, 0, p.length) for p in line.pipes)
    drop = 1000 * 9.80665 * (-3 + 0.5 - 2) + direction * (walls + 1000 * np.dot(k, heads))
    assert line.energy_balance(flow_rate=0.01 * direction, fluid=WATER).kinetic == 0
    assert line.pressure_drop(flow_rate=0.01 * direction, fluid=WATER) == pytest.approx(drop)
    assert line.flow_rate(pressure_drop=drop, fluid=WATER) == pytest.approx(0.01 * direction)


def test_a_rounded_hole_in_a_tank_follows_torricelli():
    line = Pipeline([Pipe(length=1e-9, diameter=0.02)], inlet=Tank(level=3, entrance=0))
    jet = line.flow_rate(pressure_drop=0, fluid=WATER) / (np.pi * 0.01**2)
    assert jet == pytest.approx(np.sqrt(2 * 9.80665 * 3))


@any_regime
@given(lines, flows)
def test_between_tanks_a_line_turned_round_is_the_same_line(line, flow):
    tanks = Tank(level=1), Tank(level=3, entrance=0.8)
    there = Pipeline(line.pipes, inlet=tanks[0], outlet=tanks[1])
    turned = [replace(pipe, rise=-pipe.rise) for pipe in reversed(line.pipes)]
    back = Pipeline(turned, inlet=tanks[1], outlet=tanks[0])
    drop = there.pressure_drop(flow_rate=flow, fluid=WATER)
    assert back.pressure_drop(flow_rate=-flow, fluid=WATER) == pytest.approx(-drop, abs=1e-6)


def test_an_end_must_be_a_tank():
    with pytest.raises(ValueError, match="inlet must be a tank"):
        Pipeline([WIDE], inlet=2.0)


def test_k_values_in_laminar_flow_warn_where_they_matter(recwarn):
    syrup = {"flow_rate": 1e-3, "fluid": Fluid(density=1300, viscosity=0.5)}
    Pipeline([Pipe(length=10, diameter=0.05)], inlet=Tank(), outlet=Tank()).pressure_drop(**syrup)
    assert not recwarn
    for line in (Pipeline([Pipe(length=10, diameter=0.05, fittings=["tee"])]), DIFFUSER):
        with pytest.warns(RangeWarning, match=r"laminar \(Re = \d"):
            line.pressure_drop(**syrup)


def test_roughness_typed_in_mm_is_questioned(recwarn):
    concrete = Pipeline([Pipe(length=100, diameter=1.2, roughness=3e-3)])
    concrete.pressure_drop(flow_rate=1, fluid=WATER)
    assert not recwarn
    drawn = Pipeline([Pipe(length=10, diameter=0.05, roughness=0.0015)])
    with pytest.warns(RangeWarning, match="if you meant 0.0015 mm, write 1.5e-06"):
        drawn.pressure_drop(flow_rate=4e-3, fluid=WATER)
    with pytest.raises(ValueError, match="in mm"):
        Pipe(length=10, diameter=0.05, roughness=0.046)
