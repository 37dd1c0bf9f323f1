import itertools
import re

import pytest
from course_files import problems, worked_answer
from widget_tools import fields, stops, work_every_control

from tp_core import explorers
from tp_workbook.cards.design_bench import DesignBench
from tp_workbook.cards.function_plot import function_plot
from tp_workbook.kit import Explorer
from tp_workbook.kit.explorer import OFF_CHART
from tp_workbook.marking import Design, Function

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning", "error:Glyph")
MAKERS = {
    **explorers.catalogue(),
    **{p.id: lambda p=p: function_plot(p, worked_answer(p.id)) for p in problems(Function)},
}


def assert_sound(panel):
    words = panel.readout.html() if plotted(panel) else panel.still()["text/plain"]
    assert not re.search(r"\bnan\b|\$|cannot be drawn", words)


def plotted(panel):
    return isinstance(panel, Explorer)


@pytest.mark.parametrize("name", MAKERS)
def test_every_control_goes_to_both_ends(name):
    panel = MAKERS[name]()

    def check():
        assert_sound(panel)
        assert not plotted(panel) or OFF_CHART not in panel.readout.note

    check()
    assert not plotted(panel) or not panel.readout.warning, "it should open in its range"
    work_every_control(panel, check)

    inputs = [field for field in fields(panel) if type(field).__name__ != "Play"]
    corners = list(itertools.product(*map(stops, inputs)))
    for corner in corners[:: len(corners) // 24 | 1]:
        for field, value in zip(inputs, corner, strict=True):
            field.value = value
        assert_sound(panel)

    if plotted(panel) and panel.plot:
        assert_labelled_and_unclipped(panel.plot)
    panel.discard()


def assert_labelled_and_unclipped(plot):
    frame = plot.figure.bbox.padded(1)
    for part in [*plot.figure.legends, *(axes for axes in plot.axes if axes.axison)]:
        box = part.get_tightbbox()
        assert frame.contains(box.x0, box.y0) and frame.contains(box.x1, box.y1), part
    for axes in plot.axes:
        assert not axes.axison or axes.get_xlabel() or axes.get_ylabel()


@pytest.mark.parametrize("problem", problems(Design), ids=lambda problem: problem.id)
def test_a_design_bench_agrees_with_the_check(problem):
    given = problem.given()
    bench = DesignBench(problem, given, worked_answer(problem.id))
    assert bench.feasible

    def check():
        namespace = {}
        exec(bench.line, namespace)
        judged = problem.check(namespace[problem.variable], given)
        assert bench.feasible == (judged.status == "right")
        assert judged.is_real_attempt and "nan" not in bench.report.value

    work_every_control(bench, check)
    for corner in itertools.product(*map(stops, fields(bench))):
        for field, value in zip(fields(bench), corner, strict=True):
            field.value = value
        check()
