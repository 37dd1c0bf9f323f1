"""Start and stop workers: forked from a preloaded parent on Linux, and afresh elsewhere."""

import json
import os
import signal
import subprocess
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

import psutil

from tp_workbook.errors import CourseError
from tp_workbook.staff.grading.run.environment import worker_environment
from tp_workbook.staff.grading.run.processes import kill, kill_family, strays
from tp_workbook.staff.grading.run.unit_cache import write_unit_cache

# Windows cannot fork, and on macOS the system's libraries may crash in a forked process.
CAN_FORK = sys.platform == "linux"


class Pool:
    def __init__(self, scratch: Path) -> None:
        self.scratch = scratch
        self._environment = worker_environment(scratch)
        self._errors = scratch / "start-up errors"
        self._lock = threading.Lock()
        self._parent = self._start("fork", pipe=subprocess.PIPE) if CAN_FORK else None
        if not CAN_FORK:
            write_unit_cache(scratch)

    @contextmanager
    def worker(self, folder: Path) -> Iterator[psutil.Process | None]:
        """A worker busy with the job in `folder`, or None if it has already ended."""
        spawned = None if CAN_FORK else self._start("once", str(folder), str(os.getpid()))
        pid = spawned.pid if spawned else self._fork(folder)
        process = None
        try:
            with suppress(psutil.NoSuchProcess):
                process = psutil.Process(pid)
            yield process
        finally:
            if process:
                kill_family(process)
            if sys.platform != "win32":
                with suppress(OSError):
                    os.killpg(pid, signal.SIGKILL)
            if spawned:
                spawned.wait()

    def failure(self) -> CourseError:
        said = self._errors.read_text(encoding="utf-8", errors="replace").strip()
        cause = said.splitlines()[-1] if said else "it gave no reason"
        return CourseError(f"Python would not start for the submissions: {cause}")

    def close(self) -> None:
        self._stop_parent()
        kill(strays(self.scratch))

    def _fork(self, folder: Path) -> int:
        with self._lock:
            for _ in range(2):  # A submission may have killed the parent.
                self._parent = self._parent or self._start("fork", pipe=subprocess.PIPE)
                assert self._parent.stdin and self._parent.stdout
                with suppress(OSError, ValueError):
                    self._parent.stdin.write(json.dumps(str(folder)).encode() + b"\n")
                    return int(self._parent.stdout.readline())
                self._stop_parent()
        raise self.failure()

    def _stop_parent(self) -> None:
        if self._parent:
            with self._parent, suppress(psutil.NoSuchProcess):
                kill_family(psutil.Process(self._parent.pid))
            self._parent = None

    def _start(self, *arguments: str, pipe: int = subprocess.DEVNULL) -> subprocess.Popen[bytes]:
        # In a group of its own, Ctrl-C reaches only the grader, which then stops it in good order.
        apart: dict[str, Any] = {"start_new_session": True}
        if sys.platform == "win32":
            apart = {"creationflags": subprocess.CREATE_NEW_PROCESS_GROUP}
        with self._errors.open("ab") as errors:
            return subprocess.Popen(
                [sys.executable, "-P", "-m", "tp_workbook.staff.grading.run.worker", *arguments],
                bufsize=0,
                stdin=pipe,
                stdout=pipe,
                stderr=errors,
                cwd=self.scratch,
                env=self._environment,
                **apart,
            )
