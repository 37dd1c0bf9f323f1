"""The JupyterHub route of docs/instructors.md, on 127.0.0.1. Needs PyPI, npm and Chromium."""

import json
import os
import secrets
import subprocess
import sys
import time
from contextlib import suppress
from urllib.parse import urlencode
from urllib.request import urlopen

import pytest
from answered_sheets import SHEET, answers_on_disk
from browser import driver

from tp_workbook.cli import main
from tp_workbook.files import START_PAGE

ANSWERS = {"ana": "111", "ben": "222"}
PASSWORD = secrets.token_hex(16)
OTHER_SHEET = "exercises/02_lecture38_friction_factor.ipynb"


def run(*command, cwd):
    subprocess.run(command, cwd=cwd, check=True)


def publish(handout):
    settings = ["-c", "user.name=test", "-c", "user.email=", "-c", "commit.gpgsign=false"]
    run("git", "add", ".", cwd=handout)
    run("git", *settings, "commit", "-qm", "Publish", cwd=handout)


@pytest.fixture
def handout(tmp_path):
    folder = tmp_path / "transport"
    assert main(["handout", str(folder)]) == 0
    run("git", "init", "-qb", "main", cwd=folder)
    publish(folder)
    return folder


@pytest.fixture
def hub(tmp_path, handout):
    """The hub's address. Its users' environment is new, with the hand-out installed in it."""
    uv = [sys.executable, "-m", "uv", "--quiet", "--system-certs"]
    run(*uv, "venv", "--python", sys.executable, "env", cwd=tmp_path)
    packages = ["jupyterhub", "nbgitpuller", f"git+{handout.as_uri()}"]
    run(*uv, "pip", "install", "--python", "env", *packages, cwd=tmp_path)
    run("npm", "install", "--silent", "--prefix", ".", "configurable-http-proxy", cwd=tmp_path)
    public, internal, proxy = (f"http://127.0.0.1:{driver.free_port()}" for _ in range(3))
    config = {
        "JupyterHub": {
            "bind_url": public,
            "hub_bind_url": internal,
            "authenticator_class": "dummy",
            "spawner_class": "simple",
        },
        "ConfigurableHTTPProxy": {"api_url": proxy},
        "DummyAuthenticator": {"password": PASSWORD, "allow_all": True},
        "SimpleLocalProcessSpawner": {"home_dir_template": str(tmp_path / "home/{username}")},
        "Spawner": {"args": ["--allow-root"], "http_timeout": driver.PATIENCE_S},
    }
    (tmp_path / "hub.json").write_text(json.dumps(config), encoding="utf-8")
    path = [tmp_path / "env/bin", tmp_path / "node_modules/.bin", os.environ["PATH"]]
    environment = {**os.environ, "PATH": os.pathsep.join(map(str, path))}
    command = [tmp_path / "env/bin/jupyterhub", "--config", "hub.json"]
    process = subprocess.Popen(command, cwd=tmp_path, env=environment)
    try:
        wait_for(f"{public}/hub/health", process)
        yield public
    finally:
        driver.stop(process)


def wait_for(url, process):
    deadline = time.monotonic() + driver.PATIENCE_S
    while process.poll() is None and time.monotonic() < deadline:
        with suppress(OSError), urlopen(url, timeout=5):
            return
        time.sleep(0.5)
    pytest.fail("The hub did not start.")


class Visit(driver.Notebook):
    """A student follows the instructor's link, and signs in."""

    def __init__(self, browser, link, user):
        self.page = browser.new_page(viewport={"width": 1366, "height": 768})
        self.page.set_default_timeout(driver.PATIENCE_S * 1000)
        self.page.goto(link)
        self.page.get_by_label("Username").fill(user)
        self.page.get_by_label("Password").fill(PASSWORD)
        self.page.keyboard.press("Enter")
        self.page.wait_for_url("**/lab/**")
        self.wait_until_open(START_PAGE)


def test_two_students_keep_their_work_through_an_update(tmp_path, handout, hub):
    query = {"repo": handout.as_uri(), "branch": "main"}
    query["urlpath"] = f"lab/tree/transport/{START_PAGE}"
    link = f"{hub}/hub/user-redirect/git-pull?{urlencode(query)}"
    with driver.chromium() as browser:
        for user, answer in ANSWERS.items():
            with Visit(browser, link, user) as notebook:
                notebook.open(f"transport/{SHEET}")
                notebook.run("answer_1 =", replace_with=f"answer_1 = {answer}")
                notebook.run_all()
                notebook.save()

        # The update releases a solution, and changes every sheet, the begun one too.
        assert main(["handout", str(handout), "--release", "29", "--term", "spring"]) == 0
        publish(handout)

        for user, answer in ANSWERS.items():
            with Visit(browser, link, user) as notebook:
                assert f"answer_1 = {answer}" in notebook.open(f"transport/{SHEET}").sources()
                assert notebook.faults() == []
            course = tmp_path / "home" / user / "transport"
            assert (course / SHEET.replace("exercises", "solutions")).is_file()
            assert "spring" in (course / OTHER_SHEET).read_text("utf-8")
            assert "spring" not in (course / SHEET).read_text("utf-8")
            copies = [answers_on_disk(path) for path in course.glob("my_saved_work/*.ipynb")]
            assert copies == [{"answer_1": answer}]
