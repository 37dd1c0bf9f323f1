"""Explorers for lesson 5's optional section: liquids that thin as they are sheared."""

import numpy as np

from tp_core.physics import measurements, power_law
from tp_core.units import from_si, text
from tp_workbook.kit import BLUE, GREY, RED, Explorer, Plot, Readout, menu, rigs, slider

__all__ = ["measured_blood", "power_law_flow"]


def measured_blood() -> Explorer:
    """Wells and Merrill's viscosities of blood, and the power law that fits them."""
    runs = measurements.blood_viscosity()
    plot = Plot()
    (axes,) = plot.axes
    axes.set(xlim=(0, 135), ylim=(0, 25), xlabel="Shear rate (1/s)", ylabel="Viscosity (mPa·s)")
    axes.axhspan(3.5, 4, color=GREY, alpha=0.3, linewidth=0, label="the lessons' value")
    everyone = from_si(runs.viscosity, "mPa·s")
    axes.plot(runs.shear_rate, everyone, ".", color=GREY, markersize=4, label="other samples")
    dots = plot.point(axes, RED, label="measured")
    curve = plot.line(axes, BLUE, label="power law")
    plot.legend(columns=4)
    rates = np.geomspace(10, 130, 30)

    def update(haematocrit: float) -> Readout:
        sample = runs[runs.haematocrit == haematocrit]
        consistency, index = power_law.fit(shear_rate=sample.shear_rate, viscosity=sample.viscosity)
        fitted = power_law.viscosity(shear_rate=rates, consistency=consistency, index=index)
        dots.set_data(sample.shear_rate, from_si(sample.viscosity, "mPa·s"))
        curve.set_data(rates, from_si(fitted, "mPa·s"))
        ends = {f"At {run.shear_rate:.0f}/s": text(run.viscosity, "mPa·s") for run in sample[::3]}
        return Readout({**ends, "Flow index n": text(index, "", 2)})

    samples = {f"{100 * share:.0f} %": share for share in np.unique(runs.haematocrit).tolist()}
    return Explorer(
        "Blood at 37 °C, measured by Wells and Merrill (1962)",
        plot,
        update,
        haematocrit=menu("Haematocrit", samples, start="43 %"),
    )


def power_law_flow() -> Explorer:
    """The laminar profile of a power-law liquid, beside the parabola of the same flow rate."""
    radius, mean = 0.0175, 0.33  # the holding tube of the lesson
    plot = Plot(height=2.8)
    (axes,) = plot.axes
    axes.set(xlim=(0, 2.3), ylim=(-1.05, 1.05), ylabel="Place across the pipe $r/R$")
    axes.set(xlabel=r"Velocity over its mean $v_z/v$")
    position = rigs.ACROSS
    curve = plot.line(axes, BLUE, label="power-law liquid")
    parabola = power_law.profile(position=position, index=1)
    axes.plot(parabola, position, "--", color=GREY, label="Newtonian liquid")
    plot.legend()

    def update(index: float) -> Readout:
        profile = power_law.profile(position=position, index=index)
        curve.set_data(profile, position)
        liquid = {"radius": 1, "length": 1, "consistency": 1, "index": index}
        once, twice = power_law.mean_velocity(pressure_drop=[1, 2], **liquid)
        return Readout(
            {
                "Greatest over mean velocity": text(power_law.max_to_mean(index)),
                "Twice the drop multiplies the flow by": text(twice / once),
            },
            scene=rigs.tube_flow(radius * position, mean * profile, slowed=10),
        )

    return Explorer(
        "A power-law liquid in a pipe",
        plot,
        update,
        index=slider("Flow index n", "", 0.2, 1.5, start=1, step=0.05),
    )
