"""The liquids that several explorers share, in round figures."""

from tp_core.physics.piping import Fluid

WATER = Fluid(density=1000.0, viscosity=1e-3)
BLOOD = Fluid(density=1060.0, viscosity=3.5e-3)
