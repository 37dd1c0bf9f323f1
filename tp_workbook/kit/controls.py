"""Sliders and menus. They show everyday units and hand over SI."""

import math
from collections.abc import Mapping
from html import escape
from typing import Any

import ipywidgets as widgets

from tp_core import units
from tp_workbook.markup import rich


class Control(widgets.VBox):
    """An input under its name and unit, which have a whole line and so are never cut short."""

    def __init__(self, label: str, unit: str | None, field: Any, *buttons: Any) -> None:
        self.label, self.unit, self.field = label, unit, field
        field.layout.width, field.layout.margin, field.tooltip = "auto", "0 2px", label
        named = f"{label} ({unit})" if unit else label
        facts = "".join(f' data-{key}="{escape(fact)}"' for key, fact in self._facts().items())
        heading = f'<div class="tp-label"{facts}>{rich(named)}</div>'
        super().__init__([*([widgets.HTML(heading)] if label else []), field, *buttons])
        self.add_class("tp-control")

    def _facts(self) -> dict[str, str]:
        """What access.js tells a screen reader."""
        facts = {"name": self.label.replace("_", " "), "unit": self.unit or ""}
        if not hasattr(self.field, "min"):
            return facts | {"description": "Choose one from the list."}
        ends = [self.field.min, self.field.max]
        if isinstance(self.field, widgets.FloatLogSlider):
            ends = [float(f"{self.field.base**end:.3g}") for end in ends]
        low, high = (f"{end:.12f}".rstrip("0").rstrip(".") for end in ends)
        reach = f"From {units.text(ends[0])} to {units.text(ends[1])} {self.unit or ''}".strip()
        return facts | {"low": low, "high": high, "description": f"{reach}. Use the arrow keys."}

    @property
    def value(self) -> Any:
        """The setting: in SI if it has a unit."""
        return units.to_si(self.field.value, self.unit) if self.unit else self.field.value


def slider(label: str, unit: str, low: float, high: float, start: float, step: float) -> Control:
    """Limits are in `unit`, which is "" for a pure number."""
    return Control(label, unit, _linear(low, high, start, step))


def log_slider(
    label: str, unit: str, low: float, high: float, start: float, per_decade: int = 20
) -> Control:
    """A slider for a range of several powers of ten."""
    low, high = math.log10(low), math.log10(high)
    step = (high - low) / round((high - low) * per_decade)
    field = widgets.FloatLogSlider(start, min=low, max=high, step=step, readout_format=",.3r")
    return Control(label, unit, field.add_class("tp-log"))


def player(label: str, unit: str, low: float, high: float, start: float, step: float) -> Control:
    """A slider with play, stop and loop buttons. Beside a scene, use `Stage.clock` instead."""
    field = _linear(low, high, start, step)
    play = widgets.Play(round((start - low) / step), max=round((high - low) / step), interval=60)
    following = False

    def follow(target: Any, value: float) -> None:
        # Each moves the other, and the echo must not move it back.
        nonlocal following
        if not following:
            following = True
            try:
                target.value = value
            finally:
                following = False

    play.observe(lambda change: follow(field, low + change.new * step), "value")
    field.observe(lambda change: follow(play, round((change.new - low) / step)), "value")
    return Control(label, unit, field, play)


def scene_time(label: str, unit: str, end: float, start: float, step: float) -> Control:
    """The time at which a scene is posed, for code to set. The page has the scene's own slider."""
    control = slider(label, unit, 0, end, start, step)
    control.layout.display = "none"
    return control


def menu(label: str, options: Mapping[str, Any], start: str | None = None) -> Control:
    """A drop-down list of names, each standing for a value."""
    field = widgets.Dropdown(options=list(options.items()))
    if start is not None:
        field.label = start
    return Control(label, None, field)


def switch(label: str, start: bool = False) -> Control:
    """A check box."""
    return Control("", None, widgets.Checkbox(start, description=label, indent=False))


def _linear(low: float, high: float, start: float, step: float) -> widgets.FloatSlider:
    decimals = len(f"{step:.10f}".rstrip("0").partition(".")[2])
    return widgets.FloatSlider(start, min=low, max=high, step=step, readout_format=f".{decimals}f")
