"""44c.3: A pump for a jet of milk."""

from tp_core.physics.constants import ATMOSPHERE, GRAVITY
from tp_workbook.marking import Ask, Bound, Decide, Fixed, Mistake, Number, Step, Vary
from tp_workbook.sheets.questions import ASK_AREA, ASK_TERMS, ASK_VELOCITY, ASK_WALL
from tp_workbook.sheets.round_pipe import AREA, HEAD, VELOCITY, area
from tp_workbook.sheets.slips import NO_FRICTION, fanning_for_darcy, g_left_out, half_left_out

PROBLEM = Number(
    id="44c.3",
    title="A pump for a jet of milk",
    difficulty=2,
    givens=[
        Vary("flow_rate", "Flow rate Q", "L/s", 2.4, 3.0, 0.1),
        Vary("diameter", "Bore of the pipe D", "mm", 35, 38, 1),
        Vary("length", "Length of the pipe L", "m", 25, 40, 1),
        Fixed("fanning", "Fanning factor f", "", 0.0052),
        Vary("fittings", "ΣK of the entrance and fittings", "", 3, 5, 0.1),
        Vary("nozzle_diameter", "Diameter of the jet", "mm", 14, 16, 0.5),
        Vary("rise", "Nozzle above the tank's surface", "m", 4, 6, 0.5),
        Vary("pressure", "Gauge pressure in the vessel", "kPa", 70, 90, 5),
        Fixed("density", "Density ρ", "kg/m³", 1030),
        Vary("efficiency", "Efficiency of the pump η", "%", 50, 58, 1),
    ],
    unit="kW",
    steps=[
        AREA,
        VELOCITY,
        HEAD,
        Step("jet_area", "jet's area", "m²", lambda g: area(g.nozzle_diameter), ASK_AREA),
        Step("jet", "jet's velocity", "m/s", lambda g: g.flow_rate / g.jet_area, ASK_VELOCITY),
        Step("wall_k", "wall's K", "", lambda g: 4 * g.fanning * g.length / g.diameter, ASK_WALL),
        Step("total_k", "total K", "", lambda g: g.wall_k + g.fittings),
        Step("wall", "wall loss", "J/kg", lambda g: g.wall_k * g.head, ASK_WALL, term=True),
        Step("minor", "loss in the fittings", "J/kg", lambda g: g.fittings * g.head, term=True),
        Step("loss", "friction loss FL", "J/kg", lambda g: g.wall + g.minor, term=True),
        Step("kinetic", "gain in kinetic energy", "J/kg", lambda g: g.jet**2 / 2, term=True),
        Step("lift", "gain in potential energy", "J/kg", lambda g: GRAVITY * g.rise, term=True),
        Step("push", "pressure term", "J/kg", lambda g: g.pressure / g.density, term=True),
        Step("work", "work", "J/kg", lambda g: g.push + g.kinetic + g.lift + g.loss, ASK_TERMS),
        Step("mass_flow", "mass flow rate", "kg/s", lambda g: g.density * g.flow_rate),
        Step("useful", "power given to the milk", "kW", lambda g: g.work * g.mass_flow),
    ],
    solve=lambda g: g.useful / g.efficiency,
    ask="Does all of the shaft's power reach the milk?",
    bounds=[
        Bound(
            "The pump must at least lift the milk, and push it in against the vessel's pressure.",
            low=lambda g: g.mass_flow * (g.push + g.lift),
        )
    ],
    mistakes=[
        Mistake(
            "wrong pipe's velocity",
            "Your kinetic term has the pipe's velocity. How fast does the milk leave?",
            lambda g: g.head,
            "kinetic",
        ),
        Mistake(
            "friction at the jet's velocity",
            "You have taken the friction at the jet's speed. How fast is the milk in the pipe?",
            lambda g: g.total_k * g.kinetic,
            "loss",
        ),
        Mistake(
            "fittings at the jet's velocity",
            "Your wall loss is right. At which velocity does ΣK apply?",
            lambda g: g.fittings * g.kinetic,
            "minor",
        ),
        fanning_for_darcy("wall_k"),
        half_left_out("kinetic"),
        Mistake(
            "gauge mixed with absolute",
            "You have added the atmosphere at the vessel. Does it press on the tank too?",
            lambda g: g.push + ATMOSPHERE / g.density,
            "push",
        ),
        Mistake(
            "efficiency inverted",
            "You have multiplied by η. Does a worse pump need more power, or less?",
            lambda g: g.useful * g.efficiency,
        ),
        g_left_out("lift"),
    ],
    wrong_models=[
        NO_FRICTION,
        Mistake(
            "atmosphere subtracted",
            "You have taken off an atmosphere. Is the vessel's pressure gauge, or absolute?",
            lambda g: g.push - ATMOSPHERE / g.density,
            "push",
        ),
    ],
    symbols={
        "f": "fanning",
        "ΣK": "fittings",
        "d": "nozzle_diameter",
        "p": "pressure",
        "Δz": "rise",
        "η": "efficiency",
    },
    route=[
        Ask("velocity", "v", "Q / (π × D² / 4)"),
        Ask("loss", "FL", "(4 × f × L / D + ΣK) × v² / 2"),
        Decide(
            "Which velocity goes into the gain in kinetic energy?",
            {
                "The pipe's": "The balance ends where the milk leaves. How fast is it there?",
                "The jet's": "",
            },
            "The jet's",
        ),
        Ask("jet", "v_j", "Q / (π × d² / 4)"),
        Ask("work", "w", "p / ρ + v_j² / 2 + g × Δz + FL"),
        Ask("useful", "P", "ρ × Q × w"),
        Ask("answer", "P_shaft", "P / η"),
    ],
    hints=[
        "Put section 1 at the tank's surface and section 2 in the jet, where the pressure is the "
        "vessel's.",
        "Two different velocities appear: one in FL, and one in Δv²/2.",
        "Equation 3.9-5 gives J/kg. The mass flow rate turns that into W.",
        "The shaft must supply more than the milk receives. Use the efficiency.",
    ],
    takeaway="A jet makes the kinetic term, which a plain pipe hardly notices, a large one.",
)
