"""The questions that a lesson asks before it shows: a file for each lesson, named by its sheet."""

from collections.abc import Mapping
from dataclasses import dataclass
from importlib import import_module
from importlib.util import find_spec
from string import ascii_uppercase

from tp_workbook.marking import Choice


@dataclass(frozen=True, kw_only=True)
class Prediction(Choice):
    """A choice that brings its own words. `takeaway` is the reason for the right option."""

    question: str
    options: Mapping[str, str]  # by letter
    has_explorer: bool = True


def ask(
    id: str, question: str, reasons: Mapping[str, str], right: str, has_explorer: bool = True
) -> Prediction:
    """`reasons` has each option, with why it is wrong or, for the `right` one, why it is right."""
    letter_of = dict(zip(reasons, ascii_uppercase, strict=False))
    return Prediction(
        id=id,
        title="Prediction",
        hints=(),
        question=question,
        options={letter: option for option, letter in letter_of.items()},
        right=letter_of[right],
        wrong={letter_of[option]: why for option, why in reasons.items() if option != right},
        takeaway=reasons[right],
        has_explorer=has_explorer,
    )


def predictions_of(lesson: str) -> dict[str, Prediction]:
    """The predictions of the lesson that goes with this sheet, by ID. It may have none."""
    module = f"{__name__}.lesson_{lesson}"
    found = import_module(module).PREDICTIONS if lesson.isalnum() and find_spec(module) else []
    return {prediction.id: prediction for prediction in found}
