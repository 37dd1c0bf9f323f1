"""The pipe bench, worked as its page works it."""

import json
import math
import random
import re
from collections import Counter

import pytest
from fluids.friction import friction_factor

from tp_core import explorers
from tp_workbook.explorers.bench.line import KINDS, LIQUIDS
from tp_workbook.explorers.bench.setups import SETUPS

LECTURE, GRAVITY_ALONE, LEAST_POWER, HOT_WATER = SETUPS


@pytest.fixture
def bench():
    return explorers.pipe_bench().part


def ask(bench, question, value="", name=""):
    bench.answer(question, {"value": value, "name": name})


def drag(bench, name, dx=0, dy=0, which=0, by_key=False):
    id = [handle["id"] for handle in bench.stage.handles if handle["name"] == name][which]
    moved = {"id": id, "gesture": object(), "dx": dx, "dy": dy, "done": True, "byKey": by_key}
    bench.answer("drag", {"drag": moved})


def test_it_opens_on_the_lectures_line(bench):
    speed = 0.05 / (math.pi * 0.2889**2 / 4)
    darcy = friction_factor(870 * speed * 0.2889 / 1.375e-3, 4.6e-5 / 0.2889)
    gauge = 1527 - darcy * 12 / 0.2889 * 870 * speed**2 / 2
    expected = {"Flow rate": "50 L/s", "Losses": "5.51 J/kg", "Gauge": f"{gauge / 1000:.3g} kPa"}
    assert bench.readout.values == expected


def change_at_random(bench, chance):
    handle = chance.choice(bench.stage.handles)
    moved = {"id": handle["id"], "gesture": object(), "done": True}
    bench.answer("drag", {"drag": {**moved, "dx": chance.gauss(0, 90), "dy": chance.gauss(0, 70)}})
    is_end = bench.page["chosen"]["otherEnd"]
    question, value = chance.choice(
        [
            ("add", chance.choice(bench.page["palette"])[0]),
            ("other end" if is_end else "remove", ""),
            ("liquid", chance.choice(list(LIQUIDS))),
        ]
    )
    try:
        ask(bench, question, value)
    except ValueError as refusal:
        assert re.search("one pump|one pipe|is full", str(refusal))


@pytest.mark.filterwarnings("ignore::tp_core.physics.inputs.RangeWarning")
def test_the_python_prints_the_numbers_of_any_bench(bench, capsys):
    chance, outcomes = random.Random(3), Counter()
    for turn in range(160):
        if turn % 10 == 0:
            ask(bench, "setup", chance.choice(list(SETUPS)))
        change_at_random(bench, chance)
        json.loads(bench.script, parse_constant=pytest.fail)
        exec(bench.page["code"], {})
        printed, solution = capsys.readouterr().out, bench.solution
        shown = "".join(f"{name}: {value}\n" for name, value in bench.readout.values.items())
        if not solution.is_solved:
            assert printed.startswith("This line cannot work") and solution.trouble
        elif "shut" in solution.note:
            assert printed == "Flow rate: 0 L/s\n" and shown.startswith(printed)
        else:
            assert printed == shown
        if solution.is_solved and "level" in (end := bench.bench.items[-1]).values:
            last = solution.passages[-1]  # The energy line ends on the tank's surface.
            assert last.heads[1] == pytest.approx(last.heights[1] + end.values["level"], abs=1e-6)
        outcomes[solution.is_solved, bool(solution.trouble), solution.flow > 0] += 1
    assert len(outcomes) >= 4 and outcomes[True, False, True] > 50


def test_a_line_that_cannot_work_says_why(bench):
    ask(bench, "setup", LEAST_POWER)
    drag(bench, "Pump: speed", dy=60)
    # 250 kPa × 0.4² is 4.09 m of water.
    assert re.search("cannot lift so high.*4.09 m.*needs 6 m", bench.readout.warning)
    ask(bench, "setup", HOT_WATER)
    assert "would boil" in bench.readout.warning


def test_a_typed_value_is_read_as_an_answer_is_and_is_refused_if_it_does_not_fit(bench):
    ask(bench, "set", "52,5", "bore")
    for name, typed, words in [("bore", "0", "15 to 400 mm"), ("rise", "51", "than its length")]:
        with pytest.raises(ValueError, match=words):
            ask(bench, "set", typed, name)
    assert bench.bench.items[1].values == {"length": 50, "rise": 0, "bore": 52.5}


def test_a_shut_valve_leaves_the_pressure_of_liquid_at_rest(bench):
    drag(bench, "Gate valve: opening", dy=500)
    assert (bench.solution.flow, bench.readout.values["Gauge"]) == (0, "1.53 kPa")
    drag(bench, "Pressure gauge", dx=900)
    assert bench.readout.values["Gauge"] == "0 kPa"


@pytest.mark.parametrize("setup", [LECTURE, LEAST_POWER])
def test_one_key_press_moves_every_handle_and_undo_takes_it_back(bench, setup):
    ask(bench, "setup", setup)
    start = bench.bench
    for handle in bench.stage.handles:
        if handle["name"] not in (KINDS["main"].name, KINDS["tank"].name):
            seen = []
            for dx, dy in [(4, 0), (-4, 0), (0, 4)]:
                moved = {"id": handle["id"], "gesture": object(), "dx": dx, "dy": dy}
                bench.answer("drag", {"drag": {**moved, "done": True, "byKey": True}})
                seen.append(bench.bench != start)
                if seen[-1]:
                    ask(bench, "undo")
                assert bench.bench == start
            assert any(seen), handle["name"]


def solve_by_gravity(bench):
    drag(bench, "Globe valve")
    ask(bench, "remove")
    ask(bench, "add", "valve")
    assert not bench.page["success"]
    drag(bench, "Pipe", which=1)
    ask(bench, "set", 40, "bore")


def slow_the_pump(bench):
    drag(bench, "Gate valve: opening", dy=-100)
    assert not bench.page["success"]
    drag(bench, "Pump: speed", dy=35)


@pytest.mark.parametrize(
    ("setup", "solve"),
    [
        (GRAVITY_ALONE, solve_by_gravity),
        (LEAST_POWER, slow_the_pump),
        (HOT_WATER, lambda bench: drag(bench, "Pump", dx=-220)),
    ],
)
def test_a_challenge_can_be_met_but_not_by_changing_the_site(bench, setup, solve):
    ask(bench, "setup", setup)
    assert not bench.page["success"]
    solve(bench)
    assert bench.page["success"], bench.readout
    drag(bench, "Open tank: depth above the pipe", dy=-10)
    assert not bench.page["success"]
