"""Explorers for lesson 4b: flow that starts from rest, and flow that pulses."""

import numpy as np

from tp_core.physics import pipe, unsteady
from tp_core.physics.piping import properties
from tp_core.units import from_si, text
from tp_workbook.kit import (
    BLUE,
    GREY,
    RED,
    Explorer,
    Plot,
    Readout,
    Stage,
    rigs,
    scene_time,
    slider,
)
from tp_workbook.kit.liquids import BLOOD

__all__ = ["pulsatile_flow", "startup_flow"]

# The points crowd towards the walls, where the profiles bend most.
ACROSS = np.sin(np.linspace(-np.pi / 2, np.pi / 2, 81))
MILK_DENSITY = 1030.0
SWING = 0.1  # m/s: the amplitude of the mean velocity in the pulsatile scene
PROFILE = {"stroke": "tracer", "width": 3}
MARKER = {"fill": "dye", "stroke": "page", "radius": 5.5}


def _starting(radius: float, velocity: np.ndarray, time: float) -> Stage:
    stage = Stage(
        "Milk starts from rest. A line of dye first moves off almost straight, and then bends as "
        "the drag of the wall spreads to the axis.",
        length=0.6,
        height=104,
        slowed=4,
        period=2,
        pose=time / 2,
        note="The bore is drawn 20 times too wide.",
    )
    rigs.duct(stage, 20 * radius * ACROSS[::2], velocity, dye_at=0.03)
    stage.clock("t", 2, " s", 2)
    return stage


def _pulsing(profiles: np.ndarray, frequency: float, phase: float) -> Stage:
    """`profiles` are the velocity over the mean's amplitude, a row for each step of one cycle."""
    stage = Stage(
        "Blood moves to and fro. In a wide vessel, the layer by the wall turns back while the "
        "core is still going forwards.",
        length=0.2,
        height=104,
        slowed=6,
        period=1 / frequency,
        pose=phase / (2 * np.pi),
        note="Orange tracers go backwards. The line is the profile. The bore is not to scale.",
    )
    velocity = SWING * profiles
    y = 46 * stage.pixel * ACROSS
    rigs.duct(stage, y, velocity, liquid="blood", dye_at=None, lanes=y[::4], backwards="dye")
    stage.shape(0.1 + 0.3 * np.minimum(velocity, 0), y, fill="dye", alpha=0.5)
    stage.shape(0.1, y[[0, -1]], stroke="ink", width=1, dashed=True)
    stage.shape(0.1 + 0.3 * velocity, y, stroke="ink", width=2)
    stage.clock("ωt", 360, "°", 0, steps=72)
    return stage


def startup_flow() -> Explorer:
    """The profile and the flow rate after a valve opens. Every setting is laminar."""
    plot = Plot(columns=2, height=3.1)
    speeds, history = plot.axes
    speeds.set(xlim=(0, 520), ylim=(-2.1, 2.1), xlabel="Velocity $v_z$ (mm/s)")
    speeds.set(ylabel="Position across the tube (mm)")
    history.set(
        xlim=(-0.06, 2.06), ylim=(-0.03, 1.05), xlabel="Time $t$ (s)", ylabel="$Q$ / final $Q$"
    )
    final = plot.line(speeds, GREY, linestyle="--", linewidth=1.2, label="final parabola")
    # The scene draws what is happening now, so these two are only for the legend.
    speeds.plot([], [], color=BLUE, linewidth=2.2, label="profile now")
    walls = plot.line(speeds, GREY, linewidth=3, label="wall")
    growth = plot.line(history, RED)
    history.plot([], [], "o", color=RED, label="flow now")
    plot.legend(columns=4)
    times = np.linspace(0, 2, 101)
    # In scaled time one table serves every setting, so the scene's series is summed only once.
    tabled = np.linspace(0, 2, 401)
    table = unsteady.startup_profile(position=ACROSS[::2], scaled_time=tabled[:, None])
    tabled_flow = unsteady.startup_flow(tabled)

    def update(time: float, radius: float, pressure_drop: float, viscosity: float) -> Readout:
        tube = {"radius": radius, "length": 2.0, "pressure_drop": pressure_drop}
        scale = unsteady.viscous_time(radius=radius, density=MILK_DENSITY, viscosity=viscosity)
        peak = from_si(pipe.max_velocity(**tube, viscosity=viscosity), "mm/s")
        across = from_si(ACROSS * radius, "mm")
        fractions = np.interp(times / scale, tabled, tabled_flow)
        final.set_data(peak * (1 - ACROSS**2), across)
        walls.set_data([0, 520, np.nan, 0, 520], across[[0, 0, 0, -1, -1]])
        growth.set_data(times, fractions)
        values = {
            "R²/ν": text(scale, "s"),
            "Final Q": text(pipe.flow_rate(**tube, viscosity=viscosity), "mL/s"),
        }
        row, beyond = np.divmod(np.interp(times / scale, tabled, range(401)), 1)
        before, after = (table[np.minimum(row.astype(int) + step, 400)] for step in (0, 1))
        velocity = peak / 1000 * (before + (after - before) * beyond[:, None])
        scene = _starting(radius, velocity, time)
        scene.on_plot(plot.pixels(speeds, 1000 * velocity, across[::2]), **PROFILE)
        scene.on_plot(plot.pixels(history, times[:, None], fractions[:, None]), **MARKER)
        moments = zip((times / scale).tolist(), fractions.tolist(), strict=True)
        scene.ticker([f"νt/R² = {t:.2f}      Q / final Q = {100 * q:.0f} %" for t, q in moments])
        return Readout(values, scene=scene)

    return Explorer(
        "Milk starting from rest in a tube 2 m long",
        plot,
        update,
        time=scene_time("Time t", "s", 2, start=0.2, step=0.02),
        radius=slider("Radius R", "mm", 1, 2, start=2, step=0.05),
        pressure_drop=slider("Pressure drop −ΔP", "kPa", 0.5, 2, start=1, step=0.1),
        viscosity=slider("Viscosity μ", "mPa·s", 2, 6, start=2, step=0.1),
    )


def pulsatile_flow() -> Explorer:
    """The oscillating part of the flow of blood in a rigid vessel, through one cycle."""
    plot = Plot(columns=2, height=3.1, width_ratios=[1, 1.25])
    speeds, history = plot.axes
    speeds.set(xlim=(-2.2, 2.2), ylim=(-1.05, 1.05), ylabel="Position $r/R$")
    speeds.set(xlabel=r"$v_z$ / amplitude of $v_\mathrm{avg}$")
    speeds.hlines([-1, 1], -2.2, 2.2, color=GREY, linewidth=3)
    history.set(xlim=(-10, 370), ylim=(-1.1, 1.1), xticks=range(0, 361, 90))
    history.set(xlabel=r"Phase $\omega t$ (°)", ylabel="Fraction of the steady value")
    phases = np.linspace(0, 2 * np.pi, 73)
    history.plot(np.degrees(phases), np.cos(phases), "--", color=GREY, label="pressure drop")
    flow = plot.line(history, RED, label="flow rate")
    magnified = plot.line(history, RED, linestyle=":", linewidth=1.5, label="flow, magnified")
    speeds.plot([], [], color=BLUE, linewidth=2.2, label="profile now")  # The scene draws it.
    plot.legend(columns=4)

    def update(phase: float, radius: float, frequency: float) -> Readout:
        alpha = unsteady.womersley(radius=radius, frequency=frequency, **properties(BLOOD))
        ratio, lag = unsteady.amplitude_ratio(alpha), unsteady.phase_lag(alpha)
        # The flow is a sinusoid in time, so two phases give all the others.
        quarters = np.array([[0], [np.pi / 2]])
        shapes = unsteady.pulsatile_profile(position=ACROSS, phase=quarters, womersley=alpha)
        shapes *= 2 / ratio
        flow.set_data(np.degrees(phases), ratio * np.cos(phases - lag))
        magnified.set_data(np.degrees(phases), np.cos(phases - lag))
        values = {
            "Womersley number α": text(alpha),
            "Amplitude ratio M": text(ratio),
            "Lag δ": text(lag, "°"),
        }
        note = "The profile is rescaled to stay visible. In the scene, v_avg swings by ±0.1 m/s."
        profiles = np.c_[np.cos(phases), np.sin(phases)] @ shapes
        scene, now = _pulsing(profiles, frequency, phase), phases[:, None]
        scene.on_plot(plot.pixels(speeds, profiles, ACROSS), **PROFILE)
        scene.on_plot(plot.pixels(history, np.degrees(now), ratio * np.cos(now - lag)), **MARKER)
        return Readout(values, note=note, scene=scene)

    return Explorer(
        "Blood under an oscillating pressure drop",
        plot,
        update,
        phase=scene_time("Time, as the phase ωt", "°", 360, start=60, step=5),
        radius=slider("Radius R", "mm", 0.1, 15, start=2, step=0.1),
        frequency=slider("Heart rate", "1/min", 20, 200, start=72, step=4),
    )
