"""A sheet's first cell in a new kernel, against importing the usual libraries there."""

import time
from statistics import median

from jupyter_client.manager import run_kernel

from tp_workbook.course import SHEETS

IMPORTS = "import numpy, scipy.optimize, matplotlib.pyplot, ipywidgets, sympy, pint"


def seconds(code: str) -> float:
    with run_kernel() as kernel:
        start = time.perf_counter()
        reply = kernel.execute_interactive(code, output_hook=lambda message: None)
        assert reply["content"]["status"] == "ok", reply["content"]
        return time.perf_counter() - start


def measure() -> list[str]:
    baseline = median(seconds(IMPORTS) for _ in range(5))
    times = {
        name: median(
            seconds(f"from tp_core import Worksheet\nsheet = Worksheet({name!r})") for _ in range(3)
        )
        for name in SHEETS
    }
    slowest = max(times, key=times.__getitem__)
    return [
        f"sheet {slowest}: {times[slowest] * 1e3:.0f} ms against {baseline * 1e3:.0f} ms, "
        f"{times[slowest] / baseline:.2f} of the time (the slowest; target 0.5)"
    ]
