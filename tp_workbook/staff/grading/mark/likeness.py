"""Find working that is the same as another student's. It is a reason to look, not proof.

An exercise's working is reduced to its shape: the statements in order, without comments, prints,
assertions and imports, with names numbered as they appear, and with every number alike.
"""

import ast
import json
from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from functools import cache

from tp_workbook.cells.calls import checks_in
from tp_workbook.cells.names import statements
from tp_workbook.course import load_sheet
from tp_workbook.files import COURSE, fingerprint
from tp_workbook.staff.grading.mark.incidents import own_cells
from tp_workbook.staff.grading.mark.results import Result

# Sizes count names, numbers and operators. One line of algebra has about 15.
SHORT = 20  # Anyone might write less than this alike.
LONG = 45  # Enough for a flag in one exercise.
LONG_IN_ALL = 70  # Enough in several, if it is also half of what one of the two wrote.
FEW = 5  # Working that more than this share, if they are most of the class, was probably taught.

Shape = tuple[str, int]  # A fingerprint, and a size.


def shapes(sheet: str, cells: list[str]) -> dict[str, Shape]:
    """The shape of each exercise's working, unless it is short."""
    checked_in = [checks_in(cell) for cell in cells]
    found = {}
    for id in load_sheet(sheet).problems:
        check = next((cell for cell, ids in enumerate(checked_in) if id in ids), None)
        own = [] if check is None else [cells[n] for n in own_cells(checked_in, id, check)]
        names: dict[str, int] = {}
        written = [cell for cell in own if cell.strip() not in _handed_out(sheet)]
        try:
            parsed = [ast.Module(list(statements(cell) or ()), []) for cell in written]
            words = [word for cell in parsed for word in _words(cell, names)]
        except (RecursionError, MemoryError):
            continue
        if (size := sum(not word.istitle() for word in words)) >= SHORT:
            found[id] = fingerprint(" ".join(words).encode())[:16], size
    return found


def alike(
    results: Sequence[Result], authors: Sequence[Hashable]
) -> tuple[list[list[str]], dict[str, int]]:
    """Each result's flags, and how many share the working that is too common to flag."""
    holders = defaultdict(list)
    class_of = defaultdict(set)
    for number, result in enumerate(results):
        for id, (shape, _) in result.working.items():
            holders[id, shape].append(number)
        class_of[result.sheet].add(authors[number])
    common = {}
    for (id, shape), numbers in list(holders.items()):
        count = len({authors[number] for number in numbers})
        if count > max(FEW, len(class_of[results[numbers[0]].sheet]) / 2):
            common[id] = count
            del holders[id, shape]

    flags = []
    for number, result in enumerate(results):
        shared = defaultdict(list)
        for id, (shape, _) in result.working.items():
            for other in holders.get((id, shape), ()):
                if authors[other] != authors[number]:
                    shared[other].append(id)
        close = [n for n, ids in shared.items() if _is_telling(ids, result, results[n])]
        close.sort(key=lambda other: -len(shared[other]))
        said = [f"{results[n].file} ({', '.join(shared[n])})" for n in close[:3]]
        more = f" and {len(close) - 3} more" if close[3:] else ""
        flags.append([f"same working as {', '.join(said)}{more}"] if close else [])
    return flags, common


def _is_telling(ids: list[str], one: Result, other: Result) -> bool:
    sizes = [one.working[id][1] for id in ids]
    least = min(sum(size for _, size in each.working.values()) for each in (one, other))
    return max(sizes) >= LONG or sum(sizes) >= max(LONG_IN_ALL, least / 2)


@cache
def _handed_out(sheet: str) -> frozenset[str]:
    path = COURSE / "exercises" / f"{load_sheet(sheet).stem}.ipynb"
    cells = json.loads(path.read_bytes())["cells"] if path.exists() else []
    return frozenset("".join(cell["source"]).strip() for cell in cells)


def _words(node: ast.AST, names: dict[str, int]) -> Iterator[str]:
    """What counts towards the size is in lower case, and the structure is in title case."""
    match node:
        case ast.Expr() | ast.Assert() | ast.Import() | ast.ImportFrom() | ast.Pass():
            return
        case ast.Assign(value=ast.Call(ast.Attribute(attr="given") | ast.Name("Worksheet"))):
            return
        case ast.Name(name):
            yield f"n{names.setdefault(name, len(names))}"
        case ast.arg(name):  # The sheet supplies these.
            yield f"N{names.setdefault(name, len(names))}"
        case ast.Constant():
            yield "constant"
        case ast.List(items) | ast.Tuple(items) if all(isinstance(i, ast.Constant) for i in items):
            yield "constants"
        case ast.Attribute(ast.Name(owner), name) if owner.startswith("given"):
            yield f"given.{name.lower()}"
        case ast.Attribute(ast.Name("math" | "np" | "numpy"), name):
            yield f"n{names.setdefault(name, len(names))}"
        case ast.operator() | ast.unaryop() | ast.cmpop():
            yield type(node).__name__.lower()
        case _:
            yield type(node).__name__.title()
            for child in ast.iter_child_nodes(node):
                yield from _words(child, names)
