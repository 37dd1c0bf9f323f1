"""The box that takes a number, on a sheet's card or in practice."""

import math
from html import escape
from typing import Any

from tp_core import units
from tp_workbook.marking.calculator import as_quantity


def number_box(problem: Any) -> dict[str, Any]:
    """The fields of a form that takes a number."""
    unit = problem.unit
    label = f"Your answer, in {unit} or with a unit of your own" if unit else "Your answer"
    return {
        "kind": "text",
        "label": f"{label}. You may type arithmetic.",
        "placeholder": unit or "a pure number",
        "steps": bool(getattr(problem, "route", ())),
    }


def read_number(typed: str, unit_asked: str) -> str:
    """HTML that says how a number box is understood. A ValueError says why it is not."""
    quantity = as_quantity(typed, unit_asked)
    number, unit = units.split(quantity)
    value = escape(units.text(units.to_si(quantity, unit_asked), unit_asked, 6))
    as_typed = escape(f"{units.text(number, '', 6)} {unit}")
    converted = unit and not math.isclose(
        units.to_si(1, unit_asked), units.to_si(f"1 {unit}", unit_asked)
    )
    return f"Read as {f'{as_typed}, which is ' if converted else ''}<b>{value}</b>."
