"""44c.6: A bead that floats."""

import math

from tp_core.physics import settling
from tp_core.physics.constants import GRAVITY
from tp_core.problems import Fixed, Given, Mistake, Number, Vary
from tp_workbook.sheets.round_pipe import reynolds


def bead(g: Given) -> dict[str, float]:
    names = ("diameter", "particle_density", "density", "viscosity")
    return {name: getattr(g, name) for name in names}


def rise_time(g: Given, **changed: float) -> float:
    return g.depth / abs(settling.terminal_velocity(**bead(g) | changed))


def rise_time_at(g: Given, f: float) -> float:
    lightness = 1 - g.particle_density / g.density
    return g.depth / math.sqrt(4 * GRAVITY * g.diameter * lightness / (3 * f))


def stokes_reynolds(g: Given) -> float:
    return reynolds(g, settling.stokes_velocity(**bead(g)), g.diameter)


PROBLEM = Number(
    id="44c.6",
    title="A bead that floats",
    givens=[
        Vary("diameter", "Diameter of the bead D", "mm", 2.0, 2.8, 0.1),
        Vary("particle_density", "Density of the bead ρ_p", "kg/m³", 985, 1005, 1),
        Fixed("density", "Density of the wort ρ", "kg/m³", 1040),
        Vary("viscosity", "Viscosity of the wort μ", "mPa·s", 1.6, 2.0, 0.1),
        Vary("depth", "Depth of the wort", "m", 1.2, 2.4, 0.1),
    ],
    unit="s",
    tolerance=0.05,  # published drag curves differ by a few per cent
    solve=rise_time,
    mistakes=[
        Mistake(
            "Stokes' law out of range",
            "That is Stokes' law. Work out Re at your speed: is it well below 1?",
            lambda g: g.depth / abs(settling.stokes_velocity(**bead(g))),
        ),
        Mistake(
            "Newton's range assumed",
            "You have taken f as 0.44. Work out Re at your speed: is the curve flat there?",
            lambda g: rise_time_at(g, 0.44),
        ),
        Mistake(
            "stopped after one round",
            "You have read f at the Re of Stokes' speed, and stopped. Your new speed has a "
            "different Re: go round again until it settles.",
            lambda g: rise_time_at(g, settling.friction_factor(stokes_reynolds(g))),
        ),
        Mistake(
            "radius for diameter",
            "That is the time for a bead half the size. Both Re and 3.9.2-3 take the diameter.",
            lambda g: rise_time(g, diameter=g.diameter / 2),
        ),
        Mistake(
            "speed for time",
            "That is the bead's speed in m/s. How long does it take to rise through the wort?",
            lambda g: g.depth / rise_time(g),
        ),
    ],
    hints=[
        "Equation 3.9.2-3 gives the speed from f, and the drag curve gives f from the speed. "
        "For a rising body, use the size of the density difference.",
        "Guess a speed. Find Re, then f, then a better speed, and repeat until it settles.",
    ],
    takeaway="Many beads, seeds and crumbs lie in this range, where both simple laws fail.",
)
