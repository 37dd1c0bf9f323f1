"""44b.1: The pulse in a carotid artery."""

import math

from tp_workbook.marking import Ask, Fixed, Mistake, Number, Step, Vary
from tp_workbook.sheets.round_pipe import FIND_RADIUS, NU, RADIUS
from tp_workbook.sheets.sheet_44b.common import ASK_ALPHA, FREQUENCY_FOR_OMEGA, OMEGA
from tp_workbook.sheets.slips import DIAMETER_FOR_RADIUS, MU_FOR_NU, positive

PROBLEM = Number(
    id="44b.1",
    title="The pulse in a carotid artery",
    difficulty=1,
    givens=[
        Vary("diameter", "Inside diameter D", "mm", 5.5, 8, 0.1),
        Vary("frequency", "Heart rate", "1/min", 66, 110, 1),
        Fixed("density", "Density of blood ρ", "kg/m³", 1060),
        Fixed("viscosity", "Viscosity of blood μ", "mPa·s", 3.5),
    ],
    unit="",
    steps=[
        RADIUS,
        OMEGA,
        NU,
        Step("square", "value of α²", "", lambda g: g.radius**2 * g.omega / g.nu, ASK_ALPHA),
    ],
    solve=lambda g: math.sqrt(g.square),
    ask="How is α related to ωR²/ν?",
    bounds=[positive("Womersley number")],
    mistakes=[
        DIAMETER_FOR_RADIUS,
        FREQUENCY_FOR_OMEGA,
        MU_FOR_NU,
    ],
    wrong_models=[
        Mistake(
            "2π twice",
            "Your ω seems to have had 2π put in twice. Does your formula take ω, or the frequency?",
            lambda g: math.tau * g.omega,
            "omega",
        ),
    ],
    symbols={"n": "frequency"},
    route=[
        FIND_RADIUS,
        Ask("omega", "ω", "2 × π × n"),
        Ask("nu", "ν", "μ / ρ"),
        Ask("answer", "α", "R × √(ω / ν)"),
    ],
    hints=[
        "α² compares the viscous time R²/ν with the time of the oscillation, 1/ω.",
        "You need the radius, ν = μ/ρ, and ω in radians a second.",
    ],
    takeaway="It is well above 1, so the pulse has a blunt profile and lags the pressure drop.",
)
