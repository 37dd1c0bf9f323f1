"""Explorers for lesson 2: the friction factor."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Polygon

from tp_core.physics import ducts, friction, pipe
from tp_core.physics.constants import LAMINAR_LIMIT, TURBULENT_LIMIT
from tp_core.units import from_si, text
from tp_workbook.kit import (
    BLACK,
    BLUE,
    GREY,
    ORANGE,
    PALE,
    RED,
    Explorer,
    Plot,
    Readout,
    log_slider,
    menu,
    rigs,
    slider,
)
from tp_workbook.kit.liquids import WATER

__all__ = ["drop_against_flow", "duct_shapes", "dye_thread", "friction_chart"]

_CHART_START, _CHART_END = 10**2.7, 1e8  # the slider's stops then include each power of ten
_CHART_CURVES = (0, 1e-5, 3e-5, 1e-4, 2e-4, 5e-4, 1e-3, 2e-3, 5e-3, 0.01, 0.02, 0.05)


def dye_thread() -> Explorer:
    """Watch the thread waver and break up as Re rises."""
    diameter = 0.02

    def update(reynolds: float) -> Readout:
        mean = reynolds * WATER.viscosity / (WATER.density * diameter)
        regime = friction.regime(reynolds)
        values = {
            "Flow": regime,
            "Mean velocity": text(mean, "m/s"),
            "The dye": rigs.THREAD[regime],
        }
        flow = {"diameter": diameter, "mean": mean, "reynolds": reynolds}
        return Readout(values, scene=rigs.dye_thread(**flow, slowed=10, height=120))

    return Explorer(
        "Reynolds' thread of dye: water in a glass pipe 20 mm in bore",
        None,
        update,
        reynolds=log_slider("Reynolds number Re", "", 10**2.7, 10**4.3, 1000, per_decade=50),
    )


def friction_chart() -> Explorer:
    """The Fanning chart, with measurements and a moving operating point."""
    plot = Plot(height=4.1)
    (axes,) = plot.axes
    turbulent = np.geomspace(TURBULENT_LIMIT, _CHART_END, 50)
    _draw_chart(axes, turbulent)
    curve = plot.line(axes, BLUE, label="your $k/D$")
    guides = plot.line(axes, RED, linestyle="--", linewidth=1)
    here = plot.point(axes, label="your flow", clip_on=False)
    plot.legend()
    left, bottom = axes.get_xlim()[0], axes.get_ylim()[0]

    def update(reynolds: float, relative_roughness: float) -> Readout:
        f = friction.fanning(reynolds, relative_roughness)
        curve.set_data(turbulent, friction.fanning(turbulent, relative_roughness))
        guides.set_data([left, reynolds, reynolds], [f, f, bottom])
        here.set_data([reynolds], [f])
        return Readout(
            {"Flow": friction.regime(reynolds), "Fanning f": text(f), "Darcy 4f": text(4 * f)}
        )

    return Explorer(
        "The Fanning friction factor chart",
        plot,
        update,
        reynolds=log_slider("Reynolds number Re", "", _CHART_START, _CHART_END, 1e5, per_decade=50),
        relative_roughness=log_slider("Relative roughness k/D", "", 1e-6, 10**-1.3, 1e-3),
    ).let_drag(here, "Your flow, on the chart", _settings_at)


def _settings_at(reynolds: float, f: float) -> dict[str, float]:
    """The nearest point that the sliders can show. Only turbulent flow depends on k/D."""
    settings = {"reynolds": float(np.clip(reynolds, _CHART_START, _CHART_END))}
    if reynolds >= TURBULENT_LIMIT:  # Colebrook's equation, solved for k/D
        roughness = 3.7 * (10 ** (-1 / (4 * f**0.5)) - 1.255 / (settings["reynolds"] * f**0.5))
        settings["relative_roughness"] = max(roughness, 1e-6)
    return {name: float(f"{value:.3g}") for name, value in settings.items()}


def _draw_chart(axes: Axes, turbulent: np.ndarray) -> None:
    from fluids.friction import oregon_smooth_data

    axes.set(xscale="log", xlim=(450, _CHART_END), xlabel="Reynolds number Re")
    axes.set(yscale="log", ylim=(0.0013, 0.04), ylabel="Fanning friction factor $f$")
    labelled = np.array([1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 10, 15, 20, 30, 40]) / 1000
    axes.set_yticks(labelled, [f"{f:g}" for f in labelled], fontsize=9)
    fine = np.r_[1.75, 2.25, 2.75, 3.5, 4.5, 5.5, 6.5, 7.5, 9, 11:15, 16:20, 25, 35] / 1000
    axes.set_yticks(fine, [""] * fine.size, minor=True)
    axes.grid(which="major", color="#BBBBBB")
    axes.grid(which="minor", color="#E4E4E4", linewidth=0.5)

    axes.axvspan(LAMINAR_LIMIT, TURBULENT_LIMIT, color=ORANGE, alpha=0.2, linewidth=0)
    axes.text(2950, 0.0015, "the gap", rotation=90, ha="center", fontsize=9)
    laminar = np.array([450, LAMINAR_LIMIT])
    axes.plot(laminar, friction.fanning(laminar), color=BLACK, linewidth=1.2)
    axes.text(560, 0.0103, "16/Re", rotation=-65, fontsize=9)
    for roughness in _CHART_CURVES:
        f = friction.fanning(turbulent, roughness)
        axes.plot(turbulent, f, color=BLACK, linewidth=0.7)
        name = np.format_float_positional(roughness) if roughness else "smooth"
        axes.text(1.15 * _CHART_END, f[-1], name, va="center", fontsize=8.5)
    axes.text(1.15 * _CHART_END, 0.022, "$k/D$")

    reynolds, darcy = np.array(oregon_smooth_data)
    label = "smooth pipe, McKeon et al. (2004)"
    axes.plot(reynolds, darcy / 4, "s", color=BLACK, markersize=3.5, fillstyle="none", label=label)


def drop_against_flow() -> Explorer:
    """The pressure drop along one pipe, through all three regimes."""
    plot = Plot(height=3.3)
    (axes,) = plot.axes
    axes.set(xscale="log", xlim=(0.09, 110), xlabel="Flow rate $Q$ (L/min)")
    axes.set(yscale="log", ylim=(2e-3, 1e3), ylabel=r"Pressure drop $-\Delta p$ (kPa)")
    axes.xaxis.set_major_formatter("{x:g}")
    axes.yaxis.set_major_formatter("{x:g}")
    poiseuille = plot.line(axes, GREY, linestyle="--", linewidth=1.2, label="Hagen–Poiseuille")
    known = plot.line(axes, BLUE, label="from the chart")
    gap = plot.line(axes, BLACK, linestyle=":", label="the gap")
    here = plot.point(axes, label="your flow")
    plot.legend(columns=4)
    diameter, length, density = 0.02, 10.0, WATER.density
    area = np.pi * diameter**2 / 4
    slowest, fastest = np.array([0.1, 100]) / 60_000 / area

    def update(flow_rate: float, viscosity: float, roughness: float) -> Readout:
        line = {"diameter": diameter, "density": density, "viscosity": viscosity}
        start, end = np.array([LAMINAR_LIMIT, TURBULENT_LIMIT]) * viscosity / (density * diameter)
        velocity = flow_rate / area
        # The laminar part and the gap are straight on these axes, so their ends are enough.
        speeds = np.r_[velocity, 2 * velocity, slowest, start, np.geomspace(end, fastest, 20)]
        drops = friction.pressure_drop(
            velocity=speeds, length=length, roughness=roughness, **line, warn=False
        )
        x, y = from_si(speeds * area, "L/min"), from_si(drops, "kPa")
        here.set_data(x[:1], y[:1])
        known.set_data(np.r_[x[2:4], np.nan, x[4:]], np.r_[y[2:4], np.nan, y[4:]])
        gap.set_data(x[3:5], y[3:5])
        poiseuille.set_data(x[[3, -1]], y[3] * x[[3, -1]] / x[3])
        reynolds = pipe.reynolds(velocity=velocity, **line)
        values = {
            "Re": f"{text(reynolds)}, {friction.regime(reynolds)}",
            "f": text(friction.fanning(reynolds, roughness / diameter)),
            "−Δp": text(drops[0], "kPa"),
            "At twice the flow": f"× {drops[1] / drops[0]:.2f}",
        }
        doubles_into_gap = friction.regime(2 * reynolds) == "transitional"
        note = "Twice this flow is in the gap." if doubles_into_gap else ""
        scene = rigs.dye_thread(
            diameter=diameter, mean=velocity, reynolds=reynolds, roughness=roughness, height=84
        )
        return Readout(values, note=note, scene=scene)

    return Explorer(
        "A pipe 20 mm in bore and 10 m long, with a liquid as dense as water",
        plot,
        update,
        flow_rate=log_slider("Flow rate Q", "L/min", 0.1, 100, start=0.1**0.5),
        viscosity=slider("Viscosity μ", "mPa·s", 1, 10, start=1, step=0.5),
        roughness=slider("Roughness k", "mm", 0, 1, start=0, step=0.02),
    )


def duct_shapes(all_shapes: bool = True) -> Explorer:
    """How far laminar f·Re strays from 16 in a rectangle and in an annulus.

    Without `all_shapes` it has no annulus or thin rectangle: both tend to a value that an
    exercise asks for.
    """
    least = 0.05 if all_shapes else 0.15
    plot = Plot(columns=2, width_ratios=[1, 1.25])
    section, graph = plot.axes
    section.set(xlim=(-23, 23), ylim=(-23, 23), aspect="equal", xlabel="Cross-section (mm)")
    section.grid(False)
    liquid = Polygon([(0, 0)], facecolor=PALE, linewidth=0)
    section.add_patch(plot.moving(liquid))
    wall = plot.line(section, GREY)
    stand_in = plot.line(section, RED, linestyle="--", linewidth=1.4, label="pipe of equal $r_H$")
    ratios = 1 - np.linspace(0, 1, 120) ** 3  # crowded near 1, where the annulus's curve plunges
    if all_shapes:
        annulus = ducts.annulus_f_re(diameter_ratio=1 - ratios)
        graph.plot(ratios, annulus, color=BLACK, linestyle="-.", label="annulus")
    else:
        ratios = np.linspace(least, 1, 60)
    graph.plot(ratios, ducts.rectangle_f_re(aspect_ratio=ratios), color=BLUE, label="rectangle")
    graph.axhline(16, color=RED, linestyle="--", linewidth=1.4)
    graph.set(
        xlim=(0, 1.04), ylim=(13, 25 if all_shapes else 21), ylabel=r"Laminar $f\,\mathrm{Re}$"
    )
    graph.set(xlabel="Openness: $b/a$" + ", or $1 - D_i/D_o$" * all_shapes)
    here = plot.point(graph)
    plot.legend()
    size = 40.0  # mm
    circle = np.exp(2j * np.pi * np.linspace(0, 1, 49))  # points are complex numbers, x + iy

    def update(openness: float, shape: str = "rectangle") -> Readout:
        if shape == "rectangle":
            corners = np.array([1, -1, -1, 1, 1]) + 1j * openness * np.array([1, 1, -1, -1, 1])
            outer, inner = size / 2 * corners, np.array([])
            area, perimeter = size**2 * openness, 2 * size * (1 + openness)
            f_re = ducts.rectangle_f_re(aspect_ratio=openness)
        else:
            core = size * (1 - openness)
            # The inner wall runs the other way round, which leaves a hole in the fill.
            outer, inner = size / 2 * circle, core / 2 * circle[::-1]
            area, perimeter = np.pi * (size**2 - core**2) / 4, np.pi * (size + core)
            f_re = ducts.annulus_f_re(diameter_ratio=1 - openness)
        radius = ducts.hydraulic_radius(area=area, wetted_perimeter=perimeter)
        filled, outline = np.r_[outer, inner], np.r_[outer, np.nan, inner]
        liquid.set_xy(np.c_[filled.real, filled.imag])
        wall.set_data(outline.real, outline.imag)
        stand_in.set_data(2 * radius * circle.real, 2 * radius * circle.imag)
        here.set_data([openness], [f_re])
        values = {
            "r_H": f"{radius:.2f} mm",
            "Exact f·Re": f"{f_re:.2f}",
            "Error in the drop from using 16/Re": f"{100 * (16 / f_re - 1):+z.0f} %".replace(
                "-", "−"
            ),
        }
        return Readout(values)

    shapes = {"shape": menu("Shape", {"Rectangle": "rectangle", "Annulus": "annulus"})}
    label = "Openness: b/a" + ", or 1 − D_i/D_o" * all_shapes
    return Explorer(
        "Laminar flow in a duct 40 mm across",
        plot,
        update,
        **(shapes if all_shapes else {}),
        openness=slider(label, "", least, 1, start=0.5, step=0.01),
    )
