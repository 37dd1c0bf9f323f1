"""44a.3: Steering the front with air."""

import math

from tp_core.physics import capillary
from tp_core.physics.constants import ATMOSPHERE
from tp_core.problems import Function, Given, Mistake, Vary


def front(g: Given, push: float, angle: float | None = None) -> float:
    return capillary.penetration_length(
        time=g.time,
        radius=g.radius,
        surface_tension=g.surface_tension,
        contact_angle=g.contact_angle if angle is None else angle,
        viscosity=g.viscosity,
        pressure_drop=push,
    )


PROBLEM = Function(
    id="44a.3",
    title="Steering the front with air",
    inputs=[
        Vary("time", "Time t", "s", 0, 4, 0.1),
        Vary("radius", "Radius r", "µm", 80, 120, 2),
        Vary("surface_tension", "Surface tension γ", "mN/m", 50, 72, 1),
        Vary("contact_angle", "Contact angle θ", "°", 0, 50, 5),
        Vary("viscosity", "Viscosity μ", "mPa·s", 2, 3, 0.1),
        Vary("air_pressure", "Gauge pressure of the air", "Pa", -500, 400, 20),
    ],
    label="Filled length",
    across="time",
    unit="mm",
    solve=lambda g: front(g, -g.air_pressure),
    mistakes=[
        Mistake(
            "air left out",
            "Your front ignores the air. Its pressure acts on the same column as the "
            "meniscus does, so it belongs in −ΔP.",
            lambda g: front(g, 0),
        ),
        Mistake(
            "sign of ΔP",
            "In your function, compressed air speeds the liquid up. The air is ahead of the "
            "front: which way does it push?",
            lambda g: front(g, g.air_pressure),
        ),
        Mistake(
            "absolute for gauge",
            "Your inlet is at an absolute pressure, and your air at a gauge one. What is the "
            "gauge pressure of the pool?",
            lambda g: front(g, ATMOSPHERE - g.air_pressure),
        ),
        Mistake(
            "speed taken as constant",
            "Your length is √2 too small, as from L = v_p × t. The front was faster earlier "
            "on, so you must integrate: what is the integral of L dL?",
            lambda g: front(g, -g.air_pressure) / math.sqrt(2),
        ),
        Mistake(
            "v_max for the mean",
            "Your length is √2 too large. Does the front move at the velocity on the axis, "
            "or at the mean? Check the 2 from the integral too.",
            lambda g: front(g, -g.air_pressure) * math.sqrt(2),
        ),
        Mistake(
            "converted to radians twice",
            "The contact angle hardly affects your result. It arrives in radians already.",
            lambda g: front(g, -g.air_pressure, math.radians(g.contact_angle)),
        ),
    ],
    hints=[
        "Write the pressure in the liquid at the inlet, and just behind the meniscus. Their "
        "difference is −ΔP, and it does not change with time.",
        "Set dL/dt equal to the mean velocity of equation 3.4.2-17, separate L from t, and "
        "integrate from an empty tube.",
    ],
    takeaway="Any steady drive gives the √t law: it comes from the lengthening column.",
)
