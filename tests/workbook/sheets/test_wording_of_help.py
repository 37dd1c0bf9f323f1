"""What the hints, the advice and the statements must say, and what they must keep back."""

import re

import pytest
from course_files import LECTURE_SHEETS, problem, problems, read

from tp_workbook.course import SHEETS, load_sheet
from tp_workbook.marking import DIFFICULTIES
from tp_workbook.marking.kinds.computed import Computed

COMPUTED = [*problems(Computed), problem("practice.1")]
# A direction can be followed to the answer, and a factor can be divided out.
GIVES_AWAY = re.compile(
    r"\btoo (large|small|big|high|low|fine|coarse|many|few|strong|weak|slow|fast)"
    r"|\b(\d+|two|three|four|ten) times\b|\btwice\b|\b(half|quarter) (of|as|what)\b"
    r"|\bfactor of \d|\b(multiply|divide) (it )?by \d|should be",
    re.IGNORECASE,
)


def each(found):
    return pytest.mark.parametrize("problem", found, ids=lambda problem: problem.id)


def advice_of(problem):
    questions = [problem.ask, *(step.ask for step in problem.steps if step.ask)]
    return questions + [slip.advice for slip in problem.mistakes]


@each(COMPUTED)
def test_advice_asks_a_question_and_keeps_back_the_factor(problem):
    for advice in advice_of(problem):
        assert "?" in advice and not GIVES_AWAY.search(advice), advice
    assert not [bound for bound in problem.bounds if GIVES_AWAY.search(bound.advice)]


@each(COMPUTED)
def test_each_mistake_has_a_name_and_advice_of_its_own(problem):
    assert len({slip.name for slip in problem.mistakes}) == len(problem.mistakes) >= 2
    assert len({slip.advice for slip in problem.mistakes}) == len(problem.mistakes)


@each(problems())
def test_a_harder_or_longer_exercise_has_more_hints(problem):
    steps = len(getattr(problem, "steps", ()))
    assert len(set(problem.hints)) >= max(problem.difficulty + 1, min(1 + steps // 4, 4))


@each(problems())
def test_help_is_plain_text_that_suits_any_name_for_the_numbers(problem):
    words = [*problem.hints, problem.takeaway]
    words += advice_of(problem) if isinstance(problem, Computed) else []
    assert not [text for text in words if re.search(r"[$`]|given(_\d)?\.\w", text)]


@pytest.mark.parametrize("name", LECTURE_SHEETS)
def test_a_statement_shows_the_difficulty_and_names_its_own_numbers(name):
    text = "\n\n".join(cell.source for cell in read("solutions", SHEETS[name]).cells)
    sections = re.split(r"(?m)^## (?=\w+\.\d)", text)[1:]
    assert len(sections) == len(load_sheet(name).problems)
    for section in sections:
        asked = problem(section.split()[0])
        assert f"*Difficulty: {DIFFICULTIES[asked.difficulty]}*" in section
        names = set(re.findall(r"\bgiven(?:_\d)?(?=\.[a-z]| = )", section))
        assert names <= {f"given_{asked.id[-1]}"}
