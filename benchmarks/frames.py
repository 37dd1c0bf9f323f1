"""The frame rate with a whole lesson run and a scene playing, and the kernel's work meanwhile."""

import tempfile
from pathlib import Path
from typing import Any

from browser.driver import Notebook, chromium, copy_course, jupyterlab

SECONDS = 1.5
FRAME_RATE = f"""
    const start = await new Promise(requestAnimationFrame);
    let frames = 0, now = start;
    for (; now - start < {1000 * SECONDS}; frames++) now = await new Promise(requestAnimationFrame);
    return 1000 * frames / (now - start);"""
COUNT_MESSAGES = """
    window.messages = 0;
    panel.sessionContext.session.kernel.anyMessage.connect(() => window.messages++);"""
KERNEL_SECONDS = """
    const request = {code: "", silent: true, user_expressions: {
        seconds: "__import__('time').process_time()"}};
    const reply = await panel.sessionContext.session.kernel.requestExecute(request).done;
    return Number(reply.content.user_expressions.seconds.data["text/plain"]);"""


def lesson(lab: Any) -> tuple[list[float], int, float]:
    """Each scene's share of the idle rate; the kernel's messages, and its share of one core."""
    idle = lab.evaluate(FRAME_RATE)
    lab.run_all()
    assert not lab.faults(), lab.faults()
    before, shares = lab.evaluate(KERNEL_SECONDS), []
    lab.page.wait_for_timeout(200)
    lab.evaluate(COUNT_MESSAGES)
    for canvas in lab.panel.locator(".tp-stage canvas").all():
        canvas.evaluate("canvas => canvas.scrollIntoView({block: 'center'})")
        lab.page.wait_for_timeout(300)
        first = canvas.evaluate("canvas => canvas.toDataURL()")
        shares.append(lab.evaluate(FRAME_RATE) / idle)
        assert canvas.evaluate("canvas => canvas.toDataURL()") != first, "the scene is not playing"
    messages = lab.page.evaluate("messages")
    return shares, messages, (lab.evaluate(KERNEL_SECONDS) - before) / SECONDS / len(shares)


def measure() -> list[str]:
    lines, least, count = [], 1.0, 0
    with tempfile.TemporaryDirectory() as scratch:
        course = copy_course(Path(scratch))
        paths = [
            f"notebooks/{file.name}" for file in sorted(course.glob("notebooks/0[1-5]*.ipynb"))
        ]
        with chromium() as browser, jupyterlab(course) as server, Notebook(browser, server) as lab:
            for path in paths:
                shares, messages, busy = lesson(lab.open(path))
                least, count = min(least, *shares), count + len(shares)
                rates = ", ".join(f"{share:.0%}" for share in shares)
                lines.append(f"{path}: {rates}; kernel: {messages} messages, {busy:.1%} of a core")
    return [*lines, f"{count} scenes; the least is {least:.0%} of the idle frame rate (target 90%)"]
