"""The review's rule, on simulated students with a set clock."""

import random
from collections import Counter
from datetime import UTC, datetime, timedelta
from itertools import pairwise

import pytest

from tp_workbook.practice import schedule
from tp_workbook.practice.record import Try
from tp_workbook.practice.topics import questions_of

START, DAY = datetime(2027, 3, 1, tzinfo=UTC), timedelta(days=1)
QUESTIONS = [problem for lesson in ("29", "38", "39") for problem in questions_of(lesson)]


def dealt(tries, now, seed=0):
    return {problem.id for problem in schedule.deal(QUESTIONS, tries, now, random.Random(seed))}


def a_term(knows, days=60):
    """One set a day. `knows` is given a question's ID, and how often it has been seen."""
    tries, seen = [], Counter()
    for day in range(days):
        for item in sorted(dealt(tries, START + day * DAY, day)):
            tries.append(Try(START + day * DAY, item, knows(item, seen[item])))
            seen[item] += 1
    return tries


def test_a_set_is_short_and_mixed():
    for seed in range(20):
        problems = schedule.deal(QUESTIONS, [], START, random.Random(seed))
        assert len({problem.id for problem in problems}) == 6
        assert max(Counter(map(type, problems)).values()) <= 3


def test_gaps_grow_only_with_right_answers_on_time():
    tries, gaps = [], []
    for is_right in [True] * 6 + [False]:
        now = schedule.memories(tries)["29.1"].due if tries else START
        tries += [Try(now, "29.1", is_right)] * (3 if is_right else 1)  # cramming adds nothing
        gaps.append(schedule.memories(tries)["29.1"].due - now)
    assert gaps == [*(days * DAY for days in (1, 3, 7, 21, 60, 60)), timedelta(minutes=10)]


def test_what_is_missed_comes_back_daily_and_what_is_known_ever_less_often():
    tries = a_term(lambda item, _: item != "38.3")
    days = {p.id: [(t.time - START).days for t in tries if t.item == p.id] for p in QUESTIONS}
    assert {b - a for a, b in pairwise(days.pop("38.3"))} == {1}
    assert all(days.values()), "every question is reached"
    waits = [[b - a for a, b in pairwise(each)] for each in days.values() if len(each) > 3]
    assert sum(each[0] for each in waits) < sum(each[2] for each in waits) / 2


def test_a_student_who_learns_at_the_third_sight_ends_secure():
    known = schedule.memories(a_term(lambda _, seen: seen >= 2, days=90))
    assert {schedule.state_of([problem.id], known) for problem in QUESTIONS} == {"secure"}


@pytest.mark.parametrize(("slips", "expected"), [(1, False), (2, True)])
def test_a_slip_made_twice_brings_up_where_else_it_can_be_made(slips, expected):
    tries = [Try(START, problem.id, True) for problem in QUESTIONS if "tanks" in problem.id]
    tries += [Try(START + DAY / 4, "38.2", False, "Darcy for Fanning")] * slips
    assert any("39.tanks" in dealt(tries, START + DAY / 2, seed) for seed in range(9)) is expected


def test_a_topic_is_secure_with_two_right_answers_and_shaky_after_any_miss():
    tries = [Try(START, "a", True), Try(START, "b", True), Try(START, "c", False)]
    states = [schedule.state_of("abc", schedule.memories(tries[:count])) for count in range(4)]
    assert states == ["untried", "right once", "secure", "shaky"]


def test_a_wrong_model_comes_back_as_a_slip_does():
    tries = [Try(START, "29.1", False, "Bernoulli with no friction")] * 2
    assert all("29.6" in dealt(tries, START + DAY, seed) for seed in range(5))
