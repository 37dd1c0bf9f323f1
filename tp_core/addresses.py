"""The addresses that earlier releases offered, so that code written for them still imports.

An old address becomes a module with nothing in it, which looks each name up at its new home.
New code has no need of this file.
"""

import sys
from importlib import import_module
from importlib.abc import Loader
from importlib.machinery import ModuleSpec
from importlib.util import find_spec
from types import CodeType, ModuleType
from typing import Any

_KINDS = [
    "choice",
    "computed",
    "design",
    "experiment",
    "expression",
    "function",
    "groups",
    "number",
]
# An old address in `tp_core`, and where in `tp_workbook` to look for its names, in order.
# A module that is not listed has gone with its package, to the first place listed for that.
MOVED = {
    "course": "",
    "explorers": "explorers",
    "explorers.kit": "kit",
    "markup": "markup",
    "problems": "marking course tutor.recorder",
    "problems.apparatus": "marking.laboratory.apparatus",
    "problems.base": "marking.problem marking.verdict marking.steps marking.student_code",
    "problems.catalogue": "course",
    "problems.cells": "cells.calls",
    "problems.probed": "marking.kinds.trial_inputs",
    "problems.recording": "tutor.recorder",
    "problems.rig": "marking.laboratory.rig",
    "problems.sheets": "sheets",
    "problems.tutor": "tutor",
    **{f"problems.{kind}": f"marking.kinds.{kind}" for kind in _KINDS},
    "worksheet": "cards cards.worksheet cards.progress cards.lesson",
    "worksheet.cards": "cards.outputs",
    "worksheet.course_progress": "cards.progress",
    "worksheet.marked": "cards.marked_answer",
    "worksheet.saved": "cells.saved",
    "worksheet.sheet": "cards.worksheet",
    "worksheet.worked": "cards.solution",
}
RENAMED = {
    "Blank": "BlankAnswer",
    "Cell": "CellRun",
    "Marked": "MarkedAnswer",
    "Probed": "JudgedAtInputs",
    "Reading": "AnswerData",
    "Refused": "UnusableAnswer",
}
_SHEET = "tp_core.problems.sheets.sheet_"  # each was one module, with a list of `PROBLEMS`


def install() -> None:
    """Go ahead of Python's own search, which would find the empty folders left by `git pull`."""
    sys.meta_path.insert(0, _Forwarder())


def homes_of(address: str) -> list[str]:
    """The modules that now hold an old module's names. There are none for any other address."""
    top, *parts = address.split(".")
    for length in range(len(parts), 0, -1) if top == "tp_core" else ():
        if (listed := MOVED.get(".".join(parts[:length]))) is not None:
            homes = [f"tp_workbook.{home}".rstrip(".") for home in listed.split(" ")]
            return [".".join([homes[0], *parts[length:]])] if parts[length:] else homes
    return []


class _OldModule(ModuleType):
    def __getattr__(self, name: str) -> Any:
        if name == "__all__":
            return [each for each in dir(self) if not each.startswith("_")]
        if self.__name__.startswith(_SHEET) and name == "PROBLEMS":
            course = import_module("tp_workbook.course")
            return list(course.load_sheet(self.__name__.removeprefix(_SHEET)).problems.values())
        if not name.startswith("__"):
            for home in self._homes():
                for known_as in (name, RENAMED.get(name, name)):
                    found = getattr(home, known_as, _ABSENT)
                    if found is not _ABSENT and not self._is_submodule(found, home):
                        return found
            if "__path__" in vars(self) and find_spec(f"{self.__name__}.{name}"):
                return import_module(f"{self.__name__}.{name}")
        raise AttributeError(f"module {self.__name__!r} has no attribute {name!r}")

    def __dir__(self) -> list[str]:
        return sorted({name for home in self._homes() for name in dir(home)})

    def _homes(self) -> list[ModuleType]:
        if self.__name__.startswith(_SHEET):
            course = import_module("tp_workbook.course")
            return course.modules_of(self.__name__.removeprefix(_SHEET))
        return [import_module(home) for home in homes_of(self.__name__)]

    @staticmethod
    def _is_submodule(found: Any, home: ModuleType) -> bool:
        """`cards.progress` is a module, and the old `worksheet.progress` is the function in it."""
        return isinstance(found, ModuleType) and found.__name__.startswith(f"{home.__name__}.")


_ABSENT = object()


class _Forwarder(Loader):
    """Finds and loads the old addresses."""

    def find_spec(self, address: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        homes = homes_of(address)
        try:
            spec = find_spec(homes[0]) if homes else None
        except ModuleNotFoundError:
            return None
        return spec and ModuleSpec(address, self, is_package=bool(spec.submodule_search_locations))

    def create_module(self, spec: ModuleSpec) -> ModuleType:
        return _OldModule(spec.name)

    def exec_module(self, module: ModuleType) -> None:
        pass

    def get_code(self, address: str) -> CodeType:
        """For `python -m tp_core.course`."""
        home = homes_of(address)[0]
        spec: Any = find_spec(home)
        return spec.loader.get_code(home)
