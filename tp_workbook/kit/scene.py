"""The widget that plays a stage, and the still that stands in for it."""

from functools import cache
from pathlib import Path
from typing import Any

import matplotlib
import numpy as np
import traitlets
from PIL import Image, ImageColor, ImageDraw, ImageFont

from tp_workbook.kit.part import Part
from tp_workbook.kit.stage import FOOTER, PALETTE, TAIL_SECONDS, Stage

FINE = 3  # a still is drawn this many times too large and then shrunk, to smooth its edges


class Scene(Part):
    """A moving picture, for use inside a `Panel`. The kernel does nothing while it plays."""

    export = "scenePart"
    script = traitlets.Unicode("null").tag(sync=True)

    def __init__(self, stage: Stage | None = None) -> None:
        super().__init__(script=stage.json() if stage else "null")
        self.stage = stage

    def show(self, stage: Stage | None) -> None:
        """Play this stage from now on. With None, the scene is hidden."""
        self.stage, self.script = stage, stage.json() if stage else "null"


def still_of(stage: Stage, zoom: float = 1.5) -> Image.Image:
    """The stage at its pose, in the light theme, with how it is timed left out."""
    size = (stage.width, stage.height + FOOTER)
    image = Image.new("RGB", (size[0] * FINE, size[1] * FINE), "white")
    pen = ImageDraw.Draw(image, "RGBA")
    for parts in (stage.parts, stage.footer):
        pen.rectangle((0, stage.height * FINE, *image.size), "white")
        for part in parts:
            if part["kind"] == "label":
                _label(pen, part, stage)
            elif part["kind"] == "tracers":
                _tracers(pen, part, stage)
            else:
                _shape(image, pen, part, stage)
    if stage.probed:
        x, y = stage.probed["start"]
        ring = {"frames": np.array([[[x, y]]]), "radius": 6, "width": 2, "alpha": 1}
        _shape(image, pen, {**ring, "stroke": "ink"}, stage)
        _label(pen, {"x": x + 10, "y": y, "words": "probe", "align": "left"}, stage)
    return image.resize((round(size[0] * zoom), round(size[1] * zoom)), Image.Resampling.BOX)


def with_moving_parts(plot: Image.Image, stage: Stage, zoom: float) -> Image.Image:
    """A plot's picture, with what the stage draws on it at its pose."""
    if not stage.over_plot:
        return plot
    layer = Image.new("RGBA", (round(plot.width * FINE / zoom), round(plot.height * FINE / zoom)))
    for part in stage.over_plot:
        _shape(layer, ImageDraw.Draw(layer), part, stage)
    layer = layer.resize(plot.size, Image.Resampling.BOX)
    plot.paste(layer, mask=layer)
    return plot


def _colour(name: str, alpha: float = 1) -> tuple[int, ...]:
    return (*ImageColor.getrgb(PALETTE[name][0]), round(255 * alpha))


def _at(frames: np.ndarray, share: float) -> np.ndarray:
    row, beyond = divmod(np.clip(share, 0, 1) * (len(frames) - 1), 1)
    return frames[int(row)] * (1 - beyond) + frames[min(int(row) + 1, len(frames) - 1)] * beyond


@cache
def _font() -> ImageFont.FreeTypeFont:
    file = Path(matplotlib.get_data_path(), "fonts", "ttf", "DejaVuSans.ttf")
    return ImageFont.truetype(file, 11 * FINE)


def _label(pen: Any, part: dict[str, Any], stage: Stage) -> None:
    words = part["words"]
    if clock := part.get("clock"):
        words += f"{clock['end'] * stage.pose:.{clock['decimals']}f}{clock['unit']}"
    if ticker := part.get("ticker"):
        words += ticker[round(stage.pose * (len(ticker) - 1))]
    anchor = {"left": "lm", "center": "mm", "right": "rm"}[part["align"]]
    pen.text((part["x"] * FINE, part["y"] * FINE), words, _colour("ink"), _font(), anchor)


def _shape(image: Image.Image, pen: Any, part: dict[str, Any], stage: Stage) -> None:
    points = np.clip(_at(part["frames"], stage.pose) * FINE, -2e4, 2e4)
    width, radius = round(part["width"] * FINE), part.get("radius", 0) * FINE
    for role in ("fill", "stroke"):
        if not (paint := part.get(role)):
            continue
        mask = None if isinstance(paint, str) else Image.new("L", image.size)
        tool: Any = ImageDraw.Draw(mask) if mask else pen
        ink = 255 if mask else _colour(paint, part["alpha"] * (0.5 if part.get("dashed") else 1))
        if radius:
            style = {"fill": ink} if role == "fill" else {"outline": ink, "width": width}
            for x, y in points:
                tool.ellipse((x - radius, y - radius, x + radius, y + radius), **style)
        elif role == "fill":
            tool.polygon(points.ravel().tolist(), ink)
        else:
            tool.line(list(map(tuple, points.tolist())), ink, width, "curve")
            for x, y in points[[0, -1]] if width > 4 * FINE and not part.get("square") else ():
                tool.ellipse((x - width / 2, y - width / 2, x + width / 2, y + width / 2), ink)
        if mask and (box := mask.getbbox()):
            image.paste(_wash(paint, box), box, mask.crop(box))


def _wash(paint: dict[str, Any], box: tuple[int, int, int, int]) -> Image.Image:
    x, y, end_x, end_y = np.multiply(paint["line"], FINE)
    down, across = np.ogrid[box[1] : box[3] : FINE, box[0] : box[2] : FINE]
    reach = (end_x - x) ** 2 + (end_y - y) ** 2 or 1
    along = ((across - x) * (end_x - x) + (down - y) * (end_y - y)) / reach
    shade = np.interp(along, np.linspace(0, 1, len(paint["shades"])), paint["shades"])[..., None]
    mixed = np.multiply(_colour("low")[:3], 1 - shade) + np.multiply(_colour("high")[:3], shade)
    return Image.fromarray(mixed.astype(np.uint8)).resize((box[2] - box[0], box[3] - box[1]))


def _tracers(pen: Any, part: dict[str, Any], stage: Stage) -> None:
    chance = np.random.RandomState(0)  # its stream never changes, and so nor does a stored still
    earlier = stage.pose - TAIL_SECONDS / stage.slowed / stage.period
    tails = np.clip(_at(part["travel"], stage.pose) - _at(part["travel"], earlier), -0.05, 0.05)
    count, radius, even = part["count"], part["radius"] * FINE, part.get("even")
    for path, shares, tail in zip(part["paths"], part["shares"], tails, strict=True):
        heads = (
            (np.arange(count) + (0 if even else chance.rand(count))) / count + chance.rand()
        ) % 1
        trails = heads[:, None] - [0, tail / 2, tail]
        x, y = (np.interp(trails, shares, path[:, axis]) for axis in (0, 1))
        if eddies := part.get("eddies"):
            grown = np.clip((heads - eddies["onset"]) / 0.4, 0, 1)
            aside = grown * eddies["waver"] * np.sin(55 * heads)
            aside += grown**2 * eddies["scatter"] * np.sin(7 * chance.rand(count))
            y += eddies["room"] * np.tanh(aside / eddies["room"])[:, None]
        colour = (tail < 0 and part.get("backwards")) or part["colour"]
        faint, strong = _colour(colour, 0.25), _colour(colour, part.get("alpha", 0.9))
        for trail in (np.stack([x, y], axis=-1) * FINE).reshape(count, -1).tolist():
            if not even:
                pen.line(trail, faint, round(1.3 * radius))
            left, top = trail[0] - radius, trail[1] - radius
            pen.ellipse((left, top, left + 2 * radius, top + 2 * radius), strong)
