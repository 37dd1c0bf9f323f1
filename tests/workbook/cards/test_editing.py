"""A card's edit sets the answer, and loses nothing that the student typed."""

import ast

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tp_workbook.cards.editing import assigned, quoted

NEW = 'answer_1 = "2 Pa"'


@given(st.text("\"'\\\n\r\x00\u2028\ud800{}#aµ😀 "))
def test_typed_text_reaches_the_cell_as_that_text(typed):
    (statement,) = ast.parse(assigned("answer_1 = ...", "answer_1", quoted(typed)).source).body
    assert statement.value.value == typed


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("", NEW),
        ("answer_1 = ...  # in Pa", NEW),
        ("answer_1 = ...  # ask about this", f"{NEW}  # ask about this"),
        ('answer_1 = "µ # 1"  # mine', f"{NEW}  # mine"),
        ("x = 1\r\nanswer_1 = {\r\n  'a': 1}\r\ny = 2", f"x = 1\n{NEW}\ny = 2"),
        ("answer_10 = 3 * x", f"answer_10 = 3 * x\n{NEW}"),
        ("%precision 3\nanswer_1 = 1", f"%precision 3\n{NEW}"),
    ],
)
def test_a_plain_answer_is_replaced_without_asking(before, after):
    edit = assigned(before, "answer_1", '"2 Pa"', blank="answer_1 = ...  # in Pa")
    assert vars(edit) == {"source": after, "set_aside": ""}


@pytest.mark.parametrize(
    "working",
    [
        "x = 2\nanswer_1 = (3 *\n    x)",
        "answer_1 = 1.63 L/s",
        "answer_1 = 5\nanswer_1 *= 2",
        'answer_1 = 5\nprint(f"{answer_1:.3g}")',
        "x = 2; answer_1 = 5",
        "if True:\n    answer_1 = 5",
        "x, answer_1 = 1, 2",
        "@staticmethod\ndef answer_1():\n    return 5",
        "answer_1 = [1,  # the first\n    2]",
    ],
)
def test_working_needs_consent_and_stays_as_comments(working):
    edit = assigned(working, "answer_1", '"2 Pa"')
    lines = edit.source.split("\n")
    assert edit.set_aside
    assert [line.removeprefix("# ") for line in lines if line != NEW] == working.split("\n")
    namespace = {}
    exec(edit.source, namespace)
    assert namespace["answer_1"] == "2 Pa"
