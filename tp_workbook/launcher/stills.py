"""Give an explorer's stored picture a description and a dark form, while its notebook is open.

JupyterLab shows a PNG output with neither, but shows HTML in preference to it. The HTML is never
stored, because nbval would compare it, and a picture's bytes differ from one machine to the next.
"""

import base64
import struct
from collections.abc import Iterator
from html import escape
from typing import Any
from urllib.parse import quote

# A notebook that is not trusted loses its style sheets. One inside an SVG picture is kept, and
# follows JupyterLab's theme.
_DRAWING = (
    '<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}"><style>'
    "@media (prefers-color-scheme: dark) {{ :root {{ filter: invert(0.933) hue-rotate(180deg) }} }}"
    '</style><image width="100%" height="100%" href="data:image/png;base64,{png}"/></svg>'
)


def add_html(notebook: Any) -> None:
    for data, facts in _stills(notebook):
        png = "".join("".join(data["image/png"]).split())
        width, height = _size(png)
        drawing = _DRAWING.format(width=width, height=height, png=escape(png))
        source = "data:image/svg+xml," + quote(drawing, safe="/+=")
        alt, shown = (escape(str(facts.get(name, ""))) for name in ("alt", "width"))
        data["text/html"] = f'<img alt="{alt}" width="{shown}" src="{source}">'


def drop_html(notebook: Any) -> None:
    for data, _ in _stills(notebook):
        data.pop("text/html", None)


def _stills(notebook: Any) -> Iterator[tuple[dict[str, Any], dict[str, Any]]]:
    """The data of each output that a panel marked as its still, and what it said of the picture."""
    for cell in notebook.get("cells", []):
        for output in cell.get("outputs", []):
            facts = output.get("metadata", {}).get("image/png", {})
            if "tp_still" in facts and "image/png" in output.get("data", {}):
                yield output["data"], facts


def _size(png: str) -> tuple[int, int]:
    """Width and height follow a PNG's first sixteen bytes."""
    return struct.unpack(">16xII", base64.b64decode(png[:32]))
