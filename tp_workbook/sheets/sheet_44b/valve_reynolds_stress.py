"""44b.4: Reynolds stress behind a heart valve."""

import numpy as np

from tp_workbook.marking import Ask, Fixed, Given, Mistake, Number, Step, Vary


def readings(g: Given) -> np.ndarray:
    return np.array([[g.vz1, g.vz2, g.vz3, g.vz4], [g.vr1, g.vr2, g.vr3, g.vr4]])


def fluctuations(g: Given) -> np.ndarray:
    return readings(g) - [[g.mean_z], [g.mean_r]]


PROBLEM = Number(
    id="44b.4",
    title="Reynolds stress behind a heart valve",
    difficulty=2,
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
    steps=[
        Step("mean_z", "mean of v_z", "m/s", lambda g: readings(g)[0].mean()),
        Step("mean_r", "mean of v_r", "m/s", lambda g: readings(g)[1].mean()),
        Step("total", "sum of the products", "m²/s²", lambda g: np.dot(*fluctuations(g))),
        Step("product", "mean product", "m²/s²", lambda g: g.total / 4, "What does the bar mean?"),
    ],
    solve=lambda g: g.density * g.product,
    ask="What turns m²/s² into a flux of momentum, and what is the lesson's sign?",
    mistakes=[
        Mistake(
            "means not subtracted",
            "You have multiplied whole velocities. Which part of each makes the Reynolds stress?",
            lambda g: np.dot(*readings(g)),
            "total",
        ),
        Mistake(
            "divided by three",
            "You have divided by one less than the count, as np.cov does. Is that the mean?",
            lambda g: g.total / 3,
            "product",
        ),
        Mistake(
            "product of rms values",
            "You have multiplied the sizes of the two fluctuations. Do they always move in step?",
            lambda g: readings(g).std(axis=1).prod(),
            "product",
        ),
        Mistake(
            "normal stress",
            "You have multiplied a fluctuation by itself. Which two does τ_rz hold?",
            lambda g: readings(g)[0].var(),
            "product",
        ),
        Mistake(
            "averaged before multiplying",
            "Each fluctuation averages to zero. Need their product?",
            lambda g: 0.0,
        ),
        Mistake(
            "signs dropped",
            "You have counted every product as positive. Do all carry momentum the same way?",
            lambda g: np.dot(*abs(fluctuations(g))),
            "total",
        ),
        Mistake(
            "opposite sign convention",
            "Books differ over this sign. Which way does the lesson's positive stress act?",
            lambda g: -g.answer,
        ),
        Mistake("sum for mean", "What does the bar ask of your sum?", lambda g: g.total, "product"),
    ],
    symbols={f"v_{axis}{n}": f"v{axis}{n}" for axis in "zr" for n in "1234"},
    route=[
        Ask("mean_z", "m_z", "(v_z1 + v_z2 + v_z3 + v_z4) / 4"),
        Ask("mean_r", "m_r", "(v_r1 + v_r2 + v_r3 + v_r4) / 4"),
        Ask(
            "total",
            "S",
            " + ".join(f"(v_z{n} − m_z) × (v_r{n} − m_r)" for n in "1234"),
            note="Multiply the two fluctuations of each reading, and keep their signs.",
        ),
        Ask("answer", "τ", "ρ × S / 4"),
    ],
    hints=[
        "Split each reading into the mean of its four and a fluctuation.",
        "Multiply the two fluctuations of each reading, keeping their signs, and then average.",
        "The average is in m²/s². The density turns it into a stress.",
    ],
    takeaway="A real estimate needs thousands of readings, but the arithmetic is the same.",
)
