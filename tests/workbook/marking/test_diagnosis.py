"""Advice on a value alone, for an exercise made here whose numbers can be followed by hand."""

import math
import random
import re
from dataclasses import replace

import pytest
from course_files import problem, problems

from tp_core import units
from tp_workbook.marking import Bound, Choice, Fixed, Mistake, Number, Step
from tp_workbook.marking.verdict import Fault
from tp_workbook.tutor.working import Working

# v = 0.006 / 0.002 = 3 m/s; the terms are 4.5 and 19.62 J/kg; the drop is 1100 × 24.12 Pa.
LINE = Number(
    id="1.1",
    title="A rising line",
    hints=[],
    givens=[
        Fixed("flow", "Flow", "L/s", 6),
        Fixed("area", "Area", "m²", 0.002),
        Fixed("rise", "Rise", "m", 2),
        Fixed("density", "Density", "kg/m³", 1100),
    ],
    unit="kPa",
    steps=[
        Step("speed", "velocity", "m/s", lambda g: g.flow / g.area),
        Step("kinetic", "kinetic term", "J/kg", lambda g: g.speed**2 / 2, term=True),
        Step("lift", "lift", "J/kg", lambda g: 9.81 * g.rise, term=True),
    ],
    solve=lambda g: g.density * (g.kinetic + g.lift),
    mistakes=[
        Mistake("half left out", "Half?", lambda g: 2 * g.kinetic, "kinetic"),
        Mistake("g left out", "Gravity?", lambda g: g.rise, "lift"),
    ],
    bounds=[Bound("The liquid has to be pushed.", low=0)],
)
CROWD = [*LINE.mistakes, *(Mistake(f"{n}", f"{n}?", lambda g, n=n: 9e3 * n) for n in range(4, 14))]


def check(answer, exercise=LINE):
    return exercise.check(answer, exercise.given(), Working([], {}))


def test_a_slip_in_a_step_is_carried_to_the_answer():
    assert LINE.solve(LINE.given()) == pytest.approx(1100 * 24.12)
    again = replace(LINE, title="Again")
    assert again.mistakes[0].value(LINE.given()) == pytest.approx(1100 * 28.62)


@pytest.mark.parametrize(
    ("answer", "mistake", "one_slip"),
    [
        (1.1 * 28.62, "half left out", True),
        (1.1 * 19.62, "kinetic term left out", True),
        (1.1 * (9 + 2), "", False),
        (1.1 * (4.5e6 + 19.62), "Flow not in SI", True),
        (19.62, "stopped at the lift", False),
        (3, "", False),  # the velocity, but also a likely guess
        (1.1 * (4.5 + 9.81), "Rise left out", False),
        (17.77, "", False),
    ],
)
def test_the_cause_of_a_bare_value(answer, mistake, one_slip):
    verdict = check(answer)
    assert (verdict.status, verdict.mistake, verdict.one_slip) == ("not yet", mistake, one_slip)


@pytest.mark.parametrize("answer", [1.1 * 28.62, 24.361, 26.532, 17.77])
def test_a_mark_is_the_same_without_the_wide_search(answer):
    given = LINE.given()
    reading = LINE.reduce(answer, given)
    full, brief = check(answer), LINE.judge(reading, given)
    assert (brief.status, brief.one_slip) == (full.status, full.one_slip)
    assert LINE.is_right(reading, given) == (answer == 26.532)


def test_few_guesses_are_given_a_cause():
    generator, named = random.Random(2), []
    for exercise in problems(Number):
        right = units.from_si(exercise.solve(exercise.given()), exercise.unit)
        guesses = [float(f"{right * 10 ** generator.uniform(-1, 1):.3g}") for _ in range(12)]
        named += [check(guess, exercise).fault is Fault.SLIP for guess in [*guesses, 2, 50, 123]]
    assert sum(named) < 0.05 * len(named)
    assert check(123, problem("44a.1")).mistake == ""


def test_a_value_that_only_comes_near_a_slip_keeps_its_credit_without_being_blamed():
    verdict = check(1.1 * 28.62 * 1.0098, replace(LINE, mistakes=CROWD))
    assert (verdict.mistake, verdict.one_slip) == ("", True)


def test_a_step_with_its_own_unit_is_named():
    assert "That is the velocity" in check("300 cm/s").advice
    assert check(1.1 * 28.62).step == "kinetic term"


def test_an_impossible_value_is_told_so_with_its_cause():
    advice = check(1.1 * (4.5 - 19.62)).advice
    assert "has to be pushed" in advice and "sign of the lift" in advice


def test_two_causes_that_fit_equally_are_not_guessed_between():
    twin = Mistake("twin", "Twin?", lambda g: 1100 * 28.63)
    twins = replace(LINE, mistakes=[*LINE.mistakes, twin])
    assert "cannot tell" in check(31.5, twins).advice and check(31.5, twins).one_slip
    assert check(31.493, twins).mistake == "twin"


def test_a_wrong_model_is_named_and_earns_nothing():
    given = problem("29.1").given()
    ideal = math.sqrt(2 * given.pressure_drop / given.density) * math.pi * given.diameter**2 / 4
    verdict = check(float(f"{ideal * 6e7:.3g}"), problem("29.1"))
    assert (verdict.mistake, verdict.one_slip) == ("Bernoulli with no friction", False)


def test_a_name_that_is_no_step_is_refused():
    with pytest.raises(ValueError, match="'sped' is neither a step nor a given"):
        replace(LINE, mistakes=[Mistake("", "", lambda g: 0, "sped")])


def test_zero_but_for_round_off():
    assert check(-3e-15, problem("44b.4")).mistake == "averaged before multiplying"


def test_advice_does_not_say_which_way_to_go():
    for exercise in problems(Number)[::3]:
        right = exercise.solve(exercise.given())
        for factor in (0.613, 1.417, 16):
            advice = check(units.from_si(right * factor, exercise.unit), exercise).advice
            assert not re.search("too (large|small|high|low)|times too", advice), advice


def test_ticking_every_option_singles_out_none():
    choice = Choice(id="1.2", title="", hints=[], right="AC", wrong={"B": "Bee.", "D": "Dee."})
    assert not re.search("Bee|Dee", check("ABCD", choice).advice)
    assert check("BD", choice).advice == "B: Bee."


def test_an_expression_one_edit_from_right():
    verdict = check("R/2^1/2", problem("29.4"))
    assert verdict.status == "not yet" and "Check the brackets" in verdict.advice
