"""Sheet 29 as students leave it, today or under the first release."""

import copy
import os
import time

import nbformat
from course_files import ROOT

from tp_workbook.stored import METADATA, stored_files

SHEET = "exercises/01_lecture29_laminar_pipe_flow.ipynb"


def answered(**answers):
    sheet = nbformat.read(ROOT / SHEET, 4)
    for name, value in answers.items():
        [cell] = [cell for cell in sheet.cells if cell.source.startswith(f"{name} = ...")]
        cell.source = f"{name} = {value}"
    return sheet


def write_pair(sheet, notebook, text, newer=".py"):
    """Write a sheet and its .py twin, each with its own answers."""
    sheet.parent.mkdir(exist_ok=True)
    for suffix, answers in {".ipynb": notebook, ".py": text}.items():
        half = answered(**answers)
        half.metadata.update(copy.deepcopy(METADATA))
        sheet.with_suffix(suffix).write_bytes(stored_files(half)[suffix])
        written = time.time() - (0 if suffix == newer else 3600)
        os.utime(sheet.with_suffix(suffix), (written, written))


def answers_in(notebook):
    lines = [line for cell in notebook["cells"] for line in "".join(cell["source"]).splitlines()]
    pairs = [line.split(" = ", 1) for line in lines if line.startswith("answer_")]
    return {name: value for name, value in pairs if not value.startswith("...")}


def answers_on_disk(path):
    return answers_in(nbformat.read(path, 4))
