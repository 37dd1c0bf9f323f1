"""How often the tutor cites the faulty line, and how long it takes.

`python -m benchmarks.tutor FILE ...` scores other cells. A file is a JSON list of cases, each with
`exercise`, `student`, `source`, `faulty_lines` (counted from 1), `cause` (one for each slip, with
semicolons between) and optionally `earlier_cells`. The cells run after `given = sheet.given(...)`.
"""

import io
import json
import re
import sys
import time
from dataclasses import dataclass
from pathlib import Path
from statistics import median
from typing import Any

from benchmarks.afresh import fresh_figure
from tp_core import explorers
from tp_workbook.course import load_sheet
from tp_workbook.marking import RIGHT, Verdict
from tp_workbook.marking.student_code import quietly
from tp_workbook.tutor.history import CellRun
from tp_workbook.tutor.working import Working

CORPUS = Path(__file__).with_name("working.json")
_UNNAMED = ("", "close", "constant factor", "impossible value")


@dataclass(frozen=True)
class Outcome:
    case: dict[str, Any]
    verdict: Verdict
    seconds: float
    on_value: Verdict  # with no working to read
    seconds_on_value: float

    @property
    def slips(self) -> int:
        return len(self.case["cause"].split(";")) if self.case["cause"] else 0

    @property
    def is_bare(self) -> bool:
        return bool(re.fullmatch(r"\w+ = [-\d.e+]+\s*", self.case["source"]))

    @property
    def is_found(self) -> bool:
        return not set(self.verdict.lines).isdisjoint(self.case["faulty_lines"])

    @property
    def is_misblamed(self) -> bool:
        return bool(re.search(r"(?m)^Line \d", self.verdict.advice)) and not self.is_found


def check(case: dict[str, Any]) -> Outcome:
    """Run a case's cells, which must be trusted, and check its answer with and without them."""
    problem = load_sheet(case["exercise"].partition(".")[0]).problems[case["exercise"]]
    given = problem.given(case["student"])
    names: dict[str, Any] = {"given": given, problem.variable.replace("answer", "given"): given}
    sources = [*case.get("earlier_cells", []), case["source"]]
    with quietly():
        for source in sources:
            exec(source, names)
    answer = names[problem.variable]
    problem.check(answer, given)  # Whichever came first would pay for reading the units.
    timed: list[Any] = []
    for working in (None, Working([CellRun(source) for source in sources], names)):
        began = time.process_time()
        timed[:0] = [problem.check(answer, given, working), time.process_time() - began]
    return Outcome(case, *timed)


def score(*files: Path) -> list[str]:
    """The figures for the cases in these files."""
    cases = [case for file in files for case in json.loads(file.read_text(encoding="utf-8"))]
    for case in cases[:3]:
        check(case)  # The first check loads Pint and the tutor.
    outcomes = [check(case) for case in cases]
    wrong = [each for each in outcomes if each.slips and each.verdict.status != RIGHT]
    worked = [each for each in wrong if not each.is_bare]
    values = [each for each in wrong if each.is_bare] or wrong
    right = [each for each in outcomes if each.verdict.status == RIGHT]
    chart = median(_chart_seconds() for _ in range(5))
    times = [each.seconds for each in wrong]
    changed = sum(each.verdict.status != each.on_value.status for each in outcomes)
    lines = [
        _share("one slip, line cited", [o.is_found for o in worked if o.slips == 1], "75"),
        _share("two slips, either cited", [o.is_found for o in worked if o.slips > 1], "55"),
        _share("only sound lines cited", [o.is_misblamed for o in worked], "under 5"),
        _share(
            "some cause offered for the value alone",
            [o.on_value.mistake not in _UNNAMED for o in values],
            "80",
        ),
        f"statuses changed by the working: {changed}",
        f"a wrong answer: median {median(times) * 1e3:.0f} ms, longest {max(times) * 1e3:.0f} ms; "
        f"{median(times) / chart:.2f} and {max(times) / chart:.2f} times the friction chart's "
        f"{chart * 1e3:.0f} ms (targets 1 and 5)",
    ]
    if right:
        ratio = median(each.seconds / max(each.seconds_on_value, 1e-6) for each in right)
        lines.append(f"a right answer: {ratio:.2f} times as long with the working as without")
    return lines


def _chart_seconds() -> float:
    began = time.process_time()
    figure, _ = fresh_figure(explorers.friction_chart)
    figure.savefig(io.BytesIO(), format="png", dpi=figure.dpi)
    return time.process_time() - began


def _share(what: str, hits: list[bool], target: str) -> str:
    if not hits:
        return f"{what}: no cases"
    return (
        f"{what}: {sum(hits)} of {len(hits)}, {100 * sum(hits) / len(hits):.0f} % (target {target})"
    )


def measure() -> list[str]:
    return score(CORPUS)


if __name__ == "__main__":
    print(*score(*[Path(name) for name in sys.argv[1:]] or [CORPUS]), sep="\n")
