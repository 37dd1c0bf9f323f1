import ast
import csv
import json
import os
import re
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

import nbformat
import pytest
from browser.driver import copy_course
from course_files import ROOT, read
from nbclient import NotebookClient

from tp_workbook.cli import main
from tp_workbook.course import SHEETS
from tp_workbook.files import fingerprint
from tp_workbook.launcher.work import has_work
from tp_workbook.staff import handout as handout_command

STEM = SHEETS["29"]


@pytest.fixture
def handout(tmp_path):
    assert main(["handout", str(tmp_path / "for students")]) == 0
    return tmp_path / "for students"


@pytest.fixture
def course(tmp_path, monkeypatch):
    """A copy of the full course that the instructor can edit."""
    course = copy_course(tmp_path / "full course")
    shutil.copytree(ROOT / "docs", course / "docs")
    for name in [*handout_command.COPIED, "pyproject.toml"]:
        shutil.copy(ROOT / name, course / name)
    monkeypatch.setattr(handout_command, "COURSE", course)
    return course


def contents(folder):
    files = [path for path in folder.rglob("*") if path.is_file()]
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), encoding="utf-8")


def own_code(handout):
    """An environment in which `tp_core` is the hand-out's, as after its start.py."""
    environment = {name: value for name, value in os.environ.items() if "PYTEST" not in name}
    return environment | {"PYTHONPATH": str(handout)}


def run_sheet(handout, last_cell):
    """Answer 29.1 in the hand-out, and return what each verdict and one more cell show."""
    path = handout / "exercises" / f"{STEM}.ipynb"
    edit(path, 'student=\\"\\"', 'student=\\"ab123\\"')
    flow = "3.1416 * g.diameter**4 * g.pressure_drop / (128 * g.viscosity * g.length)"
    edit(path, "answer_1 = ...", f"g = given_1; answer_1 = 6e7 * {flow}")
    sheet = nbformat.read(path, 4)
    sheet.cells.append(nbformat.v4.new_code_cell(last_cell))
    client = NotebookClient(sheet, timeout=300, resources={"metadata": {"path": path.parent}})
    client.execute(env=own_code(handout))
    return sheet


def test_it_holds_the_course_and_nothing_else(handout):
    assert sorted(os.listdir(handout)) == [
        *(".gitattributes", ".gitignore", ".handout.json", "README.md", "docs", "environment.yml"),
        *("exercises", "notebooks", "postBuild", "pyproject.toml", "start.py"),
        *("tp_core", "tp_workbook"),
    ]
    assert len(contents(handout / "exercises")) == len(SHEETS)
    assert not [name for name in contents(handout) if re.search("__pycache__|checkpoints", name)]


@pytest.mark.parametrize("command", ["grade", "build", "handout"])
def test_a_staff_command_says_where_to_find_it(handout, command):
    assert not (handout / "tp_workbook/staff").exists()
    typed = [sys.executable, "-m", "tp_workbook", command, "x"]
    result = subprocess.run(typed, cwd=handout, capture_output=True, text=True)
    [line] = result.stderr.splitlines()
    assert result.returncode == 1 and "full course" in line


def test_an_update_removes_code_that_has_moved_unless_it_was_edited(handout):
    record = json.loads((handout / ".handout.json").read_text(encoding="utf-8"))
    old = ["tp_core/grader/marks.py", f"exercises/{STEM}.py"]
    (handout / "tp_core/grader").mkdir()
    for name, content in {**dict.fromkeys(old, b"old"), "tp_core/mine.py": b"edited"}.items():
        record[name] = fingerprint(b"old")
        (handout / name).write_bytes(content)
    (handout / ".handout.json").write_text(json.dumps(record), encoding="utf-8")
    assert main(["handout", str(handout)]) == 0
    assert not (handout / "tp_core/grader").exists()
    assert not (handout / f"exercises/{STEM}.py").exists()
    assert (handout / "tp_core/mine.py").read_bytes() == b"edited"


def test_no_file_holds_a_worked_solution(handout):
    texts = [content.decode() for content in contents(handout).values()]
    texts += [
        cell.source for path in handout.rglob("*.ipynb") for cell in nbformat.read(path, 4).cells
    ]
    everything = "\n".join(texts)
    for stem in SHEETS.values():
        for cell in read("solutions", stem).cells:
            # A one-letter answer such as `answer_3 = "C"` may also be an example somewhere.
            if "solution" in cell.metadata.get("tags", []) and len(cell.source) > 20:
                assert cell.source not in everything


def test_the_instructors_own_attempts_stay_behind(course, tmp_path):
    edit(course / f"exercises/{STEM}.ipynb", "answer_1 = ...", "answer_1 = 'given away'")
    shutil.copytree(course / "exercises", course / "my_saved_work")
    shutil.copy(course / f"exercises/{STEM}.ipynb", course / "exercises/Copy1.ipynb")
    assert main(["handout", str(tmp_path / "out")]) == 0
    assert not any(b"'given away'" in content for content in contents(tmp_path / "out").values())


@pytest.mark.parametrize("release", [[], ["--release", "29"]])
def test_no_link_is_dead(handout, release):
    main(["handout", str(handout), *release])
    pages = [*handout.rglob("*.md"), *handout.glob("*/[0-9]*.ipynb")]
    links = [
        page.parent / target
        for page in pages
        for target in re.findall(r"\]\(([\w./-]+)(?:#[^)]*)?\)", page.read_text(encoding="utf-8"))
        if "/" in target or "." in target or page.suffix == ".md"
    ]
    assert len(links) > 10
    assert [link for link in links if not link.exists()] == []


def test_it_needs_what_the_course_needs(handout):
    ours, theirs = (
        tomllib.loads((folder / "pyproject.toml").read_text(encoding="utf-8"))["project"]
        for folder in (ROOT, handout)
    )
    for key in ("name", "version", "requires-python", "dependencies", "scripts"):
        assert theirs[key] == ours[key]
    assert re.fullmatch(r"pytest-xdist>=\S+", *theirs["optional-dependencies"]["test"])


def test_its_own_tests_are_its_lessons(handout):
    command = [sys.executable, "-m", "pytest", "--nbval", "--collect-only", "-q"]
    listing = subprocess.check_output(command, cwd=handout, env=own_code(handout), text=True)
    collected = {line.partition("::")[0] for line in listing.splitlines() if "::" in line}
    assert collected == {f"notebooks/{file.name}" for file in ROOT.glob("notebooks/*.ipynb")}


def test_a_sheet_answered_in_it_is_graded_by_the_full_course(handout, tmp_path):
    sheet = run_sheet(handout, "import tp_core; print(tp_core.__file__)")
    assert Path(sheet.cells[-1].outputs[0].text.strip()).is_relative_to(handout)
    check = next(cell for cell in sheet.cells if cell.source.startswith('sheet.check("29.1"'))
    assert check.outputs[0].data["text/plain"].startswith("Right")
    panels = json.dumps(sheet.metadata.widgets)
    assert "helpPart" in panels and "withheld" in panels

    grade = ["grade", handout / "exercises" / f"{STEM}.ipynb", "--out", tmp_path / "marks"]
    subprocess.run([sys.executable, "-m", "tp_workbook", *grade], cwd=ROOT, check=True)
    with (tmp_path / "marks/grades.csv").open(encoding="utf-8-sig", newline="") as table:
        [row] = csv.DictReader(table)
    assert (row["student"], row["score"], row["29.1"], row["29.2"]) == ("ab123", "1", "1", "0")


def test_releasing_adds_those_solutions_for_good_and_changes_nothing_else(handout, capsys):
    edit(handout / "README.md", "# Transport", "# BIO 301: transport")
    before = contents(handout)
    main(["handout", str(handout), "--release", "29"])
    capsys.readouterr()
    main(["handout", str(handout)])
    assert "Solutions released: 29." in capsys.readouterr().out
    after = contents(handout)
    changed = {name for name in after | before if after.get(name) != before.get(name)}
    assert changed == {".handout.json", f"solutions/{STEM}.ipynb", f"solutions/{STEM}.py"}
    panels = json.dumps(run_sheet(handout, "").metadata.widgets)
    assert "The solution opens after" in panels and "withheld" not in panels


def first_code(path):
    return next(cell for cell in nbformat.read(path, 4).cells if cell.cell_type == "code")


def test_a_term_is_written_as_text_and_remembered(handout):
    term = 'été "27" \\1 \\'
    assert main(["handout", str(handout), "--term", term]) == 0
    assert main(["handout", str(handout), "--release", "29"]) == 0
    solution = handout / f"solutions/{STEM}.ipynb"
    for path in [*handout.glob("exercises/*"), solution]:
        calls = ast.walk(ast.parse(first_code(path).source))
        passed = {node.arg: node.value.value for node in calls if isinstance(node, ast.keyword)}
        assert passed == {"student": "", "term": term}
    assert not any(has_work(nbformat.read(path, 4)) for path in handout.glob("exercises/*"))

    def printed(path):
        cells = nbformat.read(path, 4).cells
        return [output.get("text") for cell in cells for output in cell.get("outputs", [])]

    assert printed(solution) != printed(ROOT / f"solutions/{STEM}.ipynb")
    assert main(["handout", str(handout), "--term", ""]) == 0
    assert solution.read_bytes() == (ROOT / f"solutions/{STEM}.ipynb").read_bytes()


def test_a_term_of_two_lines_is_refused(tmp_path, capsys):
    with pytest.raises(SystemExit):
        main(["handout", str(tmp_path / "out"), "--term", "spring\nimport os"])
    assert "one line" in capsys.readouterr().err and not (tmp_path / "out").exists()


def test_a_correction_reaches_the_hand_out_unless_its_copy_was_edited(course, handout):
    edit(handout / "notebooks/00_start_here.ipynb", "Start here", "Edited")
    untouched = (handout / "notebooks/00_start_here.py").read_bytes()
    edit(course / "notebooks/00_start_here.py", "Start here", "Corrected")
    edit(course / "docs/students.md", "# ", "# Corrected ")
    assert main(["handout", str(handout)]) == 0
    assert b"Corrected" in (handout / "docs/students.md").read_bytes()
    assert b"Edited" in (handout / "notebooks/00_start_here.ipynb").read_bytes()
    assert (handout / "notebooks/00_start_here.py").read_bytes() == untouched


def test_a_folder_with_a_history_is_refused(tmp_path, capsys):
    (tmp_path / ".git").mkdir()
    assert main(["handout", str(tmp_path)]) == 1
    assert "history" in capsys.readouterr().err
    assert os.listdir(tmp_path) == [".git"]


@pytest.mark.parametrize("place", [".", "notebooks/out"])
def test_the_course_itself_is_refused(course, place):
    before = contents(course)
    assert main(["handout", str(course / place)]) == 1
    assert contents(course) == before


def test_a_damaged_record_is_named(handout, capsys):
    (handout / ".handout.json").write_text("<<<<<<<", encoding="utf-8")
    assert main(["handout", str(handout)]) == 1
    assert ".handout.json is damaged" in capsys.readouterr().err
