"""Slider-driven figures. Each public function of a module here is offered as `explorers.name()`."""

from collections.abc import Callable
from functools import cache
from importlib import import_module
from pkgutil import iter_modules
from typing import Any


@cache
def catalogue() -> dict[str, Callable[..., Any]]:
    """Every explorer by name: whatever the modules list in their `__all__`."""
    modules = [import_module(f"{__name__}.{m.name}") for m in iter_modules(__path__) if not m.ispkg]
    return {name: getattr(module, name) for module in modules for name in module.__all__}


def __getattr__(name: str) -> Callable[..., Any]:
    if not name.startswith("_") and name in catalogue():
        return catalogue()[name]
    raise AttributeError(f"There is no explorer called {name!r}.")


def __dir__() -> list[str]:
    return sorted(catalogue())
