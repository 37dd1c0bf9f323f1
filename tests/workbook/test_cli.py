import os
import subprocess
import sys
import tomllib

import pytest
from course_files import ROOT

COMMANDS = ["lab", "init", "build", "grade", "total", "handout"]


def tp_workbook(*arguments, cwd=None, **variables):
    command = [sys.executable, "-m", "tp_workbook", *arguments]
    return subprocess.run(
        command, cwd=cwd, env=os.environ | variables, capture_output=True, timeout=300
    )


def test_version_is_the_projects():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    assert tp_workbook("--version").stdout.decode().split() == ["tp-workbook", project["version"]]


def test_help_lists_every_command():
    assert set(COMMANDS) <= set(tp_workbook("--help").stdout.decode().split())


@pytest.mark.parametrize("command", COMMANDS)
def test_each_command_has_help(command):
    result = tp_workbook(command, "--help", PYTHONIOENCODING="cp437")
    assert result.returncode == 0
    assert result.stdout.startswith(f"usage: tp-workbook {command}".encode())
    assert b"\\u" not in result.stdout


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ([], "COMMAND"),
        (["mark"], "mark"),
        (["init"], "DIR"),
        (["init", "new", "--force"], "--force"),
        (["init", "a file"], "is a file"),
        (["init", "a file/below"], "a file"),
        (["handout", "a file"], "empty folder"),
        (["handout", "new", "--release", "30"], "30"),
        (["lab"], "not a course folder"),
        (["lab", "two\nlines"], "not a course folder"),
        (["lab", str(ROOT), "--port=99999"], "port"),
        (["lab", str(ROOT), "--no-browsr"], "--no-browsr"),
        (["lab", str(ROOT), "--ip=127.0.0.2"], "--ip is fixed"),
        (["lab", str(ROOT), "--IdentityProvider.token="], "token is fixed"),
    ],
)
def test_a_mistake_gets_one_line_and_a_non_zero_exit(tmp_path, arguments, cause):
    (tmp_path / "a file").touch()
    result = tp_workbook(*arguments, cwd=tmp_path)
    assert result.returncode != 0
    [line] = result.stderr.decode().splitlines()
    assert line.startswith("tp-workbook") and cause in line
    assert os.listdir(tmp_path) == ["a file"]


def test_output_survives_a_windows_code_page(tmp_path):
    result = tp_workbook("init", "Łukasz", cwd=tmp_path, PYTHONIOENCODING="cp1252")
    assert result.returncode == 0
    assert b"ukasz" in result.stdout
