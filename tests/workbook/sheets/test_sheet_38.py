"""Sheet 38's numbers stay in the regime that its statements assume."""

import itertools
import math

import fluids.friction
import pytest
from course_files import numbers, problem

from tp_core.physics import friction
from tp_workbook.marking import NOT_YET, RIGHT


def test_the_rinse_is_turbulent_at_a_usual_speed():
    rinse = problem("38.1")
    for g in numbers("38.1"):
        assert 1 < math.sqrt(2 * rinse.solve(g) / (1000 * 0.005)) < 3.5


def test_the_rigs_two_runs_are_those_of_water_in_a_smooth_tube():
    rig = {"diameter": 0.02, "length": 5, "density": 1000, "viscosity": 1e-3}
    assert friction.pressure_drop(velocity=[1, 2], **rig) == pytest.approx([3200, 10900], rel=0.02)


def test_the_reading_is_a_turbulent_darcy_factor():
    for g in numbers("38.3"):
        assert 0.015 < g.reading < 0.03


def test_a_loss_typed_for_the_drop_is_named_without_blaming_its_unit():
    juice = problem("38.3")
    for g in numbers("38.3", 40):
        verdict = juice.check(g.reading * g.length / g.diameter * g.velocity**2 / 2, g)
        assert verdict.mistake == "stopped at the friction loss FL" and "SI" not in verdict.advice


def test_the_ducts_slips_can_be_told_apart_from_a_chart_reading():
    duct = problem("38.4")
    for g in numbers("38.4", 40):
        drops = sorted(slip.value(g) for slip in duct.mistakes)
        assert all(high > 1.15 * low for low, high in itertools.pairwise(drops))


def test_the_ducts_point_on_the_chart_is_where_the_solution_says():
    for g in numbers("38.4"):
        diameter = 2 * g.width * g.height / (g.width + g.height)
        reynolds = 2 * g.density * g.flow_rate / ((g.width + g.height) * g.viscosity)
        assert 0.0005 < g.roughness / diameter < 0.001
        darcy = fluids.friction.Colebrook(reynolds, g.roughness / diameter)
        assert darcy / 4 == pytest.approx(0.005, rel=0.04)


def test_the_air_is_turbulent_and_incompressible_and_a_chart_reading_passes():
    duct = problem("38.4")
    for g in numbers("38.4", 40):
        assert g.density * 2 * g.flow_rate / ((g.width + g.height) * g.viscosity) > 1e5
        assert duct.solve(g) < 0.01 * 101_325
        assert {duct.check(duct.solve(g) * off, g).status for off in (0.96, 1.04)} == {RIGHT}


def test_the_inferred_roughness_gives_back_the_measured_drop():
    line = problem("38.6")
    for g in numbers("38.6"):
        assert 4 * g.density * g.flow_rate / (math.pi * g.diameter * g.viscosity) > 1e4
        drop = fluids.friction.one_phase_dP(
            g.density * g.flow_rate, g.density, g.viscosity, g.diameter, line.solve(g), g.length
        )
        assert drop == pytest.approx(g.pressure_drop)


@pytest.mark.parametrize(("passes", "status"), [(1, NOT_YET), (2, NOT_YET), (6, RIGHT)])
def test_an_iteration_must_converge(passes, status):
    def iterate(reynolds, relative_roughness):
        f = 0.005
        for _ in range(passes):
            f = (4 * math.log10(relative_roughness / 3.7 + 1.255 / (reynolds * f**0.5))) ** -2
        return f

    chart = problem("38.7")
    assert chart.check(iterate, chart.given()).status == status


def test_the_coolers_sample_line_is_read_and_is_nobodys_answer():
    cooler = problem("38.8")
    for g in numbers("38.8", 40):
        verdict = cooler.check({"tubes": 5, "diameter": "25 mm"}, g)
        assert verdict.status == NOT_YET and verdict.is_real_attempt


def test_each_of_the_coolers_limits_rules_out_a_design_that_the_others_allow():
    cooler = problem("38.8")
    given = cooler.given()
    sole_causes = set()
    for tubes in range(1, 31):
        for millimetres in range(8, 37):
            case = cooler.case(given, {"tubes": tubes, "diameter": millimetres / 1000})
            broken = [limit.label for limit in cooler.constraints if not limit.holds(case)]
            sole_causes.update(broken if len(broken) == 1 else [])
    assert len(sole_causes) == 4
