"""The student's own function, drawn against the physics."""

from itertools import product
from typing import Any

import numpy as np

from tp_core import units
from tp_workbook.cards.dials import dial
from tp_workbook.kit import BLUE, RED, Explorer, Plot, Readout, rigs
from tp_workbook.marking import Function, Given, OneOf, Vary
from tp_workbook.marking.givens import draw, values_of
from tp_workbook.marking.student_code import quietly
from tp_workbook.marking.verdict import BlankAnswer
from tp_workbook.markup import SUBSCRIPT

POINTS = 33


def function_plot(problem: Function, answer: Any) -> Explorer:
    """A slider for each input, on axes that hold the true curve wherever the sliders go."""
    ranges = {d.name: d for d in problem.inputs if isinstance(d, Vary | OneOf)}
    across = ranges.pop(problem.across)
    spread = np.geomspace if problem.log_x else np.linspace
    x = spread(across.at(0), across.at(across.steps), POINTS).tolist()
    if isinstance(across, Vary) and across.whole:
        x = sorted({round(place) for place in x})
    elif x[0] == 0:  # where a curve such as √t bends sharply
        x[1:1] = [x[1] / 9, x[1] * 4 / 9]

    def cases(settings: dict[str, float], places: list[float] = x) -> list[Given]:
        return [
            draw(problem.id, problem.inputs, "", **settings, **{across.name: p}) for p in places
        ]

    corners = product(*([d.at(0), d.at(d.steps)] for d in ranges.values()))
    with quietly():
        extremes = [
            problem.solve(case)
            for corner in corners
            for case in cases(dict(zip(ranges, corner, strict=True)), [*x[:-1:4], x[-1]])
        ]
    plot = _axes(problem, across, x, extremes)
    (axes,) = plot.axes
    truth = plot.line(axes, BLUE, linewidth=3, label="the physics")
    yours = plot.point(axes, RED, markersize=6, label="your function")
    plot.legend()

    def update(**settings: float) -> Readout:
        trials = cases(settings)
        with quietly():
            wanted = np.array([problem.solve(case) for case in trials])
            got, note = _student_curve(problem, answer, trials)
        shown_x = units.from_si(np.array(x), across.unit)
        truth.set_data(shown_x, units.from_si(wanted, problem.unit))
        yours.set_data(shown_x, units.from_si(got, problem.unit))
        scene = None
        if _is_profile(problem):
            scene = rigs.profile_race([values_of(c)[problem.first] for c in trials], wanted, got)
        if note:
            return Readout(note=note, scene=scene)
        gap = np.max(np.abs(got - wanted)) / (np.max(np.abs(wanted)) or 1)
        size = "under 0.01 %" if gap < 1e-4 else units.text(gap, "%", 2)
        return Readout({"Largest gap between the two": size}, scene=scene)

    controls = {name: dial(datum, datum.at(datum.steps // 2)) for name, datum in ranges.items()}
    return Explorer(problem.title, plot, update, **controls)


def _is_profile(problem: Function) -> bool:
    """Whether it is a velocity across a duct, with the distance as its first argument."""
    is_velocity = units.dimensions(problem.unit) == units.dimensions("m/s")
    return is_velocity and problem.across == "position" and bool(problem.first)


def _student_curve(problem: Function, answer: Any, trials: list[Given]) -> tuple[Any, str]:
    try:
        evaluate = problem.evaluator(answer)
        return np.array([evaluate(case) for case in trials]), ""
    except BlankAnswer:
        note = "Your function will be drawn here once it returns a number."
    except ValueError as error:
        note = f"Your function cannot be drawn. {error}"
    return np.full(len(trials), np.nan), note


def _axes(problem: Function, across: Vary | OneOf, x: list[float], extremes: list[float]) -> Plot:
    plot = Plot(height=2.4 if _is_profile(problem) else 2.9)
    (axes,) = plot.axes
    axes.set(xscale="log" if problem.log_x else "linear")
    axes.set(yscale="log" if problem.log_y else "linear")
    axes.set(xlabel=_titled(across.label, across.unit), ylabel=_titled(problem.label, problem.unit))
    if isinstance(across, Vary) and across.whole and not problem.log_x:
        axes.locator_params("x", integer=True)
    heights = units.from_si(np.array(extremes if problem.log_y else [0, *extremes]), problem.unit)
    ends = units.from_si(np.array([x[0], x[-1]]), across.unit)
    axes.update_datalim([(ends[0], heights.min()), (ends[1], heights.max())])
    axes.margins(0.03, 0.08)
    axes.autoscale_view()
    return plot


def _titled(label: str, unit: str) -> str:
    label = SUBSCRIPT.sub(r"\1$_\\mathrm{\2}$", label)
    return f"{label} ({unit})" if unit else label
