"""The numbers that lesson 1's prose quotes are those that its explorers show."""

from tp_core import explorers


def test_twice_the_radius_gives_sixteen_times_the_flow():
    explorer = explorers.flow_against_radius()
    assert explorer.readout.values["Q"] == "5.89 mL/min"
    explorer.controls["radius"].field.value = 1.0
    assert explorer.readout.values["Q"] == "94.2 mL/min"
    assert not explorer.readout.warning
    explorer.controls["radius"].field.value = 1.5
    assert "2100" in explorer.readout.warning


def test_viscosity_slows_the_liquid_and_leaves_the_stress():
    explorer = explorers.pipe_profile()
    before = explorer.readout.values
    explorer.controls["viscosity"].field.value = 3.0
    after = explorer.readout.values
    assert (before["v_max"], after["v_max"]) == ("84.4 mm/s", "28.1 mm/s")
    assert before["τ_w"] == after["τ_w"]


def test_gravity_gives_half_the_flow_down_and_nearly_stops_it_going_up():
    explorer = explorers.gravity_share()
    assert explorer.readout.values["Gravity's share"] == "50 %"
    explorer.controls["slope"].field.value = -90
    assert explorer.readout.values["Q"] == "0.59 mL/min"
