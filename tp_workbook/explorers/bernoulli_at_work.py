"""Explorers for lesson 4c: a pump, a stenosis, a falling sphere and a packed bed."""

import warnings
from typing import Any

import numpy as np

from tp_core.physics import bernoulli, packed_bed, pipe, settling, stenosis
from tp_core.physics.constants import ATMOSPHERE, GRAVITY
from tp_core.physics.inputs import RangeWarning
from tp_core.physics.piping import Fluid, Pipe, Pipeline
from tp_core.units import from_si, text
from tp_workbook.kit import (
    BLUE,
    GREEN,
    GREY,
    ORANGE,
    PURPLE,
    RED,
    Explorer,
    Plot,
    Readout,
    log_slider,
    rigs,
    slider,
)
from tp_workbook.kit.liquids import BLOOD, WATER
from tp_workbook.kit.obstacles import bed_of_beads, narrowed_artery

__all__ = ["bed_pressure_drop", "pump_work", "settling_speed", "sphere_drag", "stenosis_pressure"]


def pump_work(in_symbols: bool = True) -> Explorer:
    """Where a pump's work goes, in the lesson's whey line. In words, Ŵ_s's sign is not shown."""
    plot = Plot()
    (axes,) = plot.axes
    names = ["pressure\n$Δp/ρ$", "speed\n$Δv^2/2$", "height\n$gΔz$", "friction\n$\\widehat{FL}$"]
    colours = [ORANGE, PURPLE, BLUE, RED, GREEN]
    bars = plot.bars(axes, [*names, "their sum" + "\n$-\\hat{W}_s$" * in_symbols], colours)
    axes.set(ylim=(-110, 460), ylabel="Energy for each kilogram (J/kg)")
    whey = Fluid(density=1025, viscosity=1.2e-3)

    def update(flow_rate: float, diameter: float, rise: float, pressure: float) -> Readout:
        tube = Pipe(
            length=30, diameter=diameter, fittings=[0.4, "gate_valve", "elbow_90", "elbow_90"]
        )
        speed = tube.velocity(flow_rate=flow_rate)
        loss = Pipeline([tube]).energy_balance(flow_rate=flow_rate, fluid=whey).friction_loss
        work = bernoulli.shaft_work(
            pressure_drop=-pressure,
            density=whey.density,
            inlet_velocity=0,
            outlet_velocity=speed,
            rise=rise,
            friction_loss=loss,
        )
        terms = [pressure / whey.density, speed**2 / 2, GRAVITY * rise, loss, -work]
        for bar, term in zip(bars, terms, strict=True):
            bar.set_height(term)
        values = {"v₂": text(speed, "m/s"), "FL": text(loss, "J/kg")}
        values |= {"Ŵ_s": text(work, "J/kg")} if in_symbols else {"Sum": text(-work, "J/kg")}
        if work > 0:
            return Readout(values, note="No pump is needed: a valve must use up the spare energy.")
        power = bernoulli.pump_power(
            shaft_work=work, flow_rate=flow_rate, density=whey.density, efficiency=0.6
        )
        return Readout({**values, "Pump power": text(power, "W")})

    return Explorer(
        "Pumping whey through 30 m of tube, at 60 % efficiency",
        plot,
        update,
        flow_rate=slider("Flow rate Q", "L/s", 0.5, 3, start=1, step=0.1),
        diameter=slider("Bore D", "mm", 30, 60, start=35, step=1),
        rise=slider("Rise Δz", "m", -10, 10, start=6, step=0.5),
        pressure=slider("Vessel's gauge pressure p₂", "kPa", 0, 150, start=50, step=5),
    )


def stenosis_pressure() -> Explorer:
    """The pressure in and after a narrowed artery, against the area ratio."""
    density, vapour, tightest = BLOOD.density, 6280 - ATMOSPHERE, 45.0
    plot = Plot(height=3.1)
    (axes,) = plot.axes
    floor = -40  # mmHg. An axis down to the vapour pressure would flatten all that can happen.
    axes.set(xscale="log", xlim=(0.95, 47), ylim=(floor, 170), xlabel="Area ratio $A_1/A_2$")
    axes.set_xticks([1, 2, 4, 9, 16, 25, 45], ["1", "2", "4", "9", "16", "25", "45"])
    axes.minorticks_off()
    axes.set(ylabel="Gauge pressure (mmHg)")
    axes.axhline(0, color=GREY, linestyle=":", linewidth=1.2)
    throat = plot.line(axes, BLUE, label="in the throat, $p_2$")
    beyond = plot.line(axes, GREEN, linestyle="--", label="downstream, $p_3$")
    here = plot.point(axes, label="your artery", clip_on=False)
    plot.legend()

    def update(area_ratio: float, velocity: float, upstream: float) -> Readout:
        blood: dict[str, Any] = {"velocity": velocity, "density": density}
        artery = {**blood, "upstream_pressure": upstream}
        at_zero, at_vapour = stenosis.critical_area_ratio(throat_pressure=[0, vapour], **artery)
        # The curves stop where the blood would boil. The last ratio is the marker's.
        ratios = np.append(
            np.geomspace(1, min(at_vapour, tightest), 120), min(area_ratio, at_vapour)
        )
        p2 = stenosis.throat_pressure(area_ratio=ratios, **artery)
        p3 = upstream - stenosis.pressure_drop(area_ratio=ratios, **blood)
        for curve, pressures in ((throat, p2), (beyond, p3)):
            heights = from_si(pressures[:-1], "mmHg")
            shown = np.count_nonzero(heights > floor) + 1
            curve.set_data(ratios[:-1][:shown], np.maximum(heights[:shown], floor))
        height = from_si(p2[-1], "mmHg")
        here.set(data=(ratios[-1:], [max(height, floor)]), marker="o" if height > floor else "v")
        values = {"Diameter lost": text(1 - area_ratio**-0.5, "%", 2)}
        scene = narrowed_artery(ratios[-1], velocity, [upstream, p2[-1], p3[-1]])
        if area_ratio > at_vapour:
            warning = f"Vapour forms at a ratio of {text(at_vapour)}, and the model ends there."
            scene.note = "This is the tightest narrowing that the model allows."
            return Readout(values, warning, scene=scene)
        values["v₂"] = text(velocity * area_ratio, "m/s")
        values["p₂"], values["p₃"] = text(p2[-1], "mmHg"), text(p3[-1], "mmHg")
        warning = f"Past a ratio of {text(at_zero)}, p₂ is below zero: a soft artery may collapse."
        if p3[-1] < 0:
            warning = "p₃ is below zero, so the body could not keep this flow up. It would fall."
        return Readout(values, warning if area_ratio > at_zero else "", scene=scene)

    return Explorer(
        "Blood through a stenosis, at a fixed flow rate",
        plot,
        update,
        area_ratio=slider("Area ratio A₁/A₂", "", 1, tightest, start=2.5, step=0.5),
        velocity=slider("Upstream velocity v₁", "m/s", 0.1, 0.6, start=0.3, step=0.02),
        upstream=slider("Upstream pressure p₁", "mmHg", 60, 160, start=100, step=5),
    )


def sphere_drag() -> Explorer:
    """The drag curve of a smooth sphere, with its two simple laws."""
    plot = Plot()
    (axes,) = plot.axes
    axes.set(xscale="log", yscale="log", xlim=(7e-3, 1.5e6), ylim=(0.05, 4000))
    axes.set(xlabel=r"Reynolds number $ρ v_t D/μ$", ylabel="Friction factor $f$ of a sphere")
    span = np.geomspace(0.01, 1e6, 300)
    axes.plot(span, settling.friction_factor(span), color=BLUE, linewidth=2.2, label="drag curve")
    axes.plot(span, 24 / span, "--", color=ORANGE, label="Stokes, 24/Re")
    axes.plot([100, 1e6], [0.44, 0.44], ":", color=GREY, label="Newton, 0.44")
    axes.annotate("drag crisis", (2.8e5, 0.2), (2.5e3, 0.08), arrowprops={"arrowstyle": "->"})
    here = plot.point(axes)
    plot.legend()

    def update(reynolds: float) -> Readout:
        reynolds = min(reynolds, 1e6)  # the slider's last stop may overshoot by round-off
        f = settling.friction_factor(reynolds)
        here.set_data([reynolds], [f])
        return Readout({"f": text(f), "Drag over Stokes' drag": text(f * reynolds / 24)})

    return Explorer(
        "The drag on a smooth sphere",
        plot,
        update,
        reynolds=log_slider("Reynolds number Re", "", 0.01, 1e6, start=0.1),
    )


def settling_speed() -> Explorer:
    """Terminal speed against diameter, for spheres that sink and spheres that rise."""
    plot = Plot()
    (axes,) = plot.axes
    top = 2e4
    axes.set(xscale="log", yscale="log", xlim=(0.008, 125), ylim=(3e-6, top))
    axes.set(xlabel="Diameter $D$ (mm)", ylabel="Terminal speed $|v_t|$ (mm/s)")
    curve = plot.line(axes, BLUE, label="from the drag curve")
    creeping = plot.line(axes, ORANGE, linestyle="--", linewidth=1.5, label="Stokes' law")
    here = plot.point(axes, label="your sphere")
    plot.legend()
    diameters = np.geomspace(1e-5, 0.1, 160)

    def update(diameter: float, particle_density: float, viscosity: float) -> Readout:
        for line in (curve, creeping, here):
            line.set_visible(particle_density != WATER.density)
        if particle_density == WATER.density:
            note = "Buoyancy equals weight, so the sphere hovers."
            scene = rigs.falling_sphere(diameter=diameter, velocity=0)
            return Readout({"v_t": "0 mm/s"}, note=note, scene=scene)
        case = {
            "particle_density": particle_density,
            "density": WATER.density,
            "viscosity": viscosity,
        }
        with warnings.catch_warnings(action="ignore", category=RangeWarning):
            speeds = settling.terminal_velocity(diameter=diameters, **case)
        stokes = from_si(np.abs(settling.stokes_velocity(diameter=diameters, **case)), "mm/s")
        curve.set_data(from_si(diameters, "mm"), from_si(np.abs(speeds), "mm/s"))
        creeping.set_data(from_si(diameters, "mm")[stokes < top], stokes[stokes < top])
        velocity = settling.terminal_velocity(diameter=diameter, **case)
        here.set_data([from_si(diameter, "mm")], [from_si(abs(velocity), "mm/s")])
        here.set_marker("v" if velocity > 0 else "^")
        reynolds = pipe.reynolds(
            velocity=velocity, diameter=diameter, density=WATER.density, viscosity=viscosity
        )
        by_stokes = settling.stokes_velocity(diameter=diameter, **case)
        return Readout(
            {
                "Sinks at" if velocity > 0 else "Rises at": text(abs(velocity), "mm/s"),
                "Stokes' law says": text(abs(by_stokes), "mm/s"),
                "Re": text(reynolds),
            },
            scene=rigs.falling_sphere(
                diameter=diameter, velocity=velocity, beside=("Stokes' law", by_stokes)
            ),
        )

    return Explorer(
        "A sphere in a liquid of density 1000 kg/m³",
        plot,
        update,
        diameter=log_slider("Diameter D", "mm", 0.01, 100, start=0.01),
        particle_density=slider("Density of the sphere ρ_p", "kg/m³", 500, 3000, 1100, step=10),
        viscosity=log_slider("Viscosity μ", "mPa·s", 1, 100, start=1),
    )


def bed_pressure_drop() -> Explorer:
    """Ergun's equation between its viscous and inertial limits."""
    plot = Plot(height=3.1)
    (axes,) = plot.axes
    floor = 5e-5
    axes.set(xscale="log", yscale="log", xlim=(0.08, 1250), ylim=(floor, 2e6))
    axes.set(xlabel="Superficial velocity $v_0$ (mm/s)", ylabel="Drop in 1 m of bed (kPa)")
    lines = [
        plot.line(axes, BLUE, label="Ergun"),
        plot.line(axes, ORANGE, linestyle="--", linewidth=1.5, label="Kozeny–Carman"),
        plot.line(axes, GREY, linestyle=":", linewidth=1.8, label="Burke–Plummer"),
    ]
    here = plot.point(axes, label="your bed")
    plot.legend(columns=4)
    velocities = np.geomspace(1e-4, 1, 60)

    def update(velocity: float, particle_diameter: float, voidage: float) -> Readout:
        bed = {"particle_diameter": particle_diameter, "voidage": voidage}
        thick, heavy = {"viscosity": WATER.viscosity}, {"density": WATER.density}
        viscous = packed_bed.kozeny_carman(velocity=velocities, length=1, **bed, **thick)
        inertial = packed_bed.burke_plummer(velocity=velocities, length=1, **bed, **heavy)
        for line, drops in zip(lines, [viscous + inertial, viscous, inertial], strict=True):
            shown = from_si(drops, "kPa")
            line.set_data(from_si(velocities, "mm/s")[shown > floor], shown[shown > floor])
        drop = packed_bed.pressure_drop(velocity=velocity, length=1, **bed, **thick, **heavy)
        share = packed_bed.kozeny_carman(velocity=velocity, length=1, **bed, **thick) / drop
        here.set_data([from_si(velocity, "mm/s")], [from_si(drop, "kPa")])
        return Readout(
            {
                "−Δp": text(drop, "kPa"),
                "Viscous share": text(share, "%"),
                "Re_p": text(packed_bed.reynolds(velocity=velocity, **bed, **thick, **heavy)),
            },
            scene=bed_of_beads(velocity, particle_diameter, voidage, drop),
        )

    return Explorer(
        "Water through a packed bed 1 m deep",
        plot,
        update,
        velocity=log_slider("Superficial velocity v₀", "mm/s", 0.1, 1000, start=1),
        particle_diameter=log_slider("Bead diameter D_p", "mm", 0.1, 10, start=1),
        voidage=slider("Voidage ε", "", 0.25, 0.6, start=0.4, step=0.01),
    )
