"""44c.3: A pump for a jet of milk."""

from tp_core.physics import bernoulli
from tp_core.physics.constants import ATMOSPHERE
from tp_core.problems import Fixed, Given, Mistake, Number, Vary
from tp_workbook.sheets.round_pipe import area, mean_velocity


def milk_pump(
    g: Given,
    jet: float = 1,
    wall: float = 1,
    lift: float = 1,
    back: float = 1,
    speed_up: float = 1,
) -> float:
    """The pump's power, with the jet's speed, each term, or the speed in the pipe scaled."""
    velocity = speed_up * mean_velocity(g)
    resistance = wall * 4 * g.fanning * g.length / g.diameter + g.fittings
    work = bernoulli.shaft_work(
        pressure_drop=-back * g.pressure,
        density=g.density,
        inlet_velocity=0,
        outlet_velocity=jet * g.flow_rate / area(g.nozzle_diameter),
        rise=lift * g.rise,
        friction_loss=resistance * velocity**2 / 2,
    )
    return bernoulli.pump_power(
        shaft_work=work, flow_rate=g.flow_rate, density=g.density, efficiency=g.efficiency
    )


PROBLEM = Number(
    id="44c.3",
    title="A pump for a jet of milk",
    givens=[
        Vary("flow_rate", "Flow rate Q", "L/s", 2.4, 3.0, 0.1),
        Vary("diameter", "Bore of the pipe D", "mm", 35, 38, 1),
        Vary("length", "Length of the pipe L", "m", 25, 40, 1),
        Fixed("fanning", "Fanning factor f", "", 0.0052),
        Vary("fittings", "ΣK of the entrance and fittings", "", 3, 5, 0.1),
        Vary("nozzle_diameter", "Diameter of the jet", "mm", 14, 16, 0.5),
        Vary("rise", "Nozzle above the tank's surface", "m", 4, 6, 0.5),
        Vary("pressure", "Gauge pressure in the vessel", "kPa", 70, 90, 5),
        Fixed("density", "Density ρ", "kg/m³", 1030),
        Vary("efficiency", "Efficiency of the pump η", "%", 50, 58, 1),
    ],
    unit="kW",
    solve=milk_pump,
    mistakes=[
        Mistake(
            "wrong pipe's velocity",
            "The milk leaves at the jet's speed, not the pipe's. Which belongs in Δv²/2?",
            lambda g: milk_pump(g, jet=(g.nozzle_diameter / g.diameter) ** 2),
        ),
        Mistake(
            "kinetic energy left out",
            "The milk starts at rest, and leaves as a fast jet. What is Δv²/2?",
            lambda g: milk_pump(g, jet=0),
        ),
        Mistake(
            "friction at the jet's velocity",
            "You have taken the friction at the jet's speed. How fast is the milk in the pipe?",
            lambda g: milk_pump(g, speed_up=(g.diameter / g.nozzle_diameter) ** 2),
        ),
        Mistake(
            "Darcy for Fanning",
            "Your wall loss is a quarter of what it should be. This f is Fanning's: what "
            "stands in front of it in FL?",
            lambda g: milk_pump(g, wall=1 / 4),
        ),
        Mistake(
            "gravity left out",
            "The pump also has to lift the milk. Is gΔz in your balance?",
            lambda g: milk_pump(g, lift=0),
        ),
        Mistake(
            "sign of Δp",
            "You have the vessel's pressure helping the pump. Δ is outlet minus inlet.",
            lambda g: milk_pump(g, back=-1),
        ),
        Mistake(
            "vessel's pressure left out",
            "That is the power for a jet into the open air. The vessel pushes back.",
            lambda g: milk_pump(g, back=0),
        ),
        Mistake(
            "gauge mixed with absolute",
            "You have added the atmosphere to the vessel's pressure. It presses on the open "
            "tank too.",
            lambda g: milk_pump(g, back=1 + ATMOSPHERE / g.pressure),
        ),
        Mistake(
            "efficiency left out",
            "That is the power that reaches the milk. The shaft must supply more.",
            lambda g: milk_pump(g) * g.efficiency,
        ),
        Mistake(
            "efficiency inverted",
            "You have multiplied by η. Does a worse pump need more power, or less?",
            lambda g: milk_pump(g) * g.efficiency**2,
        ),
    ],
    hints=[
        "Put section 1 at the tank's surface and section 2 in the jet, where the pressure is "
        "the vessel's. Two different velocities appear: one in FL, and one in Δv²/2.",
        "Equation 3.9-5 gives J/kg. The mass flow rate turns that into W.",
    ],
    takeaway="A jet makes the kinetic term, which a plain pipe hardly notices, a large one.",
)
