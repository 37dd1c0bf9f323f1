"""The wait for a live page: Run All in a new kernel, and how much it sends to the browser."""

import json
import time
from statistics import median
from typing import Any

from course_files import ROOT, read
from jupyter_client.manager import run_kernel

from benchmarks.first_cell import IMPORTS, seconds

RUNS = 3


def run_all(folder: str, stem: str) -> tuple[float, float]:
    """The seconds that the kernel takes, and the megabytes of its messages."""
    cells = [cell.source for cell in read(folder, stem).cells if cell.cell_type == "code"]
    messages: list[Any] = []
    with run_kernel(cwd=ROOT / folder) as kernel:
        start = time.perf_counter()
        for code in cells:
            reply = kernel.execute_interactive(code, output_hook=messages.append)
            assert reply["content"]["status"] == "ok", reply["content"]
        took = time.perf_counter() - start
    return took, sum(map(_size, messages)) / 1e6


def _size(message: Any) -> int:
    content = json.dumps(message["content"], ensure_ascii=False).encode()
    return len(content) + sum(buffer.nbytes for buffer in message["buffers"])


def measure() -> list[str]:
    ratios = {}
    for file in sorted((ROOT / "notebooks").glob("0[1-9]*.ipynb")):
        # Each run has its own baseline beside it, since a machine's speed drifts.
        runs = (run_all("notebooks", file.stem)[0] / seconds(IMPORTS) for _ in range(RUNS))
        ratios[file.stem] = median(runs)
    sheets = sorted((ROOT / "exercises").glob("*.ipynb"))
    sizes = {file.stem: run_all("exercises", file.stem)[1] for file in sheets}
    return [
        *(f"lesson {name}: {ratio:.2f} times the imports" for name, ratio in ratios.items()),
        *(f"sheet {name}: {size:.2f} MB" for name, size in sizes.items()),
        f"slowest lesson {max(ratios.values()):.2f} times (target 2.2); "
        f"largest blank sheet {max(sizes.values()):.2f} MB (target 0.3)",
    ]
