"""environment.yml, built as Binder builds it. Needs micromamba, conda-forge, PyPI and Chromium.

Binder starts from repo2docker's base environment, and updates that from our file. The base here
has the versions of JupyterLab, Notebook and ipywidgets that repo2docker 2026.4.0 has.
"""

import os
import subprocess

from browser.driver import Notebook, chromium, jupyterlab
from playwright.sync_api import expect

from tp_workbook.cli import main
from tp_workbook.course import SHEETS

BASE = ["python=3.12", "pip", "jupyterlab=4.4", "notebook=7.4", "ipywidgets=8"]


def test_the_hand_out_builds_and_runs(tmp_path, monkeypatch):
    course, prefix = tmp_path / "course", tmp_path / "env"
    assert main(["handout", str(course)]) == 0
    monkeypatch.setenv("PATH", f"{prefix / 'bin'}{os.pathsep}{os.environ['PATH']}")
    monkeypatch.setenv("MPLCONFIGDIR", str(tmp_path / "matplotlib"))
    for command in (
        ["micromamba", "create", "-qy", "-p", prefix, "-c", "conda-forge", *BASE],
        ["micromamba", "install", "-qy", "-p", prefix, "-f", "environment.yml"],
        ["sh", "postBuild"],
        ["python", "-m", "pip", "check"],
    ):
        subprocess.run(command, cwd=course, check=True)
    versions = subprocess.check_output(["jupyter", "lab", "--version"], text=True)
    assert versions.startswith("4.4"), "pip has replaced the base's JupyterLab"

    lab = ["jupyter", "lab", "--ip=127.0.0.1", "--allow-root"]
    with chromium() as browser, jupyterlab(course, command=lab, windowed=True) as server:
        with Notebook(browser, server, f"notebooks/{SHEETS['29']}.ipynb") as lesson:
            lesson.run_all()
            assert lesson.faults() == []
        for app in ("lab/tree", "notebooks"):
            with Notebook(browser, server, f"exercises/{SHEETS['29']}.ipynb", app) as sheet:
                sheet.run_all()
                expect(sheet.cell("Worksheet(")).to_be_in_viewport()
                sheet.evaluate("await panel.content.scrollToItem(panel.content.widgets.length - 1)")
                sheet.panel.get_by_role("button", name="Restart, run all and save").click()
                expect(sheet.panel).to_contain_text("Saved at", timeout=120_000)
                sheet.settle()
                expect(sheet.panel.locator(".tp-scoreboard")).to_be_in_viewport()
