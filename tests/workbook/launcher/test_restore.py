"""Update a course with the commands on the students' page."""

import re
import shutil
import subprocess

import pytest
from answered_sheets import SHEET, answered, answers_on_disk, write_pair
from course_files import ROOT

from tp_workbook.cli import main
from tp_workbook.launcher import copies

ONE, FIVE = {"answer_1": "111"}, {"answer_5": "555"}


def git(folder, *arguments):
    if not shutil.which("git"):
        pytest.skip("git is not installed")
    settings = ["-c", "user.name=test", "-c", "user.email=", "-c", "commit.gpgsign=false"]
    subprocess.run(["git", *settings, *arguments], cwd=folder, check=True, capture_output=True)


@pytest.mark.parametrize(("notebook", "text"), [(ONE, ONE), (ONE, FIVE), ({}, FIVE), (ONE, {})])
def test_a_pull_over_an_answered_pair(tmp_path, notebook, text):
    origin, clone = tmp_path / "origin", tmp_path / "clone"
    git(tmp_path, "init", "origin")
    write_pair(origin / SHEET, {}, {})
    git(origin, "add", ".")
    git(origin, "commit", "-m", "Paired")
    git(tmp_path, "clone", "origin", "clone")
    write_pair(clone / SHEET, notebook, text)
    (origin / SHEET).with_suffix(".py").unlink()
    shutil.copy(ROOT / SHEET, origin / SHEET)
    git(origin, "commit", "-am", "Unpaired")

    page = (ROOT / "docs/students.md").read_text("utf-8")
    for line in re.search(r"```\n(git stash\n.*?)```", page, re.S)[1].splitlines():
        program, *words = line.split()
        if program == "git":
            git(clone, *words)
        else:
            assert main([*words[1:], str(clone)]) == 0
    assert answers_on_disk(clone / SHEET) == notebook | text
    status = subprocess.check_output(["git", "status", "--porcelain"], cwd=clone, text=True)
    assert status == f" M {SHEET}\n"


def test_an_old_stash_does_not_outrank_a_later_copy(tmp_path, monkeypatch):
    monkeypatch.setenv("GIT_COMMITTER_DATE", "2020-01-01T12:00")
    write_pair(tmp_path / SHEET, {}, {})
    git(tmp_path, "init")
    git(tmp_path, "add", ".")
    git(tmp_path, "commit", "-m", "Blank")
    write_pair(tmp_path / SHEET, ONE, ONE)
    git(tmp_path, "stash")
    copies.keep(answered(answer_1=2), tmp_path / SHEET)
    main(["restore", str(tmp_path)])
    assert answers_on_disk(tmp_path / SHEET) == {"answer_1": "2"}


def test_a_blank_sheet_gets_its_fullest_copy_and_an_answered_one_is_left(tmp_path, capsys):
    sheet = tmp_path / SHEET
    shutil.copytree(ROOT / "exercises", sheet.parent)
    for answers in (ONE | FIVE, ONE):
        copies.keep(answered(**answers), sheet)
    main(["restore", str(tmp_path)])
    assert answers_on_disk(sheet) == ONE | FIVE
    assert capsys.readouterr().out == f"Your answers are back in {SHEET}\n"
    sheet.write_text(sheet.read_text("utf-8").replace("= 111", "= 7"), "utf-8")
    main(["restore", str(tmp_path)])
    assert answers_on_disk(sheet) == {"answer_1": "7"} | FIVE


def test_a_folder_that_is_not_a_course(tmp_path, capsys):
    assert main(["restore", str(tmp_path)]) == 1
    assert "not a course folder" in capsys.readouterr().err


def test_a_sheet_that_names_its_arguments_is_restored(tmp_path):
    sheet, mine = tmp_path / SHEET, answered(**ONE)
    shutil.copytree(ROOT / "exercises", sheet.parent)
    for cell in mine.cells:
        cell.source = cell.source.replace("Worksheet(", "Worksheet(name=")
        cell.source = cell.source.replace(".given(", ".given(exercise=")
    copies.keep(mine, sheet)
    main(["restore", str(tmp_path)])
    assert answers_on_disk(sheet) == ONE


@pytest.mark.parametrize("left", [b"", b'{"cells": [{"cell_type": "co'])
def test_an_empty_or_cut_off_sheet_is_restored(tmp_path, left):
    (tmp_path / "exercises").mkdir()
    copies.keep(answered(**ONE), tmp_path / SHEET)
    (tmp_path / SHEET).write_bytes(left)
    assert main(["restore", str(tmp_path)]) == 0
    assert answers_on_disk(tmp_path / SHEET) == ONE
    assert [old.read_bytes() for old in tmp_path.glob("my_saved_work/old_*")] == [left]
