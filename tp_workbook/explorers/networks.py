"""Explorers for lesson 3: pipes that branch, and pipes that form a loop."""

from typing import Any

import numpy as np

from tp_core.physics import network
from tp_core.physics.piping import Pipe
from tp_core.units import from_si, text
from tp_workbook.kit import (
    BLUE,
    GREEN,
    ORANGE,
    Explorer,
    Plot,
    Readout,
    Stage,
    log_slider,
    menu,
    rigs,
    slider,
    switch,
)
from tp_workbook.kit.liquids import BLOOD, WATER

__all__ = ["branching_vessel", "cleaning_manifold"]


# Each path is as long as its pipe: in millimetres for the fork, and in metres for the manifold.
FORK = {
    "parent": [(0, 0), (20, 0)],
    "branch 1": [(20, 0), (22.4, 1.8), (34.4, 1.8)],
    "branch 2": [(20, 0), (22.4, -1.8), (34.4, -1.8)],
}
MANIFOLD: dict[str, list[tuple[float, float]]] = {
    "feed": [(0, 8), (15, 8)],
    "south main": [(15, 8), (15, 4), (11.5, 4), (11.5, 0), (25, 0)],
    "north main": [(15, 8), (18.6, 8), (19.4, 8), (25, 8)],
    "link, B to C": [(25, 8), (25, 0)],
    "north spray": [(25, 8), (28, 8)],
    "south spray": [(25, 0), (28, 0)],
}


def _fork(branches: dict[str, network.Branch], solved: network.Solution) -> Stage:
    description = "A vessel forks in two. Tracers show the speed, and colour shows the pressure."
    note = "Tracers move at each vessel's mean velocity."
    stage = Stage(description, length=0.04, corner=(-1e-3, -3e-3), height=96, slowed=10, note=note)
    vessels = rigs.Piping(stage)
    for name, (start, end, pipe) in branches.items():
        vessels.pipe(
            np.array(FORK[name]) / 1000,
            bore=pipe.diameter / stage.pixel,
            speed=pipe.velocity(flow_rate=solved.flow_rates[name]),
            pressures=[solved.pressures[start], solved.pressures[end]],
        )
    vessels.draw("Pressure above the outlet", "Pa", highest=600)
    for x, y, name in [(10, 1.3, "parent"), (37.1, 1.8, "branch 1"), (37.1, -1.8, "branch 2")]:
        stage.label(x / 1000, y / 1000, name)
    return stage


def _manifold(branches: dict[str, network.Branch], solved: network.Solution, valve: float) -> Stage:
    stage = Stage(
        "A feed from S divides at A into a north main, with a valve, and a south main. They end "
        "in sprays at B and C, which a link may join. Colour shows the pressure.",
        length=40,
        corner=(-4, -1.4),
        height=180,
        note="Lengths are to scale, but bores are not.",
    )
    pipes = rigs.Piping(stage)
    for name, (start, end, pipe) in branches.items():
        speed = pipe.velocity(flow_rate=solved.flow_rates[name])
        pressures = np.array([solved.pressures[start], solved.pressures[end]])
        if name == "north main":
            at_valve = valve * WATER.density * speed * abs(speed) / 2
            pressures = np.interp([0, 0.36, 0.44, 1], [0, 1], pressures + [0, at_valve])
            pressures[2:] -= at_valve
        pipes.pipe(MANIFOLD[name], bore=280 * pipe.diameter, speed=speed, pressures=pressures)
    pipes.draw("Gauge pressure", highest=300e3)
    rigs.gate_valve(stage, 19, 8, rigs.gate_opening(valve), half=11)
    stage.shape(28.3, [0, 8], radius=9, fill="solid", stroke="ink", width=1)
    places = {"S": (-1.2, 8), "A": (15, 9.1), "B": (25, 9.1), "C": (25, -0.95), "link": (26.3, 4)}
    places |= {"valve": (20.9, 9.2), "north main": (22.1, 6.8), "south main": (18, 1.1)}
    for name, (x, y) in (places | {"north spray": (31.6, 8), "south spray": (31.6, 0)}).items():
        stage.label(x, y, name)
    return stage


def branching_vessel() -> Explorer:
    """How the flows in a fork answer when one branch narrows."""
    plot = Plot(height=2.3)
    (chart,) = plot.axes

    def vessels(diameter: float) -> dict[str, network.Branch]:
        return {
            "parent": ("in", "fork", Pipe(length=0.020, diameter=1e-3)),
            "branch 1": ("fork", "out", Pipe(length=0.015, diameter=0.8e-3)),
            "branch 2": ("fork", "out", Pipe(length=0.015, diameter=diameter)),
        }

    healthy, _ = network.solve(vessels(0.8e-3), fluid=BLOOD, pressures={"in": 400, "out": 0})
    held: dict[str, dict[str, Any]] = {
        "the inlet pressure": {"pressures": {"in": 400, "out": 0}},
        "the total flow": {"pressures": {"out": 0}, "demands": {"in": -healthy["parent"]}},
    }
    before = from_si(np.array(list(healthy.values())), "mL/min")
    bars = [plot.moving(bar) for bar in chart.bar(list(healthy), 0, 0.5, color=BLUE)]
    chart.bar(list(healthy), before, 0.7, fill=False, linestyle="--", label="with equal branches")
    chart.set(ylim=(0, 6), ylabel="Flow rate (mL/min)")
    chart.grid(False, axis="x")
    plot.legend()

    def update(diameter: float, fixed: str) -> Readout:
        branches = vessels(diameter)
        flows, pressures = solved = network.solve(branches, fluid=BLOOD, **held[fixed])
        for bar, name in zip(bars, branches, strict=True):
            bar.set_height(from_si(flows[name], "mL/min"))
        values = {name.capitalize(): text(flow, "mL/min") for name, flow in flows.items()}
        values |= {f"p_{node} − p_out": text(pressures[node], "Pa") for node in ("in", "fork")}
        (free,) = set(held) - {fixed}
        note = f"With {fixed} held, {free} follows the branch's size."
        return Readout(values, note=note, scene=_fork(branches, solved))

    return Explorer(
        "Blood at a fork, where branch 1 is 0.8 mm across",
        plot,
        update,
        diameter=slider("Diameter of branch 2", "mm", 0.2, 1, start=0.8, step=0.02),
        fixed=menu("Hold fixed", {name: name for name in held}),
    )


def cleaning_manifold() -> Explorer:
    """Two spray balls on a loop, with a valve in one main."""
    plot = Plot(height=2.2)
    (chart,) = plot.axes
    names = ["north main", "south main", "link, B to C", "north spray", "south spray"]
    colours = [BLUE, BLUE, ORANGE, GREEN, GREEN]
    bars = plot.bars(chart, names, colours, upright=False)
    chart.set(xlim=(-3, 6), ylim=(4.6, -0.6), xlabel="Flow rate (L/s)")
    spray = Pipe(length=3, diameter=0.025, fittings=[12])
    fixed = {
        "feed": ("S", "A", Pipe(length=15, diameter=0.05)),
        "south main": ("A", "C", Pipe(length=25, diameter=0.04)),
        "north spray": ("B", "air", spray),
        "south spray": ("C", "air", spray),
    }
    cross = {"link, B to C": ("B", "C", Pipe(length=8, diameter=0.04))}
    last: dict[str, float] = {}  # the search is quicker from the flows before the move

    def update(valve: float, supply: float, linked: bool) -> Readout:
        north = {"north main": ("A", "B", Pipe(length=10, diameter=0.04, fittings=[valve]))}
        branches = fixed | north | (cross if linked else {})
        held = {"S": supply, "air": 0}
        flows, pressures = solved = network.solve(branches, fluid=WATER, pressures=held, guess=last)
        last.update(flows)
        for bar, name in zip(bars, names, strict=True):
            bar.set_width(from_si(flows.get(name, 0.0), "L/s"))
        across = flows.get("link, B to C", 0.0)
        way = "B to C" if across > 0 else "C to B"
        values = {
            "North spray": text(flows["north spray"], "L/s"),
            "South spray": text(flows["south spray"], "L/s"),
            "Link": f"{text(abs(across), 'L/s')}, {way}" if linked else "closed",
            "p_B": text(pressures["B"], "kPa", 4),
            "p_C": text(pressures["C"], "kPa", 4),
        }
        return Readout(values, scene=_manifold(branches, solved, valve))

    return Explorer(
        "A cleaning manifold with a loop",
        plot,
        update,
        valve=log_slider("K of the north valve", "", 0.2, 2000, start=0.2, per_decade=10),
        supply=slider("Supply pressure at S", "kPa", 100, 300, start=250, step=10),
        linked=switch("Cross-link open", start=True),
    )
