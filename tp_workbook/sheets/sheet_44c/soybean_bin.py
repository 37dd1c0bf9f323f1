"""44c.1: Air through a bin of soybeans."""

from tp_workbook.marking import Ask, Fixed, Mistake, Number, Step, Vary
from tp_workbook.sheets.questions import ASK_VELOCITY
from tp_workbook.sheets.round_pipe import AREA, FIND_AREA, VELOCITY, reynolds
from tp_workbook.sheets.slips import AREA_WITHOUT_BRACKETS, DIAMETER_IN_AREA, positive

ASK_PACKING = "How does the voidage enter Ergun's equation?"

PROBLEM = Number(
    id="44c.1",
    title="Air through a bin of soybeans",
    difficulty=2,
    givens=[
        Vary("flow_rate", "Flow of air Q", "m³/s", 3.0, 4.5, 0.1),
        Vary("diameter", "Diameter of the bin", "m", 3.8, 4.2, 0.1),
        Vary("depth", "Depth of the beans L", "m", 1.2, 2.0, 0.1),
        Vary("particle_diameter", "Diameter of a bean D_p", "mm", 5.5, 7, 0.1),
        Vary("voidage", "Voidage ε", "", 0.36, 0.42, 0.01),
        Fixed("density", "Density of the air ρ", "kg/m³", 1.15),
        Fixed("viscosity", "Viscosity of the air μ", "mPa·s", 0.019),
    ],
    unit="W",
    steps=[
        AREA,
        Step("velocity", "superficial velocity", "m/s", VELOCITY.formula, ASK_VELOCITY),
        Step("solid", "solid share 1 − ε", "", lambda g: 1 - g.voidage),
        Step(
            "reynolds", "Re_p", "", lambda g: reynolds(g, g.velocity, g.particle_diameter) / g.solid
        ),
        Step("f", "bed's friction factor", "", lambda g: 150 / g.reynolds + 1.75),
        Step("packing", "factor (1 − ε)/ε³", "", lambda g: g.solid / g.voidage**3, ASK_PACKING),
        Step(
            "inertial",
            "inertial term",
            "Pa/m",
            lambda g: 1.75 * g.density * g.velocity**2 * g.packing / g.particle_diameter,
            "Compare it with Burke and Plummer's equation. Is it in Pa/m?",
        ),
        Step("viscous", "viscous term", "Pa/m", lambda g: g.inertial * 150 / (1.75 * g.reynolds)),
        Step("gradient", "drop for each metre", "Pa/m", lambda g: g.viscous + g.inertial),
        Step("viscous_drop", "viscous part of the drop", "Pa", lambda g: g.viscous * g.depth),
        Step("inertial_drop", "inertial part of the drop", "Pa", lambda g: g.inertial * g.depth),
        Step("drop", "pressure drop", "Pa", lambda g: g.gradient * g.depth, "How deep is the bed?"),
    ],
    solve=lambda g: g.drop * g.flow_rate,
    ask="A pressure is an energy for each cubic metre. What turns it into a power?",
    bounds=[positive("power")],
    mistakes=[
        Mistake(
            "viscous term alone",
            "That is the Kozeny–Carman limit. Work out Re_p: is the flow slow enough for it?",
            lambda g: g.viscous,
            "gradient",
        ),
        Mistake(
            "inertial term alone",
            "That is the Burke–Plummer limit. Work out Re_p: is the flow fast enough for it?",
            lambda g: g.inertial,
            "gradient",
        ),
        Mistake(
            "speed between the beans",
            "You have used the speed between the beans. Which one does Ergun's equation take?",
            lambda g: g.velocity / g.voidage,
            "velocity",
        ),
        DIAMETER_IN_AREA,
        AREA_WITHOUT_BRACKETS,
        Mistake(
            "voidage left out of Re_p",
            "Look at the viscous term, or at Re_p. How does 1 − ε enter it?",
            lambda g: g.reynolds * g.solid,
            "reynolds",
        ),
        Mistake(
            "mass flow for volume flow",
            "You have multiplied the drop by ρQ. Is a pressure an energy for each kilogram?",
            lambda g: g.answer * g.density,
        ),
        Mistake(
            "velocity for flow rate",
            "You have multiplied the drop by v₀. What are the units of that product?",
            lambda g: g.drop * g.velocity,
        ),
    ],
    wrong_models=[
        Mistake(
            "solid share for voidage",
            "You have ε and 1 − ε changed round. Is the voidage the beans' share, or the air's?",
            lambda g: 1 - g.voidage,
            "voidage",
        ),
    ],
    symbols={"L": "depth", "D_p": "particle_diameter", "ε": "voidage"},
    route=[
        FIND_AREA,
        Ask("velocity", "v₀", "Q / A"),
        Ask(
            "viscous",
            "G_v",
            "150 × μ × v₀ × (1 − ε)² / (D_p² × ε³)",
            note="This is one term of Ergun's equation, for each metre of the bed.",
        ),
        Ask(
            "inertial",
            "G_i",
            "1.75 × ρ × v₀² × (1 − ε) / (D_p × ε³)",
            note="This is the other term.",
        ),
        Ask("drop", "−Δp", "(G_v + G_i) × L"),
        Ask("answer", "P", "(−Δp) × Q"),
    ],
    hints=[
        "The superficial velocity is Q over the area of the empty bin.",
        "Find Re_p, to see which terms of Ergun's equation matter.",
        "Ergun's equation gives the drop for each metre of the bed.",
        "A drop times a flow rate is a power.",
    ],
    takeaway="Most of the drop is inertial, so twice the air costs 6 or 7 times the power.",
)
