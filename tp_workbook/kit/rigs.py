"""The parts that scenes share: a duct seen from the side, a run of pipe, and a sphere."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from tp_core.physics import friction, turbulent
from tp_core.physics.axial_flow import AxialFlow, Wall
from tp_core.physics.constants import LAMINAR_LIMIT, TURBULENT_LIMIT
from tp_core.physics.fittings import FITTINGS
from tp_core.units import text
from tp_workbook.kit.stage import NARROW, WIDE, Stage, Wash, pace

WALL = 6  # pixels thick
LANE = 6.5  # pixels between one layer of tracers and the next
BUMP_ZOOM = 3
OPEN_VALVE = FITTINGS["gate_valve"]
ACROSS = np.sin(np.linspace(-np.pi / 2, np.pi / 2, 61))  # crowded at the walls, where profiles bend
# Velocity over the mean velocity.
PARABOLA = 2 * (1 - ACROSS**2)
BLUNT = turbulent.power_law_profile(position=ACROSS) / turbulent.mean_to_max()
THREAD = {
    "laminar": "stays straight",
    "transitional": "wavers, and begins to break up",
    "turbulent": "breaks up, and colours the whole pipe",
}


def wall(stage: Stage, low: float, high: float, speed: float = 0.0) -> None:
    """A solid band between two heights. One that slides carries marks at its own speed."""
    stage.box((stage.left, stage.right), (low, high), "solid" if speed else "wall")
    if speed:
        stage.layers([(low + high) / 2], [speed], colour="ink", count=16, even=True)


def stream(
    stage: Stage,
    position: ArrayLike,
    velocity: ArrayLike,
    *,
    liquid: str = "liquid",
    dye_at: float | None = 0.06,
    lanes: np.ndarray | None = None,
    **look: Any,
) -> None:
    """Liquid from the first `position` up to the last, with tracers and a line of dye.

    `velocity` has one value for each position, or a row of them for each frame. The dye is laid
    at the share `dye_at` of the way along. Tracers run at the heights in `lanes`, which unless
    given are evenly spaced, and touch the boundaries.
    """
    y, speeds = np.asarray(position, float), np.asarray(velocity, float)
    stage.box((stage.left, stage.right), (y[0], y[-1]), liquid)
    if lanes is None:
        pairs = max(round((y[-1] - y[0]) / stage.pixel / LANE / 2), 1)
        lanes = np.linspace(y[0], y[-1], 2 * pairs + 1)
    below, beyond = np.divmod(np.interp(lanes, y, np.arange(y.size)), 1)
    nearest = below.astype(int)
    above = np.minimum(nearest + 1, y.size - 1)
    stage.layers(lanes, speeds[..., nearest] * (1 - beyond) + speeds[..., above] * beyond, **look)
    if dye_at is not None:
        start = stage.left + dye_at * (stage.right - stage.left)
        stage.shape([start, start], y[[0, -1]], stroke="dye", width=1, dashed=True, alpha=0.7)
        stage.shape(start + stage.carried(speeds), y, stroke="dye", width=2.5, fades=True)


def duct(stage: Stage, position: ArrayLike, velocity: ArrayLike, **look: Any) -> None:
    """A `stream` between two still walls."""
    low, high = np.asarray(position, float)[[0, -1]]
    wall(stage, low - WALL * stage.pixel, high + WALL * stage.pixel)
    stream(stage, position, velocity, **look)


def window(description: str, *, span: float, fastest: float, **staging: Any) -> Stage:
    """A wide stage that just holds a duct `span` across, timed so that its dye stays in view."""
    length = span * WIDE / (staging.setdefault("height", 130) - 2 * WALL)
    crossing = length / fastest if fastest else math.inf
    staging["slowed"] = slowed = staging.get("slowed") or pace(crossing)
    staging.setdefault("period", min(max(0.95 * crossing, 1.5 / slowed), 7 / slowed))
    return Stage(description, length=length, **staging)


def tube_flow(
    position: ArrayLike,
    velocity: ArrayLike,
    *,
    description: str = "Tracers and a line of dye, carried along a tube seen from the side.",
    widest: float | None = None,
    liquid: str = "liquid",
    **staging: Any,
) -> Stage:
    """Any profile across a tube: `position` runs from −R to R. The view holds a radius `widest`.

    Left to itself, it is slowed by a power of ten. `staging` goes to `Stage`.

    >>> tube_flow(1e-3 * ACROSS, 0.1 * (1 - ACROSS**2)).caption
    'Slowed 100 times.'
    """
    span = 2 * (widest or float(np.max(np.abs(position))))
    stage = window(description, span=span, fastest=float(np.max(np.abs(velocity))), **staging)
    duct(stage, position, velocity, liquid=liquid)
    return stage


def dye_thread(
    *, diameter: float, mean: float, reynolds: float, roughness: float = 0, **staging: Any
) -> Stage:
    """Reynolds' thread of dye, on the axis of a pipe with this `mean` velocity."""
    reynolds = max(reynolds, 1)  # liquid at rest counts as laminar
    regime = friction.regime(reynolds)
    beyond = np.log(reynolds / LAMINAR_LIMIT) / np.log(TURBULENT_LIMIT / LAMINAR_LIMIT)
    broken = float(np.clip(beyond, 0, 1))
    velocity = mean * (PARABOLA + broken * (BLUNT - PARABOLA))
    notes = {
        "laminar": "Each layer keeps to its own line.",
        "transitional": "The eddies and the profile are only an illustration.",
        "turbulent": "The eddies are only an illustration. Blue tracers show the mean velocity.",
    }
    stage = window(
        f"A thread of dye enters a pipe on its axis. It {THREAD[regime]}.",
        span=diameter,
        fastest=velocity.max(),
        note=f"{notes[regime]} {staging.pop('note', '')}".strip(),
        **staging,
    )
    duct(stage, diameter / 2 * ACROSS, velocity, dye_at=None, count=7, alpha=0.55)
    if roughness:
        x = np.linspace(0, stage.right, 129)
        bumps = BUMP_ZOOM * roughness * (np.arange(129) % 2) * (0.8 + 0.2 * np.sin(range(129)))
        for side in (-1, 1):
            stage.shape(x, side * (diameter / 2 - bumps), fill="wall", stroke="wall", width=1)
        stage.note += f" Bumps are drawn {BUMP_ZOOM} times too high."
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


def annulus_flow(flow: AxialFlow, *, liquid: str = "liquid", **staging: Any) -> Stage:
    """Flow along a tube between any two boundaries, cut through its axis. Either wall may slide."""
    inner, outer = float(flow.inner.radius), float(flow.outer.radius)
    r = inner + (outer - inner) * np.linspace(0, 1, 31) ** 2  # crowded where ln r is steep
    velocity = np.asarray(flow.velocity(r=r))
    description = "Tracers and dye in a tube cut along its axis, and what lies in its middle."
    stage = window(description, span=2 * outer, fastest=np.abs(velocity).max(), **staging)
    if isinstance(flow.outer, Wall):
        for side in (-1, 1):
            edges = side * outer, side * (outer + WALL * stage.pixel)
            wall(stage, *edges, float(flow.outer.velocity))
    if isinstance(flow.inner, Wall):
        wall(stage, -inner, inner, float(flow.inner.velocity))
    halves = [(-r[::-1], velocity[::-1]), (r, velocity)]
    for y, speeds in halves if inner else [np.concatenate(halves, axis=1)]:
        stream(stage, y, speeds, liquid=liquid, dye_at=0.5 if velocity.min() < -1e-9 else 0.06)
    return stage


def profile_race(position: ArrayLike, truth: ArrayLike, yours: ArrayLike, **staging: Any) -> Stage:
    """Two ducts, one moved by the true profile and one by a student's, in m and m/s.

    Positions that start on the axis are mirrored. Unless all of `yours` is finite, its duct is
    left empty.
    """
    y, true, own = (np.asarray(values, float) for values in (position, truth, yours))
    if y[0] >= 0:
        y = np.r_[-y[::-1], y]
        true, own = (np.r_[values[::-1], values] for values in (true, own))
    description = "Tracers in two ducts: the upper follow the physics, and the lower your function."
    bore, fastest = y[-1] - y[0], np.abs(true).max()
    stage = window(description, span=bore * 158 / 54, fastest=fastest, height=170, **staging)
    drawn = bool(np.isfinite(own).all())
    start = 0.4 if drawn and own.min() < -0.05 * fastest else 0.06
    for middle, name in ((35, "The physics"), (-51, "Your function")):
        stage.label(stage.left, (middle + 42) * stage.pixel, name, "left")
    duct(stage, y + 35 * stage.pixel, true, dye_at=start)
    lower = y - 51 * stage.pixel
    if drawn:
        duct(stage, lower, np.clip(own, -1e9, 1e9), dye_at=start)
    else:
        wall(stage, lower[0] - WALL * stage.pixel, lower[-1] + WALL * stage.pixel)
        stage.box((stage.left, stage.right), (lower[0], lower[-1]), "page")
    return stage


class Piping:
    """Pipes on a stage, with tracers at the mean velocity and colour for the pressure."""

    def __init__(self, stage: Stage) -> None:
        self.stage = stage
        self._runs: list[tuple[np.ndarray, float, float, ArrayLike | None]] = []

    def pipe(
        self, path: ArrayLike, *, bore: float, speed: float, pressures: ArrayLike | None = None
    ) -> None:
        """A run through (x, y) points, `bore` pixels wide, with `pressures` at ends or points."""
        self._runs.append((np.asarray(path, float), bore, speed, pressures))

    def draw(self, name: str = "Pressure", unit: str = "kPa", highest: float | None = None) -> None:
        """Put the runs on the stage, walls first so that they join, with a key to the colours.

        These run from 0 to the `highest` pressure. Give it, or they will change with the controls.
        """
        stage = self.stage
        known = [p for *_, given in self._runs if given is not None for p in np.ravel(given)]
        low, high = (0, highest) if highest else (min(known, default=0), max(known, default=0))
        for path, bore, *_ in self._runs:
            stage.shape(*path.T, stroke="wall", width=bore + 4)
        for path, bore, _, pressures in self._runs:
            if pressures is None:
                stage.shape(*path.T, stroke="liquid", width=bore)
                continue
            shades = np.clip((np.asarray(pressures, float) - low) / (high - low or 1), 0, 1)
            if len(shades) != len(path):
                along = np.r_[0, np.cumsum(np.hypot(*np.diff(path, axis=0).T))]
                shades = np.interp(along, along[[0, -1]], shades)
            for leg in range(len(path) - 1):
                ends, paint = path[leg : leg + 2], shades[leg : leg + 2]
                stage.shape(*ends.T, stroke=Wash(ends[0], ends[1], paint), width=bore)
        for path, bore, speed, _ in self._runs:
            count = max(round(np.hypot(*np.diff(path, axis=0).T).sum() / stage.pixel / 16), 1)
            radius = min(max(bore / 5, 1.2), 2.4)
            stage.tracers(path[:, 0], path[:, 1], [speed], count=count, radius=radius)
        if known:
            below = "≤ " if min(known) < low - 1e-6 else ""
            above = "≥ " if max(known) > high + 1e-6 else ""
            stage.key(name, below + text(low, unit), above + text(high, unit))


def valve(stage: Stage, x: float, y: float, name: str = "valve", size: float = 12) -> None:
    """The symbol for a valve on a level pipe, `size` pixels to each side, under its name."""
    across, up = size * stage.pixel * np.array([[-1, 1, 1, -1, -1], [-1, 1, -1, 1, -1]])
    stage.shape(x + across, y + up, fill="valve", stroke="ink", width=1)
    stage.label(x, y + (size + 9) * stage.pixel, name)


def gate_coefficient(opening: float) -> float:
    """K of a gate valve with this share of its area open. Its jet makes a sudden expansion."""
    return OPEN_VALVE + (1 / opening - 1) ** 2


def gate_opening(coefficient: float) -> float:
    """The reverse of `gate_coefficient`.

    >>> gate_opening(gate_coefficient(0.25))
    0.25
    """
    return 1 / (1 + math.sqrt(max(coefficient - OPEN_VALVE, 0)))


def gate_valve(stage: Stage, x: float, y: float, opening: float, half: float = 13) -> None:
    """A valve cut open, `half` pixels to each side. Its gate and wheel rise as it opens."""
    side, lift = half * stage.pixel, 2 * half * opening * stage.pixel
    across, up = np.array([[-1, 1, 1, -1, -1], [-1, -1, 1, 1, -1]]) * side
    stage.shape(x + 0.7 * across, y + up, fill="liquid", stroke="ink", width=1)
    wheel = y + side + 3 * stage.pixel + lift / 2
    stage.shape(x, [y + side, wheel], stroke="ink", width=2)
    stage.shape([x - 0.6 * side, x + 0.6 * side], wheel, stroke="valve", width=4)
    gate = np.maximum(up, min(lift, 1.8 * side) - side)
    stage.shape(x + 0.4 * across, y + gate, fill="valve", stroke="ink", width=1)


def globe_valve(stage: Stage, x: float, y: float, name: str = "globe valve") -> None:
    """The symbol for a globe valve, which has a disc at its middle."""
    valve(stage, x, y, name)
    stage.shape(x, y, radius=6, fill="ink")


def pump(stage: Stage, x: float, y: float) -> None:
    """The symbol for a pump that pushes to the right."""
    stage.shape(x, y, radius=14, fill="solid", stroke="ink", width=1)
    across, up = np.array([[-6, 10, -6], [8, 0, -8]]) * stage.pixel
    stage.shape(x + across, y + up, fill="ink")


def falling_sphere(
    *,
    diameter: float,
    velocity: float,
    depth: float | None = None,
    marks: Sequence[float] = (),
    beside: tuple[str, float] | None = None,
    liquid: str = "liquid",
    **staging: Any,
) -> Stage:
    """A sphere at a steady `velocity`, positive downwards, in a jar of this `depth`.

    `marks` are depths at which to draw a line. `beside` names a second sphere, and gives its
    velocity. A sphere too small to see is drawn larger, and the caption says so.
    """
    depth = depth or 10 * diameter
    crossing = depth / abs(velocity) if velocity else math.inf
    staging["slowed"] = slowed = staging.get("slowed") or pace(crossing)
    way = "sinks" if velocity > 0 else "rises" if velocity else "hovers"
    stage = Stage(
        f"A sphere {way} in a jar of liquid.",
        length=depth * NARROW / 200,
        corner=(-depth * NARROW / 400, -1.03 * depth),
        width=NARROW,
        height=226,
        period=crossing if velocity else 1 / slowed,
        **staging,
    )
    radius, side = diameter / 2 / stage.pixel, 105 * stage.pixel
    if radius < 3:
        stage.note = f"{stage.note} The sphere is drawn larger than it is.".strip()
    stage.box((-side, side), (-depth, 0), liquid)
    for mark in marks:
        stage.shape([-side, side], -mark, stroke="ink", width=1, dashed=True)
    start = 0 if velocity > 0 else -depth if velocity else -depth / 2
    spheres = [("your sphere" if beside else "", velocity), *([beside] if beside else [])]
    times = np.linspace(0, stage.period, 100)[:, None]
    for place, (_, speed) in enumerate(spheres):
        x, y = (place - 0.5) * side if beside else 0, start - speed * times
        if place:  # if it arrives first, it waits in sight
            end = -depth + diameter / 2 if speed > 0 else -diameter / 2
            y = np.maximum(y, end) if speed > 0 else np.minimum(y, end)
        paint = {"stroke": "dye"} if place else {"fill": "tracer", "stroke": "ink", "width": 1}
        stage.shape(x, y, radius=max(radius, 3), **paint)
    stage.box((-side, side), (0, stage.top), "page")
    stage.box((-side, side), (stage.bottom, -depth), "page")
    jar = [0.03 * depth, -depth, -depth, 0.03 * depth]
    stage.shape([-side, -side, side, side], jar, stroke="wall", width=4)
    for place, (name, _) in enumerate(spheres if beside else []):
        stage.label((place - 0.5) * side, 10 * stage.pixel, name)
    return stage
