"""Explorers for lesson 3: a line of pipes and fittings, and a pump that feeds one."""

import numpy as np

from tp_core.physics.constants import GRAVITY
from tp_core.physics.fittings import inside_diameter
from tp_core.physics.piping import EnergyBalance, Fluid, Pipe, Pipeline
from tp_core.physics.pumps import Pump, operating_point
from tp_core.units import from_si, text
from tp_workbook.kit import (
    BLACK,
    BLUE,
    GREEN,
    ORANGE,
    RED,
    Explorer,
    Panel,
    Plot,
    Readout,
    Stage,
    menu,
    rigs,
    slider,
)
from tp_workbook.kit.liquids import WATER

__all__ = ["pipe_bench", "pipeline_terms", "pump_and_line"]

CLEANER = Fluid(density=870, viscosity=1.375e-3)
ROUGHNESS = 4.6e-5
REACH = (-6, 8)  # J/kg; an axis that held every extreme would leave the usual bars as slivers
TERMS = {
    "kinetic energy": GREEN,
    "height": GREEN,
    "first pipe: wall": BLUE,
    "valve, 90° elbows": ORANGE,
    "change of size": ORANGE,
    "second pipe: wall": BLUE,
    "45° elbows": ORANGE,
    "sum, $(p_1 - p_2)/\\rho$": BLACK,
}


def pipe_bench() -> Panel:
    """A line to build and to take hold of. It opens on the lecture's."""
    from tp_workbook.explorers.bench.panel import PipeBench  # Only one lesson needs to load it.

    return PipeBench()


def _schedule_80(*sizes: int) -> dict[str, float]:
    # To a tenth of a millimetre, with the lecture's figure for the 12″ pipe.
    bores = {size: round(inside_diameter(nominal_size=size, schedule=80), 4) for size in sizes}
    return {f"{size}″": 0.2889 if size == 12 else bore for size, bore in bores.items()}


def _lecture_line(pipes: list[Pipe], flow_rate: float, terms: EnergyBalance) -> Stage:
    stage = Stage(
        "The line from point 1 to point 2. Tracers are faster in the narrower pipe, and the "
        "colour of the liquid shows how its pressure is used up.",
        length=68,
        corner=(-3, -7),
        height=112,
        slowed=0.2,
        note="Lengths are to scale, but bores and heights are not. P = p + ρgz.",
    )
    speeds = [pipe.velocity(flow_rate=flow_rate) for pipe in pipes]
    # Each fitting's loss is shown at one place: the valve, or the two 45° elbows.
    first = terms.walls[0] * np.array([0, 11, 13, 26, 31, 50]) / 50
    first[2:] += terms.fittings[0]
    second = first[-1] + terms.size_changes[0] + terms.kinetic
    second += terms.walls[1] * np.array([0, 0.3, 0.6, 1]) + terms.fittings[1] * np.r_[0, 0, 1, 1]
    top = 2 * pipes[1].rise
    climb = 5 + top
    end = 45 + 20 - (np.sqrt(2) - 1) * climb
    paths: list[list[tuple[float, float]]] = [
        [(0, 0), (11, 0), (13, 0), (26, 0), (26, -5), (45, -5)],
        [(45, -5), (51, -5), (51 + climb, top), (end, top)],
    ]
    line = rigs.Piping(stage)
    for pipe, path, speed, used in zip(pipes, paths, speeds, (first, second), strict=True):
        pressures = CLEANER.density * (second[-1] - used)
        line.pipe(path, bore=62 * pipe.diameter, speed=speed, pressures=pressures)
    line.draw("P − P₂", highest=10e3)
    if "globe_valve" in pipes[0].fittings:
        rigs.globe_valve(stage, 12, 0)
    else:
        rigs.gate_valve(stage, 12, 0, opening=1)
        stage.label(12, -2.4, "gate valve")
    for x, y, words in [
        (-2.3, 0, "1"),
        (36, -2.6, "50 m"),
        (58.5, -5, "20 m"),
        (end - 1, top + 2.2, "2"),
    ]:
        stage.label(x, y, words)
    return stage


def pipeline_terms() -> Explorer:
    """The lecture's line, and each term of its energy balance."""
    plot = Plot(height=2.9)
    (chart,) = plot.axes
    bars = plot.bars(chart, list(TERMS), list(TERMS.values()), 0.7, upright=False)
    chart.set(xlim=REACH, ylim=(7.6, -0.6), xlabel="Energy for each kilogram (J/kg)")
    arrows = [plot.point(chart, BLACK, marker=way, markersize=13, clip_on=False) for way in "<>"]

    def update(flow_rate: float, first: float, second: float, valve: str, height: float) -> Readout:
        upper, lower = [valve, "elbow_90", "elbow_90"], ["elbow_45", "elbow_45"]
        pipes = [
            Pipe(length=50, diameter=first, roughness=ROUGHNESS, fittings=upper),
            Pipe(length=20, diameter=second, roughness=ROUGHNESS, fittings=lower, rise=height - 5),
        ]
        terms = Pipeline(pipes).energy_balance(flow_rate=flow_rate, fluid=CLEANER)
        runs = list(zip(terms.walls, terms.fittings, strict=True))
        losses = [*runs[0], *terms.size_changes, *runs[1]]
        energies = [terms.kinetic, terms.elevation, *losses, terms.total]
        for bar, energy in zip(bars, energies, strict=True):
            bar.set_width(energy)
        beyond = [np.less(energies, REACH[0]), np.greater(energies, REACH[1])]
        for arrow, edge, cut in zip(arrows, REACH, beyond, strict=True):
            arrow.set(data=(np.full(cut.sum(), edge), np.flatnonzero(cut)), visible=cut.any())
        drop = CLEANER.density * terms.total
        values = {
            "v₁": text(pipes[0].velocity(flow_rate=flow_rate), "m/s"),
            "v₂": text(pipes[1].velocity(flow_rate=flow_rate), "m/s"),
            "Losses": text(terms.friction_loss, "J/kg"),
            "p₁ − p₂": text(drop, "kPa"),
            "Power": text(drop * flow_rate, "W"),
        }
        note = "The pressure rises from 1 to 2: this flow needs no pump." if drop < 0 else ""
        for name, energy, cut in zip(TERMS, energies, beyond[0] | beyond[1], strict=True):
            if cut:
                note += (
                    f" The bar for {name.partition(', $')[0]} runs on to {text(energy, 'J/kg')}."
                )
        return Readout(values, note=note.strip(), scene=_lecture_line(pipes, flow_rate, terms))

    return Explorer(
        "Where the energy goes in the lecture's line",
        plot,
        update,
        flow_rate=slider("Flow rate Q", "L/s", 5, 60, start=50, step=1),
        first=menu("First pipe, schedule 80", _schedule_80(10, 12, 14), "12″"),
        second=menu("Second pipe, schedule 80", _schedule_80(8, 10, 12, 14), "8″"),
        valve=menu("Valve, wide open", {"gate": "gate_valve", "globe": "globe_valve"}),
        height=slider("Height of the outlet z₂", "m", 4, 5.5, start=4.5, step=0.1),
    )


def _pumped_line(pipe: Pipe, valve: float, flow_rate: float, pressure: float) -> Stage:
    stage = Stage(
        "A pump drives water through a valve and up a rise. The colour shows the pressure.",
        length=43,
        corner=(-2.5, -1.2),
        height=80,
        note="The length is to scale, but the bore and the lift are not.",
    )
    speed, up = pipe.velocity(flow_rate=flow_rate), pipe.rise / 4
    along = np.array([0, 9.5, 10.5, 26, 26 + up + 1e-9, pipe.length])
    at_valve, lift = valve * WATER.density * speed**2 / 2, WATER.density * GRAVITY * pipe.rise
    lift = min(lift, pressure)  # a pump that is too weak holds up only part of the column
    pressures = pressure - (pressure - at_valve - lift) * along / pipe.length
    pressures[2:] -= at_valve
    pressures[4:] -= lift
    path = [(0, 0), (9.5, 0), (10.5, 0), (26, 0), (26, up + 1e-3), (pipe.length - up, up)]
    line = rigs.Piping(stage)
    line.pipe(path, bore=12, speed=speed, pressures=np.round(pressures, 3))
    line.draw("Gauge pressure", highest=300e3)
    rigs.pump(stage, -0.9, 0)
    stage.label(-0.9, 1.6, "pump")
    rigs.gate_valve(stage, 10, 0, rigs.gate_opening(valve))
    stage.label(11, 1.6, "valve", "left")
    return stage


def pump_and_line() -> Explorer:
    """A pump's curve and a line's, and the flow at which they cross."""
    plot = Plot()
    (axes,) = plot.axes
    top = 320e3
    axes.set(xlim=(0, 13.5), ylim=(0, from_si(top, "kPa")), xlabel="Flow rate $Q$ (L/s)")
    axes.set(ylabel="Gauge pressure at point 1 (kPa)")
    gives = plot.line(axes, BLUE, label="the pump gives")
    needs = plot.line(axes, ORANGE, linestyle="--", label="the line needs")
    crossing = plot.point(axes, RED, label="operating point")
    plot.legend()
    rated = Pump(shutoff_pressure=250e3, max_flow_rate=0.012)
    bore = inside_diameter(nominal_size=2, schedule=40)
    flows = np.linspace(0, 0.0135, 136)

    def update(speed: float, valve: float, lift: float) -> Readout:
        pump, parts = rated.at_speed(speed), ("elbow_90", "elbow_90", valve)
        pipe = Pipe(length=40, diameter=bore, roughness=ROUGHNESS, fittings=parts, rise=lift)
        line = Pipeline([pipe])
        reach = np.linspace(0, pump.max_flow_rate, 40)
        gives.set_data(from_si(reach, "L/s"), from_si(pump.pressure_rise(flow_rate=reach), "kPa"))
        drops = line.pressure_drop(flow_rate=flows, fluid=WATER, warn=False)
        needs.set_data(from_si(flows[drops <= top], "L/s"), from_si(drops[drops <= top], "kPa"))
        crossing.set_visible(drops[0] <= pump.shutoff_pressure)
        if not crossing.get_visible():
            note = "The pump cannot lift the water so high. Only a non-return valve stops backflow."
            scene = _pumped_line(pipe, valve, 0, pump.shutoff_pressure)
            return Readout({"Q": "0 L/s"}, note=note, scene=scene)
        point = operating_point(pump=pump, line=line, fluid=WATER)
        crossing.set_data([from_si(point.flow_rate, "L/s")], [from_si(point.pressure_rise, "kPa")])
        values = {
            "Q": text(point.flow_rate, "L/s"),
            "Pressure": text(point.pressure_rise, "kPa"),
            "Power to the water": text(point.power, "W"),
        }
        scene = _pumped_line(pipe, valve, point.flow_rate, point.pressure_rise)
        return Readout(values, scene=scene)

    return Explorer(
        "A pump lifting water through 40 m of 2″ pipe",
        plot,
        update,
        speed=slider("Pump speed", "%", 40, 110, start=100, step=1),
        valve=slider("Throttle valve's K", "", 0, 150, start=0, step=1),
        lift=slider("Lift", "m", 0, 12, start=6, step=0.5),
    )
