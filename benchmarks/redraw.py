"""One update of each explorer and exercise plot, scene included, against drawing it afresh."""

import io
import time
from collections.abc import Callable
from functools import partial
from statistics import median
from typing import Any

import numpy as np
from course_files import problems, worked_answer
from widget_tools import stops

from benchmarks.afresh import fresh_figure
from tp_core import explorers
from tp_workbook.cards.function_plot import function_plot
from tp_workbook.kit import Explorer
from tp_workbook.marking import Function


def update_seconds(explorer: Explorer) -> float:
    """The median over one control's travel, for the control on which that is longest."""
    medians = []
    for control in explorer.controls.values():
        field, times = control.field, []
        start, ends = field.value, stops(field)
        for value in np.linspace(*ends, 9) if hasattr(field, "min") else ends * 3:
            if value != field.value:
                began = time.perf_counter()
                field.value = value
                times.append(time.perf_counter() - began)
        field.value = start
        medians.append(median(times))
    return max(medians)


def afresh_seconds(make: Callable[[], Any]) -> float:
    figure, began = fresh_figure(make)
    figure.savefig(io.BytesIO(), format="png", dpi=figure.dpi)
    return time.perf_counter() - began


def measure() -> list[str]:
    makers = dict(explorers.catalogue())
    for problem in problems(Function):
        makers[problem.id] = partial(function_plot, problem, worked_answer(problem.id))
    rows = []
    for name, make in makers.items():
        panel = make()
        if isinstance(panel, Explorer) and panel.plot and panel.controls:
            update, afresh = update_seconds(panel), median(afresh_seconds(make) for _ in range(5))
            rows.append((afresh / update, update, afresh, name))
        panel.discard()
    rows.sort()
    slowest = max(rows, key=lambda row: row[1])
    return [
        *(f"{n}: {u * 1e3:.1f} ms against {a * 1e3:.0f} ms, {r:.1f} times" for r, u, a, n in rows),
        f"{len(rows)} plots; least gain {rows[0][0]:.1f} times ({rows[0][3]}; target 15); "
        f"median {median(row[0] for row in rows):.1f}; "
        f"longest update {slowest[1] * 1e3:.1f} ms ({slowest[3]})",
    ]
