"""An explorer without a kernel: a frame is stored for each setting that the page offers."""

import base64
import itertools
import json
from collections.abc import Callable, Sequence
from html import escape
from typing import Any

import ipywidgets as widgets
import numpy as np

from tp_workbook.explorers.term_striking import STYLE, TITLE, TermStriker
from tp_workbook.kit import Control, Explorer
from tp_workbook.markup import rich

MOST_STOPS = 24
SPREAD: Sequence[float] = ()  # stands for every option of a menu, or stops all along a slider
# The controls that a prediction is about, with the values to offer in the units that they show.
# Its starting value is always added. Any other explorer offers its first control.
OFFERED: dict[str, dict[str, Sequence[float]]] = {
    "flow_against_radius": {"radius": np.arange(0.1, 1.51, 0.1).tolist()},
    "pipe_profile": {"viscosity": [1.5, 2, 2.5, 3, 4, 5]},
    "gravity_share": {"slope": range(-90, 91, 15)},
    "friction_chart": {"reynolds": [1e3, 1e4, 1e6, 1e7], "relative_roughness": [1e-5, 1e-4, 0.01]},
    "drop_against_flow": {"flow_rate": [0.158, 0.632, 1.26, 3, 10, 20, 40], "roughness": [1]},
    "duct_shapes": {"openness": np.arange(0.2, 1.01, 0.1).tolist()},
    "pipeline_terms": {"valve": SPREAD, "flow_rate": [10, 25, 40, 60]},
    "pump_and_line": {"speed": [40, 50, 66, 80, 90], "valve": [94], "lift": [0]},
    "branching_vessel": {"diameter": [0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 1], "fixed": SPREAD},
    "cleaning_manifold": {"valve": [2, 7, 20, 200, 2000], "linked": SPREAD},
    "capillary_filling": {"radius": [0.06, 0.15, 0.2, 0.3], "contact_angle": [60, 90, 120]},
    "perfused_scaffold": {"radius": [25, 50, 75, 150, 200, 300]},
    "couette_gap": {"radius_ratio": [0.2, 0.3, 0.4, 0.6, 0.7, 0.8, 0.9, 0.95, 0.98]},
    "data_collapse": {"a": [0.5, 1, 1.5, 2], "b": [-2, -1.5, -1, -0.5]},
    "startup_flow": {"radius": [1, 1.5], "pressure_drop": [2]},
    "pulsatile_flow": {"radius": [0.2, 1, 4, 8, 12]},
    "turbulent_signal": {"correlation": np.arange(-1, 1.01, 0.25).tolist()},
    "measured_profile": {"root": range(5, 13), "run": SPREAD},
    "turbulent_profile": {"flow_rate": [1, 2.5, 7.5, 10, 14]},
    "mixing_length_profile": {"kappa": [0, 0.05, 0.1, 0.2, 0.3, 0.5]},
    "wall_layers": {"velocity": [0.25, 0.5, 1, 1.5, 2, 2.5]},
    "pump_work": {"flow_rate": [0.5, 1.5, 2, 3], "rise": [0], "pressure": [0]},
    "stenosis_pressure": {"area_ratio": [1, 2, 4, 6, 9, 12, 14, 20]},
    "settling_speed": {"diameter": [0.1, 1, 10], "viscosity": [10, 100]},
    "bed_pressure_drop": {"voidage": [0.25, 0.3, 0.35, 0.45, 0.5, 0.6]},
    "boundary_conditions": {"kappa": [0.01, 0.05, 0.5], "middle": SPREAD, "rod_velocity": [-60]},
    "grid_convergence": {"intervals": [2, 8, 16, 32, 64], "case": SPREAD},
    "power_law_flow": {"index": [0.2, 0.3, 0.5, 0.7, 1.5]},
}


def stored(name: str, panel: Any, folder: str) -> tuple[str, dict[str, bytes]]:
    """The HTML that stands for an explorer, and the files to put in `folder`, by their names.

    `folder` is the address of those files from the page.
    """
    still, description = panel.still(), escape(panel.describe())
    files = {"still.png": base64.b64decode(still["image/png"])} if "image/png" in still else {}
    printed = f'<img src="{folder}/still.png" alt="{description}">' if files else still["text/html"]
    title, inputs, fixed, frame_of = _parts(name, panel)
    stops = [_stops(field, wanted) for _, field, wanted in inputs]
    controls = [
        {
            "label": label,
            "words": list(options),
            "start": list(options.values()).index(field.value),
            "kind": type(field).__name__,
        }
        for (label, field, _), options in zip(inputs, stops, strict=True)
    ]
    for places in itertools.product(*(range(len(options)) for options in stops)):
        for (_, field, _), options, place in zip(inputs, stops, places, strict=True):
            field.value = list(options.values())[place]
        stem = "-".join(map(str, ["frame", *places]))
        frame = frame_of()
        if isinstance(panel, Explorer) and panel.plot:
            files[f"{stem}.png"] = panel.plot.still()
            frame |= {
                "picture": f"{folder}/{stem}.png",
                "alt": panel.plot.describe(),
                "size": panel.plot.size,
            }
        # A script, since a page that is opened from a folder may not fetch data.
        files[f"{stem}.js"] = f"document.currentScript.receive({json.dumps(frame)})".encode()
    view = {"title": title, "controls": controls, "fixed": fixed, "folder": folder}
    return holder("explorer", view, printed), files


def holder(kind: str, view: dict[str, Any], still: str) -> str:
    """What site.js looks for. The `still` is for paper, and for a browser without scripts."""
    return (
        f'<div class="tp-stored" data-{kind}="{escape(json.dumps(view))}">'
        f'<div class="tp-still">{still}</div></div>'
    )


def _parts(name: str, panel: Any) -> tuple[str, list[Any], str, Callable[[], dict[str, Any]]]:
    """Its title; each input's label, field and values; a note on the rest; and its frame."""
    if isinstance(panel, TermStriker):
        boxes = [(box.description, box, SPREAD) for box in panel.boxes.values()]
        return TITLE, boxes, "", lambda: {"words": STYLE + panel.board.value}
    if not isinstance(panel, Explorer):  # The bench can be watched, but only Python can solve it.
        stage = panel.part.stage
        stage.handles = []
        frame = {"words": panel.part.readout.html(), "script": stage.json()}
        return panel.part.page["title"], [], "To change this line, open the notebook.", frame.copy
    shown = {key: c for key, c in panel.controls.items() if c.layout.display != "none"}
    offered = OFFERED.get(name) or dict.fromkeys(list(shown)[:1], SPREAD)
    inputs = [(rich(_label(shown[key])), shown[key].field, offered[key]) for key in offered]
    others = [
        f"{_label(control)}: {_words(control.field, control.field.value)}."
        for key, control in shown.items()
        if key not in offered
    ]
    fixed = rich(f"Only the notebook can change these. {' '.join(others)}") if others else ""

    def frame_of() -> dict[str, Any]:
        return {"words": panel.readout.html(), "script": panel.scene and panel.scene.script}

    return rich(panel.title), inputs, fixed, frame_of


def _label(control: Control) -> str:
    label = control.label or control.field.description
    return f"{label} ({control.unit})" if control.unit else label


def _words(field: Any, value: Any) -> str:
    if isinstance(field, widgets.Dropdown):
        return str(field.label)
    return np.format_float_positional(value, 3, fractional=False, trim="-").replace("-", "−")


def _stops(field: Any, wanted: Sequence[float]) -> dict[str, Any]:
    """The values that a field can be given on the page, by their words."""
    if isinstance(field, widgets.Dropdown):
        return dict(field.options)
    if isinstance(field, widgets.Checkbox):
        return {"off": False, "on": True}
    if not wanted:
        every = np.arange(field.min, field.max + field.step / 2, field.step)
        spread = every[:: -(-len(every) // MOST_STOPS)]
        wanted = (10**spread if isinstance(field, widgets.FloatLogSlider) else spread).tolist()
    values = {
        _words(field, value): value for value in [*(round(v, 9) + 0.0 for v in wanted), field.value]
    }
    return dict(sorted(values.items(), key=lambda stop: stop[1]))
