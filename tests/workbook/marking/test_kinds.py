"""Each kind of problem, tried on sheet 29 with answers worked here."""

import math

import numpy as np
import pint
import pytest
from course_files import problem

from tp_workbook.marking.givens import values_of


def check(exercise, answer, student=""):
    return problem(exercise).check(answer, problem(exercise).given(student))


def needle_flow():
    g = problem("29.1").given()
    return math.pi * g.diameter**4 * g.pressure_drop / (128 * g.viscosity * g.length)


def parabola(r, radius, length, pressure_drop, viscosity):
    return pressure_drop * (math.pow(radius, 2) - math.pow(r, 2)) / (4 * viscosity * length)


def test_case_spaces_and_accents_in_an_id_do_not_matter():
    numbers = [values_of(problem("29.1").given(s)) for s in ("zoë 12", " ZOE\u030812\t", "zoe12")]
    assert numbers[0] == numbers[1] != numbers[2]
    assert values_of(problem("29.1").given(1234)) == values_of(problem("29.1").given("1234"))
    with pytest.raises(ValueError, match="student must be"):
        problem("29.1").given(...)


def test_a_missing_given_says_whose_numbers_these_are():
    with pytest.raises(AttributeError, match="no 'radius'.*29.1: diameter, length"):
        problem("29.1").given().radius  # noqa: B018


def test_a_number_in_any_unit():
    flow = needle_flow()
    for answer in (flow * 6e7, f"{flow} m3/s", pint.Quantity(flow * 3.6e6, "L/h")):
        assert check("29.1", answer).status == "right"


@pytest.mark.parametrize(
    ("factor", "mistake", "words"),
    [
        (1, "left in SI", "read in mL/min"),
        (6e7 * 1.02, "close", "within 1 %"),
        (6e7 * -1000, "power of ten", "so is the sign"),
        (6e7 * 1.37, "", "Work it in steps"),
        (0, "", "cannot tell why"),
    ],
)
def test_advice_on_a_number(factor, mistake, words):
    verdict = check("29.1", needle_flow() * factor)
    assert (verdict.status, verdict.mistake) == ("not yet", mistake)
    assert words in verdict.advice


def test_right_digits_with_the_wrong_unit():
    assert check("29.1", f"{needle_flow() * 6e7} L/h").mistake == "wrong unit"


def test_a_rough_constant_is_called_close():
    assert check("29.4", "0.7*R").mistake == "close"


def test_an_unreadable_answer_is_no_attempt():
    assert not check("29.1", "lots").is_real_attempt
    assert not check("29.1", ...).is_real_attempt
    assert check("29.1", 1e5).is_real_attempt


@pytest.mark.parametrize(
    "answer",
    [
        parabola,
        np.vectorize(parabola),
        lambda a, b, c, d, e: parabola(a, b, c, d, e),
        lambda viscosity, r, length, radius, pressure_drop: parabola(**locals()),
        lambda *arguments: pint.Quantity(100 * parabola(*arguments), "cm/s"),
        lambda r, radius, length, pressure_drop, viscosity, two=2: parabola(
            r, radius, length, two * pressure_drop, two * viscosity
        ),
    ],
)
def test_a_function_however_it_is_written(answer):
    assert check("29.2", answer).status == "right"


@pytest.mark.parametrize(
    ("answer", "words"),
    [
        (0.02, "A function is needed"),
        (lambda r: r, "Keep the arguments"),
        (lambda *arguments: arguments[0] ^ 2, "a power is **"),
        (lambda *arguments: arguments[0] * [1 - arguments[1]], "[ ] makes a list"),
        (lambda *arguments: (arguments[0])(1 - arguments[1]), "a * before the bracket"),
        (lambda *arguments: exit_now(), "SystemExit"),
        (lambda *arguments: parabola(*arguments) * 3, "constant factor"),
        (lambda *a: parabola(*a) * a[0] / a[0], "This happens for r = 0 mm"),
        (lambda *a: parabola(*a) * (1 if a[0] < 0.7 * a[1] else 3), "for some inputs only"),
    ],
)
def test_advice_on_a_function(answer, words):
    verdict = check("29.2", answer)
    assert verdict.status == "not yet" and words in verdict.advice


def test_a_reversed_difference_under_a_root_is_a_real_attempt():
    verdict = check("29.4", "R*sqrt(1/2 - 1)")
    assert verdict.mistake == "wrong sign" and verdict.is_real_attempt


def exit_now():
    raise SystemExit


def test_a_table_of_the_seen_inputs_fails_on_unseen_ones():
    profile = problem("29.2")
    seen = {(c.r, c.radius, c.length, c.pressure_drop, c.viscosity) for c in profile.cases()}

    def memorised(*arguments):
        return parabola(*arguments) if arguments in seen else 0.0

    assert check("29.2", memorised).status == "right"
    reading = profile.reduce(memorised, profile.given(), seed="new")
    assert profile.judge(reading, profile.given(), seed="new").status == "not yet"


@pytest.mark.parametrize("answer", ["C", " c ", "(C)", "c.", "option C", ["C"]])
def test_a_choice_as_typed(answer):
    assert check("29.3", answer).status == "right"


@pytest.mark.parametrize("answer", ["ABCDE", "B, C", "Z", 3, "the third"])
def test_hedging_a_choice_earns_nothing(answer):
    assert not check("29.3", answer).is_real_attempt


def test_every_feasible_design_passes_and_no_other():
    g, passed = problem("29.8").given(), 0
    for radius in np.linspace(0.2e-3, 0.8e-3, 31):
        for share in (0.9, 0.96, 1.04, 1.1):
            stress = share * g.target_stress
            flow = math.pi * radius**3 * stress / (4 * g.viscosity)
            reynolds = 2 * g.density * flow / (math.pi * radius * g.viscosity)
            feasible = (
                abs(share - 1) < 0.05
                and 2 * stress * g.length / radius <= g.max_drop
                and 2 * radius * (0.6 + 0.056 * reynolds) <= g.length / 3
                and 0.5 <= flow * 6e7 <= 30
            )
            verdict = check("29.8", {"radius": radius * 1e3, "flow_rate": f"{flow} m³/s"})
            assert (verdict.status == "right") == feasible
            passed += feasible
    assert passed >= 10


def test_advice_on_a_design():
    assert "by name" in check("29.8", {"R": 1}).advice
    assert "from 0.15 mm to 1 mm" in check("29.8", {"radius": 4e-4, "flow_rate": 5}).advice
    assert "A bare number is read in mm" in check("29.8", {"R": 4e-4, "Q": 5}).advice
    assert "Reynolds number is" in check("29.8", {"radius": 0.15, "flow rate": 30}).advice
    assert "Wall stress is" in check("29.8", {"radius": 1, "flow_rate": 1}).advice
