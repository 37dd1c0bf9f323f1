"""Gauges, meters and a stopwatch, for a laboratory's scene. Each is placed by its middle."""

import numpy as np

from tp_workbook.kit.stage import Stage

DIAL = 30  # pixels in radius
WINDOW = (49, 11)  # pixels to each side, and above and below
NO_READING = "– – –"


def display(stage: Stage, x: float, y: float, name: str, reading: str) -> None:
    """A digital read-out in its case, over its name."""
    _plate(stage, x, y, (WINDOW[0] + 4, WINDOW[1] + 4), "solid")
    _plate(stage, x, y, WINDOW, "page")
    stage.label(x, y, reading)
    stage.label(x, y - 25 * stage.pixel, name)


def dial(stage: Stage, x: float, y: float, name: str, reading: str, share: float) -> None:
    """A gauge whose needle is at this share of its range, with a read-out to its right."""
    _face(stage, x, y, 225 - 270 * np.linspace(0, 1, 11), 225 - 270 * np.clip(share, 0, 1))
    display(stage, x + (DIAL + WINDOW[0] + 24) * stage.pixel, y, name, reading)


def stopwatch(stage: Stage, x: float, y: float, name: str, reading: str, seconds: float) -> None:
    """A watch whose hand goes round in a minute, over its read-out."""
    _plate(stage, x, y + (DIAL + 4) * stage.pixel, (6, 4), "solid")
    _face(stage, x, y, np.arange(0, 360, 30), 90 - 6 * seconds)
    display(stage, x, y - (DIAL + 20) * stage.pixel, name, reading)


def _face(stage: Stage, x: float, y: float, ticks: np.ndarray, needle: float) -> None:
    """The angles are in degrees, anticlockwise from the right."""
    stage.shape(x, y, radius=DIAL, fill="page", stroke="wall", width=4)
    rays = [(angle, 0.72, 0.86, "ink", 1) for angle in ticks] + [(needle, -0.15, 0.76, "dye", 2.5)]
    for angle, start, end, colour, width in rays:
        line = np.exp(1j * np.radians(angle)) * DIAL * stage.pixel * np.array([start, end])
        stage.shape(x + line.real, y + line.imag, stroke=colour, width=width)
    stage.shape(x, y, radius=3, fill="ink")


def _plate(stage: Stage, x: float, y: float, half: tuple[int, int], fill: str) -> None:
    across, up = np.array([[-1, 1, 1, -1, -1], [-1, -1, 1, 1, -1]]) * stage.pixel
    stage.shape(x + half[0] * across, y + half[1] * up, fill=fill, stroke="ink", width=1)
