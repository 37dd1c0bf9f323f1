"""tp-workbook handout: write a stand-alone course for students, without solutions."""

import argparse
import json
import os
import re
import tomllib
from contextlib import suppress
from pathlib import Path
from string import Template
from typing import Any

from tp_workbook.course import SHEETS
from tp_workbook.errors import CourseError
from tp_workbook.files import (
    COURSE,
    SOURCE,
    fingerprint,
    read_folder,
    report,
    write_files,
    write_whole,
)
from tp_workbook.staff.build import blank_sheet, execute
from tp_workbook.stored import stored_files

# The fingerprint of each file as written, by which a later run tells its own work from an edit.
RECORD = ".handout.json"
TERM = ":term"  # its key in the record, which no file's name can be
TEMPLATES = Path(__file__).with_name("templates")
STAFF_ONLY = "tp_workbook/staff/"
COPIED = [
    "start.py",
    "environment.yml",
    "postBuild",
    "docs/students.md",
    ".gitattributes",
    ".gitignore",
]


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "folder", type=Path, metavar="DIR", help="a new folder, or an earlier hand-out to update"
    )
    parser.add_argument(
        "--release",
        nargs="+",
        action="extend",
        default=[],
        choices=list(SHEETS),
        metavar="SHEET",
        help=f"add the solutions of these sheets: {', '.join(SHEETS)}",
    )
    parser.add_argument(
        "--term",
        type=term_name,
        metavar="NAME",
        help='give everyone fresh numbers for this term, such as "2027-spring"',
    )
    parser.epilog = (
        "Running it again is safe: the term is remembered, what was released stays released, "
        "and a file that you edited in the hand-out is left alone."
    )


def term_name(text: str) -> str:
    if len(text) > 60 or not text.isprintable():
        raise argparse.ArgumentTypeError("a term's name is one line of at most 60 characters")
    return text.strip()


def run(args: argparse.Namespace) -> int:
    folder: Path = args.folder
    if not (COURSE / "solutions").is_dir() or (COURSE / RECORD).exists():
        raise CourseError(f"{COURSE} is not the full course, so no hand-out can be made from it.")
    record = read_record(folder)
    released = [
        sheet
        for sheet, stem in SHEETS.items()
        if sheet in args.release or (folder / f"solutions/{stem}.ipynb").exists()
    ]
    had_sheets = (folder / "exercises").is_dir()
    earlier_term = record.pop(TERM, "")
    term = earlier_term if args.term is None else args.term
    files = handout_files(released, term)
    if term:
        record[TERM] = term

    write_record(folder, record)  # first, so that an interrupted run can be run again
    written, left = write_files(files, folder, replaceable=record)
    remove_outdated(folder, record, files)
    write_record(
        folder, record | {name: fingerprint(files[name]) for name in files if name not in left}
    )
    report(folder, written, left)
    print(f"Solutions released: {', '.join(released) or 'none'}.")
    if term:
        print(f"Term: {term}.")
    if term != earlier_term and had_sheets:
        print("The term has changed, so a sheet taken from here from now on has other numbers.")
        for name in left:
            if name.startswith(("exercises/", "solutions/")):
                print(f"{name} still has the earlier term. Delete it, and run this again.")
    return 0


def read_record(folder: Path) -> dict[str, str]:
    """What an earlier run wrote in `folder`, which must be a safe place for a hand-out."""
    for source in (SOURCE / "tp_core", SOURCE / "tp_workbook", COURSE / "notebooks"):
        if folder.resolve().is_relative_to(source):
            raise CourseError(f"{folder} is inside {source}, which goes into the hand-out.")
    if (folder / RECORD).exists():
        try:
            return dict(json.loads((folder / RECORD).read_text(encoding="utf-8")))
        except (ValueError, TypeError) as error:
            raise CourseError(f"{folder / RECORD} is damaged: restore it from Git.") from error
    if folder.exists() and (folder.is_file() or any(folder.iterdir())):
        raise CourseError(
            f"{folder} is neither an empty folder nor an earlier hand-out. "
            "Choose a new one, so that no old file or history can give solutions away."
        )
    return {}


def remove_outdated(folder: Path, record: dict[str, str], files: dict[str, bytes]) -> None:
    """Delete what an earlier run wrote and this one would not, unless it was edited."""
    found: dict[str, bytes] = {}
    for part in ("tp_core", "tp_workbook", "notebooks", "exercises"):
        found |= read_folder(folder / part)
    for name in found.keys() - files.keys():
        if record.get(name) == fingerprint(found[name]):
            (folder / name).unlink()
            del record[name]
            with suppress(OSError):  # an empty folder would still import, as a package
                os.removedirs((folder / name).parent)


def write_record(folder: Path, record: dict[str, str]) -> None:
    write_whole(folder / RECORD, json.dumps(record, indent=1, sort_keys=True).encode() + b"\n")


def handout_files(released: list[str], term: str = "") -> dict[str, bytes]:
    course_code = read_folder(SOURCE / "tp_workbook")
    return {
        **read_folder(SOURCE / "tp_core"),
        **{name: text for name, text in course_code.items() if not name.startswith(STAFF_ONLY)},
        **read_folder(COURSE / "notebooks"),
        **blank_sheets(term),
        **solutions(released, term),
        **{name: (COURSE / name).read_bytes() for name in COPIED},
        "README.md": (TEMPLATES / "handout_readme.txt").read_bytes(),
        "pyproject.toml": student_pyproject().encode(),
    }


def blank_sheets(term: str = "") -> dict[str, bytes]:
    """Made afresh, because the instructor may have tried the sheets in exercises/ and saved."""
    import jupytext

    sheets = {}
    for stem in SHEETS.values():
        solution = jupytext.read(COURSE / "solutions" / f"{stem}.py")
        sheet = blank_sheet(with_term(solution, term, stem), stem)
        sheets[f"exercises/{stem}.ipynb"] = stored_files(sheet)[".ipynb"]
    return sheets


def solutions(released: list[str], term: str) -> dict[str, bytes]:
    """As they are stored, unless a term gives them other numbers: then they are run again."""
    import jupytext

    files: dict[str, bytes] = {}
    for stem in (SHEETS[sheet] for sheet in released):
        source = COURSE / "solutions" / f"{stem}.py"
        halves = {suffix: source.with_suffix(suffix).read_bytes() for suffix in (".ipynb", ".py")}
        if term:
            notebook = with_term(jupytext.read(source), term, stem)
            execute(notebook, source)
            halves = stored_files(notebook)
        files |= {f"solutions/{stem}{suffix}": content for suffix, content in halves.items()}
    return files


def with_term(solution: Any, term: str, stem: str) -> Any:
    if not term:
        return solution
    # A JSON string is also a Python one, so no quote or backslash in the name becomes code.
    argument = f", term={json.dumps(term, ensure_ascii=False)}"
    for cell in solution.cells:
        call = re.search(r'Worksheet\("\w+", student=""(?=\))', cell.source)
        if call and cell.cell_type == "code":
            cell.source = cell.source[: call.end()] + argument + cell.source[call.end() :]
            return solution
    raise CourseError(f'solutions/{stem}.py has no Worksheet("...", student="") to put a term in.')


def student_pyproject() -> str:
    """The course's own requirements, without the tools that only its maintainers use."""
    full = tomllib.loads((COURSE / "pyproject.toml").read_text(encoding="utf-8"))
    project = full["project"]
    test_dependencies = project["optional-dependencies"]["test"]
    values = {
        "build_requires": full["build-system"]["requires"],
        "version": project["version"],
        "description": project["description"],
        "python": project["requires-python"],
        "dependencies": project["dependencies"],
        "test_dependencies": [name for name in test_dependencies if name.startswith("pytest")],
    }
    template = Template((TEMPLATES / "handout_pyproject.txt").read_text(encoding="utf-8"))
    # JSON's strings and lists are also TOML's.
    return template.substitute({key: json.dumps(value, indent=4) for key, value in values.items()})
