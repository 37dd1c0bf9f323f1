"""Explorers for lesson 4b: turbulent flow of water in a smooth pipe, 50 mm in bore."""

import numpy as np

from tp_core.physics import pipe, turbulent
from tp_core.physics.piping import properties
from tp_core.physics.turbulent import BUFFER_EDGE, KAPPA, SUBLAYER_EDGE
from tp_core.units import from_si, text
from tp_workbook.kit import (
    BLACK,
    BLUE,
    GREEN,
    GREY,
    ORANGE,
    RED,
    Explorer,
    Plot,
    Readout,
    Stage,
    log_slider,
    rigs,
    slider,
)
from tp_workbook.kit.liquids import WATER

__all__ = ["mixing_length_profile", "turbulent_profile", "turbulent_signal", "wall_layers"]

RADIUS, LENGTH = 0.025, 10.0
AREA = np.pi * RADIUS**2
LINE = {"diameter": 2 * RADIUS, "length": LENGTH, **properties(WATER)}


def turbulent_signal() -> Explorer:
    """Averages of a synthetic velocity record, and the Reynolds stress that they give."""
    plot = Plot(columns=2, width_ratios=[1.5, 1])
    record, cloud = plot.axes
    record.set(xlim=(0, 1), ylim=(0.8, 2.0), xlabel="Time $t$ (s)", ylabel="$v_z$ (m/s)")
    cloud.set(xlim=(-0.6, 0.6), ylim=(-0.4, 0.4), xlabel="$v_z'$ (m/s)", ylabel="$v_r'$ (m/s)")
    cloud.axhline(0, color=GREY, linewidth=0.8)
    cloud.axvline(0, color=GREY, linewidth=0.8)
    signal = plot.line(record, BLUE, linewidth=1, label="synthetic record")
    mean = plot.line(record, BLACK, linestyle="--", linewidth=1.8, label="its average")
    pairs = plot.point(cloud, RED, markersize=3, markeredgewidth=0, label="pairs of fluctuations")
    plot.legend()
    times = np.arange(300) / 300

    def update(correlation: float, axial_rms: float, duration: float) -> Readout:
        kept = times[: round(duration * times.size)]
        axial, radial = turbulent.synthetic_record(
            time=kept,
            mean=1.4,
            axial_rms=axial_rms,
            radial_rms=axial_rms * 2 / 3,
            correlation=correlation,
        )
        signal.set_data(kept, axial)
        mean.set_data([0, duration], [axial.mean()] * 2)
        pairs.set_data(axial - axial.mean(), radial - radial.mean())
        stress = turbulent.reynolds_stress(axial=axial, radial=radial, density=WATER.density)
        values = {
            "Average of v_z": text(axial.mean(), "m/s"),
            "Reynolds stress": text(round(stress, 6), "Pa"),  # so that round-off reads as zero
        }
        short = "The record is too short to hold the slowest eddies." if duration < 0.5 else ""
        return Readout(values, short)

    return Explorer(
        "A synthetic record of the velocity at one point in water",
        plot,
        update,
        correlation=slider("Correlation of the fluctuations", "", -1, 1, start=0.45, step=0.05),
        axial_rms=slider("Axial fluctuation, rms", "m/s", 0, 0.16, 0.12, step=0.01),
        duration=slider("Length of the record", "s", 0.05, 1, start=1, step=0.05),
    )


def _blunt_front(y: np.ndarray, blunt: np.ndarray, parabola: np.ndarray) -> Stage:
    stage = rigs.window(
        "Dye keeps a blunt front in turbulent flow. Laminar flow would draw it to a point.",
        span=2 * RADIUS,
        fastest=parabola.max(),
        height=100,
        slowed=20,
        note="Eddies are left out. The dashed front is for laminar flow.",
    )
    rigs.duct(stage, y, blunt, dye_at=0.06)
    laminar = 0.06 * stage.right + stage.carried(parabola)
    stage.shape(laminar, y, stroke="ink", dashed=True, fades=True)
    return stage


def turbulent_profile() -> Explorer:
    """The power-law profile and Blasius's drop, beside laminar theory at the same flow."""
    plot = Plot(columns=2, height=3.1)
    speeds, drops = plot.axes
    speeds.set(xlim=(0, 4.1), ylim=(-1.05, 1.05), xlabel="Velocity (m/s)", ylabel="Position $r/R$")
    speeds.hlines([-1, 1], 0, 4.1, color=GREY, linewidth=3)
    drops.set(xlim=(0, 14.5), ylim=(-0.2, 7.5), xlabel="Flow rate $Q$ (m³/h)")
    drops.set(ylabel=r"Drop $-\Delta P$ over 10 m (kPa)")
    flows = np.linspace(0.6, 14, 50) / 3600
    tube = {"radius": RADIUS, "length": LENGTH, "viscosity": WATER.viscosity}
    for curve, colour, style in (
        (turbulent.blasius_pressure_drop(flow_rate=flows, **LINE), RED, "-"),
        (pipe.pressure_drop(flow_rate=flows, **tube), BLUE, "--"),
    ):
        drops.plot(from_si(flows, "m³/h"), from_si(curve, "kPa"), style, color=colour)
    blunt = plot.line(speeds, RED, label="turbulent")
    parabola = plot.line(speeds, BLUE, linestyle="--", linewidth=1.5, label="if it were laminar")
    here = plot.point(drops, BLACK, label="your flow")
    plot.legend()
    across = np.sin(np.linspace(-np.pi / 2, np.pi / 2, 81))

    def update(flow_rate: float, root: float) -> Readout:
        mean, ratio = flow_rate / AREA, turbulent.mean_to_max(1 / root)
        shape = turbulent.power_law_profile(position=across, exponent=1 / root)
        drop = turbulent.blasius_pressure_drop(flow_rate=flow_rate, **LINE)
        blunt.set_data(mean / ratio * shape, across)
        parabola.set_data(2 * mean * (1 - across**2), across)
        here.set_data([from_si(flow_rate, "m³/h")], [from_si(drop, "kPa")])
        reynolds = pipe.reynolds(velocity=mean, diameter=2 * RADIUS, **properties(WATER))
        values = {
            "v_avg / v_max": text(ratio),
            "Re": text(reynolds),
            "−ΔP": text(drop, "kPa"),
            "If laminar": text(pipe.pressure_drop(flow_rate=flow_rate, **tube), "kPa"),
        }
        fits = "Measured profiles are close to m = 1/7, from about Re 10,000 to 100,000."
        scene = _blunt_front(RADIUS * across, mean / ratio * shape, 2 * mean * (1 - across**2))
        return Readout(values, note="" if root == 7 and reynolds > 1e4 else fits, scene=scene)

    return Explorer(
        "Turbulent against laminar: water in a 50 mm line",
        plot,
        update,
        flow_rate=slider("Flow rate Q", "m³/h", 0.5, 14, start=5, step=0.5),
        root=slider("1/m, for the exponent m", "", 3, 10, start=7, step=1),
    )


def mixing_length_profile() -> Explorer:
    """The profile that Prandtl's mixing length ℓ = κs gives for a set wall stress."""
    from scipy.integrate import cumulative_trapezoid

    plot = Plot(columns=2, sharey=True)
    speeds, eddies = plot.axes
    speeds.set(xlim=(0, 1.05), ylim=(0, 25), ylabel="Distance from the wall $s$ (mm)")
    speeds.set(xlabel=r"$\bar v_z$ / its value on the axis")
    eddies.set(xlim=(-10, 500), xlabel=r"Eddy viscosity / viscosity, $\mu^{(t)}/\mu$")
    s = RADIUS * np.linspace(0, 1, 200) ** 3
    position, height = 1 - s / RADIUS, from_si(s, "mm")
    speeds.plot(1 - position**2, height, "--", color=BLUE, label="parabola")
    speeds.plot(turbulent.power_law_profile(position=position), height, ":k", label="1/7 profile")
    profile = plot.line(speeds, RED, label="mixing-length model")
    ratio = plot.line(eddies, RED)
    plot.legend()

    def update(kappa: float, wall_stress: float) -> Readout:
        length = kappa * s
        gradient = turbulent.mixing_length_gradient(
            stress=wall_stress * position, mixing_length=length, **properties(WATER)
        )
        velocity = cumulative_trapezoid(gradient, s, initial=0)
        mean = cumulative_trapezoid(2 * velocity * position, s / RADIUS)[-1]
        eddy = turbulent.eddy_viscosity(
            gradient=gradient, mixing_length=length, density=WATER.density
        )
        profile.set_data(velocity / velocity[-1], height)
        ratio.set_data(eddy / WATER.viscosity, height)
        values = {
            "v_avg": text(mean, "m/s"),
            "v_avg / v_max": text(mean / velocity[-1], digits=2),
            "Largest eddy viscosity": f"{eddy.max() / WATER.viscosity:.0f} μ",
        }
        unreal = "This is a thought experiment: real flow in this line has κ_K near 0.4."
        return Readout(values, unreal if kappa < 0.3 else "")

    return Explorer(
        "Prandtl's mixing length: water in a 50 mm line",
        plot,
        update,
        kappa=slider("κ_K, in ℓ = κ_K s", "", 0, 0.5, start=KAPPA, step=0.01),
        wall_stress=slider("Wall stress τ_w", "Pa", 0.5, 10, start=5.4, step=0.1),
    )


def wall_layers() -> Explorer:
    """Deissler's profile, in wall units and in the last millimetre of a real pipe."""
    plot = Plot(columns=2, width_ratios=[1.4, 1])
    universal, actual = plot.axes
    universal.set(xscale="log", xlim=(0.01, 1000), ylim=(-0.6, 25), xlabel="$s^+$", ylabel="$v^+$")
    actual.set(xlim=(-0.03, 1.06), ylim=(-0.05, 2.1), ylabel=r"$\bar v_z$ (m/s)")
    actual.set(xlabel="Distance from the wall $s$ (mm)", xticks=[0, 0.5, 1])
    universal.axvspan(0.01, SUBLAYER_EDGE, color=GREEN, alpha=0.12, linewidth=0)
    universal.axvspan(SUBLAYER_EDGE, BUFFER_EDGE, color=ORANGE, alpha=0.2, linewidth=0)
    for place, name in ((0.25, "sublayer"), (11.4, "buffer"), (160, "core")):
        universal.text(place, 23.5, name, ha="center", fontsize=9)
    s_plus = np.geomspace(0.01, 1000, 200)
    linear, outer = s_plus[s_plus < 18], s_plus[s_plus > 1]
    universal.plot(s_plus, turbulent.deissler(s_plus), color=BLUE, linewidth=2.2, label="Deissler")
    universal.plot(linear, linear, ":", color=BLACK, label="$v^+ = s^+$")
    universal.plot(outer, turbulent.log_law(outer), "--", color=GREY, label="logarithmic law")
    profile = plot.line(actual, BLUE)
    probes = [plot.point(universal, label="your distance"), plot.point(actual)]
    plot.legend(columns=4)
    s = 1e-3 * np.linspace(0, 1, 60) ** 2

    def update(velocity: float, distance: float) -> Readout:
        drop = turbulent.blasius_pressure_drop(flow_rate=velocity * AREA, **LINE)
        stress = pipe.wall_shear_stress(radius=RADIUS, length=LENGTH, pressure_drop=drop)
        v_star = turbulent.friction_velocity(wall_shear_stress=stress, density=WATER.density)
        wall_unit = WATER.viscosity / (WATER.density * v_star)
        here = distance / wall_unit
        v_plus = turbulent.deissler(here)
        profile.set_data(from_si(s, "mm"), v_star * turbulent.deissler(s / wall_unit))
        probes[0].set_data([here], [v_plus])
        probes[1].set_data([from_si(distance, "mm")], [v_star * v_plus])
        values = {
            "τ_w": text(stress, "Pa"),
            "Sublayer": text(SUBLAYER_EDGE * wall_unit, "µm"),
            "s⁺": text(here),
            "Velocity there": text(v_star * v_plus, "mm/s"),
        }
        return Readout(values)

    return Explorer(
        "Close to the wall: water in a 50 mm line",
        plot,
        update,
        velocity=slider("Mean velocity v_avg", "m/s", 0.25, 2.5, start=0.75, step=0.05),
        distance=log_slider("Distance from the wall s", "µm", 1, 1000, start=10),
    )
