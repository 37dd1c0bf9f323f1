"""44a.3: Steering the front with air."""

import math

from tp_core.physics.constants import ATMOSPHERE
from tp_workbook.marking import Function, Mistake, Step, Vary
from tp_workbook.sheets.sheet_44a.common import ASK_MENISCUS, COSINE, meniscus
from tp_workbook.sheets.slips import no_brackets, positive

PROBLEM = Function(
    id="44a.3",
    title="Steering the front with air",
    difficulty=2,
    inputs=[
        Vary("time", "Time t", "s", 0, 4, 0.1),
        Vary("radius", "Radius r", "µm", 80, 120, 2),
        Vary("surface_tension", "Surface tension γ", "mN/m", 50, 72, 1),
        Vary("contact_angle", "Contact angle θ", "°", 0, 50, 5),
        Vary("viscosity", "Viscosity μ", "mPa·s", 2, 3, 0.1),
        Vary("air_pressure", "Gauge pressure of the air", "Pa", -500, 400, 20),
    ],
    label="Filled length",
    across="time",
    unit="mm",
    steps=[
        COSINE,
        Step("pull", "capillary pressure", "Pa", meniscus, ASK_MENISCUS, term=True),
        Step(
            "drop",
            "driving pressure",
            "Pa",
            lambda g: g.pull - g.air_pressure,
            "What is the pressure at the inlet, and just behind the meniscus?",
        ),
        Step(
            "square",
            "value of L²",
            "m²",
            lambda g: g.drop * g.radius**2 * g.time / (4 * g.viscosity),
            "What do you get by integrating dL/dt = v_avg from an empty tube?",
        ),
    ],
    solve=lambda g: math.sqrt(g.square),
    ask="Does your result have the unit of a length?",
    bounds=[positive("filled length")],
    forbidden=["capillary.penetration_length"],
    mistakes=[
        Mistake(
            "sign of ΔP",
            "Your compressed air speeds the liquid up. Which way does air ahead of it push?",
            lambda g: g.pull + g.air_pressure,
            "drop",
        ),
        Mistake(
            "absolute for gauge",
            "Your inlet's pressure is absolute, and the air's is gauge. Can you mix the two?",
            lambda g: g.drop + ATMOSPHERE,
            "drop",
        ),
        Mistake(
            "speed taken as constant",
            "You seem to have multiplied the present speed by t. Was the front always this slow?",
            lambda g: g.square / 2,
            "square",
        ),
        Mistake(
            "v_max for the mean",
            "Does the front move at the velocity on the axis, or at the mean? What is ∫L dL?",
            lambda g: 2 * g.square,
            "square",
        ),
        no_brackets("viscosity", step="square"),
    ],
    hints=[
        "Write the pressure in the liquid at the inlet, and just behind the meniscus. Their "
        "difference is −ΔP, and it does not change with time.",
        "The front moves at the mean velocity of equation 3.4.2-17, in a tube as long as the "
        "column.",
        "Set dL/dt equal to that velocity, separate L from t, and integrate from an empty tube.",
    ],
    takeaway="Any steady drive gives the √t law: it comes from the lengthening column.",
)
