"""Set the workbook up in .venv if need be, then open it.

python start.py [OPTIONS]         open JupyterLab (--no-browser, --port=N, ...)
python start.py test [ARGUMENTS]  run the tests; the arguments go to pytest
python start.py COMMAND ...       run a tp-workbook command, such as restore or grade
"""

# An old Python must get as far as the version check, so keep to syntax that 3.6 can read.
import hashlib
import json
import os
import signal
import subprocess
import sys
import sysconfig
from importlib.util import find_spec
from pathlib import Path

OLDEST_PYTHON = (3, 11)
ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = str(VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python"))
RECORD = VENV / "workbook.json"  # what is installed; empty while an install is under way
# Windows allows a path 259 characters, and the deepest file that is installed takes 162 of them.
LONGEST_FOLDER = 97
PYTEST = ["pytest", "--nbval", "--nbval-current-env", "-n", "auto", "--dist", "loadscope"]


def venv_works() -> bool:
    probe = f"import pip, sys; sys.exit(sys.version_info < {OLDEST_PYTHON})"
    try:
        return subprocess.call([PYTHON, "-c", probe], stderr=subprocess.DEVNULL) == 0
    except OSError:
        return False


def make_venv() -> None:
    if not (find_spec("venv") and find_spec("ensurepip")):
        sys.exit(
            "This Python lacks its venv module. On Debian or Ubuntu, run\n"
            f"    sudo apt install python3.{sys.version_info[1]}-venv\nand then start again."
        )
    if subprocess.call([sys.executable, "-m", "venv", "--clear", str(VENV)]):
        sys.exit(f"Could not make {VENV}. Delete it if it is there, and start again.")


def long_paths_are_allowed() -> bool:
    if sys.platform != "win32":
        return True
    import winreg

    try:
        settings = r"SYSTEM\CurrentControlSet\Control\FileSystem"
        with winreg.OpenKey(winreg.HKEY_LOCAL_MACHINE, settings) as key:
            return bool(winreg.QueryValueEx(key, "LongPathsEnabled")[0])
    except OSError:
        return False


def refuse_a_long_path() -> None:
    if len(str(ROOT)) > LONGEST_FOLDER and not long_paths_are_allowed():
        sys.exit(
            f"This folder's path is too long for Windows to install the libraries in:\n    {ROOT}\n"
            f"It has {len(str(ROOT))} characters, and the most is {LONGEST_FOLDER}. Move the "
            "folder to a shorter path, such as C:\\transport, and start again."
        )


def read_record() -> dict:
    try:
        return json.loads(RECORD.read_text(encoding="utf-8"))
    except FileNotFoundError:  # a .venv that someone made by hand is worth keeping
        return {"folder": str(ROOT)}
    except ValueError:
        return {}


def wheels_only(platform: str, version: "tuple[int, int]") -> "list[str]":
    """pip's options for taking an older library where the newest would have to be compiled."""
    options = ["--only-binary=:all:"]
    if platform == "win-arm64" and version == (3, 11):
        options.append("--no-binary=pyyaml")  # it has no such wheel, but builds as pure Python
    return options


def set_up(for_tests: bool, to_publish: bool) -> None:
    record = read_record()
    # Neither a moved environment nor a half-installed one can be trusted.
    reusable = record.get("folder") == str(ROOT) and venv_works()
    wanted = {
        "folder": str(ROOT),
        "pyproject": hashlib.sha256((ROOT / "pyproject.toml").read_bytes()).hexdigest(),
        "tests": for_tests or record.get("tests", False),
    }
    if to_publish or record.get("publish"):
        wanted["publish"] = True
    if reusable and record == wanted:
        return
    refuse_a_long_path()
    print("Setting up in .venv. This needs the internet, and takes a few minutes.", flush=True)
    if not reusable:
        make_venv()
    RECORD.write_text("", encoding="utf-8")
    install = [PYTHON, "-m", "pip", "install", "--disable-pip-version-check"]
    install += wheels_only(sysconfig.get_platform(), sys.version_info[:2])
    extra = "[test]" if wanted["tests"] else "[publish]" if "publish" in wanted else ""
    install += ["--editable", f".{extra}"]
    without_compiler = {**os.environ, "PYYAML_FORCE_LIBYAML": "0"}
    status = subprocess.call(install, cwd=str(ROOT), env=without_compiler)
    if status == 0:
        RECORD.write_text(json.dumps(wanted), encoding="utf-8")
        return
    if reusable and status > 0:  # pip gave up in good order, so what worked before still does
        RECORD.write_text(json.dumps(record), encoding="utf-8")
    sys.exit(
        "The install failed: pip says why above. If it could not connect, check your connection "
        "and start again.\nIf it connected but found no version of a library, this Python may be "
        "too new for it, or 32-bit:\ninstall the 64-bit Python before this one, delete .venv, "
        "and start again."
    )


def main(arguments: "list[str]") -> int:
    if arguments[:1] in (["-h"], ["--help"]):
        print(__doc__)
        return 0
    if sys.version_info < OLDEST_PYTHON:
        sys.exit(
            "The workbook needs Python {}.{} or newer, and this is {}.{}. ".format(
                *OLDEST_PYTHON, *sys.version_info[:2]
            )
            + "Install one from https://www.python.org/downloads/ and start again with it."
        )
    testing = arguments[:1] == ["test"]
    try:
        set_up(for_tests=testing, to_publish=arguments[:1] in (["site"], ["exam"]))
    except KeyboardInterrupt:
        sys.exit("\nSet-up was interrupted. Start again to finish it.")
    except OSError as error:
        sys.exit(f"Set-up failed: {error}")

    signal.signal(signal.SIGINT, lambda *_: None)  # from here on, Ctrl+C is for the child
    if testing:
        # A slow first build of the font cache prints a warning, which would fail a notebook.
        subprocess.call([PYTHON, "-c", "import matplotlib.font_manager"])
        return subprocess.call([PYTHON, "-m", *PYTEST, *arguments[1:]], cwd=str(ROOT))
    if not arguments or (arguments[0].startswith("-") and arguments[0] != "--version"):
        arguments = ["lab", str(ROOT), *arguments]
    return subprocess.call([PYTHON, "-m", "tp_workbook", *arguments])


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
