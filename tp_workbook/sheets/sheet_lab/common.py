"""What several of the laboratory's rigs and analyses share."""

from typing import Any

import numpy as np

from tp_core.physics import friction
from tp_workbook.marking import Given
from tp_workbook.marking.laboratory.fitting import Quantity
from tp_workbook.sheets.round_pipe import mean_velocity

_VELOCITY = "chosen.flow_rate / (np.pi * given.diameter**2 / 4)"
DYNAMIC_PRESSURE = Quantity("ρv²/2", "kPa", f"given.density / 2 * ({_VELOCITY}) ** 2")
OF_A_PIPE = [
    Quantity("Mean velocity v", "m/s", _VELOCITY),
    DYNAMIC_PRESSURE,
    Quantity("Re", "", f"given.density * given.diameter / given.viscosity * {_VELOCITY}"),
]


def slope(x: Any, y: Any) -> float:
    """Of the least-squares line. np.polyfit would print complaints when a slip leads to NaN."""
    return slope_from_origin(x - np.mean(x), y)


def slope_from_origin(x: Any, y: Any) -> float:
    """Of the least-squares line that is made to pass through the origin."""
    return float(x @ y / (x @ x))


def dynamic_pressure(g: Given) -> Any:
    return g.density * mean_velocity(g) ** 2 / 2


def wall_drop(g: Given, roughness: float = 0.0) -> Any:
    """What the wall alone takes between the taps, in any regime."""
    return friction.pressure_drop(
        velocity=mean_velocity(g),
        diameter=g.diameter,
        length=g.length,
        density=g.density,
        viscosity=g.viscosity,
        roughness=roughness,
        warn=False,
    )
