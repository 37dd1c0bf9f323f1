"""The build backend: Hatchling's, but for an editable install that needs no .pth file.

Python 3.11 reads a .pth file in the locale's encoding, which garbles an accented path on Windows,
and macOS skips one in an iCloud folder (setuptools issue 4595). So each package is installed as a
small module that loads the checkout's own.
"""

import os
import tomllib
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from hatchling.build import build_sdist, build_wheel
from hatchling.builders.wheel import WheelBuilder

__all__ = ["build_editable", "build_sdist", "build_wheel"]

PACKAGES = ["tp_core", "tp_workbook"]
POINTER = '''"""An editable install: this module replaces itself with the course folder's."""

import sys
from importlib.util import module_from_spec, spec_from_file_location
from os import fsdecode
from os.path import isfile

source = fsdecode({source!r})  # bytes, so that no locale can change it
if not isfile(source):
    raise ModuleNotFoundError(f"{{source}} has gone: install the course again.", name=__name__)
spec = spec_from_file_location(__name__, source)
sys.modules[__name__] = module_from_spec(spec)
spec.loader.exec_module(sys.modules[__name__])
'''


def build_editable(
    wheel_directory: str, config_settings: Any = None, metadata_directory: Any = None
) -> str:
    root = Path.cwd()
    project = tomllib.loads((root / "pyproject.toml").read_text(encoding="utf-8"))
    targets = project["tool"]["hatch"]["build"]["targets"]
    with TemporaryDirectory() as scratch:
        pointers = {}
        for package in PACKAGES:
            pointer = Path(scratch, f"{package}.py")
            source = os.fsencode(root / package / "__init__.py")
            pointer.write_text(POINTER.format(source=source), "ascii")
            pointers[str(pointer)] = f"{package}/__init__.py"
        targets["wheel"] = {
            "exclude": ["*"],
            "force-include": pointers,
            "shared-data": targets["wheel"]["shared-data"],
        }
        builder = WheelBuilder(str(root), config=project)
        return Path(next(builder.build(directory=wheel_directory, versions=["standard"]))).name
