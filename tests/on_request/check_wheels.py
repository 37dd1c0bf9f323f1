"""What start.py installs resolves to wheels on students' laptops. Needs the package index."""

import runpy
import subprocess
import sys

import pytest
from course_files import ROOT

wheels_only = runpy.run_path(str(ROOT / "start.py"))["wheels_only"]
# Python's name for a platform, and uv's. pip itself would read markers for this machine instead.
LAPTOPS = {
    "macosx-13.0-x86_64": "x86_64-apple-darwin",
    "macosx-13.0-arm64": "aarch64-apple-darwin",
    "win-amd64": "x86_64-pc-windows-msvc",
    "win-arm64": "aarch64-pc-windows-msvc",
}


@pytest.mark.parametrize("minor", [11, 14])
@pytest.mark.parametrize("laptop", LAPTOPS)
def test_it_resolves(laptop, minor):
    command = [sys.executable, "-m", "uv", "pip", "compile", "--system-certs", "pyproject.toml"]
    command += [f"--python-platform={LAPTOPS[laptop]}", f"--python-version=3.{minor}"]
    command += wheels_only(laptop, (3, minor))
    result = subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8")
    assert result.returncode == 0, result.stderr
    assert "jupyterlab==" in result.stdout
