"""Sliders, buttons and scenes, under a mouse, a keyboard and a screen reader."""

import io
import math
import re
from pathlib import Path

import nbformat
import numpy as np
import pytest
from axe_playwright_python.sync_playwright import Axe
from PIL import Image
from playwright.sync_api import expect

from browser.driver import PATIENCE_S, Notebook, copy_course, jupyterlab
from tp_core import units
from tp_core.physics import couette, pipe, settling
from tp_core.physics.axial_flow import AxialFlow, Wall
from tp_workbook.stored import METADATA

CELLS = [
    "from tp_core import Worksheet, explorers\nexplorers.flow_against_radius()",
    "explorers.startup_flow()",
    'Worksheet("29").check("29.8", ...)',
    "explorers.friction_chart()",
    "explorers.couette_gap()",
    "explorers.settling_speed()",
    "rod = explorers.boundary_conditions()\nrod.controls['rod_velocity'].field.value = -60\nrod",
    'from tp_core import predict, review\npredict("29.radius")',
    "review()",
    "explorers.pipe_bench()",
    'given_1 = Worksheet("lab").given("lab.1")',
    "readings_1 = given_1.measure(pressure=[5, 15, 25, 300])",
    "answer_1 = ...",
    'Worksheet("lab").check("lab.1", readings_1.report(answer_1))',
    'Worksheet("29").check("29.1", 7)',
    "import pathlib, time\nwhile pathlib.Path('busy').exists():\n    time.sleep(0.05)",
]
FILM = Path(__file__).with_name("film_scene.js").read_text(encoding="utf-8")
expect.set_options(timeout=PATIENCE_S * 1000)


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    folder = copy_course(tmp_path_factory.mktemp("course"))
    book = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(code) for code in CELLS])
    book.metadata.kernelspec = METADATA["kernelspec"]
    nbformat.write(book, folder / "sliders.ipynb")
    return folder


@pytest.fixture(scope="module")
def server(course):
    with jupyterlab(course) as server:
        yield server


@pytest.fixture(scope="module")
def notebook(chromium, server):
    with Notebook(chromium, server, "sliders.ipynb") as notebook:
        notebook.page.emulate_media(reduced_motion="reduce")
        notebook.run_all()
        yield notebook


def assert_flow_matches_the_slider(cell):
    radius = float(cell.locator(".widget-readout").first.inner_text()) / 1000
    shown = float(re.search(r"Q: ([\d.]+) mL/min", cell.locator(".tp-readout").inner_text())[1])
    assert shown == pytest.approx(6e7 * math.pi * radius**4 * 4000 / 8e-3, rel=6e-3)


def test_a_drag_shows_as_it_goes_and_ends_on_the_last_value(notebook):
    cell, mouse = notebook.cell("flow_against_radius"), notebook.page.mouse
    cell.get_by_role("slider").first.hover()
    track = cell.locator(".noUi-base").first.bounding_box()
    before = cell.locator("img").get_attribute("src")
    mouse.down()
    for share in (0.9, 0.1, 0.7):
        mouse.move(track["x"] + share * track["width"], track["y"], steps=20)
    expect(cell.locator("img")).not_to_have_attribute("src", before)
    mouse.up()
    notebook.settle()
    notebook.settle()
    assert_flow_matches_the_slider(cell)


def test_a_slider_moved_while_a_cell_runs_catches_up(notebook, course):
    (course / "busy").touch()
    notebook.cell("pathlib").locator(".cm-content").click()
    notebook.page.keyboard.press("ControlOrMeta+Enter")
    expect(notebook.cell("pathlib").locator(".jp-InputPrompt")).to_contain_text("*")
    cell = notebook.cell("flow_against_radius")
    before = cell.locator(".tp-readout").inner_text()
    for _ in range(4):
        cell.get_by_role("slider").first.press("ArrowLeft")
    assert cell.locator(".tp-readout").inner_text() == before
    (course / "busy").unlink()
    notebook.settle()
    notebook.settle()
    assert cell.locator(".tp-readout").inner_text() != before
    assert_flow_matches_the_slider(cell)
    assert notebook.faults() == []


def test_one_slider_sets_the_time_of_the_scene_and_of_the_plot(notebook):
    cell = notebook.cell("startup_flow")
    time, on_plot = cell.get_by_role("slider", name="Time"), cell.locator(".tp-over-plot")
    assert time.count() == 1
    before = on_plot.evaluate("canvas => canvas.toDataURL()")
    time.press("End")
    expect(time).to_have_attribute("aria-valuetext", "2.00 s")
    assert on_plot.evaluate("canvas => canvas.toDataURL()") != before
    assert on_plot.bounding_box() == pytest.approx(cell.locator("img").bounding_box(), abs=1)


def drag(page, handle, dx, dy, by_touch=False):
    handle.scroll_into_view_if_needed()
    box = handle.bounding_box()
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    if by_touch:
        device = page.context.new_cdp_session(page)
        for step, kind in enumerate(["touchStart", "touchMove", "touchMove", "touchEnd"]):
            fingers = [{"x": x + dx * step / 2, "y": y + dy * step / 2}] * (step < 3)
            device.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": fingers})
    else:
        page.mouse.move(x, y)
        page.mouse.down()
        page.mouse.move(x + dx, y + dy, steps=5)
        page.mouse.up()


def test_a_probe_and_the_charts_point_follow_a_finger_and_the_keys(notebook):
    probe = notebook.cell("couette_gap").get_by_role("slider", name="Probe")
    drag(notebook.page, probe, -60, 40, by_touch=True)
    expect(probe).to_have_attribute("aria-valuetext", re.compile("r = 50 mm, Velocity 262 mm/s"))
    for _ in range(4):
        probe.press("Shift+ArrowRight")
    radius, speed = map(float, re.findall(r"([\d.]+) mm", probe.get_attribute("aria-valuetext")))
    assert radius < 40 and speed == pytest.approx(174.5 * (radius / 25 - 25 / radius), abs=1.5)

    cell = notebook.cell("friction_chart")
    point = cell.get_by_role("slider", name="Your flow")
    point.scroll_into_view_if_needed()
    start = point.bounding_box()
    drag(notebook.page, point, 50, -40)
    notebook.settle()
    end = point.bounding_box()
    assert (end["x"] - start["x"], end["y"] - start["y"]) == pytest.approx((50, -40), abs=1.5)
    notebook.run("friction_chart")  # for the tests that start from its first setting


def test_the_bench_by_mouse_and_by_keyboard(notebook):
    cell, keys = notebook.cell("pipe_bench"), notebook.page.keyboard
    flow = cell.locator(".tp-readout")
    drag(notebook.page, cell.get_by_role("slider", name="Gate valve: opening"), 0, 120)
    expect(flow).to_contain_text("Flow rate: 0 L/s")
    cell.get_by_role("slider", name="Gate valve", exact=True).press("Enter")
    expect(cell.get_by_role("textbox", name="Opening")).to_be_focused()
    keys.press("ControlOrMeta+a")
    keys.type("100\n")
    expect(flow).to_contain_text("Flow rate: 50 L/s")
    cell.get_by_role("button", name="Pump").press("Enter")
    expect(flow).to_contain_text("Power to the liquid")


@pytest.mark.parametrize("code", ["startup_flow", "29.8"])
def test_tab_reaches_every_control(notebook, code):
    cell = notebook.cell(code)
    controls = cell.locator(".jp-OutputArea").locator(
        ":is([role=slider], input, select, button:enabled):visible"
    )
    controls.evaluate_all("all => all.forEach(c => c.onfocus = () => c.dataset.reached = 1)")
    controls.first.focus()
    for _ in range(3 * controls.count()):
        notebook.page.keyboard.press("Tab")
    assert cell.locator("[data-reached]").count() == controls.count() >= 3


def film(cell, frames=6):
    return cell.locator("canvas").evaluate(FILM, frames)


def press(cell, name):
    cell.get_by_role("button", name=f"{name} the scene").press("Enter")


def tracers(cell):
    """Each disc's place in m and velocity in m/s, as x + iy, by the scene's own bar and caption."""
    cell.locator("canvas").scroll_into_view_if_needed()
    press(cell, "Play")
    frames = film(cell, 12)[2:]
    press(cell, "Pause")
    caption = cell.locator(".tp-caption span").inner_text()
    slowed = 1 if caption.startswith("Real time") else float(re.match(r"Slowed (\d+)", caption)[1])
    pixel = units.to_si(frames[0]["scale"]["words"], "m") / frames[0]["scale"]["pixels"]
    places = pixel * np.array([[x - 1j * y for x, y, _ in frame["discs"]] for frame in frames])
    seconds = np.diff([frame["time"] for frame in frames])[:, None] / 1000 / slowed
    steps = np.diff(places, axis=0) / seconds
    # The median passes over a frame in which a tracer starts again.
    typical = np.argsort(np.abs(steps), axis=0)[len(steps) // 2], np.arange(places.shape[1])
    return places[typical], steps[typical]


def test_tracers_in_a_tube_follow_the_parabola_and_the_slider(notebook):
    cell = notebook.cell("flow_against_radius")
    for key in ("Home", "End"):
        cell.get_by_role("slider", name="Pressure drop").press(key)
        notebook.settle()
        radius, drop = map(float, cell.locator(".widget-readout").all_inner_texts())
        places, velocities = tracers(cell)
        r = places.imag - places.imag.mean()
        assert r.max() == pytest.approx(radius / 1000, rel=1e-3)
        tube = {"radius": radius / 1000, "length": 1, "pressure_drop": drop * 1000}
        wanted = pipe.velocity(r=0.9999 * r, **tube, viscosity=1e-3)
        assert velocities == pytest.approx(wanted, abs=0.01 * wanted.max())


def test_tracers_go_round_with_the_cup(notebook):
    places, velocities = tracers(notebook.cell("couette_gap"))
    arms = places - places[0]  # the first disc is the cup itself
    liquid = (abs(arms) > 0.024) & (abs(arms) < 0.051)
    r, cup = abs(arms[liquid]).clip(0.025, 0.05), {"radius": 0.05, "radius_ratio": 0.5}
    wanted = couette.velocity(r=r, **cup, angular_velocity=50 * math.pi / 30)
    assert liquid.sum() > 100
    assert abs(velocities[liquid]) == pytest.approx(wanted, abs=0.01 * wanted.max())


def test_tracers_run_both_ways_beside_a_rod_that_is_pulled_back(notebook):
    places, velocities = tracers(notebook.cell("boundary_conditions"))
    rod, tube = Wall(radius=0.004, velocity=-0.06), Wall(radius=0.02)
    flow = AxialFlow(inner=rod, outer=tube, length=1, pressure_drop=2e4, viscosity=10)
    # The marks on the rod itself move as the honey that touches it does.
    r = abs(places.imag - places.imag.mean()).clip(0.004, 0.02)
    assert velocities == pytest.approx(flow.velocity(r=r), abs=6e-4)


def test_the_sphere_sinks_at_its_terminal_velocity(notebook):
    _, velocities = tracers(notebook.cell("settling_speed"))
    bead = {"diameter": 1e-5, "particle_density": 1100, "density": 1000, "viscosity": 1e-3}
    assert velocities[0] == pytest.approx(-1j * settling.terminal_velocity(**bead), rel=0.01)


def test_a_scene_rests_when_asked_or_out_of_view_and_never_calls_the_kernel(notebook):
    cell, page = notebook.cell("flow_against_radius"), notebook.page
    cell.locator("canvas").scroll_into_view_if_needed()
    notebook.settle()
    assert film(cell) == []  # this page asks for reduced motion
    notebook.evaluate("""window.sent = 0;
        panel.sessionContext.session.kernel.anyMessage.connect(
            (_, message) => window.sent += message.direction === "send")""")
    page.emulate_media(reduced_motion="no-preference")
    expect(cell.get_by_role("button", name="Pause the scene")).to_be_visible()
    assert len(film(cell)) >= 4
    assert film(notebook.cell("boundary_conditions")) == []
    press(cell, "Pause")
    assert film(cell) == []
    assert page.evaluate("sent") == 0
    page.emulate_media(reduced_motion="reduce")


def test_a_log_slider_speaks_its_true_value_and_reads_its_own_commas(notebook):
    cell = notebook.cell("friction_chart")
    slider = cell.get_by_role("slider", name="Reynolds number Re")
    spoken = [slider.get_attribute(f"aria-value{part}") for part in ("now", "text", "max")]
    assert spoken == ["100000", "100,000", "100000000"]
    typed = cell.get_by_role("textbox", name="Reynolds number Re, as a number")
    typed.fill("1,000")
    typed.press("Enter")
    expect(cell.get_by_role("status")).to_contain_text("Fanning f: 0.016")
    rough = cell.get_by_role("textbox", name="Relative roughness k/D, as a number")
    for box, entry, shown in [
        (typed, "100 000", "100,000"),
        (typed, "10^6", "100,000"),  # It cannot be read, so it changes nothing.
        (typed, "1x10^6", "100,000"),
        (rough, "0,002", "0.00200"),
    ]:
        box.fill(entry)
        box.press("Enter")
        expect(box).to_have_text(shown)
    slider.press("End")
    expect(slider).to_have_attribute("aria-valuetext", "100,000,000")
    radius = notebook.cell("startup_flow").get_by_role("slider", name="Radius R")
    assert radius.get_attribute("aria-valuetext") == "2.00 mm"
    assert "Fanning friction factor f against Reynolds" in cell.locator("img").get_attribute("alt")


def test_a_fit_is_shown_and_written_into_the_cell(notebook):
    cell = notebook.cell('check("lab.1"')
    cell.get_by_text("Fit your readings").press("Enter")
    expect(cell).to_contain_text("From 4 readings")
    cell.get_by_role("checkbox", name="300 kPa").press("Space")
    expect(cell).to_contain_text("From 3 readings")
    cell.get_by_role("button", name="Write this fit").press("Enter")
    expect(notebook.cell("answer_1 = ...")).to_contain_text('"15 kPa", "25 kPa"])')


def test_practice_from_the_keyboard(notebook, course):
    keys, cell = notebook.page.keyboard, notebook.cell("predict(")
    cell.get_by_role("radio").first.focus()
    for key in ["ArrowDown", "Tab", "Enter", "Tab", "Tab", "Enter"]:
        keys.press(key)
    expect(cell).to_contain_text(re.compile("B is not right.*D is right"))

    cell = notebook.cell('check("29.1"')
    verdict, sources = cell.locator(".tp-verdict").first.inner_text(), notebook.sources()
    cell.get_by_role("button", name="Try another").press("Enter")
    expect(cell.get_by_text("with other numbers")).to_be_focused()
    keys.press("Tab")
    keys.type("1234\n")
    cell.get_by_role("button", name="Show the working").press("Enter")
    expect(cell.get_by_label("The working")).to_contain_text("mL/min")
    assert cell.locator(".tp-verdict").first.inner_text() == verdict
    assert notebook.sources() == sources

    cell = notebook.cell("review()")
    cell.get_by_role("button", name="Start a set").press("Enter")
    expect(cell.get_by_text("Question 1 of 6")).to_be_focused()
    record = (course / "my_saved_work/practice.jsonl").read_text("utf-8")
    assert re.findall(r'"item": "(.*?)", "right": false', record) == ["29.radius", "29.1"]


def assert_accessible(notebook, theme, pictures):
    name = f"JupyterLab {theme}"
    notebook.evaluate(
        "await app.commands.execute('apputils:change-theme', {theme: argument})", name
    )
    expect(notebook.page.locator("body")).to_have_attribute("data-jp-theme-name", name)
    expect(notebook.page.locator("#jupyterlab-splash")).to_have_count(0)
    found = Axe().run(notebook.page, context=".jp-OutputArea").response["violations"]
    serious = [fault for fault in found if fault["impact"] in ("serious", "critical")]
    assert [(fault["id"], fault["nodes"][0]["html"]) for fault in serious] == []
    for picture in pictures:
        level = np.median(Image.open(io.BytesIO(picture.screenshot())).convert("L"))
        assert level < 60 if theme == "Dark" else level > 200


@pytest.mark.parametrize("theme", ["Dark", "Light"])
def test_axe_finds_nothing_serious_and_pictures_follow_the_theme(notebook, theme):
    cell = notebook.cell("startup_flow")
    assert_accessible(notebook, theme, [cell.locator("img"), cell.locator(".tp-stage")])


def test_a_stored_picture_is_described_and_follows_the_theme_before_it_is_run(chromium, server):
    with Notebook(chromium, server, "notebooks/01_lecture29_laminar_pipe_flow.ipynb") as lesson:
        still = lesson.cell("explorers.flow_against_radius").locator(".jp-OutputArea img")
        assert re.search(r"against [Rr]adius.* mL/min", still.get_attribute("alt"))
        for theme in ("Dark", "Light"):
            assert_accessible(lesson, theme, [still])


def test_each_explorer_fits_the_window(notebook):
    room = notebook.panel.locator(".jp-WindowedPanel-outer").bounding_box()["height"]
    heights = [box.bounding_box()["height"] for box in notebook.panel.locator(".tp-explorer").all()]
    assert len(heights) >= 6 and max(heights) < room
