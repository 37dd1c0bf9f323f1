"""44a.4: The stress inside a scaffold."""

import math

from tp_core.physics import capillary
from tp_core.problems import Derived, Fixed, Given, Mistake, Number, Vary
from tp_workbook.sheets.round_pipe import mean_velocity


def scaffold_drop(g: Given) -> float:
    kappa = capillary.permeability(radius=g.pore, porosity=g.porosity, tortuosity=g.tortuosity)
    return g.viscosity * mean_velocity(g) * g.thickness / kappa


def pore_stress(g: Given) -> float:
    """Every tortuosity gives the same stress, so take straight pores."""
    kappa = g.viscosity * mean_velocity(g) * g.thickness / g.pressure_drop
    return capillary.pore_shear_stress(
        superficial_velocity=mean_velocity(g),
        radius=math.sqrt(8 * kappa / g.porosity),
        porosity=g.porosity,
        tortuosity=1,
        viscosity=g.viscosity,
    )


PROBLEM = Number(
    id="44a.4",
    title="The stress inside a scaffold",
    givens=[
        Vary("diameter", "Diameter of the disc", "mm", 8, 12, 0.5),
        Vary("thickness", "Thickness L", "mm", 4, 6, 0.5),
        Vary("porosity", "Porosity ε", "", 0.6, 0.78, 0.01),
        Vary("flow_rate", "Flow rate Q", "mL/min", 0.6, 1.5, 0.05),
        Fixed("viscosity", "Viscosity μ", "mPa·s", 0.8),
        Vary("pore", "Pore radius", "µm", 30, 60, 1, hidden=True),
        Vary("tortuosity", "Tortuosity", "", 1.3, 2, 0.1, hidden=True),
        Derived("pressure_drop", "Measured pressure drop", "Pa", scaffold_drop),
    ],
    unit="mPa",
    solve=pore_stress,
    mistakes=[
        Mistake(
            "porosity left out",
            "You have let the medium flow through the whole disc. Part of it is solid, so "
            "the liquid in the pores is faster than U.",
            lambda g: pore_stress(g) * math.sqrt(g.porosity),
        ),
        Mistake(
            "porosity left out of the stress",
            "Your pore radius allows for the porosity, but your velocity does not. The "
            "liquid in the pores is faster than U.",
            lambda g: pore_stress(g) * g.porosity,
        ),
        Mistake(
            "porosity left out of the radius",
            "Check your pore radius. The permeability depends on the porosity as well as on r.",
            lambda g: pore_stress(g) / math.sqrt(g.porosity),
        ),
        Mistake(
            "solid share for porosity",
            "You have used 1 − ε. The porosity is already the open share of the volume.",
            lambda g: pore_stress(g) * math.sqrt(g.porosity / (1 - g.porosity)),
        ),
        Mistake(
            "diameter for radius",
            "Your value is half of what it should be. Check the area of the disc's face: "
            "you were given its diameter.",
            lambda g: pore_stress(g) / 2,
        ),
        Mistake(
            "disc taken for one pipe",
            "That force balance puts all the drag on the rim of the disc. It is the walls of "
            "the pores that hold the liquid back.",
            lambda g: g.pressure_drop * g.diameter / (4 * g.thickness),
        ),
    ],
    hints=[
        "Darcy's law turns the measurements into a permeability, and the bundle model turns "
        "that into a pore radius. Keep the tortuosity λ as a symbol.",
        "Put that radius into the stress on a pore's wall, and see what becomes of λ.",
    ],
    takeaway="A pressure gauge and a pump tell you the stress without a look inside.",
)
