"""The server that `tp-workbook lab` starts, asked over HTTP as the browser would ask it."""

from contextlib import suppress
from urllib.parse import urlsplit

import psutil
import pytest
from browser.driver import copy_course, jupyterlab

# The user's own Jupyter configuration asks for no token, and for another (loopback) address.
CARELESS = {"ServerApp": {"ip": "127.0.0.2", "token": ""}, "IdentityProvider": {"token": ""}}


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    return copy_course(tmp_path_factory.mktemp("my course"))


@pytest.fixture(scope="module")
def server(course):
    with jupyterlab(course, config=CARELESS) as server:
        yield server


def test_the_token_is_needed(server):
    assert server.ask("/api/contents", token=False)[0] == 403
    assert server.ask("/api/contents")[0] == 200


def test_it_listens_on_loopback_only(server):
    port = urlsplit(server.origin).port
    sockets = []
    for process in psutil.Process().children(recursive=True):
        with suppress(psutil.NoSuchProcess):  # the server runs short-lived helpers
            if f"--port={port}" in process.cmdline():
                sockets += process.net_connections()
    assert {s.laddr.ip for s in sockets if s.status == psutil.CONN_LISTEN} == {"127.0.0.1"}


def test_there_is_no_offer_of_news(server):
    _, settings = server.ask("/lab/api/settings/@jupyterlab/apputils-extension:notification")
    assert settings["schema"]["properties"]["fetchNews"]["default"] == "false"


def test_it_has_the_server_extension(server):
    assert '"exposeAppInBrowser": true' in server.ask("/lab/tree/exercises")[1]
