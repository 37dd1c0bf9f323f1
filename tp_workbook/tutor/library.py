"""What a re-run may touch: functions that only compute, on values that are small.

Everything is refused that is not listed here. Nothing is imported for the student, either.
"""

import builtins
import math
import re
import sys
from collections.abc import Callable
from functools import lru_cache
from types import ModuleType
from typing import Any

import numpy as np

from tp_core import units
from tp_workbook.cells.names import MUTATORS
from tp_workbook.marking.givens import Given

MAX_ELEMENTS = 250_000
MAX_COUNT = 100_000  # a larger int is passed on as a float, which cannot be taken for a size
NUMBERS: tuple[type[Any], ...] = (float, int, np.floating, np.integer)


class Unsafe(BaseException):
    """The working does something that is not known to be harmless. No `except` catches this."""


_SIZED = "zeros ones full empty linspace logspace geomspace"
_SQUARE = "eye identity diag polyfit cov roots"
_REDUCING = "sum mean std var prod min max dot all any argmin argmax cumsum round copy"
_LISTED = {
    "builtins": "abs min max sum round len float int range zip enumerate list tuple dict sorted "
    "reversed pow str bool all any map isinstance",
    "numpy": f"{_SIZED} {_SQUARE} {_REDUCING} arange array asarray average median diff where "
    "interp trapezoid trapz gradient clip isclose allclose zeros_like ones_like full_like float64 "
    "append concatenate polyval real sort searchsorted amax amin isscalar fill_diagonal",
    "numpy.linalg": "solve inv norm",
    "statistics": "mean fmean",
    "scipy.optimize": "brentq brenth bisect ridder newton fsolve root root_scalar fixed_point "
    "minimize_scalar",
    "scipy.integrate": "quad solve_ivp trapezoid simpson cumulative_trapezoid",
    "scipy.linalg": "solve solve_banded",
    "scipy.special": "jn_zeros",
}
_PURE = ("tp_core.physics.", "tp_core.units.", "fluids.friction.", "fluids.core.", "math.")
_NOT_PURE = ("tp_core.units.show", "math.factorial", "math.comb", "math.perm", "math.lcm")
_PACKAGES = {"math", "numpy", "scipy", "statistics", "pint", "fluids", "tp_core"}
_MEMBERS = MUTATORS | set(
    f"{_REDUCING} T size shape real imag item tolist items keys values get index "
    "to m m_as magnitude units to_base_units to_reduced_units".split()
)
# What a call costs, in the time of one of the machine's own operations.
_COSTS = {
    "math.": 1,
    "builtins.": 1,
    "numpy.linalg.": 40,
    "numpy.": 12,
    "tp_core.physics.piping.": 1500,
    "tp_core.physics.network.": 10_000,
    "tp_core.physics.settling.terminal": 3000,
    "tp_core.physics.pumps.": 3000,
    "tp_core.physics.axial_flow.": 1000,
    "tp_core.physics.unsteady.": 200,
}
USUAL_COST = 100


def dotted(thing: Any) -> str:
    """A function's full name. A method's is that of its object's class."""
    owner = getattr(thing, "__self__", None)
    if owner is not None and not isinstance(owner, ModuleType):
        return f"{type(owner).__module__}.{type(owner).__name__}.{thing.__name__}"
    if isinstance(thing, np.ufunc):
        return f"numpy.{thing.__name__}"
    return f"{getattr(thing, '__module__', '')}.{getattr(thing, '__name__', '')}"


def is_pint(value: Any) -> bool:
    return type(value).__module__.startswith("pint")


class Tool:
    """A library function that is safe to call. No other kind of callable enters a re-run."""

    def __init__(self, function: Callable[..., Any], name: str) -> None:
        self.function, self.name = function, name
        self.cost = next((c for start, c in _COSTS.items() if name.startswith(start)), USUAL_COST)

    def refuse_if_huge(self, arguments: list[Any]) -> None:
        short = self.name.removeprefix("numpy.")
        size: float = 0
        if short in _SIZED.split():
            counts = arguments[2:] if short.endswith("space") else arguments[:1]
            size = math.prod(float(n) for c in counts for n in np.ravel(c) if n) if counts else 0
        elif short in _SQUARE.split():
            if not all(np.isfinite(argument).all() for argument in arguments):
                raise ValueError  # LAPACK would print its complaint, out of Python's reach.
            size = max(a if type(a) is int else max(np.shape(a), default=0) for a in arguments) ** 2
        elif short.endswith("jn_zeros"):
            size = max(arguments) ** 2
        elif short == "arange":
            ends = arguments if len(arguments) > 1 else [0, *arguments]
            size = abs((ends[1] - ends[0]) / (ends[2] if len(ends) > 2 else 1))
        elif sum(getattr(argument, "ndim", 0) > 0 for argument in arguments) > 1:
            size = broadcast_size(arguments)
        if size > MAX_ELEMENTS:
            raise MemoryError


def broadcast_size(values: list[Any]) -> int:
    shapes = [getattr(value, "shape", ()) for value in values]
    depth = range(1, max(map(len, shapes)) + 1)
    return math.prod(max(shape[-n] for shape in shapes if len(shape) >= n) for n in depth)


def admit(value: Any, depth: int = 0) -> Any:
    """A value from outside as a re-run may have it: a copy, if it could be changed."""
    kind = type(value)
    if value is None or kind in (float, int, bool, str, complex, np.float64, np.int64):
        return value
    if kind is ModuleType and value.__name__.partition(".")[0] in _PACKAGES:
        return value
    if kind is np.ndarray and value.dtype.kind in "fib" and value.size <= MAX_ELEMENTS:
        return value.copy()
    if kind in (list, tuple) and len(value) <= 100 and depth < 3:
        return kind(admit(item, depth + 1) for item in value)
    if kind.__name__ in ("dict", "mappingproxy") and len(value) <= 100 and depth < 3:
        return {admit(key): admit(item, depth + 1) for key, item in value.items()}
    if callable(value) and kind.__module__.partition(".")[0] in ("builtins", "abc", *_PACKAGES):
        return _tool(value)
    raise Unsafe


@lru_cache(maxsize=256)
def _tool(function: Any) -> Tool:
    name = dotted(function)
    if name.startswith("pint.") and name.endswith(("UnitRegistry", "get_application_registry")):
        return Tool(lambda: units._registry(), "pint.registry")  # a new one takes far too long
    if name.startswith("pint.") and name.endswith(".Quantity"):
        return Tool(units._registry().Quantity, name)
    if function is np.vectorize:
        return Tool(lambda inner: inner, "builtins.same")
    if function is np.polyfit:  # Readings that are all zero would give LAPACK a NaN too.
        return Tool(np.errstate(all="raise", under="ignore")(np.polyfit), "numpy.polyfit")
    if function is np.empty:
        return Tool(np.zeros, name)
    if function is builtins.pow:
        return Tool(math.pow, name)
    if isinstance(function, np.ufunc) or (name.startswith(_PURE) and name not in _NOT_PURE):
        return Tool(function, name)
    for module, names in _LISTED.items():
        found = vars(sys.modules[module]) if module in sys.modules else {}
        for short in names.split():
            if short in found and found[short] is function:
                return Tool(function, f"{module}.{short}")
    raise Unsafe


def member(owner: Any, name: str) -> Any:
    """`owner.name`, where the owner has been admitted or was made by the re-run."""
    if name.startswith("_"):
        raise Unsafe
    if type(owner) is Given:
        return getattr(owner, name)
    if type(owner) is ModuleType:
        if name not in vars(owner):
            raise Unsafe
        return admit(vars(owner)[name])
    if is_pint(owner) and hasattr(owner, "parse_units"):
        return _tool(owner.Quantity) if name == "Quantity" else owner.Unit(name)
    if type(owner) is str and name == "format":
        refuse_if_wide(owner)
        return Tool(owner.format, "builtins.format")
    home = type(owner).__module__
    if name not in _MEMBERS and not home.startswith(("tp_core.physics.", "scipy.")):
        raise Unsafe
    found = getattr(owner, name)
    return Tool(found, dotted(found)) if callable(found) else found


def refuse_if_wide(style: str) -> None:
    """A format may ask for any width, directly or through a field within a field."""
    if re.search(r"\d{3}|\*|:[^}]*\{", style):
        raise Unsafe


def module(name: str) -> ModuleType:
    """A module that the student's own run has already loaded."""
    if name not in sys.modules:
        raise Unsafe
    loaded: ModuleType = admit(sys.modules[name])
    return loaded
