"""44b.7: The flow through a graft."""

import math

from tp_core.physics import pipe, unsteady
from tp_core.problems import Function, Given, Mistake, Vary
from tp_workbook.sheets.sheet_44b.common import womersley


def pulsing_flow(
    g: Given,
    ratio: float | None = None,
    lags: float = 1,
    steady: float = 1,
    cycle_in_alpha: float = math.tau,
    cycle_in_cosine: float = math.tau,
) -> float:
    """The flow through the graft. Each default is right, and changing one makes a slip."""
    alpha = womersley(g, g.radius) * math.sqrt(cycle_in_alpha / math.tau)
    ratio = unsteady.amplitude_ratio(alpha) if ratio is None else ratio
    wave = math.cos(cycle_in_cosine * g.frequency * g.time - lags * unsteady.phase_lag(alpha))
    drop = steady * g.mean_drop + g.amplitude * ratio * wave
    return pipe.flow_rate(radius=g.radius, length=1, pressure_drop=drop, viscosity=g.viscosity)


PROBLEM = Function(
    id="44b.7",
    title="The flow through a graft",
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
    solve=pulsing_flow,
    mistakes=[
        Mistake(
            "inertia left out",
            "That is Hagen–Poiseuille at each instant, which holds only when α is small. "
            "Inertia both weakens and delays the pulse.",
            lambda g: pulsing_flow(g, ratio=1, lags=0),
        ),
        Mistake(
            "lag left out",
            "Your pulse has the right size, but it peaks at the same moment as the drop.",
            lambda g: pulsing_flow(g, lags=0),
        ),
        Mistake(
            "lead for lag",
            "Your flow peaks before the drop that causes it. Check the sign of δ.",
            lambda g: pulsing_flow(g, lags=-1),
        ),
        Mistake(
            "amplitude ratio left out",
            "Your pulse is on time but too large. The blood never reaches its steady speed.",
            lambda g: pulsing_flow(g, ratio=1),
        ),
        Mistake(
            "frequency for ω",
            "You have used the frequency as ω. One cycle is 2π radians.",
            lambda g: pulsing_flow(g, cycle_in_alpha=1, cycle_in_cosine=1),
        ),
        Mistake(
            "frequency for ω in α",
            "Your pulse has the right period, but α is too small. It takes ω in radians a "
            "second, as the cosine does.",
            lambda g: pulsing_flow(g, cycle_in_alpha=1),
        ),
        Mistake(
            "frequency for ω in the cosine",
            "Your α is right, but your pulse is too slow. The cosine needs ω too.",
            lambda g: pulsing_flow(g, cycle_in_cosine=1),
        ),
        Mistake(
            "mean flow damped too",
            "You have reduced the mean flow as well. Does inertia resist a steady flow?",
            lambda g: pulsing_flow(g, steady=unsteady.amplitude_ratio(womersley(g, g.radius))),
        ),
        Mistake(
            "mean flow left out",
            "Your blood only sloshes to and fro. What does the mean drop add?",
            lambda g: pulsing_flow(g, steady=0),
        ),
    ],
    hints=[
        "The momentum balance is linear. Find the flow for each part of the drop, and add.",
        "The steady part obeys Hagen–Poiseuille. The other is scaled by M and delayed by δ, "
        "and the cosine needs ω in radians a second.",
    ],
    takeaway="A faster pulse makes a smaller ripple, and leaves the mean flow as it was.",
)
