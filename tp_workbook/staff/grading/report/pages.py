"""The feedback page of one submission, and the summary of the class."""

import re
import unicodedata
from collections import Counter
from html import escape

from tp_core.problems import NOT_ATTEMPTED, NOT_YET, RIGHT, load_sheet
from tp_core.problems.base import UNREADABLE
from tp_workbook.files import fingerprint
from tp_workbook.staff.grading.mark.marks import NO_VERDICT, Mark, Result
from tp_workbook.staff.grading.report.table import exercises_by_sheet, notes_for_grader

STATUSES = (RIGHT, NOT_YET, NOT_ATTEMPTED, NO_VERDICT)
MISTAKES_SHOWN = 10

_STYLE = """
body { font: 16px/1.45 system-ui, sans-serif; color: #1b1b1b; background: #fff;
       max-width: 62rem; margin: 2rem auto; padding: 0 1rem; print-color-adjust: exact }
h1 { font-size: 1.6rem; margin-bottom: .3rem } h2 { font-size: 1.25rem; margin: 2.2rem 0 .3rem }
h3 { font-size: 1rem; margin: 1.5rem 0 .3rem } p { margin: .3rem 0 .8rem }
a { color: #005a8f } .quiet { color: #555 } p, li, .free { overflow-wrap: anywhere }
table { border-collapse: collapse; width: 100% }
th, td { text-align: left; vertical-align: top; padding: .45rem .8rem .45rem 0;
         border-bottom: 1px solid #ddd }
thead th { font-size: .85rem; color: #555 } tbody th { font-weight: normal }
td.free { min-width: 7rem } .count { text-align: right; white-space: nowrap }
.wide { width: 45% } ul { margin: 0; padding-left: 1.1rem }
.bar span { padding: 0 2px } td li { list-style: none; margin: 0 0 .2rem -.6rem }
code { background: #f1f1f1; padding: 0 .2em; border-radius: 3px }
.tag { padding: .1rem .5rem; border-radius: 4px; white-space: nowrap; font-size: .9rem }
.bar { display: flex; gap: 1px; font-size: .85rem; line-height: 1.5rem; text-align: center }
.right { background: #0072b2; color: #fff } .no-verdict { background: #555; color: #fff }
.not-yet { background: #e69f00; color: #000 } .not-attempted { background: #ddd; color: #000 }
"""


def page_name(file: str) -> str:
    """A name that any file system takes, and that differs for each submission."""
    plain = unicodedata.normalize("NFKD", file).encode("ascii", "ignore").decode()
    words = re.sub(r"[^A-Za-z0-9]+", "_", plain).strip("_")[:80] or "submission"
    return f"{words}-{fingerprint(file.encode())[:8]}.html"


def feedback_page(result: Result) -> str:
    who = f"ID {result.student}" if result.student else "No ID"
    file = escape(result.file)
    if not result.sheet:
        return _page(
            "Not graded",
            f"<p class=quiet>{file}</p>{_list(result.notes)}"
            "<p><br>Save the sheet in JupyterLab, and hand in its .ipynb file.</p>",
        )
    rows = [
        f"<th>{_exercise(result.sheet, id)}<td>{_tag(mark.status)}"
        f"<td class='free wide'>{_advice(mark)}"
        for id, mark in result.marks.items()
    ]
    body = f"<p class=quiet>{escape(who)} · {file}</p>"
    body += _table("<th>Exercise<th>Verdict<th>Advice", rows)
    if notes := [note for note in result.notes if not note.startswith(NO_VERDICT)]:
        body += f"<h3>Notes</h3>{_list(notes)}"
    return _page(f"Sheet {result.sheet}: {result.score} of {len(result.marks)} right", body)


def summary_page(results: list[Result], passed_over: list[str], waiting: int) -> str:
    notes = notes_for_grader(results)
    graded = sum(bool(result.sheet) for result in results)
    body = (
        f"<p>{graded} graded, {len(results) - graded} not graded, "
        f"<a href=#submissions>{sum(map(bool, notes))} with notes</a>. "
        "The marks are in <a href=grades.csv>grades.csv</a>.</p>"
    )
    if waiting:
        body += (
            f"<p><span class='tag not-yet'>Incomplete</span> The run stopped with {waiting} still "
            "to grade. Run it again with <code>--resume</code>.</p>"
        )
    for sheet, exercises in exercises_by_sheet(results).items():
        body += _sheet_section(sheet, exercises, [each for each in results if each.sheet == sheet])
    rows = [
        f"<th class=free><a href='feedback/{page_name(result.file)}'>{escape(result.file)}</a>"
        f"<td class=free>{escape(result.student)}<td>{result.sheet}<td class=count>"
        + (f"{result.score} / {len(result.marks)}" if result.sheet else "not graded")
        + f"<td class=free>{_list(its_notes)}"
        for result, its_notes in sorted(zip(results, notes, strict=True), key=lambda r: not r[1])
    ]
    body += "<h2 id=submissions>Submissions</h2><p>Those with notes come first.</p>"
    body += _table("<th width=32%>Feedback page<th>ID<th>Sheet<th class=count>Score<th>Notes", rows)
    if passed_over:
        body += (
            f"<h2>Other files</h2><details><summary>{len(passed_over)} passed over, not being "
            f"notebooks</summary>{_list(passed_over)}</details>"
        )
    return _page("Class summary", body)


def _sheet_section(sheet: str, exercises: list[str], results: list[Result]) -> str:
    chart = []
    mistakes: dict[tuple[str, str], list[Mark]] = {}
    for id in exercises:
        marks = [result.marks[id] for result in results if id in result.marks]
        counts = Counter(mark.status for mark in marks)
        for mark in marks:
            if mark.mistake not in ("", UNREADABLE):  # That one points to nothing to teach.
                mistakes.setdefault((id, mark.mistake), []).append(mark)
        chart.append(
            f"<th>{_exercise(sheet, id)}<td class=count>{counts[RIGHT]} of {len(marks)}"
            f"<td class=wide>{_bar(counts)}"
        )
    mean = sum(result.score for result in results) / len(results)
    section = (
        f"<h2>Sheet {sheet}</h2><p>{len(results)} graded, with a mean score of {mean:.1f} "
        f"out of {len(exercises)}.</p>"
    )
    legend = " ".join(map(_tag, STATUSES))
    section += _table(f"<th>Exercise<th class=count>Solved<th>{legend}", chart)
    section += "<h3>Commonest mistakes</h3>"
    if not mistakes:
        return section + "<p>None was diagnosed.</p>"
    commonest = sorted(mistakes.items(), key=lambda item: -len(item[1]))[:MISTAKES_SHOWN]
    rows = [
        f"<td class=count>{len(marks)}<td><b>{id}</b><th class=free>{escape(mistake)}"
        f"<td class='free quiet'>{_advice(marks[0])}"
        for (id, mistake), marks in commonest
    ]
    head = "<th class=count width=1>Students<th width=1>Exercise<th width=25%>Mistake"
    return section + _table(f"{head}<th>What one of them was told", rows)


def _bar(counts: Counter[str]) -> str:
    present = [(status, counts[status]) for status in STATUSES if counts[status]]
    parts = "".join(
        f"<span class={_css(status)} style='flex:{count}' title='{status}'>{count}</span>"
        for status, count in present
    )
    spoken = ", ".join(f"{count} {status}" for status, count in present)
    return f"<div class=bar role=img aria-label='{spoken}'>{parts}</div>"


def _advice(mark: Mark) -> str:
    # What a right answer is told may give the answer away, and pages get passed round.
    if mark.status == RIGHT:
        return ""
    if mark.status == NO_VERDICT:
        return escape(f"No mark, because {mark.advice}.")
    return escape(mark.advice).replace("\n", "<br>")


def _exercise(sheet: str, id: str) -> str:
    return f"<b>{id}</b> {escape(load_sheet(sheet).problems[id].title)}"


def _tag(status: str) -> str:
    return f"<span class='tag {_css(status)}'>{status.capitalize()}</span>"


def _css(status: str) -> str:
    return status.replace(" ", "-")


def _list(items: list[str]) -> str:
    return f"<ul>{''.join(f'<li>{escape(item)}' for item in items)}</ul>" if items else ""


def _table(head: str, rows: list[str]) -> str:
    body = "".join(f"<tr>{row}\n" for row in rows)
    return f"<table><thead><tr>{head}</thead>\n<tbody>\n{body}</tbody></table>\n"


def _page(title: str, body: str) -> str:
    return (
        "<!doctype html>\n<html lang=en><meta charset=utf-8>"
        "<meta name=viewport content='width=device-width, initial-scale=1'>\n"
        f"<title>{title}</title><style>{_STYLE}</style>\n<h1>{title}</h1>\n{body}</html>\n"
    )
