"""The program that runs a submission. The grader runs it with a clean environment.

`worker fork` is a parent. It loads the libraries once and then, for each folder named on its
standard input, forks a worker that answers with its process ID. It never reads a submission itself,
so a worker inherits nothing of another. `worker once FOLDER GRADER_PID` is a single worker.
"""

import ctypes
import gc
import importlib
import json
import os
import signal
import sys
import threading
from pathlib import Path
from typing import NoReturn

import psutil

from tp_workbook.staff.grading.run.processes import kill_family
from tp_workbook.staff.grading.run.shell import Shell, make_shell, run_job
from tp_workbook.staff.grading.run.unit_cache import use_unit_cache

PRELOADED = (
    *("scipy.integrate", "scipy.interpolate", "scipy.optimize", "scipy.special", "fluids"),
    *("sympy", "sympy.combinatorics", "matplotlib.pyplot", "bdb", "IPython.core.logger"),
    *("tp_workbook.tutor.advice", "tp_workbook.tutor.forbidden"),
)
PR_SET_CHILD_SUBREAPER = 36


def fork_on_request() -> None:
    requests, replies = os.fdopen(os.dup(0)), os.fdopen(os.dup(1), "w")
    nowhere = os.open(os.devnull, os.O_RDWR)
    os.dup2(nowhere, 0)
    os.dup2(nowhere, 1)
    shell = make_shell()
    _preload()
    gc.freeze()  # Or a worker's first collection would copy every page that it shares.
    signal.signal(signal.SIGCHLD, signal.SIG_IGN)  # Leaves no zombies.
    ctypes.CDLL(None).prctl(PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0)  # Adopts what workers leave.
    try:
        for request in requests:
            if os.fork() == 0:
                os.setsid()
                signal.signal(signal.SIGCHLD, signal.SIG_DFL)
                requests.close()
                with replies:
                    print(os.getpid(), file=replies)
                _work(shell, Path(json.loads(request)))
    finally:  # The grader has finished, or was killed.
        kill_family(psutil.Process())


def _preload() -> None:
    from tp_core import units
    from tp_workbook.course import SHEETS, load_sheet
    from tp_workbook.marking.kinds.trial_inputs import JudgedAtInputs

    for module in PRELOADED:
        importlib.import_module(module)
    units.to_si("1 kPa", "Pa")
    for name in SHEETS:
        for problem in load_sheet(name).problems.values():
            problem.given()  # Each unit is then looked up once, and not once a submission.
            if isinstance(problem, JudgedAtInputs):
                problem.cases()


def _work(shell: Shell, folder: Path) -> NoReturn:
    try:
        os.dup2(1, 2)  # From here on, errors are the student's and go nowhere.
        run_job(shell, folder)
    finally:
        os._exit(0)  # Waits for none of the student's threads.


def _end_with(grader: psutil.Process) -> None:
    grader.wait()
    kill_family(psutil.Process())


if __name__ == "__main__":
    if sys.argv[1] == "fork":
        fork_on_request()
    else:
        grader = psutil.Process(int(sys.argv[3]))
        threading.Thread(target=_end_with, args=[grader], daemon=True).start()
        gc.freeze()  # The libraries are no garbage, and looking through them takes time.
        gc.set_threshold(20_000)
        use_unit_cache(Path.cwd())
        _work(make_shell(), Path(sys.argv[2]))
