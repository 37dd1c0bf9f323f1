"""The friction chart in Chromium, from key press to picture, against `interact` and the bench."""

import tempfile
from pathlib import Path
from statistics import median
from typing import Any

import nbformat
from browser.driver import ROOT, Notebook, chromium, jupyterlab

OURS = "from tp_core import explorers\nexplorers.friction_chart()"
BASELINE = f"""
import sys
sys.path.append({str(ROOT)!r})
import matplotlib.pyplot as plt
from ipywidgets import FloatLogSlider, interact
from benchmarks.afresh import fresh_figure
plt.close(plt.figure())  # starts the inline backend

@interact(reynolds=FloatLogSlider(1e5, min=3, max=8, step=0.05))
def chart(reynolds):
    display(fresh_figure(explorers.friction_chart, reynolds=reynolds)[0])
"""
# Stops the clock at the first animation frame after a different picture has loaded.
WATCH = """cell => {
    const before = cell.querySelector("img").src;
    window.pictureTime = new Promise(resolve => {
        let pressed;
        addEventListener("keydown", e => pressed = e.timeStamp, {once: true, capture: true});
        cell.addEventListener("load", function loaded(event) {
            if (event.target.src === before) return;
            cell.removeEventListener("load", loaded, true);
            requestAnimationFrame(() => resolve(performance.now() - pressed));
        }, true);
    });
}"""
# The same for the bench, from a move of the mouse to the frame after its read-out has changed.
WATCH_BENCH = """cell => {
    window.pictureTime = new Promise(resolve => {
        let moved;
        addEventListener("pointermove", e => moved = e.timeStamp, {once: true, capture: true});
        new MutationObserver((_, observer) => {
            observer.disconnect();
            requestAnimationFrame(() => resolve(performance.now() - moved));
        }).observe(cell.querySelector(".tp-readout").parentNode, {childList: true});
    });
}"""
WATCH_DRAG = """cell => {
    window.loads = [];
    cell.addEventListener("load", () => loads.push(performance.now()), true);
    document.addEventListener("mouseup", e => window.released = e.timeStamp, true);
}"""


def key_press_ms(page: Any, cell: Any) -> float:
    cell.scroll_into_view_if_needed()
    times = []
    for key in ["ArrowRight"] * 15 + ["ArrowLeft"] * 15:
        cell.locator(".noUi-handle").first.focus()
        cell.evaluate(WATCH)
        page.keyboard.press(key)
        times.append(page.evaluate("pictureTime"))
        page.wait_for_timeout(200)
    return median(times)


def bench_drag_ms(page: Any, cell: Any) -> float:
    wheel = cell.get_by_role("slider", name="Gate valve: opening")
    wheel.hover()
    box, times = wheel.bounding_box(), []
    page.mouse.down()
    page.wait_for_timeout(200)
    for step in range(1, 31):
        cell.evaluate(WATCH_BENCH)
        page.mouse.move(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2 + 3 * step)
        times.append(page.evaluate("pictureTime"))
        page.wait_for_timeout(200)
    page.mouse.up()
    return median(times)


def fast_drag(page: Any, cell: Any) -> str:
    cell.scroll_into_view_if_needed()
    cell.evaluate(WATCH_DRAG)
    cell.locator(".noUi-handle").first.hover()
    track = cell.locator(".noUi-base").first.bounding_box()
    page.mouse.down()
    for share in (0.05, 0.95, 0.05, 0.8):
        page.mouse.move(track["x"] + share * track["width"], track["y"], steps=30)
    page.mouse.up()
    page.wait_for_timeout(2000)
    loads, released = page.evaluate("[loads, released]")
    late = [time - released for time in loads if time > released]
    return (
        f"a drag of 120 moves: {len(loads) - len(late)} pictures during it, {len(late)} after; "
        f"settled {max(late, default=0):.0f} ms after release"
    )


def measure() -> list[str]:
    with tempfile.TemporaryDirectory() as scratch:
        course = Path(scratch)
        (course / "notebooks").mkdir()
        cells = [
            nbformat.v4.new_code_cell(source)
            for source in (OURS, BASELINE, "explorers.pipe_bench()")
        ]
        book = nbformat.v4.new_notebook(cells=cells)
        book.metadata["kernelspec"] = {"name": "python3", "display_name": "Python 3"}
        nbformat.write(book, course / "notebooks/00_start_here.ipynb")
        with chromium() as browser, jupyterlab(course) as server, Notebook(browser, server) as lab:
            lab.run_all()
            assert not lab.faults(), lab.faults()
            ours, theirs, bench = lab.panel.locator(".jp-CodeCell").all()[:3]
            fast, slow = key_press_ms(lab.page, ours), key_press_ms(lab.page, theirs)
            drag = bench_drag_ms(lab.page, bench)
            return [
                f"{fast:.0f} ms against {slow:.0f} ms: {slow / fast:.1f} times as fast (target 8)",
                f"a drag on the bench: {drag:.0f} ms, {drag / fast:.2f} of that key press (target "
                "1)",
                fast_drag(lab.page, ours),
            ]
