"""The first address of the sheets: `sheet_29.PROBLEMS` and the rest still import from here."""

import sys
from importlib import import_module
from types import ModuleType

from tp_core.problems.catalogue import PRACTICE, SHEETS, load_sheet, modules_of

_aliases = {"round_pipe": import_module("tp_workbook.sheets.round_pipe")}
for _sheet in (*SHEETS, PRACTICE):
    _alias = _aliases[f"sheet_{_sheet}"] = ModuleType(f"{__name__}.sheet_{_sheet}")
    for _module in modules_of(_sheet):
        vars(_alias).update({k: v for k, v in vars(_module).items() if not k.startswith("_")})
    vars(_alias)["PROBLEMS"] = list(load_sheet(_sheet).problems.values())
sys.modules.update({f"{__name__}.{name}": module for name, module in _aliases.items()})
globals().update(_aliases)
