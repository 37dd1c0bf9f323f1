"""Measure and end the processes that grading starts."""

from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

import psutil

from tp_workbook.staff.grading.run.environment import MARKER


def is_alive(process: psutil.Process) -> bool:
    with suppress(psutil.Error):
        return process.is_running() and process.status() != psutil.STATUS_ZOMBIE
    return False


def descendants(process: psutil.Process) -> list[psutil.Process]:
    with suppress(psutil.Error):
        return process.children(recursive=True)
    return []


def resident_bytes(processes: Iterable[psutil.Process]) -> int:
    total = 0
    for process in processes:
        with suppress(psutil.Error):
            total += process.memory_info().rss
    return total


def strays(scratch: Path) -> list[psutil.Process]:
    """Processes started from `scratch` or a folder in it, even if they have left their parent."""
    found = []
    for pid in psutil.pids():
        with suppress(psutil.Error, OSError):
            process = psutil.Process(pid)
            marker = process.environ().get(MARKER)
            if marker and Path(marker).is_relative_to(scratch):
                found.append(process)
    return found


def kill(processes: Iterable[psutil.Process]) -> None:
    for process in processes:
        with suppress(psutil.Error):
            process.kill()


def kill_family(process: psutil.Process) -> None:
    kill([*descendants(process), process])
