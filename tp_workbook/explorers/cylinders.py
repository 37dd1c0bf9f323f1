"""An explorer for lesson 4a: Couette flow between two cylinders."""

import numpy as np

from tp_core.physics import couette
from tp_core.units import from_si, text
from tp_workbook.kit import BLUE, GREY, NARROW, RED, Explorer, Plot, Readout, Stage, slider
from tp_workbook.kit.liquids import WATER

__all__ = ["couette_gap"]

RADIUS, HEIGHT = 0.05, 0.1
CIRCLE = np.exp(2j * np.pi * np.linspace(0, 1, 61))  # points are complex numbers, x + iy


def _from_above(r: np.ndarray, velocity: np.ndarray, stress: np.ndarray) -> Stage:
    stage = Stage(
        "The cup, seen from above, turns round a still bob. It drags the nearest liquid with it, "
        "and a straight line of dye is wound into a spiral.",
        length=0.124,
        corner=(-0.062, -0.0565),
        width=NARROW,
        height=219,
        slowed=5,
        note="Top view. Drag the probe.",
    )
    for radius, colour in [(0.0555, "wall"), (r[-1], "liquid"), (r[0], "solid")]:
        stage.shape(0, 0, radius=radius / stage.pixel, fill=colour)
    stage.label(0, 0, "bob")
    rim = 0.0528 * CIRCLE
    marks = {"colour": "page", "even": True}
    stage.tracers(rim.real, rim.imag, [velocity[-1] * 0.0528 / r[-1]], **marks)
    lanes = np.linspace(r[0], r[-1], 2 + int((r[-1] - r[0]) / stage.pixel / 7))
    circles = np.outer(lanes, CIRCLE)
    stage.tracers(circles.real, circles.imag, np.interp(lanes, r, velocity), count=16)
    dye = r * np.exp(1j * np.outer(np.linspace(0, stage.period, 48), velocity / r))
    stage.shape(r[[0, -1]], 0, stroke="dye", width=1, dashed=True, alpha=0.7)
    stage.shape(dye.real, dye.imag, stroke="dye", width=2.2, fades=True)
    readings = {"r =": (r, "mm"), "Velocity": (velocity, "mm/s"), "Stress": (stress, "Pa")}
    stage.probe("r", r, readings, start=(-0.6 * r[20], -0.8 * r[20]))
    return stage


def couette_gap() -> Explorer:
    """Velocity and stress from the still bob to the turning cup."""
    plot = Plot(columns=2)
    speeds, stresses = plot.axes
    speeds.set(ylim=(0, 330), ylabel=r"Velocity $v_\theta$ (mm/s)")
    stresses.set(ylim=(0, 105), ylabel="Stress (% of that on the bob)")
    for axes in (speeds, stresses):
        axes.set(xlim=(0, 1), xlabel="Across the gap")
        axes.set_xticks([0, 0.5, 1], ["bob", "middle", "cup"])
    profile = plot.line(speeds, BLUE, label="velocity")
    straight = plot.line(speeds, GREY, linestyle=":", linewidth=1.5, label="between flat plates")
    stresses.axhline(100, color=GREY, linestyle=":", linewidth=1.5)
    stress = plot.line(stresses, RED, linestyle="--", label="stress")
    plot.legend()
    across = np.linspace(0, 1, 41)

    def update(radius_ratio: float, angular_velocity: float, viscosity: float) -> Readout:
        cup = {"radius": RADIUS, "radius_ratio": radius_ratio, "angular_velocity": angular_velocity}
        r = RADIUS * (radius_ratio + across * (1 - radius_ratio))
        round_the_gap = couette.velocity(r=r, **cup)
        velocity = from_si(round_the_gap, "mm/s")
        size = -couette.shear_stress(r=r, viscosity=viscosity, **cup)
        profile.set_data(across, velocity)
        straight.set_data([0, 1], velocity[[0, -1]])
        stress.set_data(across, 100 * size / size[0])
        reynolds = couette.reynolds(density=WATER.density, viscosity=viscosity, **cup)
        values = {
            "Gap": text(RADIUS - r[0], "mm"),
            "|τ| on the bob": text(size[0], "Pa"),
            "on the cup": text(size[-1], "Pa"),
            "Torque": text(couette.torque(height=HEIGHT, viscosity=viscosity, **cup), "mN·m"),
            "Re": text(reynolds),
        }
        warning = "Re is above 1000, so the flow may not stay laminar. The stress could be higher."
        warning = warning if reynolds > couette.LAMINAR_GAP_LIMIT else ""
        return Readout(values, warning, scene=_from_above(r, round_the_gap, size))

    return Explorer(
        "A turning cup, 50 mm in radius and filled to 100 mm, round a still bob",
        plot,
        update,
        radius_ratio=slider("Radius ratio k", "", 0.2, 0.98, start=0.5, step=0.01),
        angular_velocity=slider("Speed of the cup Ω", "rpm", 2, 60, start=50, step=2),
        viscosity=slider("Viscosity μ", "mPa·s", 1, 20, start=10, step=0.5),
    )
