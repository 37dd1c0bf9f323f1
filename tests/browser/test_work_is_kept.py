"""Ways to lose a student's work, tried on plain `jupyter lab`, as Binder and JupyterHub run it."""

import base64
import json
import shutil

import jupytext
import nbformat
import pytest
from answered_sheets import SHEET, answered, answers_in, answers_on_disk, write_pair
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output

from browser.driver import ROOT, Notebook, copy_course, jupyterlab
from tp_workbook.stored import WIDGET_VIEW

LESSON = SHEET.replace("exercises", "notebooks")
ONE, FIVE = {"answer_1": "111"}, {"answer_5": "555"}
# The server's own configuration already names a save hook, which adds its name to the notebook.
THEIR_HOOK = """
def sign(model, **_):
    if model["type"] == "notebook":
        model["content"]["metadata"]["signed"] = True
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return copy_course(tmp_path_factory.mktemp("my course"))


@pytest.fixture(scope="module")
def server(folder):
    (folder / "their_hook.py").write_text(THEIR_HOOK, encoding="utf-8")
    config = {"ContentsManager": {"pre_save_hook": "their_hook.sign"}}
    with jupyterlab(folder, plain=True, config=config) as server:
        yield server


@pytest.fixture
def course(folder):
    for name in ("exercises", "my_saved_work"):
        shutil.rmtree(folder / name, ignore_errors=True)
    update(folder)
    return folder


def update(course):
    """What unzipping a new version on top does."""
    shutil.copytree(ROOT / "exercises", course / "exercises", dirs_exist_ok=True)


def opened(server, path=SHEET):
    status, model = server.ask(f"/api/contents/{path}")
    assert status == 200, model
    return model["content"]


def save(server, notebook, path=SHEET):
    status, reply = server.ask(f"/api/contents/{path}", {"type": "notebook", "content": notebook})
    assert status in (200, 201), reply


def upload(server, notebook):
    content = base64.b64encode(json.dumps(notebook).encode()).decode()
    model = {"type": "file", "format": "base64", "content": content}
    assert server.ask(f"/api/contents/{SHEET}", model)[0] == 200


def kept(course):
    return [answers_on_disk(path) for path in course.glob("my_saved_work/*.ipynb")]


@pytest.mark.parametrize(
    ("notebook", "text", "newer", "expected"),
    [
        (ONE, {}, ".py", ONE),
        (ONE, {}, ".ipynb", ONE),
        ({}, ONE, ".py", ONE),
        ({}, ONE, ".ipynb", ONE),
        (ONE, FIVE, ".py", ONE | FIVE),
        (ONE, FIVE, ".ipynb", ONE | FIVE),
        (ONE, {"answer_1": "2"}, ".py", {"answer_1": "2"}),
        (ONE, {"answer_1": "2"}, ".ipynb", ONE),
    ],
)
def test_an_old_pair_opens_with_its_answers(server, course, notebook, text, newer, expected):
    write_pair(course / SHEET, notebook, text, newer)
    sheet = opened(server)
    assert answers_in(sheet) == expected
    save(server, sheet)
    assert answers_on_disk(course / SHEET) == expected
    assert not list(course.glob("exercises/*.py"))
    assert all(half in kept(course) for half in (notebook, text) if half)


@pytest.mark.parametrize("spoil", [update, lambda course: (course / SHEET).write_text("<<<<<<<")])
def test_an_old_twin_outlives_its_notebook(server, course, spoil):
    write_pair(course / SHEET, ONE, ONE)
    spoil(course)
    assert answers_in(opened(server)) == ONE


def test_a_sheet_from_another_editor_opens_and_outlives_a_blank_upload(server, course):
    nbformat.write(answered(**ONE), course / SHEET)
    assert answers_in(opened(server)) == ONE
    nbformat.write(answered(**FIVE), course / SHEET)
    upload(server, answered())
    assert ONE in kept(course) and FIVE in kept(course)


def test_only_a_sheet_with_less_than_its_copy_has_a_notice_and_none_is_saved(server, course):
    assert "earlier work" not in json.dumps(opened(server))
    upload(server, answered(**ONE))
    assert "earlier work" not in json.dumps(opened(server))
    update(course)
    sheet = opened(server)
    assert "earlier work" in sheet["cells"][0]["source"]
    save(server, sheet)
    assert "earlier work" not in (course / SHEET).read_text("utf-8")
    assert kept(course) == [ONE]


def test_an_answer_that_another_tab_has_overwritten_is_pointed_to(server, course):
    save(server, answered(**ONE))
    save(server, answered(**FIVE))
    notice = "".join(opened(server)["cells"][0]["source"])
    assert "nothing in `answer_1`" in notice and "copy1_" in notice and "Overwrite" not in notice


def test_a_save_succeeds_when_no_copy_can_be_kept(server, course):
    (course / "my_saved_work").touch()
    save(server, answered(**ONE))
    assert "No safety copy" in json.dumps(opened(server)["cells"][0])
    (course / "my_saved_work").unlink()
    assert answers_on_disk(course / SHEET) == ONE


@pytest.mark.parametrize(("code", "ours"), [("import tp_core", True), ("answer_1 = 2", False)])
def test_other_peoples_notebooks_and_hooks_are_left_alone(server, course, code, ours):
    output = new_output("display_data", {"image/png": "AAAA", WIDGET_VIEW: {"model_id": "0"}})
    drawing = new_markdown_cell("![a pipe](../notebooks/figures/01_pipe.svg)")
    cells = [new_code_cell(code, outputs=[output]), drawing]
    save(server, new_notebook(cells=cells), "exercises/other.ipynb")
    saved = nbformat.read(course / "exercises/other.ipynb", 4)
    assert set(saved.cells[0].outputs[0].data) == {"image/png", *([] if ours else [WIDGET_VIEW])}
    assert saved.metadata.signed and kept(course) == []
    assert ("figures/01" in server.ask("/nbconvert/html/exercises/other.ipynb")[1]) != ours


def test_a_still_is_described_while_it_is_open_and_saved_as_it_was(server, course):
    (still, *_) = (
        output
        for cell in nbformat.read(ROOT / LESSON, 4).cells
        for output in cell.get("outputs", [])
        if "tp_still" in output.get("metadata", {}).get("image/png", {})
    )
    still.metadata["image/png"]["alt"] = '"><b>'
    theirs = new_output("display_data", {"image/png": "AAAA", "text/html": "<i>mine</i>"})
    path = course / "exercises/other.ipynb"
    nbformat.write(new_notebook(cells=[new_code_cell("1", outputs=[still, theirs])]), path)
    shown = opened(server, "exercises/other.ipynb")
    ours, other = (output["data"]["text/html"] for output in shown["cells"][0]["outputs"])
    assert ours.startswith('<img alt="&quot;&gt;&lt;b&gt;"') and other == "<i>mine</i>"
    save(server, shown, "exercises/other.ipynb")
    assert nbformat.read(path, 4).cells[0].outputs == [still, theirs]


def test_a_lesson_stays_paired_and_exports_with_its_drawings(server, course):
    lesson = opened(server, LESSON)
    lesson["cells"].append(new_code_cell("mine = 1"))
    save(server, lesson, LESSON)
    assert jupytext.read((course / LESSON).with_suffix(".py")).cells[-1].source == "mine = 1"
    status, page = server.ask(f"/nbconvert/html/{LESSON}")
    drawing = base64.b64encode((course / "notebooks/figures/01_pipe.svg").read_bytes()).decode()
    assert status == 200 and f'src="data:image/svg+xml;base64,{drawing}"' in page
    assert 'src="figures/' not in page


def test_in_the_browser_from_binder_to_the_next_update(chromium, server, course, tmp_path):
    binder = copy_course(tmp_path / "binder")
    with jupyterlab(binder, plain=True) as short_lived:
        gone = Notebook(chromium, short_lived)
        assert gone.path == "notebooks/00_start_here.ipynb"
        gone.open(SHEET).run_all()
        gone.run("answer_1 =", replace_with="answer_1 = 111")
    assert answers_on_disk(binder / SHEET) == {}
    page = gone.page
    # The page may say that the server has gone, at any moment.
    dismiss = page.locator(".jp-Dialog").get_by_role("button", name="Close", exact=True)
    page.add_locator_handler(dismiss, lambda: dismiss.click())
    with page.expect_download() as download:
        gone.panel.get_by_role("button", name="Download").click()
    taken = tmp_path / download.value.suggested_filename
    download.value.save_as(taken)
    page.close()

    with Notebook(chromium, server, "exercises/02_lecture38_friction_factor.ipynb") as notebook:
        page = notebook.page
        page.locator(".jp-FileBrowser").get_by_text("01_lecture29").wait_for()
        with page.expect_file_chooser() as chooser:
            page.get_by_role("button", name="Upload Files").click()
        chooser.value.set_files(taken)
        with page.expect_response(
            lambda reply: reply.request.method == "PUT" and SHEET in reply.url
        ):
            page.get_by_role("button", name="Overwrite").click()
        assert "answer_1 = 111" in notebook.open(SHEET).sources()
        assert notebook.faults() == []

        notebook.run_all()
        notebook.save()
        assert WIDGET_VIEW not in (course / SHEET).read_text("utf-8")
        assert notebook.open(SHEET).faults() == []

        update(course)
        notebook.open(SHEET).panel.get_by_role("link", name="my_saved_work/").click()
        notebook.wait_until_open(next(course.glob("my_saved_work/*.ipynb")).name)
        page.get_by_role("menuitem", name="File", exact=True).click()
        page.get_by_role("menuitem", name="Save Notebook As").click()
        page.locator(".jp-Dialog input").fill(SHEET)
        page.keyboard.press("Enter")
        with page.expect_response(
            lambda reply: reply.request.method == "PUT" and SHEET in reply.url
        ):
            page.get_by_role("button", name="Overwrite").click()
    assert answers_on_disk(course / SHEET) == ONE and ONE in kept(course)
