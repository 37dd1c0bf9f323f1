"""Each exercise's drawing is sound SVG, and shows the student's own numbers."""

from itertools import product
from xml.etree import ElementTree

import pytest
from course_files import IDS, problem, problems

from tp_workbook.cards.sketch import sketch
from tp_workbook.marking import Design

DRAWN = [p for p in problems() if not isinstance(p, Design) and sketch(p, p.given())]


def words(html):
    assert not {"nan", "inf"} & set(html.replace('"', " ").split())
    return " ".join("".join(text.itertext()) for text in ElementTree.fromstring(html).iter("text"))


@pytest.mark.parametrize("drawn", DRAWN, ids=lambda p: p.id)
def test_a_sketch_follows_the_students_numbers(drawn):
    versions = {words(sketch(drawn, drawn.given(student))) for student in IDS[:8]}
    assert (len(versions) > 1) == bool(drawn.givens)


def test_the_whole_line_is_labelled():
    given = problem("39.4").given("ab123")
    labels = words(sketch(problem("39.4"), given))
    assert f"D = {given.wide_diameter * 1e3:g} mm, L = {given.wide_length:g} m" in labels
    assert f"D = {given.narrow_diameter * 1e3:g} mm, L = {given.narrow_length:g} m" in labels


@pytest.mark.parametrize("design", problems(Design), ids=lambda p: p.id)
def test_a_design_is_drawn_afresh_at_each_corner_of_its_sliders(design):
    corners = list(product(*([(k.name, k.at(0)), (k.name, k.at(k.steps))] for k in design.knobs)))
    pictures = {words(sketch(design, design.given(), dict(corner))) for corner in corners}
    assert len(pictures) == len(corners)
