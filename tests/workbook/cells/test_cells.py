"""What is told from a cell's text. Every part of the workbook relies on the same answers."""

import pytest

from tp_workbook.cells.calls import calls_in, checks_in, sheets_in
from tp_workbook.cells.names import answers_filled_in, names_in_cell
from tp_workbook.cells.saved import SavedCell, saved_student, saved_verdicts


@pytest.mark.parametrize(
    ("source", "reads", "sets"),
    [
        ("a = b + c.d", "b c", "a"),
        ("a += 1", "a", "a"),
        ("a, (b, c) = d", "d", "a b c"),
        ("a = [x * k for x in xs]", "k xs", "a"),
        ("def f(x, y=z):\n    w = x\n    return w * R", "z", "f"),
        ("%time a = b", "b", "a"),
        ("a = %time f(b)", "f b", "a"),
        ("%%time\na = b\n!ls", "b", "a"),
        ("%%timeit\na = b", "", ""),
        ("a = 1.63 kPa\n%time b = (", "", "a b"),
        ("a = " + "+".join(["b"] * 900), "b", "a"),
    ],
    ids=lambda text: text[:20],
)
def test_the_variables_of_a_cell(source, reads, sets):
    names = names_in_cell(source)
    assert (names.reads, names.sets) == (set(reads.split()), set(sets.split()))


def test_a_function_reads_its_globals_later_and_a_list_is_changed_in_place():
    names = names_in_cell("import numpy as np\ndef f(x):\n    return x * R\nt[0] = 1\nu.append(2)")
    assert (names.reads_later, names.imports, names.changes) == ({"R"}, {"np"}, {"t", "u"})


@pytest.mark.parametrize(
    ("source", "filled"),
    [
        ("answer_1 = ...  # in Pa", ""),
        ("def answer_2(r):\n    return ...  # in m/s", ""),
        ("# answer_1 = 3", ""),
        ("%time answer_1 = 3", "answer_1"),
        ("x, answer_1 = 1, 2; answer_2 = ...", "answer_1"),
        ("answer_1 = 3 kPa\nanswer_2 = ...", "answer_1"),
    ],
)
def test_which_answers_are_filled_in(source, filled):
    assert answers_filled_in(source) == set(filled.split())


@pytest.mark.parametrize(
    "source",
    [
        'sheet = Worksheet("29", student="a")',
        "s = tp_core.Worksheet(name='29')",
        'sheet = Worksheet(student="38", name="29")',
        "sheet = Worksheet(\n    29,\n)",
        'sheet = Worksheet(student="38", name="29"',
        'g = sheet.given(exercise="29.1")',
        '# Worksheet("38")\nsheet.check(answer=answer_1, exercise="29.1")',
        "%time sheet.check(29.1, answer_1)",
    ],
)
def test_a_sheet_is_recognised_however_it_is_named(source):
    assert sheets_in([source]) == ["29"]


def test_other_calls_are_not_ours():
    assert calls_in('model.check("shape", 3)\nWorksheet(name)\nprint("sheet.check(29.1)")') == ()
    assert checks_in('sheet.check("29.2", a); sheet.check("29.1", b)') == ["29.2", "29.1"]


def test_a_withdrawn_verdict_does_not_shift_the_next_one():
    checks = 'sheet.check("29.1", a)\nsheet.check("29.3", b)'
    cells = [
        SavedCell(True, "", [], ["Sheet 29: 8 exercises, with numbers for a.b."]),
        SavedCell(True, checks, [], ["Out of date. Run it.", "a card", "Right. Well done."]),
    ]
    assert saved_verdicts(cells) == {"29.3": "right"}
    assert (saved_student(cells), saved_student(cells, "38")) == ("a.b", None)
