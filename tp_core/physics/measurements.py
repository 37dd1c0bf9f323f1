"""Published measurements, to set against the theory. Each table is a record array in SI.

Read a column as an attribute, and pick rows with a condition: `runs[runs.reynolds > 4000].f`.
`data/NOTICE.md` beside this file credits each table, and says what was done to it.
"""

from importlib.resources import files

import numpy as np

AIR_KINEMATIC_VISCOSITY = 1.46e-5  # m²/s at 15 °C: assumed for Stanton's air


def rough_pipes() -> np.recarray:
    """Fanning's `f` against `reynolds`, for six values of `relative_roughness` k/D.

    The pipes were lined with sand of one grain size, k. Source: Nikuradse (1933).

    >>> len(rough_pipes())
    362
    """
    return _table("rough_pipes")


def turbulent_profiles() -> np.recarray:
    """The `velocity` of air at a distance `r` from the axis of a smooth pipe of `diameter`.

    There are three profiles, with `series` 3, 4 and 5. Source: Stanton (1911).

    >>> float(turbulent_profiles().velocity[0])
    15.25
    """
    return _table("turbulent_profiles")


def mean_and_max() -> np.recarray:
    """The `mean_velocity` and `max_velocity` of water and air in smooth pipes, against `reynolds`.

    Re assumes 15 °C, and may be out by a fifth for water. Source: Stanton and Pannell (1914).

    >>> len(mean_and_max())
    65
    """
    return _table("mean_and_max")


def sphere_drag() -> np.recarray:
    """A sphere's friction factor `f`, or drag coefficient, for `reynolds` from 5 to 118 000.

    Source: Roos and Willmarth (1971).

    >>> float(sphere_drag().f[0])
    7.06
    """
    return _table("sphere_drag")


def blood_viscosity() -> np.recarray:
    """The `viscosity` of blood at 37 °C against `shear_rate`, for five values of `haematocrit`.

    The haematocrit is the red cells' share of the volume. Source: Wells and Merrill (1962).

    >>> np.unique(blood_viscosity().haematocrit).tolist()
    [0.16, 0.33, 0.43, 0.57, 0.7]
    """
    return _table("blood_viscosity")


def _table(name: str) -> np.recarray:
    lines = (files("tp_core.physics") / "data" / f"{name}.csv").read_text("utf-8").splitlines()
    return np.genfromtxt(lines, delimiter=",", names=True).view(np.recarray)
