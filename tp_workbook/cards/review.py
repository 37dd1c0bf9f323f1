"""The review: a short, mixed set of questions, and a map of what is known."""

from collections.abc import Mapping
from datetime import UTC, datetime
from html import escape
from typing import Any
from urllib.parse import quote

from IPython.display import display

from tp_workbook.cards import notices
from tp_workbook.cards.attempt import Attempt
from tp_workbook.cards.practice import Practice
from tp_workbook.cards.progress import saved_sheets
from tp_workbook.cells.running import is_on_binder
from tp_workbook.cells.saved import course_folder
from tp_workbook.course import LESSONS
from tp_workbook.kit import Panel
from tp_workbook.marking import NOT_YET, RIGHT, Problem
from tp_workbook.practice import schedule
from tp_workbook.practice.record import own_record
from tp_workbook.practice.topics import questions_of, topics_of
from tp_workbook.practice.variants import fresh_numbers

LOOKS = {
    schedule.SECURE: ("✓", notices.GREEN),
    schedule.BEGUN: ("+", "#2B83CC"),
    schedule.SHAKY: ("~", notices.AMBER),
    schedule.UNTRIED: ("", notices.GREY),
}
ON_BINDER = "Binder discards this session, so what you practise here will not be remembered."
UNSAVED = "Your practice cannot be saved in this folder. It is remembered only until Python stops."


class Review(Practice):
    """Between sets it shows the map, and a menu of how far the student has come."""

    def __init__(self) -> None:
        super().__init__()
        self.waiting: list[Problem] = []
        self._dealt: list[Attempt] = []
        self._last_lesson = ""
        self._show_map()

    def go_on(self, details: Mapping[str, Any]) -> None:
        if self.attempt is None:
            self._deal(details.get("entry") or self._furthest())
        if not self.waiting:
            return self._show_map()
        problem = self.waiting.pop(0)
        self._dealt.append(Attempt(problem, fresh_numbers(problem, self.chance), self.chance))
        heading = f"Question {len(self._dealt)} of {len(self._dealt) + len(self.waiting)}"
        onward = "Next question" if self.waiting else "Finish"
        return self.pose(self._dealt[-1], heading, self._dealt[-1].statement(), onward)

    def _deal(self, last_lesson: str) -> None:
        lessons, self._last_lesson = list(LESSONS), last_lesson
        reached = lessons[: lessons.index(last_lesson) + 1]
        problems = [problem for lesson in reached for problem in questions_of(lesson)]
        self.waiting = schedule.deal(problems, own_record().tries(), datetime.now(UTC), self.chance)
        self._dealt = []

    def _furthest(self) -> str:
        """The last lesson in which something was predicted, practised or answered."""
        touched = {each.item.partition(".")[0] for each in own_record().tries()}
        sheets = saved_sheets(course_folder() / "exercises")[0]
        touched |= {name for name, own in sheets.items() if own.count(RIGHT) + own.count(NOT_YET)}
        return next((name for name in reversed(LESSONS) if name in touched), next(iter(LESSONS)))

    def _show_map(self) -> None:
        firsts = [each.first for each in self._dealt]
        at_once = sum(each.is_right and not each.has_missed for each in firsts)
        answered = sum(each.is_right or each.has_missed for each in firsts)
        done = f"{at_once} of {answered} right at the first try. " if answered else ""
        warnings = [ON_BINDER] * is_on_binder() + [UNSAVED] * bool(own_record().unsaved)
        self.attempt = None
        self.page = {
            "number": self.page.get("number", 0) + 1,
            "heading": f"{done}Your map of the course",
            "html": "".join(notices.box(words, notices.AMBER) for words in warnings) + topic_map(),
            "fields": {
                "kind": "menu",
                "label": "Ask me about the lessons up to",
                "options": {name: f"Lesson {_number(name)}" for name in LESSONS},
                "order": list(LESSONS),
                "start": self._last_lesson or self._furthest(),
            },
            "onward": "Start a set",
        }


def topic_map() -> str:
    """HTML with a row for each lesson, in which each topic links to its section."""
    known, rows = schedule.memories(own_record().tries()), []
    for lesson in LESSONS:
        links = []
        for topic in topics_of(lesson):
            state = schedule.state_of(topic.items, known)
            sign, colour = LOOKS[state]
            links.append(
                f'<a class="tp-topic" href="{quote(topic.link, safe="#")}" title="{state}" '
                f'style="background: {colour}30"><span aria-hidden="true">{sign}</span> '
                f"{escape(topic.heading or 'Other questions')}"
                f'<span class="tp-unseen">: {state}</span></a>'
            )
        rows.append(f'<tr><th scope="row">{_number(lesson)}</th><td>{" ".join(links)}</td></tr>')
    key = " ".join(
        f'<span class="tp-topic" style="background: {colour}30">{sign} {state}</span>'
        for state, (sign, colour) in LOOKS.items()
    )
    return f'<table class="tp-map"><caption>{key}</caption>{"".join(rows)}</table>'


def _number(lesson: str) -> str:
    """ "4a", for the lesson whose file begins with 04a."""
    return LESSONS[lesson].partition("_")[0].lstrip("0")


class _ReviewPanel(Panel):
    def still(self) -> dict[str, Any]:
        line = "Run this cell for a set of questions, and your map of the course."
        return {"text/plain": line, "text/html": f"<i>{line}</i>"}


def review() -> None:
    """Deal questions from the lessons that have been reached, and show what is secure."""
    display(_ReviewPanel([Review()]).add_class("tp-card"))
