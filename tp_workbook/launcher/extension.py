"""What the workbook needs of any Jupyter server: its own launcher's, Binder's or a hub's.

Installing the package switches this on. Extensions load in alphabetical order, so JupyterLab and
Jupytext have set the server up by now.
"""

import os
import re
from pathlib import Path
from typing import Any

from jupyter_server.base.handlers import RedirectWithParams
from tornado.routing import PathMatches, Rule

from tp_workbook.cells.running import SERVER_MARK
from tp_workbook.files import START_PAGE
from tp_workbook.launcher.export import embed_drawings
from tp_workbook.launcher.guard import Guard


def _jupyter_server_extension_points() -> list[dict[str, str]]:
    return [{"module": __name__}]


def _load_jupyter_server_extension(server: Any) -> None:
    # A card types its answer into a cell through window.jupyterapp.
    server.web_app.settings.setdefault("page_config_data", {})["exposeAppInBrowser"] = True
    for app in server.extension_manager.extension_apps.get("notebook", ()):
        app.expose_app_in_browser = True  # Notebook 7 goes by its own setting
    os.environ[SERVER_MARK] = "1"
    server.config.HTMLExporter.preprocessors.append(embed_drawings)
    guard = Guard(server.contents_manager)
    guard.install()
    if Path(server.root_dir, START_PAGE).is_file():
        open_on_the_start_page(server)
        # Now, so that the start page counts the answers in a sheet that has not been opened yet.
        for sheet in sorted(Path(server.root_dir, "exercises").glob("*.ipynb")):
            guard.before_open(sheet)


def open_on_the_start_page(server: Any) -> None:
    """Send a link that names no file to the start page. Binder's own command line says /lab."""
    lab = f"{server.base_url}lab"
    target = {"url": f"{lab}/tree/{START_PAGE}", "permanent": False}
    rule = Rule(PathMatches(re.escape(lab) + "/?"), RedirectWithParams, target)
    server.web_app.default_router.rules.insert(0, rule)  # ahead of JupyterLab's own
