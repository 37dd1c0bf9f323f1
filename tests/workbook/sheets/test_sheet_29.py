"""Sheet 29's numbers stay in the regime that its statements assume."""

import math

import pytest
from course_files import numbers, problem

from tp_workbook.marking import NOT_YET, RIGHT, Given
from tp_workbook.tutor.working import Working


def assert_laminar_and_developed(flow, diameter, length, density, viscosity):
    reynolds = 4 * density * flow / (math.pi * diameter * viscosity)
    assert 0 < reynolds < 2100
    assert diameter * (0.6 + 0.056 * reynolds) < 0.2 * length


def test_the_needle():
    needle = problem("29.1")
    for g in numbers("29.1"):
        assert_laminar_and_developed(needle.solve(g), g.diameter, g.length, g.density, g.viscosity)


def test_the_drip():
    drip = problem("29.6")
    for g in numbers("29.6"):
        assert g.height < g.length
        assert_laminar_and_developed(drip.solve(g), g.diameter, g.length, g.density, g.viscosity)


def test_the_narrowing_is_part_of_the_vessel():
    for g in numbers("29.5"):
        assert g.narrowed_length < g.length / 2


@pytest.mark.parametrize(
    ("exercise", "answer", "mistake"),
    [
        # 100 mm at 3 mmHg, of which 25 mm keeps 70 % of its radius.
        ("29.5", 3 * (0.75 + 0.25 / 0.7**4), ""),
        ("29.5", 3 * (1 + 0.25 / 0.7**4), "narrowed part counted twice"),
        ("29.5", 3 * (0.75 + 0.25 * 0.7**4), "narrowing eases the flow"),
        ("29.5", 3 * 0.25 * (1 / 0.7**4 - 1), "rise for the new drop"),
        # πD⁴/(128μL) is 7.363e-4 mL/min for each Pa, and ρgh is 9810 Pa.
        ("29.6", 7.363e-4 * (9810 - 1333), ""),
        ("29.6", 7.363e-4 * (9810 - 10), "Gauge pressure in the vein not in SI"),
        ("29.6", 7.363e-4 * (101_325 + 9810 - 1333), "absolute and gauge mixed"),
        ("29.6", 7.363e-4 * (-9810 - 1333), "sign of the pressure from the fall"),
    ],
)
def test_answers_worked_on_paper(exercise, answer, mistake):
    vessel = {"length": 0.1, "narrowed_length": 0.025, "narrowing": 0.3, "healthy_drop": 400.0}
    tube = {"diameter": 1e-3, "length": 2.0, "height": 1.0, "vein_pressure": 1333.0}
    numbers = {"29.5": vessel, "29.6": {**tube, "density": 1000.0, "viscosity": 1e-3}}
    verdict = problem(exercise).check(answer, Given(exercise, numbers[exercise]), Working([], {}))
    assert (verdict.status, verdict.mistake) == (NOT_YET if mistake else RIGHT, mistake)
