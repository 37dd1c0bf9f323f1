"""What a scene is told to draw, against hand calculations. The browser's part is tested there."""

import json
import re

import numpy as np
import pytest
from course_files import ROOT

from tp_core import explorers
from tp_workbook.kit import Stage, rigs
from tp_workbook.kit.scene import still_of


def staged(name, **settings):
    explorer = getattr(explorers, name)()
    for control, value in settings.items():
        explorer.controls[control].field.value = value
    return explorer.readout.scene


def tracers(stage):
    return [part for part in stage.parts if part["kind"] == "tracers"]


def legs(stage, part):
    """The length in m of every leg of every path, and the seconds that a tracer spends on it."""
    lengths = np.linalg.norm(np.diff(part["paths"], axis=1), axis=2) * stage.pixel
    return lengths, np.diff(part["shares"]) * stage.period / part["travel"][-1][:, None]


def moving(stage):
    """How far along x and up y each moving shape's points are from where they began, in m."""
    frames = [part["frames"] for part in stage.parts if len(part.get("frames", ())) > 1]
    return [(points - points[0]) * [stage.pixel, -stage.pixel] for points in frames]


@pytest.mark.parametrize(
    ("name", "lengths"),
    [
        ("pipeline_terms", [50, 20]),
        ("pump_and_line", [40]),
        ("branching_vessel", [0.02, 0.015, 0.015]),
        ("cleaning_manifold", [15, 25, 3, 3, 10, 8]),
    ],
)
def test_pipes_are_drawn_as_long_as_they_are(name, lengths):
    stage = staged(name)
    drawn = [legs(stage, part)[0].sum() for part in tracers(stage)]
    assert drawn == pytest.approx(lengths, rel=1e-3)


def test_as_much_blood_leaves_the_fork_as_enters():
    stage = staged("branching_vessel", diameter=0.4)
    parent, wide, narrow = (np.divide(*legs(stage, part))[0, 0] for part in tracers(stage))
    assert parent * 1**2 == pytest.approx(wide * 0.8**2 + narrow * 0.4**2)
    assert wide / narrow == pytest.approx(4)  # under one drop, the speed goes as D²


def test_closing_the_north_valve_turns_the_link_round():
    opened, closed = (tracers(staged("cleaning_manifold", valve=k))[-1] for k in (0.2, 2000))
    assert opened["travel"][-1] > 0 > closed["travel"][-1]


def test_blood_in_the_throat_is_faster_by_the_area_ratio():
    stage = staged("stenosis_pressure", area_ratio=6)
    speeds = np.divide(*legs(stage, tracers(stage)[0]))
    assert (speeds.min(), speeds.max()) == pytest.approx((0.3, 1.8))


@pytest.mark.parametrize("voidage", [0.25, 0.6])
def test_water_crosses_the_bed_at_the_interstitial_velocity_and_misses_the_beads(voidage):
    stage = staged("bed_pressure_drop", voidage=voidage)
    (part,), (beads,) = tracers(stage), [part for part in stage.parts if "stroke" in part]
    across = np.ptp(part["paths"][..., 0], axis=1) * stage.pixel
    assert across / legs(stage, part)[1].sum(axis=1) == pytest.approx(1e-3 / voidage)
    gaps = np.linalg.norm(part["paths"].reshape(-1, 1, 2) - beads["frames"], axis=2)
    assert gaps.min() > beads["radius"]


def test_the_level_capillary_fills_as_the_root_of_time_and_the_upright_one_lags():
    level, upright = moving(staged("capillary_filling"))
    washburn = np.sqrt(0.0728 * 1e-4 * np.linspace(0, 5, 101) / 2e-3)
    assert level[:, 1, 0] == pytest.approx(washburn, abs=2e-4)
    assert 0.5 * washburn[-1] < upright[-1, 1, 1] < washburn[-1]


@pytest.mark.parametrize("radius", [1, 1.5])
def test_dye_that_starts_from_rest_falls_a_fixed_time_behind(radius):
    # Integrating the start-up equation over all time gives a lag on the axis of 3R²/16ν.
    (dye,) = moving(staged("startup_flow", radius=radius))
    peak, lag = 1000 * (radius / 1000) ** 2 / (4 * 2e-3 * 2), 3 * radius**2 * 1030e-6 / 16 / 2e-3
    assert dye[-1, 20, 0] == pytest.approx(peak * (2 - lag), rel=2e-3)


@pytest.mark.parametrize(("radius", "opposed"), [(0.2, False), (8, True)])
def test_only_a_wide_vessel_has_a_layer_that_runs_against_its_core(radius, opposed):
    (part,) = tracers(staged("pulsatile_flow", radius=radius))
    steps = np.diff(part["travel"], axis=0)
    assert (np.mean(steps[:, 2] * steps[:, 7] < 0) > 0.1) == opposed
    assert part["travel"][-1] == pytest.approx(0, abs=1e-9)  # and all come back


def test_the_thread_is_straight_until_2100_and_its_eddies_are_called_an_illustration():
    stages = [rigs.dye_thread(diameter=0.02, mean=0.1, reynolds=n) for n in (0, 2100, 2300, 9000)]
    eddies = [tracers(stage)[-1]["eddies"] for stage in stages]
    assert [(bool(e["waver"]), bool(e["scatter"])) for e in eddies] == [
        *[(False, False)] * 2,
        (True, False),
        (True, True),
    ]
    assert ["illustration" in stage.caption for stage in stages] == [False, False, True, True]


def test_a_profile_that_slips_moves_its_tracers_at_the_wall():
    r = np.linspace(0, 1e-3, 9)
    truth = 0.03 * (1 - (r / 1e-3) ** 2)
    stage = rigs.profile_race(r, truth, truth + 0.01)
    true, own = (part["travel"][-1] * stage.right / stage.period for part in tracers(stage))
    assert [*true[[0, -1]], *own[[0, -1]]] == pytest.approx([0, 0, 0.01, 0.01])


@pytest.mark.parametrize("value", [np.nan, np.inf, -1e300, 0])
def test_any_profile_at_all_can_be_sent_and_drawn(value):
    stage = rigs.profile_race([-1e-3, 0, 1e-3], [0, 0.03, 0], [value] * 3)
    assert json.loads(stage.json(), parse_constant=pytest.fail)["caption"] == "Slowed 10 times."
    assert still_of(stage).width == 960


@pytest.mark.parametrize("name", ["length", "slowed", "period"])
def test_a_stage_names_what_is_wrong_with_it(name):
    with pytest.raises(ValueError, match=f"{name} must be a positive number"):
        Stage("A tube.", **{"length": 1, name: 0})


def shades(stage):
    washes = [part["stroke"] for part in stage.parts if isinstance(part.get("stroke"), dict)]
    return np.concatenate([wash["shades"] for wash in washes])


def test_a_small_pressure_is_paler_than_a_large_one():
    slow, fast = (shades(staged("pipeline_terms", flow_rate=flow)).max() for flow in (5, 60))
    assert slow < 0.01 and fast == pytest.approx(0.83, abs=0.01)  # 0.07 and 8.3 kPa, of 10


@pytest.mark.parametrize(
    ("name", "settings"),
    [
        ("cleaning_manifold", [{"valve": 0.2}, {"valve": 20}, {"valve": 2000}]),
        ("pipeline_terms", [{"valve": "gate_valve"}, {"valve": "globe_valve"}]),
        ("drop_against_flow", [{"roughness": 0}, {"roughness": 0.2}, {"roughness": 1}]),
    ],
)
def test_the_solid_parts_show_the_setting(name, settings):
    def solids(stage):
        parts = [part for part in stage.parts if part.get("fill") in ("valve", "wall")]
        return str([part["frames"].round().tolist() for part in parts])

    assert len({solids(staged(name, **each)) for each in settings}) == len(settings)


def test_the_profile_on_the_plot_and_the_tracers_turn_back_together():
    explorer = explorers.pulsatile_flow()
    stage = explorer.readout.scene
    zero = explorer.plot.pixels(explorer.plot.axes[0], 0, 0)[0]
    on_axis = stage.over_plot[0]["frames"][:, 40, 0] - zero
    steps = np.diff(tracers(stage)[0]["travel"][:, 10])
    assert np.corrcoef(on_axis[1:] + on_axis[:-1], steps)[0, 1] == pytest.approx(1)


@pytest.mark.parametrize(
    ("name", "place", "reading", "expected"),
    [
        ("pipe_profile", 0.75e-3, "Stress", 150 * 0.75e-3 / 2),
        (
            "couette_gap",
            0.04,
            "Velocity",
            1000 * 5.236 * 0.05 * (0.025 / 0.04 - 0.04 / 0.025) / -1.5,
        ),
        ("stenosis_pressure", 0.016, "Pressure", 100 - 47.7 * (1.4 * 2.5**2 - 2) / 133.322),
        ("boundary_conditions", 0.01, "Velocity", 200 * (0.75 - 0.96 * np.log(2) / np.log(5))),
    ],
)
def test_a_probe_reads_the_formulas_value(name, place, reading, expected):
    stage = staged(name)
    (values,) = [each["values"] for each in stage.probed["readings"] if each["name"] == reading]
    found = np.interp(place / stage.pixel, stage.probed["places"], values)
    assert found == pytest.approx(expected, rel=1e-3)


def test_a_slider_with_no_effect_is_disabled():
    explorer = explorers.boundary_conditions()
    for middle, idle in {
        "axis": ["kappa", "rod_velocity"],
        "air": ["rod_velocity"],
        "rod": [],
    }.items():
        explorer.controls["middle"].field.value = middle
        assert [name for name, c in explorer.controls.items() if c.field.disabled] == idle


@pytest.mark.parametrize("lesson", sorted(ROOT.glob("notebooks/0[1-5]*.py")), ids=lambda f: f.stem)
def test_every_lesson_has_a_scene(lesson):
    names = re.findall(r"^explorers\.(\w+)\(\)", lesson.read_text("utf-8"), re.MULTILINE)
    assert any(getattr(getattr(explorers, name)(), "scene", None) for name in names)
