"""39.4: A whole line."""

from tp_core.physics.constants import GRAVITY
from tp_workbook.marking import Ask, Bound, Fixed, Given, Mistake, Number, Step, Vary
from tp_workbook.marking.givens import Formula
from tp_workbook.sheets.charts import FRICTION
from tp_workbook.sheets.questions import (
    ASK_AREA,
    ASK_F,
    ASK_PRESSURE,
    ASK_REYNOLDS,
    ASK_TERMS,
    ASK_VELOCITY,
    ASK_WALL,
)
from tp_workbook.sheets.round_pipe import area, fanning, reynolds
from tp_workbook.sheets.sheet_39.common import ASK_CONTRACTION
from tp_workbook.sheets.slips import (
    NO_FRICTION,
    darcy_for_fanning,
    fanning_for_darcy,
    g_left_out,
    half_left_out,
)

SUM_K = {"wide": 0.2 + 2 * 0.9, "narrow": 2 * 0.4}


def pipe_steps(side: str) -> list[Step]:
    """One pipe's column of the working. Its names start with `side`."""

    def of(g: Given, name: str) -> float:
        return getattr(g, f"{side}_{name}")

    def step(name: str, label: str, unit: str, formula: Formula, ask: str = "") -> Step:
        term = name in ("wall", "fittings")
        return Step(f"{side}_{name}", f"{side} pipe's {label}", unit, formula, ask, term=term)

    return [
        step("area", "area", "m²", lambda g: area(of(g, "diameter")), ASK_AREA),
        step("v", "velocity", "m/s", lambda g: g.flow_rate / of(g, "area"), ASK_VELOCITY),
        step("re", "Re", "", lambda g: reynolds(g, of(g, "v"), of(g, "diameter")), ASK_REYNOLDS),
        step("relative", "k/D", "", lambda g: g.roughness / of(g, "diameter"), "What divides k?"),
        step("f", "f", "", lambda g: fanning(of(g, "re"), of(g, "relative")), ASK_F),
        step(
            "k",
            "4fL/D",
            "",
            lambda g: 4 * of(g, "f") * of(g, "length") / of(g, "diameter"),
            ASK_WALL,
        ),
        step("head", "v²/2", "J/kg", lambda g: of(g, "v") ** 2 / 2),
        step("wall", "wall loss", "J/kg", lambda g: of(g, "k") * of(g, "head"), ASK_WALL),
        step(
            "fittings",
            "loss in fittings",
            "J/kg",
            lambda g: SUM_K[side] * of(g, "head"),
            "Which fittings has this pipe, and which velocity goes with them?",
        ),
        step("loss", "whole loss", "J/kg", lambda g: of(g, "wall") + of(g, "fittings")),
    ]


def laminar_wall(g: Given, side: str) -> float:
    """One pipe's wall loss, if f is taken as 16/Re."""
    return getattr(g, f"{side}_wall") * 16 / getattr(g, f"{side}_re") / getattr(g, f"{side}_f")


PROBLEM = Number(
    id="39.4",
    title="A whole line",
    difficulty=3,
    givens=[
        Vary("flow_rate", "Flow rate Q", "L/s", 4.5, 6, 0.1),
        Vary("wide_diameter", "Bore of the wide pipe", "mm", 70, 80, 1),
        Vary("wide_length", "Length of the wide pipe", "m", 15, 25, 1),
        Vary("narrow_diameter", "Bore of the narrow pipe", "mm", 38, 43, 1),
        Vary("narrow_length", "Length of the narrow pipe", "m", 4, 6, 0.5),
        Vary("rise", "Outlet above the inlet", "m", 1, 2, 0.1),
        Fixed("roughness", "Roughness k", "mm", 0.046),
        Fixed("density", "Density ρ", "kg/m³", 1040),
        Fixed("viscosity", "Viscosity μ", "mPa·s", 1.6),
    ],
    unit="kPa",
    steps=[
        *pipe_steps("wide"),
        *pipe_steps("narrow"),
        Step("ratio", "ratio of the areas", "", lambda g: g.narrow_area / g.wide_area),
        Step("step_k", "contraction's K", "", lambda g: 0.4 * (1 - g.ratio), ASK_CONTRACTION),
        Step("step", "contraction's loss", "J/kg", lambda g: g.step_k * g.narrow_head, term=True),
        Step("after", "loss from the contraction on", "J/kg", lambda g: g.step + g.narrow_loss),
        Step("walls", "loss at both walls", "J/kg", lambda g: g.wide_wall + g.narrow_wall),
        Step(
            "minor",
            "loss in all the fittings",
            "J/kg",
            lambda g: g.wide_fittings + g.narrow_fittings + g.step,
        ),
        Step(
            "loss", "friction loss FL", "J/kg", lambda g: g.walls + g.minor, "Is every loss in it?"
        ),
        Step("kinetic", "kinetic term", "J/kg", lambda g: g.narrow_head - g.wide_head, term=True),
        Step("lift", "gain in potential energy", "J/kg", lambda g: GRAVITY * g.rise, term=True),
        Step("total", "sum of the terms", "J/kg", lambda g: g.kinetic + g.lift + g.loss, ASK_TERMS),
    ],
    solve=lambda g: g.density * g.total,
    ask=ASK_PRESSURE,
    bounds=[
        Bound(
            "The drop must at least hold up the column of liquid.", low=lambda g: g.density * g.lift
        )
    ],
    forbidden=["tp_core.physics.piping"],
    mistakes=[
        darcy_for_fanning("walls"),
        fanning_for_darcy("walls"),
        *(darcy_for_fanning(f"{side}_f", f" in the {side} pipe") for side in SUM_K),
        *(fanning_for_darcy(f"{side}_k", f" in the {side} pipe") for side in SUM_K),
        Mistake(
            "wrong pipe's velocity",
            "Look at the contraction. Which pipe's velocity goes with its K?",
            lambda g: g.step_k * g.wide_head,
            "step",
        ),
        Mistake(
            "roughness left out",
            "That fits walls that are nearly smooth. Did friction.fanning get each pipe's k/D?",
            lambda g: 0,
            "roughness",
        ),
        Mistake(
            "elbows counted once",
            "Count the fittings again. How many elbows has each pipe?",
            lambda g: g.minor - 0.9 * g.wide_head - 0.4 * g.narrow_head,
            "minor",
        ),
        Mistake(
            "one pipe's loss left out",
            "Your friction loss is that of the narrow pipe. What became of the wide pipe's?",
            lambda g: g.after,
            "loss",
        ),
        half_left_out("kinetic"),
        g_left_out("lift"),
        Mistake(
            "difference squared",
            "Look at the kinetic term. Is it the square of a change, or the change in a square?",
            lambda g: (g.narrow_v - g.wide_v) ** 2 / 2,
            "kinetic",
        ),
    ],
    wrong_models=[
        NO_FRICTION,
        Mistake(
            "fittings left out",
            "That counts the walls alone. What else does the liquid pass through?",
            lambda g: 0,
            "minor",
        ),
        Mistake(
            "walls left out",
            "That counts the fittings alone. What else resists the flow?",
            lambda g: 0,
            "walls",
        ),
        Mistake(
            "laminar formula",
            "You have used the laminar formula for f. Are these flows laminar?",
            lambda g: sum(laminar_wall(g, side) for side in SUM_K),
            "walls",
        ),
    ],
    symbols={
        "D₁": "wide_diameter",
        "L₁": "wide_length",
        "D₂": "narrow_diameter",
        "L₂": "narrow_length",
        "k": "roughness",
        "Δz": "rise",
    },
    route=[
        Ask("wide_v", "v₁", "Q / (π × D₁² / 4)"),
        Ask(
            "wide_f",
            "f₁",
            note="Read it at Re = {ρ × v₁ × D₁ / μ}, and at {k / D₁}.",
            chart=FRICTION,
        ),
        Ask(
            "wide_loss",
            "FL₁",
            "(4 × f₁ × L₁ / D₁ + 0.2 + 2 × 0.9) × v₁² / 2",
            note="That is the wall, the gate valve and two 90° elbows.",
        ),
        Ask("narrow_v", "v₂", "Q / (π × D₂² / 4)"),
        Ask(
            "narrow_f",
            "f₂",
            note="Read it at Re = {ρ × v₂ × D₂ / μ}, and at {k / D₂}.",
            chart=FRICTION,
        ),
        Ask(
            "after",
            "FL₂",
            "(0.4 × (1 − D₂² / D₁²) + 4 × f₂ × L₂ / D₂ + 2 × 0.4) × v₂² / 2",
            note="That is the contraction, the wall and two 45° elbows.",
        ),
        Ask("kinetic", "ΔKE", "(v₂² − v₁²) / 2"),
        Ask("answer", "−Δp", "ρ × (ΔKE + g × Δz + FL₁ + FL₂)"),
    ],
    hints=[
        "Write the energy balance from point 1 to point 2. Which of its terms are not zero?",
        "Make a column for each pipe: v, Re, k/D, f, 4fL/D and ΣK.",
        "The contraction's K goes with the narrow pipe's velocity, so it belongs in that column.",
        "Add the losses, the gain in kinetic energy and the gain in height, all in J/kg. The "
        "density turns their sum into a pressure.",
    ],
    takeaway="The short, narrow pipe loses more than the long, wide one.",
)
