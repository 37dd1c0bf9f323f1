"""One notebook, run in a real Jupyter kernel and by the grader, which must agree."""

import json
import re
from types import SimpleNamespace

import nbformat
import pytest
from classroom import ANSWER, NUMBER, PROBLEMS, Work, graded_rows, write
from nbclient import NotebookClient

HABITS = {
    "autosave": "%autosave 60",
    "clear": "%clear",
    "timed": "%%time\nx = 1",
    "written": "%%writefile a.txt\ntext",
    "paged": "%less a.txt",
    "cleared": "from IPython.display import clear_output\nclear_output(wait=True)",
    "inline": "%matplotlib inline\n%config InlineBackend.figure_format = 'retina'",
    "saved figure": "import matplotlib.pyplot as plt\n"
    "plt.figure(figsize=(2, 1)); plt.plot([0, 1])\n"
    "plt.savefig('a.png', dpi=50)\nseen = plt.imread('a.png').shape",
    "new figure": "seen = len(plt.gca().lines)",
    "canvas": "figure = plt.figure(figsize=(1, 1), dpi=9); figure.canvas.draw()\n"
    "seen = len(figure.canvas.buffer_rgba())",
    "explorer": "from tp_core import explorers\nchart = explorers.friction_chart()\n"
    "seen = [sorted(chart.controls), chart.readout.values]",
    "sheet": "seen = [name for name in dir(sheet) if name[0] != '_'], repr(sheet)",
    "magics": "ours = get_ipython().magics_manager.magics['line']\n"
    "seen = [m in ours for m in 'connect_info edit less man more qtconsole'.split()]",
}
RECORD = "record[{!r}] = [get_ipython().last_execution_succeeded, seen]; seen = None"


@pytest.fixture(scope="module")
def both(tmp_path_factory):
    top = tmp_path_factory.mktemp("kernel")
    work = Work("ab1234")
    work.set_up.source = work.set_up.source.replace("student=", "term='2027', student=")
    # A slip in a line of working, so that the advice comes from reading the cell.
    assert "**4" in work.answer("29.1").source
    work.answering("29.1", work.answer("29.1").source.replace("**4", "**2"))
    work.answering(NUMBER, f"WORKED\n{ANSWER} = {ANSWER} * 1000")
    cells = [cell for name, code in HABITS.items() for cell in (code, RECORD.format(name))]
    report = (
        f"import json\nprint(json.dumps(record), file=open({str(top / 'seen')!r}, 'a'), flush=True)"
    )
    work.ending_with("record, seen = {}, None", *cells, report)
    write(top, {"a.ipynb": work})

    notebook = nbformat.reads(work.ipynb(), 4)
    with pytest.MonkeyPatch.context() as patch:
        patch.delenv("PYTEST_VERSION")
        place = {"metadata": {"path": top}}
        NotebookClient(notebook, allow_errors=True, resources=place, timeout=300).execute()
    (row,) = graded_rows(top / "a.ipynb", top / "out", "--timeout", "300").values()
    kernel, grader = map(json.loads, (top / "seen").read_text("utf-8").splitlines())
    _, (result,) = json.loads((top / "out/.progress.jsonl").read_bytes())
    return SimpleNamespace(
        kernel=kernel, grader=grader, cells=notebook.cells, row=row, marks=result["marks"]
    )


@pytest.mark.parametrize("habit", HABITS)
def test_what_runs_in_a_kernel_runs_in_the_grader(both, habit):
    assert both.kernel[habit][0] is True
    assert both.grader[habit] == both.kernel[habit]


def test_the_verdicts_and_the_advice_are_the_same_for_a_terms_numbers(both):
    assert (both.row["score"], both.row["term"]) == (str(len(PROBLEMS) - 2), "2027")
    assert re.search(r"^Line \d+: .*\*\*2", both.marks["29.1"]["advice"], re.M)
    for id, mark in both.marks.items():
        (cell,) = [cell for cell in both.cells if re.match(rf'sheet\.check\("{id}"', cell.source)]
        said = cell.outputs[0].data["text/plain"]
        assert said == f"{mark['status'].capitalize()}. {mark['advice']}".strip()
