"""Find working that is the same as another student's. It is a reason to look, not proof.

Each line of an exercise's working is reduced to its shape, with names numbered as they appear and
every number alike. Comments, prints, imports and unused variables are left out. Two workings are
alike if one has every shape that the other has, so no added or moved line hides a copy.
"""

import ast
import json
from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from functools import cache
from itertools import product

from tp_workbook.cells.calls import checks_in, sheets_in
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

Shape = tuple[str, int]  # The fingerprints of the lines, with spaces between, and a size.
Likeness = tuple[Result, list[str]]  # Another's result, and the exercises that are alike.


def own_code(sheet: str, cells: list[str]) -> dict[str, list[str]]:
    """The cells that the student wrote or changed for each exercise."""
    checked_in = [checks_in(cell) for cell in cells]
    found = {}
    for id in load_sheet(sheet).problems:
        check = next((cell for cell, ids in enumerate(checked_in) if id in ids), None)
        own = [] if check is None else [cells[n] for n in own_cells(checked_in, id, check)]
        own = [cell for cell in own if cell.strip() not in _handed_out(sheet)]
        found[id] = [cell for cell in own if not _only_opens_the_sheet(cell)]
    return found


def shapes(code: dict[str, list[str]]) -> dict[str, Shape]:
    """The shape of each exercise's working, unless it is short."""
    found = {}
    for id, cells in code.items():
        try:
            lines = [list(_words(line, {})) for line in _lines(cells)]
        except (RecursionError, MemoryError):
            continue
        if (size := sum(not word.istitle() for words in lines for word in words)) >= SHORT:
            prints = {fingerprint(" ".join(words).encode())[:8] for words in lines if words}
            found[id] = " ".join(sorted(prints)), size
    return found


def alike(
    results: Sequence[Result], authors: Sequence[Hashable]
) -> tuple[list[list[Likeness]], dict[str, int]]:
    """Whose working is like each result's, and how many share what is too common to flag."""
    holders: dict[str, dict[frozenset[str], list[int]]] = defaultdict(lambda: defaultdict(list))
    class_of = defaultdict(set)
    for number, result in enumerate(results):
        for id, (shape, _) in result.working.items():
            holders[id][frozenset(shape.split())].append(number)
        class_of[result.sheet].add(authors[number])
    common: dict[str, int] = {}
    shared: list[dict[int, dict[str, int]]] = [defaultdict(dict) for _ in results]
    for id, by_shape in holders.items():
        for lines, own in by_shape.items():
            with_these = [n for others, held in by_shape.items() if lines <= others for n in held]
            count = len({authors[number] for number in with_these})
            if count > max(FEW, len(class_of[results[own[0]].sheet]) / 2):
                common[id] = max(count, common.get(id, 0))
                continue
            for one, other in product(own, with_these):
                if authors[one] != authors[other]:
                    shared[one][other][id] = shared[other][one][id] = results[one].working[id][1]
    found = []
    for result, its in zip(results, shared, strict=True):
        close = [n for n, sizes in its.items() if _is_telling(sizes, result, results[n])]
        close.sort(key=lambda other: (-len(its[other]), other))
        found.append([(results[n], [id for id in result.working if id in its[n]]) for n in close])
    return found, common


def _is_telling(sizes: dict[str, int], one: Result, other: Result) -> bool:
    least = min(sum(size for _, size in each.working.values()) for each in (one, other))
    return max(sizes.values()) >= LONG or sum(sizes.values()) >= max(LONG_IN_ALL, least / 2)


def _only_opens_the_sheet(cell: str) -> bool:
    rest = [each for each in statements(cell) or () if not isinstance(each, ast.ImportFrom)]
    return bool(sheets_in([cell])) and len(rest) == 1


def _lines(cells: list[str]) -> list[ast.stmt]:
    """The simple statements, wherever they are, but for those that set an unused variable."""
    nodes = [node for cell in cells for each in statements(cell) or () for node in ast.walk(each)]
    read = {node.id for node in nodes if isinstance(node, ast.Name) and type(node.ctx) is ast.Load}

    def is_unused(line: ast.stmt) -> bool:
        name = getattr(line.targets[0], "id", "") if isinstance(line, ast.Assign) else ""
        return bool(name) and name not in read and not name.startswith("answer_")

    simple = (node for node in nodes if isinstance(node, ast.stmt) and not hasattr(node, "body"))
    return [line for line in simple if not is_unused(line)]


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
