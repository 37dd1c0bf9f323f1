"""Steps that several exercises of sheet 44b take."""

from tp_core.physics import turbulent, unsteady
from tp_core.problems import Fixed, Given

WATER = [
    Fixed("density", "Density ρ", "kg/m³", 1000),
    Fixed("viscosity", "Viscosity μ", "mPa·s", 1.0),
]


def womersley(g: Given, radius: float) -> float:
    return unsteady.womersley(
        radius=radius, frequency=g.frequency, density=g.density, viscosity=g.viscosity
    )


def blasius_drop(g: Given, flow_rate: float, length: float) -> float:
    return turbulent.blasius_pressure_drop(
        flow_rate=flow_rate,
        diameter=g.diameter,
        length=length,
        density=g.density,
        viscosity=g.viscosity,
    )
