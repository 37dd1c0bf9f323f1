"""39.4: A whole line."""

from tp_core.physics.piping import EnergyBalance, Pipe, Pipeline
from tp_core.problems import Fixed, Given, Mistake, Number, Vary
from tp_workbook.sheets.sheet_39.common import altered, liquid


def transfer(g: Given, elbows: int = 2) -> EnergyBalance:
    wide = Pipe(
        length=g.wide_length,
        diameter=g.wide_diameter,
        roughness=g.roughness,
        fittings=["gate_valve", *["elbow_90"] * elbows],
    )
    narrow = Pipe(
        length=g.narrow_length,
        diameter=g.narrow_diameter,
        roughness=g.roughness,
        fittings=["elbow_45"] * elbows,
        rise=g.rise,
    )
    return Pipeline([wide, narrow]).energy_balance(flow_rate=g.flow_rate, fluid=liquid(g))


def transfer_drop(g: Given, **scales: float) -> float:
    """p₁ − p₂, with any named term of the balance multiplied by a factor."""
    total = 0.0
    for name, term in vars(transfer(g)).items():
        total += scales.get(name, 1) * (sum(term) if isinstance(term, tuple) else term)
    return g.density * total


PROBLEM = Number(
    id="39.4",
    title="A whole line",
    givens=[
        Vary("flow_rate", "Flow rate Q", "L/s", 4.5, 6, 0.1),
        Vary("wide_diameter", "Bore of the wide pipe", "mm", 70, 80, 1),
        Vary("wide_length", "Length of the wide pipe", "m", 15, 25, 1),
        Vary("narrow_diameter", "Bore of the narrow pipe", "mm", 38, 43, 1),
        Vary("narrow_length", "Length of the narrow pipe", "m", 4, 6, 0.5),
        Vary("rise", "Outlet above the inlet", "m", 1, 2, 0.1),
        Fixed("roughness", "Roughness k", "mm", 0.046),
        Fixed("density", "Density ρ", "kg/m³", 1040),
        Fixed("viscosity", "Viscosity μ", "mPa·s", 1.6),
    ],
    unit="kPa",
    solve=transfer_drop,
    mistakes=[
        Mistake(
            "Darcy for Fanning",
            "Your wall losses are 4 times too large. 4f(L/D) takes the Fanning factor.",
            lambda g: transfer_drop(g, walls=4),
        ),
        Mistake(
            "4 left out of the wall loss",
            "Your wall losses are 4 times too small. With Fanning's f, a pipe's K is 4fL/D.",
            lambda g: transfer_drop(g, walls=0.25),
        ),
        Mistake(
            "gravity left out",
            "That would do for a level line. This one lifts the liquid.",
            lambda g: transfer_drop(g, elevation=0),
        ),
        Mistake(
            "sign of the height",
            "You have gravity helping. The lecture's line falls, but this one climbs.",
            lambda g: transfer_drop(g, elevation=-1),
        ),
        Mistake(
            "kinetic energy left out",
            "One term seems to be missing. Does the liquid leave as fast as it came in?",
            lambda g: transfer_drop(g, kinetic=0),
        ),
        Mistake(
            "contraction left out",
            "Look at the contraction. Its loss seems to be missing, or taken at the wide "
            "pipe's velocity.",
            lambda g: transfer_drop(g, size_changes=0),
        ),
        Mistake(
            "sign of the kinetic term",
            "Check the sign of the kinetic term. Does speeding the liquid up cost pressure, "
            "or give it back?",
            lambda g: transfer_drop(g, kinetic=-1),
        ),
        Mistake(
            "roughness left out",
            "That fits smooth pipes. Give friction.fanning each pipe's k/D as well as its Re.",
            lambda g: transfer_drop(altered(g, roughness=0)),
        ),
        Mistake(
            "elbows counted once",
            "That fits one elbow in each pipe. Count the fittings again.",
            lambda g: g.density * transfer(g, elbows=1).total,
        ),
        Mistake(
            "density left out",
            "That looks like the sum in J/kg. What turns an energy for each kilogram into a "
            "pressure?",
            lambda g: 1000 * transfer(g).total,
        ),
        Mistake(
            "sign of Δp",
            "That is Δp = p₂ − p₁. The question asks for the drop.",
            lambda g: -transfer_drop(g),
        ),
    ],
    hints=[
        "Make a column for each pipe: v, Re, k/D, f, 4fL/D and ΣK. The contraction belongs "
        "in the narrow pipe's column.",
        "Add the losses, the gain in kinetic energy and the gain in height, all in J/kg. "
        "The density turns their sum into a pressure.",
    ],
    takeaway="The short, narrow pipe loses more than the long, wide one.",
)
