import numpy as np
import pytest
from fluids.fittings import diffuser_sharp

from tp_core.physics import fittings


def test_the_lectures_sums():
    assert fittings.loss_coefficient(["gate_valve", "elbow_90", "elbow_90"]) == pytest.approx(2.0)
    step = fittings.contraction(area_ratio=(0.1937 / 0.2889) ** 2)
    assert fittings.loss_coefficient(["elbow_45", 0.4, step]) == pytest.approx(1.0202, abs=5e-5)
    assert fittings.loss_coefficient(["bend_180", "tee", "globe_valve"]) == pytest.approx(19.0)
    assert fittings.loss_coefficient([]) == 0


def test_expansion_agrees_with_fluids():
    assert fittings.expansion(area_ratio=0.36) == pytest.approx(diffuser_sharp(Di1=0.6, Di2=1.0))


def test_limits_are_a_tank_and_a_plain_pipe():
    ratios = np.array([0.0, 1.0])
    assert fittings.contraction(area_ratio=ratios) == pytest.approx([0.4, 0])
    assert fittings.expansion(area_ratio=ratios) == pytest.approx([1, 0])


@pytest.mark.parametrize(
    ("size", "schedule", "bore"), [(12, 80, 0.2889), (8, "80", 0.1937), (2, 40, 2.067 * 0.0254)]
)
def test_standard_bores(size, schedule, bore):
    found = fittings.inside_diameter(nominal_size=size, schedule=schedule)
    assert found == pytest.approx(bore, abs=1e-4)


@pytest.mark.parametrize("bad", [["elbow"], "tee", 0.4, [-1], [np.nan], [[1, 2]], {"tee": 2}, None])
def test_bad_fittings_are_named(bad):
    with pytest.raises(ValueError, match="fittings"):
        fittings.loss_coefficient(bad)


def test_bad_sizes_are_named():
    with pytest.raises(ValueError, match="nominal_size must be one of .* 6, 8, 10"):
        fittings.inside_diameter(nominal_size=7, schedule=80)
    with pytest.raises(ValueError, match="schedule"):
        fittings.standard_sizes(schedule=81)
    with pytest.raises(ValueError, match="area_ratio"):
        fittings.contraction(area_ratio=2.2)


def test_bores_of_an_array_of_sizes():
    found = fittings.inside_diameter(nominal_size=np.array([8, 12]), schedule=80.0)
    assert found == pytest.approx([0.1937, 0.2889], abs=1e-4)


def test_a_schedule_may_be_in_lower_case():
    assert fittings.standard_sizes(schedule="10s") == fittings.standard_sizes(schedule="10S")


@pytest.mark.parametrize("bad", [[8, 7], "8", None, np.nan])
def test_a_size_that_is_not_made_is_named(bad):
    with pytest.raises(ValueError, match="nominal_size must be one of"):
        fittings.inside_diameter(nominal_size=bad, schedule=80)
