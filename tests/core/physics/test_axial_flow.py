import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import quad

from tp_core.physics.axial_flow import AXIS, AxialFlow, StressFree, Wall, slit_velocity

DRIVE = {"length": 1.0, "pressure_drop": 100.0, "viscosity": 1e-3}
PIPE = AxialFlow(inner=AXIS, outer=Wall(radius=1e-3), **DRIVE)
ANNULUS = replace(PIPE, inner=Wall(radius=2e-4))
FILM = replace(ANNULUS, outer=StressFree(radius=1e-3))
LINING = replace(PIPE, inner=StressFree(radius=4e-4))
ROD = replace(PIPE, inner=Wall(radius=2e-4, velocity=0.1), pressure_drop=0)


@st.composite
def flows(draw):
    radius, ratio = draw(st.floats(1e-4, 0.1)), draw(st.floats(0.01, 0.95))
    speeds = st.integers(-10, 10).map(lambda tenths: tenths / 10)
    edges = [Wall(radius=at, velocity=draw(speeds)) for at in (ratio * radius, radius)]
    if (free := draw(st.sampled_from([None, 0, 1]))) is not None:
        edges[free] = StressFree(radius=edges[free].radius)
    drop = draw(st.floats(1, 1e4)) * draw(st.sampled_from([-1, 1]))
    viscosity = draw(st.floats(1e-3, 10))
    return AxialFlow(
        inner=edges[0], outer=edges[1], length=2, pressure_drop=drop, viscosity=viscosity
    )


def f_times_re(flow):
    gradient = flow.pressure_drop / flow.length
    return gradient * flow.hydraulic_diameter**2 / (2 * flow.viscosity * flow.mean_velocity)


def test_the_pipe_is_hagen_poiseuille():
    assert (PIPE.c1, PIPE.c2) == pytest.approx((0, 0.025))
    assert PIPE.flow_rate == pytest.approx(3.92699e-8, rel=1e-6, abs=0)
    assert PIPE.max_velocity == pytest.approx(0.025)
    assert PIPE.shear_stress(r=[0, 1e-3]) == pytest.approx([0, 0.05])
    assert f_times_re(PIPE) == pytest.approx(16)


@pytest.mark.parametrize("k", [1e-6, 0.1, 0.5, 0.9])
def test_the_annulus_has_its_textbook_flow_rate(k):
    share = 1 - k**4 - (1 - k**2) ** 2 / math.log(1 / k)
    flow = replace(PIPE, inner=Wall(radius=k * 1e-3))
    assert flow.flow_rate / PIPE.flow_rate == pytest.approx(share, rel=1e-9)


@pytest.mark.parametrize("gap", [1e-6, 1e-7])
def test_a_narrow_annulus_is_a_slit(gap):
    flow = replace(PIPE, inner=Wall(radius=1e-3 - gap))
    y = np.linspace(-0.4, 0.4, 9) * gap
    flat = slit_velocity(y=y, gap=gap, **DRIVE)
    assert flow.velocity(r=1e-3 - gap / 2 + y) == pytest.approx(flat, rel=1e-3, abs=0)
    assert f_times_re(flow) == pytest.approx(24, rel=1e-6)
    assert flow.max_velocity / flow.mean_velocity == pytest.approx(1.5, rel=1e-6)


def test_a_thin_film_is_nusselts():
    film = replace(FILM, inner=Wall(radius=1e-3 - 1e-6))
    assert film.max_velocity == pytest.approx(100 * 1e-12 / (2 * 1e-3), rel=1e-3)
    assert f_times_re(film) == pytest.approx(24, rel=2e-3)


def test_a_sliding_rod_drags_a_logarithm():
    assert ROD.velocity(r=math.sqrt(2e-4 * 1e-3)) == pytest.approx(0.05)
    assert ROD.max_velocity == pytest.approx(0.1)


@given(flows())
def test_the_boundary_conditions_hold(flow):
    for edge in (flow.inner, flow.outer):
        if isinstance(edge, Wall):
            miss = (flow.velocity(r=edge.radius) - edge.velocity) / flow.max_velocity
        else:
            miss = flow.shear_stress(r=edge.radius) / (flow.pressure_drop * edge.radius)
        assert abs(miss) < 1e-9


@given(flows())
def test_the_walls_hold_back_what_the_pressure_pushes(flow):
    a, b = flow.inner.radius, flow.outer.radius
    drag = 2 * np.pi * flow.length * (b * flow.shear_stress(r=b) - a * flow.shear_stress(r=a))
    assert drag == pytest.approx(flow.pressure_drop * np.pi * (b**2 - a**2), rel=1e-6, abs=0)


@given(flows())
def test_stress_flow_and_peak_follow_from_the_profile(flow):
    a, b, peak = flow.inner.radius, flow.outer.radius, abs(flow.max_velocity)
    total, _ = quad(lambda r: 2 * np.pi * r * flow.velocity(r=r) / (peak * flow.area), a, b)
    assert flow.mean_velocity / peak == pytest.approx(total, abs=1e-7)
    r = np.linspace(a, b, 20_001)
    v = flow.velocity(r=r)
    assert np.abs(v).max() == pytest.approx(peak, rel=1e-5, abs=0)
    slope = -flow.shear_stress(r=(r[1:] + r[:-1]) / 2) / flow.viscosity
    assert np.abs(np.diff(v) / np.diff(r) - slope).max() < 1e-3 * peak / (b - a)


@pytest.mark.parametrize(
    "build",
    [
        lambda x: replace(ANNULUS, pressure_drop=np.multiply(x, 100) - 100),
        lambda x: replace(FILM, viscosity=x),
        lambda x: replace(PIPE, length=x),
        lambda x: replace(PIPE, inner=StressFree(radius=np.subtract(x, 0.5) * 1e-4)),
        lambda x: replace(ANNULUS, inner=Wall(radius=2e-4, velocity=np.subtract(1, x))),
        lambda x: replace(ROD, outer=Wall(radius=np.multiply(x, 2e-3))),
        lambda x: replace(FILM, inner=Wall(radius=np.multiply(x, 1e-4), velocity=x)),
    ],
)
def test_an_array_of_flows_is_each_flow_alone(build):
    def results(flow):
        return [
            *(flow.c1, flow.c2, flow.flow_rate, flow.mean_velocity, flow.max_velocity),
            *(flow.velocity(r=8e-4), flow.shear_stress(r=8e-4), flow.hydraulic_diameter),
            *(flow.on_grid(intervals=3)[1][1], flow.grid_error(intervals=3, edge_order=1)),
        ]

    values = [[0.5, 1.0, 1.5], [2.0, 3.0, 4.0]]
    together = np.array(np.broadcast_arrays(*results(build(values))))
    for place, value in np.ndenumerate(values):
        alone = results(build(value))
        assert all(isinstance(result, float) for result in alone)
        assert together[:, *place] == pytest.approx(alone, rel=1e-9, abs=1e-20)


def test_zero_and_reverse_flow():
    still, back = replace(ANNULUS, pressure_drop=0), replace(ANNULUS, pressure_drop=-100)
    assert (still.flow_rate, still.max_velocity, still.grid_error(intervals=4)) == (0, 0, 0)
    assert (back.flow_rate, back.max_velocity) == (-ANNULUS.flow_rate, -ANNULUS.max_velocity)


@pytest.mark.parametrize("intervals", [2, 3, 50])
def test_the_grid_is_exact_for_a_parabola(intervals):
    r, v = PIPE.on_grid(intervals=intervals)
    assert v == pytest.approx(0.025 * (1 - (r / 1e-3) ** 2), abs=1e-14)


def test_two_intervals_worked_on_paper():
    # Nodes at 0.2, 0.6 and 1 mm: (0.8 + 0.4) v / (0.6 h²) = ΔP/(μL), with h = 0.4 mm.
    assert ANNULUS.on_grid(intervals=2)[1] == pytest.approx([0, 0.008, 0])


@pytest.mark.parametrize(
    ("flow", "edge_order", "order"),
    [(ANNULUS, 2, 2), (ROD, 2, 2), (FILM, 2, 2), (LINING, 2, 2), (FILM, 1, 1), (LINING, 1, 1)],
)
def test_order_of_convergence(flow, edge_order, order):
    coarse, fine = (flow.grid_error(intervals=n, edge_order=edge_order) for n in (128, 256))
    assert math.log2(coarse / fine) == pytest.approx(order, abs=0.02)


@given(flows())
def test_a_fine_grid_agrees_with_the_constants(flow):
    assert flow.grid_error(intervals=4000) < 1e-4


@pytest.mark.parametrize(
    ("name", "attempt"),
    [
        ("radius", lambda: Wall(radius=0)),
        ("radius", lambda: StressFree(radius=-1)),
        ("velocity", lambda: Wall(radius=1, velocity=math.nan)),
        ("length", lambda: replace(PIPE, length=-1)),
        ("viscosity", lambda: replace(PIPE, viscosity="1 cP")),
        ("pressure_drop", lambda: replace(PIPE, pressure_drop=[1, math.nan])),
        ("outer", lambda: replace(PIPE, outer=1e-3)),
        ("inner", lambda: replace(PIPE, inner=Wall(radius=1e-3))),
        ("inner", lambda: replace(PIPE, inner=Wall(radius=[1e-4, 2e-3]))),
        ("inner or outer", lambda: replace(PIPE, outer=StressFree(radius=1e-3))),
        ("r", lambda: ANNULUS.velocity(r=0)),
        ("r", lambda: PIPE.shear_stress(r=[0, 2e-3])),
        ("intervals", lambda: PIPE.on_grid(intervals=1)),
        ("intervals", lambda: PIPE.on_grid(intervals=2.5)),
        ("intervals", lambda: PIPE.on_grid(intervals=10**12)),
        ("edge_order", lambda: PIPE.on_grid(intervals=4, edge_order=3)),
        ("y", lambda: slit_velocity(y=2e-3, gap=2e-3, **DRIVE)),
        ("gap", lambda: slit_velocity(y=0, gap=0, **DRIVE)),
    ],
)
def test_bad_input_is_named(name, attempt):
    with pytest.raises(ValueError, match=f"^{name} must"):
        attempt()
