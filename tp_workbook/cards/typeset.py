"""An expression's tree as LaTeX and as dimensions, and LaTeX as plain words."""

import ast
import re
import unicodedata
from collections.abc import Mapping

from tp_core.physics.dimensional import LETTERS
from tp_workbook.marking import algebra

Powers = dict[str, float]

_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_SIGNS = {"times": "×", "approx": "≈", "cdot": "·", "le": "≤", "ge": "≥", "propto": "∝"}
_SIGNS |= {"sqrt": "√", "partial": "∂", "infty": "∞", "ln": "ln ", "to": "→", "ne": "≠"}


def greek(name: str) -> str:
    """The Greek letter that a name spells, or else the name.

    >>> greek("mu"), greek("Omega"), greek("R")
    ('μ', 'Ω', 'R')
    """
    size = "CAPITAL" if name[:1].isupper() else "SMALL"
    try:
        return unicodedata.lookup(f"GREEK {size} LETTER {name.upper().replace('MBDA', 'MDA')}")
    except KeyError:
        return name


def spoken(text: str) -> str:
    r"""Text with its LaTeX made into what a screen reader can say.

    >>> spoken(r"$\tau_{rz}$ is ${3 \times 10^5}$")
    'τ rz is 3 × 10^5'
    """

    def formula(found: re.Match[str]) -> str:
        tex = re.sub(r"\\[dt]?frac\{([^{}]*)\}\{([^{}]*)\}", r" (\1)/(\2) ", found[1])
        tex = re.sub(r"\\(mathrm|text|left|right|hat|bar|overline)(?![a-z])|\\[,;! ]", " ", tex)
        tex = re.sub(r"\\([A-Za-z]+)", lambda m: _SIGNS.get(m[1]) or greek(m[1]), tex)
        return re.sub(r"[{}\\]", "", tex).replace("_", " ").strip()

    return " ".join(re.sub(r"\$([^$]+)\$", formula, text).split())


def latex(node: ast.expr) -> str:
    r"""The formula as it would be printed.

    >>> print(latex(ast.parse("R**2 / (4 * mu)", mode="eval").body))
    \frac{{R}^{2}}{4\,\mu}
    """
    match node:
        case ast.Constant(float() | int() as value):
            return re.sub(r"e\+?(-?)0*(\d+)", r"\\times 10^{\1\2}", f"{value:.10g}")
        case ast.Name(name):
            base, _, below = name.partition("_")
            return _symbol(base) + (f"_{{{_symbol(below)}}}" if below else "")
        case ast.BinOp(left, ast.Div(), right):
            return rf"\frac{{{latex(left)}}}{{{latex(right)}}}"
        case ast.BinOp(left, ast.Pow(), right):
            plain = isinstance(left, ast.Name | ast.Constant) and "times" not in latex(left)
            return f"{{{latex(left) if plain else _bracketed(left)}}}^{{{latex(right)}}}"
        case ast.BinOp(left, ast.Mult(), right):
            second = _factor(right)
            sign = r" \cdot " if re.match(r"\{?\d|\\frac", second) else r"\,"
            return _factor(left, first=True) + sign + second
        case ast.BinOp(left, ast.Add() | ast.Sub() as sign, right):
            return f"{latex(left)} {'+' if isinstance(sign, ast.Add) else '-'} {_factor(right)}"
        case ast.UnaryOp(sign, operand):
            return ("-" if isinstance(sign, ast.USub) else "+") + _factor(operand)
        case ast.Call(ast.Name("sqrt"), [argument]):
            return rf"\sqrt{{{latex(argument)}}}"
        case ast.Call(ast.Name(name), [argument]):
            return rf"\operatorname{{{'ln' if name == 'log' else name}}}{_bracketed(argument)}"
    raise ValueError("An expression may hold numbers, symbols, + - * / ^, sqrt, exp and ln only.")


def _symbol(name: str) -> str:
    if name == "star":
        return "*"
    if greek(name) != name:
        return f"\\{name}"
    return name if len(name) == 1 else rf"\mathrm{{{name.replace('_', ',')}}}"


def _bracketed(node: ast.expr) -> str:
    return rf"\left({latex(node)}\right)"


def _factor(node: ast.expr, first: bool = False) -> str:
    is_sum = isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub)
    tex = latex(node)
    return rf"\left({tex}\right)" if is_sum or (tex[0] in "+-" and not first) else tex


def dimensions(node: ast.expr, symbols: Mapping[str, Powers]) -> Powers:
    """The powers of the base dimensions. A ValueError says where they do not fit together."""
    match node:
        case ast.Name(name):
            return symbols.get(name, {})
        case ast.UnaryOp(_, operand):
            return dimensions(operand, symbols)
        case ast.BinOp(left, ast.Pow(), right):
            base = dimensions(left, symbols)
            if dimensions(right, symbols):
                raise ValueError("A power must be a pure number.")
            return _product({}, base, _constant(right)) if base else {}
        case ast.BinOp(left, sign, right):
            first, second = dimensions(left, symbols), dimensions(right, symbols)
            if isinstance(sign, ast.Mult | ast.Div):
                return _product(first, second, 1 if isinstance(sign, ast.Mult) else -1)
            if _product(first, second, -1):
                raise ValueError(
                    f"It adds or subtracts unlike terms: {written(first)} and {written(second)}."
                )
            return first
        case ast.Call(ast.Name(name), [argument]):
            inner = dimensions(argument, symbols)
            if power := {"sqrt": 1 / 2, "cbrt": 1 / 3, "abs": 1, "Abs": 1}.get(name):
                return _product({}, inner, power)
            if inner:
                raise ValueError(f"{name} needs a pure number, and is given {written(inner)}.")
    return {}


def _constant(node: ast.expr) -> float:
    try:
        return algebra.parse(ast.unparse(node), (), {})({})
    except ValueError:
        raise ValueError("A quantity with dimensions needs a fixed power.") from None


def _product(first: Powers, second: Powers, power: float) -> Powers:
    sums = {base: first.get(base, 0) + power * second.get(base, 0) for base in LETTERS}
    return {base: total for base, total in sums.items() if abs(total) > 0.011}


def written(powers: Powers) -> str:
    """Dimensions in letters.

    >>> written({"time": -2, "length": -1, "mass": 1}), written({"length": 0.5}), written({})
    ('M L⁻¹ T⁻²', 'L^0.5', 'a pure number')
    """

    def raised(power: float) -> str:
        digits = f"{round(power, 2):g}"
        return "" if digits == "1" else f"^{digits}" if "." in digits else digits.translate(_RAISED)

    parts = [LETTERS[base] + raised(powers[base]) for base in LETTERS if base in powers]
    return " ".join(parts) or "a pure number"
