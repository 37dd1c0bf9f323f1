"""Read algebra as people type it, and evaluate it in floats.

SymPy's own parser runs its text as Python and computes 9^9^9 exactly, so it is not used here.
"""

import ast
import math
import operator
import re
import unicodedata
from collections.abc import Callable, Collection, Mapping
from typing import Any

from tp_core import units
from tp_workbook.marking.verdict import UnusableAnswer

MAX_POWER = 100
FUNCTIONS: dict[str, Callable[[float], float]] = {
    **{f.__name__: f for f in (math.sqrt, math.cbrt, math.exp, math.log, math.log10)},
    **{f.__name__: f for f in (math.sin, math.cos, math.tan, math.tanh)},
    "ln": math.log,
    "abs": abs,
    "Abs": abs,
}
CONSTANTS = {"pi": math.pi, "e": math.e, "E": math.e}
_OPERATORS: dict[type, Callable[..., float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
}
_TOKEN = re.compile(r"(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|[^\W\d]\w*|\S")
# 1 000 is a thousand, but R^2 100 is a product.
_SPACED_NUMBER = re.compile(
    r"(\^ ?-?[\d.]+)|(?<![\w.])(?:\d{1,3}|\d*\.\d{3}(?= \d))(?: \d{3})+(?!\d)"
)
_BRACKETS = str.maketrans("[]{}", "()()")

Evaluate = Callable[[Mapping[str, float]], float]


def parse(answer: Any, symbols: Collection[str], aliases: Mapping[str, str]) -> Evaluate:
    """Turn text or a SymPy expression into a function of the symbols' values."""
    read = tree(answer, symbols, aliases)

    def evaluate(values: Mapping[str, float]) -> float:
        try:
            return units.split(_value(read, {**CONSTANTS, **values}))[0]
        except ZeroDivisionError:
            raise ValueError("The expression divides by zero.") from None
        except OverflowError:
            raise ValueError("A power in the expression is too large.") from None

    return evaluate


def tree(answer: Any, symbols: Collection[str], aliases: Mapping[str, str]) -> ast.expr:
    """The expression as it was read, with every product written in."""
    if isinstance(answer, list | tuple) and len(answer) == 1:  # as sympy.solve returns
        answer = answer[0]
    if isinstance(answer, list | tuple | set | dict):
        raise ValueError(f"One expression is needed, and this holds {len(answer)}. Pick one.")
    typed = units.keyboard_form(str(getattr(answer, "rhs", answer)))
    if "\\" in typed or "\f" in str(answer):
        raise ValueError("Write the expression as on a calculator, not in LaTeX: R^2/(4*mu).")
    if re.search(r"\d,\d", typed):
        raise ValueError("The comma is ambiguous. Use a point for decimals.")
    typed = unicodedata.normalize("NFKC", typed).rpartition("=")[2].translate(_BRACKETS)
    typed = _SPACED_NUMBER.sub(lambda m: m[0] if m[1] else m[0].replace(" ", ""), typed)
    typed = re.sub(r"\b(?:np|numpy|math|sp|sym|sympy)\.", "", typed)
    typed = re.sub(r"(?i)sqrt(?=[\s(\d])", "√", typed)
    typed = re.sub(r"√\s*([\d.]+|\w+)", r"√(\1)", typed).replace("√", " sqrt")

    known = {name: name for name in [*FUNCTIONS, *CONSTANTS, *symbols]}
    spellings = {_squeeze(spelt): name for spelt, name in {**aliases, **known}.items()}
    tokens = [part for token in _TOKEN.findall(typed) for part in _names(token, spellings, symbols)]
    try:
        return ast.parse(" ".join(_with_products(tokens)), mode="eval").body
    except (SyntaxError, RecursionError, MemoryError):
        raise ValueError("The expression cannot be read. Check its brackets and signs.") from None


def _squeeze(name: str) -> str:
    """One form for μ and mu, and for v_max and vmax."""

    def spell(letter: re.Match[str]) -> str:
        word = unicodedata.name(letter[0]).split()[-1].replace("LAMDA", "LAMBDA")
        return word.capitalize() if letter[0].isupper() else word.lower()

    return re.sub("[Α-Ωα-ω]", spell, name).replace("_", "")


def _names(token: str, spellings: Mapping[str, str], symbols: Collection[str]) -> list[str]:
    """A word as the known names that it is made of: muL is mu and L."""
    if not token.isidentifier():
        return [repr(units.to_si(token, "")) if token[-1].isdecimal() else token.replace("^", "**")]
    word = _squeeze(token)
    readings: dict[int, list[str]] = {0: []}
    for end in range(1, len(word) + 1):
        starts = [start for start in readings if word[start:end] in spellings]
        if starts:
            readings[end] = [*readings[starts[0]], spellings[word[starts[0] : end]]]
    names = readings.get(len(word), [])
    if not names or (len(names) > 1 and {"e", "E"} & (set(names) - set(symbols))):
        # Case tells r from R, but a longer name is the same in any case.
        names = [name for name in symbols if _squeeze(name).lower() == word.lower()]
        if len(names) != 1 or len(token) == 1:
            raise ValueError(f"{token} is not a symbol of this exercise. Use {', '.join(symbols)}.")
    return names


def _with_products(tokens: list[str]) -> list[str]:
    """Write in each * that was left out, unless the reader could take it two ways."""
    result: list[str] = []
    after_slash = [False]  # for each open bracket
    for before, token in zip(["(", *tokens], tokens, strict=False):
        if before in FUNCTIONS and token != "(":
            raise ValueError(f"Put brackets round the argument of {before}.")
        ends = before == ")" or (_is_operand(before) and before not in FUNCTIONS)
        if ends and (token == "(" or _is_operand(token)):
            if after_slash[-1]:
                raise ValueError(
                    "It is ambiguous what lies below the /. Write a/(b*c) or (a/b)*c, not a/bc."
                )
            result.append("*")
        if token == "(":
            after_slash.append(False)
        elif token == ")" and len(after_slash) > 1:
            after_slash.pop()
        elif token in ("*", "/") or (ends and token in ("+", "-")):
            after_slash[-1] = token == "/"
        result.append(token)
    return result


def _is_operand(token: str) -> bool:
    return token[0].isalnum()


def _value(node: ast.expr, values: Mapping[str, float]) -> Any:
    match node:
        case ast.Constant(value=float() | int() as number):
            return float(number)
        case ast.Name(id=name) if name in values:
            return values[name]
        case ast.BinOp(left, ast.Pow(), right):
            power = _value(right, values)
            if abs(power) > MAX_POWER:
                raise OverflowError
            return _value(left, values) ** power
        case ast.BinOp(left, sign, right) if type(sign) in _OPERATORS:
            return _OPERATORS[type(sign)](_value(left, values), _value(right, values))
        case ast.UnaryOp(sign, operand) if type(sign) in _OPERATORS:
            return _OPERATORS[type(sign)](_value(operand, values))
        case ast.Call(ast.Name(id=name), [argument], []) if name in FUNCTIONS:
            inner = _value(argument, values)
            try:
                return FUNCTIONS[name](inner)
            except (TypeError, ValueError):
                advice = f"{name} is given a negative number or zero. Is a difference reversed?"
                raise UnusableAnswer(advice, "wrong sign") from None
    raise ValueError("An expression may hold numbers, symbols, + - * / ^, sqrt, exp and ln only.")
