"""Steps that several sheets take for a round pipe."""

import math

from tp_core.physics import pipe
from tp_core.problems import Given


def area(diameter: float) -> float:
    return math.pi * diameter**2 / 4


def mean_velocity(g: Given) -> float:
    return g.flow_rate / area(g.diameter)


def reynolds(g: Given, velocity: float, diameter: float) -> float:
    return pipe.reynolds(
        velocity=velocity, diameter=diameter, density=g.density, viscosity=g.viscosity
    )


def flow_reynolds(g: Given, diameter: float) -> float:
    """Re when the given flow rate passes through this bore."""
    return reynolds(g, g.flow_rate / area(diameter), diameter)
