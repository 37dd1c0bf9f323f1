import json
from datetime import datetime, timedelta
from types import SimpleNamespace

import pytest
from answered_sheets import SHEET, answered, answers_in, answers_on_disk
from course_files import ROOT
from hypothesis import given, settings
from hypothesis import strategies as st

from tp_workbook.launcher import copies, work

NAMES = ["answer_1", "answer_3", "answer_5"]


def small(answers):
    code = ['from tp_core import Worksheet\nsheet = Worksheet("29")']
    code += [f"{name} = {answers.get(name, '...')}" for name in NAMES]
    return {"metadata": {}, "cells": [{"cell_type": "code", "source": text} for text in code]}


def kept(course):
    return [answers_in(copy.notebook) for copy in copies.copies_of("29", course / copies.FOLDER)]


@settings(max_examples=20)
@given(st.lists(st.sets(st.sampled_from(NAMES)), min_size=25, max_size=40))
def test_copies_are_few_and_hold_the_last_of_every_answer(tmp_path_factory, filled):
    course = tmp_path_factory.mktemp("course")
    saves = [dict.fromkeys(names, str(time)) for time, names in enumerate(filled)]
    for answers in saves:
        copies.keep(small(answers), course / SHEET)
    found = kept(course)
    assert len(found) <= copies.RECENT + len(NAMES) + 3 and {} not in found
    last = {name: value for answers in saves for name, value in answers.items()}
    assert {name: value for answers in found for name, value in answers.items()} == last
    assert max(map(len, found), default=0) == max(map(len, saves))


def test_saves_at_every_pause_do_not_push_out_older_copies(tmp_path, monkeypatch):
    start = datetime(2027, 3, 1, 9)
    times = [start + timedelta(days=n) for n in range(3)]
    times += [times[-1] + timedelta(hours=1, seconds=n) for n in range(25)]
    for value, now in enumerate(times):
        monkeypatch.setattr(copies, "datetime", SimpleNamespace(now=lambda now=now: now))
        copies.keep(small({"answer_1": value}), tmp_path / SHEET)
    assert [int(answers["answer_1"]) for answers in kept(tmp_path)] == [0, 1, 2, 24, 25, 26, 27]


def test_a_copy_that_cannot_be_read_stops_no_other(tmp_path):
    unreadable = tmp_path / copies.FOLDER / "sheet_29_copy7_2027-03-01_09h00.ipynb"
    unreadable.mkdir(parents=True)
    copies.keep(small({"answer_1": 1}), tmp_path / SHEET)
    assert [copy.number for copy in copies.copies_of("29", unreadable.parent)] == [8]


def test_a_second_save_of_the_same_text_adds_no_copy(tmp_path):
    for value in (1, 2, 2, 1):
        copies.keep(small({"answer_1": value}), tmp_path / SHEET)
    assert kept(tmp_path) == [{"answer_1": "2"}, {"answer_1": "1"}]


def test_a_students_own_file_among_the_copies_stays(tmp_path):
    mine = tmp_path / copies.FOLDER / "sheet_29_copy for Ana.ipynb"
    copies.put(mine, work.as_bytes(answered(answer_1=0)))
    for value in range(copies.RECENT + 2):
        copies.keep(small({"answer_1": value}), tmp_path / SHEET)
    assert answers_on_disk(mine) == {"answer_1": "0"}


@pytest.mark.parametrize("path", sorted(ROOT.glob("exercises/*.ipynb")), ids=lambda path: path.stem)
def test_a_sheet_with_only_an_id_is_blank_and_a_note_is_work(path):
    sheet = json.loads(path.read_text("utf-8").replace(r"student=\"\"", r"student=\"ab1\""))
    assert work.sheet_name(sheet) and not work.has_work(sheet) and not work.answers(sheet)
    sheet["cells"].append({"cell_type": "markdown", "source": "Is it laminar?"})
    assert work.has_work(sheet)


def test_lessons_and_solutions_are_not_sheets():
    others = [*ROOT.glob("notebooks/*.ipynb"), *ROOT.glob("solutions/*.ipynb")]
    assert [path for path in others if work.sheet_name(work.parse(path.read_bytes()))] == []
