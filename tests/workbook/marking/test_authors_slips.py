"""A slip in an exercise's own file is loud, and is never put down to the student."""

from dataclasses import replace

import pytest
from course_files import problem
from hypothesis import given
from hypothesis import strategies as st

from tp_workbook.marking import NO_VERDICT, Bound, Constraint, Derived, Mistake, Step, Vary
from tp_workbook.marking.problem import FaultyExercise


def typo(g):
    return g.diamter


@pytest.mark.parametrize(
    ("exercise", "answer", "slip"),
    [
        ("29.1", 2.5, {"solve": typo}),
        ("29.1", ..., {"solve": typo}),
        ("29.1", 2.5, {"solve": lambda g: g.length / 0}),
        ("29.1", 2.5, {"solve": lambda g: None}),
        ("29.1", 2.5, {"solve": lambda g: maths.pi}),  # noqa: F821
        ("29.1", 2.5, {"unit": "mL/mni"}),
        ("29.1", 1234.5, {"mistakes": [Mistake("", "", typo)]}),
        ("29.1", 1234.5, {"bounds": [Bound("", low=typo)]}),
        ("29.1", 1234.5, {"steps": [*problem("29.1").steps, Step("extra", "", "m", typo)]}),
        ("29.2", lambda *_: 1.0, {"solve": typo}),
        ("29.4", "R/3", {"solve": typo}),
        ("29.8", ..., {"constraints": [Constraint("", "Pa", typo, "")]}),
        ("lab.4", ..., {"regime": typo}),
    ],
)
def test_the_exercise_is_named_as_the_one_at_fault(exercise, answer, slip):
    faulty = replace(problem(exercise), **slip)
    verdict = faulty.check(answer, faulty.given())
    assert verdict.status == NO_VERDICT and not verdict.is_real_attempt
    assert f"Exercise {exercise} is itself at fault" in verdict.advice


def test_the_author_is_told_the_line_and_the_name():
    faulty = replace(problem("29.1"), solve=typo)
    line = typo.__code__.co_firstlineno + 1
    advice = faulty.check(2.5, faulty.given()).advice
    assert f"test_authors_slips.py, line {line}: it reads 'diamter'" in advice
    with pytest.raises(FaultyExercise, match="29.1 is itself at fault.*'diamter'"):
        replace(faulty, givens=[*faulty.givens, Derived("half", "", "m", typo)]).given()


@pytest.mark.parametrize("name", ["stopped at the pump", "left in SI", "Flow not in SI", "close"])
def test_a_mistakes_name_does_not_decide_its_part_credit(name):
    needle = problem("29.1")
    renamed = replace(needle, mistakes=[replace(needle.slips[0], name=name)])
    numbers = needle.given()
    verdict = renamed.check(needle.mistakes[0].value(numbers) * 6e7, numbers)
    assert (verdict.mistake, verdict.one_slip) == (name, True)


@given(st.integers(-50, 50), st.integers(0, 200), st.integers(1, 30))
def test_a_range_never_passes_its_end(low, span, step):
    tenths = Vary("x", "", "", low / 10, (low + span) / 10, step / 10)
    assert tenths.at(tenths.steps) == pytest.approx((low + span // step * step) / 10)


@pytest.mark.parametrize("limits", [(2, 1, 0.5), (1, 2, 0), (1, 2, -1)])
def test_a_range_that_cannot_be_stepped_through_is_refused(limits):
    with pytest.raises(ValueError, match="bore needs low ≤ high"):
        Vary("bore", "", "mm", *limits)
