"""39.1: Reynolds number in a standard pipe."""

from tp_core.problems import Mistake, Number, OneOf, Vary
from tp_workbook.sheets.round_pipe import flow_reynolds
from tp_workbook.sheets.sheet_39.common import bore

PROBLEM = Number(
    id="39.1",
    title="Reynolds number in a standard pipe",
    givens=[
        OneOf("nominal_size", "Nominal size, in inches", "", [2, 3, 4]),
        Vary("flow_rate", "Flow rate Q", "L/s", 4, 9, 0.1),
        Vary("density", "Density ρ", "kg/m³", 1020, 1035, 1),
        Vary("viscosity", "Viscosity μ", "mPa·s", 1.2, 1.8, 0.05),
    ],
    unit="",
    solve=lambda g: flow_reynolds(g, bore(g.nominal_size)),
    mistakes=[
        Mistake(
            "nominal size for bore",
            "You have turned the nominal size into metres. It is only a name: look up the "
            "inside diameter.",
            lambda g: flow_reynolds(g, 0.0254 * g.nominal_size),
        ),
        Mistake(
            "wrong schedule",
            "That fits schedule 40. A schedule 80 pipe has a thicker wall, and a smaller bore.",
            lambda g: flow_reynolds(g, bore(g.nominal_size, 40)),
        ),
        Mistake(
            "radius for diameter",
            "Your value is half what it should be. Which length does a pipe's Re take?",
            lambda g: flow_reynolds(g, bore(g.nominal_size)) / 2,
        ),
        Mistake(
            "diameter for radius",
            "Your value is 4 times too small. Check the area that you divided Q by.",
            lambda g: flow_reynolds(g, bore(g.nominal_size)) / 4,
        ),
    ],
    hints=[
        "Find the bore first: the lesson's first step shows how to look it up.",
        "The mean velocity is Q over the area of the bore. Then Re = ρvD/μ.",
    ],
    takeaway="Like most lines in a plant, it is far into turbulent flow.",
)
