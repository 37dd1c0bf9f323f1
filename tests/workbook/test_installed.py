"""The package as pip installs it, away from the checkout. Building it needs the package index."""

import os
import shutil
import site
import subprocess
import sys
import sysconfig
import tarfile
import venv
import zipfile
import zlib
from pathlib import Path

import pytest
from checkout import fresh_clone

from tp_workbook.course import load_sheet

SHEET = "01_lecture29_laminar_pipe_flow.ipynb"
EXTENSION = "etc/jupyter/jupyter_server_config.d/tp-workbook.json"
KERNEL_START = """
import os
from ipykernel.kernelapp import IPKernelApp
kernel = IPKernelApp.instance()
kernel.initialize([f"--ipython-dir={os.getcwd()}", "--f=./kernel.json"])
os._exit(not {"tp_core", "IPython.extensions.autoreload"} <= kernel.shell.extension_manager.loaded)
"""
CLUTTER = [
    f"solutions/.ipynb_checkpoints/{SHEET}",
    "notebooks/__pycache__/lesson.pyc",
    "tp_core/__pycache__/units.pyc",
    "marks/grades.csv",
]


def run(*command, cwd):
    result = subprocess.run(command, cwd=cwd, capture_output=True, text=True, timeout=900)
    assert result.returncode == 0, result.stdout + result.stderr


def files_in(folder):
    files = [path for path in folder.rglob("*") if path.is_file()]
    return {path.relative_to(folder): zlib.crc32(path.read_bytes()) for path in files}


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    source = fresh_clone(tmp_path_factory.mktemp("source"))
    run("git", "init", cwd=source)
    run("git", "add", ".", cwd=source)
    settings = ["-c", "user.name=test", "-c", "user.email=", "-c", "commit.gpgsign=false"]
    run("git", *settings, "commit", "-m", "Test", cwd=source)
    return source


@pytest.fixture(scope="module")
def packages(source, tmp_path_factory):
    used = shutil.copytree(source, tmp_path_factory.mktemp("used") / "checkout")
    for name in CLUTTER:
        (used / name).parent.mkdir()
        (used / name).touch()
    run(sys.executable, "-m", "build", "--sdist", "--wheel", cwd=used)
    return {
        "wheel": next(used.glob("dist/*.whl")),
        "sdist": next(used.glob("dist/*.tar.gz")),
        "git": f"git+{source.as_uri()}",
    }


def test_no_clutter_is_shipped(packages):
    with zipfile.ZipFile(packages["wheel"]) as wheel, tarfile.open(packages["sdist"]) as sdist:
        for names in (wheel.namelist(), sdist.getnames()):
            assert [name for name in names if name.endswith(f"solutions/{SHEET}")]
            assert [name for name in names if name.endswith(tuple(CLUTTER))] == []


def install(prefix, *package):
    """Make an environment that holds `package`, and borrows only the libraries from this one."""
    venv.create(prefix)
    paths = sysconfig.get_paths("venv", vars={"base": str(prefix)})
    pip = [sys.executable, "-m", "pip", "--python", prefix, "install", "--no-deps", "--no-compile"]
    run(*pip, *package, cwd=prefix)
    Path(paths["purelib"], "libraries.pth").write_text("\n".join(site.getsitepackages()), "utf-8")
    return shutil.which("tp-workbook", path=paths["scripts"])


@pytest.mark.parametrize("kind", ["wheel", "sdist", "git"])
def test_the_installed_command_gives_the_whole_course(source, packages, kind, tmp_path):
    tp_workbook = install(tmp_path / "env", packages[kind])
    assert (tmp_path / "env" / EXTENSION).is_file()
    run(tp_workbook, "init", "my course", cwd=tmp_path)
    for folder in ("notebooks", "exercises", "solutions", "docs"):
        assert files_in(tmp_path / "my course" / folder) == files_in(source / folder)

    run(tp_workbook, "grade", f"my course/solutions/{SHEET}", "--out", "marks", cwd=tmp_path)
    count = len(load_sheet("29").problems)
    assert f",29,graded,{count},{count}," in (tmp_path / "marks/grades.csv").read_text(
        encoding="utf-8"
    )

    run(tp_workbook, "handout", "out", "--release", "29", cwd=tmp_path)
    assert files_in(tmp_path / "out/tp_core") == files_in(source / "tp_core")
    assert files_in(tmp_path / "out/exercises") == files_in(source / "exercises")
    assert len(os.listdir(tmp_path / "out/solutions")) == 2


def test_an_editable_hand_out_needs_no_pth_file_and_follows_edits(tmp_path):
    course, prefix = tmp_path / "Álvaro's café", tmp_path / "env"
    run(sys.executable, "-m", "tp_workbook", "handout", course, cwd=tmp_path)
    administrators = prefix / "etc/ipython/ipython_kernel_config.json"
    administrators.parent.mkdir(parents=True)
    administrators.write_text('{"IPKernelApp": {"extra_extensions": ["autoreload"]}}', "utf-8")
    command = install(prefix, "--editable", course)
    python = shutil.which("python", path=Path(command).parent)
    assert (prefix / EXTENSION).is_file()
    run(python, "-c", KERNEL_START, cwd=prefix)
    for path in prefix.rglob("*.pth"):
        path.unlink()  # as macOS skips them in an iCloud folder
    for package in ("tp_core", "tp_workbook"):
        (course / package / "edited.py").touch()
    run(python, "-c", "import tp_core.edited, tp_workbook.edited", cwd=prefix)
