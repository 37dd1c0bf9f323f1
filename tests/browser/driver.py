"""Drive real JupyterLab in Chromium, as a student would. For the tests and the benchmark.

with chromium() as browser, jupyterlab(course) as server:
    with Notebook(browser, server, "notebooks/00_start_here.ipynb") as notebook:
        notebook.run_all()
        assert notebook.faults() == []
"""

import json
import os
import re
import shutil
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import quote, urlsplit

import psutil
from playwright.sync_api import sync_playwright

ROOT = Path(__file__).resolve().parents[2]
FIND_FAULTS = Path(__file__).with_name("find_faults.js").read_text(encoding="utf-8")
# Generous, because it only runs out when something is broken, and test machines are busy.
PATIENCE_S = 300
PLAIN_LAB = [sys.executable, "-m", "jupyterlab", "--ip=127.0.0.1", "--allow-root"]
PRIVATE_FOLDERS = [
    "IPYTHONDIR",
    "JUPYTER_CONFIG_DIR",
    "JUPYTER_DATA_DIR",
    "JUPYTER_RUNTIME_DIR",
    "JUPYTERLAB_SETTINGS_DIR",
    "JUPYTERLAB_WORKSPACES_DIR",
]


def find_chromium():
    names = ["chromium", "chromium-browser", "google-chrome", "chrome"]
    names += [  # Chrome is not on the PATH on macOS or Windows
        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
        r"C:\Program Files\Google\Chrome\Application\chrome.exe",
    ]
    return next(filter(None, map(shutil.which, names)), None)


@contextmanager
def chromium():
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(
            executable_path=find_chromium(), args=["--disable-gpu", "--disable-quic"]
        )
        try:
            yield browser
        finally:
            browser.close()


def copy_course(destination):
    """Copy the three notebook folders, so that nothing is ever saved into the checkout."""
    for name in ["notebooks", "exercises", "solutions"]:
        if (ROOT / name).is_dir():
            shutil.copytree(ROOT / name, destination / name, ignore=shutil.ignore_patterns(".*"))
    return destination


@dataclass
class Server:
    link: str  # as printed for the student
    origin: str
    token: str
    output: str  # everything printed up to the link

    def ask(self, path, put=None, token=True):
        """The status and body of a request, made as the browser would make it."""
        url = urlsplit(self.origin)
        headers = {"Authorization": f"token {self.token}"} if token else {}
        with closing(HTTPConnection(url.netloc, timeout=PATIENCE_S)) as connection:
            body = put and json.dumps(put)
            connection.request("PUT" if put else "GET", url.path + quote(path), body, headers)
            response = connection.getresponse()
            is_json = "json" in response.getheader("Content-Type", "")
            return response.status, json.load(response) if is_json else response.read().decode()


@contextmanager
def jupyterlab(
    course, *, command=None, plain=False, dark=False, config=None, page_config=None, windowed=False
):
    """Serve `course` with `tp-workbook lab`, or with a `command` that takes the same options.

    `plain` starts `jupyter lab` instead, as Binder and JupyterHub do.
    `config` stands for the user's own jupyter_server_config.json, and `page_config` for the page's.
    With `windowed`, JupyterLab may keep only the cells in view, as it does for a student.
    """
    launcher = [sys.executable, "-m", "tp_workbook", "lab", course]
    command = command or (PLAIN_LAB if plain else launcher)
    with tempfile.TemporaryDirectory() as scratch:
        log = Path(scratch, "log.txt")
        options = ["--no-browser", f"--port={free_port()}"]
        with log.open("wb") as output:
            process = subprocess.Popen(
                [*command, *options],
                cwd=course,
                env=private_environment(
                    Path(scratch), dark, config or {}, page_config or {}, windowed
                ),
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=subprocess.STDOUT,
            )
        try:
            yield wait_for_server(process, log)
        finally:
            stop(process)


def free_port():
    with socket.socket() as listener:
        listener.bind(("127.0.0.1", 0))
        return listener.getsockname()[1]


def private_environment(scratch, dark, config, page_config, windowed):
    # A check raises when it sees pytest's variables, and a student's kernel has none.
    environment = {name: value for name, value in os.environ.items() if "PYTEST" not in name}
    environment |= {name: str(scratch / name) for name in PRIVATE_FOLDERS}
    settings = scratch / "JUPYTERLAB_SETTINGS_DIR" / "@jupyterlab"
    files = {
        scratch / "JUPYTER_CONFIG_DIR/jupyter_server_config.json": config,
        scratch / "JUPYTER_CONFIG_DIR/labconfig/page_config.json": page_config,
        # Otherwise only the cells in view are drawn.
        settings / "notebook-extension/tracker.jupyterlab-settings": {}
        if windowed
        else {"windowingMode": "none"},
        settings / "apputils-extension/themes.jupyterlab-settings": {
            "theme": "JupyterLab Dark" if dark else "JupyterLab Light"
        },
    }
    for path, content in files.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(json.dumps(content), encoding="utf-8")
    return environment


def wait_for_server(process, log):
    deadline = time.monotonic() + 4 * PATIENCE_S  # start.py may have everything to install
    while True:
        output = log.read_text(encoding="utf-8", errors="replace")
        if found := re.search(r"(http://127\.0\.0\.1:(\d+))/lab\S*token=(\w+)(?=\s)", output):
            with suppress(OSError), socket.create_connection(("127.0.0.1", int(found[2])), 1):
                return Server(link=found[0], origin=found[1], token=found[3], output=output)
        if process.poll() is not None or time.monotonic() > deadline:
            raise RuntimeError(f"JupyterLab did not start:\n{output}")
        time.sleep(0.2)


def stop(process):
    """End the command and all that it started: under start.py the server is a child."""
    if process.poll() is not None:
        return
    parent = psutil.Process(process.pid)
    family = [parent, *parent.children(recursive=True)]
    for member in family:
        with suppress(psutil.NoSuchProcess):
            member.kill()
    process.wait()
    psutil.wait_procs(family, timeout=5)


class Notebook:
    """A notebook in a 1366×768 window of its own. With no path, what the printed link opens.

    `app` is "notebooks" for Notebook 7. `script` is run before the page's own.
    """

    def __init__(self, browser, server, path=None, app="lab/tree", script=""):
        self.page = browser.new_page(viewport={"width": 1366, "height": 768})
        self.page.set_default_timeout(PATIENCE_S * 1000)
        self.page.add_init_script(script)
        if path is None:
            self.page.goto(server.link)
        else:
            self.page.goto(f"{server.origin}/{app}/{quote(path)}?reset&token={server.token}")
        self.wait_until_open(path or "")

    def __enter__(self):
        return self

    def __exit__(self, *_):
        try:
            self.evaluate("await panel.sessionContext.shutdown()")
        finally:
            self.page.close()

    def open(self, path):
        """Close this notebook unsaved, and open another: much quicker than a new window."""
        self.evaluate(
            """await panel.sessionContext.shutdown();
            panel.context.model.dirty = false;
            panel.dispose();
            await app.commands.execute("docmanager:open", {path: argument});""",
            path,
        )
        self.wait_until_open(path)
        return self

    def evaluate(self, body, argument=None):
        """Run JavaScript that sees `app`, the notebook's `panel` and `argument`."""
        return self.page.evaluate(
            f"""argument => Promise.race([
                (async (app, panel) => {{ {body} }})(jupyterapp, jupyterapp.shell.currentWidget),
                new Promise((_, fail) => setTimeout(fail, {PATIENCE_S * 1000}, "timed out")),
            ])""",
            argument,
        )

    def wait_until_open(self, path):
        self.page.wait_for_function(
            """path => {
                const panel = window.jupyterapp?.shell.currentWidget;
                const kernel = panel?.sessionContext?.session?.kernel;
                return kernel?.connectionStatus === "connected" && panel.isRevealed
                    && panel.context.path.endsWith(path)
                    && !document.querySelector("#jupyterlab-splash");
            }""",
            arg=path,
            polling=100,
        )
        self.panel = self.page.locator("#" + self.evaluate("return panel.id"))
        self.settle()

    def settle(self):
        """Wait for the kernel to finish what it was sent, and then for the page to be still."""
        self.evaluate("""
            const request = {code: "", silent: true};
            await panel.sessionContext.session.kernel.requestExecute(request).done;
            const content = panel.content.node;
            for (let before = null, still = 0; still < 3; ) {
                await new Promise(resolve => setTimeout(resolve, 300));
                const now = content.querySelectorAll("*").length;
                const loaded = [...content.querySelectorAll("img")].every(img => img.complete);
                still = now === before && loaded ? still + 1 : 0;
                before = now;
            }""")

    @property
    def path(self):
        return self.evaluate("return panel.context.path")

    def command(self, name):
        self.evaluate("await app.commands.execute(argument)", name)
        self.settle()

    def run_all(self):
        self.command("notebook:run-all-cells")

    def save(self):
        self.command("docmanager:save")

    def sources(self):
        return self.evaluate("return panel.content.widgets.map(c => c.model.sharedModel.source)")

    def cell(self, text):
        """The first code cell that contains `text`."""
        editor = self.page.locator(".jp-InputArea-editor", has_text=text)
        return self.panel.locator(".jp-CodeCell", has=editor).first

    def run(self, text, replace_with=None):
        """Click in the cell that contains `text`, perhaps type over it, and press Shift+Enter."""
        self.cell(text).locator(".cm-content").first.click()
        if replace_with is not None:
            self.page.keyboard.press("ControlOrMeta+a")
            self.page.keyboard.insert_text(replace_with)
        self.page.keyboard.press("Shift+Enter")
        self.settle()

    def faults(self):
        """Whatever a student would see is broken, a line each."""
        return self.panel.evaluate(FIND_FAULTS)
