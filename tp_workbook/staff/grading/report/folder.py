"""The output folder. Each result reaches the disk as it is finished, so none is lost.

Finished results are never left half replaced. A later run keeps records of its own until it is
complete, and then replaces every file or none.
"""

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
from tp_workbook.staff.grading.intake.platforms import receipts
from tp_workbook.staff.grading.intake.submissions import Submission
from tp_workbook.staff.grading.mark.results import Result
from tp_workbook.staff.grading.mark.seating import refuse_another_worksheet
from tp_workbook.staff.grading.mark.standing import Standing, assess, flag_same_working
from tp_workbook.staff.grading.report import journal
from tp_workbook.staff.grading.report.gradebook import gradebook
from tp_workbook.staff.grading.report.pages import feedback_page, page_name, summary_page
from tp_workbook.staff.grading.report.returns import feedback_zip, notes_on_upload
from tp_workbook.staff.grading.report.table import as_csv, grades_csv

ROWS_PER_REWRITE = 20  # grades.csv is rewritten at most once a second for each so many rows.
PENDING = ".next"  # ends the names of those records

Files = dict[Path, str | bytes | None]  # None stands for a file that is not there.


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
        self.keeps_old_results = journal.is_finished(self.summary)
        self._suffix = PENDING * self.keeps_old_results
        self._journal = folder / (JOURNAL + self._suffix)
        self._resume = resume
        self._next_rewrite = 0.0
        self._refuse_to_spoil(overwrite)
        latest = self._suffix if resume and self._journal.exists() else ""
        self._earlier = journal.read_journal(folder / (JOURNAL + latest))
        self._finished: dict[str, list[Result]] = {}  # By the submission's fingerprint.
        self._arrival = 1 + max((r.arrival for g in self._earlier.values() for r in g), default=0)
        remembered = journal.read_choices(folder, journal.CHOICES + latest) if resume else Choices()
        self._choices = replace(remembered, **chosen)
        self._changes = read_changes(folder / CHANGES, self._choices)
        self._remarks = []
        with suppress(CourseError):
            before = vars(journal.read_choices(folder))
            if dropped := [n for n, was in before.items() if was and not getattr(self._choices, n)]:
                names = ", ".join(name.replace("_", " ") for name in dropped)
                self._remarks.append(f"These choices of the last run no longer apply: {names}.")

    def begin(self, submissions: dict[str, Submission]) -> dict[str, Submission]:
        """Start this run's records, and return the submissions still to grade."""
        names = {file.name for submission in submissions.values() for file in submission.files}
        self._refuse_the_wrong_roster(names)
        for fingerprint, results in self._earlier.items():
            changed = fingerprint not in submissions and any(r.file in names for r in results)
            if self._resume and not changed:
                self._finished[fingerprint] = results
        waiting = {key: each for key, each in submissions.items() if key not in self._finished}
        if not waiting and (faults := self._standing().misplaced_changes):
            raise CourseError(faults[0])

        files: Files = self._records(self._suffix)
        if not (self._folder / CHANGES).exists():
            files[self._folder / CHANGES] = as_csv([CHANGES_HEADER])
        if not self.keeps_old_results:
            files |= {self.grades: grades_csv(self._standing()), self.summary: None}
        _replace_all(files)
        return waiting

    def add(self, fingerprint: str, results: list[Result]) -> None:
        for result in results:
            result.arrival = self._arrival
        with self._journal.open("a", encoding="utf-8") as file:
            file.write(journal.journal_line(fingerprint, results))
        self._finished[fingerprint] = results
        if not self.keeps_old_results and time.monotonic() >= self._next_rewrite:
            with suppress(CourseError):  # A look in Excel need not stop the run.
                _replace_all({self.grades: grades_csv(self._standing())})
            self._next_rewrite = time.monotonic() + len(self._finished) // ROWS_PER_REWRITE

    def finish(self, passed_over: list[str], waiting: int) -> Standing:
        """Write the reports. The gradebook waits for the whole class, or it would have gaps."""
        standing = self._standing()
        flag_same_working(standing)
        if waiting and self.keeps_old_results:
            return standing
        book = gradebook(standing)
        standing.replaced_marks = book.replaced
        standing.remarks += self._remarks + self._displaced(waiting) + book.remarks
        standing.remarks += notes_on_upload(standing)
        standing.remarks += [f"Not applied: {fault}" for fault in standing.misplaced_changes]
        # The tables come first, since they are the likeliest to be open in Excel.
        files: Files = {self.grades: grades_csv(standing)}
        if not waiting:
            files |= {self.gradebook: book.content, self.returns: feedback_zip(standing)}
        files |= self._pages(standing)
        if self.keeps_old_results:
            files |= self._records("") | dict.fromkeys(self._records(PENDING))
        _replace_all(files | {self.summary: summary_page(standing, passed_over, waiting)})
        return standing

    def _records(self, suffix: str) -> Files:
        lines = (journal.journal_line(*item) for item in self._finished.items())
        return {
            self._folder / (JOURNAL + suffix): "".join(lines),
            self._folder / (journal.CHOICES + suffix): journal.choices_text(self._choices),
        }

    def _pages(self, standing: Standing) -> Files:
        """Each file's feedback and working. The pages of results that have gone are removed."""
        by_file = defaultdict(list)
        for entry in standing.entries:
            by_file[entry.result.file].append(entry)
        earlier = [*self._earlier.values(), *journal.read_journal(self._folder / JOURNAL).values()]
        gone = [result.file for results in earlier for result in results]
        pages: Files = {}
        for kind in ("feedback", "working"):
            pages |= dict.fromkeys(self._folder / kind / page_name(file) for file in gone)
            for file, entries in by_file.items():
                page = feedback_page(entries, standing, f"{kind}.html")
                pages[self._folder / kind / page_name(file)] = page
        return pages

    def _refuse_the_wrong_roster(self, files: set[str]) -> None:
        roster, heading = self._choices.roster, self._choices.group_column
        if heading and (not roster or roster.column_headed(heading) is None):
            raise CourseError(f"--group-column needs a --roster with a column headed {heading}.")
        if roster:
            refuse_another_worksheet(receipts(files).values(), roster)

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
        used = any(path.exists() for path in (self.grades, self.summary, folder / JOURNAL))
        if used and not (overwrite or self._resume):
            raise CourseError(
                f"{folder} already holds results. Choose another --out, "
                "or add --resume to carry on or --overwrite to replace them."
            )
        if used and self._resume and not (folder / JOURNAL).exists() and not self._journal.exists():
            raise CourseError(
                f"Cannot resume: {folder / JOURNAL} is missing. Choose another --out."
            )
        for path in (self.gradebook, self.returns):
            if path.exists() and not (folder / journal.CHOICES).exists():
                raise CourseError(f"{path} is not ours, and would be replaced. Move or rename it.")


def _replace_all(files: Files) -> None:
    """Write every file, or else put back those that were already written."""
    before: Files = {}
    for path, content in files.items():
        try:
            old = path.read_bytes() if path.exists() else None
            _put(path, content)
            before[path] = old
        except OSError as error:
            for written, old_content in before.items():
                _put(written, old_content)
            raise CourseError(
                f"Cannot write {path}: {error.strerror}. If it is open in Excel, close it. Then "
                "add --resume to the same command. No result has been lost."
            ) from None


def _put(path: Path, content: str | bytes | None) -> None:
    if content is None:
        path.unlink(missing_ok=True)
    else:
        write_whole(path, content.encode(errors="replace") if isinstance(content, str) else content)
