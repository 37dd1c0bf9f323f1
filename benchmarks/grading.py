"""The class grader against nbval on each sheet in turn, and how it grows with the class.

python benchmarks/grading.py [--size 100] [--small 30] [--large 300] [--sample N]
"""

import argparse
import csv
import json
import re
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from itertools import count, cycle
from pathlib import Path

import psutil

from tp_workbook.course import SHEETS, load_sheet
from tp_workbook.marking import Problem

ROOT = Path(__file__).resolve().parents[1]
NBVAL = ["-m", "pytest", "--nbval-lax", "--nbval-current-env", "--nbval-cell-timeout=30"]
WITH_FORK = ["-m", "tp_workbook"]
WITHOUT_FORK = [
    "-c",
    "from tp_workbook import cli; from tp_workbook.staff.grading.run import pool\n"
    "pool.CAN_FORK = False; raise SystemExit(cli.main())",
]
SAMPLE_SECONDS = 0.5
# Slips in the working, which the checker must trace. No list of mistakes has the last.
SLIPS = [(r"\*\* ?2\b", "**3"), (r" / ", " * "), (r" \* ", " / "), (r" \* ", " * 1.37 * ")]


def spoilt(problem: Problem, source: str, turn: int) -> str:
    """A worked cell, made wrong. Each turn takes another slip."""
    if problem.kind == "choice":
        return f"{problem.variable} = {min(problem.wrong)!r}"
    if problem.kind in ("number", "function", "expression"):
        lines = source.split("\n")
        sets_answer = rf"\s*return |{problem.variable} ="
        last = max(n for n, line in enumerate(lines) if re.match(sets_answer, line))
        has_loop = re.search(r"\b(for|while) ", source)  # A slip there could make it endless.
        for sign, slip in (SLIPS * 2)[turn % len(SLIPS) :]:
            for number in (last if has_loop else turn % (last + 1), last):
                code = lines[number].partition("#")[0]
                if re.search(sign, code) and "import" not in code:
                    lines[number] = re.sub(sign, slip, code, count=1)
                    return "\n".join(lines)
    if problem.kind in ("function", "expression", "design", "groups"):
        return source
    return f"{source}\n{problem.variable} = 1.37 * {problem.variable}"


def make_class(folder: Path, size: int) -> list[Path]:
    """Write worked sheets, each kind in turn under a new ID, and spoil a third of the answers.

    More than a third are tried, since some cells have no room for a slip.
    """
    folder.mkdir()
    turns, paths = count(), []
    for number, name in zip(range(size), cycle(SHEETS)):
        sheet = load_sheet(name)
        notebook = json.loads((ROOT / "solutions" / f"{sheet.stem}.ipynb").read_bytes())
        code = [cell for cell in notebook["cells"] if cell["cell_type"] == "code"]
        for cell in code:
            source = "".join(cell["source"]).replace('student=""', f'student="s{number}"')
            for problem in sheet.problems.values():
                is_answer = re.search(
                    rf"^(def {problem.variable}\(|{problem.variable} =)", source, re.M
                )
                if is_answer and (turn := next(turns)) % 11 in (0, 2, 4, 7, 9):
                    source = spoilt(problem, source, turn // 2)
            cell.update(source=source, outputs=[])
        paths.append(folder / f"s{number}.ipynb")
        paths[-1].write_text(json.dumps(notebook), encoding="utf-8")
    return paths


def memory_in_use(processes: list[psutil.Process]) -> float:
    """In MB. Where the system can tell, a page that forked processes share is counted once."""
    total = 0
    for process in processes:
        with suppress(psutil.Error):
            memory = process.memory_full_info()
            total += getattr(memory, "pss", memory.rss)
    return total / 1e6


def grade(folder: Path, way: list[str]) -> tuple[float, float, dict[str, set[str]]]:
    """The seconds, the peak memory of all its processes, and the exercises that each file lost."""
    out = folder.with_name(f"{folder.name} marks")
    command = [sys.executable, *way, "grade", folder, "--out", out, "--jobs", "2", "--overwrite"]
    start, peak = time.perf_counter(), 0.0
    grader = psutil.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    while grader.poll() is None:
        with suppress(psutil.Error):
            peak = max(peak, memory_in_use([grader, *grader.children(recursive=True)]))
            grader.wait(SAMPLE_SECONDS)
    seconds = time.perf_counter() - start
    with (out / "grades.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    if stuck := [row["file"] for row in rows if "ran past the limit" in row["notes"]]:
        raise RuntimeError(f"{stuck[0]} hangs, so this would time the limit and not the grader.")
    lost = {
        row["file"]: {id for id in load_sheet(row["sheet"]).problems if row[id] == "0"}
        for row in rows
    }
    return seconds, peak, lost


def nbval_each(paths: list[Path], lost: dict[str, set[str]]) -> float:
    """The mean seconds a file. Its verdicts must be the grader's."""
    start = time.perf_counter()
    for path in paths:
        done = subprocess.run([sys.executable, *NBVAL, path], cwd=path.parent, capture_output=True)
        failed = set(re.findall(r'\.check\("(\w+\.\d+)"', done.stdout.decode(errors="replace")))
        if failed != lost[path.name]:
            raise RuntimeError(f"{path.name}: nbval failed {failed}, and grade {lost[path.name]}.")
    return (time.perf_counter() - start) / len(paths)


def measure(
    size: int = 100, small: int = 30, large: int = 300, sample: int = len(SHEETS)
) -> list[str]:
    with tempfile.TemporaryDirectory() as scratch:
        folders = {n: Path(scratch, str(n)) for n in (size, small, large)}
        paths = {n: make_class(folder, n) for n, folder in folders.items()}
        results = {n: grade(folder, WITH_FORK) for n, folder in folders.items()}
        afresh, _, lost_afresh = grade(folders[small], WITHOUT_FORK)
        if lost_afresh != results[small][2]:
            raise RuntimeError("The marks are not the same without forking.")
        seconds, _, lost = results[size]
        each = nbval_each(paths[size][:sample], lost)
    answers = sum(len(load_sheet(name).problems) for _, name in zip(range(size), cycle(SHEETS)))
    return [
        f"Grading {size} submissions with {sum(map(len, lost.values())) / answers:.0%} of the "
        f"answers wrong: {seconds:.1f} s, against {each * size:.0f} s for nbval on each in turn, "
        f"from {each:.1f} s each on the first {sample} ({each * size / seconds:.1f} times as fast)",
        f"Grading {small} submissions without forking: {afresh:.1f} s, against "
        f"{each * small:.0f} s ({each * small / afresh:.1f} times as fast)",
        *(
            f"Grading {n} submissions: {results[n][0]:.1f} s "
            f"({results[n][0] / n:.2f} s each), peak memory {results[n][1]:.0f} MB"
            for n in (small, large)
        ),
    ]


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--size", type=int, default=100, help="the class compared with nbval")
    parser.add_argument("--small", type=int, default=30, help="the smaller class, for growth")
    parser.add_argument("--large", type=int, default=300, help="the larger class, for growth")
    parser.add_argument("--sample", type=int, default=len(SHEETS), help="files that nbval runs")
    print(*measure(**vars(parser.parse_args())), sep="\n")
