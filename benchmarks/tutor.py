"""How often the tutor's advice is true, and how long it takes.

`python -m benchmarks.tutor FILE ...` scores other cases. A file is a JSON list. Each case has
`exercise`, `student`, `style`, `cells` (earlier ones), `source` (the answer's cell), `faulty_lines`
(in that cell, from 1), `faulty_earlier` (the text of lines in the others), `cause` and `faults`.
`names` says of each mistake's name whether it is the "true" cause, "false", or only "general".
A name that is not there counts as false. The cells are run, so they must be trusted.
"""

import io
import json
import random
import sys
import time
from dataclasses import dataclass
from pathlib import Path
from statistics import median
from types import SimpleNamespace
from typing import Any

from benchmarks.afresh import fresh_figure
from tp_core import explorers, units
from tp_workbook.course import SHEETS, load_sheet
from tp_workbook.marking import RIGHT, Number, Verdict
from tp_workbook.marking.student_code import quietly
from tp_workbook.marking.verdict import Fault
from tp_workbook.markup import is_quoted_line
from tp_workbook.tutor.history import CellRun
from tp_workbook.tutor.working import Working

CASES = Path(__file__).with_name("wrong_working")
ROUND_GUESSES = [0.01, 0.05, 0.1, 0.2, 0.5, 1, 1.5, 2, 2.5, 3, 5, 10, 12, 15, 20, 25, 42, 50]
ROUND_GUESSES += [100, 123, 150, 200, 250, 500, 1000, 2000, 5000, 10_000]
NO_CAUSE = ("", "close", "constant factor", "impossible value", "wrong dimension")


@dataclass(frozen=True)
class Outcome:
    """What was said of one case: with its working, and of its value alone, to three digits."""

    case: dict[str, Any]
    verdict: Verdict
    seconds: float
    on_value: Verdict | None

    def truth_of(self, verdict: Verdict) -> str:
        if verdict.mistake in NO_CAUSE:
            return "general"
        return self.case.get("names", {}).get(verdict.mistake, "false")

    @property
    def quoted(self) -> list[str]:
        lines = filter(is_quoted_line, self.verdict.advice.split("\n"))
        return [line.partition(": ")[2].removesuffix(" …") for line in lines]

    @property
    def is_found(self) -> bool:
        earlier = [line.strip() for line in self.case["faulty_earlier"]]
        in_earlier = any(line.startswith(quote) for line in earlier for quote in self.quoted)
        return in_earlier or not set(self.verdict.lines).isdisjoint(self.case["faulty_lines"])

    @property
    def is_misblamed(self) -> bool:
        return bool(self.quoted) and not self.is_found

    @property
    def is_misleading(self) -> bool:
        """It names a slip that was not made, or quotes only sound lines without the true cause."""
        truth = self.truth_of(self.verdict)
        return truth == "false" or (self.is_misblamed and truth != "true")


def problem_of(exercise: str) -> Any:
    return load_sheet(exercise.partition(".")[0]).problems[exercise]


def check(case: dict[str, Any]) -> Outcome:
    problem, student = problem_of(case["exercise"]), case["student"]
    sheet = SimpleNamespace(given=lambda exercise: problem_of(exercise).given(student))
    names: dict[str, Any] = {"sheet": sheet}
    opening = f'{problem.variable.replace("answer", "given")} = sheet.given("{problem.id}")'
    sources = [opening, *case["cells"], case["source"]]
    with quietly():
        for source in sources:
            exec(source, names)
    answer, given = names[problem.variable], problem.given(student)
    on_value = None
    if problem.kind == "number" and "value" in (data := problem.reduce(answer, given)):
        on_value = problem.check(float(f"{units.from_si(data['value'], problem.unit):.3g}"), given)
    began = time.process_time()
    verdict = problem.check(answer, given, Working(list(map(CellRun, sources)), names))
    return Outcome(case, verdict, time.process_time() - began, on_value)


def guesses_given_a_cause() -> list[str]:
    """Numbers that no slip has led to: round ones, and random ones within a factor of ten."""
    problems = [p for name in SHEETS for p in load_sheet(name).problems.values()]
    draw, rounds, randoms = random.Random(1), [], []
    for problem in (each for each in problems if type(each) is Number):
        for given in map(problem.given, ["ab123", "cd456", "ef789"]):
            right = units.from_si(problem.solve(given), problem.unit)
            scattered = [float(f"{right * 10 ** draw.uniform(-1, 1):.3g}") for _ in range(25)]
            for found, numbers in ((rounds, ROUND_GUESSES), (randoms, scattered)):
                verdicts = (problem.check(number, given) for number in numbers)
                found += [each.fault is Fault.SLIP for each in verdicts if each.status != RIGHT]
    return [
        _share("round guesses given a cause", rounds, "under 5"),
        _share("random three-digit numbers given a cause", randoms, "under 5"),
    ]


def score(*files: Path) -> list[str]:
    """The figures for the cases in these files."""
    cases = [case for file in files for case in json.loads(file.read_text(encoding="utf-8"))]
    for case in cases[:3]:
        check(case)  # The first check loads Pint and the tutor.
    outcomes = [check(case) for case in cases]
    chart, times = median(_chart_seconds() for _ in range(5)), [each.seconds for each in outcomes]
    return [
        *figures(outcomes),
        f"a wrong answer: median {median(times) * 1e3:.0f} ms, longest {max(times) * 1e3:.0f} ms; "
        f"{median(times) / chart:.2f} and {max(times) / chart:.2f} times the friction chart's "
        f"{chart * 1e3:.0f} ms (targets 1 and 5)",
    ]


def figures(outcomes: list[Outcome]) -> list[str]:
    named = [each.truth_of(each.verdict) == "true" for each in outcomes]
    bare = [o.truth_of(o.on_value) for o in outcomes if o.on_value and o.case["faults"] == 1]
    with_sympy = [each.is_found for each in outcomes if each.case["style"] == "sympy"]
    without = [each.is_found for each in outcomes if each.case["style"] != "sympy"]
    return [
        _share("misleading advice", [each.is_misleading for each in outcomes], "under 2"),
        _share("only sound lines quoted", [each.is_misblamed for each in outcomes], "none"),
        _share("true cause named", named, "80"),
        _share("bare value, true cause named", [truth == "true" for truth in bare], "70"),
        _share("bare value, false cause named", [truth == "false" for truth in bare], "none"),
        _share("faulty line cited, without SymPy", without, "80"),
        _share("faulty line cited, with SymPy", with_sympy, "50"),
    ]


def _chart_seconds() -> float:
    began = time.process_time()
    figure, _ = fresh_figure(explorers.friction_chart)
    figure.savefig(io.BytesIO(), format="png", dpi=figure.dpi)
    return time.process_time() - began


def _share(what: str, hits: list[bool], target: str) -> str:
    share = 100 * sum(hits) / max(len(hits), 1)
    return f"{what}: {sum(hits)} of {len(hits)}, {share:.1f} % (target {target})"


def measure() -> list[str]:
    lines = guesses_given_a_cause()
    for file in sorted(CASES.glob("*.json")):
        lines += [f"{file.stem}: {line}" for line in score(file)]
    return lines


if __name__ == "__main__":
    print(*(score(*map(Path, sys.argv[1:])) if sys.argv[1:] else measure()), sep="\n")
