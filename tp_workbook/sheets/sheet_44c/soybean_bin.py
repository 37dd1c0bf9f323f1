"""44c.1: Air through a bin of soybeans."""

from tp_core.problems import Fixed, Given, Mistake, Number, Vary
from tp_workbook.sheets.round_pipe import area, mean_velocity
from tp_workbook.sheets.sheet_44c.common import bed_drop


def fan_power(g: Given, speed_up: float = 1, **scales: float) -> float:
    return g.flow_rate * bed_drop(g, speed_up * mean_velocity(g), **scales)


PROBLEM = Number(
    id="44c.1",
    title="Air through a bin of soybeans",
    givens=[
        Vary("flow_rate", "Flow of air Q", "m³/s", 3.0, 4.5, 0.1),
        Vary("diameter", "Diameter of the bin", "m", 3.8, 4.2, 0.1),
        Vary("depth", "Depth of the beans L", "m", 1.2, 2.0, 0.1),
        Vary("particle_diameter", "Diameter of a bean D_p", "mm", 5.5, 7, 0.1),
        Vary("voidage", "Voidage ε", "", 0.36, 0.42, 0.01),
        Fixed("density", "Density of the air ρ", "kg/m³", 1.15),
        Fixed("viscosity", "Viscosity of the air μ", "mPa·s", 0.019),
    ],
    unit="W",
    solve=fan_power,
    mistakes=[
        Mistake(
            "viscous term alone",
            "That is the Kozeny–Carman limit. Work out Re_p: is the flow slow enough for it?",
            lambda g: fan_power(g, inertial=0),
        ),
        Mistake(
            "inertial term alone",
            "That is the Burke–Plummer limit. Work out Re_p: is the flow fast enough for it?",
            lambda g: fan_power(g, viscous=0),
        ),
        Mistake(
            "speed between the beans",
            "You have used v₀/ε. Ergun's equation has already allowed for the voids, and takes "
            "the velocity in the empty bin.",
            lambda g: fan_power(g, speed_up=1 / g.voidage),
        ),
        Mistake(
            "diameter for radius",
            "Your bin has four times the cross-section that it should. Its area is πD²/4.",
            lambda g: fan_power(g, speed_up=1 / 4),
        ),
        Mistake(
            "drop for power",
            "That is the pressure drop in Pa, or J/m³. How many cubic metres pass each second?",
            lambda g: fan_power(g) / g.flow_rate,
        ),
        Mistake(
            "depth left out",
            "That is the power for one metre of beans. Ergun's equation gives −Δp/L.",
            lambda g: fan_power(g) / g.depth,
        ),
        Mistake(
            "mass flow for volume flow",
            "You have multiplied the drop by ρQ. A pressure is an energy for each cubic metre, "
            "not for each kilogram.",
            lambda g: fan_power(g) * g.density,
        ),
        Mistake(
            "velocity for flow rate",
            "The drop times v₀ is the power for each square metre of the bin's floor.",
            lambda g: fan_power(g) / area(g.diameter),
        ),
    ],
    hints=[
        "Find the superficial velocity first, and then Re_p, to see which terms matter.",
        "Ergun's equation gives the drop. A drop times a flow rate is a power.",
    ],
    takeaway="Most of the drop is inertial, so twice the air costs 6 or 7 times the power.",
)
