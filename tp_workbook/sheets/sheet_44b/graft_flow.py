"""44b.7: The flow through a graft."""

import math

from tp_core.physics import unsteady
from tp_workbook.marking import Function, Given, Mistake, Step, Vary
from tp_workbook.sheets.round_pipe import NU
from tp_workbook.sheets.sheet_44b.common import ASK_ALPHA, FREQUENCY_FOR_OMEGA, OMEGA
from tp_workbook.sheets.slips import no_brackets


def wave(g: Given, omega: float) -> float:
    return math.cos(omega * g.time - g.lag)


PROBLEM = Function(
    id="44b.7",
    title="The flow through a graft",
    difficulty=3,
    inputs=[
        Vary("time", "Time t", "s", 0, 1, 0.01),
        Vary("radius", "Radius R", "mm", 1.6, 2, 0.05),
        Vary("mean_drop", "Mean drop per metre", "Pa/m", 1500, 2000, 50),
        Vary("amplitude", "Amplitude per metre", "Pa/m", 800, 1400, 50),
        Vary("frequency", "Frequency", "Hz", 0.8, 2, 0.1),
        Vary("density", "Density ρ", "kg/m³", 1040, 1070, 5),
        Vary("viscosity", "Viscosity μ", "mPa·s", 3.2, 4, 0.1),
    ],
    label="Flow rate",
    across="time",
    unit="mL/min",
    steps=[
        OMEGA,
        NU,
        Step("alpha", "value of α", "", lambda g: g.radius * math.sqrt(g.omega / g.nu), ASK_ALPHA),
        Step("ratio", "amplitude ratio M", "", lambda g: unsteady.amplitude_ratio(g.alpha)),
        Step("lag", "phase lag δ", "", lambda g: unsteady.phase_lag(g.alpha)),
        Step("wave", "cosine", "", lambda g: wave(g, g.omega), "When does the flow peak?"),
        Step(
            "ease",
            "flow for each Pa/m",
            "m⁴/(Pa·s)",
            lambda g: math.pi * g.radius**4 / (8 * g.viscosity),
            "What does Hagen–Poiseuille give for one metre of tube?",
        ),
        Step("steady", "steady flow", "mL/min", lambda g: g.ease * g.mean_drop, term=True),
        Step("swing", "amplitude of the flow", "mL/min", lambda g: g.ease * g.amplitude * g.ratio),
        Step("pulse", "oscillating flow", "mL/min", lambda g: g.swing * g.wave, term=True),
    ],
    solve=lambda g: g.steady + g.pulse,
    ask="The momentum balance is linear. How do the flows from the two parts of the drop combine?",
    mistakes=[
        Mistake(
            "inertia left out",
            "That is Hagen–Poiseuille at each instant. Is α small enough for that?",
            lambda g: g.ease * g.amplitude * math.cos(g.omega * g.time),
            "pulse",
        ),
        Mistake(
            "lead for lag",
            "Your flow peaks before the drop that causes it. Can it?",
            lambda g: math.cos(g.omega * g.time + g.lag),
            "wave",
        ),
        FREQUENCY_FOR_OMEGA,
        Mistake(
            "frequency for ω in α",
            "Your pulse has the right period. Does α take cycles a second, or radians?",
            lambda g: g.alpha / math.sqrt(math.tau),
            "alpha",
        ),
        Mistake(
            "frequency for ω in the cosine",
            "Your α is right. Does the cosine take cycles, or radians?",
            lambda g: wave(g, g.frequency),
            "wave",
        ),
        Mistake(
            "mean flow damped too",
            "You have reduced the mean flow as well. Does inertia resist a steady flow?",
            lambda g: g.steady * g.ratio,
            "steady",
        ),
        no_brackets("viscosity", step="ease"),
    ],
    hints=[
        "The momentum balance is linear. Find the flow for each part of the drop, and add.",
        "The steady part obeys Hagen–Poiseuille, with the length already divided out.",
        "Find ω in radians a second, then α, and from α both M and δ.",
        "The other part is what Hagen–Poiseuille would give, scaled by M and delayed by δ.",
    ],
    takeaway="A faster pulse makes a smaller ripple, and leaves the mean flow as it was.",
)
