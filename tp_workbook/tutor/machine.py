"""A small interpreter for the Python that calculations are written in.

The student's code is never handed to `exec`. Walking its tree is what lets a re-run count its
operations, keep to its own variables, note each value, and try an edit without a new compilation.
"""

import ast
import builtins
import operator
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from tp_workbook.cells.names import MUTATORS, root_name
from tp_workbook.tutor import library
from tp_workbook.tutor.library import NUMBERS, Tool, Unsafe
from tp_workbook.tutor.records import Edits, Known, Scope, Spent, Trace, Unedited

MAX_DEPTH = 25
_OPERATORS: dict[type, Callable[..., Any]] = {
    getattr(ast, node): getattr(operator, function)
    for node, function in re.findall(
        r"(\w+):(\w+)",
        "Add:add Sub:sub Mult:mul Div:truediv FloorDiv:floordiv Mod:mod Pow:pow MatMult:matmul "
        "BitAnd:and_ BitOr:or_ BitXor:xor USub:neg UAdd:pos Not:not_ Invert:invert Eq:eq NotEq:ne "
        "Lt:lt LtE:le Gt:gt GtE:ge Is:is_ IsNot:is_not",
    )
}
_BREAK, _CONTINUE = ("break",), ("continue",)


@dataclass(eq=False)
class Closure:
    """A function of the student's. A library such as SciPy can call it."""

    machine: "Machine"
    node: ast.FunctionDef | ast.Lambda
    scope: Scope
    defaults: dict[str, Any]

    @property
    def parameters(self) -> list[str]:
        given = self.node.args
        return [arg.arg for arg in (*given.posonlyargs, *given.args, *given.kwonlyargs)]

    def __call__(self, *arguments: Any, **named: Any) -> Any:
        machine, body = self.machine, self.node.body
        machine.spend(6)
        values = self.defaults | dict(zip(self.parameters, arguments, strict=False)) | named
        scope = Scope(values, self.scope)
        machine.depth += 1
        try:
            if machine.depth > MAX_DEPTH:
                raise Spent
            if isinstance(body, list):
                return (machine.block(body, scope) or [None])[0]
            return machine.value(body, scope)
        finally:
            machine.depth -= 1


@dataclass(eq=False)
class Machine:
    """One run. `outside` gives the value of a name that the statements did not set."""

    outside: Callable[[str], Any]
    left: float
    edits: Edits = field(default_factory=dict)
    typed: Mapping[ast.AST, Any] = field(default_factory=dict)  # literals that follow the case
    case: int = 0
    trace: Trace | None = None
    remembered: dict[Any, float] = field(default_factory=dict)
    depth: int = 0

    def spend(self, operations: float) -> None:
        self.left -= operations
        if self.left < 0:
            raise Spent

    def weigh(self, value: Any) -> None:
        """Pay for going through a value, before Python does so out of our sight."""
        if isinstance(value, list | tuple | dict):
            self.spend(1 + len(value) / 4)
            for item in value.values() if isinstance(value, dict) else value:
                if not isinstance(item, NUMBERS):
                    self.weigh(item)
        elif isinstance(value, str | range):
            self.spend(len(value) / 4)
        elif library.is_pint(value):
            self.spend(40)
        else:
            self.spend(2 + getattr(value, "size", 0) / 100)

    def value(self, node: Any, scope: Scope) -> Any:
        self.left -= 1
        actual = self.edits.get(node, node)
        result = _EXPRESSIONS.get(type(actual), _refuse)(self, actual, scope)
        if self.trace:
            self.trace.note(node, result)
        return result

    def block(self, statements: list[ast.stmt], scope: Scope) -> Any:
        """None if it ran to its end; else `_BREAK`, `_CONTINUE`, or a list of what it returned."""
        for node in statements:
            self.spend(2)
            if leaving := self._execute(self.edits.get(node, node), node, scope):
                return leaving
        return None

    def _execute(self, node: Any, origin: ast.stmt, scope: Scope) -> Any:
        match node:
            case ast.Assign(targets, expression):
                result = self.value(expression, scope)
                for target in targets:
                    self.assign(target, result, scope, origin)
            case ast.AugAssign(target, sign, expression):
                result = self.operate(
                    sign, self.value(target, scope), self.value(expression, scope)
                )
                self.assign(target, result, scope, origin)
                if self.trace:
                    self.trace.note(origin, result)
            case ast.Return(expression):
                return [expression and self.value(expression, scope)]
            case ast.If(test, body, otherwise):
                return self.block(body if self.value(test, scope) else otherwise, scope)
            case ast.For() | ast.While():
                for _ in self._passes(node, scope):
                    leaving = self.block(node.body, scope)
                    if leaving and leaving is not _CONTINUE:
                        return None if leaving is _BREAK else leaving
                return self.block(node.orelse, scope)
            case ast.Break():
                return _BREAK
            case ast.Continue():
                return _CONTINUE
            case ast.AnnAssign(target, _, expression) if expression:
                self.assign(target, self.value(expression, scope), scope, origin)
            case ast.FunctionDef(name):
                function = self._function(node, scope)
                for decorator in reversed(node.decorator_list):
                    function = self.call(self.value(decorator, scope), [function], {})
                scope.values[name], scope.origins[name] = function, [origin]
            case ast.Expr(ast.Call(ast.Attribute(owner, method))) if method in MUTATORS:
                self.value(node.value, scope)
                scope.origins.setdefault(root_name(owner), []).append(origin)
            case ast.Import(aliases):
                for each in aliases:
                    name = each.name if each.asname else each.name.partition(".")[0]
                    scope.values[each.asname or name] = _Imported(name)
            case ast.ImportFrom(name, aliases):
                scope.values.update({a.asname or a.name: _Imported(name, a.name) for a in aliases})
            case ast.Try(body, handlers, otherwise, final):
                try:
                    leaving = self.block(body, scope) or self.block(otherwise, scope)
                except Exception:
                    if not handlers:
                        raise
                    leaving = self.block(handlers[0].body, scope)
                return self.block(final, scope) or leaving
            case ast.Raise():
                raise ValueError
            case ast.Expr() | ast.Pass() | ast.Assert():
                pass  # Such a statement prints, draws or saves. The answer does not need it.
            case _:
                raise Unsafe
        return None

    def _passes(self, loop: Any, scope: Scope) -> Iterator[None]:
        if isinstance(loop, ast.While):
            while self.value(loop.test, scope):
                yield
        else:
            for item in self.value(loop.iter, scope):
                self.spend(1)
                self.assign(loop.target, item, scope, loop.iter)
                yield

    def assign(self, target: ast.expr, value: Any, scope: Scope, origin: ast.AST) -> None:
        if isinstance(target, ast.Name):
            scope.values[target.id], scope.origins[target.id] = value, [origin]
        elif isinstance(target, ast.Tuple | ast.List):
            for part, item in zip(target.elts, value, strict=True):
                self.assign(part, item, scope, origin)
        elif isinstance(target, ast.Subscript):
            owner = self.value(target.value, scope)
            self.spend(getattr(owner, "size", 0) / 2000)
            self.weigh(value)
            owner[self.value(target.slice, scope)] = value
            if origin not in (origins := scope.origins.setdefault(root_name(target), [])):
                origins.append(origin)
        else:
            raise Unsafe

    def operate(self, sign: ast.AST, left: Any, right: Any) -> Any:
        kind = type(sign)
        if kind not in _OPERATORS:
            raise Unsafe
        if type(left) is float and type(right) in (float, int):
            return _OPERATORS[kind](left, right)
        if not (isinstance(left, NUMBERS) and isinstance(right, NUMBERS)):
            self._afford(kind, left, right)
        if kind is ast.Pow and type(right) is int and (abs(right) > 16 or library.is_pint(left)):
            right = float(right)  # Python would work out every digit of a power of whole numbers.
        result = _OPERATORS[kind](left, right)
        return float(result) if type(result) is int and abs(result) > 2**62 else result

    def _afford(self, kind: type, left: Any, right: Any) -> None:
        for one, other in ((left, right), (right, left)):
            self.weigh(one)
            if kind is ast.Mult and isinstance(one, list | tuple | str):
                self.spend(len(one) * abs(other) / 4 if isinstance(other, NUMBERS) else 0)
        if kind is ast.Mod and isinstance(left, str):
            library.refuse_if_wide(left)
        if library.broadcast_size([left, right]) > library.MAX_ELEMENTS:
            raise MemoryError

    def call(self, function: Any, arguments: list[Any], named: dict[str, Any]) -> Any:
        if isinstance(function, Closure):
            return function(*arguments, **named)
        if library.is_pint(function) and callable(function):
            function = Tool(function, "pint.parse")
        if not isinstance(function, Tool):
            raise TypeError
        if function.name == "builtins.range":  # paid for as it is gone through
            return range(*arguments)
        values = [*arguments, *named.values()]
        key = None
        if function.cost > 20 and all(isinstance(value, NUMBERS) for value in values):
            key = (function.function, *values, *named)
            if key in self.remembered:
                self.spend(6)
                return self.remembered[key]
        self.spend(function.cost + 2)
        arguments = [self._passed(value) for value in arguments]
        named = {name: self._passed(value) for name, value in named.items()}
        if function.name.startswith(("numpy.", "scipy.special.")):
            function.refuse_if_huge(values)
        result = function.function(*arguments, **named)
        if key and type(result) is float:
            self.remembered[key] = result
        return float(result) if type(result) is int and abs(result) > 2**62 else result

    def _passed(self, value: Any) -> Any:
        if isinstance(value, NUMBERS):
            return float(value) if abs(value) > library.MAX_COUNT else value
        if isinstance(value, Tool):
            if value.function in (float, int):  # as a dtype, or in isinstance
                return value.function
            return lambda *arguments: self.call(value, list(arguments), {})
        self.weigh(value)
        return value

    def _name(self, node: ast.Name, scope: Scope | None) -> Any:
        name = node.id
        while scope and name not in scope.values:
            scope = scope.outer
        if scope is None:
            return self.outside(name)
        if self.trace and name in scope.origins:
            self.trace.origins.setdefault(node, {}).update(dict.fromkeys(scope.origins[name]))
        found = scope.values[name]
        if type(found) is _Imported:
            found = scope.values[name] = found.load()
        return found

    def _call(self, node: ast.Call, scope: Scope) -> Any:
        function = self.value(node.func, scope)
        named: dict[str, Any] = {}
        for each in node.keywords:
            value = self.value(each.value, scope)
            named.update({each.arg: value} if each.arg else value)
        return self.call(function, self._items(node.args, scope), named)

    def _items(self, nodes: list[ast.expr], scope: Scope) -> list[Any]:
        items = []
        for node in nodes:
            if isinstance(node, ast.Starred):
                self.weigh(many := self.value(node.value, scope))
                items += list(many)
            else:
                items.append(self.value(node, scope))
        return items

    def _function(self, node: ast.FunctionDef | ast.Lambda, scope: Scope) -> Closure:
        given = node.args
        if given.vararg or given.kwarg:
            raise Unsafe
        pairs = [
            *zip([*given.posonlyargs, *given.args][::-1], given.defaults[::-1], strict=False),
            *zip(given.kwonlyargs, given.kw_defaults, strict=True),
        ]
        return Closure(self, node, scope, {a.arg: self.value(d, scope) for a, d in pairs if d})

    def _compare(self, node: ast.Compare, scope: Scope) -> Any:
        left, holds = self.value(node.left, scope), True
        for sign, other in zip(node.ops, node.comparators, strict=True):
            if not holds:
                break
            right = self.value(other, scope)
            left, holds = right, self.operate(sign, left, right)
        return holds

    def _either(self, node: ast.BoolOp, scope: Scope) -> Any:
        for part in node.values:
            result = self.value(part, scope)
            if bool(result) == isinstance(node.op, ast.Or):
                break
        return result

    def _comprehension(self, node: Any, scope: Scope, level: int = 0) -> list[Any]:
        if level == len(node.generators):
            return [self.value(node.elt, scope)]
        loop, inner, items = node.generators[level], Scope({}, scope), []
        for _ in self._passes(loop, inner):
            if all(self.value(test, inner) for test in loop.ifs):
                items += self._comprehension(node, inner, level + 1)
        return items

    def _formatted(self, node: ast.FormattedValue, scope: Scope) -> str:
        style = self.value(node.format_spec, scope) if node.format_spec else ""
        library.refuse_if_wide(style)
        self.weigh(value := self.value(node.value, scope))
        return format(value, style)


@dataclass
class _Imported:
    """An import is looked at only once its name is used, so an unused one refuses nothing."""

    module: Any
    name: str = ""

    def load(self) -> Any:
        found = library.module(self.module)
        return library.member(found, self.name) if self.name else found


def builtin(name: str) -> Any:
    if name not in vars(builtins):
        raise NameError(name)
    return library.admit(vars(builtins)[name])


def _refuse(*_: Any) -> None:
    raise Unsafe


_EXPRESSIONS: dict[type, Callable[[Machine, Any, Scope], Any]] = {
    ast.Constant: lambda m, n, s: m.typed.get(n, n.value),
    ast.Name: Machine._name,
    ast.BinOp: lambda m, n, s: m.operate(n.op, m.value(n.left, s), m.value(n.right, s)),
    ast.UnaryOp: lambda m, n, s: _OPERATORS[type(n.op)](m.value(n.operand, s)),
    ast.Attribute: lambda m, n, s: library.member(m.value(n.value, s), n.attr),
    ast.Call: Machine._call,
    ast.Compare: Machine._compare,
    ast.BoolOp: Machine._either,
    ast.IfExp: lambda m, n, s: m.value(n.body if m.value(n.test, s) else n.orelse, s),
    ast.Lambda: Machine._function,
    ast.List: lambda m, n, s: m._items(n.elts, s),
    ast.Tuple: lambda m, n, s: tuple(m._items(n.elts, s)),
    ast.Dict: lambda m, n, s: dict(zip(m._items(n.keys, s), m._items(n.values, s), strict=True)),
    ast.Subscript: lambda m, n, s: m.value(n.value, s)[m.value(n.slice, s)],
    ast.Slice: lambda m, n, s: slice(*(p and m.value(p, s) for p in (n.lower, n.upper, n.step))),
    ast.ListComp: Machine._comprehension,
    ast.GeneratorExp: Machine._comprehension,
    ast.JoinedStr: lambda m, n, s: "".join(m._items(n.values, s)),
    ast.FormattedValue: Machine._formatted,
    Unedited: lambda m, n, s: _EXPRESSIONS.get(type(n.node), _refuse)(m, n.node, s),
    Known: lambda m, n, s: n.values[m.case],
}
