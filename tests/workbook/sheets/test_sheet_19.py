"""Sheet 19's numbers stay in the regime that its statements assume."""

import math

import numpy as np
import pytest
from course_files import IDS, numbers, problem, worked_answer


def verdict(exercise, answer, student=""):
    return problem(exercise).check(answer, problem(exercise).given(student))


def test_the_syrup_is_laminar_and_developed():
    line = problem("19.1")
    for g in numbers("19.1"):
        reynolds = 4 * g.density * g.flow_rate / (math.pi * g.diameter * g.viscosity)
        assert reynolds < 500
        assert g.diameter * (0.6 + 0.056 * reynolds) < 0.05 * g.length
        assert line.solve(g) < 300e3


def test_the_oil_in_the_slit_is_laminar():
    for g in problem("19.4").cases("unseen"):
        mean = g.pressure_drop * g.gap**2 / (12 * g.viscosity * g.length)
        assert 920 * mean * 2 * g.gap / g.viscosity < 100


@pytest.mark.parametrize(
    "answer",
    ["ρ g a^2/(4 μ) - ρ g R^2/(2 μ) * ln(a/R)", "rho*g*(a**2/4 + R**2*(log(R) - log(a))/2)/mu"],
)
def test_the_glaze_constant_in_other_forms(answer):
    assert verdict("19.3", answer).status == "right"


def test_a_tube_sized_for_the_mean_velocity_is_refused():
    for student in IDS[:50]:
        g = problem("19.6").given(student)
        length = g.hold_time * g.flow_rate / (math.pi * 0.035**2 / 4)
        judged = verdict("19.6", {"diameter": "35 mm", "length": length}, student)
        assert judged.mistake == "Shortest hold not met"


def test_the_holding_tube_is_laminar_at_its_narrowest():
    for g in numbers("19.6"):
        assert 4 * g.density * g.flow_rate / (math.pi * 0.02 * g.viscosity) < 2100


def test_the_worked_solver_gives_the_statements_trial_value():
    # One inner node, at r = 0.6, with h = 0.4 and v = h²/2.
    assert worked_answer("19.7")(2, 0.2) == pytest.approx(2 * math.pi * 0.6 * 0.08 * 0.4)


def test_the_worked_solver_is_of_second_order():
    exact = math.pi / 8 * (1 - 0.2**4 - (1 - 0.2**2) ** 2 / math.log(5))
    coarse, fine = (exact - worked_answer("19.7")(n, 0.2) for n in (16, 32))
    assert math.log2(coarse / fine) == pytest.approx(2, abs=0.02)


@pytest.mark.parametrize(
    ("slip", "mistake"),
    [
        ("flat", "curvature left out"),
        ("no r on the right", "rings not weighted"),
        ("no r in the sum", "rings not weighted"),
        ("N nodes", "one node too few"),
        ("h = 1/N", "spacing of 1/N"),
        ("h for h²", "one h left out"),
    ],
)
def test_a_slip_in_a_real_solver_is_recognised(slip, mistake):
    def solver(intervals, kappa):
        n = intervals - (slip == "N nodes")
        h = 1 / n if slip == "h = 1/N" else (1 - kappa) / n
        r, half = kappa + h * np.arange(n + 1), 0 if slip == "flat" else h / 2
        matrix, right = np.eye(n + 1), np.zeros(n + 1)
        for i in range(1, n):
            matrix[i, i - 1 : i + 2] = r[i] - half, -2 * r[i], r[i] + half
            right[i] = -(h if slip == "h for h²" else h**2)
        v = np.linalg.solve(matrix, right if slip == "no r on the right" else right * r)
        return 2 * np.pi * h * np.sum(v if slip == "no r in the sum" else v * r)

    assert verdict("19.7", solver).mistake == mistake


def test_the_measured_order_need_not_be_rounded():
    for student in IDS[:40]:
        g = problem("19.8").given(student)
        order = math.log(g.coarse_error / g.fine_error, 3)
        needed = g.fine_intervals * (g.fine_error / g.target_error) ** (1 / order)
        assert verdict("19.8", needed, student).status == "right"


def test_the_colleagues_solver_is_plainly_of_first_order():
    grids = problem("19.8")
    for g in numbers("19.8"):
        assert math.log(g.coarse_error / g.fine_error, 3) == pytest.approx(1, abs=0.05)
        assert grids.solve(g) > 900
