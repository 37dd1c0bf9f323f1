"""Where a statement says to write it yourself, the library's own answer is noticed."""

import contextlib
import io

import pytest
from course_files import problem, problems, solution_source

from tp_workbook.marking import RIGHT
from tp_workbook.marking.kinds.computed import Computed
from tp_workbook.tutor.history import CellRun
from tp_workbook.tutor.working import Working

BORROWED = {
    "29.2": """from tp_core.physics import pipe
def answer_2(r, radius, length, pressure_drop, viscosity):
    return pipe.velocity(
        r=r, radius=radius, length=length, pressure_drop=pressure_drop, viscosity=viscosity)""",
    "38.7": "from tp_core.physics import friction\nanswer_7 = friction.fanning",
    "39.4": """from tp_core.physics.piping import Fluid, Pipe, Pipeline
g = given_4
line = Pipeline([
    Pipe(length=g.wide_length, diameter=g.wide_diameter, roughness=g.roughness, fittings=[2.0]),
    Pipe(length=g.narrow_length, diameter=g.narrow_diameter, roughness=g.roughness,
         fittings=[0.8], rise=g.rise)])
wort = Fluid(density=g.density, viscosity=g.viscosity)
answer_4 = line.pressure_drop(flow_rate=g.flow_rate, fluid=wort) / 1000""",
    "44a.3": """from tp_core.physics.capillary import penetration_length
def answer_3(time, radius, surface_tension, contact_angle, viscosity, air_pressure):
    return penetration_length(time=time, radius=radius, surface_tension=surface_tension,
        contact_angle=contact_angle, viscosity=viscosity, pressure_drop=-air_pressure)""",
    "44b.9": """import numpy as np
from tp_core.physics import turbulent
g, s = given_9, np.linspace(1, 26, 251)
x = 0.124**2 * s * turbulent.deissler(s)
s_plus = np.interp(g.share / (1 - g.share), x * (1 - np.exp(-x)), s)
f = 0.0791 * (g.velocity * g.diameter / 1e-6) ** -0.25
answer_9 = s_plus / (g.velocity * (f / 2) ** 0.5)""",
    "44c.4": """from tp_core.physics import stenosis
def answer_4(narrowing, upstream_pressure, velocity, density):
    return stenosis.throat_pressure(upstream_pressure=upstream_pressure, velocity=velocity,
        area_ratio=(1 - narrowing) ** -2, density=density)""",
    "44c.6": """from tp_core.physics import settling
g = given_6
answer_6 = -g.depth / settling.terminal_velocity(diameter=g.diameter,
    particle_density=g.particle_density, density=g.density, viscosity=g.viscosity)""",
    "19.4": """from tp_core.physics.axial_flow import slit_velocity
def answer_4(y, gap, length, pressure_drop, viscosity):
    return slit_velocity(
        y=y, gap=gap, length=length, pressure_drop=pressure_drop, viscosity=viscosity)""",
    "19.7": """import numpy as np
from tp_core.physics.axial_flow import AxialFlow, Wall
def answer_7(intervals, kappa):
    ring = AxialFlow(
        inner=Wall(radius=kappa), outer=Wall(radius=1), length=1, pressure_drop=1, viscosity=1)
    r, v = ring.on_grid(intervals=intervals)
    return np.sum(2 * np.pi * r * v) * (r[1] - r[0])""",
}


def verdict(exercise, source):
    asked = problem(exercise)
    names = {f"given_{exercise[-1]}": asked.given()}
    with contextlib.redirect_stdout(io.StringIO()):
        exec(source, names)
    judged = asked.check(names[asked.variable], asked.given(), Working([CellRun(source)], names))
    return judged.status, judged.mistake


@pytest.mark.parametrize("exercise", [p.id for p in problems(Computed) if p.forbidden])
def test_a_borrowed_answer_is_right_and_is_noticed(exercise):
    assert verdict(exercise, BORROWED[exercise]) == (RIGHT, "library call")
    assert verdict(exercise, solution_source(exercise)) == (RIGHT, "")


def test_a_pipeline_may_confirm_an_answer():
    confirmation = BORROWED["39.4"].replace("answer_4", "confirmed")
    assert verdict("39.4", f"{solution_source('39.4')}\n{confirmation}") == (RIGHT, "")
