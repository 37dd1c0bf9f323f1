"""Sheet 44a's numbers stay in the regime that its statements assume."""

import math

import pytest
from course_files import IDS, numbers, problem, worked_answer

from tp_workbook.marking import NOT_YET, RIGHT


def test_the_bubble_point_is_a_few_bar():
    bubble = problem("44a.1")
    assert all(1.5e5 < bubble.solve(g) < 6e5 for g in numbers("44a.1"))


def test_the_air_never_stops_the_front():
    for seed in IDS[:50]:
        for g in problem("44a.3").cases(seed):
            assert 2 * g.surface_tension * math.cos(g.contact_angle) / g.radius > g.air_pressure


def test_an_absolute_inlet_pressure_is_named_and_not_called_a_wrong_dimension():
    def filled(time, radius, surface_tension, contact_angle, viscosity, air_pressure):
        behind = air_pressure - 2 * surface_tension * math.cos(contact_angle) / radius
        return radius * math.sqrt((101325 - behind) * time / (4 * viscosity))

    front = problem("44a.3")
    assert front.check(filled, front.given()).mistake == "absolute for gauge"


def test_the_scaffold_obeys_darcy():
    for g in numbers("44a.4"):
        superficial = 4 * g.flow_rate / (math.pi * g.diameter**2)
        kappa = g.viscosity * superficial * g.thickness / g.pressure_drop
        tortuosity = 2  # the largest, which gives the widest and fastest pores
        radius = tortuosity * math.sqrt(8 * kappa / g.porosity)
        assert 1000 * (tortuosity * superficial / g.porosity) * 2 * radius / g.viscosity < 1
        assert radius < g.thickness / 20


def test_the_honey_creeps_in_a_wide_gap():
    honey = problem("44a.6")
    for g in numbers("44a.6"):
        viscosity, gap = honey.solve(g), (g.cup_diameter - g.bob_diameter) / 2
        assert 4.8 < viscosity < 12.3
        assert 1400 * g.speed * g.cup_diameter / 2 * gap / viscosity < 1
        assert 0.5 < g.bob_diameter / g.cup_diameter < 0.75


@pytest.mark.parametrize(
    "answer",
    [
        "Ω k² (R² − r²)/(r (1 − k²))",
        "omega*k*R*(R/r - r/R)/(1/k - k)",
        "Omega*(kR)^2/(R^2 - (kR)^2) * (R^2/r - r)",
    ],
)
def test_other_forms_of_the_turning_bob(answer):
    bob = problem("44a.5")
    assert bob.check(answer, bob.given()).status == RIGHT


def test_the_device_cannot_do_without_thickener():
    device = problem("44a.8")
    for student in IDS[:40]:
        worked, given = worked_answer("44a.8", student), device.given(student)
        faster = float(worked["speed"].split()[0]) * given.max_viscosity / 0.8e-3
        settings = device.reduce(worked | {"speed": faster, "viscosity": 0.8}, given)["settings"]
        case = device.case(given, settings)
        assert [c.label for c in device.constraints if not c.holds(case)] == ["Reynolds number"]


def test_no_speed_makes_a_wide_gap_even():
    device = problem("44a.8")
    for speed in range(20, 501, 4):
        answer = {"gap": 2.0, "speed": speed, "viscosity": 2}
        verdict = device.check(answer, device.given())
        assert verdict.status == NOT_YET and "Stress on the" in verdict.advice
