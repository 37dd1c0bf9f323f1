"""A paper and its key, each as one HTML file that needs nothing else."""

import base64
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import jinja2
from markupsafe import Markup

from tp_workbook import statements
from tp_workbook.cards.graph_paper import drawn
from tp_workbook.cards.outputs import plain_numbers
from tp_workbook.cards.sketch import sketch
from tp_workbook.cards.solution import worked_solution
from tp_workbook.course import load_sheet
from tp_workbook.files import COURSE
from tp_workbook.marking import Choice, Number
from tp_workbook.marking.route import FAIR_READING
from tp_workbook.markup import rich
from tp_workbook.staff import typesetting
from tp_workbook.staff.exam import key, plan
from tp_workbook.staff.exam.plan import Question

HERE = Path(__file__).parent
FONT_GOES_HERE = "/* font */"


def exam_files(papers: Mapping[str, Sequence[Question]], title: str) -> dict[str, bytes]:
    """`papers` has each version's questions, by its letter."""
    templates = jinja2.Environment(
        loader=jinja2.FileSystemLoader(HERE / "templates"),
        undefined=jinja2.StrictUndefined,
        autoescape=True,
    )
    templates.filters["rich"] = lambda words: Markup(rich(words))
    problems = [question.problem for question in next(iter(papers.values()))]
    charts = {chart.title: chart for p in problems for chart in plan.charts_of(p).values()}
    sheets = dict.fromkeys(problem.id.partition(".")[0] for problem in problems)
    formulas = (HERE / f"formulas/{name}.md" for name in ["all", *sheets])
    shared = {
        "title": title,
        "marks": sum(map(plan.marks_for, problems)),
        "minutes": minutes_allowed(problems),
        "formulas": [_typeset(file.read_text("utf-8")) for file in formulas if file.is_file()],
        "charts": [Markup(drawn(chart)) for chart in charts.values()],
        "fair_reading": f"{100 * FAIR_READING:g} %",
        "maths_style": Markup(FONT_GOES_HERE + typesetting.STYLE),
    }
    pages = {}
    for letter, questions in papers.items():
        shown = list(map(_shown, questions))
        for kind in ("paper", "key"):
            template = templates.get_template(f"{kind}.html")
            pages[f"{kind}-{letter}.html"] = template.render(
                shared, version=letter, questions=shown
            )
    font = base64.b64encode(typesetting.font_for("".join(pages.values()))).decode()
    face = typesetting.font_face(f"data:font/woff;base64,{font}")
    return {name: page.replace(FONT_GOES_HERE, face, 1).encode() for name, page in pages.items()}


def minutes_allowed(problems: Sequence[Any]) -> int:
    """The estimate, rounded up to ten minutes."""
    return -10 * int(-sum(map(plan.minutes_for, problems)) // 10)


def _typeset(markdown: str) -> Markup:
    return Markup(statements.as_html(markdown, typesetting.mathml))


def _shown(question: Question) -> dict[str, Any]:
    """All that the two templates show of a question."""
    problem, given = question.problem, question.given
    statement = statements.statement_of(problem.id)
    shown = {
        "problem": problem,
        "marks": plan.marks_for(problem),
        "statement": _typeset(statements.without_options(statement)),
        "numbers": Markup(plain_numbers(problem, given)),
        "needs_chart": bool(plan.charts_of(problem)),
        "sketch": Markup(sketch(problem, given)),
    }
    if isinstance(problem, Number):
        return shown | {
            "steps": key.steps_of(problem, given),
            "slips": key.slips_of(problem, given),
        }
    if isinstance(problem, Choice):
        texts = statements.options_in(statement)
        options = [
            (letter, _typeset(texts[own]), problem.wrong.get(own, "This is right."))
            for letter, own in question.letters.items()
        ]
        return shown | {"options": options, "right": plan.right_letters(question)}
    sheet = load_sheet(problem.id.partition(".")[0])
    solution = worked_solution(sheet, problem, COURSE).replace(f"{problem.variable} =", "Result:")
    return shown | {"solution": _typeset(solution)}
