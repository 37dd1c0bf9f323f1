"""What lesson 5 tells a student to look for is what its explorers show."""

import re

import pytest

from tp_core import explorers
from tp_core.physics.navier_stokes import PIPE_FLOW


def ticked(*names):
    striker = explorers.strike_terms()
    for name, box in striker.boxes.items():
        box.value = name in names
    return striker


def set_to(explorer, **settings):
    for name, value in settings.items():
        explorer.controls[name].field.value = value
    return explorer


def test_pipe_flow_strikes_all_but_six_terms_and_says_why():
    striker = ticked(*PIPE_FLOW)
    reasons = re.findall("<small>(.*?)</small>", striker.board.value)
    assert len(reasons) == striker.still()["text/html"].count("<s>") == 34 - 6
    assert reasons[:3] == ["2", "3 4", "5"]  # continuity, term by term
    assert "6 of 34 terms are left. This lesson's flow" in striker.board.value


def test_continuity_hands_back_full_development():
    striker = ticked(*set(PIPE_FLOW) - {"fully_developed"})
    assert "Continuity has one term left" in striker.board.value


@pytest.mark.parametrize(("middle", "share"), [("rod", "78.3 %"), ("air", "100 %")])
def test_a_thin_wire_costs_a_fifth_of_the_flow(middle, share):
    # 1 − 1/ln 100 = 0.783
    explorer = set_to(explorers.boundary_conditions(), middle=middle, kappa=0.01)
    assert explorer.readout.values["Q over the plain pipe's"] == share


@pytest.mark.parametrize(
    ("case", "order"),
    [("annulus", 2), ("film: balance a half ring", 2), ("film: copy the neighbour", 1)],
)
def test_the_observed_order(case, order):
    explorer = set_to(explorers.grid_convergence(), case=case, intervals=64)
    assert float(explorer.readout.values["Observed order"]) == pytest.approx(order, abs=0.02)


def test_the_pipe_has_no_order_to_report():
    explorer = set_to(explorers.grid_convergence(), case="plain pipe", intervals=2)
    assert explorer.readout.values == {"Error": "round-off only"}
