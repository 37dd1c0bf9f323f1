"""A results folder that a release wrote can still be resumed and totalled.

`results` came from a Canvas download of sheet 29: `sheets/sheet_29.ipynb.json` as it is, the same
with ten times the answer to 29.1, and a PDF. Never regenerate it.
"""

import csv
import json
import shutil
from pathlib import Path

import pytest

from tp_workbook.cli import main

HERE = Path(__file__).parent


def rows(file):
    with file.open(encoding="utf-8-sig", newline="") as table:
        return list(csv.DictReader(table))


@pytest.fixture
def results(tmp_path):
    return shutil.copytree(HERE / "results", tmp_path / "results")


def test_it_resumes_whole(results, tmp_path):
    download = tmp_path / "download"
    download.mkdir()
    shutil.copy(HERE / "sheets/sheet_29.ipynb.json", download / "ruizana_11_9001_a.ipynb")
    (download / "paksol_14_9004_a.ipynb").touch()
    flags = ["--out", str(results), "--resume", "--slip-share", "0.5"]
    assert main(["grade", str(download), *flags]) == 0

    now = {row["file"]: row for row in rows(results / "grades.csv")}
    for then in rows(HERE / "results/grades.csv"):
        assert {column: now[then["file"]][column] for column in then} == then
    marks = [(row["ID"], row["Sheet 29"]) for row in rows(results / "gradebook.csv")]
    # The first row is Canvas's Points Possible. A student with no mark has no row.
    assert marks == [("", "8"), ("12", "7.5"), ("11", "8")]
    pages = [
        {page.name for page in (f / "feedback").iterdir()} for f in (HERE / "results", results)
    ]
    assert pages[0] < pages[1] and len(pages[1]) == 4
    journal = map(json.loads, (results / ".progress.jsonl").read_bytes().splitlines())
    assert [row["file"] for _, (row,) in journal if row["arrival"]] == ["paksol_14_9004_a.ipynb"]


@pytest.mark.parametrize("has_hidden_file", [True, False])
def test_it_is_totalled_whole(results, tmp_path, has_hidden_file):
    if not has_hidden_file:
        (results / ".progress.jsonl").unlink()
    assert main(["total", str(results), "--out", str(tmp_path / "totals.csv")]) == 0
    totals = [(row["account"], row["29"], row["out_of"]) for row in rows(tmp_path / "totals.csv")]
    assert totals == [("13", "", "8"), ("12", "7", "8"), ("11", "8", "8")]
