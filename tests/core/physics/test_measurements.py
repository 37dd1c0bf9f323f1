"""The theory agrees with the measurements as closely as the lessons say, and no more closely."""

from importlib.resources import files

import numpy as np
import pytest

from tp_core.physics import friction, measurements, power_law, settling, turbulent


def rms(errors):
    return np.sqrt(np.mean(np.square(errors)))


def test_colebrook_fits_fully_rough_sand_and_is_high_before_that():
    runs = measurements.rough_pipes()
    errors = friction.fanning(runs.reynolds, runs.relative_roughness) / runs.f - 1
    grain_in_wall_units = runs.reynolds * runs.relative_roughness * np.sqrt(runs.f / 2)
    assert rms(errors[grain_in_wall_units > 70]) < 0.015
    assert errors.max() == pytest.approx(0.36, abs=0.01)
    assert errors.min() > -0.03


@pytest.mark.parametrize("series", [3, 4, 5])
def test_a_turbulent_profile_has_an_exponent_near_a_seventh(series):
    points = measurements.turbulent_profiles()
    points = points[(points.series == series) & (points.r < 0.49 * points.diameter)]
    position, measured = 2 * points.r / points.diameter, points.velocity / points.velocity[0]
    errors = {
        root: rms(turbulent.power_law_profile(position=position, exponent=1 / root) / measured - 1)
        for root in range(2, 12)
    }
    assert min(errors, key=errors.get) == 7
    assert errors[7] < 0.02


def test_mean_over_greatest_velocity_climbs_from_a_half_to_four_fifths():
    runs = measurements.mean_and_max()
    ratio = runs.mean_velocity / runs.max_velocity
    # The one run below Re 1000 is the stray point that the notice describes.
    assert ratio[runs.reynolds < 1000] == pytest.approx([0.775], abs=0.001)
    assert ratio[(runs.reynolds > 1000) & (runs.reynolds < 2000)] == pytest.approx(0.5, abs=0.021)
    assert ratio[runs.reynolds > 1e4] == pytest.approx(turbulent.mean_to_max(), rel=0.035)
    assert ratio.max() < turbulent.mean_to_max()


def test_the_drag_curve_is_within_seven_per_cent_of_the_spheres():
    runs = measurements.sphere_drag()
    assert 0.06 < rms(settling.friction_factor(runs.reynolds) / runs.f - 1) < 0.07


@pytest.mark.parametrize("haematocrit", [0.16, 0.33, 0.43, 0.57, 0.7])
def test_blood_thins_as_a_power_law(haematocrit):
    runs = measurements.blood_viscosity()
    runs = runs[runs.haematocrit == haematocrit]
    consistency, index = power_law.fit(shear_rate=runs.shear_rate, viscosity=runs.viscosity)
    fitted = power_law.viscosity(shear_rate=runs.shear_rate, consistency=consistency, index=index)
    assert 0.6 < index < 0.8
    assert fitted == pytest.approx(runs.viscosity, rel=0.09)


def test_every_table_is_credited():
    folder = files("tp_core.physics") / "data"
    tables = [file.name for file in folder.iterdir() if file.name.endswith(".csv")]
    notice = (folder / "NOTICE.md").read_text("utf-8")
    assert len(tables) == 5 and all(f"`{name}`" in notice for name in tables)
