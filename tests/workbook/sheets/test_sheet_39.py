"""Sheet 39's numbers stay in the regime that its statements assume."""

import math

import pytest
from course_files import IDS, numbers, problem

from tp_core.physics import friction
from tp_workbook.marking import RIGHT
from tp_workbook.sheets.round_pipe import area
from tp_workbook.sheets.sheet_39.common import bore


def reynolds(flow, diameter, density, viscosity):
    return 4 * density * flow / (math.pi * diameter * viscosity)


def test_the_whey_is_turbulent():
    assert min(problem("39.1").solve(g) for g in numbers("39.1")) > 2e4


def test_the_transcripts_reynolds_number_costs_five_per_cent_of_f():
    right = 1.39e5 * 0.289 / 0.194
    assert right == pytest.approx(2.1e5, rel=0.02)
    excess = friction.fanning(1.47e5, 2.37e-4) / friction.fanning(right, 2.37e-4) - 1
    assert excess == pytest.approx(0.05, abs=0.01)


def test_the_line_is_turbulent_and_its_narrow_pipe_loses_most():
    for g in numbers("39.4"):
        assert reynolds(g.flow_rate, g.wide_diameter, g.density, g.viscosity) > 4000
        worked = problem("39.4").worked(g)
        assert worked.narrow_loss > worked.wide_loss


def test_the_wide_side_of_the_reducer_never_has_the_lower_pressure():
    assert min(map(problem("39.5").solve, problem("39.5").cases("unseen"))) >= 0


def test_the_globe_valve_outweighs_the_pipe_and_leaves_the_flow_turbulent():
    swap = problem("39.6")
    for g in numbers("39.6", 100):
        re = reynolds(swap.solve(g), g.diameter, g.density, g.viscosity)
        assert re > 4000
        assert 4 * friction.fanning(re) * g.length / g.diameter < 15


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("number", [1, 4, 6, 7, 8])
def test_diagnosing_a_wrong_answer_shows_no_warning(number):
    asked = problem(f"39.{number}")
    for g in map(asked.given, IDS[:2]):
        assert asked.check(0.123, g).status != RIGHT


def test_both_branches_of_milk_are_turbulent_near_the_given_f():
    split = problem("39.7")
    for g in numbers("39.7"):
        cooled = split.solve(g)
        for flow, size in [(cooled, g.cooler_diameter), (g.flow_rate - cooled, g.bypass_diameter)]:
            assert friction.fanning(reynolds(flow, size, 1030, 2e-3)) == pytest.approx(g.f, rel=0.2)


def test_the_bypass_takes_more_than_its_share_of_the_area():
    split = problem("39.7")
    for g in numbers("39.7"):
        by_area = g.bypass_diameter**2 / (g.bypass_diameter**2 + g.cooler_diameter**2)
        assert 1 - split.solve(g) / g.flow_rate > by_area


def test_the_pump_has_losses_to_overcome_and_still_delivers_when_slowed():
    slowed = problem("39.8")
    for g in numbers("39.8"):
        gives = g.shutoff_pressure * (1 - (g.flow_rate / g.max_flow_rate) ** 2)
        assert gives > 1.2 * g.density * 9.81 * g.lift
        assert 0.2 < slowed.solve(g) / g.flow_rate < g.speed


def test_just_one_size_suits_the_circuit():
    circuit = problem("39.9")
    for g in numbers("39.9", 40):
        designs = [
            {"nominal_size": size, "flow_rate": 1000 * max(g.min_flow, 1.5 * area(bore(size)))}
            for size in circuit.knobs[0].options
        ]
        assert [circuit.check(design, g).status for design in designs].count(RIGHT) == 1
