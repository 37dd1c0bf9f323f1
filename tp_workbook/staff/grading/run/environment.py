"""The environment that students' code runs in: few variables, and installers that do nothing."""

import os
from pathlib import Path

import tp_core

INSTALLERS = ("pip", "pip3", "conda", "mamba", "micromamba", "uv")
MARKER = "TP_WORKBOOK_SCRATCH"  # Inherited by whatever a submission starts, so that it is found.

# What Python needs to start and find its packages. `move_home` later replaces the home folder.
_KEPT = (
    *("PATH", "PYTHONPATH", "PYTHONHOME", "PYTHONUSERBASE", "PYTHONNOUSERSITE"),
    *("LANG", "LC_ALL", "LC_CTYPE", "LD_LIBRARY_PATH", "DYLD_LIBRARY_PATH"),
    *("HOME", "USERPROFILE", "APPDATA", "LOCALAPPDATA"),
    *("SYSTEMROOT", "SYSTEMDRIVE", "WINDIR", "COMSPEC", "PATHEXT"),
)
_ONE_THREAD = ("OMP", "OPENBLAS", "MKL")  # Submissions already fill the cores.


def worker_environment(scratch: Path) -> dict[str, str]:
    """The variables for every worker of a run. Writes the idle installers into `scratch`."""
    import matplotlib

    idle = scratch / "installers"
    idle.mkdir()
    # They succeed, so that the rest of the student's cell still runs.
    (idle / "pip.py").write_text("raise SystemExit(0)\n", encoding="utf-8")
    for name in INSTALLERS:
        (idle / f"{name}.bat").write_text("@exit /b 0\n", encoding="utf-8")
        (idle / name).write_text("#!/bin/sh\n", encoding="utf-8")
        (idle / name).chmod(0o755)

    variables = {name: os.environ[name] for name in _KEPT if name in os.environ}
    package_parent = str(Path(tp_core.__file__).parents[1])
    for name, last in (("PATH", ""), ("PYTHONPATH", package_parent)):
        folders = [str(idle), *variables.get(name, "").split(os.pathsep), last]
        variables[name] = os.pathsep.join(os.path.abspath(each) for each in folders if each)
    return {
        **variables,
        **{f"{library}_NUM_THREADS": "1" for library in _ONE_THREAD},
        MARKER: str(scratch),
        "IPYTHONDIR": str(scratch / "ipython"),
        "MPLBACKEND": "module://tp_workbook.staff.grading.run.no_screen",
        "MPLCONFIGDIR": matplotlib.get_cachedir(),  # Or each new home would rebuild the font list.
        "PIP_PYTHON": str(idle / "none"),  # Stops a real pip, reached in spite of the above.
        "PYTHONHASHSEED": "0",
        "PYTHONUTF8": "1",
    }


def move_home(folder: Path) -> None:
    """Make `folder` this process's working, home and temporary folder."""
    os.chdir(folder)
    homes = ("HOME", "USERPROFILE", "APPDATA", "LOCALAPPDATA", "TMPDIR", "TEMP", "TMP", MARKER)
    os.environ.update(dict.fromkeys(homes, str(folder)))
