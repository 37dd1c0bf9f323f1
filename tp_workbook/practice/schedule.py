"""Which questions to deal next. The whole rule is:

1. A miss comes back after ten minutes. Each right answer on time lengthens the gap: see `GAPS`.
2. A slip made twice makes due every other exercise in which it can be made.
3. A set takes what is due, then what is untried, and at most three questions of one kind.
"""

import random
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

from tp_workbook.marking import Number, Problem
from tp_workbook.practice.record import Try

# By how many right answers there have been since the last miss.
GAPS = [timedelta(minutes=10), *(timedelta(days=days) for days in (1, 3, 7, 21, 60))]
SET_SIZE, MOST_OF_A_KIND = 6, 3
SECURE, BEGUN, SHAKY, UNTRIED = "secure", "right once", "shaky", "untried"


@dataclass(frozen=True)
class Memory:
    """How well one question is known."""

    streak: int
    due: datetime
    last_tried: datetime


def memories(tries: Iterable[Try]) -> dict[str, Memory]:
    """By question. A right answer before it is due shows little, so it lengthens no gap."""
    found: dict[str, Memory] = {}
    for each in tries:
        old = found.get(each.item)
        if each.is_right and old and old.streak and each.time < old.due:
            found[each.item] = Memory(old.streak, old.due, each.time)
        else:
            streak = (old.streak if old else 0) + 1 if each.is_right else 0
            due = each.time + GAPS[min(streak, len(GAPS) - 1)]
            found[each.item] = Memory(streak, due, each.time)
    return found


def deal(
    problems: Sequence[Problem], tries: Sequence[Try], now: datetime, chance: random.Random
) -> list[Problem]:
    """A short, mixed set. If too few are due or untried, those that are due soonest fill it."""
    known, repeated = memories(tries), _repeated_slips(tries)

    def urgency(problem: Problem) -> tuple[int, float]:
        memory = known.get(problem.id)
        slips = [*problem.slips, *problem.wrong_models] if isinstance(problem, Number) else []
        names = [slip.name for slip in slips]
        # A name may go on to say where, as "Darcy for Fanning in the wide pipe" does.
        times = [t for slip, t in repeated.items() if any(_is_alike(slip, n) for n in names)]
        if times and (memory is None or memory.last_tried < max(times)):
            return 0, 0
        if memory is None:
            return 2, 0
        return (1, memory.streak) if memory.due <= now else (3, memory.due.timestamp())

    dealt: list[Problem] = []
    for problem in sorted(chance.sample(problems, len(problems)), key=urgency):
        if len(dealt) < SET_SIZE and sum(type(p) is type(problem) for p in dealt) < MOST_OF_A_KIND:
            dealt.append(problem)
    return chance.sample(dealt, len(dealt))


def state_of(items: Iterable[str], known: dict[str, Memory]) -> str:
    """A topic is secure with two right answers, if none of its questions was last missed."""
    streaks = [known[item].streak for item in items if item in known]
    if not streaks:
        return UNTRIED
    if not all(streaks):
        return SHAKY
    return SECURE if sum(streaks) >= 2 else BEGUN


def _repeated_slips(tries: Sequence[Try]) -> dict[str, datetime]:
    """Each slip that has been made twice, with when it was last made."""
    counts = Counter(each.slip for each in tries if each.slip)
    return {
        each.slip: each.time
        for each in tries
        if each.slip and sum(n for slip, n in counts.items() if _is_alike(slip, each.slip)) > 1
    }


def _is_alike(one: str, other: str) -> bool:
    return f"{one} ".startswith(f"{other} ") or f"{other} ".startswith(f"{one} ")
