"""Controls beside a picture that follows them."""

import base64
import warnings
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from html import escape
from typing import Any

import ipywidgets as widgets
from matplotlib.lines import Line2D
from PIL import Image

from tp_core.physics.inputs import RangeWarning
from tp_workbook.kit.controls import Control
from tp_workbook.kit.panel import Panel
from tp_workbook.kit.plot import DPI, PICTURE_PIXELS, Plot, png
from tp_workbook.kit.plot_handle import PlotHandle
from tp_workbook.kit.scene import Scene, still_of, with_moving_parts
from tp_workbook.kit.stage import NARROW, Stage
from tp_workbook.markup import rich

OFF_CHART = "Part of the plot is beyond the axes."


@dataclass
class Readout:
    """Plain text for under the picture. `warning` says that the model's range has been left.

    `scene` is played beside the plot. `idle` names the controls that have no effect just now.
    """

    values: Mapping[str, str] = field(default_factory=dict)
    warning: str = ""
    note: str = ""
    scene: Stage | None = None
    idle: Collection[str] = ()

    def html(self) -> str:
        values = "".join(
            f"<span>{rich(name)}: <b>{rich(value)}</b></span>"
            for name, value in self.values.items()
        )
        note = f'<div class="tp-note">{rich(self.note)}</div>' if self.note else ""
        warning = f'<div class="tp-warning">⚠ {rich(self.warning)}</div>' if self.warning else ""
        return f'<div class="tp-readout">{values}</div>{note}{warning}'


class Explorer(Panel):
    """Calls `update` with each control's SI value, by name, to move the plot's moving parts.

    With None for a plot, there is only the scene that `update` returns in its `Readout`.
    """

    def __init__(
        self, title: str, plot: Plot | None, update: Callable[..., Readout], /, **controls: Control
    ) -> None:
        self.title, self.controls, self._update = title, controls, update
        self.plot: Any = plot
        self.scene: Scene | None = None
        # Room is kept for a warning, so that the page does not jump when one appears.
        self._words = widgets.HTML(layout={"min_height": "48px"}).add_class("tp-live")
        self._inputs = widgets.VBox(list(controls.values()), layout={"flex": f"0 0 {NARROW}px"})
        width = {"flex": "1 1 420px", "min_width": "0", "max_width": f"{PICTURE_PIXELS}px"}
        self._view = widgets.VBox([self._words], layout=width)
        described = ""
        if plot:
            self.picture = widgets.Image(format="png", layout={"width": "100%", "margin": "0"})
            self._view.children = [self.picture.add_class("tp-picture"), self._words]
            alt = escape(f"{title}. {plot.describe()}")
            described = f' data-picture="{alt}"'
        row = {"flex_flow": "row wrap", "grid_gap": "12px"}
        super().__init__(
            [
                widgets.HTML(f'<div class="tp-title"{described}>{rich(title)}</div>'),
                widgets.HBox([self._inputs, self._view], layout=row),
            ]
        )
        self.add_class("tp-explorer")
        self._idle: Collection[str] = ()
        self.handle: PlotHandle | None = None
        self._is_setting = False
        self.refresh()
        for control in controls.values():
            control.field.observe(self.refresh, "value")

    def let_drag(
        self, point: Line2D, name: str, settings_at: Callable[[float, float], Mapping[str, float]]
    ) -> "Explorer":
        """Let a point of the plot be dragged. `settings_at` turns its x and y into settings."""
        self.handle = PlotHandle(self.plot, point, name, lambda x, y: self.set(**settings_at(x, y)))
        self.handle.follow("\n".join(self._values()))
        self._view.children = [*self._view.children, self.handle]
        return self

    def set(self, **settings: Any) -> None:
        """Move several controls, in the units that they show, and redraw once."""
        self._is_setting = True
        try:
            for name, value in settings.items():
                self.controls[name].field.value = value
        finally:
            self._is_setting = False
        self.refresh()

    def refresh(self, _change: object = None) -> None:
        """Redraw for the present settings."""
        if self._is_setting:
            return
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", RangeWarning)
            self.readout = self._update(**{name: c.value for name, c in self.controls.items()})
        out_of_range = [str(w.message) for w in caught if issubclass(w.category, RangeWarning)]
        self.readout.warning = self.readout.warning or "".join(out_of_range[:1])
        if self.plot:
            if self.picture.value:
                self.picture.format, self.picture.value = "jpeg", self.plot.frame()
            else:  # The first picture is sent with every other on the page, so it should be small.
                self.picture.value = self.plot.still()
            if self.plot.leaves_axes():
                self.readout.note = f"{self.readout.note} {OFF_CHART}".strip()
        self._words.value = self.readout.html()
        self._play(self.readout.scene)
        if self.handle:
            self.handle.follow("\n".join(self._values()))
        for name in {*self._idle, *self.readout.idle}:
            self.controls[name].field.disabled = name in self.readout.idle
        self._idle = self.readout.idle

    def _play(self, stage: Stage | None) -> None:
        if self.scene:
            self.scene.show(stage)
        elif stage:
            self.scene = Scene(stage)
            if self.plot and stage.width <= NARROW:
                self.scene.layout.margin = "10px 0 0"
                self._inputs.children = [*self._inputs.children, self.scene]
            else:
                self._view.children = [self.scene, *self._view.children]

    def describe(self) -> str:
        scene = self.readout.scene
        parts = [self.title, scene and scene.description, self.plot and self.plot.describe()]
        return " ".join(f"{part.rstrip('.')}." for part in [*parts, *self._values()] if part)

    def _values(self) -> list[str]:
        return [f"{name}: {value}" for name, value in self.readout.values.items()]

    def still(self) -> dict[str, Any]:
        stage, zoom = self.readout.scene, DPI / 100
        pictures = [still_of(stage, zoom)] if stage else []
        if self.plot:
            plot = self.plot.image()
            pictures.append(with_moving_parts(plot, stage, zoom) if stage else plot)
        bundle = {"text/plain": "\n".join([self.title, *self._values()])}
        if pictures:
            bundle["image/png"] = base64.b64encode(png(_stacked(pictures))).decode()
        return bundle

    def discard(self) -> None:
        super().discard()
        # IPython's Out[] still holds the explorer, so let go of its parts.
        self.children = []
        parts = "plot controls picture scene handle _update _words _inputs _view"
        for name in parts.split():
            self.__dict__.pop(name, None)


def _stacked(pictures: list[Image.Image]) -> Image.Image:
    width, top = PICTURE_PIXELS * DPI // 100, 0
    sheet = Image.new("RGB", (width, sum(picture.height for picture in pictures)), "white")
    for picture in pictures:
        sheet.paste(picture, ((width - picture.width) // 2, top))
        top += picture.height
    return sheet
