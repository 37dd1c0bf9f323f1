"""29.7: A capillary viscometer."""

from tp_core.problems import Fixed, Given, Mistake, Number, Vary


def viscometer(g: Given) -> float:
    return g.water_viscosity * (g.density / g.water_density) * (g.time / g.water_time)


PROBLEM = Number(
    id="29.7",
    title="A capillary viscometer",
    givens=[
        Vary("water_time", "Time for water", "s", 60, 90, 0.5),
        Vary("time", "Time for the syrup", "s", 380, 620, 1),
        Fixed("water_density", "Density of water", "kg/m³", 998),
        Vary("density", "Density of the syrup", "kg/m³", 1160, 1200, 1),
        Fixed("water_viscosity", "Viscosity of water", "mPa·s", 1.002),
    ],
    unit="mPa·s",
    solve=viscometer,
    mistakes=[
        Mistake(
            "density left out",
            "You have given both liquids the same driving pressure. What drives them, and is "
            "it the same for a denser one?",
            lambda g: viscometer(g) * g.water_density / g.density,
        ),
        Mistake(
            "density ratio inverted",
            "A denser liquid is pushed harder. If it is slow even so, is it more viscous than "
            "the times suggest, or less?",
            lambda g: viscometer(g) * (g.water_density / g.density) ** 2,
        ),
        Mistake(
            "time ratio inverted",
            "That makes the slower liquid the thinner one. Q is volume divided by time.",
            lambda g: viscometer(g) * (g.water_time / g.time) ** 2,
        ),
        Mistake(
            "liquids swapped",
            "That makes the syrup thinner than water. Check which liquid is on top in each ratio.",
            lambda g: g.water_viscosity**2 / viscometer(g),
        ),
    ],
    hints=[
        "Write equation 3.4.2-18 for one run, with Q as volume over time. What is −ΔP when "
        "both ends are open to the air?",
        "Divide the syrup's equation by the water's. Whatever belongs to the glass cancels.",
    ],
    takeaway="Calibrating with water avoids measuring R, where 1 % of error would cost 4 %.",
)
