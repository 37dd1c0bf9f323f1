"""Steps that several exercises of sheet 39 take."""

from tp_core.physics import fittings
from tp_core.physics.piping import Fluid
from tp_core.problems import Given
from tp_core.problems.givens import values_of


def liquid(g: Given) -> Fluid:
    return Fluid(density=g.density, viscosity=g.viscosity)


def bore(size: float, schedule: int = 80) -> float:
    return fittings.inside_diameter(nominal_size=size, schedule=schedule)


def altered(g: Given, **changes: float) -> Given:
    return Given("39", values_of(g) | changes)
