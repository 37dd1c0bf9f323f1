"""Predictions, Try another and the review, worked as the browser works them."""

import math
import random
import re
import shutil
import warnings

import pytest
from course_files import ROOT, problem, problems, read
from fluids.friction import friction_factor

from tp_core import predict, units
from tp_core.physics.inputs import RangeWarning
from tp_core.physics.piping import Fluid, Pipe, Pipeline, Tank
from tp_workbook.cards.attempt import Attempt
from tp_workbook.cards.practice import TryAnother
from tp_workbook.cards.predict import PredictionCard, view_of
from tp_workbook.cards.review import Review
from tp_workbook.course import LESSONS
from tp_workbook.marking import Number, Ordering
from tp_workbook.practice import derivation, two_tanks
from tp_workbook.practice.predictions import predictions_of
from tp_workbook.practice.record import own_record
from tp_workbook.practice.topics import questions_of, topics_of
from tp_workbook.practice.variants import fresh_numbers
from tp_workbook.statements import statement_of

every_lesson = pytest.mark.parametrize("lesson", LESSONS)


@pytest.fixture(autouse=True)
def course(tmp_path, monkeypatch):
    """A course folder as in a hand-out, with the solutions of sheet 29 alone."""
    for folder in ("notebooks", "solutions"):
        (tmp_path / folder).mkdir()
    shutil.copy(ROOT / f"solutions/{LESSONS['29']}.ipynb", tmp_path / "solutions")
    monkeypatch.delenv("JPY_SESSION_NAME", raising=False)
    monkeypatch.chdir(tmp_path / "notebooks")
    return tmp_path


def right_entry(attempt):
    question = attempt.problem
    if isinstance(question, Number):
        return units.text(question.solve(attempt.given), question.unit, 4)
    if isinstance(question, Ordering):
        return [step[:2] for step in question.steps]
    return ", ".join(question.right)


def recorded():
    return [(each.item, each.is_right) for each in own_record().tries()]


@pytest.mark.parametrize("exercise", [*problems(Number), two_tanks.PROBLEM], ids=lambda p: p.id)
def test_500_variants_are_sound(exercise):
    chance, own = random.Random(0), exercise.given()
    with warnings.catch_warnings():
        warnings.simplefilter("error", RangeWarning)
        marked = exercise.solve(own)
        for _ in range(500):
            worked = exercise.worked(given := fresh_numbers(exercise, chance, own))
            assert math.isfinite(worked.answer) and worked.answer * marked != 0, given
            assert all(bound.holds(worked.answer, worked) for bound in exercise.bounds), given
            assert abs(worked.answer / marked - 1) > exercise.tolerance, given


@every_lesson
def test_every_question_stands_alone_and_can_be_answered(lesson):
    chance = random.Random(1)
    for question in questions_of(lesson):
        attempt = Attempt(question, fresh_numbers(question, chance), chance)
        words = attempt.statement()
        assert len(words) > 60 and question.title not in words, question.id
        assert not re.search(r"\b(card|check|cell below|given_\d|answer_\d)\b", words), question.id
        options = attempt.fields().get("options", [])
        assert [option["letter"] for option in options] == getattr(question, "letters", [])
        assert "Right." in attempt.check(right_entry(attempt)), question.id
        attempt.first.has_missed = True
        is_open = lesson == "29" or not question.id[-1].isdigit()
        assert attempt.can_show_working is is_open and (not is_open or "<li>" in attempt.working())
    assert recorded() == [(question.id, True) for question in questions_of(lesson)]


@every_lesson
def test_each_topic_links_to_a_heading_and_holds_real_questions(lesson):
    prose = "\n".join(cell.source for cell in read("notebooks", LESSONS[lesson]).cells)
    topics = topics_of(lesson)
    assert {topic.heading for topic in topics} <= {"", *re.findall(r"(?m)^#+ (.*)", prose)}
    items = sorted(item for topic in topics for item in topic.items)
    assert items == sorted(question.id for question in questions_of(lesson))


@every_lesson
def test_a_prediction_has_a_reason_for_each_option_and_its_still_has_none(lesson):
    for prediction in predictions_of(lesson).values():
        reasons = view_of(prediction)["reasons"]
        assert len(set(reasons.values())) == len(prediction.options) >= 3
        still = PredictionCard(prediction).still()["text/plain"]
        assert all(option in still for option in prediction.options.values())
        assert prediction.takeaway not in still


def test_only_a_first_prediction_is_recorded():
    card = PredictionCard(predictions_of("29")["29.radius"])
    for letter in "BD":
        card.question.answer("commit", {"letter": letter})
    assert recorded() == [("29.radius", False)]
    with pytest.raises(ValueError, match="That lesson has 29.bag"):
        predict("29.nothing")


@pytest.mark.parametrize(("exercise", "is_released"), [("29.1", True), ("38.1", False)])
def test_the_working_needs_a_miss_and_a_released_sheet(exercise, is_released):
    box = TryAnother(problem(exercise), problem(exercise).given())
    box.answer("onward", {})
    with pytest.raises(ValueError, match="withheld"):
        box.answer("working", {})
    wrong = str(1.37 * units.split(right_entry(box.attempt))[0])
    assert box.answer("check", {"entry": wrong})["hasWorking"] is is_released
    if is_released:
        assert right_entry(box.attempt) in box.answer("working", {})
    else:
        with pytest.raises(ValueError, match="withheld"):
            box.answer("working", {})
    box.answer("check", {"entry": right_entry(box.attempt)})
    assert recorded() == [(exercise, False)]


def test_the_review_keeps_to_the_lessons_reached_and_ends_on_the_map(monkeypatch):
    own_record().add("38.sand", False)
    monkeypatch.setenv("BINDER_REPO_URL", "")
    review = Review()
    assert review.page["fields"]["start"] == "38" and "Binder discards" in review.page["html"]
    assert review.page["html"].count(": shaky") == 1
    for _ in range(6):
        review.answer("onward", {})
        assert review.attempt.problem.id[:2] in ("29", "38")
        review.answer("check", {"entry": right_entry(review.attempt)})
    review.answer("onward", {})
    assert review.page["heading"].startswith("6 of 6 right")


def test_the_derivation_says_what_is_first_out_of_place():
    question = derivation.PROBLEM
    a, b, c, d, e = (list(step[:2]) for step in question.steps)
    assert "Step 2 is" in question.check([a, c, b, d, e], question.given()).advice
    c[1], d[1] = d[1], c[1]
    assert "reason for step 3" in question.check([a, b, c, d, e], question.given()).advice


def test_the_two_tanks_agree_with_a_pipeline_that_has_the_same_friction():
    question = two_tanks.PROBLEM
    given, whey = question.given("ab123"), Fluid(density=1000, viscosity=1e-3)
    flow = question.solve(given)
    darcy = friction_factor(4e6 * flow / (math.pi * given.diameter))
    pipe = Pipe(length=given.length * 4 * given.fanning / darcy, diameter=given.diameter)
    line = Pipeline([pipe], inlet=Tank(level=given.fall), outlet=Tank())
    assert line.flow_rate(pressure_drop=0, fluid=whey) == pytest.approx(flow)


def test_a_name_typed_above_a_sheets_title_does_no_harm(course):
    name = f"exercises/{LESSONS['39']}.ipynb"
    (course / "exercises").mkdir()
    typed = (ROOT / name).read_text("utf-8").replace('"# Sheet', '"Name: Ann\\n", "# Sheet', 1)
    (course / name).write_text(typed, "utf-8")
    assert "Name: Ann" in typed and statement_of("39.4", course) == statement_of("39.4")
