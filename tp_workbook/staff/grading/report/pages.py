"""The feedback page of one submission, and the summary of the class. See `templates`."""

import re
import unicodedata
from collections import Counter, defaultdict
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import jinja2

from tp_workbook.course import load_sheet
from tp_workbook.files import fingerprint
from tp_workbook.marking import NO_VERDICT, NOT_ATTEMPTED, NOT_YET, RIGHT
from tp_workbook.marking.verdict import UNREADABLE
from tp_workbook.markup import is_quoted_line
from tp_workbook.staff.grading.mark.results import Mark
from tp_workbook.staff.grading.mark.standing import Standing, figure
from tp_workbook.staff.grading.mark.students import Entry
from tp_workbook.staff.grading.report.table import exercises_by_sheet

MISTAKES_SHOWN = 10


@dataclass(frozen=True)
class Tally:
    """How the class did on one exercise."""

    id: str
    marks: list[Mark]

    @property
    def statuses(self) -> Counter[str]:
        return Counter(mark.status for mark in self.marks)

    @property
    def steps(self) -> list[tuple[str, int]]:
        """Where the wrong answers first went wrong. Those with no known step, "", come last."""
        counts = Counter(mark.step for mark in self.marks if mark.status == NOT_YET)
        return sorted(counts.items(), key=lambda item: (not item[0], -item[1]))


def page_name(file: str) -> str:
    """A name that any file system takes, and that differs for each submission."""
    plain = unicodedata.normalize("NFKD", file).encode("ascii", "ignore").decode()
    words = re.sub(r"[^A-Za-z0-9]+", "_", plain).strip("_")[:80] or "submission"
    return f"{words}-{fingerprint(file.encode())[:8]}.html"


def feedback_page(entries: list[Entry], standing: Standing, template: str = "feedback.html") -> str:
    return (
        _templates()
        .get_template(template)
        .render(entries=entries, standing=standing, choices=standing.choices)
    )


def summary_page(standing: Standing, passed_over: list[str], waiting: int) -> str:
    sheets = []
    for sheet, exercises in exercises_by_sheet(standing).items():
        results = [e.result for e in standing.entries if e.result.sheet == sheet and not e.replaced]
        tallies = [Tally(id, [r.marks[id] for r in results if id in r.marks]) for id in exercises]
        if results:
            sheets.append((sheet, results, tallies, _commonest_mistakes(tallies)))
    return (
        _templates()
        .get_template("summary.html")
        .render(
            standing=standing,
            choices=standing.choices,
            sheets=sheets,
            remarks=standing.remarks,
            by_hand=[
                f"{student.label}: {figure(change.points)} for {change.exercise}. {change.reason}"
                for student in standing.students
                for change in student.changes.values()
            ],
            passed_over=passed_over,
            waiting=waiting,
        )
    )


def _commonest_mistakes(tallies: list[Tally]) -> list[tuple[str, list[Mark]]]:
    groups = defaultdict(list)
    for tally in tallies:
        for mark in tally.marks:
            if mark.mistake not in ("", UNREADABLE):  # That one points to nothing to teach.
                groups[tally.id, mark.mistake].append(mark)
    ranked = sorted(groups.items(), key=lambda item: -len(item[1]))
    return [(id, marks) for (id, _), marks in ranked[:MISTAKES_SHOWN]]


def _title(id: str) -> str:
    return load_sheet(id.partition(".")[0]).problems[id].title


def _advice(mark: Mark) -> list[str]:
    """Its lines. What a right answer is told may give the answer away, and pages get passed on."""
    if mark.status == NO_VERDICT:
        return [f"No mark, because {mark.advice}."]
    return mark.advice.splitlines() if mark.status != RIGHT or mark.mistake else []


@cache
def _templates() -> jinja2.Environment:
    templates = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=jinja2.select_autoescape(default=True, disabled_extensions=["txt"]),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    templates.filters |= {"figure": figure, "page_name": page_name}
    templates.filters |= {"exercise_title": _title, "advice_lines": _advice}
    templates.filters["possible"] = lambda sheet, choices: choices.possible(sheet)
    templates.tests["quoted_line"] = is_quoted_line
    templates.globals |= {"STATUSES": (RIGHT, NOT_YET, NOT_ATTEMPTED, NO_VERDICT)}
    return templates
