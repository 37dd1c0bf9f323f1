"""From results to the gradebook, the feedback zip and the term's totals. No sheet is run here."""

import csv
import io
import json
import tarfile
import zipfile

import nbformat
import pytest
from classroom import ALL, read_rows, write

from tp_workbook.cli import main
from tp_workbook.course import load_sheet
from tp_workbook.errors import CourseError
from tp_workbook.staff.grading.choices import Choices, read_points
from tp_workbook.staff.grading.intake.roster import read_roster
from tp_workbook.staff.grading.mark.likeness import alike, shapes
from tp_workbook.staff.grading.mark.results import Mark, Result
from tp_workbook.staff.grading.mark.shortcuts import shortcut_flags
from tp_workbook.staff.grading.mark.standing import assess
from tp_workbook.staff.grading.report.folder import ResultsFolder
from tp_workbook.staff.grading.report.gradebook import gradebook
from tp_workbook.staff.grading.report.pages import page_name, summary_page
from tp_workbook.staff.grading.report.returns import feedback_zip

MOODLE = "{}_assignsubmission_file/a.ipynb".format
BLACKBOARD = "Week_3_{}_attempt_2027-02-{}-00-00_a.ipynb".format
BRIGHTSPACE = "{}-77 - {} - Feb {} - a.ipynb".format


def result(file, student="", right=8, sheet="29", slips=0, **more):
    """Of eight exercises the first are right, then come those with one slip, then wrong ones."""
    marks = {
        id: Mark("right") if n < right else Mark("not yet", one_slip=n < right + slips)
        for n, id in enumerate(list(load_sheet(sheet).problems)[:8])
    }
    return Result(file, student, sheet, marks, **more)


def unread(file, **more):
    return Result(file, notes=["no notebook was handed in"], **more)


def standing_of(results, **chosen):
    return assess(results, Choices(**chosen).for_results(results), [])


def book(results, **chosen):
    return gradebook(standing_of(results, **chosen)).content.decode("utf-8-sig").splitlines()


@pytest.fixture
def roster(tmp_path):
    def read(text, encoding="utf-8"):
        (tmp_path / "roster.csv").write_bytes(text.encode(encoding))
        return read_roster(tmp_path / "roster.csv")

    return read


def test_a_canvas_download_gives_canvass_form():
    assert book(
        [
            result("ruizana_11_9001_a.ipynb", "ar", 8, arrival=2),  # An old download, added late.
            result("ruizana_LATE_11_9100_a-1.ipynb", "ar", 5, arrival=1),
            result("3rdbench_12_9002_a.ipynb", "b3", 6),
            result("ohsu_13_9003_a.ipynb", "so", 8, sheet="38"),
            unread("ngtam_14_9004_scan.pdf"),
        ]
    ) == [
        "Student,ID,Section,Sheet 29",
        "Points Possible,,,8",
        "3rdbench,12,,6",
        "ohsu,13,,0",
        "ruizana,11,,5",
    ]


@pytest.mark.parametrize(
    ("first", "last", "late"),
    [
        ("jo_1_9000_a.ipynb", "jo_LATE_1_10000_a.ipynb", "late"),
        (BLACKBOARD("jo", "09-09"), BLACKBOARD("jo", "10-13"), "1 d 1 h late"),
        (
            BRIGHTSPACE(1, "Jo", "9, 2027 1105 AM"),
            BRIGHTSPACE(1, "Jo", "9, 2027 105 PM"),
            "1 h 5 min late",
        ),
        (BRIGHTSPACE(1, "Jo", "9, 2027 1205 AM"), BRIGHTSPACE(1, "Jo", "9, 2027 905 AM"), ""),
        (
            BRIGHTSPACE(1, "Jo", "9, 2027 900 AM"),
            BRIGHTSPACE(1, "Jo", "10, 2027 1200 PM"),
            "1 d late",
        ),
        (MOODLE("Jo_1"), MOODLE("Jo_1").replace("a.", "0."), ""),
    ],
)
def test_the_latest_attempt_counts_even_if_it_is_worse(first, last, late):
    results = [result(first, "jo", 8), result(last, "jo", 2, arrival="assignsub" in last)]
    standing = standing_of(results, due="2027-02-09 12:00:00")
    (counting,) = [entry for entry in standing.entries if entry.counts]
    assert (counting.result.file, counting.late) == (last, late)
    assert counting.for_grader == ["an earlier attempt had 8 right"]
    assert [student.marks for student in standing.students] == [{"29": 2}]


def test_a_later_attempt_without_the_sheet_takes_no_mark_away():
    results = [result(BLACKBOARD("jo", "01-09"), "jo", 7), unread(BLACKBOARD("jo", "02-09"))]
    (student,) = standing_of(results).students
    assert student.marks == {"29": 7} and "a later one has no such" in student.entries[0].notes[0]


@pytest.mark.parametrize("name", ["sheet_29_{}_a.ipynb", "hw_3_2027000{}_a.py", "2027_02_0{}_a.py"])
def test_names_that_only_look_like_canvass_are_not_one_student(name):
    first, second = name.format(1), name.format(2)
    results = [result(first, "ann", 3), result(second, "bo", 4)]
    assert book(results)[1:] == [f"ann,{first},3", f"bo,{second},4"]


def test_a_canvas_export_is_filled_in(roster):
    export = [
        "Student,ID,SIS User ID,SIS Login ID,Section,Quiz 29 (7),Sheet 29 (8),Current Score",
        ",,,,,Manual Posting,,",
        "Points Possible,,,,,5.00,10.00,(read only)",
        '"Ruiz, Ana",11,00123,ar,A,4,{},80',
        '"Oh, Su",13,00124,so,A,5,{},90',
        '"Ng, Tam",14,00125,tn,B,3,EX,60',
    ]
    results = [
        result("ruizana_11_9001_a.ipynb", "123", 6),
        result("ohsu_13_9003_a.ipynb", "TN", 8),
        result("guest_99_9004_a.ipynb", "g", 1),
    ]
    listed = roster("\n".join(export).format("", "1"))
    assert book(results, roster=listed) == [
        "Student,ID,SIS User ID,SIS Login ID,Section,Sheet 29 (8)",
        ",,,,,",
        "Points Possible,,,,,10.00",
        '"Ruiz, Ana",11,00123,ar,A,7.5',
        '"Oh, Su",13,00124,so,A,10',
    ]
    standing = standing_of(results, roster=listed)
    assert standing.absent == ["Ng, Tam"]
    assert standing.wrong_ids == ["Oh, Su typed TN (it is that of Ng, Tam)"]
    page = summary_page(standing, [], 0).partition("<h2>")[0]
    assert all(f"<li>{said}</li>" in page for said in ("Ng, Tam", *standing.wrong_ids, "guest"))
    added = book(results, roster=listed, column="Week 3")
    assert [row.rpartition(",")[2] for row in added] == ["Week 3", "", "8", "6", "8"]


@pytest.mark.parametrize(
    ("header", "word", "late"),
    [
        (
            "Identifier,Full name,Status,Grade,Maximum Grade,Last modified (grade)",
            "Participant ",
            "2 hours late",
        ),
        (
            "ID,Vollständiger Name,Status,Bewertung,Bestwertung,Zuletzt geändert",
            "Teilnehmer/in",
            "2 Stunden zu spät",
        ),
        ("ID,フルネーム,ステータス,評点,最大評点,最終更新日時", "参加者 ", "2 時間 遅く"),
    ],
)
def test_a_moodle_worksheet_is_filled_in_whatever_its_language(roster, header, word, late):
    rows = [f'{word}900,Ana Ruiz,ok - {late},{{}},"100,00",-', f'{word}901,Su Oh,no,,"100,00",-']
    worksheet = "\n".join([header, *rows])
    results = [result(MOODLE("Ana Ruiz_900"), "ar", 6)]
    assert "\n".join(book(results, roster=roster(worksheet.format("")))) == worksheet.format("75")
    standing = standing_of(results, roster=roster(worksheet.format("")))
    assert (standing.entries[0].late, standing.absent, standing.wrong_ids) == (late, ["Su Oh"], [])


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        *(
            ("Zoë Núñez", each)
            for each in ("utf-8-sig", "utf-16", "utf-16-le", "cp1252", "mac_roman")
        ),
        ("Łukasz Wałęsa", "cp1250"),
        ("Иван Петров", "cp1251"),
    ],
)
@pytest.mark.parametrize("separator", ",;\t")
def test_a_class_list_is_read_as_spreadsheets_save_it(roster, name, encoding, separator):
    lines = ["Fluids, spring|", "|", "Name|Student ID", f"{name}|0042", "=Su Oh|77", "Total|2"]
    listed = roster("\r\n".join(lines).replace("|", separator), encoding)
    written = book([result("a.ipynb", "42", 3), result("b.ipynb", "9", 1)], roster=listed)
    filled = ["Name|Student ID|Sheet 29", f"{name}|0042|3", "'=Su Oh|77|", "9||1"]
    assert written == [line.replace("|", separator) for line in filled]


def test_an_export_that_no_longer_imports_is_refused(roster):
    with pytest.raises(CourseError, match="columns were moved"):
        roster("Full name,Identifier,Grade,Maximum Grade\nSu Oh,Participant 9,,8")


def test_a_list_of_bare_ids_loses_nobody_to_the_header(roster):
    listed = roster("ab1234\ncd5678\n")
    assert book([result("a.ipynb", "AB1234", 3)], roster=listed) == ["ab1234,3", "cd5678,"]


def test_a_class_list_finds_a_sender_by_name(roster):
    listed = roster("Last name,First name,Login\nRuiz,Ana,ar\nOh,Su,so")
    for file in ("ruizana_11_9001_a.ipynb", MOODLE("Ana Ruiz_5"), "Ana Ruiz/a.ipynb"):
        assert book([result(file, "so", 3)], roster=listed)[1:] == ["Ruiz,Ana,ar,3", "Oh,Su,so,"]


def test_points_from_the_command_line_or_a_file(tmp_path):
    write(tmp_path, {"points.csv": b"Week 3;\nExercise;Points\n29,1;2,5\n29.2;none\n29.8;0"})
    points = {"29.1": 2.5, "29.2": 0, "29.8": 0}
    assert read_points(str(tmp_path / "points.csv")) == points
    assert read_points("29.1=2.5,29.2=0, 29.8=") == points
    # 2.5 + 0 + 1 for those that are right, and a quarter each for two slips, out of 2.5 + 5.
    results = [result("jo_1_9000_a.ipynb", "jo", 3, slips=2)]
    assert book(results, points=points, slip_share=0.25)[1:] == ["Points Possible,,,7.5", "jo,1,,4"]


@pytest.mark.parametrize(
    ("terms", "told", "flagged"),
    [
        ("aab", None, "b"),
        ("aab", "B", "aa"),
        ("ab", None, "ab"),
        ("aa", "", "aa"),
        ("aa", None, ""),
    ],
)
def test_another_terms_numbers_are_noticed(terms, told, flagged):
    results = [result(f"{n}.ipynb", str(n), term=term) for n, term in enumerate(terms)]
    entries = standing_of(results, term=told).entries
    assert "".join(entry.result.term for entry in entries if entry.flags) == flagged


def test_feedback_goes_back_under_the_platforms_own_names():
    names = ["a_1_9001_s.ipynb", "b_LATE_2_9002_s.py", "c_3_9003_s.pdf", "d_4_9004_s.tar.gz"]
    results = [result(name, "*$x$*\n\n<b>", 5) for name in names[:2]] + [unread(names[2])]
    results += [result(f"{names[3]}/s.ipynb"), result("a_1_9000_old.ipynb", "a")]
    results += [result(MOODLE("Zoë Núñez_900")), result(BRIGHTSPACE(5, "Jo", "9, 2027 900 AM"))]
    with zipfile.ZipFile(io.BytesIO(feedback_zip(standing_of(results)))) as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    assert set(files) == {
        *names,
        "Zoë Núñez_900_assignsubmission_file/feedback.html",
        "5-77 - Jo - Feb 9, 2027 900 AM - feedback.html",
    }
    nbformat.validate(notebook := json.loads(files[names[0]]))
    (text,) = [cell["source"] for cell in notebook["cells"]]
    assert "5 of 8 right" in text and "&lt;b&gt;" in text and not {"\n", "$"} & set(text)
    assert all(line.startswith(b"#") for line in files[names[1]].splitlines())
    assert files[names[2]].startswith(b"%PDF")
    with tarfile.open(fileobj=io.BytesIO(files[names[3]])) as inner:
        assert inner.getnames() == ["feedback.html"]


def test_the_summary_counts_the_first_wrong_steps():
    results = [result(f"{n}.ipynb", str(n), 0) for n in range(4)]
    for each, step in zip(results, ["radius", "flow rate", "flow rate", ""], strict=True):
        each.marks[ALL[0]].step = step
    page = summary_page(standing_of(results), [], 0)
    assert 0 < page.index(">2<td class=''>flow rate") < page.index(">1<td class=''>radius")


WORKING = """
area = pi * given.diameter**2 / 4
speed = given.flow / area
reynolds = given.density * speed * given.diameter / given.viscosity
f = 16 / reynolds
loss = 4 * f * given.length / given.diameter * speed**2 / 2
answer_6 = given.density * (loss + 9.81 * given.height) / 1000
"""


def flags_for(*workings):
    results = [result(str(n), working=shapes({"29.6": [each]})) for n, each in enumerate(workings)]
    found, common = alike(results, range(len(results)))
    return [[other.file for other, _ in others] for others in found], common


def test_working_that_was_only_renamed_is_flagged():
    renamed = WORKING.replace("speed", "v").replace("\nf =", "\nprint(v)  # mine\nf =")
    own = WORKING.replace("16 / reynolds", "64 / reynolds / 4")
    flags, _ = flags_for(WORKING, own, renamed)
    assert flags == [["2"], [], ["0"]]


@pytest.mark.parametrize(
    "disguised",
    [
        f"g = 9.81{WORKING}",
        WORKING.replace("f = 16 / reynolds", "number = reynolds\nf = 16 / number"),
        f"{WORKING}answer_6 = round(answer_6, 3)",
    ],
)
def test_an_added_line_does_not_hide_a_copy(disguised):
    assert flags_for(f"{WORKING}spare = 1", disguised)[0] == [["1"], ["0"]]


def test_shortcuts_are_flagged():
    sheet = result("a.ipynb")
    sheet.marks["29.2"].mistake = "library call"
    sheet.code = dict.fromkeys(sheet.marks, "answer = 2 * x")
    sheet.code |= {"29.5": "answer_5 = 6.98", "29.6": "# ✓ Step 1, radius: 2 mm\nanswer_6 = 1.83"}
    library, bare = shortcut_flags(sheet)
    assert library.endswith("forbids: 29.2") and bare.endswith("nor steps: 29.5")


def test_what_anyone_would_write_is_not():
    short = (
        "r = given.diameter / 2\nanswer_6 = pi * r**4 * given.drop / (8 * given.mu * given.l) * 6e7"
    )
    assert flags_for(short, short) == ([[], []], {})
    assert flags_for(*[WORKING] * 6) == ([[]] * 6, {"29.6": 6})


def graded(folder, results, resume=False, **chosen):
    """What `grade` does with a folder, given these results."""
    out = ResultsFolder(folder, chosen, overwrite=not resume, resume=resume)
    out.begin(dict.fromkeys((each.file for each in results), type("Nothing", (), {"files": ()})))
    for each in results:
        out.add(each.file, [each])
    return out.finish([], 0)


def test_a_change_by_hand_survives_regrading_and_reaches_the_student(tmp_path):
    results = [result("ana_1_9001_a.ipynb", "ar", 5), unread("su_2_9002_a.pdf")]
    graded(tmp_path, results, points={"29.8": 2})
    with (tmp_path / "changes.csv").open("a", encoding="utf-8") as changes:
        changes.write('AR,29.8,1.5,"Sound, but <rounded>"\nsu,29,4,Marked on paper\n')
    for resume in (True, False):
        graded(tmp_path, results, resume, **({} if resume else {"points": {"29.8": 2}}))
        lines = (tmp_path / "gradebook.csv").read_text(encoding="utf-8").splitlines()
        assert lines[1:] == ["Points Possible,,,9", "ana,1,,6.5", "su,2,,4"]
    row = read_rows(tmp_path)[results[0].file]
    assert (row["score"], row["29.8"], row["points"], row["out_of"]) == ("5", "0", "6.5", "9")
    pages = [(tmp_path / "feedback" / page_name(r.file)).read_text("utf-8") for r in results]
    assert "6.5 of 9 points" in pages[0] and "Sound, but &lt;rounded&gt;" in pages[0]
    assert "to 4: Marked on paper" in pages[1]

    write(tmp_path, {"changes.csv": b"nobody,29.1,1,why"})
    with pytest.raises(CourseError, match="line 1: no students are called 'nobody'"):
        graded(tmp_path, [], resume=True)
    assert "Not applied" in graded(tmp_path, results).remarks[-1]


def totals(tmp_path, *weeks, flags=()):
    folders = [tmp_path / f"week {number}" for number in range(len(weeks))]
    for folder, results in zip(folders, weeks, strict=True):
        graded(folder, results)
    assert main(["total", *map(str, folders), "--out", str(tmp_path / "t.csv"), *flags]) == 0
    with (tmp_path / "t.csv").open(encoding="utf-8-sig", newline="") as file:
        return [(row["name"], row["29"], row["38"], row["total"]) for row in csv.DictReader(file)]


def test_moodles_weeks_are_not_joined_by_participant_number(tmp_path):
    first = [("Ana Ruiz_1", "ar", 8), ("Su Oh_2", "so1", 7), ("Su Oh_3", "so2", 6)]
    second = [("Su Oh_1", "so2", 1), ("Ana Ruiz_2", "typo", 2), ("Su Oh_3", "so1", 4)]
    weeks = [
        [result(MOODLE(sender), id, right, sheet) for sender, id, right in week]
        for week, sheet in ((first, "29"), (second, "38"))
    ]
    assert totals(tmp_path, *weeks) == [
        ("Ana Ruiz", "8", "2", "10"),
        ("Su Oh", "7", "4", "11"),
        ("Su Oh", "6", "1", "7"),
    ]


def test_a_term_is_joined_by_account_and_lists_the_whole_roster(tmp_path, capsys):
    write(tmp_path, {"class.csv": b"Name,ID\nAna Ruiz,ar\nSu Oh,so\nTam Ng,tn"})
    first = [result("ruizana_1_9001_a.ipynb", "ar", 8), result("ohsu_2_9002_a.ipynb", "ar", 7)]
    second = [result("ruizana_1_9003_a.ipynb", "", 3, "38"), result("mail.ipynb", "so", 1, "38")]
    assert totals(tmp_path, first, second, flags=["--roster", str(tmp_path / "class.csv")]) == [
        ("Ana Ruiz", "8", "3", "11"),
        ("Su Oh", "7", "1", "8"),
        ("Tam Ng", "", "", "0"),
    ]
    assert main(["total", str(tmp_path / "week 0"), "--out", str(tmp_path / "t.csv")]) == 1
    assert main(["total", str(tmp_path), "--out", str(tmp_path / "u.csv")]) == 1
    first, second = capsys.readouterr().err.splitlines()
    assert "already exists" in first and "not a folder that grade wrote" in second
