"""The server that `tp-workbook lab` starts, asked over HTTP as the browser would ask it."""

import json
from contextlib import suppress
from http.client import HTTPConnection
from urllib.parse import urlsplit

import jupytext
import nbformat
import psutil
import pytest
from browser.driver import copy_course, jupyterlab

from tp_workbook.stored import WIDGET_VIEW

SHEET = "exercises/01_lecture29_laminar_pipe_flow"
# The user's own Jupyter configuration asks for no token, and for another (loopback) address.
CARELESS = {"ServerApp": {"ip": "127.0.0.2", "token": ""}, "IdentityProvider": {"token": ""}}


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    return copy_course(tmp_path_factory.mktemp("my course"))


@pytest.fixture(scope="module")
def server(course):
    with jupyterlab(course, config=CARELESS) as server:
        yield server


def ask(server, path, put=None, token=True):
    connection = HTTPConnection(urlsplit(server.origin).netloc, timeout=60)
    headers = {"Authorization": f"token {server.token}"} if token else {}
    connection.request("PUT" if put else "GET", path, put and json.dumps(put), headers)
    with connection.getresponse() as response:
        return response.status, json.load(response)


def test_the_token_is_needed(server):
    assert ask(server, "/api/contents", token=False)[0] == 403
    assert ask(server, "/api/contents")[0] == 200


def test_it_listens_on_loopback_only(server):
    port = urlsplit(server.origin).port
    sockets = []
    for process in psutil.Process().children(recursive=True):
        with suppress(psutil.NoSuchProcess):  # the server runs short-lived helpers
            if f"--port={port}" in process.cmdline():
                sockets += process.net_connections()
    assert {s.laddr.ip for s in sockets if s.status == psutil.CONN_LISTEN} == {"127.0.0.1"}


def test_there_is_no_offer_of_news(server):
    _, settings = ask(server, "/lab/api/settings/@jupyterlab/apputils-extension:notification")
    assert settings["schema"]["properties"]["fetchNews"]["default"] == "false"


def test_saving_keeps_the_pair_and_the_picture_and_drops_the_widget(server, course):
    _, model = ask(server, f"/api/contents/{SHEET}.ipynb")
    data = {"image/png": "AAAA", WIDGET_VIEW: {"model_id": "0"}}
    output = nbformat.v4.new_output("display_data", data)
    model["content"]["cells"].append(nbformat.v4.new_code_cell("mine = 1", outputs=[output]))
    assert ask(server, f"/api/contents/{SHEET}.ipynb", put=model)[0] == 200

    saved = nbformat.read(course / f"{SHEET}.ipynb", 4).cells[-1]
    assert saved.outputs[0].data == {"image/png": "AAAA"}
    assert jupytext.read(course / f"{SHEET}.py").cells[-1].source == "mine = 1"


def test_a_downloaded_sheet_opens_when_uploaded_under_a_new_name(server, course):
    text = (course / f"{SHEET}.ipynb").read_text(encoding="utf-8").replace("= ...", "= 4321", 1)
    upload = {"type": "file", "format": "text", "content": text}
    assert ask(server, "/api/contents/exercises/mine.ipynb", put=upload)[0] == 201
    status, model = ask(server, "/api/contents/exercises/mine.ipynb")
    assert status == 200 and "answer_1 = 4321" in json.dumps(model)
