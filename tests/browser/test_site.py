"""One lesson's part of the static site, on a phone. `on_request/check_site.py` has all of it."""

import functools
import http.server
import re
import threading
from contextlib import contextmanager

import pytest
from axe_playwright_python.sync_playwright import Axe
from course_files import ROOT, read
from playwright.sync_api import expect

from tp_workbook.cli import main
from tp_workbook.course import LESSONS
from tp_workbook.staff.site import command
from tp_workbook.staff.site.frames import OFFERED

BINDER = "https://mybinder.org/v2/gh/OWNER/NAME/HEAD"
LESSON = f"notebooks/{LESSONS['29']}"


@contextmanager
def served(folder):
    """The address of a folder, which is not at the top of its server."""

    class Quiet(http.server.SimpleHTTPRequestHandler):
        def log_message(self, *_):
            pass

    handler = functools.partial(Quiet, directory=folder.parent)
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/{folder.name}/"
        server.shutdown()


def open_soundly(browser, root, path, theme="light"):
    """A page on a phone, which must fit, be small, keep to the site, and pass axe."""
    page = browser.new_page(viewport={"width": 390, "height": 800}, color_scheme=theme)
    replies, faults = [], []
    page.on("response", lambda reply: replies.append(reply))
    page.on("request", lambda r: r.url.startswith((root, "data:")) or faults.append(r.url))
    page.on("pageerror", lambda error: faults.append(error))
    page.goto(root + path, wait_until="networkidle")
    assert faults == [] and [reply.url for reply in replies if not reply.ok] == []
    page.megabytes = sum(len(reply.body()) for reply in replies) / 1e6
    assert page.megabytes < 2
    assert page.evaluate("document.documentElement.scrollWidth") == 390
    assert not re.search(r"[$\\]|Run ▸", " ".join(page.locator("article p").all_inner_texts()))
    found = Axe().run(page).response["violations"]
    assert [(fault["id"], fault["nodes"][0]["html"][:200]) for fault in found] == []
    return page


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("site") / "course"
    command.replace_site(folder, command.site_files(BINDER, ["29"]))
    return folder


def test_a_lesson_works_with_no_kernel(chromium, site):
    with served(site) as root:
        page = open_soundly(chromium, root, f"{LESSON}.html")
        link = page.get_by_role("link", name="on Binder").get_attribute("href")
        assert link == f"{BINDER}?urlpath=lab/tree/{LESSON}.ipynb"
        prediction = page.locator("[data-prediction]").nth(1)
        prediction.get_by_role("radio", name="16 times").press("Space")
        page.keyboard.press("Enter")
        prediction.get_by_role("button", name="Explain").click()
        expect(prediction).to_contain_text("D is right")

        explorer = page.locator("[data-explorer]").nth(1)
        for _ in range(5):
            explorer.get_by_role("slider", name="Radius").press("ArrowRight")
        expect(explorer.get_by_role("status")).to_contain_text("Q: 94.2 mL/min")
        canvas = explorer.locator("canvas")
        canvas.scroll_into_view_if_needed()
        page.wait_for_function(
            "([canvas, before]) => canvas.toDataURL() !== before",
            arg=[canvas.element_handle(), canvas.evaluate("canvas => canvas.toDataURL()")],
        )
        page.emulate_media(media="print")
        expect(explorer.locator(".tp-still img")).to_be_visible()
        expect(canvas).to_be_hidden()

        page.goto(f"{root}search.html?q=cannula")
        expect(page.locator("#search-results").get_by_role("link").first).to_contain_text("Laminar")


def test_a_sheet_has_its_statements_and_no_solution(site):
    page = (site / f"exercises/{LESSONS['29']}.html").read_text("utf-8")
    everything = page + (site / "index.html").read_text("utf-8")
    assert "A syringe pushes" in page and "tp-sketch" in page and "answer_" not in everything
    cells = read("solutions", LESSONS["29"]).cells
    for cell in (cell for cell in cells if "solution" in cell.metadata.get("tags", [])):
        assert max(re.findall(r"[\w ,]+", cell.source), key=len) not in everything


def test_each_prediction_has_stored_controls_in_the_explorer_that_follows_it():
    lessons = "".join(file.read_text("utf-8") for file in sorted(ROOT.glob("notebooks/0[1-5]*.py")))
    code = "\n".join(re.findall(r"(?m)^(?:predict|explorers)\b.*", lessons))
    following = set(re.findall(r"predict.*\nexplorers\.(\w+)", code))
    need_no_entry = {"moving_liquid", "measured_rough_pipes", "measured_blood", "strike_terms"}
    assert following - set(OFFERED) == need_no_entry


def test_only_an_earlier_site_is_replaced(tmp_path, capsys):
    command.replace_site(tmp_path, {"old.html": b"", "index.html": b"1"})
    (tmp_path / "CNAME").touch()
    command.replace_site(tmp_path, {"index.html": b"2"})
    assert sorted(file.name for file in tmp_path.glob("[!.]*")) == ["CNAME", "index.html"]
    (tmp_path / command.RECORD).unlink()
    assert main(["site", str(tmp_path)]) == 1 and "earlier site" in capsys.readouterr().err
