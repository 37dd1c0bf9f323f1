"""Explorers for lesson 5: other boundary conditions, solved exactly and on a grid."""

import math
from dataclasses import replace

import numpy as np

from tp_core.physics.axial_flow import AXIS, AxialFlow, StressFree, Wall
from tp_core.units import from_si, text
from tp_workbook.kit import (
    BLUE,
    GREY,
    PALE,
    RED,
    Explorer,
    Plot,
    Readout,
    menu,
    rigs,
    slider,
)

__all__ = ["boundary_conditions", "grid_convergence"]

RADIUS = 0.02
# Honey is so viscous that Re stays near 1 or below, wherever the sliders go.
HONEY = AxialFlow(inner=AXIS, outer=Wall(radius=RADIUS), length=1, pressure_drop=2e4, viscosity=10)
ROUND_OFF = 1e-9


def boundary_conditions() -> Explorer:
    """One equation, and a choice of what lies in the middle of the tube."""
    plot = Plot(height=3.0)
    (axes,) = plot.axes
    axes.set(xlim=(-220, 220), ylim=(-21.5, 21.5), xlabel="Velocity $v_z$ (mm/s)")
    axes.set(ylabel="Position across the tube (mm)")
    axes.set_facecolor(PALE)
    axes.grid(color="white")
    axes.axvline(0, color=GREY, linewidth=0.8)
    for side in (-1, 1):
        axes.axhspan(20 * side, 21.5 * side, color=GREY)
    (core,) = axes.bar(0, 0, width=440, color=GREY, label="solid")
    plot.moving(core)
    profile = plot.line(axes, BLUE, label="with these boundaries")
    parabola = plot.line(axes, RED, linestyle="--", linewidth=1.3, label="plain pipe, $C_1 = 0$")
    plot.legend()
    outward = np.linspace(0, 1, 50) ** 2  # closer together where the logarithm is steep

    def across(flow: AxialFlow) -> tuple[np.ndarray, np.ndarray]:
        r = flow.inner.radius + (RADIUS - flow.inner.radius) * outward
        v = flow.velocity(r=r)
        return from_si(np.r_[v, np.nan, v], "mm/s"), from_si(np.r_[r, np.nan, -r], "mm")

    def update(middle: str, kappa: float, gradient: float, rod_velocity: float) -> Readout:
        edges: dict[str, Wall | StressFree] = {
            "rod": Wall(radius=kappa * RADIUS, velocity=rod_velocity),
            "air": StressFree(radius=kappa * RADIUS),
            "axis": AXIS,
        }
        pipe = replace(HONEY, pressure_drop=gradient * HONEY.length)
        flow = replace(pipe, inner=edges[middle])
        profile.set_data(*across(flow))
        parabola.set_data(*across(pipe))
        edge = from_si(flow.inner.radius, "mm")
        core.set(y=-edge, height=2 * edge, visible=middle != "axis")
        core.set_facecolor(GREY if middle == "rod" else "white")
        values = {
            "C₁": text(flow.c1, "mm/s"),
            "C₂": text(flow.c2, "mm/s"),
            "Stress on the outer wall": text(flow.shear_stress(r=RADIUS), "Pa"),
            "Q": text(flow.flow_rate, "mL/s"),
        }
        if gradient and not (middle == "rod" and rod_velocity):
            values["Q over the plain pipe's"] = text(flow.flow_rate / pipe.flow_rate, "%")
        notes = {
            "rod": "At the rod, v_z = V. At the outer wall, v_z = 0.",
            "air": "The profile meets the air with no slope. Weight alone gives about 14 kPa/m.",
            "axis": "There is no inner boundary, so κ and V do nothing.",
        }
        idle = {"rod": [], "air": ["rod_velocity"], "axis": ["kappa", "rod_velocity"]}[middle]
        scene = rigs.annulus_flow(flow, liquid="honey", slowed=5, note="Drag the probe.")
        r = flow.inner.radius + (RADIUS - flow.inner.radius) * np.linspace(0, 1, 161) ** 2
        readings = {
            "r =": (r, "mm"),
            "Velocity": (flow.velocity(r=r), "mm/s"),
            "Stress": (flow.shear_stress(r=r), "Pa"),
        }
        scene.probe("y", r, readings, start=(0.8 * scene.right, r[113]))
        return Readout(values, note=notes[middle], scene=scene, idle=idle)

    middles = {"a rod: no slip": "rod", "air: no stress": "air", "honey: a plain pipe": "axis"}
    return Explorer(
        "Honey (10 Pa·s) in a tube of radius 20 mm",
        plot,
        update,
        middle=menu("In the middle", middles),
        kappa=slider("Radius ratio κ", "", 0.01, 0.8, start=0.2, step=0.01),
        gradient=slider("Driving gradient ΔP/L", "kPa/m", -20, 20, start=20, step=1),
        rod_velocity=slider("Velocity of the rod V", "mm/s", -100, 100, start=0, step=5),
    )


def grid_convergence() -> Explorer:
    """A finite-difference solution beside the exact one, and its error as the grid is refined."""
    film = replace(HONEY, inner=StressFree(radius=0.2 * RADIUS))
    rod = Wall(radius=0.2 * RADIUS, velocity=0.1)
    cases = {
        "annulus": (replace(HONEY, inner=Wall(radius=0.2 * RADIUS)), 2),
        "sliding rod": (replace(HONEY, inner=rod, pressure_drop=0), 2),
        "plain pipe": (HONEY, 2),
        "film: balance a half ring": (film, 2),
        "film: copy the neighbour": (film, 1),
    }
    grids = [2, 3, 4, 6, 8, 16, 32, 64]
    errors = {
        name: np.array([flow.grid_error(intervals=n, edge_order=order) for n in grids])
        for name, (flow, order) in cases.items()
    }

    plot = Plot(columns=2)
    speeds, misses = plot.axes
    speeds.set(xlim=(-0.6, 20.6), ylim=(-8, 210), xlabel="Distance from the axis $r$ (mm)")
    speeds.set(ylabel="Velocity $v_z$ (mm/s)")
    misses.set(xscale="log", yscale="log", xlim=(1.8, 72), ylim=(1e-3, 100))
    misses.set(xlabel="Number of intervals $N$", ylabel=r"Largest error (% of $v_\mathrm{max}$)")
    misses.set_xticks(2 ** np.arange(1, 7), [str(2**n) for n in range(1, 7)])
    misses.minorticks_off()
    for power, style in ((1, ":"), (2, "--")):
        guide = [80, 80 / 32**power]
        misses.plot([2, 64], guide, style, color=GREY, linewidth=1, label=f"slope −{power}")
    exact = plot.line(speeds, BLUE, label="exact")
    nodes = plot.point(speeds, markersize=6, markeredgewidth=0, label="on the grid")
    trend, here = plot.line(misses, RED, linewidth=1.3), plot.point(misses)
    plot.legend(columns=4)

    def update(case: str, intervals: float) -> Readout:
        (flow, order), count = cases[case], round(intervals)
        r = np.linspace(flow.inner.radius, RADIUS, 60)
        exact.set_data(from_si(r, "mm"), from_si(flow.velocity(r=r), "mm/s"))
        r, velocity = flow.on_grid(intervals=count, edge_order=order)
        nodes.set_data(from_si(r, "mm"), from_si(velocity, "mm/s"))
        nodes.set_markersize(min(6, 150 / count))  # crowded nodes must not hide the exact curve
        error, finer = (flow.grid_error(intervals=n, edge_order=order) for n in (count, 2 * count))
        trend.set(data=(grids, 100 * errors[case]), visible=error > ROUND_OFF)
        here.set(data=([count], [100 * error]), visible=error > ROUND_OFF)
        if error <= ROUND_OFF:
            note = "There is no error to plot: these differences are exact for a parabola."
            return Readout({"Error": "round-off only"}, note=note)
        values = {
            f"Error at N = {count}": text(error, "%"),
            f"at N = {2 * count}": text(finer, "%"),
            "Observed order": f"{math.log2(error / finer):.2f}",
        }
        return Readout(values)

    return Explorer(
        "The same honey on a grid, with κ = 0.2",
        plot,
        update,
        case=menu("Flow", {name: name for name in cases}),
        intervals=slider("Number of intervals N", "", 2, 64, start=4, step=1),
    )
