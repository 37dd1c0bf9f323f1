"""44c.4: Reading an angiogram."""

from tp_core.physics import stenosis
from tp_core.problems import Function, Given, Mistake, Vary
from tp_core.units import from_si


def throat(g: Given, area_ratio: float) -> float:
    return stenosis.throat_pressure(
        upstream_pressure=g.upstream_pressure,
        velocity=g.velocity,
        area_ratio=area_ratio,
        density=g.density,
    )


def throat_with_loss(g: Given, loss: float, power: int = 1) -> float:
    """The throat's pressure when FL is `loss` times v₁²/2, and A₁/A₂ is raised to `power`."""
    bracket = narrowed(g) ** (2 * power) - 1 + loss
    return g.upstream_pressure - g.density * g.velocity**2 / 2 * bracket


def narrowed(g: Given) -> float:
    return (1 - g.narrowing) ** -2


PROBLEM = Function(
    id="44c.4",
    title="Reading an angiogram",
    inputs=[
        Vary("narrowing", "Fraction of the diameter lost", "", 0, 0.7, 0.01),
        Vary("upstream_pressure", "Upstream gauge pressure p₁", "mmHg", 90, 120, 5),
        Vary("velocity", "Upstream velocity v₁", "m/s", 0.2, 0.34, 0.02),
        Vary("density", "Density ρ", "kg/m³", 1040, 1070, 5),
    ],
    label="Throat pressure p₂",
    across="narrowing",
    unit="mmHg",
    solve=lambda g: throat(g, narrowed(g)),
    mistakes=[
        Mistake(
            "diameter for area",
            "Your area ratio is a ratio of diameters. How does an area scale?",
            lambda g: throat(g, 1 / (1 - g.narrowing)),
        ),
        Mistake(
            "area ratio inverted",
            "Your blood slows down in the throat. Is A₁/A₂ above 1, or below it?",
            lambda g: throat_with_loss(g, 0.4 * (narrowed(g) ** -2 - 1 / narrowed(g)), power=-1),
        ),
        Mistake(
            "contraction loss left out",
            "That is the pressure without friction. The contraction loses energy too.",
            lambda g: throat_with_loss(g, 0),
        ),
        Mistake(
            "wrong pipe's velocity",
            "You have taken the contraction's loss at v₁. In which part is its K defined?",
            lambda g: throat_with_loss(g, 0.4 * (1 - 1 / narrowed(g))),
        ),
        Mistake(
            "sign of Δp",
            "Your pressure rises as the blood speeds up. What pays for the extra speed?",
            lambda g: 2 * g.upstream_pressure - throat(g, narrowed(g)),
        ),
        Mistake(
            "drop for pressure",
            "That is the fall p₁ − p₂. The function should return p₂ itself.",
            lambda g: g.upstream_pressure - throat(g, narrowed(g)),
        ),
        Mistake(
            "downstream for throat",
            "That is p₃, where the artery has widened again. Stop the balance at the throat.",
            lambda g: (
                g.upstream_pressure
                - stenosis.pressure_drop(
                    velocity=g.velocity, area_ratio=narrowed(g), density=g.density
                )
            ),
        ),
        Mistake(
            "mmHg for Pa",
            "That is the pressure in mmHg. Return it in Pa, and the check converts it to draw.",
            lambda g: from_si(throat(g, narrowed(g)), "mmHg"),
        ),
    ],
    hints=[
        "What fraction of the diameter is left? Turn that into A₁/A₂, and then find v₂.",
        "Equation 3.9-5 has three terms here: pressure, kinetic energy, and the loss of a "
        "sudden contraction. With no narrowing, your function must return p₁.",
    ],
    takeaway="The curve is nearly flat up to 50 %, which is why a stenosis can grow unnoticed.",
)
