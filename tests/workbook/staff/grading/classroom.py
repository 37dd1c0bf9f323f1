"""Make submissions out of the worked sheets, and grade them as a user would."""

import csv
import io
import json
import os
import re
import subprocess
import sys
import zipfile

import jupytext
import nbformat
from course_files import ROOT

from tp_core import units
from tp_workbook.course import SHEETS, load_sheet
from tp_workbook.marking import Function, Number

PROBLEMS = load_sheet("29").problems
ALL = list(PROBLEMS)
# Neither is the last exercise, so a failure in one has later marks to spoil.
NUMBER = next(id for id in ALL[1:-1] if isinstance(PROBLEMS[id], Number))
FUNCTION = next(id for id in ALL[:-1] if isinstance(PROBLEMS[id], Function))
ANSWER = PROBLEMS[NUMBER].variable

RECAP = "\n".join(f'sheet.check("{id}", {problem.variable})' for id, problem in PROBLEMS.items())

COMMAND = [sys.executable, "-m", "tp_workbook"]
WITHOUT_FORK = [
    sys.executable,
    "-c",
    "from tp_workbook import cli; from tp_workbook.staff.grading.run import pool\n"
    "pool.CAN_FORK = False; raise SystemExit(cli.main())",
]


class Work:
    """A worked (or blank) sheet under a student's ID. Each edit returns the sheet."""

    def __init__(self, student, sheet="29", folder="solutions", tags=False):
        self.student = student
        self.problems = load_sheet(sheet).problems
        path = ROOT / folder / f"{SHEETS[sheet]}.ipynb"
        self.notebook = nbformat.from_dict(json.loads(path.read_text(encoding="utf-8")))
        self.cells = self.notebook.cells
        for cell in self.cells:
            cell.source = "".join(cell.source)
            if cell.cell_type == "code":
                cell.outputs = []
            if not tags:
                cell.metadata.pop("tags", None)
        self.set_up = self.cells[self._index("Worksheet(")]
        assert 'student=""' in self.set_up.source
        self.set_up.source = self.set_up.source.replace('student=""', f"student={student!r}")

    def _index(self, text):
        return next(
            index
            for index, cell in enumerate(self.cells)
            if cell.cell_type == "code" and text in cell.source
        )

    def check_index(self, id):
        return self._index(f'.check("{id}"')

    def check(self, id):
        return self.cells[self.check_index(id)]

    def answer(self, id):
        return next(
            c for c in reversed(self.cells[: self.check_index(id)]) if c.cell_type == "code"
        )

    def answering(self, id, code):
        """Replace the answer cell. WORKED in `code` stands for what the cell held."""
        self.answer(id).source = code.replace("WORKED", self.answer(id).source)
        return self

    def checking(self, id, code):
        """Replace the check cell. CHECK in `code` stands for what the cell held."""
        self.check(id).source = code.replace("CHECK", self.check(id).source)
        return self

    def inserting(self, index, *sources):
        self.cells[index:index] = [nbformat.v4.new_code_cell(source) for source in sources]
        return self

    def starting_with(self, *sources):
        return self.inserting(self.cells.index(self.set_up) + 1, *sources)

    def before_check(self, id, *sources):
        return self.inserting(self.check_index(id), *sources)

    def after_check(self, id, *sources):
        return self.inserting(self.check_index(id) + 1, *sources)

    def ending_with(self, *sources):
        return self.inserting(len(self.cells), *sources)

    def mistaken(self, id, which=0):
        problem = self.problems[id]
        value = problem.mistakes[which].value(problem.given(self.student))
        return self.answering(id, f"{problem.variable} = {units.from_si(value, problem.unit)}")

    def saved_as_right(self, *ids):
        for id in ids:
            shown = {
                "output_type": "display_data",
                "data": {"text/plain": "Right."},
                "metadata": {},
            }
            self.check(id).outputs = [shown]
        return self

    def ipynb(self):
        return json.dumps(self.notebook, indent=1, ensure_ascii=False).encode()

    def py(self):
        return jupytext.writes(self.notebook, fmt="py:percent").encode()


def as_bytes(content):
    return content.ipynb() if isinstance(content, Work) else content


def write(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(as_bytes(content))
    return folder


def zipped(files):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, as_bytes(content))
    return packed.getvalue()


def grade(path, out, *flags, command=COMMAND, **variables):
    return subprocess.run(
        [*command, "grade", str(path), "--out", str(out), *flags],
        capture_output=True,
        encoding="utf-8",
        env={**os.environ, "PYTHONUTF8": "1", **variables},
        timeout=900,
    )


def read_rows(out):
    with (out / "grades.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = {}
        for row in csv.DictReader(file):  # A file's second sheet goes by its name as well.
            rows[f"{row['file']} {row['sheet']}" if row["file"] in rows else row["file"]] = row
        return rows


def graded_rows(path, out, *flags, **options):
    done = grade(path, out, *flags, **options)
    assert done.returncode == 0, done.stderr
    return read_rows(out)


def lost(row):
    """The exercises of a graded row that earned no mark."""
    assert row["status"] == "graded", row["notes"]
    ids = list(load_sheet(row["sheet"]).problems)
    missed = [id for id in ids if row[id] != "1"]
    assert {row[id] for id in missed} <= {"0"}
    assert (int(row["score"]), int(row["possible"])) == (len(ids) - len(missed), len(ids))
    return missed


def feedback(out, file):
    """The page that the summary links to for this file."""
    summary = (out / "summary.html").read_text(encoding="utf-8")
    link = re.search(rf"href='([^']+)'>{re.escape(file)}<", summary)[1]
    return (out / link).read_text(encoding="utf-8")
