"""39.8: Slowing a pump."""

import math

from tp_core.physics.constants import GRAVITY
from tp_core.problems import Fixed, Given, Mistake, Number, Vary


def slowed_flow(
    g: Given, pressure_power: int = 2, flow_power: int = 1, lift_in_fit: bool = True
) -> float:
    lift, droop = g.density * GRAVITY * g.lift, g.shutoff_pressure / g.max_flow_rate**2
    line = (g.shutoff_pressure - lift_in_fit * lift) / g.flow_rate**2 - droop
    scale = g.speed**pressure_power
    spare = scale * g.shutoff_pressure - lift
    return math.sqrt(spare / (line + droop * scale / g.speed ** (2 * flow_power)))


PROBLEM = Number(
    id="39.8",
    title="Slowing a pump",
    givens=[
        Vary("shutoff_pressure", "Shut-off pressure p₀ at full speed", "kPa", 280, 320, 5),
        Vary("max_flow_rate", "Q_max at full speed", "L/s", 11, 13, 0.5),
        Vary("flow_rate", "Flow delivered at full speed", "L/s", 6, 7.5, 0.1),
        Vary("lift", "Lift", "m", 9, 12, 0.5),
        Vary("speed", "New speed, as a share of full speed", "%", 70, 80, 1),
        Fixed("density", "Density ρ", "kg/m³", 1030),
    ],
    unit="L/s",
    solve=slowed_flow,
    mistakes=[
        Mistake(
            "flow proportional to speed",
            "The flow follows the speed only when there is no lift. The pump's pressure "
            "falls, and the lift's does not.",
            lambda g: g.speed * g.flow_rate,
        ),
        Mistake(
            "pressure proportional to speed",
            "You have scaled the pump's pressure with its speed. Which power of N does it follow?",
            lambda g: slowed_flow(g, pressure_power=1),
        ),
        Mistake(
            "lift counted twice",
            "You have put all of the full-speed pressure down to the losses. Part of it holds"
            " up the lift.",
            lambda g: slowed_flow(g, lift_in_fit=False),
        ),
        Mistake(
            "Q_max not scaled",
            "You have lowered the pump's curve at one end only. Q_max changes with speed too.",
            lambda g: slowed_flow(g, flow_power=0),
        ),
    ],
    hints=[
        "The line needs ρg × lift + cQ². At full speed that equals what the pump gives, "
        "which tells you c.",
        "Scale both ends of the pump's curve by the affinity laws, and find where the new "
        "curve crosses the same line.",
    ],
    takeaway="Against a lift, the flow falls faster than the speed does.",
)
