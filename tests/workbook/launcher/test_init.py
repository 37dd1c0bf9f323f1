import pytest
from course_files import ROOT

from tp_workbook.cli import main
from tp_workbook.files import read_folder

SHEET = "exercises/01_lecture29_laminar_pipe_flow"


@pytest.fixture
def course(tmp_path):
    assert main(["init", str(tmp_path / "my course")]) == 0
    return tmp_path / "my course"


def test_a_second_run_touches_nothing(course, capsys):
    before = {path: path.stat().st_mtime_ns for path in course.rglob("*")}
    main(["init", str(course)])
    assert {path: path.stat().st_mtime_ns for path in course.rglob("*")} == before
    assert "Wrote 0 files" in capsys.readouterr().out


def test_it_adds_what_is_missing_and_keeps_what_was_changed(course, capsys):
    drawing = next(course.glob("notebooks/figures/*.svg"))
    drawing.unlink()
    (course / f"{SHEET}.ipynb").write_bytes(b"my answers")
    main(["init", str(course)])
    assert drawing.read_bytes() == (ROOT / drawing.relative_to(course)).read_bytes()
    assert (course / f"{SHEET}.ipynb").read_bytes() == b"my answers"
    assert f"{SHEET}.ipynb" in capsys.readouterr().out


@pytest.mark.parametrize(("changed", "deleted"), [(".ipynb", ".py"), (".py", ".ipynb")])
def test_a_fresh_half_is_not_put_beside_an_edited_one(course, changed, deleted):
    lesson = SHEET.replace("exercises", "notebooks")
    (course / (lesson + changed)).write_bytes(b"my notes")
    (course / (lesson + deleted)).unlink()
    main(["init", str(course)])
    assert not (course / (lesson + deleted)).exists()


def test_checkpoints_and_caches_are_not_copied(tmp_path):
    for name in ["a.ipynb", ".ipynb_checkpoints/a.ipynb", "__pycache__/a.pyc", ".DS_Store"]:
        path = tmp_path / ".hidden" / "notebooks" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.touch()
    assert list(read_folder(tmp_path / ".hidden" / "notebooks")) == ["notebooks/a.ipynb"]
