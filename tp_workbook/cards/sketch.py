"""A drawing with the student's numbers, from an SVG template beside the exercise's file."""

import math
import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any
from zlib import crc32

from tp_core import units
from tp_workbook.course import modules_of
from tp_workbook.marking import Design, Given, Problem
from tp_workbook.marking.givens import values_of
from tp_workbook.marking.student_code import quietly

# Tints are translucent, so that each suits a light page and a dark one.
COLOURS = {
    "ink": "currentColor",
    "faint": "#8A8A8A",
    "paper": "var(--jp-layout-color0, white)",
    "liquid": "#3D9BDC40",
    "solid": "#8A8A8A66",
    "blue": "#2B87C8",
    "red": "#D9610A",
    "green": "#009E73",
    "orange": "#E69F00",
}


def sketch(problem: Problem, given: Given, settings: Mapping[str, float] | None = None) -> str:
    """HTML for the exercise's drawing, or "" if it has none. A design needs its `settings`."""
    template = _template(problem.id)
    if template is None:
        return ""
    values = {**values_of(given), **(settings or {})}
    data = [d for d in (*problem.givens, *getattr(problem, "knobs", ())) if d.name in values]
    names = {
        "text": {d.name: units.text(values[d.name], d.unit, 6) for d in data},
        "quantity": units.text,
        "math": math,
        "clamp": lambda value, low, high: min(max(value, low), high),
    }
    if isinstance(problem, Design) and settings:
        case = problem.case(given, settings)
        with quietly():
            names["now"] = {c.label: c.value(case) for c in problem.constraints}
            names["met"] = {c.label: c.holds(case) for c in problem.constraints}
    return _for_the_page(template.render({**COLOURS, **names, **values}).strip(), problem.id)


@cache
def _template(exercise: str) -> Any:
    for module in modules_of(exercise.rpartition(".")[0]):
        file = Path(module.__file__ or "").with_suffix(".svg")
        if getattr(getattr(module, "PROBLEM", None), "id", "") == exercise and file.is_file():
            return _folder(file.parent).get_template(file.name)
    return None


@cache
def _folder(path: Path) -> Any:
    import jinja2

    return jinja2.Environment(
        loader=jinja2.FileSystemLoader([path, path.parent]),
        undefined=jinja2.StrictUndefined,
        autoescape=True,
    )


def _for_the_page(svg: str, exercise: str) -> str:
    """Sized, named for a screen reader, and with IDs that no other drawing on the page has."""
    title = re.search(r"<title>(.+?)</title>", svg, re.DOTALL)
    view = re.search(r'viewBox="\S+ \S+ (\S+) \S+"', svg)
    if not title or not view:
        raise ValueError(f"The sketch of {exercise} needs a viewBox and a <title>.")
    svg = re.sub(r'(\sid="|url\(#|href="#)', rf"\g<1>s{crc32(svg.encode()):x}-", svg)
    label = " ".join(title[1].split()).replace('"', "&quot;")
    style = f"width: 100%; max-width: {view[1]}px; height: auto; font-size: 13px"
    root = f'<svg role="img" aria-label="{label}" fill="currentColor" style="{style}"'
    # In a notebook that is not trusted, JupyterLab drops the drawing but would keep its words.
    hidden_words = "font-size: 0; font-family: var(--jp-ui-font-family, sans-serif); margin: 6px 0"
    return f'<div class="tp-sketch" style="{hidden_words}">{svg.replace("<svg", root, 1)}</div>'
