"""The scenes that an `Apparatus` can name. Each is drawn from what a perfect gauge would read."""

from collections.abc import Callable

import numpy as np

from tp_core.physics import pipe
from tp_workbook.kit import Stage, rigs
from tp_workbook.marking import Given
from tp_workbook.marking.givens import values_of
from tp_workbook.marking.laboratory.apparatus import Apparatus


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
    stage = Stage(description, length=1.3 * g.length, height=90, slowed=5, note=note)
    first, second = 0.15 * g.length, 1.15 * g.length
    for x, name in ((first, "first tap"), (second, "second tap")):
        stage.shape(x, [0, 22 * stage.pixel], stroke="wall", width=4)
        stage.label(x, 33 * stage.pixel, name)
    line = rigs.Piping(stage)
    line.pipe([(stage.left, 0), (stage.right, 0)], bore=18, speed=_mean_velocity(g))
    line.draw()
    rigs.valve(stage, first + g.length / 3, 0, size=15)
    heights = np.array([-16, -22, -22, -16]) * stage.pixel
    stage.shape([first, first, second, second], heights, stroke="ink", width=1)
    stage.label(stage.right / 2, -33 * stage.pixel, "L, from tap to tap")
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


SCENES: dict[str, Callable[[Given, Apparatus], Stage]] = {
    scene.__name__: scene for scene in (tube, valve, ball, annulus)
}
