"""The charts that a route may ask the student to read."""

import math
from functools import partial

from tp_core.physics import friction, settling, turbulent
from tp_workbook.marking.route import Chart, Scale


def _decades(first: int, last: int) -> list[float]:
    """1, 2, … 9 times each power of ten, as log paper is ruled."""
    return [digit * 10.0**power for power in range(first, last + 1) for digit in range(1, 10)]


def _eddy_ratio(s_plus: float) -> float:
    """μ⁽ᵗ⁾/μ, from equation 3.8-19."""
    undamped = turbulent.DEISSLER_N**2 * s_plus * float(turbulent.deissler(s_plus))
    return undamped * (1 - math.exp(-undamped))


FRICTION = Chart(
    "Fanning's f in turbulent flow. Each curve is labelled with its k/D.",
    Scale("Re", [4e3, 1e4, 2e4, 5e4, 1e5, 2e5, 5e5], _decades(3, 5)),
    Scale("f", [n / 1000 for n in range(3, 13)], [n / 5000 for n in range(15, 60)]),
    {
        f"{relative:g}" if relative else "smooth": partial(
            friction.fanning, relative_roughness=relative
        )
        for relative in (0, 0.0002, 0.0005, 0.001, 0.002, 0.005, 0.01)
    },
    exact="friction.fanning",
)
SPHERE_DRAG = Chart(
    "The drag factor f of a sphere",
    Scale("Re", [5, 10, 20, 50, 100, 200], _decades(0, 2)),
    Scale("f", [0.7, 1, 1.5, 2, 3, 4, 5, 7], [n / 10 for n in [*range(7, 30), *range(30, 70, 5)]]),
    {"sphere": settling.friction_factor},
)
EDDY_VISCOSITY = Chart(
    "Eddy viscosity near a wall, from integrating equation 3.8-19",
    Scale("s⁺", range(6, 14), [n / 5 for n in range(30, 65)], is_log=False),
    Scale("μ⁽ᵗ⁾/μ", [n / 5 for n in range(1, 9)], [n / 20 for n in range(4, 32)], is_log=False),
    {"Deissler": _eddy_ratio},
)
