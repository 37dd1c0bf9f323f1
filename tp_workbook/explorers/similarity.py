"""An explorer for lesson 4a: dimensionless groups turn many curves into one."""

import numpy as np

from tp_core.physics import friction
from tp_core.physics.constants import LAMINAR_LIMIT, TURBULENT_LIMIT
from tp_core.units import text
from tp_workbook.kit import BLUE, GREEN, ORANGE, RED, Explorer, Plot, Readout, slider

__all__ = ["data_collapse"]

# Each rig's density, viscosity and diameter, and how it is drawn.
RIGS = {
    "water, 60 mm": (1000, 1e-3, 0.060, BLUE, "o"),
    "milk, 8 mm": (1030, 2e-3, 0.008, GREEN, "^"),
    "syrup, 25 mm": (1180, 6e-3, 0.025, RED, "s"),
    "oil, 50 mm": (910, 60e-3, 0.050, ORANGE, "D"),
}


def data_collapse() -> Explorer:
    """Find the powers of D and μ that put four pipes' pressure drops on one curve."""
    plot = Plot(columns=2, width_ratios=[1, 1.35])
    raw, grouped = plot.axes
    raw.set(xscale="log", yscale="log", xlim=(0.04, 4), ylim=(0.4, 4e4))
    raw.set(xlabel="Velocity $v$ (m/s)", ylabel=r"Drop per length $-\Delta p/L$ (Pa/m)")
    grouped.set(xscale="log", yscale="log", xlim=(1, 5e6), ylim=(3e-3, 0.6))
    grouped.set(xlabel=r"Your trial group $\rho v D^a \mu^b$ (relative size)")
    raw.set_title("Before: one curve for each pipe", fontsize=10)
    grouped.set_title("After: can you make them one curve?", fontsize=10)
    grouped.set(ylabel="Friction factor $f$")
    # The group is scaled so that the syrup's points stay still, and all four stay on the axes.
    _, held_viscosity, held_diameter, *_ = RIGS["syrup, 25 mm"]
    series = []
    for name, (density, viscosity, diameter, colour, marker) in RIGS.items():
        speeds = np.geomspace(0.05, 3, 12)
        reynolds = density * speeds * diameter / viscosity
        settled = (reynolds < LAMINAR_LIMIT) | (reynolds > TURBULENT_LIMIT)
        speeds, reynolds = speeds[settled], reynolds[settled]
        f = friction.fanning(reynolds)
        gradient = 2 * f * density * speeds**2 / diameter
        raw.plot(speeds, gradient, marker, color=colour, markersize=4, label=name)
        dots = plot.point(grouped, colour, marker=marker, markersize=5, markeredgewidth=0.4)
        series.append((dots, reynolds, f, diameter / held_diameter, viscosity / held_viscosity))
    plot.legend(columns=4)

    def update(a: float, b: float) -> Readout:
        for dots, reynolds, f, wider, thicker in series:
            dots.set_data(reynolds * wider ** (a - 1) * thicker ** (b + 1), f)
        left = {"Power of M left": 1 + b, "of L": a - b - 2, "of T": -1 - b}
        note = "No dimensions are left, and four curves are one."
        if any(left.values()):
            note = "Your group still has these powers of mass M, length L and time T. Make all 0."
        return Readout({name: text(power) for name, power in left.items()}, note=note)

    return Explorer(
        "Calculated pressure drops for four liquids in four smooth pipes",
        plot,
        update,
        a=slider("Power a of the diameter", "", 0, 2, start=0, step=0.25),
        b=slider("Power b of the viscosity", "", -2, 0, start=0, step=0.25),
    )
