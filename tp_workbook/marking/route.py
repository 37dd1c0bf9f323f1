"""The few steps that a person would take through an exercise, as its author chose them."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass

from tp_workbook.marking.givens import Formula

FAIR_READING = 0.05  # how far a careful reading of a chart may be from the true value


@dataclass(frozen=True)
class Scale:
    """One axis of a chart. It runs from the first of the `labelled` values to the last."""

    title: str
    labelled: Sequence[float]
    ruled: Sequence[float]  # these get a fainter line, and no label
    is_log: bool = True


@dataclass(frozen=True)
class Chart:
    """Curves to read a value from, each under its label.

    `exact` names the function that gives the same value exactly, if a lesson teaches both ways.
    """

    title: str
    across: Scale
    up: Scale
    curves: Mapping[str, Callable[[float], float]]
    exact: str = ""


@dataclass(frozen=True)
class Ask:
    """Ask for the step with this `name`, or for the "answer". Later equations call it `symbol`.

    `equation` gives it from the symbols known so far, as one would type it into a calculator.
    `note` is said with the equation, or in its place. There, an {equation} gets its numbers too.
    """

    name: str
    symbol: str
    equation: str = ""
    _: KW_ONLY
    note: str = ""
    chart: Chart | None = None


@dataclass(frozen=True)
class Decide:
    """Ask for a decision. `options` gives, for each option, the question to ask if it is wrong.

    `right` is the right option, or a formula that gives it.
    """

    question: str
    options: Mapping[str, str]
    right: str | Formula


RouteStep = Ask | Decide
