"""Reynolds' experiment, for lesson 2: a thread of dye on the axis of a pipe."""

from typing import Any

import numpy as np

from tp_core.explorers.kit import Explorer, Readout, Stage, log_slider, rigs
from tp_core.explorers.kit.liquids import WATER
from tp_core.physics import friction, turbulent
from tp_core.physics.constants import LAMINAR_LIMIT, TURBULENT_LIMIT
from tp_core.units import text

__all__ = ["dye_thread"]

DIAMETER = 0.02
LOOKS = {
    "laminar": "stays straight",
    "transitional": "wavers, and begins to break up",
    "turbulent": "breaks up, and colours the whole pipe",
}
# Velocity over the mean velocity.
PARABOLA = 2 * (1 - rigs.ACROSS**2)
BLUNT = turbulent.power_law_profile(position=rigs.ACROSS) / turbulent.mean_to_max()


def thread(reynolds: float, mean: float, diameter: float, **staging: Any) -> Stage:
    """The scene for a flow of this Re and mean velocity."""
    regime = friction.regime(reynolds)
    beyond = np.log(reynolds / LAMINAR_LIMIT) / np.log(TURBULENT_LIMIT / LAMINAR_LIMIT)
    broken = float(np.clip(beyond, 0, 1))
    velocity = mean * (PARABOLA + broken * (BLUNT - PARABOLA))
    notes = {
        "laminar": "Each layer keeps to its own line.",
        "transitional": "The eddies and the profile are only an illustration.",
        "turbulent": "The eddies are only an illustration. Blue tracers show the mean velocity.",
    }
    stage = rigs.window(
        f"A thread of dye enters a pipe on its axis. It {LOOKS[regime]}.",
        span=diameter,
        fastest=velocity.max(),
        note=notes[regime],
        **staging,
    )
    rigs.duct(stage, diameter / 2 * rigs.ACROSS, velocity, dye_at=None, count=7, alpha=0.55)
    room, nozzle = diameter / 2 / stage.pixel - 2, 30 * stage.pixel
    eddies = {
        "waver": room * (0.12 + 0.3 * broken) * (regime != "laminar"),
        "scatter": room * 1.3 * max(broken - 0.3, 0) ** 1.5 / 0.7**1.5,
        "onset": max(0.4 - 0.25 * beyond, 0),
        "room": room,
    }
    dye = {"colour": "dye", "count": 600, "even": True, "alpha": 0.6, "eddies": eddies}
    stage.tracers([nozzle, stage.right], 0, [velocity.max()], **dye)
    stage.shape([0, nozzle], 0, stroke="wall", width=6)
    return stage


def dye_thread() -> Explorer:
    """Watch the thread waver and break up as Re rises."""

    def update(reynolds: float) -> Readout:
        mean = reynolds * WATER.viscosity / (WATER.density * DIAMETER)
        regime = friction.regime(reynolds)
        values = {"Flow": regime, "Mean velocity": text(mean, "m/s"), "The dye": LOOKS[regime]}
        return Readout(values, scene=thread(reynolds, mean, DIAMETER, slowed=10, height=120))

    return Explorer(
        "Reynolds' thread of dye: water in a glass pipe 20 mm in bore",
        None,
        update,
        reynolds=log_slider("Reynolds number Re", "", 10**2.7, 10**4.3, 1000, per_decade=50),
    )
