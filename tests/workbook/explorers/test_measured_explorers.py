from tp_core import explorers


def percent(explorer, name):
    return float(explorer.readout.values[name].removesuffix("%"))


def test_deissler_fits_all_three_profiles_away_from_the_wall():
    explorer = explorers.measured_wall_law()
    runs = explorer.controls["run"].field
    for runs.index in range(3):
        assert percent(explorer, "Typical error beyond s⁺ = 30") < 3.5
        assert 10 < percent(explorer, "Nearer the wall") < 15
    explorer.discard()


def test_the_profile_explorer_finds_the_seventh_root():
    explorer = explorers.measured_profile()
    assert explorer.readout.values["Re"].replace("\u202f", "").replace(" ", "") == "42000"
    assert percent(explorer, "Typical error") > 15
    explorer.controls["root"].field.value = 7
    assert percent(explorer, "Typical error") < 2
    explorer.discard()
