"""The output folder. Each result reaches the disk as it is finished, so none is lost."""

import time
from collections import defaultdict
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from tp_workbook.errors import CourseError
from tp_workbook.files import write_whole
from tp_workbook.marking.givens import normalise_id
from tp_workbook.staff.grading.choices import CHANGES, CHANGES_HEADER, Choices, read_changes
from tp_workbook.staff.grading.intake.archives import JOURNAL
from tp_workbook.staff.grading.intake.submissions import Submission
from tp_workbook.staff.grading.mark.results import Result
from tp_workbook.staff.grading.mark.standing import Standing, assess, flag_same_working
from tp_workbook.staff.grading.report import journal
from tp_workbook.staff.grading.report.gradebook import gradebook
from tp_workbook.staff.grading.report.pages import feedback_page, page_name, summary_page
from tp_workbook.staff.grading.report.returns import feedback_zip
from tp_workbook.staff.grading.report.table import as_csv, grades_csv

ROWS_PER_REWRITE = 20  # grades.csv is rewritten at most once a second for each so many rows.


class ResultsFolder:
    def __init__(
        self, folder: Path, chosen: dict[str, Any], *, overwrite: bool, resume: bool
    ) -> None:
        """Checks that the folder may be used. Nothing is written before `begin`.

        `chosen` holds the fields of `Choices` that were given. `resume` remembers the others.
        """
        self.grades = folder / "grades.csv"
        self.summary = folder / "summary.html"
        self.gradebook = folder / "gradebook.csv"
        self.returns = folder / "feedback.zip"
        self._folder = folder
        self._feedback = folder / "feedback"
        self._journal = folder / JOURNAL
        self._resume = resume
        self._next_rewrite = 0.0
        self._refuse_to_spoil(overwrite)
        self._earlier = journal.read_journal(self._journal)
        self._finished: dict[str, list[Result]] = {}  # By the submission's fingerprint.
        self._arrival = 1 + max((r.arrival for g in self._earlier.values() for r in g), default=0)
        self._choices = replace(journal.read_choices(folder) if resume else Choices(), **chosen)
        self._changes = read_changes(folder / CHANGES, self._choices)
        self._remarks = []
        with suppress(CourseError):
            before = vars(journal.read_choices(folder))
            if dropped := [n for n, was in before.items() if was and not getattr(self._choices, n)]:
                names = ", ".join(name.replace("_", " ") for name in dropped)
                self._remarks.append(f"These choices of the last run no longer apply: {names}.")

    def begin(self, submissions: dict[str, Submission]) -> dict[str, Submission]:
        """Drop the results that this run replaces, and return the submissions still to grade."""
        names = {file.name for submission in submissions.values() for file in submission.files}
        for fingerprint, results in self._earlier.items():
            changed = fingerprint not in submissions and any(r.file in names for r in results)
            if self._resume and not changed:
                self._finished[fingerprint] = results
        waiting = {key: each for key, each in submissions.items() if key not in self._finished}
        if not waiting and (faults := self._standing().misplaced_changes):
            raise CourseError(faults[0])

        self._feedback.mkdir(parents=True, exist_ok=True)
        for fingerprint in self._earlier.keys() - self._finished.keys():
            for result in self._earlier[fingerprint]:
                (self._feedback / page_name(result.file)).unlink(missing_ok=True)
        lines = (journal.journal_line(*item) for item in self._finished.items())
        _replace(self._journal, "".join(lines))
        _replace(self._folder / journal.CHOICES, journal.choices_text(self._choices))
        if not (self._folder / CHANGES).exists():
            _replace(self._folder / CHANGES, as_csv([CHANGES_HEADER]))
        _replace(self.grades, grades_csv(self._standing()))
        for out_of_date in (self.gradebook, self.returns, self.summary):
            _replace(out_of_date, None)
        return waiting

    def add(self, fingerprint: str, results: list[Result]) -> None:
        for result in results:
            result.arrival = self._arrival
        with self._journal.open("a", encoding="utf-8") as file:
            file.write(journal.journal_line(fingerprint, results))
        self._finished[fingerprint] = results
        if time.monotonic() >= self._next_rewrite:
            with suppress(CourseError):  # A look in Excel need not stop the run.
                _replace(self.grades, grades_csv(self._standing()))
            self._next_rewrite = time.monotonic() + len(self._finished) // ROWS_PER_REWRITE

    def finish(self, passed_over: list[str], waiting: int) -> Standing:
        """Write the reports. The gradebook waits for the whole class, or it would have gaps."""
        standing = self._standing()
        flag_same_working(standing)
        book = gradebook(standing)
        standing.remarks += self._remarks + self._displaced(waiting) + book.remarks
        standing.remarks += [f"Not applied: {fault}" for fault in standing.misplaced_changes]
        by_file = defaultdict(list)
        for entry in standing.entries:
            by_file[entry.result.file].append(entry)
        for file, entries in by_file.items():
            _replace(self._feedback / page_name(file), feedback_page(entries, standing))
        _replace(self.summary, summary_page(standing, passed_over, waiting))
        _replace(self.grades, grades_csv(standing))
        if not waiting:
            _replace(self.returns, feedback_zip(standing))
            _replace(self.gradebook, book.content)
        return standing

    def _displaced(self, waiting: int) -> list[str]:
        """Two students who send a late sheet may both leave it under the course's own name."""
        now = {normalise_id(r.student) for group in self._finished.values() for r in group}
        return [
            f"{result.file} has replaced the file of {result.student}, who had {result.score} "
            "right. If these are two students, grade the earlier file again under another name."
            for group in (self._earlier.values() if self._resume and not waiting else [])
            for result in group
            if normalise_id(result.student) not in now | {""}
        ]

    def _standing(self) -> Standing:
        results = [result for group in self._finished.values() for result in group]
        return assess(results, self._choices.for_results(results), self._changes)

    def _refuse_to_spoil(self, overwrite: bool) -> None:
        folder = self._folder
        if folder.exists() and not folder.is_dir():
            raise CourseError(f"--out must be a folder, but {folder} is a file.")
        used = any(path.exists() for path in (self.grades, self.summary, self._journal))
        if used and not (overwrite or self._resume):
            raise CourseError(
                f"{folder} already holds results. Choose another --out, "
                "or add --resume to carry on or --overwrite to replace them."
            )
        if used and self._resume and not self._journal.exists():
            raise CourseError(f"Cannot resume: {self._journal} is missing. Choose another --out.")
        for path in (self.gradebook, self.returns):
            if path.exists() and not (folder / journal.CHOICES).exists():
                raise CourseError(f"{path} is not ours, and would be replaced. Move or rename it.")


def _replace(path: Path, content: str | bytes | None) -> None:
    """None removes the file."""
    try:
        if content is None:
            path.unlink(missing_ok=True)
        else:
            write_whole(
                path, content.encode(errors="replace") if isinstance(content, str) else content
            )
    except PermissionError:
        raise CourseError(
            f"Cannot write {path}. If it is open in Excel, close it and add --resume."
        ) from None
