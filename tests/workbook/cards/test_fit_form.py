"""The card's fit: what it shows, what it writes, and that it leaves a student's lines alone."""

import itertools

import kernel_tools
import numpy as np
import pytest
from course_files import ROOT, problem
from scipy.stats import linregress, sem

from tp_workbook.cards.fit_form import FitForm
from tp_workbook.course import load_sheet
from tp_workbook.marking.laboratory.fitting import LINE, MEAN

ENTRY = {"up": "Flow rate", "across": "Pressure on the gauge", "model": LINE, "left_out": []}
BLANK = "answer_1 = ..."


@pytest.fixture
def bench():
    rig = problem("lab.1").given("ab12")
    names = {"given_1": rig, "readings_1": rig.measure(pressure=[5, 15, 25, 35, 300], repeats=3)}
    form = FitForm(problem("lab.1"), rig)
    form.follow(names["readings_1"].rows)
    return form, names


def test_the_written_fit_is_the_one_shown_and_leads_to_a_right_answer(bench):
    (form, names), entry = bench, {**ENTRY, "left_out": ["300 kPa"]}
    exec(form.edit(entry, BLANK).source, names)
    low = names["readings_1"][:12]
    expected = linregress(low.pressure, low.flow_rate)
    found = [names[name] for name in ("slope", "slope_error", "intercept", "intercept_error")]
    wanted = [expected.slope, expected.stderr, expected.intercept, expected.intercept_stderr]
    assert found == pytest.approx(wanted, abs=0, rel=1e-6)
    assert f"{expected.slope * 6e10:.4g} ± {expected.stderr * 6e10:.2g}" in form.read(entry)
    viscosity = 1000 * np.pi * (names["given_1"].diameter / 2) ** 4 / (8 * names["slope"])
    answer = names["readings_1"].report(viscosity)
    assert problem("lab.1").check(answer, names["given_1"]).status == "right"

    exec(form.edit({**entry, "model": MEAN}, BLANK).source, names)
    assert names["mean_error"] == pytest.approx(sem(low.flow_rate), abs=0, rel=1e-6)


def test_a_new_fit_replaces_only_one_that_the_student_has_not_changed(bench):
    form, _ = bench
    first = form.edit({**ENTRY, "left_out": ["5 kPa"]}, BLANK).source
    assert form.edit(ENTRY, first) == form.edit(ENTRY, BLANK)
    changed = first.replace("x = chosen.pressure", "x = chosen.pressure / 1000")
    again = form.edit(ENTRY, changed).source
    assert again.startswith(changed.removesuffix(BLANK)) and again.count("polyfit") == 2


@pytest.mark.parametrize(
    ("kept", "words"), [([], "Tick the readings"), (["5 kPa"], "two values of Pressure")]
)
def test_too_few_readings_get_a_plain_message(bench, kept, words):
    left_out = {f"{pressure} kPa" for pressure in (5, 15, 25, 35, 300)} - set(kept)
    assert words in bench[0].read({**ENTRY, "left_out": list(left_out)})


def test_an_empty_selection_says_that_the_columns_are_in_si(bench):
    readings = bench[1]["readings_1"]
    with pytest.warns(UserWarning, match="No reading meets.*pressure from 5000 to 300000 Pa"):
        assert len(readings[readings.pressure < 60]) == 0


@pytest.mark.parametrize("experiment", load_sheet("lab").problems.values(), ids=lambda p: p.id)
def test_any_quantity_can_be_plotted_against_any_other(experiment):
    rig = experiment.given()
    form = FitForm(experiment, rig)
    form.follow(
        rig.measure(repeats=2, **{k.name: [k.low, k.high] for k in rig._apparatus.knobs}).rows
    )
    labels = form.fields["menus"][0]["all"]
    for up, across in itertools.permutations(labels, 2):
        report = form.read({**ENTRY, "up": up, "across": across})
        assert report.count("<svg") == 2 and "nan" not in report, (up, across)


def test_the_answer_box_knows_the_fits_slope_with_or_without_units(monkeypatch):
    with kernel_tools.page(monkeypatch, ROOT / "exercises") as page:
        page.run('from tp_core import Worksheet; sheet = Worksheet("lab")')
        page.run('given_1 = sheet.given("lab.1")')
        page.run("readings_1 = given_1.measure(pressure=[5, 15, 25, 35], repeats=3)")
        page.run(BLANK, "answer_1")
        verdict, card = page.run('sheet.check("lab.1", readings_1.report(answer_1))')
        card.fit.read(ENTRY)
        bore = card.given.diameter
        for typed in (
            f"1000 * pi * {bore}^4 / (128 * slope)",
            f"pi * ({bore} m)^4 / (128 m * slope)",
        ):
            page.enter(card, typed)
            assert verdict["text/plain"].startswith("Right."), typed
