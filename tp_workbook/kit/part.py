"""The base of every widget that runs our own JavaScript.

A part is an ordinary box, which holds the state and hears the messages. Inside it, an anywidget
only starts the script. An anywidget's own model goes deaf for good if the page is busy for two
seconds as it starts, so nothing is ever sent to one.
"""

import gzip
import json
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any, ClassVar

import anywidget
import ipywidgets as widgets
import traitlets

_IMPORT = re.compile(r'^import \{[^}]*\} from "(\.[\w./]+\.js)";\n', re.MULTILINE)
SCRIPTS = Path(__file__).with_name("browser")
_libraries: dict[Path, widgets.Image] = {}


def _compact(source: str) -> str:
    """Without indents and whole-line comments, which are a quarter of what would be sent."""
    return re.sub(r"(?m)^ *(//.*\n)?", "", source)


class Starter(anywidget.AnyWidget):
    """Starts the object called `export`, from a script in `folder`, on the `owner`'s model."""

    _esm = _compact(Path(__file__).with_name("starter.js").read_text("utf-8"))
    names = traitlets.Dict().tag(sync=True)

    def __init__(self, owner: widgets.Widget, export: str, folder: Path = SCRIPTS) -> None:
        names = {"library": _library(folder), "owner": owner.model_id, "export": export}
        super().__init__(names=names)


class Part(widgets.Box):
    """Shown by the object called `export` in one of the scripts in `folder`.

    That object has anywidget's `render` and `initialize`. It can put questions to `answer`, with
    `ask` in dom.js.
    """

    folder: ClassVar[Path] = SCRIPTS
    export: ClassVar[str]

    def __init__(self, **state: Any) -> None:
        super().__init__(_dom_classes=["tp-part"], **state)
        self.children = [Starter(self, self.export, self.folder)]
        self.on_msg(Part._reply)

    def answer(self, question: str, details: Mapping[str, Any]) -> Any:
        """Plain data for the browser. The student sees the message of a ValueError."""
        return None

    def _reply(self, message: Mapping[str, Any], _buffers: object) -> None:
        reply = {"id": message.get("id"), "error": "The card failed. Type in the cell instead."}
        try:
            reply = {"id": message["id"], "result": self.answer(message["question"], message)}
        except ValueError as error:
            reply["error"] = str(error)
        finally:  # The browser is waiting, whatever went wrong.
            self.send(reply)


def scripts_of(folder: Path) -> str:
    """A folder's scripts, and all that they import, as one module."""
    included: set[Path] = set()

    def with_imports(file: Path) -> str:
        if file in included:
            return ""
        included.add(file)
        source = file.read_text("utf-8")
        return _IMPORT.sub(lambda found: with_imports((file.parent / found[1]).resolve()), source)

    return _compact("".join(with_imports(file.resolve()) for file in sorted(folder.glob("*.js"))))


def styles_of(folder: Path) -> str:
    return _compact("".join(file.read_text("utf-8") for file in sorted(folder.glob("*.css"))))


def bundle(folder: Path) -> str:
    """A folder's scripts and styles as one module. A widget's code has nowhere to import from."""
    return f"{scripts_of(folder)}export const styles = {json.dumps(styles_of(folder))};\n"


def _library(folder: Path) -> str:
    """The ID of a widget that is never shown, and that brings the folder's bundle to the page.

    It is an image only because that is the stock widget that carries bytes.
    """
    if folder not in _libraries or _libraries[folder].comm is None:
        _libraries[folder] = widgets.Image(value=gzip.compress(bundle(folder).encode()))
    return _libraries[folder].model_id


def _state_without_blanks(self: Any, key: Any = None, drop_defaults: bool = False) -> Any:
    state = widgets.Widget.get_state(self, key, drop_defaults)
    return state if key else {name: value for name, value in state.items() if value is not None}


# Every widget has a layout, which would send forty blank settings that the page has already.
widgets.Layout.get_state = _state_without_blanks
