"""Grade everything under a path, several submissions at a time."""

import signal
import sys
import tempfile
import threading
from collections.abc import Generator, Iterator, Sized
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from contextlib import closing, contextmanager, suppress
from itertools import islice
from pathlib import Path
from typing import Any

from tqdm import tqdm

from tp_workbook.errors import CourseError
from tp_workbook.staff.grading.intake.archives import FileLister
from tp_workbook.staff.grading.intake.notebook import Notebook, Unreadable, read_notebook
from tp_workbook.staff.grading.intake.submissions import Submission, find_submissions
from tp_workbook.staff.grading.mark.marks import mark_run, merge_halves
from tp_workbook.staff.grading.mark.results import Result
from tp_workbook.staff.grading.mark.standing import Standing, figure
from tp_workbook.staff.grading.report.folder import ResultsFolder
from tp_workbook.staff.grading.run.pool import Pool
from tp_workbook.staff.grading.run.supervisor import Limits, Run, Stopped, run_notebook

INTERRUPTED = 130

# By file name: a notebook and its run, or the reason why it could not be read.
Outcomes = dict[str, tuple[Notebook, Run] | str]


def grade(
    path: Path,
    out: Path,
    chosen: dict[str, Any],
    *,
    jobs: int,
    limits: Limits,
    overwrite: bool,
    resume: bool,
) -> int:
    if path.resolve() == out.resolve():
        raise CourseError("--out must not be the path that is being graded.")
    folder = ResultsFolder(out, chosen, overwrite=overwrite, resume=resume)
    with (
        _stop_on_signals() as stop,
        tempfile.TemporaryDirectory(prefix="tp-workbook-", ignore_cleanup_errors=True) as scratch,
        closing(Pool(Path(scratch))) as pool,
    ):
        submissions, passed_over = find_submissions(FileLister(Path(scratch)).files(path))
        if not submissions:
            raise CourseError(f"There is no .ipynb or .py file in {path}.")
        to_grade = folder.begin({each.fingerprint(): each for each in submissions})
        total, waiting = len(submissions), len(to_grade)
        try:
            with (
                tqdm(total=total, initial=total - waiting, desc="Grading", unit="sheet") as bar,
                closing(_run_all(to_grade, pool, jobs, limits, stop)) as finished,
            ):
                for fingerprint, outcomes in finished:
                    folder.add(fingerprint, _mark(outcomes))
                    waiting -= 1
                    bar.update()
        finally:
            standing = folder.finish(passed_over, waiting)

    if waiting and folder.keeps_old_results:
        print(f"The earlier results in {out} are as they were.")
    else:
        _tell(standing, passed_over)
        print(f"Marks:   {folder.grades}\nSummary: {folder.summary}")
    if not waiting:
        print(f"Import:  {folder.gradebook}\nUpload:  {folder.returns}")
    if waiting:
        print(f"Stopped with {waiting} still to grade. Add --resume to go on.", file=sys.stderr)
    return INTERRUPTED if waiting else 0


def _tell(standing: Standing, passed_over: list[str]) -> None:
    entries = standing.entries
    graded = sum(bool(entry.result.sheet) for entry in entries)
    noted = sum(bool(entry.for_grader) for entry in entries)
    print(f"{graded} graded, {len(entries) - graded} not graded, {noted} with notes.")
    for sheet in standing.sheets if standing.choices.points else []:
        print(f"Sheet {sheet} is out of {figure(standing.choices.possible(sheet))} points.")
    listed: dict[str, Sized] = {
        "Handed in nothing": standing.absent,
        "Typed an ID that is not their own": standing.wrong_ids,
        "Marks that an import would replace": standing.replaced_marks,
        "Not found on the roster": standing.unlisted,
        "Other files passed over": passed_over,
    }
    for what, items in listed.items():
        if items:
            print(f"{what}: {len(items)}. The summary lists them.")
    for remark in standing.remarks:
        print(remark)


def _run_all(
    submissions: dict[str, Submission],
    pool: Pool,
    jobs: int,
    limits: Limits,
    stop: threading.Event,
) -> Generator[tuple[str, Outcomes], None, None]:
    """Outcomes as they finish. Only a few are in hand at once, so memory stays flat."""
    queue = iter(submissions.items())
    running: dict[Future[Outcomes], str] = {}
    with ThreadPoolExecutor(jobs) as threads:
        try:
            while True:
                room = 0 if stop.is_set() else 2 * jobs - len(running)
                for fingerprint, submission in islice(queue, room):
                    running[threads.submit(_run, submission, pool, limits, stop)] = fingerprint
                if not running:
                    return
                # The timeout lets Windows deliver Ctrl-C.
                for future in wait(running, timeout=0.5, return_when=FIRST_COMPLETED).done:
                    fingerprint = running.pop(future)
                    with suppress(Stopped):
                        yield fingerprint, future.result()
        finally:
            stop.set()


def _run(submission: Submission, pool: Pool, limits: Limits, stop: threading.Event) -> Outcomes:
    outcomes: Outcomes = {}
    cells_run = None
    for file in submission.files:
        if stop.is_set():
            raise Stopped
        try:
            notebook = read_notebook(file)
        except Unreadable as cause:
            outcomes[file.name] = str(cause)
            continue
        if notebook.cells != cells_run:
            outcomes[file.name] = notebook, run_notebook(notebook, pool, limits, stop)
            cells_run = notebook.cells
    return outcomes


def _mark(outcomes: Outcomes) -> list[Result]:
    results = []
    for file, outcome in outcomes.items():
        results += (
            [Result(file, notes=[outcome])]
            if isinstance(outcome, str)
            else mark_run(file, *outcome)
        )
    return merge_halves(results)


@contextmanager
def _stop_on_signals() -> Iterator[threading.Event]:
    """Ctrl-C and its kin set a flag rather than raise, so that no file is left half written."""
    stop = threading.Event()
    names = ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK")
    numbers = [getattr(signal, name) for name in names if hasattr(signal, name)]
    previous = {
        number: signal.signal(number, lambda *_: stop.set())
        for number in numbers
        if signal.getsignal(number) != signal.SIG_IGN  # As under nohup.
    }
    try:
        yield stop
    finally:
        for number, handler in previous.items():
            signal.signal(number, handler)
