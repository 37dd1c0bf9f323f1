"""The first release paired each sheet with a .py twin. Bring both halves into the notebook."""

from difflib import SequenceMatcher
from pathlib import Path

from tp_workbook.files import write_whole
from tp_workbook.launcher import copies, work
from tp_workbook.launcher.work import Notebook
from tp_workbook.stored import METADATA, name_cells


def absorb_twin(sheet: Path) -> None:
    """If `sheet` has such a twin, leave one unpaired notebook with the answers of both."""
    twin = sheet.with_suffix(".py")
    text_half = parse_twin(twin.read_bytes()) if twin.is_file() else None
    if text_half is None:
        return
    notebook = work.parse(sheet.read_bytes()) if sheet.exists() else None
    if notebook is None:
        if not work.has_work(text_half):
            return
        if sheet.exists():  # Git's conflict marks, most likely
            copies.set_aside(sheet)
        merged = text_half
    elif work.sheet_name(notebook) != work.sheet_name(text_half):
        return
    else:
        halves = [text_half, notebook]
        if twin.stat().st_mtime > sheet.stat().st_mtime:
            halves.reverse()
        for half in halves:
            copies.keep(half, sheet)
        merged = merge(*halves) if work.has_work(text_half) else notebook
    work.tidy_sheet(merged)
    copies.keep(merged, sheet)
    write_whole(sheet, work.as_bytes(merged))
    if work.has_work(text_half):
        copies.set_aside(twin)
    else:
        twin.unlink()


def parse_twin(content: bytes) -> Notebook | None:
    """None unless the text is a sheet's twin: a pair that the student made is their own affair."""
    if b"tp_workbook:" not in content:
        return None
    import jupytext

    try:
        text = content.decode("utf-8-sig")
    except UnicodeDecodeError:  # as an older Notepad saves it
        text = content.decode("cp1252", errors="replace")
    try:
        notebook = jupytext.reads(text.replace("\r\n", "\n"), "py:percent")
    except Exception:  # YAML and schema errors share no base class
        return None
    notebook.metadata.pop("jupytext", None)
    notebook.metadata.setdefault("kernelspec", METADATA["kernelspec"])
    return notebook if work.sheet_name(notebook) else None


def merge(older: Notebook, newer: Notebook) -> Notebook:
    """Where the halves differ, take the cells that were typed in. If both were, take the newer."""
    if not (work.has_work(older) and work.has_work(newer)):
        return older if work.has_work(older) else newer
    texts = [["".join(cell["source"]).strip() for cell in half["cells"]] for half in (older, newer)]
    cells = []
    for kind, i, j, k, m in SequenceMatcher(None, texts[0], texts[1], autojunk=False).get_opcodes():
        old, new = older["cells"][i:j], newer["cells"][k:m]
        if kind == "equal":  # only the notebook's half has outputs
            cells += [a if a.get("outputs") else b for a, b in zip(old, new, strict=True)]
        else:
            cells += new if effort(new) >= effort(old) else old
    merged = {**newer, "cells": cells, "nbformat_minor": 5}
    name_cells(merged)
    return merged


def effort(cells: list[Notebook]) -> tuple[bool, bool, bool]:
    part = {"cells": cells}
    return bool(work.answers(part)), bool(work.typed(part)), bool(cells)
