from dataclasses import replace

import numpy as np
import pytest
from fluids.friction import one_phase_dP
from hypothesis import given, settings
from hypothesis import strategies as st

from tp_core.physics.inputs import RangeWarning
from tp_core.physics.network import solve
from tp_core.physics.piping import Fluid, Pipe, Pipeline

WATER = Fluid(density=1000, viscosity=1e-3)
PIPE = Pipe(length=10, diameter=0.05)
PAIR = {"one": ("a", "b", PIPE), "two": ("a", "b", PIPE)}


def powers(low, high):
    return st.floats(low, high).map(lambda power: 10**power)


@st.composite
def networks(draw):
    """A random tree plus extra branches, with bores from a capillary's to a water main's."""
    count = draw(st.integers(2, 8))
    node = st.integers(0, count - 1)
    ends = [(draw(st.integers(0, new - 1)), new) for new in range(1, count)]
    ends += draw(st.lists(st.tuples(node, node).filter(lambda e: e[0] != e[1]), max_size=8))
    heights = [draw(st.sampled_from([0, 0, 0.25, -0.5])) for _ in range(count)]
    branches = {}
    for index, (a, b) in enumerate(ends):
        diameter = draw(powers(-5, -0.5))
        pipe = Pipe(
            length=draw(powers(0, 2)),
            diameter=diameter,
            roughness=diameter * draw(st.sampled_from([0, 1e-4, 0.02])),
            fittings=[draw(st.sampled_from([0, 2, 500]))],
            rise=heights[b] - heights[a],
        )
        branches[f"branch {index}"] = (f"n{a}", f"n{b}", pipe)
    pressures = draw(st.dictionaries(node, st.integers(-(10**5), 10**6), min_size=1, max_size=3))
    scale = draw(powers(-12, -3))
    demands = draw(st.dictionaries(node, st.integers(-9, 9)))
    return branches, {
        "fluid": Fluid(density=1000, viscosity=draw(powers(-3.5, 0))),
        "pressures": {f"n{n}": p for n, p in pressures.items()},
        "demands": {f"n{n}": q * scale for n, q in demands.items() if n not in pressures},
    }


@pytest.mark.filterwarnings("ignore::tp_core.physics.inputs.RangeWarning")
@settings(max_examples=150)
@given(networks())
def test_any_network_balances_mass_and_energy(network):
    branches, conditions = network
    flows, pressures = solve(branches, **conditions)
    gained = dict.fromkeys(pressures, 0.0)
    largest = max(map(abs, pressures.values())) + 1e4
    for name, (start, end, pipe) in branches.items():
        gained[start] -= flows[name]
        gained[end] += flows[name]
        drop = Pipeline([pipe]).pressure_drop(flow_rate=flows[name], fluid=conditions["fluid"])
        assert abs(pressures[start] - pressures[end] - drop) <= 1e-9 * largest
    for node, flow in gained.items():
        if node in conditions["pressures"]:
            assert pressures[node] == conditions["pressures"][node]
        else:
            error = flow - conditions["demands"].get(node, 0)
            assert abs(error) <= 1e-9 * max(map(abs, flows.values()))


def test_a_branching_vessel_is_resistances_in_series_and_parallel():
    sizes = {"parent": (0.02, 1e-3), "left": (0.015, 8e-4), "right": (0.01, 6e-4)}
    ends = {"parent": ("in", "fork"), "left": ("fork", "out"), "right": ("fork", "out")}
    r = {name: 128 * 3.5e-3 * length / (np.pi * d**4) for name, (length, d) in sizes.items()}
    total = 400 / (r["parent"] + 1 / (1 / r["left"] + 1 / r["right"]))
    flows, pressures = solve(
        {name: (*ends[name], Pipe(length=n, diameter=d)) for name, (n, d) in sizes.items()},
        fluid=Fluid(density=1060, viscosity=3.5e-3),
        pressures={"in": 400, "out": 0},
    )
    assert flows["parent"] == pytest.approx(total, rel=1e-12, abs=0)
    assert flows["left"] / flows["right"] == pytest.approx(r["right"] / r["left"], rel=1e-12)
    assert pressures["fork"] == pytest.approx(400 - total * r["parent"])


def test_turbulent_branches_lose_what_fluids_says():
    pipes = {
        "one": Pipe(length=30, diameter=0.05, roughness=4.6e-5),
        "two": Pipe(length=80, diameter=0.08, roughness=4.6e-5),
    }
    branches = {name: ("a", "b", pipe) for name, pipe in pipes.items()}
    flows, pressures = solve(branches, fluid=WATER, pressures={"b": 0}, demands={"a": -0.02})
    assert sum(flows.values()) == pytest.approx(0.02)
    for name, pipe in pipes.items():
        drop = one_phase_dP(1000 * flows[name], 1000, 1e-3, pipe.diameter, 4.6e-5, pipe.length)
        assert pressures["a"] == pytest.approx(drop)


@pytest.mark.parametrize(("length", "direction"), [(2, 1), (10, 0), (50, -1)])
def test_a_bridge_carries_flow_either_way_or_none(length, direction):
    branches = {name: (name[0], name[1], PIPE) for name in ["ac", "bd", "cd", "bc"]}
    branches["ab"] = ("a", "b", replace(PIPE, length=length))
    flows, _ = solve(branches, fluid=WATER, pressures={"a": 1e5, "d": 0})
    assert np.sign(round(flows["bc"] / flows["ab"], 12)) == direction


def test_a_dead_end_and_a_still_network_are_hydrostatic():
    branches = PAIR | {"gauge": ("b", "top", replace(PIPE, rise=2))}
    flows, pressures = solve(branches, fluid=WATER, pressures={"a": 5e4})
    assert set(flows.values()) == {0}
    assert pressures["top"] == pytest.approx(5e4 - 2000 * 9.80665)


def test_wide_pipes_behind_a_capillary_still_share_exactly():
    branches = {
        "capillary": ("in", "a", Pipe(length=1, diameter=1e-5)),
        "short": ("a", "b", PIPE),
        "long": ("a", "b", replace(PIPE, length=30)),
    }
    flows, _ = solve(branches, fluid=WATER, pressures={"in": 1e5, "b": 0})
    assert flows["short"] / flows["long"] == pytest.approx(3, rel=1e-9)


def test_only_an_answer_in_the_gap_warns(recwarn):
    solve(PAIR, fluid=WATER, pressures={"a": 1e4, "b": 0})
    assert not recwarn
    with pytest.warns(RangeWarning):
        solve(PAIR, fluid=WATER, pressures={"a": 0}, demands={"b": 2.4e-4})


@pytest.mark.parametrize(
    ("branches", "conditions", "message"),
    [
        (PAIR, {"pressures": None}, "pressures must fix at least one node"),
        (PAIR, {"pressures": {"z": 0}}, "pressures names 'z'"),
        (PAIR, {"pressures": {"a": np.nan}}, r"pressures\['a'\]"),
        (PAIR, {"pressures": 5}, "pressures must be a dict"),
        (PAIR, {"demands": {"a": 1}}, "'a' is in both"),
        (PAIR, {"demands": {"z": 1}}, "demands names 'z'"),
        (PAIR, {"fluid": "water"}, "fluid must be"),
        (PAIR | {"far": ("c", "d", PIPE)}, {}, r"disconnected.*\['c', 'd'\]"),
        (PAIR | {"up": ("a", "b", replace(PIPE, rise=1))}, {}, "rise must add up to zero"),
        ({"ring": ("a", "a", PIPE)}, {}, r"branches\['ring'\]"),
        ({"list": (["a"], "b", PIPE)}, {}, r"branches\['list'\]"),
        ({"bare": PIPE}, {}, r"branches\['bare'\]"),
        ({}, {}, "branches must be a dict"),
    ],
)
def test_a_bad_network_says_what_is_wrong(branches, conditions, message):
    with pytest.raises(ValueError, match=message):
        solve(branches, **{"fluid": WATER, "pressures": {"a": 0}} | conditions)


@pytest.mark.parametrize(
    ("pipe", "demand", "message"),
    [(PIPE, 5, "in SI units"), (replace(PIPE, fittings=["tee"]), 1e-6, "laminar")],
)
def test_it_warns_as_a_pipeline_does(pipe, demand, message):
    with pytest.warns(RangeWarning, match=message):
        solve({"one": ("a", "b", pipe)}, fluid=WATER, pressures={"a": 0}, demands={"b": demand})


def test_wide_pipes_between_capillaries_still_share_exactly():
    fine = Pipe(length=1, diameter=1e-5)
    branches = {"in": ("in", "a", fine), "out": ("b", "out", fine), "one": PAIR["one"]}
    branches["long"] = ("a", "b", replace(PIPE, length=30))
    flows, _ = solve(branches, fluid=WATER, pressures={"in": 1e5, "out": 0})
    assert flows["one"] / flows["long"] == pytest.approx(3, rel=1e-9)


def test_a_long_laminar_ladder_has_the_golden_ratio():
    tube, branches = Pipe(length=1, diameter=1e-3), {}
    for n in range(2500):
        branches |= {f"rail {n}": (n, n + 1, tube), f"rung {n}": (n + 1, "drain", tube)}
    flows, _ = solve(branches, fluid=WATER, pressures={0: 100, "drain": 0})
    resistance = 128 * 1e-3 / (np.pi * 1e-3**4)
    assert 100 / flows["rail 0"] / resistance == pytest.approx((1 + 5**0.5) / 2, rel=1e-10)
