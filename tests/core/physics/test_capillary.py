import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import quad

from tp_core.physics import capillary, pipe

MENISCUS = {"radius": 1e-4, "surface_tension": 0.0728, "contact_angle": 0.0}
WATER = MENISCUS | {"viscosity": 1e-3}
SCAFFOLD = {"radius": 1e-4, "porosity": 0.8, "tortuosity": 2.0}
wetting_tubes = st.fixed_dictionaries(
    {
        "radius": st.floats(1e-7, 1e-3),
        "surface_tension": st.floats(0.01, 0.1),
        "contact_angle": st.floats(0, 1.5),
        "viscosity": st.floats(1e-4, 1),
    }
)
bundles = st.fixed_dictionaries(
    {
        "radius": st.floats(1e-7, 1e-3),
        "porosity": st.floats(0.05, 0.95),
        "tortuosity": st.floats(1, 4),
    }
)


def test_reference_capillary():
    assert capillary.pressure(**MENISCUS) == pytest.approx(1456)
    assert capillary.penetration_length(time=1, **WATER) == pytest.approx(0.060332, abs=5e-7)
    assert capillary.rise_height(density=1000, **MENISCUS) == pytest.approx(1456 / 9806.65)


def test_pressure_changes_sign_at_a_right_angle():
    pressures = capillary.pressure(**MENISCUS | {"contact_angle": np.radians([60, 90, 180])})
    assert pressures == pytest.approx([728, 0, -1456], abs=0, rel=1e-12)


def test_flow_rate_is_the_lectures_cube_law():
    speed = capillary.penetration_velocity(length=0.02, **WATER | {"contact_angle": np.pi / 3})
    assert speed * np.pi * 1e-8 == pytest.approx(
        np.pi * 0.0728 * 1e-12 * 0.5 / 8e-5, abs=0, rel=1e-9
    )


@given(wetting_tubes, st.floats(0, 1e4), st.floats(0.01, 1e3))
def test_length_is_the_velocity_integrated(tube, added, time):
    tube |= {"pressure_drop": added}
    length = capillary.penetration_length(time=time, **tube)
    elapsed, _ = quad(lambda x: 1 / capillary.penetration_velocity(length=x, **tube), 0, length)
    assert elapsed == pytest.approx(time)


def test_four_times_as_long_goes_twice_as_far():
    start, first, later = capillary.penetration_length(time=[0, 1, 4], **WATER)
    assert (start, later) == (0, pytest.approx(2 * first))


def test_a_repelled_liquid_stays_out_until_it_is_pushed_past_its_capillary_pressure():
    waxed = WATER | {"contact_angle": np.radians(120)}
    lengths = capillary.penetration_length(time=1, pressure_drop=[0, 700, 728 + 1456], **waxed)
    assert lengths == pytest.approx([0, 0, 0.060332], abs=5e-7)
    assert capillary.penetration_velocity(length=0.01, **waxed) < 0


@given(wetting_tubes, st.floats(0.001, 0.99))
def test_rise_time_is_the_velocity_integrated_against_gravity(tube, share):
    top = share * 2 * tube["surface_tension"] * np.cos(tube["contact_angle"])
    top /= 9806.65 * tube["radius"]

    def slowness(x):
        return 1 / capillary.penetration_velocity(length=x, pressure_drop=-9806.65 * x, **tube)

    elapsed, _ = quad(slowness, 0, top, epsabs=0)
    time = capillary.rise_time(length=top, density=1000, **tube)
    assert time == pytest.approx(elapsed, rel=1e-6, abs=0)


def test_an_upright_tube_starts_like_a_level_one():
    time = capillary.rise_time(length=1e-5, density=1000, **WATER)
    assert capillary.penetration_length(time=time, **WATER) == pytest.approx(1e-5, rel=1e-4)
    assert capillary.rise_time(length=0, density=1000, **WATER) == 0


@given(bundles)
def test_a_bundle_is_its_tubes_added_up(bundle):
    face, thickness, drop, viscosity = 1e-4, 5e-3, 200.0, 1e-3
    tube = {
        "radius": bundle["radius"],
        "length": bundle["tortuosity"] * thickness,
        "pressure_drop": drop,
    }
    count = bundle["porosity"] * face * thickness / (np.pi * tube["radius"] ** 2 * tube["length"])
    superficial = count * pipe.flow_rate(viscosity=viscosity, **tube) / face
    darcy = capillary.permeability(**bundle) * drop / (viscosity * thickness)
    assert darcy == pytest.approx(superficial, rel=1e-9, abs=0)
    stress = capillary.pore_shear_stress(
        superficial_velocity=superficial, viscosity=viscosity, **bundle
    )
    assert stress == pytest.approx(pipe.wall_shear_stress(**tube))


def test_zero_and_reverse_perfusion():
    stress = capillary.pore_shear_stress(
        superficial_velocity=[0, -1e-4], viscosity=1e-3, **SCAFFOLD
    )
    assert stress == pytest.approx([0, -0.01])


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("time", -1),
        ("radius", 0),
        ("surface_tension", -0.07),
        ("contact_angle", -0.1),
        ("contact_angle", np.nan),
        ("viscosity", 0),
        ("pressure_drop", np.inf),
    ],
)
def test_bad_input_is_named(name, value):
    with pytest.raises(ValueError, match=f"^{name} "):
        capillary.penetration_length(**WATER | {"time": 1, name: value})


def test_an_angle_in_degrees_is_caught():
    with pytest.raises(ValueError, match="radians"):
        capillary.pressure(**MENISCUS | {"contact_angle": 30})


@pytest.mark.parametrize("change", [{"length": 0.15}, {"contact_angle": 2.0}])
def test_a_height_that_is_never_reached_is_refused(change):
    with pytest.raises(ValueError, match="^length .* never climbs"):
        capillary.rise_time(**WATER | {"length": 0.1, "density": 1000} | change)


@pytest.mark.parametrize(
    ("name", "value"), [("porosity", 80), ("porosity", 0), ("tortuosity", 0.5)]
)
def test_impossible_pores_are_named(name, value):
    with pytest.raises(ValueError, match=f"^{name} "):
        capillary.permeability(**SCAFFOLD | {name: value})
