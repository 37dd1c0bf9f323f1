"""29.7: A capillary viscometer."""

from tp_workbook.marking import Ask, Bound, Decide, Fixed, Mistake, Number, Step, Vary
from tp_workbook.sheets.slips import no_brackets

PROBLEM = Number(
    id="29.7",
    title="A capillary viscometer",
    difficulty=2,
    givens=[
        Vary("water_time", "Time for water", "s", 60, 90, 0.5),
        Vary("time", "Time for the syrup", "s", 380, 620, 1),
        Fixed("water_density", "Density of water", "kg/m³", 998),
        Vary("density", "Density of the syrup", "kg/m³", 1160, 1200, 1),
        Fixed("water_viscosity", "Viscosity of water", "mPa·s", 1.002),
    ],
    unit="mPa·s",
    steps=[
        Step("slower", "ratio of the times", "", lambda g: g.time / g.water_time),
        Step("denser", "ratio of the densities", "", lambda g: g.density / g.water_density),
        Step("water_nu", "water's ν", "m²/s", lambda g: g.water_viscosity / g.water_density),
        Step("constant", "viscometer's constant", "m²/s²", lambda g: g.water_nu / g.water_time),
        Step("nu", "kinematic viscosity of the syrup", "m²/s", lambda g: g.constant * g.time),
    ],
    solve=lambda g: g.water_viscosity * g.denser * g.slower,
    ask="If the syrup had water's density and time, would your formula give water's viscosity?",
    bounds=[
        Bound(
            "A denser liquid that drains more slowly cannot be thinner than water.",
            low=lambda g: g.water_viscosity,
        )
    ],
    mistakes=[
        Mistake(
            "density left out",
            "You have both liquids driven equally hard. What drives them through the capillary?",
            lambda g: 1,
            "denser",
        ),
        Mistake(
            "density ratio inverted",
            "A denser liquid is pushed harder. If it is slow even so, what does that say of μ?",
            lambda g: 1 / g.denser,
            "denser",
        ),
        no_brackets("water_time"),
    ],
    wrong_models=[
        Mistake(
            "time ratio inverted",
            "Your syrup is thinner for being slower. Does a thick liquid drain quickly?",
            lambda g: 1 / g.slower,
            "slower",
        ),
    ],
    symbols={"t": "time", "t_w": "water_time", "ρ_w": "water_density", "μ_w": "water_viscosity"},
    route=[
        Decide(
            "What drives each liquid through the capillary?",
            {
                "The same pressure drop for both": "Both ends are open. What pushes the liquid?",
                "Its own weight": "",
            },
            "Its own weight",
        ),
        Ask("slower", "r_t", "t / t_w", note="Put the syrup's value above the line."),
        Ask("denser", "r_ρ", "ρ / ρ_w", note="Put the syrup's value above the line."),
        Ask("answer", "μ", "μ_w × r_t × r_ρ", note="Q goes as ρ/μ, so the time goes as μ/ρ."),
    ],
    hints=[
        "Write equation 3.4.2-18 for one run, with Q as volume over time. What is −ΔP when both "
        "ends are open to the air?",
        "Only the liquid's weight drives it. Is that the same for the syrup as for water?",
        "Divide the syrup's equation by the water's. Whatever belongs to the glass cancels.",
    ],
    takeaway="Calibrating with water avoids measuring R, where 1 % of error would cost 4 %.",
)
