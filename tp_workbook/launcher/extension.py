"""What the workbook needs of any Jupyter server: its own launcher's, Binder's or a hub's.

Installing the package switches this on. Extensions load in alphabetical order, so JupyterLab and
Jupytext have set the server up by now.
"""

import re
from pathlib import Path
from typing import Any

from jupyter_server.base.handlers import RedirectWithParams
from tornado.routing import PathMatches, Rule

from tp_workbook.files import START_PAGE
from tp_workbook.stored import drop_widget_references, is_workbook


def _jupyter_server_extension_points() -> list[dict[str, str]]:
    return [{"module": __name__}]


def _load_jupyter_server_extension(server: Any) -> None:
    # A card types its answer into a cell through window.jupyterapp.
    server.web_app.settings.setdefault("page_config_data", {})["exposeAppInBrowser"] = True
    server.contents_manager.register_pre_save_hook(keep_still_pictures)
    if Path(server.root_dir, START_PAGE).is_file():
        open_on_the_start_page(server)


def keep_still_pictures(model: dict[str, Any], **_: Any) -> None:
    """Save a widget's picture without its reference, which would reopen as "model not found"."""
    if model.get("type") == "notebook" and is_workbook(model.get("content", {})):
        drop_widget_references(model["content"])


def open_on_the_start_page(server: Any) -> None:
    """Send a link that names no file to the start page. Binder's own command line says /lab."""
    lab = f"{server.base_url}lab"
    target = {"url": f"{lab}/tree/{START_PAGE}", "permanent": False}
    rule = Rule(PathMatches(re.escape(lab) + "/?"), RedirectWithParams, target)
    server.web_app.default_router.rules.insert(0, rule)  # ahead of JupyterLab's own
