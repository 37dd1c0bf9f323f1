"""Equations and figures that stand in the lessons' prose, where nbval cannot check them."""

import re

import numpy as np
import pytest
import sympy as sp
from course_files import ROOT
from fluids.drag import drag_sphere
from fluids.fittings import Darby3K
from scipy.special import iv

from tp_core.physics import ducts, friction, measurements, navier_stokes, packed_bed, stenosis
from tp_core.physics.axial_flow import AxialFlow, StressFree, Wall
from tp_core.units import from_si
from tp_workbook.practice.predictions import predictions_of


def lesson(prefix):
    (file,) = (ROOT / "notebooks").glob(f"{prefix}_*.py")
    return file.read_text("utf-8").replace("\u00a0", " ")


def test_lesson_2_on_roughness_and_ducts():
    rise = friction.fanning(1e5, 2e-3) / friction.fanning(1e5, 1e-3) - 1
    assert f"raises $f$ by {100 * rise:.0f} %" in lesson("02")
    f_re = ducts.rectangle_f_re(aspect_ratio=0.2)
    assert f"{100 * (1 - 16 / f_re):.0f} % too low" in lesson("02")


def test_lesson_3_on_flanged_elbows():
    square = Darby3K(NPS=12, Re=1.4e5, name="Elbow, 90°, flanged, welded, bends, (r/D = 1)")
    half = Darby3K(NPS=8, Re=2.1e5, name="Elbow, 45°, threaded standard, (r/D = 1)")
    assert f"about {square:.1f} for a flanged 90° elbow" in lesson("03")
    assert f"about {half:.1f} for a standard 45° one" in lesson("03")


def test_lesson_4b_on_the_lag_in_the_aorta():
    text, question = lesson("04b"), predictions_of("44b")["44b.aorta"].question
    radius = float(re.search(r"the radius is (\d+) mm", question)[1]) / 1000
    beta = np.sqrt(1j) * radius * np.sqrt(2 * np.pi * 1.2 * 1060 / 3.5e-3)  # blood, at 72 a minute
    flow = 8 / beta**2 * (1 - 2 * iv(1, beta) / (beta * iv(0, beta)))
    assert f"the lag is {-np.angle(flow, deg=True):.0f}°" in text


def test_lesson_4c_on_dissipation():
    r, R, mu, L, p = sp.symbols("r R mu L p")
    heat = sp.integrate(mu * (p * r / (2 * mu * L)) ** 2 * 2 * sp.pi * r * L, (r, 0, R))
    (divisor,) = re.findall(
        r"\\,dr = \\frac\{\\pi R\^4\(\\Delta p\)\^2\}\{(\d+)\\mu L\}", lesson("04c")
    )
    assert heat == sp.pi * R**4 * p**2 / (int(divisor) * mu * L)


def test_lesson_4c_asks_only_about_an_artery_that_can_exist():
    blood = {"velocity": 0.3, "density": 1060}
    for ratio in map(int, re.findall(r"so (?:that )?\$a = (\d+)\$", lesson("04c"))):
        throat = stenosis.throat_pressure(upstream_pressure=13332, area_ratio=ratio, **blood)
        assert throat > 0 and f"**{from_si(throat, 'mmHg'):.1f} mmHg**" in lesson("04c")
    beyond = 100 - from_si(stenosis.pressure_drop(area_ratio=14.3, **blood), "mmHg")
    assert f"down to {beyond:.1f} mmHg" in lesson("04c")
    assert f"not be used beyond {packed_bed.REYNOLDS_LIMIT:g}" in lesson("04c")


def test_lesson_4b_on_the_measurements():
    runs = measurements.mean_and_max()
    ratios = runs.mean_velocity / runs.max_velocity
    laminar = ratios[(runs.reynolds >= 1250) & (runs.reynolds <= 1900)]
    assert f"to 1900 the ratio is {laminar.min():.2f} to {laminar.max():.2f}" in lesson("04b")
    assert f"At 2070 it is already {ratios[runs.reynolds == 2070][0]:.3f}" in lesson("04b")
    points = measurements.turbulent_profiles()
    on_axis = points[points.r == 0]
    low, high = np.unique(np.round(0.81 * on_axis.velocity * on_axis.diameter / 1.46e-5 / 1000))
    assert f"two Reynolds numbers, about {low:.0f} 000 and {high:.0f} 000" in lesson("04b")


def test_lesson_4c_on_recovery_and_drag():
    # The expansion regains 2(a − 1) of the contraction's 1.4a² − 0.4a − 1.
    two, four, nine = (200 * (a - 1) / (1.4 * a**2 - 0.4 * a - 1) for a in (2, 4, 9))
    stated = f"{two:.0f} % of its fall at $a = 2$, {four:.0f} % at 4, and {nine:.0f} % at 9"
    assert stated in lesson("04c")
    runs = measurements.sphere_drag()
    low = 100 * (1 - np.array([drag_sphere(reynolds) for reynolds in runs.reynolds]) / runs.f)
    middle, fast = low[(runs.reynolds > 1e3) & (runs.reynolds <= 1e4)], low[runs.reynolds > 1e4]
    assert f"{middle.mean():.0f} to {fast.mean():.0f} % too low on average" in lesson("04c")


def test_lesson_5_on_the_upright_cup():
    unticked = re.search(r"Couette flow \| every box except (\d) and (\d)", lesson("05")).groups()
    ticked = [name for n, name in enumerate(navier_stokes.ASSUMPTIONS, 1) if str(n) not in unticked]
    assert any("g_z" in term.text for term in navier_stokes.surviving("z", ticked))


def test_lesson_5_on_the_half_ring():
    walls = {"inner": StressFree(radius=0.004), "outer": Wall(radius=0.02)}
    r, v = AxialFlow(**walls, length=2, pressure_drop=3e4, viscosity=10).on_grid(intervals=4)
    h = r[1] - r[0]
    face = r[0] + h / 2
    stated = r"r_+\,(v_1 - v_0) = -\frac{\Delta P}{\mu L}\,\frac{r_+^2 - r_0^2}{2}\,h"
    assert stated in lesson("05")
    assert face * (v[1] - v[0]) == pytest.approx(-3e4 / (10 * 2) * (face**2 - r[0] ** 2) / 2 * h)


@pytest.mark.parametrize(
    ("exercise", "prefixes", "answer"),
    [
        ("39.2", ["03"], r"2\.0[89] \\times|\{Re2:"),
        ("44b.2", ["04b"], r"8/15|\(m \+ 1\)\(m \+ 2\)|reads 1/2"),
        ("44c.2", ["02", "03", "04c"], r"negative (in|for) a pump|W_s < 0"),
        ("19.5", ["02", "05"], r"22\.5|24/\\mathrm\{Re\}|\bslit\b"),
    ],
)
def test_no_lesson_states_an_exercises_answer(exercise, prefixes, answer):
    assert not any(re.search(answer, lesson(prefix)) for prefix in prefixes), exercise
