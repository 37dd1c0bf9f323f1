"""Each kind of card, worked as the browser works it."""

import math
import re

import kernel_tools
import pytest
from course_files import ROOT, problem, problems, worked_answer
from widget_tools import descendants

from tp_workbook.kit.scene import Scene
from tp_workbook.marking import Choice, Design, Expression, Groups, Number
from tp_workbook.practice import record

NEEDLE = """from math import pi
radius = given_1.diameter / 2
flow = pi * radius**{power} * given_1.pressure_drop / (8 * given_1.viscosity * given_1.length)
answer_1 = flow * 6e7"""


@pytest.fixture
def page(monkeypatch, tmp_path):
    monkeypatch.setattr(record, "course_folder", lambda: tmp_path)  # not the user's own practice
    with kernel_tools.page(monkeypatch, ROOT / "exercises") as opened:
        yield opened


def blank(page, exercise):
    page.run(f'from tp_core import Worksheet\nsheet = Worksheet("{exercise.partition(".")[0]}")')
    page.run(f'given_{exercise.partition(".")[2]} = sheet.given("{exercise}")')
    assert page.error is None
    page.run(problem(exercise).blank, problem(exercise).variable)
    return page.check(exercise)


@pytest.mark.parametrize("kind", [Number, Choice, Expression, Groups, Design])
def test_every_exercise_can_be_answered_on_its_card(page, kind):
    for exercise in problems(kind):
        verdict, card = blank(page, exercise.id)
        assert verdict["text/plain"].startswith("Not attempted.")
        answer = worked_answer(exercise.id)
        page.shell.user_ns[exercise.variable] = answer
        card.form.answer("ran", {})  # The controls take up what the cell holds.
        entry = card.form.entry or (str(answer) if kind is Number else None)
        assert "tp-unread" not in card.form.read(entry), exercise.id
        page.shell.user_ns[exercise.variable] = ...
        source = page.enter(card, entry, exercise.blank)
        assert verdict["text/plain"].startswith("Right."), source
        assert "\n" not in source and "#" not in source

        for _ in exercise.hints:
            card.help.answer("hint", {})
        card.help.answer("solution", {})
        assert len(card.help.view["hints"]) == len(exercise.hints)
        assert exercise.variable in card.help.solution.outputs[0]["data"]["text/markdown"]


def test_every_option_is_named_by_its_words(page):
    for exercise in problems(Choice):
        fields = blank(page, exercise.id)[1].form.fields
        assert fields["several"] == (len(exercise.right) > 1)
        assert [option["letter"] for option in fields["options"]] == exercise.letters
        for option in fields["options"]:
            assert option["spoken"] and not re.search(r"^Option|[$\\{]|frac", option["spoken"])


def test_a_number_is_read_back(page):
    read = blank(page, "practice.1")[1].form.read
    assert read("99,5 cm/s") == "Read as 99.5 cm/s, which is <b>0.995 m/s</b>."
    assert read("2 m s^-1") == read("2") == "Read as <b>2 m/s</b>."
    assert "wrong dimension" in read("3 kg")
    assert read("(1 + 2) * 50 cm/s") == "Read as 150 cm/s, which is <b>1.5 m/s</b>."


def test_arithmetic_is_recorded_as_its_value_and_nonsense_changes_nothing(page):
    verdict, card = blank(page, "practice.1")
    source = page.enter(card, "12 L/min / (pi * (8 mm)^2)", "answer_1 = 3  # mine")
    assert source == 'answer_1 = "0.994718 m/s"  # typed: 12 L/min / (pi * (8 mm)^2)  # mine'
    assert verdict["text/plain"].startswith("Right.") and card.form.entry.startswith("12 L/min")
    assert page.enter(card, "2", source) == 'answer_1 = "2"  # mine'
    for nonsense in ['1"); print("x', "3 kg", "2 * radius", "__import__('os')"]:
        with pytest.raises(ValueError):
            card.form.answer("edit", {"entry": nonsense, "source": source})


@pytest.mark.parametrize("first_tries", [[], ["77"]])
def test_steps_count_in_the_review_as_right_if_none_was_missed(page, first_tries):
    card = blank(page, "29.1")[1]
    for entry in [*first_tries, *map(card.work.value_of, card.problem.route)]:
        card.form.answer("step", {"entry": entry, "source": ""})
    assert [each.is_right for each in record.own_record().tries()] == [not first_tries]


def test_steps_are_kept_in_the_cell_and_taken_up_again(page):
    verdict, card = blank(page, "29.1")
    given, source = card.given, "# my note\nanswer_1 = ..."

    def enter(card, entry):
        return card.form.answer("step", {"entry": entry, "source": source})

    assert "radius" in enter(card, f"{given.diameter * 1e3:g}")["said"]
    source = enter(card, f"{given.diameter * 1e3:g} / 2")["edit"]["source"]
    radius = f"{given.diameter * 1e3:g} / 2 = {given.diameter * 500:g} mm"
    assert source == f"# ✓ Step 1, radius: {radius}\n# my note\nanswer_1 = ..."

    verdict, card = page.check("29.1")
    view = card.form.answer("step", {"source": source})
    assert view["next"]["prompt"].startswith("Step 2 of 2.") and card.help.view["locked"]
    flow = (
        math.pi * given.diameter**4 * given.pressure_drop / (128 * given.viscosity * given.length)
    )
    last = enter(card, f"{flow:.3g} m^3/s")
    page.run(last["edit"]["source"], "answer_1")
    card.form.answer("ran", {})
    assert last["next"] is None and "# my note" in last["edit"]["source"]
    assert verdict["text/plain"].startswith("Right.") and not card.help.view["locked"]


@pytest.mark.parametrize(("power", "trend"), [(4, "rises"), (-4, "falls")])
def test_sliders_run_the_students_own_formula(page, power, trend):
    verdict, card = blank(page, "29.1")
    plot = card.what_if
    assert plot.layout.display == "none"
    page.run(NEEDLE.format(power=power), "answer_1")
    card.form.answer("ran", {})
    bore = plot.controls["diameter"].field
    bore.value = bore.min
    bore.value = bore.max
    plot.controls["viscosity"].field.value *= 1 - 1e-15  # round-off from the page is no move
    assert plot.yours[-1] / plot.yours[0] == pytest.approx((bore.max / bore.min) ** power)
    assert f"your answer {trend}." in plot.words.value
    assert ("the physics" in plot.picture.value) == (power == 4)
    assert verdict["text/plain"].startswith("Right.") == (power == 4)
    plot.reset.click()
    assert plot.controls["diameter"].value == pytest.approx(card.given.diameter)
    page.enter(card, "3")
    assert plot.layout.display == "none"


@pytest.mark.parametrize(
    ("typed", "shown"),
    [
        ("R/√2", [r"\frac{R}{\sqrt{2}}", "<b>L</b>, as needed"]),
        ("R^2 vmax", [r"{R}^{2}\,v_{\mathrm{max}}", "<b>L³ T⁻¹</b>, but"]),
        ("R - (R - 2R)", [r"R - \left(R - 2\,R\right)"]),
        ("(R*R)^(1/2)", [r"{\left(R\,R\right)}^{\frac{1}{2}}", "as needed"]),
        ("R + v_max", ["unlike terms: L and L T⁻¹"]),
        ("exp(R)", ["exp needs a pure number"]),
        ("R/(", ["cannot be read"]),
        ("-" * 490 + "R", []),
    ],
)
def test_an_expression_is_typeset_with_its_dimensions(page, typed, shown):
    reading = blank(page, "29.4")[1].form.read(typed)
    assert reading and [part for part in shown if part not in reading] == []


def test_a_design_card_says_when_its_sliders_have_left_the_marked_design(page):
    _, card = blank(page, "29.8")
    page.enter(card, None)
    before = card.bench.picture.value
    assert "<svg" in before and "not for this one" not in card.form.reading
    card.bench.controls["radius"].field.value = 0.5
    assert card.bench.picture.value != before and "not for this one" in card.form.reading
    assert '"radius": "0.5 mm"' in page.enter(card, None)
    assert "not for this one" not in card.form.reading


def test_a_profile_moves_tracers_and_another_function_does_not(page):
    for exercise, has_scene in [("29.2", True), ("38.7", False)]:
        card = blank(page, exercise)[1]
        assert any(isinstance(part, Scene) for part in descendants(card)) == has_scene
        assert "image/png" in card.still()


def test_a_check_of_another_variable_is_not_written_to(page):
    blank(page, "29.3")
    _, card = page.run('mine = "C"\nsheet.check("29.3", mine)')
    assert card.form.sources == ["mine"]
