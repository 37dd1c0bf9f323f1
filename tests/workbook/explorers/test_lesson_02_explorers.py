"""The numbers that lesson 2's prose quotes are those that its explorers and data show."""

import pytest
from fluids.friction import oregon_smooth_data

from tp_core import explorers


def readout(explorer, **settings):
    for name, value in settings.items():
        explorer.controls[name].field.value = value
    return explorer.readout.values


def test_roughness_matters_more_as_re_rises():
    chart = explorers.friction_chart()
    for reynolds, quoted in {1e3: [0.016] * 2, 1e4: [0.0081, 0.0108], 1e6: [0.005, 0.0095]}.items():
        shown = [readout(chart, reynolds=reynolds, relative_roughness=k) for k in (0.001, 0.01)]
        assert [float(values["Fanning f"]) for values in shown] == pytest.approx(quoted, abs=5e-5)


@pytest.mark.parametrize(
    ("flow_rate", "roughness", "factor"), [(0.3, 0, 2), (0.3, 1, 2), (20, 0, 3.4), (20, 1, 4)]
)
def test_doubling_the_flow(flow_rate, roughness, factor):
    shown = readout(explorers.drop_against_flow(), flow_rate=flow_rate, roughness=roughness)
    assert float(shown["At twice the flow"].split()[1]) == pytest.approx(factor, abs=0.05)


def test_doubling_the_viscosity_barely_moves_a_rough_turbulent_drop():
    line = explorers.drop_against_flow()
    shown = [readout(line, flow_rate=20, roughness=1, viscosity=mu)["−Δp"] for mu in (1, 2)]
    thin, thick = (float(drop.split()[0]) for drop in shown)
    assert 1 < thick / thin < 1.02


@pytest.mark.parametrize(("openness", "error"), [(0.05, "−29 %"), (1, "+12 %")])
def test_the_error_in_a_laminar_rectangle(openness, error):
    shown = readout(explorers.duct_shapes(), openness=openness)
    assert shown["Error in the drop from using 16/Re"] == error


def test_the_laminar_squares_lie_up_to_17_per_cent_above_their_line():
    points = zip(*oregon_smooth_data, strict=True)
    excess = [darcy * reynolds / 64 - 1 for reynolds, darcy in points if 450 < reynolds <= 2100]
    assert min(excess) > 0 and max(excess) == pytest.approx(0.17, abs=0.006)
