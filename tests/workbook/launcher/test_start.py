"""start.py's decisions, with venv and pip stood in for. The browser journey does a real install."""

import ast
import runpy
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import pytest

START = Path(__file__).resolve().parents[3] / "start.py"


class Machine:
    """A course folder, and a record of the programs that start.py runs in it."""

    def __init__(self, folder):
        self.folder = folder
        self.pip_result = 0

    def call(self, command, **_):
        python = self.folder / ".venv" / "python-works"
        if command[1:] == ["-c", "import matplotlib.font_manager"]:
            self.commands.append(["fonts"])
            return 0
        if command[1] == "-c":
            return 0 if python.exists() else 1
        self.commands.append(command[2:])
        if command[2] == "venv":
            shutil.rmtree(python.parent, ignore_errors=True)
            python.parent.mkdir()
            python.touch()
        if command[2] == "pip" and self.pip_result is KeyboardInterrupt:
            raise KeyboardInterrupt
        return {"pip": self.pip_result, "pytest": 5}.get(command[2], 0)

    def start(self, *arguments):
        self.commands = []
        self.status = runpy.run_path(str(self.folder / "start.py"))["main"](list(arguments))
        return [command[0] for command in self.commands]


@pytest.fixture
def machine(tmp_path, monkeypatch):
    machine = Machine(tmp_path.resolve() / "my course")
    machine.folder.mkdir()
    shutil.copy(START, machine.folder)
    (machine.folder / "pyproject.toml").write_text("first", encoding="utf-8")
    monkeypatch.setattr(subprocess, "call", machine.call)
    monkeypatch.setattr(signal, "signal", lambda *_: None)
    return machine


def test_it_sets_up_once(machine):
    assert machine.start() == ["venv", "pip", "tp_workbook"]
    machine.start("--no-browser")
    assert machine.commands == [["tp_workbook", "lab", str(machine.folder), "--no-browser"]]


def test_test_tools_are_installed_when_first_needed_and_then_kept(machine):
    machine.start()
    assert machine.commands[1][-1] == "."
    assert machine.start("test") == ["pip", "fonts", "pytest"]
    assert machine.commands[0][-1] == ".[test]"
    assert machine.start() == ["tp_workbook"]
    assert machine.start("test") == ["fonts", "pytest"]


@pytest.mark.parametrize("command", ["site", "exam"])
def test_publishing_tools_are_installed_when_first_needed(machine, command):
    machine.start()
    assert machine.start(command, "out") == ["pip", "tp_workbook"]
    assert machine.commands[0][-1] == ".[publish]"
    assert machine.start() == machine.start(command, "out") == ["tp_workbook"]


def test_pip_is_not_let_compile(machine):
    machine.start()
    assert "--only-binary=:all:" in machine.commands[1]


def test_pytest_gets_the_arguments_and_sets_the_exit_status(machine):
    machine.start("test", "-k", "two words")
    assert machine.commands[-1][-2:] == ["-k", "two words"]
    assert {"--nbval", "--nbval-current-env", "loadscope"} <= set(machine.commands[-1])
    assert machine.status == 5


def test_other_commands_go_to_tp_workbook(machine):
    machine.start("handout", "a b")
    assert machine.commands[-1] == ["tp_workbook", "handout", "a b"]


def test_a_changed_pyproject_is_installed(machine):
    machine.start()
    (machine.folder / "pyproject.toml").write_text("second", encoding="utf-8")
    assert machine.start() == ["pip", "tp_workbook"]


def test_a_moved_folder_gets_a_new_environment(machine):
    machine.start()
    machine.folder = machine.folder.rename(machine.folder.with_name("moved"))
    assert machine.start() == ["venv", "pip", "tp_workbook"]


def test_an_environment_whose_python_has_gone_is_made_again(machine):
    machine.start()
    (machine.folder / ".venv" / "python-works").unlink()
    assert machine.start() == ["venv", "pip", "tp_workbook"]


def test_an_environment_made_by_hand_is_not_wiped(machine):
    (machine.folder / ".venv").mkdir()
    (machine.folder / ".venv" / "python-works").touch()
    assert machine.start() == ["pip", "tp_workbook"]


@pytest.mark.parametrize(
    ("result", "message"), [(KeyboardInterrupt, "interrupted"), (-9, "failed"), (1, "failed")]
)
def test_an_unfinished_install_is_done_again(machine, result, message):
    machine.pip_result = result
    with pytest.raises(SystemExit, match=message):
        machine.start()
    machine.pip_result = 0
    assert machine.start() == ["venv", "pip", "tp_workbook"]


def test_asking_for_tests_while_offline_does_not_cost_the_working_environment(machine):
    machine.start()
    machine.pip_result = 1
    with pytest.raises(SystemExit, match="connection"):
        machine.start("test")
    assert machine.start() == ["tp_workbook"]


def test_an_old_python_is_explained(machine, monkeypatch):
    ast.parse(START.read_text(encoding="utf-8"), feature_version=(3, 6))
    with monkeypatch.context() as patch, pytest.raises(SystemExit, match="3.11 or newer.* 3.9"):
        patch.setattr(sys, "version_info", (3, 9, 0))
        machine.start()
    assert machine.commands == []


def test_a_missing_venv_module_is_explained(machine, monkeypatch):
    monkeypatch.setitem(sys.modules, "ensurepip", None)
    with pytest.raises(SystemExit, match=r"apt install python3\.\d+-venv"):
        machine.start()


def test_help_installs_nothing(machine, capsys):
    assert machine.start("--help") == []
    assert "python start.py test" in capsys.readouterr().out


def test_a_path_too_long_for_windows_is_refused_before_any_install(machine):
    start = runpy.run_path(str(machine.folder / "start.py"))["main"]
    start.__globals__.update(ROOT=machine.folder, LONGEST_FOLDER=9, long_paths_are_allowed=bool)
    machine.commands = []
    with pytest.raises(SystemExit, match="too long for Windows"):
        start([])
    assert machine.commands == []
