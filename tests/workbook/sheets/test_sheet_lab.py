"""The rigs follow the physics, sound experiments pass, and careless ones are told why not."""

import json
import math

import fluids
import laboratory_students as students
import numpy as np
import pytest
from course_files import IDS, problem
from fluids.fittings import Hooper, Hooper2K
from scipy.integrate import solve_bvp

from tp_core import units
from tp_workbook.marking import NOT_ATTEMPTED, NOT_YET, RIGHT, Given
from tp_workbook.marking.laboratory.rig import case_of, secrets_of

each = pytest.mark.parametrize("exercise", students.EXPERIMENTS)


def perfect(exercise, student, *setting):
    """A rig's numbers with its secrets, and what a perfect gauge reads at an SI setting."""
    experiment = problem(exercise)
    g = Given(exercise, case_of(experiment.given(student), setting))
    return g, experiment.apparatus.response(g)


def pipe_drop(g, flow, roughness=0.0):
    return fluids.one_phase_dP(
        flow * g.density, g.density, g.viscosity, g.diameter, roughness, g.length
    )


@pytest.mark.parametrize("student", IDS[:3])
class TestPhysics:
    @pytest.mark.parametrize(("pressure", "laminar"), [(5e3, True), (30e3, True), (400e3, False)])
    def test_capillary(self, student, pressure, laminar):
        g, flow = perfect("lab.1", student, pressure)
        reynolds = 4 * g.density * flow / (math.pi * g.diameter * g.viscosity)
        assert reynolds < 2000 if laminar else reynolds > 3000
        if laminar or reynolds > 4000:
            assert pipe_drop(g, flow) == pytest.approx(pressure + g.zero_error, rel=1e-5)

    @pytest.mark.parametrize("flow", [0.05e-3, 0.5e-3, 6e-3])
    def test_old_pipe(self, student, flow):
        g, drop = perfect("lab.2", student, flow)
        assert drop - g.lift == pytest.approx(pipe_drop(g, flow, g.roughness), rel=1e-6)

    @pytest.mark.parametrize("flow", [4 / 6e4, 120 / 6e4])
    def test_valve(self, student, flow):
        g, drop = perfect("lab.3", student, flow)
        speed, inches = flow / (math.pi * g.diameter**2 / 4), g.diameter / 0.0254
        k = Hooper2K(
            inches,
            g.density * speed * g.diameter / g.viscosity,
            K1=Hooper["Valve, Diaphragm, Dam type"][0],
            Kinfty=g.coefficient / (1 + 1 / inches),
        )
        assert drop == pytest.approx(fluids.dP_from_K(k, g.density, speed) + pipe_drop(g, flow))

    @pytest.mark.parametrize("diameter", [1e-3, 5e-3, 16e-3])
    def test_ball(self, student, diameter):
        g, time = perfect("lab.4", student, diameter)
        speed = fluids.v_terminal(diameter, g.ball_density, g.density, g.viscosity)
        assert time == pytest.approx(g.distance / speed, rel=1e-4)

    def test_rod(self, student):
        g, velocity = perfect("lab.5", student, 6e-3, 12e3)
        push = g.pressure_drop / (g.viscosity * g.length) * 1e-6  # r is in mm below
        r = np.linspace(g.rod_radius, g.radius, 30) * 1e3
        solved = solve_bvp(
            lambda r, y: [y[1], -push - y[1] / r],
            lambda rod, tube: [rod[0] - g.rod_speed, tube[0]],
            r,
            np.zeros((2, r.size)),
        )
        assert velocity == pytest.approx(solved.sol(6)[0], rel=1e-4)


@each
def test_the_worked_experiment_passes_for_everyone(exercise):
    experiment, errors, truths = problem(exercise), [], set()
    for student in IDS:
        rig = experiment.given(student)
        report = students.worked(exercise, rig)
        reading = json.loads(json.dumps(experiment.reduce(report, rig)))
        assert experiment.judge(reading, rig).status == RIGHT, student
        assert experiment.usable(rig, report.rows) == list(report.rows), student
        truth = secrets_of(rig)[experiment.apparatus.secrets[0].name]
        errors.append(reading["value"] / truth - 1)
        truths.add(truth)
    # It finds the rig's own value, and does not merely agree with the checker's fit.
    assert abs(np.mean(errors)) < experiment.tolerance / 4
    assert np.mean(np.abs(errors) < experiment.tolerance) > 0.97
    assert len(truths) > 90, "students should not share an answer"


@each
def test_a_single_reading_fails_for_everyone(exercise):
    assert students.outcomes(exercise, students.single) == {"too few readings": len(IDS)}


@each
def test_the_wrong_regime_fails_and_is_named(exercise):
    assert students.outcomes(exercise, students.wrong_regime)["wrong regime"] > 0.97 * len(IDS)


@pytest.mark.parametrize("exercise", ["lab.1", "lab.3", "lab.4"])
def test_a_fit_across_regimes_usually_fails_and_is_named(exercise):
    assert students.outcomes(exercise, students.whole_range, IDS[:40])["wrong regime"] > 30


def test_large_balls_pass_with_the_whole_drag_curve():
    from scipy.optimize import brentq

    experiment = problem("lab.4")
    for student in IDS[:5]:
        rig = experiment.given(student)
        readings = rig.measure(diameter=6, repeats=16)
        speed = rig.distance / readings.time.mean()

        def excess(mu, rig=rig, speed=speed):
            return fluids.v_terminal(6e-3, rig.ball_density, rig.density, mu) - speed

        assert not experiment.usable(rig, readings.rows)
        assert experiment.check(readings.report(brentq(excess, 0.5, 3)), rig).status == RIGHT


@each
def test_each_mistake_gets_its_own_advice(exercise):
    experiment = problem(exercise)
    assert len(experiment.mistakes) >= 2 and len(experiment.hints) >= 2 and experiment.steps
    for student in IDS[:4]:
        rig = experiment.given(student)
        report = students.worked(exercise, rig)
        for slip in experiment.mistakes:
            value = units.from_si(slip.value(experiment.case(rig, report.rows)), experiment.unit)
            verdict = experiment.check(type(report)(value, exercise, report.rows), rig)
            assert verdict.status == NOT_YET and slip.advice in verdict.advice, (student, slip.name)


@each
def test_the_blank_is_not_attempted(exercise):
    experiment, names = problem(exercise), {}
    exec(experiment.blank, names)
    rig = experiment.given()
    report = rig.table().report(names[experiment.variable])
    assert experiment.check(report, rig).status == NOT_ATTEMPTED
