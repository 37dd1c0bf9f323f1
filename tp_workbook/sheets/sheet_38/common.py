"""The drop along a straight pipe, from which sheet 38 makes some of its numbers."""

from tp_core.physics import friction
from tp_workbook.marking import Given


def drop(g: Given, velocity: float, diameter: float, roughness: float = 0.0) -> float:
    return friction.pressure_drop(
        velocity=velocity,
        diameter=diameter,
        length=g.length,
        density=g.density,
        viscosity=g.viscosity,
        roughness=roughness,
        warn=False,
    )
