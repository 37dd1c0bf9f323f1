"""Steps that several exercises of sheet 29 take."""

from tp_core.physics import pipe
from tp_core.problems import Given


def flow(g: Given, pressure_drop: float) -> float:
    return pipe.flow_rate(
        radius=g.diameter / 2, length=g.length, pressure_drop=pressure_drop, viscosity=g.viscosity
    )
