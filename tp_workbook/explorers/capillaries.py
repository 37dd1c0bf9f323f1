"""Explorers for lesson 4a: a capillary, and a porous solid as a bundle of them."""

import numpy as np

from tp_core.physics import capillary, pipe
from tp_core.units import from_si, text
from tp_workbook.kit import BLUE, GREY, NARROW, RED, Explorer, Plot, Readout, Stage, slider
from tp_workbook.kit.liquids import WATER

__all__ = ["capillary_filling", "perfused_scaffold"]


def _tubes(level: np.ndarray, upright: np.ndarray, height: float, contact_angle: float) -> Stage:
    """The filled lengths are at even steps of time, over five seconds."""
    stage = Stage(
        "Liquid creeps from a dish along a level tube and up an upright one, ever more slowly. "
        "A magnified view shows the meniscus.",
        length=0.3,
        corner=(-0.028, -0.03),
        width=NARROW,
        height=234,
        period=5,
        note="The bores are not to scale.",
    )
    stage.box((-0.024, 0.024), (-0.026, 0), "tracer")
    stage.shape(
        [-0.024, -0.024, 0.024, 0.024], [0.008, -0.026, -0.026, 0.008], stroke="wall", width=3
    )
    tubes = [(0.024 - 0.005j, 1, 0.24, level), (0j, 1j, 0.255, upright)]  # points are x + iy
    for mouth, way, length, filled in tubes:
        bore = mouth + way * np.array([0, length])
        stage.shape(bore.real, bore.imag, stroke="wall", width=9, square=True)
        stage.shape(bore.real, bore.imag, stroke="page", width=6, square=True)
        column = mouth + way * (np.outer(filled, [0, 1]) - [0.003, 0])
        stage.shape(column.real, column.imag, stroke="tracer", width=6, square=True)
    if height:
        stage.shape([-0.012, 0.014], height, stroke="dye")
        stage.label(-0.02, height, "h")
    half, bend = 0.03, (np.pi / 2 - contact_angle) or 1e-6
    arc = np.linspace(-bend, bend, 21)
    x = 0.19 - half * (np.cos(arc) - np.cos(bend)) / np.sin(bend)
    y = 0.14 + half * np.sin(arc) / np.sin(bend)
    stage.shape(np.r_[0.09, x, 0.09], np.r_[y[0], y, y[-1]], fill="tracer")
    for edge in y[[0, -1]]:
        stage.shape([0.09, 0.24], edge, stroke="wall", width=4, square=True)
    stage.label(0.165, 0.187, "the meniscus, magnified")
    stage.clock("t", 5, " s", 1)
    return stage


def capillary_filling() -> Explorer:
    """The front in a level tube and in an upright one, over the first five seconds."""
    plot = Plot()
    (axes,) = plot.axes
    axes.set(xlim=(0, 5), ylim=(-4, 260), xlabel="Time $t$ (s)", ylabel="Filled length $L$ (mm)")
    level = plot.line(axes, BLUE, label="level tube")
    upright = plot.line(axes, RED, linestyle="--", label="upright tube")
    ceiling = plot.line(axes, GREY, linestyle=":", linewidth=1.5, label="its final height $h$")
    plot.legend()
    times = 5 * np.linspace(0, 1, 81) ** 2
    frames = np.linspace(0, 5, 101)
    # Shares of the final height, crowded at both ends, where the curve bends.
    shares = np.append(0, -np.expm1(-np.geomspace(1e-3, 20, 400)))

    def update(viscosity: float, **meniscus: float) -> Readout:
        lengths = capillary.penetration_length(time=times, viscosity=viscosity, **meniscus)
        height = max(capillary.rise_height(density=WATER.density, **meniscus), 0)
        climbed = np.zeros_like(times)
        if height:
            taken = capillary.rise_time(
                length=shares * height, viscosity=viscosity, density=WATER.density, **meniscus
            )
            climbed = np.interp(times, taken, shares * height)
        level.set_data(times, from_si(lengths, "mm"))
        upright.set_data(times, from_si(climbed, "mm"))
        ceiling.set_data([0, 5], [from_si(height, "mm")] * 2)
        values = {
            "p_st": text(capillary.pressure(**meniscus), "Pa"),
            "Level, at 5 s": text(lengths[-1], "mm"),
            "Upright, at 5 s": text(climbed[-1], "mm"),
            "h": text(height, "mm"),
        }
        note = "" if height else "From 90° on, the wall does not draw the liquid in at all."
        along, up = (np.interp(frames, times, curve) for curve in (lengths, climbed))
        scene = _tubes(along, up, height, meniscus["contact_angle"])
        return Readout(values, note=note, scene=scene)

    return Explorer(
        "A liquid as dense as water enters a capillary",
        plot,
        update,
        radius=slider("Radius r", "mm", 0.06, 0.3, start=0.1, step=0.01),
        contact_angle=slider("Contact angle θ", "°", 0, 120, start=0, step=5),
        surface_tension=slider("Surface tension γ", "mN/m", 20, 72.8, start=72.8, step=0.4),
        viscosity=slider("Viscosity μ", "mPa·s", 1, 10, start=1, step=0.5),
    )


def perfused_scaffold() -> Explorer:
    """Pressure drop and wall stress against pore radius, at a set flow through a scaffold."""
    plot = Plot(columns=2)
    drops, stresses = plot.axes
    drops.set(yscale="log", ylim=(5e-3, 1e4), ylabel=r"Pressure drop $-\Delta P$ (Pa)")
    stresses.set(yscale="log", ylim=(0.2, 1e4), ylabel=r"Stress on the cells $\tau_w$ (mPa)")
    for axes in plot.axes:
        axes.set(xscale="log", xlim=(18, 330), xlabel="Pore radius $r$ (µm)")
        axes.set_xticks([20, 50, 100, 200], ["20", "50", "100", "200"])
        axes.minorticks_off()
    curves = [plot.line(drops, BLUE, label="any pore radius"), plot.line(stresses, BLUE)]
    dots = [plot.point(drops, label="your scaffold"), plot.point(stresses)]
    plot.legend()
    thickness, viscosity = 5e-3, 1e-3

    def update(radius: float, velocity: float, porosity: float, tortuosity: float) -> Readout:
        # Power laws are straight on these axes, so the two ends draw each one.
        radii = np.array([20e-6, 300e-6, radius])
        pores = {"radius": radii, "porosity": porosity, "tortuosity": tortuosity}
        permeability = capillary.permeability(**pores)
        drop = viscosity * velocity * thickness / permeability
        stress = capillary.pore_shear_stress(
            superficial_velocity=velocity, viscosity=viscosity, **pores
        )
        x = from_si(radii, "µm")
        for curve, dot, y in zip(curves, dots, [drop, from_si(stress, "mPa")], strict=True):
            curve.set_data(x[:2], y[:2])
            dot.set_data(x[2:], y[2:])
        reynolds = pipe.reynolds(
            velocity=velocity * tortuosity / porosity,
            diameter=2 * radius,
            density=WATER.density,
            viscosity=viscosity,
        )
        values = {
            "κ": text(permeability[2], "m²"),
            "−ΔP": text(drop[2], "Pa"),
            "τ_w": text(stress[2], "mPa"),
            "Re in a pore": text(reynolds),
        }
        warning = "Above Re 1, inertia in the bends starts to add to the drop that Darcy predicts."
        return Readout(values, warning if reynolds > 1 else "", "κ is the permeability, κ_D.")

    return Explorer(
        "Medium of 1 mPa·s pumped through a scaffold 5 mm thick",
        plot,
        update,
        radius=slider("Pore radius r", "µm", 20, 300, start=100, step=5),
        velocity=slider("Superficial velocity U", "mm/s", 0.02, 2, start=0.1, step=0.02),
        porosity=slider("Porosity ε", "", 0.3, 0.95, start=0.8, step=0.05),
        tortuosity=slider("Tortuosity λ", "", 1, 3, start=2, step=0.1),
    )
