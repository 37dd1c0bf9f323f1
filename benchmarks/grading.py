"""The class grader against nbval on each sheet in turn, and how it grows with the class.

python benchmarks/grading.py [--size 100] [--small 30] [--large 300]
"""

import argparse
import csv
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import nbformat
import psutil

from tp_core.problems import SHEETS, load_sheet

ROOT = Path(__file__).resolve().parents[1]
NBVAL = ["-m", "pytest", "--nbval-lax", "--nbval-current-env", "--nbval-cell-timeout=30"]
SAMPLE_SECONDS = 0.5


def make_class(folder: Path, size: int) -> int:
    """Write worked sheets, each kind in turn under a new ID, and return the marks they deserve."""
    folder.mkdir()
    marks = 0
    for number in range(size):
        sheet = load_sheet(list(SHEETS)[number % len(SHEETS)])
        notebook = nbformat.read(ROOT / "solutions" / f"{sheet.stem}.ipynb", as_version=4)
        for cell in notebook.cells:
            cell.source = cell.source.replace('student=""', f'student="s{number}"')
        nbformat.write(notebook, folder / f"s{number}.ipynb")
        marks += len(sheet.problems)
    return marks


def memory_in_use(processes: list[psutil.Process]) -> float:
    """In MB. Where the system can tell, a page that forked processes share is counted once."""
    total = 0
    for process in processes:
        with suppress(psutil.Error):
            memory = process.memory_full_info()
            total += getattr(memory, "pss", memory.rss)
    return total / 1e6


def grade(folder: Path, marks: int) -> tuple[float, float]:
    """The seconds taken, and the peak memory of the grader and its kernels together."""
    out = folder.with_name(f"{folder.name} marks")
    command = [sys.executable, "-m", "tp_workbook", "grade", folder, "--out", out, "--jobs", "2"]
    start, peak = time.perf_counter(), 0.0
    grader = psutil.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    while grader.poll() is None:
        with suppress(psutil.Error):
            peak = max(peak, memory_in_use([grader, *grader.children(recursive=True)]))
            grader.wait(SAMPLE_SECONDS)
    seconds = time.perf_counter() - start
    with (out / "grades.csv").open(encoding="utf-8-sig", newline="") as file:
        given = sum(int(row["score"]) for row in csv.DictReader(file))
    if given != marks:
        raise RuntimeError(f"The grader gave {given} marks where {marks} were due.")
    return seconds, peak


def nbval_in_turn(folder: Path) -> float:
    start = time.perf_counter()
    for path in sorted(folder.glob("*.ipynb")):
        subprocess.run([sys.executable, *NBVAL, path], cwd=folder, capture_output=True, check=True)
    return time.perf_counter() - start


def measure(size: int = 100, small: int = 30, large: int = 300) -> list[str]:
    with tempfile.TemporaryDirectory() as scratch:
        folders = {n: Path(scratch, str(n)) for n in (size, small, large)}
        results = {n: grade(folder, make_class(folder, n)) for n, folder in folders.items()}
        baseline = nbval_in_turn(folders[size])
    seconds = results[size][0]
    return [
        f"Grading {size} submissions: {seconds:.1f} s, against {baseline:.1f} s for nbval on each "
        f"in turn ({baseline / seconds:.1f} times as fast)",
        *(
            f"Grading {n} submissions: {results[n][0]:.1f} s "
            f"({results[n][0] / n:.2f} s each), peak memory {results[n][1]:.0f} MB"
            for n in (small, large)
        ),
    ]


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--size", type=int, default=100, help="the class that nbval also grades")
    parser.add_argument("--small", type=int, default=30, help="the smaller class, for growth")
    parser.add_argument("--large", type=int, default=300, help="the larger class, for growth")
    print(*measure(**vars(parser.parse_args())), sep="\n")
