"""Sheet 44b's numbers stay in the regime that its statements assume."""

import math

import pytest
from course_files import IDS, numbers, problem
from scipy.integrate import solve_ivp

from tp_core.physics import turbulent, unsteady
from tp_workbook.marking import NOT_YET


def reynolds(flow, diameter, g):
    return 4 * g.density * flow / (math.pi * diameter * g.viscosity)


def test_inertia_matters_in_the_carotid():
    artery = problem("44b.1")
    assert all(3 < artery.solve(g) < 8 for g in numbers("44b.1"))


def test_only_the_right_option_mends_the_table():
    assert turbulent.mean_to_max(1 / 7) == pytest.approx(4 / 5, abs=0.02)
    assert turbulent.mean_to_max(1 / 2) == pytest.approx(8 / 15)


def test_both_rinses_are_in_blasiuss_range():
    rinse = problem("44b.3")
    for g in numbers("44b.3"):
        assert reynolds(g.flow_rate, g.diameter, g) > 4000
        assert reynolds(rinse.solve(g), g.diameter, g) < 1e5


def test_the_eddies_carry_momentum_towards_the_wall():
    valve = problem("44b.4")
    assert all(1 < valve.solve(g) < 20 for g in numbers("44b.4"))


def test_one_term_of_the_start_up_series_is_enough():
    meter = problem("44b.5")
    for g in numbers("44b.5"):
        scaled_time = meter.solve(g) * g.viscosity / (g.density * (g.diameter / 2) ** 2)
        assert 32 / 5.52**4 * math.exp(-(5.52**2) * scaled_time) < 1e-4 * g.shortfall


def test_the_eddy_viscosity_is_tried_where_the_logarithmic_law_holds():
    eddies = problem("44b.6")
    for g in (case for seed in IDS[:30] for case in eddies.cases(seed)):
        assert g.s * g.v_star * g.rho / g.mu > 26
        assert g.s < g.R and eddies.solve(g) > 0


def test_the_graft_runs_forward_and_laminar():
    graft = problem("44b.7")
    for g in (case for seed in IDS[:30] for case in graft.cases(seed)):
        assert 0 < reynolds(graft.solve(g), 2 * g.radius, g) < 2100


def test_a_wide_tube_with_a_slow_pulse_fails_on_reynolds_number():
    bench = problem("44b.8")
    for g in numbers("44b.8", 40):
        radius = 1.35e-3
        frequency = (g.target_womersley / radius) ** 2 * g.viscosity / g.density / (2 * math.pi)
        flow = math.pi * radius**3 * g.target_stress / (4 * g.viscosity)
        answer = {"radius": radius * 1e3, "frequency": frequency, "flow_rate": min(flow * 6e7, 200)}
        assert "Peak Reynolds number" in bench.check(answer, g).advice


def test_the_eddies_take_over_inside_the_buffer_layer():
    wall = problem("44b.9")
    for g in numbers("44b.9"):
        re = g.density * g.velocity * g.diameter / g.viscosity
        v_star = g.velocity * math.sqrt(0.0791 / re**0.25 / 2)
        assert 4000 < re < 1e5
        assert 5 < wall.solve(g) * v_star * g.density / g.viscosity < 26


def test_dropping_the_coefficient_of_the_series_is_refused_for_everyone():
    meter = problem("44b.5")
    for g in numbers("44b.5", 40):
        viscous_time = g.density * (g.diameter / 2) ** 2 / g.viscosity
        wait = viscous_time * math.log(1 / g.shortfall) / 2.405**2
        assert meter.check(wait, g).status == NOT_YET


@pytest.mark.parametrize(
    ("in_alpha", "in_cosine", "slip"),
    [
        (1, 1, "frequency for ω"),
        (1, math.tau, "frequency for ω in α"),
        (math.tau, 1, "frequency for ω in the cosine"),
    ],
)
def test_a_missing_two_pi_is_traced_to_its_place(in_alpha, in_cosine, slip):
    def flow(time, radius, mean_drop, amplitude, frequency, density, viscosity):
        alpha = radius * math.sqrt(in_alpha * frequency * density / viscosity)
        wave = math.cos(in_cosine * frequency * time - unsteady.phase_lag(alpha))
        drop = mean_drop + amplitude * unsteady.amplitude_ratio(alpha) * wave
        return math.pi * radius**4 * drop / (8 * viscosity)

    graft = problem("44b.7")
    assert graft.check(flow, graft.given()).mistake == slip


def test_integrating_without_deisslers_bracket_is_recognised():
    wall = problem("44b.9")
    for g in map(wall.given, IDS[:4]):
        re = g.density * g.velocity * g.diameter / g.viscosity
        v_star = g.velocity * math.sqrt(0.0791 / re**0.25 / 2)

        def slope(s_plus, v_plus):
            return 1 / (1 + 0.124**2 * v_plus[0] * s_plus)

        def reached(s_plus, v_plus, share=g.share):
            return slope(s_plus, v_plus) - (1 - share)

        s_plus = solve_ivp(slope, (0, 26), [0.0], events=reached, rtol=1e-6).t_events[0][0]
        distance = s_plus * g.viscosity / (g.density * v_star)
        assert wall.check(distance * 1e6, g).mistake == "bracket left out"


def test_averaging_before_multiplying_is_named_in_spite_of_round_off():
    valve = problem("44b.4")
    for g in numbers("44b.4", 20):
        records = [g.vz1, g.vz2, g.vz3, g.vz4], [g.vr1, g.vr2, g.vr3, g.vr4]
        means = [sum(v - sum(record) / 4 for v in record) / 4 for record in records]
        verdict = valve.check(g.density * means[0] * means[1], g)
        assert verdict.mistake == "averaged before multiplying"
