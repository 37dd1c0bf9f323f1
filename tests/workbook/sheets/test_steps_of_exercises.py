"""The steps are right: by their dimensions, by the worked solutions and by the physics package."""

import contextlib
import io
import math

import pytest
from course_files import numbers, problem, problems, solution_code

from tp_core import units
from tp_core.physics import (
    axial_flow,
    bernoulli,
    capillary,
    couette,
    friction,
    packed_bed,
    pipe,
    settling,
    stenosis,
    turbulent,
    unsteady,
)
from tp_core.physics.piping import Fluid, Pipe, Pipeline
from tp_workbook.marking import Given, Number
from tp_workbook.marking.givens import values_of
from tp_workbook.marking.kinds.computed import Computed

# New base units in which g and the atmosphere, which formulas hold as numbers, do not change.
STRETCH = {"mass": 16, "length": 4, "time": 2}
ONE_STEP = {"29.4", "19.5"}


def each(found):
    return pytest.mark.parametrize("problem", found, ids=lambda problem: problem.id)


def cases_of(problem):
    return numbers(problem.id, 10) if isinstance(problem, Number) else problem.cases()


def stretch(unit):
    return math.prod(STRETCH[name] ** power for name, power in units.dimensions(unit).items())


def test_only_an_exercise_with_no_quantity_on_the_way_has_no_steps():
    assert {problem.id for problem in problems(Computed) if not problem.steps} == ONE_STEP


@each([p for p in problems(Computed) if p.steps and p.id != "39.1"])  # a table gives its bore
def test_each_step_has_the_dimensions_of_its_unit(problem):
    unit = {datum.name: datum.unit for datum in getattr(problem, "inputs", problem.givens)}
    for case in cases_of(problem)[:3]:
        values = {name: value * stretch(unit[name]) for name, value in values_of(case).items()}
        before, after = problem.worked(case), problem.worked(Given(problem.id, values))
        for step in problem.steps:
            expected = getattr(before, step.name) * stretch(step.unit)
            assert getattr(after, step.name) == pytest.approx(expected, rel=1e-6, abs=0), step.name


@each(problems(Number))
def test_the_steps_cover_the_worked_solution(problem):
    given = problem.given()
    worked, names = problem.worked(given), {f"given_{problem.id[-1]}": given}
    with contextlib.redirect_stdout(io.StringIO()):
        exec(solution_code(problem.id), names)
    known = [getattr(worked, name) for name in (*problem.formulas, *values_of(given))]
    found = {name: value for name, value in names.items() if isinstance(value, float)}
    strays = {
        name
        for name, value in found.items()
        if not any(math.isclose(value, step, rel_tol=0.02) for step in known)
    }
    expected = {
        "44b.3": {"reynolds"},  # of the answer, as a check
        "44b.5": {"first_zero"},
        "44b.9": {"v_plus", "slope", "step", "eddies"},  # the state of the integration
        "44c.1": {"packing"},
    }
    assert strays <= {"pi", problem.variable, *expected.get(problem.id, ())}


def named(g, *names):
    return {name: getattr(g, name) for name in names}


def liquid(g):
    return named(g, "density", "viscosity")


def area(diameter):
    return math.pi * diameter**2 / 4


def whole_line(g):
    wide = {"diameter": g.wide_diameter, "fittings": ["gate_valve", "elbow_90", "elbow_90"]}
    narrow = {"diameter": g.narrow_diameter, "fittings": ["elbow_45"] * 2, "rise": g.rise}
    pipes = [
        Pipe(length=g.wide_length, roughness=g.roughness, **wide),
        Pipe(length=g.narrow_length, roughness=g.roughness, **narrow),
    ]
    return Pipeline(pipes).pressure_drop(flow_rate=g.flow_rate, fluid=Fluid(**liquid(g)))


def valve_swap(g):
    gate, globe = (
        Pipeline([Pipe(length=g.length, diameter=g.diameter, fittings=[valve])])
        for valve in ("gate_valve", "globe_valve")
    )
    drop = gate.pressure_drop(flow_rate=g.flow_rate, fluid=Fluid(**liquid(g)))
    return globe.flow_rate(pressure_drop=drop, fluid=Fluid(**liquid(g)))


def milk_jet(g):
    resistance = 4 * g.fanning * g.length / g.diameter + g.fittings
    work = bernoulli.shaft_work(
        pressure_drop=-g.pressure,
        inlet_velocity=0,
        outlet_velocity=g.flow_rate / area(g.nozzle_diameter),
        friction_loss=resistance * (g.flow_rate / area(g.diameter)) ** 2 / 2,
        **named(g, "density", "rise"),
    )
    return bernoulli.pump_power(shaft_work=work, **named(g, "flow_rate", "density", "efficiency"))


def glaze(g):
    walls = {"inner": axial_flow.Wall(radius=g.a), "outer": axial_flow.StressFree(radius=g.R)}
    return axial_flow.AxialFlow(**walls, length=1, pressure_drop=g.rho * g.g, viscosity=g.mu).c2


def meter(g):
    from scipy.optimize import brentq

    scaled = brentq(lambda time: 1 - unsteady.startup_flow(time) - g.shortfall, 0.1, 2)
    return scaled * unsteady.viscous_time(radius=g.diameter / 2, **liquid(g))


DRIVEN = ("length", "pressure_drop", "viscosity")
WETTING = ("surface_tension", "contact_angle")
BY_THE_PACKAGE = {
    "29.1": lambda g: pipe.flow_rate(radius=g.diameter / 2, **named(g, *DRIVEN)),
    "29.2": lambda g: pipe.velocity(**named(g, "r", "radius", *DRIVEN)),
    "38.7": lambda g: friction.fanning(g.reynolds, g.relative_roughness),
    "39.4": whole_line,
    "39.6": valve_swap,
    "44a.1": lambda g: capillary.pressure(radius=g.diameter / 2, **named(g, *WETTING)),
    "44a.3": lambda g: capillary.penetration_length(
        pressure_drop=-g.air_pressure, **named(g, "time", "radius", "viscosity", *WETTING)
    ),
    "44a.5": lambda g: (
        g.Omega * g.r
        - couette.velocity(r=g.r, radius=g.R, radius_ratio=g.k, angular_velocity=g.Omega)
    ),
    "44b.4": lambda g: turbulent.reynolds_stress(
        axial=[g.vz1, g.vz2, g.vz3, g.vz4], radial=[g.vr1, g.vr2, g.vr3, g.vr4], density=g.density
    ),
    "44b.5": meter,
    "44c.1": lambda g: (
        g.flow_rate
        * packed_bed.pressure_drop(
            velocity=g.flow_rate / area(g.diameter),
            length=g.depth,
            **named(g, "particle_diameter", "voidage", "density", "viscosity"),
        )
    ),
    "44c.3": milk_jet,
    "44c.4": lambda g: stenosis.throat_pressure(
        area_ratio=(1 - g.narrowing) ** -2, **named(g, "upstream_pressure", "velocity", "density")
    ),
    "44c.6": lambda g: (
        -g.depth
        / settling.terminal_velocity(**named(g, "diameter", "particle_density"), **liquid(g))
    ),
    "19.3": glaze,
    "19.4": lambda g: axial_flow.slit_velocity(**named(g, "y", "gap", *DRIVEN)),
}


@pytest.mark.parametrize("exercise", BY_THE_PACKAGE)
def test_the_steps_lead_where_the_physics_package_does(exercise):
    cases = cases_of(problem(exercise))
    expected = [BY_THE_PACKAGE[exercise](case) for case in cases]
    found = [problem(exercise).solve(case) for case in cases]
    assert found == pytest.approx(expected, rel=1e-5, abs=1e-9 * max(expected))
