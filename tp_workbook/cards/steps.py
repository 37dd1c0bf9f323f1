"""Python's half of **Work it in steps**. It judges each entry, and steps.js shows what it says."""

from collections.abc import Callable, Mapping
from html import escape
from typing import Any

from tp_workbook.cards.graph_paper import drawn
from tp_workbook.cells.step_notes import noted_entries, with_notes
from tp_workbook.marking import RIGHT, Decide, Verdict
from tp_workbook.marking.guided import GuidedWork
from tp_workbook.markup import rich


def answer(
    work: GuidedWork, details: Mapping[str, Any], on_verdict: Callable[[Verdict], None]
) -> dict[str, Any]:
    """Take up the steps in the cell's `source`, judge any `entry`, and say what to show next."""
    work.resume(noted_entries(details.get("source", "")))
    said = ""
    if "entry" in details and not work.is_finished:
        verdict = work.enter(details["entry"])
        on_verdict(verdict)
        said = "" if verdict.status == RIGHT else f"<b>Not yet.</b> {rich(verdict.advice)}"
    done = [_finished(work, place) for place in range(len(work.entries))]
    return {"done": done, "said": said, "next": None if work.is_finished else _question(work)}


def noted(work: GuidedWork, source: str) -> str:
    """The answer cell, with the finished steps as comments."""
    steps = zip(map(work.label_of, work.problem.route), work.entries, strict=False)
    return with_notes(source, list(steps)) if work.entries else source


def _finished(work: GuidedWork, place: int) -> str:
    asked, entry = work.problem.route[place], f"<b>{escape(work.entries[place])}</b>"
    if isinstance(asked, Decide):
        return f"{rich(asked.question)} {entry}"
    line = f"{rich(work.name_of(asked))}: {entry}"
    if asked.chart:
        exact = rich(f"{asked.symbol} = {work.value_of(asked)}")
        return f"{line} is a fair reading. Go on with <b>{exact}</b>."
    return line


def _question(work: GuidedWork) -> dict[str, Any]:
    asked, place = work.current, f"Step {len(work.entries) + 1} of {len(work.problem.route)}."
    if isinstance(asked, Decide):
        return {"prompt": f"{place} {rich(asked.question)}", "options": list(asked.options)}
    unit = work.step_for(asked).unit
    wanted = f", in {unit}." if unit else ". It is a pure number."
    return {
        "prompt": rich(f"{place} Find {work.name_of(asked)}{wanted}"),
        "unit": unit,
        "chart": drawn(asked.chart) if asked.chart else "",
        "help": rich("\n".join(work.help_lines())),
        "helpLabel": "Show the equation" if asked.equation else "Show how",
    }
