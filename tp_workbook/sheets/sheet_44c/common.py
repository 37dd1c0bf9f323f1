"""Steps that several exercises of sheet 44c take."""

from tp_core.physics import packed_bed
from tp_core.problems import Given


def bed_drop(g: Given, velocity: float, viscous: float = 1, inertial: float = 1) -> float:
    """Ergun's drop, with each of its terms scaled."""
    bed = {"length": g.depth, "particle_diameter": g.particle_diameter, "voidage": g.voidage}
    slow = packed_bed.kozeny_carman(velocity=velocity, viscosity=g.viscosity, **bed)
    fast = packed_bed.burke_plummer(velocity=velocity, density=g.density, **bed)
    return viscous * slow + inertial * fast
