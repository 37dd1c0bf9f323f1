"""Steps that several exercises of sheet 19 take."""

from tp_core.physics import pipe
from tp_core.problems import Given


def line_drop(g: Given) -> float:
    return pipe.pressure_drop(
        radius=g.diameter / 2, length=g.length, flow_rate=g.flow_rate, viscosity=g.viscosity
    )
