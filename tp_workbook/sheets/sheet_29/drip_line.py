"""29.6: A drip line."""

from tp_core.physics import pipe
from tp_core.physics.constants import ATMOSPHERE
from tp_core.problems import Fixed, Given, Mistake, Number, Vary
from tp_workbook.sheets.sheet_29.common import flow


def drip(g: Given, fall: float, back_pressure: float) -> float:
    return flow(
        g, pipe.modified_pressure_drop(pressure_drop=-back_pressure, density=g.density, fall=fall)
    )


PROBLEM = Number(
    id="29.6",
    title="A drip line",
    givens=[
        Vary("diameter", "Inside diameter D", "mm", 0.8, 1.1, 0.05),
        Vary("length", "Length of the tube L", "m", 1.5, 2.0, 0.05),
        Vary("height", "Liquid surface above the vein", "m", 0.7, 1.1, 0.05),
        Vary("vein_pressure", "Gauge pressure in the vein", "mmHg", 8, 14, 1),
        Fixed("density", "Density ρ", "kg/m³", 1005),
        Fixed("viscosity", "Viscosity μ", "mPa·s", 1.02),
    ],
    unit="mL/min",
    solve=lambda g: drip(g, g.height, g.vein_pressure),
    mistakes=[
        Mistake(
            "gravity left out",
            "With pressure alone, blood would run up into the bag. What else drives the flow? "
            "Use P, not p.",
            lambda g: drip(g, 0, g.vein_pressure),
        ),
        Mistake(
            "vein pressure left out",
            "That is the flow into the open air. The vein pushes back: is its pressure in "
            "your sum, and in Pa?",
            lambda g: drip(g, g.height, 0),
        ),
        Mistake(
            "absolute and gauge mixed",
            "You have the atmosphere pushing at the bag only. The vein's pressure is a gauge "
            "pressure. What does a gauge read at the bag?",
            lambda g: drip(g, g.height, g.vein_pressure - ATMOSPHERE),
        ),
        Mistake(
            "sign of ρgz",
            "Your saline runs uphill. With z downward, P = p − ρgz: does the fall help the "
            "flow or hinder it?",
            lambda g: drip(g, -g.height, g.vein_pressure),
        ),
        Mistake(
            "sign of ΔP",
            "You have the vein's pressure helping the flow. It acts at the outlet.",
            lambda g: drip(g, g.height, -g.vein_pressure),
        ),
        Mistake(
            "tube length for height",
            "Gravity acts through the vertical fall only. The slack tube is longer than that.",
            lambda g: drip(g, g.length, g.vein_pressure),
        ),
        Mistake(
            "height for tube length",
            "Friction acts along the whole tube, not just its vertical fall.",
            lambda g: drip(g, g.height, g.vein_pressure) * g.length / g.height,
        ),
        Mistake(
            "diameter for radius",
            "Your value is 16 times too large. Equation 3.4.2-18 takes the radius.",
            lambda g: 16 * drip(g, g.height, g.vein_pressure),
        ),
    ],
    hints=[
        "The flow is driven by the drop in P = p − ρgz. Write P at the liquid's surface and "
        "at the vein, with z downward.",
        "Two lengths appear. One sets the work that gravity does, and the other the friction.",
    ],
    takeaway="Each 10 cm of height is worth about 7 mmHg: lower the bag, and the drip slows.",
)
