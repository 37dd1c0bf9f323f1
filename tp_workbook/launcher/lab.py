"""tp-workbook lab: open a course folder in JupyterLab, for this computer's user alone."""

import argparse
import os
import secrets
import sysconfig
from pathlib import Path
from typing import Any

from tp_workbook.errors import CourseError
from tp_workbook.files import START_PAGE


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "folder",
        nargs="?",
        type=Path,
        default=Path(),
        metavar="DIR",
        help="the course folder (default: the current one)",
    )
    parser.add_argument("--port", type=port, help="the port to try first (default: 8888)")
    parser.add_argument("--no-browser", action="store_true", help="only print the link")
    parser.epilog = "Other options go to JupyterLab: write them as --name=value."
    parser.set_defaults(passed_on=[])


def port(text: str) -> int:
    if not 0 < int(text) < 2**16:
        raise ValueError(text)
    return int(text)


def run(args: argparse.Namespace) -> int:
    folder = args.folder.resolve()
    if not (folder / START_PAGE).is_file():
        raise CourseError(
            f"{folder} is not a course folder: it has no {START_PAGE}. "
            "`tp-workbook init DIR` makes one."
        )
    # So that a terminal in JupyterLab finds this environment's python and tp-workbook.
    prepend_to_path("PATH", sysconfig.get_path("scripts"))

    from jupyterlab.labapp import LabApp

    check_options(args.passed_on, known={*LabApp.aliases, *LabApp.flags})
    # Options outrank configuration files, so none of those can open the server to the network.
    # They are handed over within this process, which keeps the token out of process listings.
    token = secrets.token_hex(24)
    options = [
        "--ServerApp.ip=127.0.0.1",
        f"--IdentityProvider.token={token}",
        "--allow-root",  # in a container there is often no other user
        f"--ServerApp.root_dir={folder}",
        f"--LabApp.default_url=/lab/tree/{START_PAGE}",
        "--LabApp.extension_manager=readonly",
        "--ServerApp.jpserver_extensions=tp_workbook.launcher.extension=True",
    ]
    if not {"--debug", "--log-level"} & {option.split("=")[0] for option in args.passed_on}:
        options += ["--ServerApp.log_level=ERROR", "--LabApp.log_level=ERROR"]
    if args.port:
        options.append(f"--port={args.port}")
    if args.no_browser:
        options.append("--no-browser")
    server = LabApp.initialize_server(argv=[*options, *args.passed_on])
    print(
        "The workbook is running. If no browser opens, copy this link into one:\n\n"
        f"    {server.connection_url}lab/tree/{START_PAGE}?token={token}\n\n"
        "Keep this window open while you work. To stop, save, then press Ctrl+C twice here.",
        flush=True,
    )
    server.start()
    return 0


def prepend_to_path(variable: str, folder: str) -> None:
    os.environ[variable] = os.pathsep.join(filter(None, [folder, os.environ.get(variable)]))


def check_options(options: list[str], known: set[Any]) -> None:
    """Refuse what JupyterLab would silently ignore, and what `run` has settled."""
    settled = {"ip", "token", "root_dir", "notebook-dir"}
    for option in options:
        name = option.split("=")[0].lstrip("-")
        if name.split(".")[-1] in settled:
            raise CourseError(f"--{name} is fixed here; run `jupyter lab` yourself to change it.")
        if not option.startswith("-") or not ("." in name or name in known):
            raise CourseError(f"{option} is not a JupyterLab option of the form --name=value.")
