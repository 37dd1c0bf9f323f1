"""Which cell the kernel is running just now."""

from typing import Any, NamedTuple

from IPython import get_ipython


class Request(NamedTuple):
    """The page's request to run a cell. Outside a kernel, every field is empty."""

    cell: str = ""  # the cell's ID, if the page sends one
    code: str = ""
    run: str = ""  # differs for each run of the cell


def current_request(shell: Any = None) -> Request:
    """The request that this shell, or else IPython's own, is answering."""
    shell = shell or get_ipython()
    message = shell.get_parent() if hasattr(shell, "kernel") else {}
    return Request(
        str(message.get("metadata", {}).get("cellId") or ""),
        message.get("content", {}).get("code", ""),
        message.get("header", {}).get("msg_id", ""),
    )
