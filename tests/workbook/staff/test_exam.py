"""Papers and keys, read as a student and a marker would read them."""

import json
import math
import re
from html import unescape

import pytest
from course_files import problem, problems

from tp_workbook.cli import main
from tp_workbook.marking import Choice, Number
from tp_workbook.staff.exam import key, plan


def words(file):
    html = re.sub(r"(?s)<(style|svg).*?</\1>", "", file.read_text("utf-8"))
    return " ".join(unescape(re.sub("<[^>]+>", " ", html)).split())


def test_the_default_is_an_hour_with_a_question_on_each_lesson():
    exams = [plan.balanced_hour(str(seed)) for seed in range(8)]
    for exam in exams:
        assert 54 <= sum(map(plan.minutes_for, exam)) <= 60
        assert len({each.id.partition(".")[0] for each in exam}) >= 7
        assert [type(each) for each in exam].count(Choice) == 2
    assert len({str([each.id for each in exam]) for exam in exams}) == 8


@pytest.mark.parametrize("seed", "abcdefgh")
def test_each_version_has_its_own_answers(seed):
    papers = plan.versions([*problems(Number), *problems(Choice)], seed, 4).values()
    for first, *others in zip(*papers, strict=True):
        for other in others:
            if isinstance(first.problem, Choice):
                assert plan.right_letters(first) != plan.right_letters(other)
            else:
                copied = first.problem.solve(first.given)
                assert not first.problem.is_right({"value": copied}, other.given), first.problem.id


def test_the_key_agrees_with_a_solution_from_the_paper_alone(tmp_path):
    assert main(["exam", str(tmp_path), "--versions", "2", "--exercises", "29.1", "29.3"]) == 0
    for version in "AB":
        paper, answers = (words(tmp_path / f"{kind}-{version}.html") for kind in ("paper", "key"))
        bore, length, drop, viscosity = (
            float(re.search(rf"{label} ([\d.]+) ", paper)[1])
            for label in ("diameter D", "Length L", "Pressure drop", "Viscosity μ")
        )
        flow = 6e7 * math.pi * (bore / 1e3) ** 4 * drop * 1e3 / (128 * viscosity * length / 1e6)
        assert f"Q = {flow:.4g} mL/min" in answers
        assert re.search(rf"diameter for radius radius: {bore:g} mm {16 * flow:.3g}", answers)
        letter = re.search(r"([A-E])\. τ r z is largest at the wall", paper)[1]
        assert f"Answer: {letter}." in answers


def test_the_key_gives_the_range_of_a_fair_reading():
    duct = problem("38.4")
    *_, read, loss, answer = key.steps_of(duct, duct.given())
    for step in (read, loss, answer):
        value = float(step.value.split()[2])
        low, high = map(float, step.allowed.split()[:3:2])
        assert (low, high) == pytest.approx((0.95 * value, 1.05 * value), rel=0.005)


def test_two_readings_may_err_in_opposite_directions():
    line = problem("39.6")
    g = line.worked(line.given())
    old, new = (4 * f * g.length / g.diameter for f in (1.05 * g.f, 0.95 * g.new_f))
    most = 60_000 * g.flow_rate * math.sqrt((old + 0.2) / (new + 15))
    assert key.steps_of(line, line.given())[-1].allowed.endswith(f" to {most:.3g} L/min")


def test_every_exercise_that_suits_paper_reads_as_on_paper(tmp_path):
    sheets = ["29", "38", "39", "44a", "44b", "44c", "19"]
    assert main(["exam", str(tmp_path), "--versions", "1", "--exercises", *sheets]) == 0
    paper, html = words(tmp_path / "paper-A.html"), (tmp_path / "paper-A.html").read_text("utf-8")
    assert paper.count("Question ") >= 43 and html.count("<figure") == 3
    on_screen = (
        r"\b(card|the cell|check|slider|Python|notebook|this sheet|exercise)\b|[$\\`]|given_"
    )
    assert re.findall(on_screen, paper) == []
    assert not re.search(r"(src|href)=.(?!#)|url\((?!#|.data:)", html), "it needs no other file"


def test_an_earlier_exam_is_kept_unless_told_and_can_be_written_again(tmp_path, capsys):
    def exam(*options):
        status = main(["exam", str(tmp_path), *options])
        return status, {file.name: file.read_bytes() for file in tmp_path.iterdir()}

    _, first = exam("--versions", "2", "--exercises", "29.1", "--title", "<b>Test</b>")
    assert b"&lt;b&gt;Test" in first["paper-A.html"]
    assert exam() == (1, first) and "--overwrite" in capsys.readouterr().err
    assert exam("--overwrite", "--exercises", "29.2") == (1, first)
    assert "needs a computer" in capsys.readouterr().err
    (tmp_path / "paper-B.html").unlink()
    assert exam("--again") == (0, first)

    _, second = exam("--overwrite", "--versions", "1", "--exercises", "29.1")
    assert sorted(second) == ["exam.json", "key-A.html", "paper-A.html"]
    assert json.loads(second["exam.json"])["seed"] != json.loads(first["exam.json"])["seed"]
    (tmp_path / "exam.json").write_text('{"format": 1}')
    assert exam("--again")[0] == 1 and "damaged" in capsys.readouterr().err
