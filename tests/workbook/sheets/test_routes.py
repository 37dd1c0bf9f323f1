"""Work it in steps: each route can be followed with a calculator, from its own equations."""

import pytest
from course_files import SYLLABUS, problem, problems

from tp_core import units
from tp_workbook.cards.graph_paper import drawn
from tp_workbook.marking import Decide, Number
from tp_workbook.marking.calculator import as_quantity
from tp_workbook.marking.guided import GuidedWork
from tp_workbook.practice import two_tanks
from tp_workbook.sheets.charts import FRICTION

# An instructor's own exercise need not have a route.
NUMBERS = [p for p in problems(Number) if p.route or p.id.partition(".")[0] in SYLLABUS]
NUMBERS += [two_tanks.PROBLEM]
each_number = pytest.mark.parametrize("exercise", NUMBERS, ids=lambda p: p.id)


def right_entry(work):
    """What a student gets from the step's equation with its numbers, or from a fair reading."""
    asked = work.current
    if isinstance(asked, Decide):
        return (
            asked.right
            if isinstance(asked.right, str)
            else asked.right(work.problem.worked(work.given))
        )
    if asked.equation:
        return as_quantity(work.with_numbers(asked.equation), work.step_for(asked).unit)
    true = getattr(work.problem.worked(work.given), asked.name)
    if asked.chart is FRICTION:
        assert asked.chart.up.labelled[0] < true < asked.chart.up.labelled[-1]
    return units.text(true * (1.04 if asked.chart else 1), work.step_for(asked).unit, 4)


@each_number
def test_the_routes_own_equations_lead_to_a_right_answer(exercise):
    assert 2 <= len(exercise.route) <= 8
    for student in ["", "ab123", "cd456", "ef789"]:
        work = GuidedWork(exercise, exercise.given(student))
        while not work.is_finished:
            entry = right_entry(work)
            assert isinstance(work.current, Decide) or work.help_lines()
            assert work.enter(entry).status == "right", (work.current, entry)
        assert exercise.check(entry, work.given).status == "right"
        again = GuidedWork(exercise, work.given)
        again.resume(work.entries)
        assert again.entries == work.entries


@each_number
def test_a_wrong_entry_is_asked_a_question_and_does_not_move_on(exercise):
    work = GuidedWork(exercise, exercise.given())
    while not work.is_finished:
        right, done = right_entry(work), len(work.entries)
        options = getattr(work.current, "options", None)
        wrong = (
            set(options) - {right}
            if options
            else [f"{1.37 * units.split(right)[0]:g} {units.split(right)[1]}"]
        )
        for verdict in map(work.enter, wrong):
            assert verdict.status == "not yet" and verdict.advice and len(work.entries) == done
        work.enter(right)


def test_a_known_slip_in_a_step_gets_its_own_question():
    work = GuidedWork(problem("39.4"), problem("39.4").given())
    work.enter(right_entry(work))
    darcy = 4 * work.problem.worked(work.given).wide_f
    assert "Darcy" in work.enter(f"{darcy:.2g}").advice
    assert drawn(work.current.chart).count("<path") == 2 + len(work.current.chart.curves)


def test_an_answer_from_a_fair_reading_is_told_so_and_is_still_wrong():
    line = problem("39.4")
    given = line.given()
    worked = line.worked(given)
    misread = (worked.answer + 0.04 * given.density * worked.walls) / 1000
    verdict = line.check(float(f"{misread:.3g}"), given)
    assert verdict.status == "not yet" and "reading of the chart" in verdict.advice
