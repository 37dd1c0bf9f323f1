"""44a.4: The stress inside a scaffold."""

import math

from tp_core.physics import capillary
from tp_workbook.marking import Ask, Derived, Fixed, Given, Mistake, Number, Step, Vary
from tp_workbook.sheets.questions import ASK_VELOCITY
from tp_workbook.sheets.round_pipe import AREA, FIND_AREA, VELOCITY, mean_velocity
from tp_workbook.sheets.slips import AREA_WITHOUT_BRACKETS, DIAMETER_IN_AREA, positive


def scaffold_drop(g: Given) -> float:
    kappa = capillary.permeability(radius=g.pore, porosity=g.porosity, tortuosity=g.tortuosity)
    return g.viscosity * mean_velocity(g) * g.thickness / kappa


PROBLEM = Number(
    id="44a.4",
    title="The stress inside a scaffold",
    difficulty=3,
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
    # Every tortuosity gives the same stress, so the steps take straight pores.
    steps=[
        AREA,
        Step("velocity", "superficial velocity", "m/s", VELOCITY.formula, ASK_VELOCITY),
        Step(
            "kappa",
            "permeability",
            "m²",
            lambda g: g.viscosity * g.velocity * g.thickness / g.pressure_drop,
            "What does Darcy's law give from these measurements?",
        ),
        Step(
            "radius",
            "radius of a straight pore",
            "µm",
            lambda g: math.sqrt(8 * g.kappa / g.porosity),
        ),
        Step("inside", "velocity in a straight pore", "m/s", lambda g: g.velocity / g.porosity),
    ],
    solve=lambda g: 4 * g.viscosity * g.inside / g.radius,
    ask="What is the wall stress in one tube, from its mean velocity and its radius?",
    bounds=[positive("wall stress")],
    mistakes=[
        Mistake(
            "porosity left out of the radius",
            "Look at your pore radius. Does the permeability depend on r alone?",
            lambda g: math.sqrt(8 * g.kappa),
            "radius",
        ),
        DIAMETER_IN_AREA,
        AREA_WITHOUT_BRACKETS,
        Mistake(
            "disc taken for one pipe",
            "You have all the drag on the rim of the disc. Which walls hold the liquid back?",
            lambda g: g.pressure_drop * g.diameter / (4 * g.thickness),
        ),
    ],
    wrong_models=[
        Mistake(
            "superficial velocity in the pores",
            "You have the pores' liquid moving at Q over the whole face. Is all of that face open?",
            lambda g: g.velocity,
            "inside",
        ),
    ],
    symbols={"L": "thickness", "−Δp": "pressure_drop", "ε": "porosity"},
    route=[
        FIND_AREA,
        Ask("velocity", "U", "Q / A"),
        Ask("kappa", "κ", "μ × U × L / (−Δp)", note="This is Darcy's law."),
        Ask("radius", "r", "√(8 × κ / ε)", note="Any tortuosity gives the same stress."),
        Ask("inside", "v", "U / ε"),
        Ask("answer", "τ_w", "4 × μ × v / r"),
    ],
    hints=[
        "The superficial velocity U is Q over the whole face of the disc.",
        "Darcy's law turns the measurements into a permeability.",
        "The bundle model turns that into a pore radius. Keep the tortuosity λ as a symbol.",
        "Put that radius into the stress on a pore's wall, and see what becomes of λ.",
    ],
    takeaway="A pressure gauge and a pump tell you the stress without a look inside.",
)
