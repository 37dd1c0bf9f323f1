"""Readings, and how an experiment is judged, on a spring balance whose answers are known."""

import hashlib
import math
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tp_workbook.marking import NOT_YET, RIGHT, Vary
from tp_workbook.marking.kinds.experiment import Experiment
from tp_workbook.marking.laboratory.apparatus import Apparatus, Gauge

# It reads 0.5 m/N × force + 0.1 m, give or take 0.02 m, and stretches no further beyond 8 N.
SPRING = Experiment(
    id="x.1",
    title="A spring",
    hints=[],
    apparatus=Apparatus(
        knobs=[Vary("force", "Force", "N", 0, 20, 0.5)],
        gauge=Gauge("stretch", "Stretch", "m", fraction=0, floor=0.02, resolution=0.001),
        secrets=[Vary("give", "Give", "m/N", 0.5, 0.5, 1), Vary("zero", "Zero", "m", 0.1, 0.1, 1)],
        response=lambda g: g.give * np.minimum(g.force, 8) + g.zero,
        scene="",
    ),
    regime=lambda g: g.force <= 8,
    outside="It was at its stop.",
    spread="Spread the forces.",
    unit="m/N",
    tolerance=0.02,
    solve=lambda g: np.polyfit(g.force, g.stretch, 1)[0],
)
RIG = SPRING.given("ab12")


def judged(readings, value=0.5, rig=RIG):
    return SPRING.check(readings.report(value), rig)


def test_readings_follow_the_recipe_that_saved_sheets_rely_on():
    expected = []
    for repeat in range(3):
        digest = hashlib.sha256(f"ab12|x.1|4|{repeat}".encode()).hexdigest()
        total = sum(Fraction(int(digest[at : at + 16], 16), 2**64) for at in (0, 16, 32, 48))
        expected.append(round(1.1 + 0.02 * math.sqrt(3) * float(total - 2), 3))
    assert SPRING.given(" AB12 ").measure(force=2, repeats=3).stretch == pytest.approx(expected)


def test_another_id_or_term_has_other_readings():
    rigs = [RIG, SPRING.given("ab13"), SPRING.given("ab12", "2027-spring")]
    assert len({tuple(rig.measure(force=2, repeats=5).stretch) for rig in rigs}) == 3


def test_the_noise_has_the_gauges_size():
    readings = RIG.measure(force=np.arange(0, 8.5, 0.5), repeats=20)
    errors = readings.stretch - (0.5 * readings.force + 0.1)
    assert errors.std() == pytest.approx(0.02, rel=0.12) and abs(errors.mean()) < 0.004


@settings(max_examples=25, derandomize=True, deadline=None)
@given(st.lists(st.integers(0, 8), min_size=1, max_size=12))
def test_neither_order_nor_writing_down_changes_a_reading(forces):
    taken, names = RIG.measure(force=forces), {"readings_1": RIG.table()}
    assert sorted(taken.rows) == sorted(RIG.measure(force=forces[::-1]).rows)
    exec("\n".join(map(SPRING.line, taken.rows)), names)
    assert names["readings_1"].rows == taken.rows


def test_the_uncertainty_is_that_of_a_least_squares_slope():
    forces = np.array([1, 2, 2, 5, 7, 8])
    expected = 0.02 / np.sqrt(np.sum((forces - forces.mean()) ** 2)) / 0.5
    assert SPRING.uncertainty(RIG, RIG.measure(force=forces).rows) == pytest.approx(expected, 1e-4)


@pytest.mark.parametrize(
    ("plan", "fault", "words"),
    [
        ({"force": []}, "too few readings", "0 separate readings"),
        ({"force": [1, 8], "repeats": 2}, "too few readings", "at least 6"),
        ({"force": 4, "repeats": 9}, "poor choice of settings", "cannot fix"),
        ({"force": [4, 4.5], "repeats": 3}, "poor choice of settings", "about 6.5 %"),
        ({"force": [10, 15, 20], "repeats": 3}, "wrong regime", "9 of your 9"),
    ],
)
def test_the_true_value_fails_on_readings_that_could_not_have_given_it(plan, fault, words):
    verdict = judged(RIG.measure(**plan))
    assert (verdict.status, verdict.mistake) == (NOT_YET, fault) and words in verdict.advice


def test_readings_outside_the_regime_do_no_harm_unless_they_are_fitted():
    readings = RIG.measure(force=range(21))
    low = readings[readings.force <= 8]
    assert judged(readings, np.polyfit(low.force, low.stretch, 1)[0]).status == RIGHT
    verdict = judged(readings, np.polyfit(readings.force, readings.stretch, 1)[0])
    assert verdict.mistake == "wrong regime" and "12 of your 21" in verdict.advice


def test_a_sound_fit_of_a_thin_experiment_that_misses_is_told_to_take_more():
    faults = set()
    for student in range(40):
        rig = SPRING.given(student)
        readings = rig.measure(force=[3, 5], repeats=3)  # good to 1.6 %, one standard deviation
        fit = np.polyfit(readings.force, readings.stretch, 1)[0]
        verdict = judged(readings, fit, rig)
        assert (verdict.status == RIGHT) == (abs(fit - 0.5) <= 0.01)
        faults.add(verdict.mistake)
    assert faults == {"", "too much scatter"}


def test_copied_lines_count_once():
    two = RIG.measure(force=[1, 7])
    assert len(set(RIG.measure(force=[1, 7], repeats=2).rows)) == 4, "none agree by chance"
    assert "2 separate readings" in judged(two + two + two + two).advice


def test_readings_that_agree_by_chance_all_count():
    readings = RIG.measure(force=[0, 8], repeats=2)
    assert len(set(readings.rows)) == 3 and "4 separate readings" in judged(readings).advice


def test_readings_must_come_from_this_rig():
    readings = RIG.measure(force=range(9))
    assert judged(readings).status == RIGHT
    assert judged(readings, rig=SPRING.given("ab13")).mistake == "reading not from the rig"
    readings.add(force="2 N", stretch="1.9 m")
    assert judged(readings).advice.startswith("Reading 10 is not")


def test_a_result_without_readings_is_shown_the_check_to_write():
    assert "readings_1.report(answer_1)" in SPRING.check(0.5, RIG).advice


@pytest.mark.parametrize(
    "reading",
    [{}, {"value": 0.5}, {"value": 0.5, "rows": 3}, {"value": 0.5, "rows": [[1, 2, 3]] * 6}]
    + [{"value": 0.5, "rows": [[bad, bad]] * 6} for bad in (math.nan, math.inf, "x", None, -1)],
)
def test_a_malformed_reading_earns_nothing(reading):
    assert SPRING.judge(reading, RIG).status == NOT_YET


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: RIG.measure(force=21), "from 0 to 20 N"),
        (lambda: RIG.measure(force=0.003), "in steps of 0.5"),
        (lambda: RIG.measure(weight=2), r"measure\(force=\.\.\.\)"),
        (lambda: RIG.measure(force=2, repeats=2.5), "whole number"),
        (lambda: RIG.measure(force=[2] * 21), "20 readings at most"),
        (lambda: RIG.table().add(force=2), r"add\(force=\.\.\., stretch=\.\.\.\)"),
        (lambda: RIG.table().length, "They have force, stretch"),
    ],
)
def test_bad_input_is_explained(call, words):
    with pytest.raises((ValueError, AttributeError), match=words):
        call()
