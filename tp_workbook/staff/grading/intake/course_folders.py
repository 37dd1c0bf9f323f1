"""A student may hand in their whole course folder. Only its answered sheets are their work."""

import posixpath
from collections import defaultdict
from dataclasses import replace

from tp_workbook.course import SHEETS
from tp_workbook.files import copy_number
from tp_workbook.staff.grading.intake.archives import File
from tp_workbook.staff.grading.intake.notebook import NotASheet, Unreadable, read_notebook

NO_ANSWERS = "the course folder holds no answered sheet"
FROM_A_COPY = "the sheet itself is blank or missing, so its latest safety copy was marked"
_SAFETY_COPIES = "my_saved_work/"
_COURSES_OWN = ("solutions/", "tp_workbook/", "tests/", "benchmarks/", "docs/")


def without_course_files(files: list[File]) -> tuple[list[File], list[str]]:
    """The files to go on with, and the names of the blank sheets and other files left out."""
    courses, sheet_folders = _find_folders([file.name for file in files])
    kept, inside = [], defaultdict(list)
    for file in files:
        root = next((root for root in courses if file.name.startswith(root)), None)
        if root is not None:
            if not file.name.startswith(_COURSES_OWN, len(root)):
                inside[root].append(file)
        elif _folder(file.name) in sheet_folders and _stem(file.name) in SHEETS.values():
            inside[_folder(file.name)].append(file)
        else:
            kept.append(file)
    left_out = []
    for root, its_files in inside.items():
        work = _work_among(its_files, root)
        kept += work or [File(root.rstrip("/") or "course folder", refusal=NO_ANSWERS)]
        left_out += sorted({file.name for file in its_files} - {file.name for file in work})
    return kept, left_out


def _find_folders(names: list[str]) -> tuple[list[str], set[str]]:
    """The course folders, outer ones first, and the folders of sheets that came without one."""
    stems_in = defaultdict(set)
    for name in names:
        if _stem(name) in SHEETS.values():
            stems_in[_folder(name)].add(_stem(name))
    courses, sheet_folders = [], set()
    for folder, stems in stems_in.items():
        parent = _folder(folder.rstrip("/"))
        is_exercises = folder == f"{parent}exercises/"
        beside = tuple(parent + own for own in ("notebooks/", "start.py", _SAFETY_COPIES))
        if is_exercises and any(name.startswith(beside) for name in names):
            courses.append(parent)
        elif len(stems) >= (2 if is_exercises else 3):
            sheet_folders.add(folder)
    return sorted(courses, key=len), sheet_folders


def _work_among(files: list[File], root: str) -> list[File]:
    work: list[File] = []
    answered: set[str] = set()
    # Safety copies come last, the latest first. By name, copy 9 would follow copy 10.
    copies = [file for file in reversed(files) if file.name.startswith(_SAFETY_COPIES, len(root))]
    copies.sort(key=lambda file: -copy_number(_stem(file.name)))
    for file in [file for file in files if file not in copies] + copies:
        try:
            notebook = read_notebook(file) if file.path or file.refusal else None
        except NotASheet:
            continue
        except Unreadable:  # It may be their sheet, so it gets a row with the cause.
            work += [] if file in copies or file.name.endswith(".py") else [file]
            continue
        if notebook and notebook.is_answered:
            if file not in copies:
                work.append(file)
            elif not answered.issuperset(notebook.sheets):
                work.append(replace(file, note=FROM_A_COPY))
            answered.update(notebook.sheets)
    return work


def _folder(name: str) -> str:
    return posixpath.join(posixpath.dirname(name), "")


def _stem(name: str) -> str:
    return posixpath.basename(name).partition(".")[0]
