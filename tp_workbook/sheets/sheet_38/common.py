"""Steps that several exercises of sheet 38 take."""

from tp_core.physics import friction, pipe
from tp_core.problems import Given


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


def wall_stress(g: Given) -> float:
    return pipe.wall_shear_stress(
        radius=g.diameter / 2, length=g.length, pressure_drop=g.pressure_drop
    )
