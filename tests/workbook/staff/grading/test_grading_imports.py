"""What an import of the gradebook does on each platform. No sheet is run here."""

import csv
import io
import re
import zipfile
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from test_grading_gradebook import MOODLE, book, graded, result, standing_of, unread

from tp_workbook.cli import main
from tp_workbook.errors import CourseError
from tp_workbook.staff.grading.intake.roster import read_roster
from tp_workbook.staff.grading.report.folder import ResultsFolder
from tp_workbook.staff.grading.report.gradebook import gradebook
from tp_workbook.staff.grading.report.pages import page_name
from tp_workbook.staff.grading.report.returns import feedback_zip

NAMES = ["Ana Ruiz", "Su Oh", "Tam Ng", "Bo Li", "Guest Visitor"]  # The last is on no roster.
DATE = '"Friday, 5 March 2027, 9:00 AM"'
# For each platform: an export's head, a student's row in it, and the name of a student's file.
PLATFORMS = {
    "Canvas": (
        "Student,ID,SIS Login ID,Section,Sheet 29 (7),Exam (8)\nPoints Possible,,,,40,50",
        "{name},10{n},user{n},A,{old},{other}",
        "someone_10{n}_9000{n}_a.ipynb",
    ),
    "Moodle": (
        "Identifier,Full name,Status,Grade,Maximum Grade,Last modified (grade),Feedback comments",
        f"Participant 10{{n}},{{name}},Submitted,{{old}},40,{DATE},{{other}}",
        "{name}_10{n}_assignsubmission_file/a.ipynb",
    ),
    "Blackboard": (
        "Name,Username,Exam [Total Pts: 50 Score] |8,Sheet 29 [Total Pts: 40 Score] |7",
        "{name},user{n},{other},{old}",
        "Week_3_user{n}_attempt_2027-03-05-09-00-00_a.ipynb",
    ),
    "Brightspace": (
        "Username,Name,Sheet 29 Points Grade <Numeric MaxPoints:40>,Exam Points Grade,"
        "End-of-Line Indicator",
        "#user{n},{name},{old},{other},#",
        "55{n}-77 - {name} - 5 March 2027 900 AM - a.ipynb",
    ),
}


def roster_of(folder, *lines):
    (folder / "roster.csv").write_text("\n".join(lines), encoding="utf-8")
    return read_roster(folder / "roster.csv")


def imported(content, platform):
    """What each cell of the file sets, by student and column. Only Moodle skips a blank grade."""
    changes = {}
    for row in csv.DictReader(io.StringIO(content.decode("utf-8-sig"))):
        who = re.search(r"(?:user|Participant 10)(\d)", " ".join(row.values()))
        for heading, cell in row.items() if who else ():
            if heading.startswith(("Sheet 29", "Grade")) and (cell or platform != "Moodle"):
                changes[int(who[1]), "mark"] = cell
            elif heading.startswith(("Exam", "Feedback")):
                changes[int(who[1]), "other"] = cell
    return changes


@given(
    st.sampled_from(list(PLATFORMS)),
    st.lists(st.sampled_from(["", "12", "EX"]), min_size=4, max_size=4),
    st.dictionaries(
        st.integers(0, 4), st.tuples(st.integers(-1, 8), st.integers(0, 4)), min_size=2
    ),
)
def test_an_import_changes_only_the_marks_of_those_who_were_graded(
    tmp_path_factory, platform, old, sent
):
    """Each sender has so many right, or -1 for no notebook, and may have typed anyone's ID."""
    head, row, file = PLATFORMS[platform]
    old = [cell.replace("EX", "") if platform == "Moodle" else cell for cell in old]
    rows = [row.format(n=n, name=NAMES[n], old=old[n], other=n or "") for n in range(4)]
    roster = roster_of(tmp_path_factory.mktemp("roster"), head, *rows)
    results = []
    for n, (right, typed) in sent.items():
        name = file.format(n=n, name=NAMES[n])
        results.append(unread(name) if right < 0 else result(name, f"user{typed}", right))
    written = gradebook(standing_of(results, roster=roster))
    marks = {n: 5 * right for n, (right, _) in sent.items() if n < 4 and right >= 0}
    marks = {n: mark for n, mark in marks.items() if old[n] != "EX"}
    assert imported(written.content, platform) == {(n, "mark"): str(m) for n, m in marks.items()}
    assert len(written.replaced) == sum(old[n] == "12" for n in marks)


TEAMS = [
    "Identifier,Full name,Status,Gruppe,Grade,Maximum Grade,Last modified (grade)",
    *(f"Participant 1{n},{NAMES[n]},ok,Team {'AABB'[n]},,16,-" for n in range(4)),
]


def test_a_moodle_teams_mark_goes_to_its_own_members(tmp_path):
    results = [result(MOODLE("Team A_12"), "x", 8), result(MOODLE("Team B_13"), "y", 3)]
    roster = roster_of(tmp_path, *TEAMS)
    assert [row.split(",")[4] for row in book(results, roster=roster)[1:]] == ["16", "16", "6", "6"]
    upload = zipfile.ZipFile(io.BytesIO(feedback_zip(standing_of(results, roster=roster))))
    assert b"6 of 16, scaled from 3 of 8" in upload.read(upload.namelist()[2])
    assert upload.namelist() == [
        f"{NAMES[n]}_1{n}_assignsubmission_file/feedback.html" for n in range(4)
    ]
    graded(tmp_path / "marks", results, roster=roster)
    assert main(["total", str(tmp_path / "marks"), "--out", str(tmp_path / "t.csv")]) == 0
    totals = (tmp_path / "t.csv").read_text("utf-8-sig").splitlines()
    assert len(totals) == 5 and "Su Oh,,,16,16,16," in totals and "Bo Li,,,6,6,16," in totals


def test_a_pair_from_a_column_shares_a_mark_and_is_not_flagged(tmp_path):
    rows = [f"{NAMES[n]},1{n},u{n},A,{'112 '[n]}" for n in range(4)]
    roster = roster_of(tmp_path, "Student,ID,SIS Login ID,Section,Pair", *rows)
    same = {"working": {"29.6": ("shape", 99)}}
    results = [result(f"p_1{n}_900{n}_a.ipynb", "u0", 5 + n, **same) for n in (0, 1)]
    standing = graded(tmp_path / "marks", results, roster=roster, group_column="pair")
    lines = (tmp_path / "marks/gradebook.csv").read_text("utf-8").splitlines()
    assert lines[2:] == ["Ana Ruiz,10,u0,A,6", "Su Oh,11,u1,A,6"]
    assert not any(entry.flags for entry in standing.entries)
    assert any("will ignore" in remark and "Ana_Ruiz" in remark for remark in standing.remarks)


def test_a_blind_worksheet_keeps_numbers_and_lateness(tmp_path):
    head = "Identifier,Status,Grade,Maximum Grade,Last modified (grade)"
    roster = roster_of(tmp_path, head, "Participant 7,Submitted - 2 days late,,8,-")
    standing = standing_of([result(MOODLE("Participant_7"))], roster=roster)
    assert (standing.students[0].name, standing.entries[0].late) == ("Participant 7", "2 days late")


def test_another_assignments_worksheet_is_refused(tmp_path):
    file = type("File", (), {"name": MOODLE("Su Oh_10")})
    chosen = {"roster": roster_of(tmp_path, *TEAMS)}
    folder = ResultsFolder(tmp_path / "marks", chosen, overwrite=False, resume=False)
    with pytest.raises(CourseError, match="another assignment's: it has no Su Oh"):
        folder.begin({"": type("Submission", (), {"files": [file]})})


def test_a_username_with_an_underscore_is_found_or_called_ambiguous(tmp_path):
    results = [result(f"HW1_s_{n}_attempt_2027-03-05-09-00-00_a.ipynb") for n in (11, 12)]
    assert "ambiguous" in " ".join(gradebook(standing_of(results)).remarks)
    roster = roster_of(tmp_path, "Username,Student ID,Availability", "s_11,12,Yes", "s_12,11,Yes")
    assert [student.row for student in standing_of(results, roster=roster).students] == [0, 1]


def test_a_roster_with_too_many_columns_is_refused(tmp_path):
    with pytest.raises(CourseError, match="at most 2,000 columns"):
        roster_of(tmp_path, ",".join(["name"] * 100_000), *["Ana"] * 20_000)


@pytest.mark.parametrize("locked", ["grades.csv", "gradebook.csv", "summary.html"])
def test_old_results_stay_whole_while_a_file_is_open_in_excel(tmp_path, monkeypatch, locked):
    def contents():
        files = (path for path in tmp_path.rglob("*") if path.is_file())
        return {path: path.read_bytes() for path in files if path.suffix != ".next"}

    def replace(source, target, plain=Path.replace):
        if target.name == locked:
            raise PermissionError(13, "Access is denied")
        return plain(source, target)

    graded(tmp_path, [result("old.ipynb", "a", 3)])
    before = contents()
    with monkeypatch.context() as excel, pytest.raises(CourseError, match="add --resume"):
        excel.setattr(Path, "replace", replace)
        graded(tmp_path, [result("new.ipynb", "b", 5)], slip_share=0.5)
    assert contents() == before
    standing = graded(tmp_path, [], resume=True)
    assert [entry.result.file for entry in standing.entries] == ["new.ipynb"]
    assert standing.choices.slip_share == 0.5 and not list(tmp_path.glob("*.next"))
    assert [page.name for page in tmp_path.glob("feedback/*")] == [page_name("new.ipynb")]


def test_the_grader_sees_code_as_text_and_copies_side_by_side(tmp_path):
    same = {"working": {"29.6": ("shape", 99)}}
    results = [result(f"{n}.ipynb", n, code={"29.6": f"<b>{n}"}, **same) for n in "xy"]
    graded(tmp_path, results)
    assert f"working/{page_name('x.ipynb')}#alike" in (tmp_path / "summary.html").read_text("utf-8")
    page = (tmp_path / "working" / page_name("x.ipynb")).read_text("utf-8")
    assert "<pre>&lt;b&gt;x</pre><td><pre>&lt;b&gt;y</pre>" in page
    assert "&lt;b&gt;" not in (tmp_path / "feedback" / page_name("x.ipynb")).read_text("utf-8")


def test_a_row_that_starts_with_brightspaces_end_mark_is_no_comment(tmp_path):
    path = tmp_path / "roster.csv"
    path.write_text("End-of-Line Indicator,Username\n# a remark\n#,#aa1000\n")
    assert read_roster(path).rows == [["#", "#aa1000"]]
