"""Which cell the kernel is running just now, and for what sort of server."""

import os
from typing import Any, NamedTuple

from IPython import get_ipython

SERVER_MARK = "TP_WORKBOOK_SERVER"  # the server extension sets this variable for its kernels


class Request(NamedTuple):
    """The page's request to run a cell. Outside a kernel, every field is empty."""

    cell: str = ""  # the cell's ID, if the page sends one
    code: str = ""
    run: str = ""  # differs for each run of the cell
    tab: str = ""  # two tabs on one notebook share its kernel


def current_request(shell: Any = None) -> Request:
    """The request that this shell, or else IPython's own, is answering."""
    shell = shell or get_ipython()
    message = shell.get_parent() if hasattr(shell, "kernel") else {}
    return Request(
        str(message.get("metadata", {}).get("cellId") or ""),
        message.get("content", {}).get("code", ""),
        message.get("header", {}).get("msg_id", ""),
        message.get("header", {}).get("session", ""),
    )


def is_on_binder() -> bool:
    return "BINDER_REPO_URL" in os.environ or "BINDER_SERVICE_HOST" in os.environ


def server_lacks_the_workbook() -> bool:
    """Whether a Jupyter server started this kernel, and has not loaded our extension."""
    return "JPY_SESSION_NAME" in os.environ and SERVER_MARK not in os.environ
