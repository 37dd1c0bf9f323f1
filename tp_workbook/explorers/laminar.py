"""Explorers for lesson 1: laminar flow through a pipe."""

from typing import Any

import numpy as np

from tp_core.physics import pipe
from tp_core.physics.constants import GRAVITY, LAMINAR_LIMIT
from tp_core.physics.inputs import Numbers
from tp_core.units import from_si, text
from tp_workbook.kit import (
    BLUE,
    GREY,
    NARROW,
    ORANGE,
    RED,
    Explorer,
    Plot,
    Readout,
    Stage,
    rigs,
    slider,
)
from tp_workbook.kit.liquids import WATER

__all__ = ["flow_against_radius", "gravity_share", "moving_liquid", "pipe_profile"]


def _reynolds(flow_rate: Numbers, radius: Numbers, viscosity: float = WATER.viscosity) -> Numbers:
    velocity = flow_rate / (np.pi * radius**2)
    return pipe.reynolds(
        velocity=velocity, diameter=2 * radius, density=WATER.density, viscosity=viscosity
    )


def _beyond_laminar(reynolds: float) -> str:
    if reynolds <= LAMINAR_LIMIT:
        return ""
    return "Re is above 2100, so laminar theory no longer holds. The real flow would be slower."


def _parabola(
    radius: float, mean: float, widest: float, viscosity: float = 0, **staging: Any
) -> Stage:
    """Given the `viscosity`, it has a probe."""
    description = (
        "A tube seen from the side. Tracers are fastest on the axis and still at the wall, "
        "so a straight line of dye is drawn out into a parabola."
    )
    position, velocity = radius * rigs.ACROSS, 2 * mean * (1 - rigs.ACROSS**2)
    stage = rigs.tube_flow(position, velocity, description=description, widest=widest, **staging)
    if viscosity:
        share = np.linspace(0, 1, 81)
        readings = {
            "r =": (radius * share, "mm"),
            "Velocity": (2 * mean * (1 - share**2), "mm/s"),
            "Stress": (4 * viscosity * mean / radius * share, "Pa"),
        }
        stage.probe("y", radius * share, readings, start=(0.78 * stage.right, radius / 2))
    return stage


def moving_liquid() -> Explorer:
    """A first look, with no plot: water in a tube 1 m long, and two sliders."""

    def update(radius: float, pressure_drop: float) -> Readout:
        tube = {"radius": radius, "length": 1.0, "pressure_drop": pressure_drop}
        mean = pipe.mean_velocity(**tube, viscosity=WATER.viscosity)
        values = {
            "Flow rate": text(mean * np.pi * radius**2, "mL/min"),
            "Speed on the axis": text(2 * mean, "mm/s"),
        }
        note = "The orange dye starts as a straight line."
        return Readout(values, scene=_parabola(radius, mean, 2e-3, slowed=20, note=note))

    return Explorer(
        "Water in a tube 1 m long",
        None,
        update,
        radius=slider("Radius R", "mm", 0.5, 2, start=1.8, step=0.05),
        pressure_drop=slider("Pressure drop −ΔP", "Pa", 0, 200, start=120, step=5),
    )


def pipe_profile() -> Explorer:
    """Velocity and shear stress across a tube 1 m long."""
    plot = Plot(columns=2, height=3.0, sharey=True, gridspec_kw={"wspace": 0.08})
    speeds, stresses = plot.axes
    speeds.set(xlim=(0, 210), ylim=(-2.1, 2.1), xlabel="Velocity $v_z$ (mm/s)")
    speeds.set(ylabel="Position across the tube (mm)")
    stresses.set(xlim=(0, 0.21), xlabel=r"Shear stress $\tau_{rz}$ (Pa)")
    stresses.set_xticks([0, 0.05, 0.1, 0.15, 0.2], ["0", "0.05", "0.10", "0.15", "0.20"])
    profile = plot.line(speeds, BLUE, label="velocity")
    mean = plot.line(speeds, BLUE, linestyle="--", linewidth=1.2, label="mean velocity")
    stress = plot.line(stresses, RED, label="stress")
    walls = [
        plot.line(speeds, GREY, linewidth=3, label="wall"),
        plot.line(stresses, GREY, linewidth=3),
    ]
    plot.legend(columns=4)

    def update(radius: float, pressure_drop: float, viscosity: float) -> Readout:
        tube = {"radius": radius, "length": 1.0, "pressure_drop": pressure_drop}
        r = np.linspace(-radius, radius, 81)
        across = from_si(r, "mm")
        average = pipe.mean_velocity(**tube, viscosity=viscosity)
        profile.set_data(from_si(pipe.velocity(r=r, **tube, viscosity=viscosity), "mm/s"), across)
        mean.set_data([from_si(average, "mm/s")] * 2, across[[0, -1]])
        stress.set_data(pipe.shear_stress(r=np.abs(r), **tube), across)
        for wall, axes in zip(walls, plot.axes, strict=True):
            edges = axes.get_xlim()
            wall.set_data([*edges, np.nan, *edges], across[[0, 0, 0, -1, -1]])
        reynolds = _reynolds(average * np.pi * radius**2, radius, viscosity)
        values = {
            "v_max": text(2 * average, "mm/s"),
            "v_avg": text(average, "mm/s"),
            "τ_w": text(pipe.wall_shear_stress(**tube), "Pa"),
            "Re": text(reynolds),
        }
        scene = _parabola(radius, average, 2e-3, viscosity, slowed=20, note="Drag the probe.")
        return Readout(values, _beyond_laminar(reynolds), scene=scene)

    return Explorer(
        "Velocity and stress across a tube 1 m long",
        plot,
        update,
        radius=slider("Radius R", "mm", 0.5, 2, start=1.5, step=0.05),
        pressure_drop=slider("Pressure drop −ΔP", "Pa", 0, 200, start=150, step=5),
        viscosity=slider("Viscosity μ", "mPa·s", 1, 5, start=1, step=0.1),
    )


def flow_against_radius() -> Explorer:
    """The fourth-power law, for water in a tube 1 m long."""
    plot = Plot()
    (axes,) = plot.axes
    axes.set(xlim=(0, 1.55), ylim=(0, 620), xlabel="Radius $R$ (mm)")
    axes.set(ylabel="Flow rate $Q$ (mL/min)")
    laminar = plot.line(axes, BLUE, label="Hagen–Poiseuille")
    doubtful = plot.line(axes, GREY, linestyle=":", label="the same formula, past Re 2100")
    here = plot.point(axes, label="your tube")
    plot.legend()
    radii = np.linspace(0.05e-3, 1.5e-3, 200)

    def update(radius: float, pressure_drop: float) -> Readout:
        line = {"length": 1.0, "pressure_drop": pressure_drop, "viscosity": WATER.viscosity}
        flows, flow = pipe.flow_rate(radius=radii, **line), pipe.flow_rate(radius=radius, **line)
        x, y = from_si(radii, "mm"), from_si(flows, "mL/min")
        holds = _reynolds(flows, radii) <= LAMINAR_LIMIT
        laminar.set_data(x[holds], y[holds])
        doubtful.set_data(x[~holds], y[~holds])
        here.set_data([from_si(radius, "mm")], [from_si(flow, "mL/min")])
        reynolds = _reynolds(flow, radius)
        values = {"Q": text(flow, "mL/min"), "Re": text(reynolds)}
        note = "This is the laminar formula, and not the real flow." * bool(
            reynolds > LAMINAR_LIMIT
        )
        mean = flow / (np.pi * radius**2)
        scene = _parabola(radius, mean, 1.5e-3, slowed=200, height=110, note=note)
        return Readout(values, _beyond_laminar(reynolds), scene=scene)

    return Explorer(
        "Flow of water against radius, in a tube 1 m long",
        plot,
        update,
        radius=slider("Radius R", "mm", 0.1, 1.5, start=0.5, step=0.05),
        pressure_drop=slider("Pressure drop −ΔP", "kPa", 0.5, 5, start=4, step=0.1),
    )


def _sloping_tube(slope: float, radius: float, mean: float) -> Stage:
    description = "A short piece of the sloping tube, with tracers that move at the water's speed."
    corner, half = (-4e-3, -3.5e-3), 2.8e-3
    stage = Stage(description, length=8e-3, corner=corner, width=NARROW, height=210, slowed=500)
    along = np.exp(-1j * slope)  # points are complex numbers, x + iy
    axis, bore = half * np.array([-along, along]), 2 * radius / stage.pixel
    for colour, width in (("wall", bore + 8), ("liquid", bore)):
        stage.shape(axis.real, axis.imag, stroke=colour, width=width, square=True)
    across = np.linspace(-0.9, 0.9, 7)
    lanes = axis + 1j * along * radius * across[:, None]
    stage.tracers(lanes.real, lanes.imag, 2 * mean * (1 - across**2), count=6)
    inlet = -(half + 0.4e-3 + 0.25e-3 * np.cos(slope)) * along
    stage.label(inlet.real, inlet.imag, "inlet")
    stage.label(3.6e-3, 3e-3, "g ↓")
    return stage


def gravity_share() -> Explorer:
    """How much of the flow down a sloping tube is due to pressure, and how much to weight."""
    plot = Plot()
    (bars,) = plot.axes
    names, colours = ["from\npressure", "from\ngravity", "total"], [ORANGE, BLUE, GREY]
    columns = plot.bars(bars, names, colours)
    bars.set(ylim=(-100, 100), ylabel="Flow rate $Q$ (mL/min)")
    radius, length = 0.6e-3, 1.0

    def update(slope: float, pressure_drop: float) -> Readout:
        weight = WATER.density * GRAVITY * length * np.sin(slope)
        drops = np.array([pressure_drop, weight, pressure_drop + weight])
        flows = pipe.flow_rate(
            radius=radius, length=length, pressure_drop=drops, viscosity=WATER.viscosity
        )
        for column, flow in zip(columns, flows, strict=True):
            column.set_height(from_si(flow, "mL/min"))
        reynolds = _reynolds(flows[2], radius)
        values = {
            "ρg × fall": text(weight, "kPa"),
            "−ΔP": text(drops[2], "kPa"),
            "Q": text(flows[2], "mL/min"),
            "Re": text(reynolds),
        }
        if pressure_drop * weight >= 0 and drops[2]:
            values["Gravity's share"] = text(weight / drops[2], "%", 2)
        note = "The water runs from the outlet back to the inlet." if flows[2] < 0 else ""
        scene = _sloping_tube(slope, radius, flows[2] / (np.pi * radius**2))
        return Readout(values, _beyond_laminar(reynolds), note, scene)

    return Explorer(
        "Water in a sloping tube, 1 m long and 0.6 mm in radius",
        plot,
        update,
        slope=slider("Slope below the horizontal", "°", -90, 90, start=90, step=5),
        pressure_drop=slider("Drop in ordinary pressure −Δp", "kPa", -20, 20, start=10, step=0.2),
    )
