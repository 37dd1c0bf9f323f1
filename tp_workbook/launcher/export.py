"""Put a lesson's drawings into its HTML export, which is read away from the figures folder."""

import base64
import mimetypes
import re
from pathlib import Path
from typing import Any

from tp_workbook.stored import is_workbook

_PICTURE = re.compile(r"""(!\[[^\]]*\]\(|<img\b[^>]*?\bsrc=["'])([\w./-]+\.(?:svg|png|jpe?g))""")


def embed_drawings(notebook: Any, resources: dict[str, Any]) -> tuple[Any, dict[str, Any]]:
    """An nbconvert preprocessor."""
    folder = Path(resources.get("metadata", {}).get("path") or "")

    def embedded(found: re.Match[str]) -> str:
        file = folder / found[2]
        if not file.is_file():
            return found[0]
        data = base64.b64encode(file.read_bytes()).decode()
        return f"{found[1]}data:{mimetypes.guess_type(file.name)[0]};base64,{data}"

    for cell in notebook.cells if is_workbook(notebook) else ():
        if cell.cell_type == "markdown":
            cell.source = _PICTURE.sub(embedded, cell.source)
    return notebook, resources
