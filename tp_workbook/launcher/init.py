"""tp-workbook init: copy the course out of the installed package."""

import argparse
from pathlib import Path

from tp_workbook.files import COURSE, read_folder, report, write_files

FOLDERS = ["notebooks", "exercises", "solutions", "docs"]


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", type=Path, metavar="DIR", help="where to put the course")
    parser.epilog = (
        "Run it again to add whatever is missing. For a fresh copy of a notebook, "
        "first delete it, and its .py half if it has one."
    )


def run(args: argparse.Namespace) -> int:
    files: dict[str, bytes] = {}
    for name in FOLDERS:
        files |= read_folder(COURSE / name)
    report(args.folder, *write_files(files, args.folder, replaceable={}))
    print(f'Open it with: tp-workbook lab "{args.folder}"')
    return 0
