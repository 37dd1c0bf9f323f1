"""What must hold for every exercise on every sheet."""

import itertools
import json
import math
import warnings

import pytest
from course_files import IDS, SYLLABUS, numbers, problems, worked_answer

from tp_core import units
from tp_core.physics.inputs import RangeWarning
from tp_workbook.course import load_sheet
from tp_workbook.marking import (
    NOT_ATTEMPTED,
    NOT_YET,
    RIGHT,
    Choice,
    Design,
    Expression,
    Function,
    Number,
)
from tp_workbook.marking.diagnosis import agree
from tp_workbook.marking.givens import values_of
from tp_workbook.marking.kinds.trial_inputs import JudgedAtInputs

# A mistake may leave the model's range. The tests of right answers turn this back into an error.
pytestmark = pytest.mark.filterwarnings("ignore::tp_core.physics.inputs.RangeWarning")


def each(kind=object):
    return pytest.mark.parametrize("problem", problems(kind), ids=lambda problem: problem.id)


def verdict(problem, answer, student=""):
    return problem.check(answer, problem.given(student))


def altered(problem, change):
    """The worked function or expression, with each value put through `change`."""
    right = worked_answer(problem.id)
    if isinstance(problem, Expression):
        return change(f"({right})")
    return lambda *arguments: eval(change("y"), {"y": right(*arguments)})


@pytest.mark.parametrize("name", SYLLABUS)
def test_a_sheet_is_long_and_varied_enough(name):
    found = load_sheet(name).problems
    assert list(found) == [f"{name}.{number}" for number in range(1, len(found) + 1)]
    assert len(found) >= 6
    assert len({problem.kind for problem in found.values()}) >= 4


@each()
def test_the_blank_is_not_attempted(problem):
    namespace = {}
    exec(problem.blank, namespace)
    assert verdict(problem, namespace[problem.variable]).status == NOT_ATTEMPTED


@each()
def test_the_worked_solution_is_right_for_everyone(problem):
    for student, given in zip(
        IDS, numbers(problem.id, None if problem.givens else 1), strict=False
    ):
        reading = problem.reduce(worked_answer(problem.id, student), given, seed="unseen")
        judged = problem.judge(json.loads(json.dumps(reading)), given, seed="unseen")
        assert judged.status == RIGHT, (student, given, judged)


@each()
@pytest.mark.parametrize("reading", [{}, {"value": "x", "values": [], "picked": 3, "settings": 1}])
def test_a_malformed_reading_earns_nothing(problem, reading):
    assert problem.judge(reading, problem.given()).status == NOT_YET


@each(Number)
def test_numbers_are_sound_and_clear_of_every_mistake(problem):
    answers = set()
    for place, given in enumerate(numbers(problem.id)):
        with warnings.catch_warnings():
            warnings.simplefilter("error", RangeWarning)
            right = problem.solve(given)
        assert math.isfinite(right) and right != 0
        answers.add(f"{right:.3g}")
        assert all(bound.holds(right, problem.worked(given)) for bound in problem.bounds)
        for slip in problem.mistakes if place < 200 else ():
            # Twice the tolerance, so that a slip that is also rounded still cannot pass.
            assert not agree([slip.value(given)], [right], 2 * problem.tolerance), (
                given,
                slip.name,
            )
    assert len(answers) >= 20, "students should not share an answer"


@each(Number)
def test_a_mistaken_number_gets_its_own_advice(problem):
    for given, slip in itertools.product(numbers(problem.id, 2), problem.mistakes):
        value = slip.value(given)
        judged = problem.check(units.from_si(value, problem.unit), given)
        alike = [m for m in problem.mistakes if math.isclose(m.value(given), value)]
        assert judged.status == NOT_YET
        is_ambiguous = len({m.advice for m in alike}) > 1  # Then only the working can tell.
        assert ("cannot tell" if is_ambiguous else slip.advice) in judged.advice, slip.name


@each(Number)
def test_general_slips_in_a_number(problem):
    right = units.from_si(problem.solve(problem.given()), problem.unit)
    known = {slip.name for slip in problem.mistakes}
    assert verdict(problem, -right).mistake in {"wrong sign"} | known
    assert verdict(problem, right * 1e4).mistake in {"power of ten"} | known
    assert verdict(problem, f"{right} mol").mistake == "wrong dimension"
    assert verdict(problem, None).mistake == "missing return"
    assert "return 1 / 0" in verdict(problem, divides_by_zero).advice


def divides_by_zero():
    return 1 / 0


@each(JudgedAtInputs)
def test_a_mistaken_formula_gets_its_own_advice(problem):
    cases = problem.cases()
    right = [problem.solve(case) for case in cases]
    for slip in problem.mistakes:
        values = [float(slip.value(case)) for case in cases]
        assert not agree(values, right, 2 * problem.tolerance), slip.name
        judged = problem.judge({"values": values, "stretched": None}, problem.given())
        assert judged.status == NOT_YET and slip.advice in judged.advice, (slip.name, judged)


@each(JudgedAtInputs)
def test_trial_inputs_stay_in_the_models_range(problem):
    with warnings.catch_warnings():
        warnings.simplefilter("error", RangeWarning)
        for case in (case for seed in IDS[:10] for case in problem.cases(seed)):
            worked = problem.worked(case)
            assert math.isfinite(worked.answer)
            assert all(bound.holds(worked.answer, worked) for bound in problem.bounds)


@each(JudgedAtInputs)
def test_general_slips_in_a_formula(problem):
    known = {slip.name for slip in problem.mistakes}
    assert verdict(problem, altered(problem, lambda y: f"-{y}")).mistake in {"wrong sign"} | known
    tenfold = altered(problem, lambda y: f"10000*{y}")
    assert verdict(problem, tenfold).mistake in {"power of ten"} | known
    assert verdict(problem, None).mistake == "missing return"
    other = verdict(problem, altered(problem, lambda y: f"{y}*{y}*3.7+0.123"))
    assert other.status == NOT_YET and other.is_real_attempt


@each(JudgedAtInputs)
def test_a_wrong_dimension_in_a_formula(problem):
    dimensional = [datum.name for datum in problem.variables if units.dimensions(datum.unit)]
    right = worked_answer(problem.id)
    if isinstance(problem, Function):
        typed = verdict(problem, lambda *arguments: f"{right(*arguments)} mol")
        assert typed.mistake == "wrong dimension"
    for name in dimensional:
        index = [datum.name for datum in problem.variables].index(name)
        answer = (
            f"({right})*{name}^3"
            if isinstance(problem, Expression)
            else lambda *arguments, index=index: right(*arguments) * arguments[index] ** 3
        )
        assert verdict(problem, answer).mistake == "wrong dimension", name


@each(Function)
def test_a_broken_function(problem):
    def forgets_to_return(*arguments):
        print(arguments)

    def misspells(*arguments):
        return argumnets[0]  # noqa: F821

    assert verdict(problem, forgets_to_return).mistake == "missing return"
    advice = verdict(problem, misspells).advice
    assert "NameError" in advice and "return argumnets[0]" in advice


@each(Choice)
def test_each_wrong_option_has_its_reason(problem):
    assert len(problem.wrong) >= 2
    for letter, reason in problem.wrong.items():
        judged = verdict(problem, letter)
        assert judged.status == NOT_YET and reason in judged.advice
    assert verdict(problem, f" {problem.right.lower()} ").status == RIGHT


@each(Design)
def test_everyone_can_reach_a_design_on_the_sliders(problem):
    for student, given in zip(IDS, numbers(problem.id), strict=True):
        worked = problem.reduce(worked_answer(problem.id, student), given)["settings"]
        nearby = [nearest_stops(knob, worked[knob.name]) for knob in problem.knobs]
        names = [knob.name for knob in problem.knobs]
        trials = [dict(zip(names, stop, strict=True)) for stop in itertools.product(*nearby)]
        assert any(passes(problem, given, trial) for trial in trials), (student, values_of(given))


def nearest_stops(knob, value):
    if hasattr(knob, "options"):
        return [min(map(knob.at, range(knob.steps + 1)), key=lambda stop: abs(stop - value))]
    place = (units.from_si(value, knob.unit) - knob.low) / knob.step
    return [knob.at(min(max(index, 0), knob.steps)) for index in (int(place), int(place) + 1)]


def passes(problem, given, settings):
    namespace = {}
    exec(problem.line(settings), namespace)
    return problem.check(namespace[problem.variable], given).status == RIGHT


@each(Design)
def test_a_design_does_not_start_solved(problem):
    start = {knob.name: knob.at(0) for knob in problem.knobs}
    assert not any(passes(problem, given, start) for given in numbers(problem.id, 100))
