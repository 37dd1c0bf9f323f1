"""The output folder. Each result reaches the disk as it is finished, so none is lost."""

import json
import time
from contextlib import suppress
from dataclasses import asdict
from pathlib import Path

from tp_workbook.errors import CourseError
from tp_workbook.files import write_whole
from tp_workbook.staff.grading.intake.archives import JOURNAL
from tp_workbook.staff.grading.intake.submissions import Submission
from tp_workbook.staff.grading.mark.marks import Mark, Result
from tp_workbook.staff.grading.report.pages import feedback_page, page_name, summary_page
from tp_workbook.staff.grading.report.table import grades_csv

ROWS_PER_REWRITE = 100  # grades.csv is rewritten at most once a second for each so many rows.


class ResultsFolder:
    def __init__(self, folder: Path, *, overwrite: bool, resume: bool) -> None:
        """Checks that the folder may be used. Nothing is written before `begin`."""
        self.grades = folder / "grades.csv"
        self.summary = folder / "summary.html"
        self._feedback = folder / "feedback"
        self._journal = folder / JOURNAL
        self._resume = resume
        self._finished: dict[str, list[Result]] = {}  # By the submission's fingerprint.
        self._next_rewrite = 0.0
        if folder.exists() and not folder.is_dir():
            raise CourseError(f"--out must be a folder, but {folder} is a file.")
        used = any(path.exists() for path in (self.grades, self.summary, self._journal))
        if used and not (overwrite or resume):
            raise CourseError(
                f"{folder} already holds results. Choose another --out, "
                "or add --resume to carry on or --overwrite to replace them."
            )
        if used and resume and not self._journal.exists():
            raise CourseError(f"Cannot resume: {self._journal} is missing. Choose another --out.")

    @property
    def results(self) -> list[Result]:
        results = [result for group in self._finished.values() for result in group]
        return sorted(results, key=lambda result: (result.file.casefold(), result.file))

    def begin(self, submissions: dict[str, Submission]) -> dict[str, Submission]:
        """Drop the results that this run replaces, and return the submissions still to grade."""
        self._feedback.mkdir(parents=True, exist_ok=True)
        names = {file.name for submission in submissions.values() for file in submission.files}
        for fingerprint, results in self._read_journal().items():
            changed = fingerprint not in submissions and any(r.file in names for r in results)
            if self._resume and not changed:
                self._finished[fingerprint] = results
            else:
                for result in results:
                    (self._feedback / page_name(result.file)).unlink(missing_ok=True)
        _replace(self._journal, "".join(_line(*item) for item in self._finished.items()))
        self.summary.unlink(missing_ok=True)
        self._write_grades()
        return {key: each for key, each in submissions.items() if key not in self._finished}

    def add(self, fingerprint: str, results: list[Result]) -> None:
        for result in results:
            _replace(self._feedback / page_name(result.file), feedback_page(result))
        with self._journal.open("a", encoding="utf-8") as journal:
            journal.write(_line(fingerprint, results))
        self._finished[fingerprint] = results
        if time.monotonic() >= self._next_rewrite:
            with suppress(CourseError):  # A look in Excel need not stop the run.
                self._write_grades()
            self._next_rewrite = time.monotonic() + len(self._finished) // ROWS_PER_REWRITE

    def finish(self, passed_over: list[str], waiting: int) -> None:
        _replace(self.summary, summary_page(self.results, passed_over, waiting))
        self._write_grades()

    def _write_grades(self) -> None:
        try:
            _replace(self.grades, grades_csv(self.results))
        except PermissionError:
            raise CourseError(
                f"Cannot write {self.grades}. If it is open in Excel, close it and add --resume."
            ) from None

    def _read_journal(self) -> dict[str, list[Result]]:
        finished = {}
        lines = self._journal.read_bytes().splitlines() if self._journal.exists() else []
        for line in lines:
            with suppress(ValueError, TypeError, KeyError):  # A line cut short is graded again.
                fingerprint, rows = json.loads(line)
                for row in rows:
                    row["marks"] = {id: Mark(**mark) for id, mark in row["marks"].items()}
                finished[fingerprint] = [Result(**row) for row in rows]
        return finished


def _line(fingerprint: str, results: list[Result]) -> str:
    return json.dumps([fingerprint, [asdict(result) for result in results]]) + "\n"


def _replace(path: Path, text: str) -> None:
    write_whole(path, text.encode("utf-8", errors="replace"))
