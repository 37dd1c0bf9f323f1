"""The rig's button only adds to the student's cell, and its plot and scene follow the rig."""

import re
from types import SimpleNamespace

import numpy as np
import pytest
from course_files import problem

from tp_workbook.cards import rig_card
from tp_workbook.cards.rig_card import RigCard
from tp_workbook.course import load_sheet

CAPILLARY = problem("lab.1")
START = "readings_1 = given_1.table()  # my own remark\nx = 3"


@pytest.fixture
def names(monkeypatch):
    """The notebook's variables."""
    shell = SimpleNamespace(
        user_ns={"given_1": CAPILLARY.given("ab12")},
        events=SimpleNamespace(register=lambda *_: None),
    )
    monkeypatch.setattr(rig_card, "get_ipython", lambda: shell)
    return shell.user_ns


@pytest.fixture
def card(names):
    card = RigCard(CAPILLARY, names["given_1"])
    card.controls["pressure"].field.value = 20
    return card


@pytest.mark.parametrize("cell_is_run", [True, False])
def test_presses_add_the_readings_that_code_would_take(card, names, cell_is_run):
    source = START
    for _ in range(3):
        edit = card.form.edit(None, source)
        assert edit.source.startswith(f"{source}\n") and not edit.set_aside
        source = edit.source
        if cell_is_run:
            exec(source, names)
    exec(source, names)
    expected = names["given_1"].measure(pressure="20 kPa", repeats=3)
    assert names["readings_1"].rows == expected.rows

    card.follow_table()
    heights = [float(y) for y in re.findall(r'cy="(.*?)"', card.chart.value)]
    assert np.corrcoef(heights, expected.flow_rate)[0, 1] == pytest.approx(-1, abs=0.01)
    shown = f"{expected.flow_rate[-1] * 6e7:.1f} mL/min"
    assert shown in [part.get("words") for part in card.scene.stage.parts]
    card.controls["pressure"].field.value = 25
    assert shown not in card.scene.script and "no reading yet" in card.scene.script
    assert card.readout.values["Readings"] == "3"


def test_where_the_cell_is_out_of_reach_the_lines_to_copy_keep_every_reading(card, names):
    rig = names["given_1"]
    names["readings_1"] = rig.measure(pressure=[5, 20])
    card.form.edit(None, "")
    exec(card.form.edit(None, "").source, names)
    assert names["readings_1"].rows == rig.measure(pressure=[5, 20, 20, 20]).rows


@pytest.mark.parametrize("experiment", load_sheet("lab").problems.values(), ids=lambda p: p.id)
def test_every_rig_has_a_scene_and_a_reading_at_both_ends_of_its_sliders(experiment, names):
    card, scenes = RigCard(experiment, experiment.given()), set()
    for end in ("min", "max"):
        for control in card.controls.values():
            control.field.value = getattr(control.field, end)
        scenes.add(card.scene.script)
        assert "NaN" not in card.scene.script and not card.readout.warning
        assert f"{experiment.table}.add(" in card.form.edit(None, "pass").source
    assert len(scenes) == 2
