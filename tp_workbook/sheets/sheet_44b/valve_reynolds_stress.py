"""44b.4: Reynolds stress behind a heart valve."""

import numpy as np

from tp_core.physics import turbulent
from tp_core.problems import Fixed, Given, Mistake, Number, Vary


def readings(g: Given) -> tuple[list[float], list[float]]:
    return [g.vz1, g.vz2, g.vz3, g.vz4], [g.vr1, g.vr2, g.vr3, g.vr4]


def fluctuations(g: Given) -> list[np.ndarray]:
    return [np.subtract(record, np.mean(record)) for record in readings(g)]


def eddy_stress(g: Given) -> float:
    axial, radial = readings(g)
    return turbulent.reynolds_stress(axial=axial, radial=radial, density=g.density)


PROBLEM = Number(
    id="44b.4",
    title="Reynolds stress behind a heart valve",
    givens=[
        Vary("vz1", "Reading 1: v_z", "m/s", 1.32, 1.42, 0.01),
        Vary("vr1", "Reading 1: v_r", "m/s", 0.09, 0.13, 0.01),
        Vary("vz2", "Reading 2: v_z", "m/s", 1.02, 1.10, 0.01),
        Vary("vr2", "Reading 2: v_r", "m/s", -0.07, -0.04, 0.01),
        Vary("vz3", "Reading 3: v_z", "m/s", 1.24, 1.30, 0.01),
        Vary("vr3", "Reading 3: v_r", "m/s", -0.03, -0.01, 0.01),
        Vary("vz4", "Reading 4: v_z", "m/s", 1.10, 1.18, 0.01),
        Vary("vr4", "Reading 4: v_r", "m/s", 0.05, 0.08, 0.01),
        Fixed("density", "Density ρ", "kg/m³", 1060),
    ],
    unit="Pa",
    solve=eddy_stress,
    mistakes=[
        Mistake(
            "means not subtracted",
            "You have multiplied whole velocities. The stress is made of fluctuations only.",
            lambda g: g.density * np.mean(np.multiply(*readings(g))),
        ),
        Mistake(
            "sum for mean",
            "Your value is 4 times too large. The bar is an average, not a sum.",
            lambda g: 4 * eddy_stress(g),
        ),
        Mistake(
            "divided by three",
            "You have divided by one less than the number of readings, as np.cov does. "
            "The bar is a plain average.",
            lambda g: 4 / 3 * eddy_stress(g),
        ),
        Mistake(
            "product of rms values",
            "You have multiplied the sizes of the two fluctuations, as if they always moved "
            "in step. Multiply them reading by reading, and average afterwards.",
            lambda g: g.density * np.prod(np.std(readings(g), axis=1)),
        ),
        Mistake(
            "averaged before multiplying",
            "Each fluctuation averages to zero, but their product need not. Multiply first.",
            lambda g: 0.0,
        ),
        Mistake(
            "signs dropped",
            "You have counted every product as positive. Fast liquid that moves inwards "
            "carries momentum the other way.",
            lambda g: g.density * np.mean(np.abs(np.prod(fluctuations(g), axis=0))),
        ),
        Mistake(
            "density left out",
            "That is in m²/s². What turns it into a flux of momentum?",
            lambda g: eddy_stress(g) / g.density,
        ),
        Mistake(
            "opposite sign convention",
            "Some books put a minus sign in. Here, as for τ_rz = −μ dv_z/dr, a stress is "
            "positive when z-momentum travels outwards.",
            lambda g: -eddy_stress(g),
        ),
    ],
    hints=[
        "Split each reading into the mean of its four and a fluctuation.",
        "Multiply the two fluctuations of each reading, keeping their signs, and then average.",
    ],
    takeaway="A real estimate needs thousands of readings, but the arithmetic is the same.",
)
