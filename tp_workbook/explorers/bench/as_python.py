"""Python that builds the bench's line, and prints its numbers."""

import json
from typing import Any

from tp_workbook.explorers.bench.line import LIQUIDS, PIPE, PUMP, TANK, Bench
from tp_workbook.explorers.bench.solving import (
    Solution,
    end_pressures,
    fitting_of,
    is_shut,
    pipe_arguments,
)


def as_python(bench: Bench, solution: Solution) -> str:
    fluid, pump = LIQUIDS[bench.liquid].fluid, bench.of_kind(PUMP)
    inlet, outlet = (
        f", {name}=Tank(level={end.si('level')})" if end.kind == TANK else ""
        for name, end in (("inlet", bench.items[0]), ("outlet", bench.items[-1]))
    )
    lines = [
        "from tp_core.physics.piping import Fluid, Pipe, Pipeline, Tank",
        *(["from tp_core.physics.pumps import Pump, operating_point"] if pump else []),
        "from tp_core.units import show",
        "",
        f"liquid = Fluid(density={fluid.density}, viscosity={fluid.viscosity})",
        "pipes = [",
        *(f"    {_pipe(arguments)}," for arguments in pipe_arguments(bench)),
        "]",
        f"line = Pipeline(pipes{inlet}{outlet})",
        "p_1, p_2 = {}, {}  # gauge, at the two ends".format(*end_pressures(bench)),
    ]
    if any(map(is_shut, bench.items)):
        return "\n".join([*lines, "", 'show("Flow rate", 0, "L/s")  # since a valve is shut'])
    solving = "flow = line.flow_rate(pressure_drop=p_1 - p_2, fluid=liquid)"
    for item in pump:
        rating = f"shutoff_pressure={item.si('shutoff')}, max_flow_rate={item.si('most')}"
        lines += [f"pump = Pump({rating}).at_speed({item.si('speed')})"]
        solving = "flow, added, power = operating_point(pump=pump, line=line, fluid=liquid, "
        solving += "outlet_pressure=p_2 - p_1)"
    if not solution.is_solved:
        complaint = '    print("This line cannot work:", error)'
        return "\n".join(
            [*lines, "", "try:", f"    {solving}", "except ValueError as error:", complaint]
        )
    lines += [
        "",
        solving,
        "balance = line.energy_balance(flow_rate=flow, fluid=liquid)",
        'show("Flow rate", flow, "L/s")',
        'show("Losses", abs(balance.friction_loss), "J/kg")',
    ]
    if pump:
        lines += [
            'show("Pump\'s pressure", added, "kPa")',
            'show("Power to the liquid", power, "W")',
        ]
    return "\n".join([*lines, "", *_gauge(bench, inlet)])


def _gauge(bench: Bench, inlet: str) -> list[str]:
    """The gauge reads what is left after the part of the line that comes before it."""
    gauged, along = bench.at_gauge()
    number, earlier = bench.of_kind(PIPE).index(gauged), bench.items[: bench.place_of(gauged.id)]
    piece = pipe_arguments(bench)[number]
    piece |= {
        "length": along,
        "rise": round(piece["rise"] * along / piece["length"], 9),
        "fittings": [] if number else [each for item in earlier for each in fitting_of(item)],
    }
    pushed = "p_1 + added" if any(item.kind == PUMP for item in earlier) else "p_1"
    return [
        f"piece = {_pipe(piece)}",
        f"as_far_as_gauge = Pipeline([{f'*pipes[:{number}], ' if number else ''}piece]{inlet})",
        f"gauge = {pushed} - as_far_as_gauge.pressure_drop(flow_rate=flow, fluid=liquid)",
        'show("Gauge", round(gauge, 6), "kPa")',
    ]


def _pipe(arguments: dict[str, Any]) -> str:
    written = (f"{name}={json.dumps(value)}" for name, value in arguments.items() if value)
    return f"Pipe({', '.join(written)})"
