"""Run a notebook under time and memory limits, and collect what its checks were given.

When a cell hangs or kills its worker, a new worker runs the earlier cells again, runs that cell
only up to the fatal statement, and carries on. Notes call the worker "the kernel", as students do.
"""

import json
import tempfile
import threading
import time
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, BinaryIO

import psutil

from tp_workbook.cells.calls import checks_in
from tp_workbook.staff.grading.intake.archives import MEGABYTE
from tp_workbook.staff.grading.intake.notebook import Notebook
from tp_workbook.staff.grading.run.pool import Pool
from tp_workbook.staff.grading.run.processes import descendants, is_alive, resident_bytes

MAX_WORKERS = 20
MAX_EVENT_BYTES = 20 * MEGABYTE
START_UP_SECONDS = 300
POLL_SECONDS = 0.02
CENSUS_SECONDS = 0.25  # Listing a worker's child processes costs too much for every poll.


@dataclass(frozen=True)
class Limits:
    seconds: float  # For one cell.
    megabytes: int  # For one submission, on top of what its worker starts with.


@dataclass(frozen=True)
class Check:
    cell: int
    student: str
    reading: Any
    term: str = ""


@dataclass
class Run:
    """What happened, by exercise ID or by the index of the code cell."""

    student: str = ""
    term: str = ""
    checks: dict[str, Check] = field(default_factory=dict)
    errors: dict[int, str] = field(default_factory=dict)
    deaths: dict[int, str] = field(default_factory=dict)
    skipped: dict[int, str] = field(default_factory=dict)  # The first error that a cell outlived.
    lacking: dict[int, str] = field(default_factory=dict)  # The name, where that was the error.
    finished: bool = False


class Stopped(Exception):
    """The grader was interrupted."""


def run_notebook(notebook: Notebook, pool: Pool, limits: Limits, stop: threading.Event) -> Run:
    run = Run()
    stops: dict[int, int] = {}
    for _ in range(MAX_WORKERS):
        job = {
            "cells": notebook.cells,
            "seed": notebook.seed,
            "stops": stops,
            "first_new_cell": max(stops, default=-1) + 1,
        }
        watch = _Watch(run, notebook, limits, stop)
        with tempfile.TemporaryDirectory(dir=pool.scratch, ignore_cleanup_errors=True) as name:
            folder = Path(name)
            (folder / "home").mkdir()
            (folder / "job.json").write_text(json.dumps(job), encoding="utf-8")
            (folder / "events").touch()
            with (folder / "events").open("rb") as events, pool.worker(folder) as worker:
                death = watch.until_the_end(worker, events)
        if run.finished:
            break
        if watch.cell < 0:
            raise pool.failure()
        run.deaths.setdefault(watch.cell, death)
        watch.withdraw_checks_not_reached()
        stops[watch.cell] = min(watch.statement, stops.get(watch.cell, watch.statement))
    return run


class _Watch:
    """Follows one worker. Its events are the student's to forge, so none may upset the grader."""

    def __init__(self, run: Run, notebook: Notebook, limits: Limits, stop: threading.Event) -> None:
        self._run, self._notebook, self._limits, self._stop = run, notebook, limits, stop
        self.cell = -1
        self.statement = 0
        self._deadline = time.monotonic() + START_UP_SECONDS
        self._first_size = 0
        self._called_exit = False
        self._part_line = b""

    def until_the_end(self, worker: psutil.Process | None, events: BinaryIO) -> str:
        """What the last cell did to end the worker, if it did not finish."""
        children: list[psutil.Process] = []
        next_census = time.monotonic() + CENSUS_SECONDS
        while not self._stop.is_set():
            alive = worker is not None and is_alive(worker)  # Asked first, to miss no last words.
            self._read(events)
            if self._run.finished:
                return ""
            if events.tell() >= MAX_EVENT_BYTES:
                return "gave the checker too much to read"
            if worker is None or not alive:
                return "called exit()" if self._called_exit else "killed the kernel"
            if time.monotonic() > self._deadline:
                return f"ran past the limit of {self._limits.seconds:g} s"
            if time.monotonic() > next_census:
                children, next_census = descendants(worker), time.monotonic() + CENSUS_SECONDS
            growth = resident_bytes([worker, *children]) - self._first_size
            if self._first_size and growth > self._limits.megabytes * MEGABYTE:
                return f"used more than the limit of {self._limits.megabytes} MB"
            time.sleep(POLL_SECONDS)
        raise Stopped

    def withdraw_checks_not_reached(self) -> None:
        """If this cell failed short of a check, an earlier one stands only for the same answer."""
        checks = self._run.checks
        for id in checks_in(self._notebook.cells[self.cell]):
            if id in checks and self._notebook.answers(id, checks[id].cell + 1, self.cell):
                del checks[id]

    def _read(self, events: BinaryIO) -> None:
        fresh = events.read(MAX_EVENT_BYTES - events.tell())
        *lines, self._part_line = (self._part_line + fresh).split(b"\n")
        for line in lines:
            try:
                self._note(json.loads(line))
            except (ValueError, RecursionError):
                continue

    def _note(self, event: Any) -> None:
        run = self._run
        match event:
            case {"event": "ready", "bytes": int(size)} if not self._first_size:
                self._first_size = size
            case {"event": "cell", "cell": int(cell)}:
                if self.cell < cell < len(self._notebook.cells):
                    self.cell, self.statement = cell, 0
                    self._deadline = time.monotonic() + self._limits.seconds
            case {"event": "statement", "statement": int(statement)}:
                self.statement = statement
            case {"event": "student", "student": str(student), "term": str(term)}:
                run.student, run.term = student, term
            case {"event": "check", "id": str(id)}:
                run.checks.pop(id, None)
            case {"event": "reading", "id": str(id), "whose": [str(student), str(term)]}:
                run.checks[id] = Check(self.cell, student, event.get("reading"), term)
            case {"event": "skipped", "what": str(what)}:
                run.skipped.setdefault(self.cell, what[:200])
            case {"event": "error", "what": str(what), "lacking": str(name)}:
                run.errors[self.cell], run.lacking[self.cell] = what[:200], name[:200]
                self.withdraw_checks_not_reached()
            case {"event": "exit"}:
                self._called_exit = True
            case {"event": "done"}:
                run.finished = True
