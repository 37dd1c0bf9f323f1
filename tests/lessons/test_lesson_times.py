"""Each time that a lesson states follows from the count that docs/lectures.md describes."""

import re

import pytest
from course_files import ROOT, SYLLABUS

from tp_workbook import course

LESSONS = [ROOT / "notebooks" / f"{course.LESSONS[name]}.py" for name in SYLLABUS]
OPTIONAL = re.compile(r"^# ## Optional:.*?(?=^# ## )", re.S | re.M)
SKIPPED = re.compile(r"<details><summary>The algebra.*?</details>|^# ## Symbols.*", re.S | re.M)
STATED = re.compile(r"(?<=about )\d+(?= minutes)")
WORDS_A_MINUTE = 120
MINUTES_EACH = {
    r"\$\$.*\$\$": 1.5,
    r"^# %%$": 1,
    r"^# !\[": 1,
    r"^explorers\.": 3,
    r"^predict\(": 1,
}


def minutes(source):
    source = SKIPPED.sub("", source)
    prose = " ".join(re.findall(r"^# (?!%%|!\[|\$\$)(.*)", source, re.M))
    words = re.findall(r"\w[^\s]*", re.sub(r"\$.*?\$", "x", prose))
    items = sum(each * len(re.findall(item, source, re.M)) for item, each in MINUTES_EACH.items())
    return 5 * round((len(words) / WORDS_A_MINUTE + items) / 5)


def counted(source):
    """The whole lesson, the way to each place to stop, and any optional section."""
    main = OPTIONAL.sub("", source)
    stops = [main[: stop.start()] for stop in re.finditer("A good place to stop", main)]
    return [minutes(part) for part in [main, *stops, *OPTIONAL.findall(source)]]


@pytest.mark.parametrize("lesson", LESSONS, ids=lambda lesson: lesson.stem)
def test_the_stated_times_are_the_counted_ones(lesson):
    source = lesson.read_text("utf-8")
    times = [int(time) for time in STATED.findall(source)]
    assert times == counted(source)

    marks = [0, *times[1 : 1 + source.count("A good place to stop")], times[0]]
    assert max(b - a for a, b in zip(marks, marks[1:], strict=False)) <= 50
    assert re.findall(r"^# ## (.*)", source, re.M)[-1] == "Symbols"
    page = (ROOT / "docs/lectures.md").read_text("utf-8")
    assert re.search(rf"{lesson.stem}.*, about {times[0]} minutes", page)
