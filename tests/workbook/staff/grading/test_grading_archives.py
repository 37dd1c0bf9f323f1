"""Canvas and Moodle downloads, and zips that should not be trusted."""

import io
import tarfile
import unicodedata
import zipfile

import pytest
from classroom import Work, graded_rows, lost, write, zipped

from tp_workbook.course import SHEETS
from tp_workbook.errors import CourseError
from tp_workbook.staff.grading.intake import archives
from tp_workbook.staff.grading.intake.archives import FileLister
from tp_workbook.staff.grading.intake.submissions import find_submissions

MOODLE = "{}_assignsubmission_file/{}".format


def found(tmp_path, content):
    scratch = tmp_path / "deep" / "scratch"
    scratch.mkdir(parents=True)
    (tmp_path / "class.zip").write_bytes(content)
    listed = FileLister(scratch).files(tmp_path / "class.zip")
    return find_submissions(listed)[0]


def without_likeness(row):
    """These few students all hand in the worked sheet."""
    return (
        "" if row["notes"].startswith("same working") and "|" not in row["notes"] else row["notes"]
    )


def names(submissions):
    return [[file.name for file in submission.files] for submission in submissions]


def test_a_download_from_canvas_and_moodle(tmp_path):
    download = {
        "leeann_LATE_123_456_sheet-1.ipynb": Work("ann"),
        "leeann_LATE_123_457_sheet-2.py": Work("ann").py(),
        "leeann_LATE_123_458_working.pdf": b"%PDF",
        "raobo_124_459_sheet.ipynb": Work("bo"),
        "wucy_125_460_scan.pdf": b"%PDF",
        "__MACOSX/._raobo_124_459_sheet.ipynb": b"\0\5\26\7",
        MOODLE("Zoë Núñez_789", "sheet.ipynb"): Work("zoe"),
        MOODLE("Zoë Núñez_789", "sheet.html"): b"<html>",
        MOODLE("Zoë Núñez_789", ".ipynb_checkpoints/sheet-checkpoint.ipynb"): Work("zoe"),
        MOODLE("Di Eze_790", "work.zip"): zipped(
            {"work/sheet.ipynb": Work("di"), "work/sheet.py": Work("di").py(), "work/a.png": b""}
        ),
        MOODLE("Ed Fox_791", "photos.zip"): zipped({"1.jpg": b"", "2.jpg": b""}),
    }
    write(tmp_path, {"class.zip": zipped(download)})
    rows = graded_rows(tmp_path / "class.zip", tmp_path / "out")
    assert {name: (row["student"], without_likeness(row)) for name, row in rows.items()} == {
        "leeann_LATE_123_456_sheet-1.ipynb": ("ann", ""),
        "raobo_124_459_sheet.ipynb": ("bo", ""),
        "wucy_125_460_scan.pdf": ("", "no notebook was handed in"),
        MOODLE("Zoë Núñez_789", "sheet.ipynb"): ("zoe", ""),
        MOODLE("Di Eze_790", "work.zip/work/sheet.ipynb"): ("di", ""),
        MOODLE("Ed Fox_791", "photos.zip/1.jpg"): ("", "no notebook was handed in"),
    }
    assert all(lost(row) == [] for row in rows.values() if row["student"])
    assert "working.pdf" in (tmp_path / "out/summary.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    "groups",
    [
        [["a_1_2_x.ipynb", "a_1_3_x-1.py"], ["a_1_4_y.ipynb", "a_1_5_y.py"]],
        [["a_1_2_renamed.ipynb", "a_1_3_x.py"]],
        [["a_1_2_x.ipynb"], ["a_9_3_x.py"]],
        [["a/x.ipynb"], ["b/x.py"]],
        [["x (1).py"], ["x.ipynb"]],
        [["x.ipynb.json", "x.py"]],
    ],
)
def test_which_files_are_halves_of_one_notebook(tmp_path, groups):
    entries = {name: b"{}" for group in groups for name in group}
    assert names(found(tmp_path, zipped(entries))) == groups


def test_an_entry_cannot_land_outside_the_scratch_folder(tmp_path):
    entries = ["../up.ipynb", "..\\..\\back.ipynb", f"{tmp_path.anchor}{tmp_path.name}/abs.ipynb"]
    submissions = found(tmp_path, zipped(dict.fromkeys(entries, b"{}")))
    written = {path for path in tmp_path.rglob("*") if path.is_file()} - {tmp_path / "class.zip"}
    assert written == {each.files[0].path for each in submissions} and len(written) == 3
    assert {path.parent for path in written} == {tmp_path / "deep" / "scratch"}


def test_names_from_a_mac_keep_their_accents(tmp_path):
    raw = unicodedata.normalize("NFD", "Zoë").encode()
    content = zipped({"XXXXX.ipynb": b"{}"}).replace(b"XXXXX", raw)
    assert names(found(tmp_path, content)) == [["Zoë.ipynb"]]


@pytest.mark.filterwarnings("ignore:Duplicate name")
def test_two_entries_of_one_name_are_both_kept(tmp_path):
    with zipfile.ZipFile(tmp_path / "twice.zip", "w") as archive:
        archive.writestr("a.ipynb", "1")
        archive.writestr("a.ipynb", "2")
    submissions = found(tmp_path, (tmp_path / "twice.zip").read_bytes())
    assert {each.files[0].name: each.files[0].path.read_bytes() for each in submissions} == {
        "a.ipynb": b"1",
        "copy 2 of a.ipynb": b"2",
    }


def test_what_is_past_a_limit_is_refused_without_being_unpacked(tmp_path):
    nested = zipped({"a.ipynb": b"{}"})
    for _ in range(2):
        nested = zipped({"in.zip": nested})
    content = zipped({"bomb.ipynb": bytes(archives.MAX_FILE_BYTES + 1), "nested.zip": nested})
    assert [each.files[0].refusal for each in found(tmp_path, content)] == [
        "it is larger than the limit of 25 MB",
        "zips are nested more than 3 deep",
    ]
    assert list((tmp_path / "deep" / "scratch").iterdir()) == []


def test_a_damaged_entry_spoils_only_itself(tmp_path):
    with zipfile.ZipFile(tmp_path / "stored.zip", "w") as archive:
        archive.writestr("a.ipynb", "sound")
        archive.writestr("b.ipynb", "whole")
    first, second = found(
        tmp_path, (tmp_path / "stored.zip").read_bytes().replace(b"sound", b"wound")
    )
    assert "could not be unpacked" in first.files[0].refusal
    assert second.files[0].path.read_bytes() == b"whole"


@pytest.mark.parametrize(
    ("limit", "value", "cause"),
    [
        ("MAX_ZIP_BYTES", 100, ": it is larger than the limit"),
        ("MAX_ZIP_BYTES", 10_000, "unpacked, it is larger than the limit"),
        ("MAX_ZIP_ENTRIES", 2, "more than 2 entries"),
    ],
)
def test_a_whole_zip_past_a_limit_is_refused(tmp_path, monkeypatch, limit, value, cause):
    monkeypatch.setattr(archives, limit, value)
    with pytest.raises(CourseError, match=cause):
        found(tmp_path, zipped({f"{n}.ipynb": bytes(5000) for n in range(3)}))
    assert list((tmp_path / "deep" / "scratch").iterdir()) == []


def tarred(files, links=()):
    packed = io.BytesIO()
    with tarfile.open(fileobj=packed, mode="w:gz") as archive:
        for name, content in files.items():
            entry = tarfile.TarInfo(name)
            entry.size = len(content)
            archive.addfile(entry, io.BytesIO(content))
        for name, target in links:
            entry = tarfile.TarInfo(name)
            entry.type, entry.linkname = tarfile.SYMTYPE, target
            archive.addfile(entry)
    return packed.getvalue()


def test_tar_files_and_notebooks_without_a_suffix_are_found(tmp_path):
    sheet = Work("a").ipynb()
    tar = tarred({"./w/a.ipynb": sheet, "../b": sheet, "c": b"text"}, [("d.ipynb", "w/a.ipynb")])
    entries = {"hw.tar-1.gz": tar, "cut.tgz": tar[:200], "sheet 29.final": sheet, "x.json": b"{}"}
    submissions = found(tmp_path, zipped(entries))
    assert {each.files[0].name: each.files[0].refusal for each in submissions} == {
        "cut.tgz": "the archive is damaged or cut short",
        "hw.tar-1.gz/../b": "",
        "hw.tar-1.gz/w/a.ipynb": "",
        "sheet 29.final": "",
    }
    assert {each.files[0].path.read_bytes() for each in submissions[1:]} == {sheet}


NINTH, TENTH = "copy9_2027-02-01_09h00", "copy10_2027-02-01_09h02"


def course(answered=(), copies=()):
    files = {"start.py": b"print()", "notebooks/01.ipynb": b'{"cells": []}', "README.md": b""}
    for sheet, stem in SHEETS.items():
        work = Work("a", sheet, "solutions" if sheet in answered else "exercises")
        files |= {f"exercises/{stem}.ipynb": work, f"solutions/{stem}.ipynb": Work("", sheet)}
    files[f"exercises/{SHEETS['29']}.py"] = Work("", folder="exercises").py()
    files |= {f"my_saved_work/sheet_29_{when}.ipynb": Work("a") for when in copies}
    return {f"course/{name}": content for name, content in files.items()}


@pytest.mark.parametrize(
    ("answered", "copies", "kept"),
    [
        (["29", "38"], ["0900"], [f"course/exercises/{SHEETS[n]}.ipynb" for n in ("29", "38")]),
        ([], ["0900", "1000"], ["course/my_saved_work/sheet_29_1000.ipynb"]),
        ([], [NINTH, TENTH], [f"course/my_saved_work/sheet_29_{TENTH}.ipynb"]),
        ([], [], ["course"]),
    ],
)
def test_a_course_folder_counts_only_its_answered_sheets(tmp_path, answered, copies, kept):
    submissions = found(tmp_path, zipped(course(answered, copies)))
    assert names(submissions) == [[name] for name in kept]
    first = submissions[0].files[0]
    assert bool(first.note or first.refusal) == (not answered)


def test_everyone_in_a_blackboard_or_brightspace_download_is_found(tmp_path):
    attempt = "Week_3_{}_attempt_2027-02-01-09-00-00{}".format
    folder = "{}-77 - {} - Feb 1, 2027 900 AM{}".format
    hand_ins = [
        attempt("jo_1", "_sheet_29_1_a.ipynb"),
        attempt("jo_2", "_scan.pdf"),
        attempt("kim", ".txt"),
        folder(5, "Lu Ma", "/work.rar"),
        folder(6, "Ny Oh", " - a.ipynb"),
    ]
    others = [attempt("jo_1", ".txt"), attempt("jo_2", ".txt"), "index.html"]
    submissions = found(tmp_path, zipped(dict.fromkeys(hand_ins + others, b"{}")))
    assert names(submissions) == [[name] for name in sorted(hand_ins)]
