"""Dimensional analysis by Buckingham's π theorem, for any set of variables (lecture 44).

`variables` maps each name to its unit, such as {"dp": "Pa", "D": "m"}. Any unit of the right kind
will do, and "" marks a pure number. A product of powers is dimensionless when the dimension matrix
times its exponents is zero, so n variables whose matrix has rank m form n − m independent groups.
Groups are SymPy expressions in the variables' names.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import TYPE_CHECKING

import numpy as np

from tp_core.physics.inputs import Numbers, finite

if TYPE_CHECKING:
    import sympy

Variables = Mapping[str, str]
Group = Callable[[Mapping[str, float]], complex]  # its value, from each variable's

LETTERS = {
    "mass": "M",
    "length": "L",
    "time": "T",
    "temperature": "Θ",
    "substance": "N",
    "current": "I",
    "luminosity": "J",
}
# An exponent smaller than this is rounding error.
NEGLIGIBLE = 1e-6
# A decimal power may be this share away from the fraction that it stands for: 0.33 for 1/3.
ROUNDED = 0.011


@dataclass(frozen=True)
class DimensionMatrix:
    """The exponent of each base dimension (a row) in each variable (a column)."""

    names: list[str]
    dimensions: list[str]
    exponents: sympy.Matrix

    @property
    def rank(self) -> int:
        """How many of the variables have independent dimensions."""
        return self.exponents.rank()

    def _repr_markdown_(self) -> str:
        rows = [["", *(f"`{name}`" for name in self.names)], ["--:"] * (len(self.names) + 1)]
        for letter, row in zip(self.dimensions, self.exponents.tolist(), strict=True):
            rows.append([f"**{letter}**", *(str(power).replace("-", "−") for power in row)])
        return "\n".join(f"| {' | '.join(row)} |" for row in rows)


@dataclass(frozen=True)
class Assessment:
    """Whether groups are valid. `fault` is "", "dimensional", "dependent" or "incomplete"."""

    fault: str
    reason: str

    def __bool__(self) -> bool:
        return not self.fault

    def __repr__(self) -> str:
        return self.reason


def matrix(variables: Variables) -> DimensionMatrix:
    """The dimension matrix, with a row for each base dimension that occurs.

    >>> table = matrix({"dp": "Pa", "D": "mm"})
    >>> table.dimensions, table.exponents.tolist(), table.rank
    (['M', 'L', 'T'], [[1, 0], [-1, 1], [-2, 0]], 2)
    """
    import sympy

    if not isinstance(variables, Mapping) or not variables:
        raise ValueError('variables must map names to units, such as {"dp": "Pa", "D": "m"}')
    columns = [_dimensions(name, unit) for name, unit in variables.items()]
    used = [base for base in LETTERS if any(base in column for column in columns)]
    powers = [column.get(base, 0) for base in used for column in columns]
    exponents = sympy.Matrix(len(used), len(columns), powers)
    return DimensionMatrix(list(variables), [LETTERS[base] for base in used], exponents)


def groups(variables: Variables, repeating: Sequence[str] | None = None) -> list[sympy.Expr]:
    """A valid set of groups: each other variable, made dimensionless by the repeating ones.

    By default the repeating variables are the earliest that will do, after the first. So list the
    variable that you want to predict first, and it will be in one group at most.

    >>> groups({"F": "N", "rho": "kg/m3", "v": "m/s", "D": "m", "mu": "Pa*s"})
    [F/(D**2*rho*v**2), mu/(D*rho*v)]
    """
    import sympy

    table = matrix(variables)
    first = table.names[1:] if repeating is None else _checked(repeating, table)
    order = first + [name for name in table.names if name not in first]
    # Row reduction takes its pivots from the left, which makes those the repeating variables.
    solutions = _columns(table, order).nullspace()
    symbols = [sympy.Symbol(name, positive=True) for name in order]
    found = [sympy.Mul(*map(sympy.Pow, symbols, powers)) for powers in solutions]
    return sorted(found, key=lambda group: table.names[0] not in map(str, group.free_symbols))


def assess(variables: Variables, proposed: Sequence[sympy.Expr]) -> Assessment:
    """Test a set of groups: each is dimensionless, none follows from the others, none is missing.

    A group need not be a product of powers: 1 − d/D is as good as d/D. In a product, a power
    such as 1/3 may be written 0.333 or 0.33.

    >>> import sympy
    >>> t, L, g = sympy.symbols("t L g")
    >>> assess({"t": "s", "L": "m", "g": "m/s2"}, [t * g / L])
    Group 1 is not dimensionless: it has the dimensions T^-1.
    """
    names = matrix(variables).names
    if not isinstance(proposed, list | tuple):
        raise ValueError("proposed must be a list of groups, in square brackets")
    formulas = [_as_function(group, names) for group in proposed]
    return assess_exponents(variables, [local_exponents(formula, names) for formula in formulas])


def local_exponents(group: Group, names: Sequence[str]) -> list[list[float]]:
    """∂ ln π / ∂ ln x for each variable x, at two unrelated points: a product's own exponents."""
    step = 1e-6

    def exponent(point: dict[str, float], name: str) -> float:
        above, below = (group({**point, name: point[name] * (1 + s)}) for s in (step, -step))
        if not (np.isfinite(above + below) and above + below):
            raise ValueError("a group cannot be zero, infinite or undefined")
        return ((above - below) / (step * (above + below))).real

    points = [{x: 1 + math.sin(n + i**2) / 3 for i, x in enumerate(names)} for n in (1, 2)]
    return [[exponent(point, name) for name in names] for point in points]


def assess_exponents(variables: Variables, exponents: Numbers) -> Assessment:
    """`assess`, from each group's `local_exponents`."""
    table = matrix(variables)
    dimensions = np.array(table.exponents, dtype=float).reshape(table.exponents.shape)
    powers = np.array([_as_meant(group, dimensions) for group in finite("exponents", exponents)])
    for number, at_points in enumerate(powers, start=1):
        left = at_points @ dimensions.T
        if np.any(np.abs(left) > NEGLIGIBLE):
            cause = f"it has the dimensions {_written(table.dimensions, left[0])}"
            if np.any(np.ptp(left, axis=0) > NEGLIGIBLE):
                cause = "it adds unlike quantities, or takes a function of one that has dimensions"
            return Assessment("dimensional", f"Group {number} is not dimensionless: {cause}.")
    for number in range(1, len(powers) + 1):
        if np.linalg.matrix_rank(powers[:number, 0], tol=NEGLIGIBLE) < number:
            varies = np.any(np.abs(powers[number - 1]) > NEGLIGIBLE)
            cause = "can be made from the groups before it" if varies else "is a constant"
            return Assessment("dependent", f"Group {number} {cause}, so it adds nothing.")
    needed = len(table.names) - table.rank
    if len(powers) < needed:
        return Assessment(
            "incomplete",
            f"The set is incomplete: {len(table.names)} variables of rank {table.rank} "
            f"need {needed}, and it has {len(powers)}.",
        )
    return Assessment("", "A valid set: dimensionless, independent and complete.")


def _as_meant(powers: Numbers, dimensions: Numbers) -> Numbers:
    """A group's powers as simple fractions, if only their rounding leaves it with dimensions.

    A looser test of the dimensions would not do: a rounded copy of a group would pass as new.
    """

    def simplest(power: float) -> float:
        fractions = (round(power * parts) / parts for parts in range(1, 13))
        return next((x for x in fractions if abs(power - x) <= ROUNDED * abs(x)), power)

    for candidate in (powers, np.vectorize(simplest)(powers)):
        if np.all(np.abs(candidate @ dimensions.T) <= NEGLIGIBLE):
            return candidate
    return powers


def _as_function(group: sympy.Expr, names: Sequence[str]) -> Group:
    import sympy

    if not isinstance(group, sympy.Expr | int | float):
        raise ValueError(f"a group must be a SymPy expression, not {group!r}")
    formula = sympy.S(group)
    if unknown := sorted(set(map(str, formula.free_symbols)) - set(names)):
        raise ValueError(f"{unknown[0]} is not one of the variables: {', '.join(names)}")
    return lambda values: complex(
        formula.xreplace({x: sympy.Float(values[str(x)]) for x in formula.free_symbols})
    )


def _dimensions(name: str, unit: str) -> dict[str, Fraction]:
    from tp_core import units

    if not isinstance(name, str) or not name.isidentifier():
        raise ValueError(f"variables needs names made of letters, digits and _, not {name!r}")
    if not isinstance(unit, str):
        raise ValueError(f'the unit of {name} must be text, such as "m/s", not {unit!r}')
    try:
        units.refuse_if_ambiguous(unit)
        found = units.dimensions(unit)
    except ValueError as error:
        raise ValueError(f"the unit of {name} cannot be read: {error}") from None
    if any(base not in LETTERS for base in found):
        raise ValueError(f"the unit of {name}, {unit!r}, is not made of the SI base dimensions")
    return {base: Fraction(power).limit_denominator(10_000) for base, power in found.items()}


def _checked(repeating: Sequence[str], table: DimensionMatrix) -> list[str]:
    if isinstance(repeating, str):
        raise ValueError('repeating must be a list of names, such as ["rho", "v", "D"]')
    chosen = list(repeating)
    for name in chosen:
        if name not in table.names:
            raise ValueError(f"repeating has {name!r}, which is not among {', '.join(table.names)}")
    if len(chosen) != table.rank:
        raise ValueError(
            f"repeating must name as many variables as the rank, {table.rank}, not {len(chosen)}"
        )
    if _columns(table, chosen).rank() < table.rank:
        raise ValueError(
            f"repeating must have independent dimensions, but {', '.join(chosen)} "
            "can form a dimensionless group among themselves"
        )
    return chosen


def _columns(table: DimensionMatrix, names: Sequence[str]) -> sympy.Matrix:
    return table.exponents[:, [table.names.index(name) for name in names]]


def _written(letters: Sequence[str], powers: Numbers) -> str:
    return " ".join(
        f"{letter}^{power:.3g}".removesuffix("^1")
        for letter, power in zip(letters, powers, strict=True)
        if abs(power) > NEGLIGIBLE
    )
