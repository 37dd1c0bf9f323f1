"""Scenes of liquid that must get past something. Tracers' speeds come from continuity."""

from collections.abc import Sequence

import numpy as np

from tp_core.units import text
from tp_workbook.kit.stage import WIDE, Stage, Wash, pace

ARTERY = 3e-3  # its radius, which the pressures do not depend on
HIGH_BLOOD_PRESSURE = 160 * 133.322
BEAD = 32  # pixels across
CLOSEST_PACKING = np.pi / (2 * np.sqrt(3))  # the share of a plane that equal discs can cover


def _ramp(x: np.ndarray, start: float, end: float) -> np.ndarray:
    share = np.clip((x - start) / (end - start), 0, 1)
    return share**2 * (3 - 2 * share)


def narrowed_artery(area_ratio: float, velocity: float, pressures: Sequence[float]) -> Stage:
    """A stenosis, with the mean `velocity` before it, and `pressures` before, in and after it."""
    stage = Stage(
        "Blood speeds up through the throat of a narrowed artery, where its pressure is lowest, "
        "and leaves as a jet.",
        length=0.04,
        height=110,
        slowed=50,
        note="The jet's shape and its orange eddies are only an illustration.",
    )
    x = np.linspace(0, 0.04, 81)
    lost = ARTERY * (1 - area_ratio**-0.5)
    closing, spreading = _ramp(x, 0.010, 0.014), _ramp(x, 0.018, 0.037)
    bore = ARTERY - lost * (closing - _ramp(x, 0.018, 0.020))
    jet = ARTERY - lost * (closing - spreading)
    before, throat, after = pressures
    pressure = before + (throat - before) * closing + (after - throat) * spreading
    wash = Wash((0, 0), (0.04, 0), np.clip(pressure[::2] / HIGH_BLOOD_PRESSURE, 0, 1))
    stage.box((0, 0.04), (stage.bottom, stage.top), "wall")
    stage.box((0, 0.04), (-ARTERY, ARTERY), "solid")
    stage.shape(np.r_[x, x[::-1]], np.r_[bore, -bore[::-1]], fill=wash)
    speeds = velocity * (2 * ARTERY / (jet[1:] + jet[:-1])) ** 2
    lanes = np.linspace(-0.9, 0.9, 13)
    stage.tracers(x, np.outer(lanes, jet), np.tile(speeds, (lanes.size, 1)), count=20)
    if area_ratio >= 2:
        turn = np.linspace(0, 2 * np.pi, 25)
        sizes = np.array([[1], [0.55], [1], [0.55]])
        sides = np.array([[1], [1], [-1], [-1]])
        ring = sides * (ARTERY - lost * (0.33 - 0.26 * sizes * np.sin(turn)))
        swirl = np.full(4, 0.5 * velocity)
        stage.tracers(0.0232 + 0.003 * sizes * np.cos(turn), ring, swirl, count=5, colour="dye")
    stage.key("Gauge pressure", "≤ 0", text(HIGH_BLOOD_PRESSURE, "mmHg"))
    stream = velocity * (ARTERY / jet) ** 2
    readings = {"Pressure": (pressure, "mmHg"), "Mean speed": (stream, "m/s")}
    stage.probe("x", x, readings, start=(0.002, 0), reach=jet)
    return stage


def bed_of_beads(velocity: float, diameter: float, voidage: float, gradient: float) -> Stage:
    """A slice of a packed bed, at a superficial `velocity` and a drop of `gradient` Pa a metre."""
    length = WIDE / BEAD * diameter
    stage = Stage(
        "Water winds between the beads of a bed, fastest in the narrowest gaps.",
        length=length,
        height=110,
        slowed=pace(length * voidage / velocity),
        note="Tracers advance at v₀/ε on average. Their paths are only an illustration.",
    )
    pitch = diameter * np.sqrt(CLOSEST_PACKING / (1 - voidage))
    rise, rows = pitch * np.sqrt(3) / 2, np.arange(-2, 3)[:, None]
    # The drop spans many powers of ten, so its colours are on a logarithmic scale.
    shades = np.log10(np.clip(gradient * np.linspace(length, 0, 21), 1, 1e5)) / 5
    stage.box((0, length), (stage.bottom, stage.top), Wash((0, 0), (length, 0), shades))
    columns = np.arange(int(length / pitch) + 2)
    centres = np.broadcast_arrays(pitch * (columns + rows % 2 / 2), rows * rise)
    stage.shape(
        *(c.ravel() for c in centres), radius=BEAD / 2, fill="solid", stroke="wall", width=1
    )

    # Every channel is the same, but for a shift of half a pitch, and repeats with each bead.
    x = np.linspace(0, columns[-1], 12 * columns[-1] + 1) * pitch
    from_centre = np.abs((x / pitch + np.array([[0.5], [0]])) % 1 - 0.5) * pitch
    bulge = np.sqrt(np.maximum((diameter / 2) ** 2 - from_centre**2, 0))
    floor, ceiling = rows[:-1] * rise + bulge[[0, 1, 0, 1]], rows[1:] * rise - bulge[[1, 0, 1, 0]]
    y = np.concatenate([floor + share * (ceiling - floor) for share in (0.35, 0.65)])
    gap = (ceiling - floor)[0, 1:] + (ceiling - floor)[0, :-1]
    seconds = gap / gap.sum() * x[-1] * voidage / velocity  # a wider gap is a slower one
    stage.tracers(x, y, np.hypot(np.diff(x), np.diff(y)) / seconds, count=22, radius=1.5)
    stage.key("Pressure above the right edge, log scale", "≤ 1 Pa", "≥ 100 kPa")
    return stage
