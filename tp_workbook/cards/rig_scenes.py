"""The scenes that an `Apparatus` can name. Each is drawn from what a perfect gauge would read."""

from collections.abc import Callable

import numpy as np

from tp_core import units
from tp_core.physics import pipe
from tp_workbook.kit import Stage, instruments, rigs
from tp_workbook.marking import Given, Vary
from tp_workbook.marking.givens import values_of
from tp_workbook.marking.laboratory.apparatus import Apparatus, Gauge
from tp_workbook.marking.laboratory.rig import Row, written

SHELF = 84  # pixels of room for the instruments
METER = 512  # pixels from the left: where the flow is measured
TAPS = (0.15 / 1.3, 1.15 / 1.3)  # where the pressure is taken, as shares of the width


def _mean_velocity(g: Given) -> float:
    return float(g.flow_rate / (np.pi * g.diameter**2 / 4))


def tube(g: Given, _apparatus: Apparatus) -> Stage:
    """A thread of dye, which shows the regime."""
    mean = _mean_velocity(g)
    reynolds = pipe.reynolds(
        velocity=mean, diameter=g.diameter, density=g.density, viscosity=g.viscosity
    )
    # One pace for every setting, so that a faster flow looks faster.
    slowed = float(f"{0.5 / g.diameter:.0e}")
    return rigs.dye_thread(
        diameter=g.diameter, mean=mean, reynolds=reynolds, slowed=slowed, height=100
    )


def valve(g: Given, _apparatus: Apparatus) -> Stage:
    """A valve between two pressure taps."""
    description = "Tracers pass along a tube, by a pressure tap, a valve and a second tap."
    note = "The bore is not to scale."
    stage = Stage(description, length=1.3 * g.length, height=76, slowed=5, note=note)
    first, second = stage.right * np.array(TAPS)
    for tap in (first, second):
        stage.shape(tap, [0, stage.bottom], stroke="wall", width=3)
    stage.shape(METER * stage.pixel, [0, stage.bottom], stroke="ink")
    line = rigs.Piping(stage)
    line.pipe([(stage.left, 0), (stage.right, 0)], bore=18, speed=_mean_velocity(g))
    line.draw()
    rigs.valve(stage, first + g.length / 3, 0, name="", size=14)
    stage.label(first + g.length / 3, -24 * stage.pixel, "valve")
    heights = np.array([14, 20, 20, 14]) * stage.pixel
    stage.shape([first, first, second, second], heights, stroke="ink", width=1)
    stage.label(stage.right * 0.6, 30 * stage.pixel, "L, from tap to tap")
    return stage


def ball(g: Given, _apparatus: Apparatus) -> Stage:
    """A ball that falls past two marks."""
    return rigs.falling_sphere(
        diameter=g.diameter,
        velocity=g.distance / g.time,
        depth=1.5 * g.distance,
        marks=[0.3 * g.distance, 1.3 * g.distance],
        liquid="honey",
        slowed=1 if g.time < 20 else 0.1,
    )


def annulus(g: Given, apparatus: Apparatus) -> Stage:
    """The liquid round a rod, with a probe in it. The rod has no marks to show its speed."""
    r = np.linspace(g.rod_radius, g.radius, 25)
    velocity = apparatus.response(Given("", {**values_of(g), "r": r}))
    description = "Tracers and dye between a sliding rod and a fixed tube, and a probe among them."
    stage = rigs.window(
        description, span=2 * g.radius, fastest=velocity.max(), height=150, slowed=4
    )
    rigs.wall(stage, stage.bottom, stage.top)
    stage.box((stage.left, stage.right), (-g.rod_radius, g.rod_radius), "solid")
    stage.label(stage.right / 2, 0, "rod  ⟶")
    rigs.stream(stage, r, velocity, liquid="honey")
    rigs.stream(stage, -r[::-1], velocity[::-1], liquid="honey")
    x = 0.8 * stage.right
    stage.shape(x, [stage.top, g.r], stroke="ink", width=2)
    stage.shape(x, g.r, radius=4, fill="valve", stroke="ink", width=1)
    stage.label(x, g.rod_radius - 10 * stage.pixel, "probe")
    return stage


def add_instruments(stage: Stage, apparatus: Apparatus, row: Row) -> None:
    """An instrument for each column, chosen by its unit. A `row` may lack its reading."""
    is_upright, pixel = stage.width < stage.height * 2, stage.pixel
    edge = stage.right if is_upright else stage.bottom
    stage.extend(right=250 * is_upright, below=SHELF * (not is_upright))
    for place, column in enumerate(apparatus.columns):
        value = row[place] if place < len(row) else 0.0
        shown = (
            f"{written(column, value)} {column.unit}"
            if place < len(row)
            else instruments.NO_READING
        )
        stage.description += f" {column.label}: {shown if place < len(row) else 'no reading yet'}."
        unit, x, y = units.si_unit(column.unit), stage.left + METER * pixel, edge - 48 * pixel
        if unit == "s":
            instruments.stopwatch(
                stage, edge + 120 * pixel, stage.top - 100 * pixel, column.label, shown, value
            )
        elif is_upright:
            instruments.display(
                stage, edge + 120 * pixel, stage.top - 18 * pixel, column.label, shown
            )
        elif unit == "Pa":
            _pressure_gauge(stage, edge, column, shown, value)
        else:  # It is wired to a sensor in the flow.
            x -= (
                125
                * pixel
                * sum(units.si_unit(c.unit) != "Pa" for c in apparatus.columns[place + 1 :])
            )
            stage.shape(x, [edge, y], stroke="ink", width=1.5)
            instruments.display(stage, x, y, column.label, shown)


def _pressure_gauge(
    stage: Stage, edge: float, column: Vary | Gauge, shown: str, value: float
) -> None:
    """A dial, piped to a tap near each end."""
    first, second = stage.left + (stage.right - stage.left) * np.array(TAPS)
    x, y, under = first + 60 * stage.pixel, edge - 48 * stage.pixel, edge - 8 * stage.pixel
    stage.shape([first, first, x], [edge, y, y], stroke="wall", width=3)
    stage.shape([second, second, x, x], [edge, under, under, y], stroke="wall", width=3)
    highest = units.to_si(
        column.high if isinstance(column, Vary) else column.full_scale, column.unit
    )
    instruments.dial(stage, x, y, column.label, shown, value / highest)


SCENES: dict[str, Callable[[Given, Apparatus], Stage]] = {
    scene.__name__: scene for scene in (tube, valve, ball, annulus)
}
