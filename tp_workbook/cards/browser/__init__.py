"""The cards' JavaScript, and the base of the widgets that run it."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import anywidget

FOLDER = Path(__file__).parent
_IMPORT = re.compile(r'^import \{[^}]*\} from "\./(\w+\.js)";\n', re.MULTILINE)


def script(name: str, included: set[str] | None = None) -> str:
    """A module with its imports written into it: a widget's code has no folder to import from."""
    included = set() if included is None else included
    if name in included:
        return ""
    included.add(name)
    source = (FOLDER / name).read_text(encoding="utf-8")
    return _IMPORT.sub(lambda found: script(found[1], included), source)


class Part(anywidget.AnyWidget):
    """A widget whose JavaScript can put questions to Python, with `ask` in page.js."""

    _css = (FOLDER / "cards.css").read_text(encoding="utf-8")

    def __init__(self, **state: Any) -> None:
        super().__init__(**state)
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
