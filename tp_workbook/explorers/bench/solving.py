"""The bench's flow, from `Pipeline` and `pumps`, and the energy at each place along its line."""

import warnings
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from tp_core.physics import pumps
from tp_core.physics.constants import ATMOSPHERE, GRAVITY
from tp_core.physics.fittings import FITTINGS, loss_coefficient
from tp_core.physics.inputs import RangeWarning
from tp_core.physics.piping import EnergyBalance, Fluid, Pipe, Pipeline, Tank
from tp_core.units import text
from tp_workbook.explorers.bench.line import (
    KINDS,
    LIQUIDS,
    MAIN,
    PIPE,
    PUMP,
    ROUGHNESS,
    TANK,
    VALVE,
    Bench,
    Item,
)
from tp_workbook.kit.rigs import gate_coefficient


class Passage(NamedTuple):
    """The liquid's way through one item. A head is z + p/ρg + v²/2g, in m."""

    heights: tuple[float, float]  # where it enters, and where it leaves
    heads: tuple[float, float]
    velocity: float

    def pressure(self, share: float, fluid: Fluid) -> float:
        """The gauge pressure at this share of the way through."""
        head, height = (a + share * (b - a) for a, b in (self.heads, self.heights))
        return fluid.density * (GRAVITY * (head - height) - self.velocity**2 / 2)


@dataclass
class Solution:
    """`trouble` says why the line cannot work, if it cannot. `numbers` are SI, each with a unit."""

    flow: float = 0.0
    passages: list[Passage] = field(default_factory=list)  # one for each item
    numbers: dict[str, tuple[float, str]] = field(default_factory=dict)
    trouble: str = ""
    note: str = ""
    is_solved: bool = False
    boils_at: tuple[int, float] | None = None  # an item's place, and the share of the way through


def is_shut(item: Item) -> bool:
    return item.kind == VALVE and not item.values["opening"]


def fitting_of(item: Item) -> list[str | float]:
    """What an item adds to a pipe's `fittings`."""
    if item.kind == VALVE and not is_shut(item):
        return [float(f"{gate_coefficient(item.si('opening')):.4g}")]
    return [item.kind] if item.kind in FITTINGS else []


def pipe_arguments(bench: Bench) -> list[dict[str, Any]]:
    """The arguments of each `Pipe`."""
    arguments: dict[str, dict[str, Any]] = {
        item.id: {
            "length": item.si("length"),
            "diameter": item.si("bore"),
            "roughness": ROUGHNESS,
            "rise": item.si("rise"),
            "fittings": [],
        }
        for item in bench.of_kind(PIPE)
    }
    for place, item in enumerate(bench.items):
        arguments[bench.pipe_for(place).id]["fittings"] += fitting_of(item)
    return list(arguments.values())


def end_pressures(bench: Bench) -> list[float]:
    """The gauge pressures at the inlet and the outlet. A tank is open to the air."""
    return [e.si("pressure") if e.kind == MAIN else 0.0 for e in (bench.items[0], bench.items[-1])]


def solve(bench: Bench) -> Solution:
    fluid, solution = LIQUIDS[bench.liquid].fluid, Solution()
    ends = (bench.items[0], bench.items[-1])
    inlet, outlet = (Tank(level=end.si("level")) if end.kind == TANK else None for end in ends)
    line = Pipeline([Pipe(**each) for each in pipe_arguments(bench)], inlet=inlet, outlet=outlet)
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", RangeWarning)
        pump_pressure = _find_flow(bench, line, fluid, solution)
    solution.note += "".join(f"Take care: {warning.message}." for warning in caught[:1])
    terms = line.energy_balance(flow_rate=solution.flow, fluid=fluid, warn=False)
    solution.passages = _passages(bench, line, terms, solution.flow, pump_pressure)
    if solution.trouble:
        return solution
    solution.is_solved = True
    numbers = solution.numbers = {"Flow rate": (solution.flow, "L/s")}
    numbers["Losses"] = (abs(terms.friction_loss), "J/kg")
    if bench.of_kind(PUMP):
        numbers["Pump's pressure"] = (pump_pressure, "kPa")
        numbers["Power to the liquid"] = (pump_pressure * solution.flow, "W")
    gauged, along = bench.at_gauge()
    passage = solution.passages[bench.place_of(gauged.id)]
    numbers["Gauge"] = (round(passage.pressure(along / gauged.si("length"), fluid), 6), "kPa")
    _look_for_boiling(bench, solution)
    return solution


def _find_flow(bench: Bench, line: Pipeline, fluid: Fluid, solution: Solution) -> float:
    """Set the solution's flow, or its trouble. Returns the pressure that the pump adds."""
    supplied, wanted = end_pressures(bench)
    pump = None
    for item in bench.of_kind(PUMP):
        rated = pumps.Pump(shutoff_pressure=item.si("shutoff"), max_flow_rate=item.si("most"))
        pump = rated.at_speed(item.si("speed"))
    if any(map(is_shut, bench.items)):
        solution.note = "A valve is shut."
        return pump.shutoff_pressure if pump else 0.0
    try:
        if pump:
            point = pumps.operating_point(
                pump=pump, line=line, fluid=fluid, outlet_pressure=wanted - supplied
            )
            solution.flow = point.flow_rate
            return point.pressure_rise
        solution.flow = line.flow_rate(pressure_drop=supplied - wanted, fluid=fluid)
        if solution.flow < 0:
            solution.note = "The liquid runs backwards: it has more energy at the right-hand end. "
    except ValueError:
        needed = line.pressure_drop(flow_rate=0, fluid=fluid) + wanted - supplied
        if pump and needed > pump.shutoff_pressure:
            metre = fluid.density * GRAVITY
            solution.trouble = (
                f"The pump cannot lift so high. It can add {text(pump.shutoff_pressure / metre)} m "
                f"of head at most, and the line needs {text(needed / metre)} m before anything "
                "flows."
            )
            return pump.shutoff_pressure
        solution.trouble = (
            "The pump is too small or too slow: without it, the line would carry more than the "
            "pump's highest flow."
            if pump
            else "No steady flow fits: this line widens, and regains more pressure than it loses."
        )
    return 0.0


def _passages(
    bench: Bench, line: Pipeline, terms: EnergyBalance, flow: float, pump_pressure: float
) -> list[Passage]:
    """Follow the energy from the inlet, taking off each of the balance's losses at its place."""
    metre = LIQUIDS[bench.liquid].fluid.density * GRAVITY
    speeds = [pipe.velocity(flow_rate=flow) for pipe in line.pipes]
    # The head at each end, above the pipe's mouth.
    first, last = (
        tank.level if tank else pressure / metre + speed**2 / (2 * GRAVITY)
        for tank, pressure, speed in zip(
            (line.inlet, line.outlet), end_pressures(bench), (speeds[0], speeds[-1]), strict=True
        )
    )
    spare = first + pump_pressure / metre - last - sum(pipe.rise for pipe in line.pipes)
    height, head, passages = bench.height, bench.height + first, []
    tank_losses, pipes = iter(terms.tank_ends), bench.of_kind(PIPE)
    for place, item in enumerate(bench.items):
        number = pipes.index(bench.pipe_for(place))
        speed, rise = speeds[number], item.values.get("rise", 0)
        lost = loss_coefficient(fitting_of(item)) * speed * abs(speed) / 2
        if item.kind == PIPE:
            head -= terms.size_changes[number - 1] / GRAVITY if number else 0
            lost = terms.walls[number]
        elif item.kind == TANK:
            lost = next(tank_losses)
        elif item.kind == PUMP:
            lost = -GRAVITY * pump_pressure / metre
        elif is_shut(item):  # The first shut valve holds back all the difference between the ends.
            lost, spare = GRAVITY * spare, 0
        passages.append(Passage((height, height + rise), (head, head - lost / GRAVITY), speed))
        height, head = height + rise, head - lost / GRAVITY
    return passages


def _look_for_boiling(bench: Bench, solution: Solution) -> None:
    fluid, vapour_pressure = LIQUIDS[bench.liquid]
    lowest, place, share = min(
        (solution.passages[place].pressure(share, fluid), place, share)
        for place in range(1, len(bench.items) - 1)
        for share in (0, 1)
    )
    if ATMOSPHERE + lowest < vapour_pressure:
        solution.boils_at, name = (place, share), KINDS[bench.items[place].kind].name.lower()
        reached = "below a vacuum" if lowest < -ATMOSPHERE else text(lowest, "kPa")
        solution.trouble = (
            f"The liquid would boil at the {'end' if share else 'start'} of the marked {name}, so "
            f"these numbers cannot be reached. It boils at a gauge pressure of "
            f"{text(vapour_pressure - ATMOSPHERE, 'kPa')}, and this flow needs {reached} there."
        )
