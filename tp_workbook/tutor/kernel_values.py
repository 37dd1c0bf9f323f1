"""Read working that cannot be re-run, such as SymPy's, from the values that it left behind."""

import ast
import math
from contextlib import suppress
from typing import Any

from tp_core import units
from tp_workbook.marking.diagnosis import OUT_OF_RANGE
from tp_workbook.marking.givens import Given
from tp_workbook.marking.kinds.computed import Computed
from tp_workbook.marking.steps import ANSWER, Mistake, SlipKind
from tp_workbook.tutor.factors import factors_of, is_conversion
from tp_workbook.tutor.library import NUMBERS, Unsafe, admit
from tp_workbook.tutor.machine import Machine
from tp_workbook.tutor.program import Line, Program, Statement
from tp_workbook.tutor.records import Scope, Spent
from tp_workbook.tutor.survey import Quantity, is_product, literal, quantities_of
from tp_workbook.tutor.thresholds import LONGEST_SPARE, MAX_LINES, SAME_VALUE

UNIT_SLIPS = (SlipKind.POWER_OF_TEN, SlipKind.UNIT_OF_TIME, SlipKind.LEFT_IN_SI)


class KernelValues:
    """Which of a working's variables hold one of the exercise's quantities, and so are right."""

    def __init__(self, problem: Computed, program: Program, given: Given) -> None:
        self._problem, self._program, self._given = problem, program, given
        self._statements = [each for each in program.statements if not each.is_spare]
        self._setters = {name: each for each in self._statements for name in sorted(each.writes)}
        numbers = _substitutions(program)
        self._values = {
            name: _number(program.namespace.get(name), numbers) for name in self._setters
        }
        known = quantities_of(problem, [given]) if problem.kind == "number" else []
        self._quantities = [quantity for quantity in known if quantity.is_plain]

    def right_steps(self) -> dict[str, Quantity]:
        """Each variable that holds a step, with that step."""
        steps = [quantity for quantity in self._quantities if quantity.step]
        return {
            name: quantity
            for name, value in self._values.items()
            for quantity in steps
            if _is_same(value, quantity.values[0]) and name != self._problem.variable
        }

    def doubtful_lines(self, cause: Mistake | None) -> list[Line]:
        """The lines that may be at fault, or none if there are too many to be of help."""
        line_of, holder = self._program.line_of, self._holder_of(cause)
        if holder and self._is_known(self._values[holder]):
            # It holds a true quantity, which is either the wrong one or is wrongly used.
            readers = [each for each in self._statements if holder in each.reads]
            lines = {line_of(each.node) for each in [self._setters[holder], *readers[-1:]]}
        else:
            sound = self._behind([self._setters[name] for name in self.right_steps()])
            suspects = self._behind([self._setters[holder] if holder else self._statements[-1]])
            nodes = [n for each in suspects if each not in sound for n in ast.walk(each.node)]
            lines = set(map(line_of, filter(self._may_be_wrong, nodes)))
            if cause and cause.kind in UNIT_SLIPS:
                lines = set(map(line_of, filter(_converts, nodes))) | {self._program.last_line}
        return sorted(lines) if len(lines) <= MAX_LINES else []

    def _holder_of(self, cause: Mistake | None) -> str:
        """The first variable with the wrong value that this slip gives to its step."""
        if cause is None or cause.kind in UNIT_SLIPS or not self._quantities:
            return ""
        with suppress(*OUT_OF_RANGE):
            wrong = getattr(self._problem.worked(self._given, cause), cause.step or ANSWER)
            return next((name for name, own in self._values.items() if _is_same(own, wrong)), "")
        return ""

    def _is_known(self, value: float) -> bool:
        return any(_is_same(value, quantity.values[0]) for quantity in self._quantities)

    def _behind(self, last: list[Statement]) -> list[Statement]:
        """These statements, and all that they depend on."""
        found: list[Statement] = []
        needed: set[str] = set()
        for statement in reversed(self._statements):
            if statement in last or statement.writes & needed:
                found.append(statement)
                needed = needed - statement.writes | statement.reads
        return found

    def _may_be_wrong(self, node: ast.AST) -> bool:
        """Whether it is arithmetic, a choice of one solution, or a doubtful substitution."""
        match node:
            case ast.Dict(symbols, values):
                return any(map(_is_diameter_for_radius, symbols, values))
            case ast.Call(ast.Attribute(attr="subs"), [symbol, value]):
                return isinstance(value, ast.Constant) or _is_diameter_for_radius(symbol, value)
            case ast.Subscript(ast.Name(name)):
                solutions = self._program.namespace.get(name)
                return isinstance(solutions, list | dict) and len(solutions) > 1
            case ast.BinOp(ast.Attribute(attr=name), ast.Div(), ast.Constant(2)):
                return "diameter" not in name
            case ast.BinOp() if self._program.line_of(node) == self._program.last_line:
                whole = getattr(self._statements[-1].node, "value", node)
                converts = _is_same(_constant_factor(whole), units.from_si(1, self._problem.unit))
                return not (converts and is_product(node) and _is_outermost(node, whole))
        return isinstance(node, ast.BinOp | ast.AugAssign)


def _is_diameter_for_radius(symbol: Any, value: ast.expr) -> bool:
    return getattr(symbol, "id", "") in ("r", "R") and "diameter" in getattr(value, "attr", "")


def _constant_factor(node: ast.AST) -> float:
    """What a product multiplies its one variable part by. NaN if it is anything else."""
    parts = list(factors_of(node))
    numbers = [number**power for part, power in parts if (number := literal(part))]
    powers = [power for part, power in parts if not literal(part)]
    return math.prod(numbers) if powers == [1] else math.nan


def _is_outermost(node: ast.AST, product: ast.AST) -> bool:
    return node is product or (is_product(product) and _is_outermost(node, product.left))  # type: ignore[attr-defined]


def _converts(node: ast.AST) -> bool:
    """Whether it is a number such as 1000 or 60, which changes a unit."""
    return is_conversion(literal(node))


def _substitutions(program: Program) -> dict[Any, float]:
    """The number that the working puts in for each SymPy symbol, as in `.subs({D: 0.05})`."""

    def outside(name: str) -> Any:
        value = program.namespace[name]
        return value if type(value) is Given else admit(value)

    found = {}
    for table in (node for node in program.places if isinstance(node, ast.Dict)):
        for key, value in zip(table.keys, table.values, strict=True):
            symbol = program.namespace.get(getattr(key, "id", ""))
            if _is_sympy(symbol) and getattr(symbol, "is_Symbol", False):
                machine = Machine(outside, LONGEST_SPARE)
                with suppress(Exception, Spent, Unsafe):
                    found[symbol] = float(machine.value(value, Scope({})))
    return found


def _number(value: Any, substitutions: dict[Any, float]) -> float:
    """A number, a SymPy formula's value, or the only item in a list of solutions. Otherwise NaN."""
    if type(value) is list and len(value) == 1:
        value = value[0]
    with suppress(TypeError, AttributeError, ArithmeticError):
        if _is_sympy(value) and not value.is_Symbol:
            return float(value.xreplace(substitutions))
    with suppress(OverflowError):
        return float(value) if isinstance(value, NUMBERS) else math.nan
    return math.nan


def _is_sympy(value: Any) -> bool:
    return type(value).__module__.startswith("sympy.")


def _is_same(one: float, other: float) -> bool:
    return math.isclose(one, other, rel_tol=SAME_VALUE)
