"""Sheet 44c's numbers stay in the regime that its statements assume."""

import math

import pytest
from course_files import IDS, numbers, problem
from fluids.drag import v_terminal

from tp_core.physics import friction, settling, stenosis
from tp_workbook.marking import RIGHT


def speed(flow_rate, diameter):
    return 4 * flow_rate / (math.pi * diameter**2)


def test_the_soybeans_need_both_terms_and_the_air_is_hardly_compressed():
    beans = problem("44c.1")
    for g in numbers("44c.1"):
        flux = g.density * speed(g.flow_rate, g.diameter)
        assert 100 < flux * g.particle_diameter / (g.viscosity * (1 - g.voidage)) < 400
        assert beans.solve(g) / g.flow_rate < 0.03 * 101_325


def test_the_milk_lines_friction_factor_suits_its_flow():
    for g in numbers("44c.3"):
        reynolds = g.density * speed(g.flow_rate, g.diameter) * g.diameter / 2e-3
        assert g.fanning == pytest.approx(friction.fanning(reynolds), rel=0.06)


def test_the_artery_stays_above_zero_gauge():
    artery = problem("44c.4")
    for seed in IDS[:30]:
        assert min(map(artery.solve, artery.cases(seed))) > 0


def test_the_fat_globules_creep():
    cream = problem("44c.5")
    for g in cream.cases():
        assert 1e-6 < cream.solve(g) < 2e-5
        assert g.rho * g.h / g.t * cream.solve(g) / g.mu < 0.01


@pytest.mark.parametrize("method", ["Clift", "Haider_Levenspiel", "Morrison"])
def test_the_bead_is_between_the_simple_laws_and_other_drag_curves_pass(method):
    bead = problem("44c.6")
    for g in numbers("44c.6", 40):
        as_heavy = 2 * g.density - g.particle_density
        velocity = v_terminal(g.diameter, as_heavy, g.density, g.viscosity, Method=method)
        assert 10 < g.density * velocity * g.diameter / g.viscosity < 200
        assert bead.check(g.depth / velocity, g).status == RIGHT


def test_the_hot_milk_is_turbulent_and_just_boils():
    valve = problem("44c.7")
    for g in numbers("44c.7"):
        velocity = speed(valve.solve(g), g.diameter)
        assert g.density * velocity * g.diameter / 0.7e-3 > 4000
        throat = stenosis.throat_pressure(
            upstream_pressure=g.pressure,
            velocity=velocity,
            area_ratio=(g.diameter / g.throat_diameter) ** 2,
            density=g.density,
        )
        assert throat + 101_325 == pytest.approx(g.vapour_pressure)


def test_the_columns_limit_suits_soft_beads_and_rules_out_a_tall_bed():
    column = problem("44c.8")
    for g in numbers("44c.8", 40):
        assert 5e3 < g.max_drop < 60e3
        tall = {"diameter": 0.5, "depth": 0.5, "particle_diameter": 100}
        assert column.check(tall, g).mistake == "Pressure drop not met"


def test_a_speed_settled_to_one_per_cent_is_close_enough():
    bead = problem("44c.6")
    for g in numbers("44c.6", 40):
        lift = 9.81 * (g.density - g.particle_density)
        last, guess = math.inf, lift * g.diameter**2 / (18 * g.viscosity)
        while abs(last / guess - 1) > 0.01:
            f = settling.friction_factor(g.density * guess * g.diameter / g.viscosity)
            last, guess = guess, math.sqrt(4 * lift * g.diameter / (3 * f * g.density))
        assert bead.check(g.depth / guess, g).status == RIGHT


def test_an_upside_down_area_ratio_is_named():
    def upside_down(narrowing, upstream_pressure, velocity, density):
        a = (1 - narrowing) ** 2
        return upstream_pressure - density * velocity**2 / 2 * (1.4 * a**2 - 0.4 * a - 1)

    artery = problem("44c.4")
    assert artery.check(upside_down, artery.given()).mistake == "area ratio inverted"
