"""The site's pages, as Markdown for Sphinx, from the notebooks and their stored outputs."""

import posixpath
import re
from collections.abc import Sequence
from html import escape
from typing import Any
from urllib.parse import quote

import jupytext

from tp_workbook import explorers, statements
from tp_workbook.cards.outputs import plain_numbers
from tp_workbook.cards.predict import view_of
from tp_workbook.cards.sketch import sketch
from tp_workbook.course import LESSONS, SHEETS, load_problem
from tp_workbook.files import COURSE, SOURCE, START_PAGE, read_folder
from tp_workbook.marking import Design
from tp_workbook.practice.predictions import predictions_of
from tp_workbook.staff.build import blank_sheet
from tp_workbook.staff.site import frames

COPIED = "copied"  # Sphinx puts the files of this folder at the top of the site, as they are.
REFERENCE = {"docs/reference.md": COURSE, "tp_core/physics/data/NOTICE.md": SOURCE}
ON_A_SHEET = (
    "These numbers are an example. In the notebook, your ID gives you your own, and your answers "
    "are checked."
)


class Site:
    """`files` is the folder that Sphinx builds from. `binder` is the course's address on Binder."""

    def __init__(self, binder: str = "", sheets: Sequence[str] = tuple(SHEETS)) -> None:
        self._binder = binder
        lessons = [f"notebooks/{LESSONS[name]}.ipynb" for name in sheets if name in LESSONS]
        exercises = [f"exercises/{SHEETS[name]}.ipynb" for name in sheets]
        # Each of the course's files that is on the site, and its page.
        self._pages = {name: name.replace(".ipynb", ".md") for name in [*lessons, *exercises]}
        self._pages |= {START_PAGE: "index.md", **{name: name for name in REFERENCE}}
        figures = read_folder(COURSE / "notebooks/figures")
        self.files = {f"notebooks/{name}": content for name, content in figures.items()}
        for name in lessons:
            self._add(name, self._lesson(name, jupytext.read(COURSE / name).cells))
        for name in exercises:
            self._add(name, self._sheet(name))
        for name, folder in REFERENCE.items():
            self._add(name, [self._prose(name, (folder / name).read_text("utf-8"))])
        cells = jupytext.read(COURSE / START_PAGE).cells
        # From the table of progress and its heading on, the start page is only about notebooks.
        end = next(n for n, cell in enumerate(cells) if cell.source == "progress()") - 1
        menus = {"Lessons": lessons, "Sheets": exercises, "Reference": list(REFERENCE)}
        trees = [
            "\n".join(
                [
                    "```{toctree}",
                    ":hidden:",
                    f":caption: {caption}",
                    *map(self._pages.__getitem__, names),
                    "```",
                ]
            )
            for caption, names in menus.items()
        ]
        self._add(START_PAGE, [*self._lesson(START_PAGE, cells[:end]), *trees])

    def _add(self, name: str, blocks: Sequence[str]) -> None:
        title, _, rest = "\n\n".join(blocks).partition("\n")
        if self._binder:
            notebook = name if name.endswith(".ipynb") else START_PAGE
            link = f"{self._binder}?urlpath={quote(f'lab/tree/{notebook}')}"
            words = "Run this page" if notebook == name else "Run the course"
            title += (
                f'\n\n<p class="tp-binder"><a href="{escape(link)}">{words} on Binder</a></p>\n'
            )
        self.files[self._pages[name]] = f"{title}\n{rest}\n".encode()

    def _prose(self, name: str, markdown: str) -> str:
        """A link goes to the file's page, or becomes plain words if the site has none."""

        def relinked(link: re.Match[str]) -> str:
            target = posixpath.normpath(posixpath.join(posixpath.dirname(name), link[2]))
            return f"[{link[1]}](/{self._pages[target]})" if target in self._pages else link[1]

        markdown = statements.without_screen_words(markdown)
        return re.sub(r"(?<!!)\[([^\[\]]*)\]\(([\w./-]+)(?:#[^)]*)?\)", relinked, markdown)

    def _lesson(self, name: str, cells: Sequence[Any]) -> list[str]:
        blocks = []
        for number, cell in enumerate(cells):
            last_line = cell.source.rpartition("\n")[2]
            if cell.cell_type != "code":
                blocks.append(self._prose(name, cell.source))
            elif asked := re.fullmatch(r'predict\("(.*)"\)', cell.source):
                view = view_of(predictions_of(asked[1].partition(".")[0])[asked[1]])
                still = cell.outputs[0].data["text/html"]
                blocks.append(_raw(frames.holder("prediction", view, still)))
            elif re.fullmatch(r"explorers\.\w+\(.*\)", last_line):
                blocks.append(self._explorer(name, number, last_line))
            elif "start_lesson" not in cell.source:
                blocks += [f"```python\n{cell.source}\n```", *map(_output, cell.outputs)]
        return blocks

    def _explorer(self, name: str, number: int, call: str) -> str:
        panel = eval(call, {"explorers": explorers})  # The lesson's own line.
        explorer = call.removeprefix("explorers.").partition("(")[0]
        folder = f"frames/{posixpath.basename(name).partition('_')[0]}-{number}"
        html, files = frames.stored(explorer, panel, "../" * self._pages[name].count("/") + folder)
        panel.discard()
        self.files |= {f"{COPIED}/{folder}/{file}": content for file, content in files.items()}
        return _raw(html)

    def _sheet(self, name: str) -> list[str]:
        """Made afresh, as for a hand-out, since someone may have answered the one in exercises/."""
        stem = posixpath.basename(name).removesuffix(".ipynb")
        blocks = []
        for cell in blank_sheet(jupytext.read(COURSE / f"solutions/{stem}.py"), stem).cells:
            if cell.cell_type != "code":
                blocks.append(self._prose(name, cell.source))
            elif exercise := re.search(r'\.given\("(.*?)"\)', cell.source):
                problem = load_problem(exercise[1])
                given = problem.given()
                drawing = "" if isinstance(problem, Design) else sketch(problem, given)
                blocks.append(_raw(plain_numbers(problem, given) + drawing))
        return [blocks[0], ON_A_SHEET, *(b for b in blocks[1:] if not b.startswith("## Hand in"))]


def _raw(html: str) -> str:
    return f"```{{raw}} html\n{html}\n```" if html else ""


def _output(output: Any) -> str:
    data = output.get("data", {})
    if "text/latex" in data:
        return f"$${data['text/latex'].strip('$')}$$"
    if "text/markdown" in data:
        return str(data["text/markdown"])
    if "image/png" in data:
        source = f"data:image/png;base64,{data['image/png']}"
        return _raw(f'<img alt="The plot that the code draws" src="{source}">')
    return _raw(f'<pre class="tp-output">{escape(data.get("text/plain") or output.text)}</pre>')
