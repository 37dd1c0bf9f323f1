"""Explorers that set published measurements against the theory of lessons 2, 4b and 4c."""

from typing import Any

import numpy as np

from tp_core.physics import friction, measurements, settling, turbulent
from tp_core.physics.constants import LAMINAR_LIMIT, TURBULENT_LIMIT
from tp_core.physics.inputs import Numbers
from tp_core.physics.measurements import AIR_KINEMATIC_VISCOSITY
from tp_core.units import text
from tp_workbook.kit import (
    BLUE,
    GREEN,
    GREY,
    RED,
    Control,
    Explorer,
    Plot,
    Readout,
    log_slider,
    menu,
    slider,
)

__all__ = [
    "measured_drag",
    "measured_mean_to_max",
    "measured_profile",
    "measured_rough_pipes",
    "measured_wall_law",
]

DOTS = {"markersize": 5, "markeredgewidth": 0.4}
BACKGROUND_DOTS: dict[str, Any] = {"marker": ".", "markersize": 3, "linestyle": "", "color": GREY}


class _Profile:
    """One of Stanton's runs. Its wall stress comes from its Re, by Colebrook's equation."""

    def __init__(self, points: Numbers) -> None:
        self.diameter, self.velocity = points.diameter[0], points.velocity
        self.position = 2 * points.r / self.diameter
        to_wall = np.append(self.position, 1)
        rings = 2 * to_wall * np.append(self.velocity, 0)
        mean = np.sum((rings[1:] + rings[:-1]) / 2 * np.diff(to_wall))
        self.reynolds = mean * self.diameter / AIR_KINEMATIC_VISCOSITY
        v_star = mean * np.sqrt(friction.fanning(self.reynolds) / 2)
        self.s_plus = (self.diameter / 2 - points.r) * v_star / AIR_KINEMATIC_VISCOSITY
        self.v_plus = self.velocity / v_star


def measured_rough_pipes() -> Explorer:
    """Nikuradse's sand-lined pipes against Colebrook's equation."""
    runs = measurements.rough_pipes()
    plot = Plot()
    (axes,) = plot.axes
    axes.set(xscale="log", xlim=(3500, 1.3e6), ylim=(0.002, 0.018))
    axes.set(xlabel="Reynolds number Re", ylabel="Fanning friction factor $f$")
    axes.plot(runs.reynolds, runs.f, **BACKGROUND_DOTS, label="the other pipes")
    dots = plot.point(axes, RED, **DOTS, label="measured")
    curve = plot.line(axes, BLUE, label="Colebrook")
    plot.legend()
    reynolds = np.geomspace(TURBULENT_LIMIT, 1.2e6, 40)

    def update(roughness: float) -> Readout:
        chosen = runs[runs.relative_roughness == roughness]
        dots.set_data(chosen.reynolds, chosen.f)
        curve.set_data(reynolds, friction.fanning(reynolds, roughness))
        errors = friction.fanning(chosen.reynolds, roughness) / chosen.f - 1
        return Readout(
            {
                "Colebrook's largest error": _percent(errors[np.abs(errors).argmax()]),
                "Its error at the highest Re": _percent(errors[chosen.reynolds.argmax()]),
            }
        )

    pipes = {f"{ratio:.2g}": ratio for ratio in np.unique(runs.relative_roughness).tolist()}
    return Explorer(
        "Pipes lined with sand, measured by Nikuradse (1933)",
        plot,
        update,
        roughness=menu("Relative roughness k/D", pipes, start="0.004"),
    )


def measured_profile() -> Explorer:
    """Stanton's turbulent profiles against a power of the distance from the wall."""
    plot = Plot()
    (axes,) = plot.axes
    axes.set(xlim=(-0.02, 1.02), ylim=(0, 1.05), xlabel="Distance from the axis $r/R$")
    axes.set(ylabel=r"$\bar v_z/\bar v_\mathrm{max}$")
    position = 1 - np.linspace(0, 1, 60) ** 4  # crowded at the wall, where the curve is steep
    dots = plot.point(axes, RED, **DOTS, label="measured")
    curve = plot.line(axes, BLUE, label="$(1 - r/R)^m$")
    axes.plot(position, 1 - position**2, "--", color=GREY, label="laminar parabola")
    plot.legend()

    def update(run: _Profile, root: float) -> Readout:
        measured = run.velocity / run.velocity[0]
        dots.set_data(run.position, measured)
        curve.set_data(position, turbulent.power_law_profile(position=position, exponent=1 / root))
        fitted = turbulent.power_law_profile(position=run.position, exponent=1 / root)
        errors = (fitted / measured - 1)[run.position < 0.98]
        return Readout({"Re": text(run.reynolds, "", 2), "Typical error": _rms(errors)})

    return Explorer(
        "Air in smooth pipes, measured by Stanton (1911)",
        plot,
        update,
        run=_profile_menu(),
        root=slider("1/m, for the exponent m", "", 4, 12, start=4, step=0.5),
    )


def measured_mean_to_max() -> Explorer:
    """Stanton and Pannell's mean over greatest velocity, from laminar to turbulent flow."""
    runs = measurements.mean_and_max()
    ratios = runs.mean_velocity / runs.max_velocity
    plot = Plot()
    (axes,) = plot.axes
    axes.set(xscale="log", xlim=(800, 1e5), ylim=(0.45, 0.85), xlabel="Reynolds number Re")
    axes.set(ylabel=r"$v_\mathrm{avg}/\bar v_\mathrm{max}$")
    axes.axvspan(LAMINAR_LIMIT, TURBULENT_LIMIT, color=GREY, alpha=0.15, label="the gap")
    axes.axhline(1 / 2, color=GREEN, linestyle="--", label="parabola")
    axes.axhline(turbulent.mean_to_max(), color=BLUE, label="1/7 profile")
    axes.plot(runs.reynolds, ratios, "o", color=RED, markersize=3.5, label="measured")
    here = plot.point(axes, BLUE)
    plot.legend(columns=4)

    def update(reynolds: float) -> Readout:
        nearest = np.abs(np.log(runs.reynolds / reynolds)).argmin()
        here.set_data([runs.reynolds[nearest]], [ratios[nearest]])
        return Readout(
            {
                "Re of the nearest run": text(runs.reynolds[nearest], "", 2),
                "Mean over greatest velocity": text(ratios[nearest]),
            }
        )

    return Explorer(
        "Water and air, measured by Stanton and Pannell (1914)",
        plot,
        update,
        reynolds=log_slider("Reynolds number Re", "", 1e3, 1e5, start=10**3.2),
    )


def measured_wall_law() -> Explorer:
    """Stanton's profiles in wall units, against Deissler's curve."""
    plot = Plot()
    (axes,) = plot.axes
    axes.set(xscale="log", xlim=(1, 3000), ylim=(0, 28))
    axes.set(xlabel="Distance from the wall $s^+$", ylabel="Velocity $v^+$")
    for run in _profiles():
        (others,) = axes.plot(run.s_plus, run.v_plus, **BACKGROUND_DOTS)
    others.set_label("the other runs")
    dots = plot.point(axes, RED, **DOTS, label="measured")
    distances = np.geomspace(1, 3000, 80)
    axes.plot(distances, turbulent.deissler(distances), color=BLUE, label="Deissler")
    plot.legend()

    def update(run: _Profile) -> Readout:
        dots.set_data(run.s_plus, run.v_plus)
        errors = turbulent.deissler(run.s_plus) / run.v_plus - 1
        return Readout(
            {
                "Typical error beyond s⁺ = 30": _rms(errors[run.s_plus > 30]),
                "Nearer the wall": _rms(errors[run.s_plus <= 30]),
            }
        )

    return Explorer("Stanton's profiles in wall units", plot, update, run=_profile_menu())


def measured_drag() -> Explorer:
    """Roos and Willmarth's spheres against the drag curve and its two simple laws."""
    runs = measurements.sphere_drag()
    plot = Plot()
    (axes,) = plot.axes
    axes.set(xscale="log", yscale="log", xlim=(3, 2e5), ylim=(0.1, 12))
    axes.set(xlabel="Reynolds number Re", ylabel="Friction factor $f$ of a sphere")
    axes.plot(runs.reynolds, runs.f, "o", color=RED, markersize=3.5, label="measured")
    curve = plot.line(axes, BLUE, label="the law that you chose")
    plot.legend()
    reynolds = np.geomspace(4, 1.5e5, 90)
    laws = {
        "The fitted drag curve": settling.friction_factor,
        "Stokes: 24/Re": lambda reynolds: 24 / reynolds,
        "Newton: 0.44": lambda reynolds: np.full_like(reynolds, 0.44),
    }

    def update(law: str) -> Readout:
        f = laws[law](reynolds)
        curve.set_data(reynolds[f > 0.1], f[f > 0.1])
        errors = laws[law](runs.reynolds) / runs.f - 1
        return Readout(
            {
                "Typical error below Re 1000": _rms(errors[runs.reynolds < 1000]),
                "From Re 1000 up": _rms(errors[runs.reynolds >= 1000]),
            }
        )

    return Explorer(
        "The drag of spheres, measured by Roos and Willmarth (1971)",
        plot,
        update,
        law=menu("Law", {name: name for name in laws}),
    )


def _profiles() -> list[_Profile]:
    points = measurements.turbulent_profiles()
    return [_Profile(points[points.series == series]) for series in np.unique(points.series)]


def _profile_menu() -> Control:
    runs = {f"{run.diameter * 1e3:.0f} mm, {run.velocity[0]:.0f} m/s": run for run in _profiles()}
    return menu("Bore, and speed on the axis", runs)


def _percent(error: float) -> str:
    return f"{100 * error:+z.0f} %".replace("-", "−")


def _rms(errors: Numbers) -> str:
    return text(np.sqrt(np.mean(errors**2)), "%", 2)
